"""Preloaded into a dask worker, it kills that worker as its second task starts."""

import os
import signal

from distributed import WorkerPlugin


class Doom(WorkerPlugin):
    started = 0

    def transition(self, key, start, finish, **_):
        self.started += finish == "executing"
        if self.started == 2:
            os.kill(os.getpid(), signal.SIGKILL)


async def dask_setup(worker):
    await worker.plugin_add(Doom())

"""Runs the same tasks on a dask.distributed cluster."""

import asyncio
import logging
from concurrent.futures import CancelledError
from typing import Any

from soilnail.execution.fingerprint import engine_fingerprint
from soilnail.execution.workers import Pending, WorkerLost, perform
from soilnail.model.errors import InputError, SoilnailError

CONNECT_SECONDS = 10
WORKER_SECONDS = 120  # how long a cluster may be without workers
TIMED_OUT = (TimeoutError, asyncio.TimeoutError)  # one class from Python 3.11 on


def _perform_with(fingerprint: str, task: str, payload: str) -> str:
    if fingerprint != engine_fingerprint():
        raise SoilnailError(
            "a worker of the cluster has another version of Soilnail. Install this one on all."
        )
    return perform(task, payload)


class Cluster:
    def __init__(self, address: str) -> None:
        try:
            from distributed import Client
        except ImportError:
            cure = "Install it with: pip install 'soilnail[cluster]'."
            raise InputError("", "--scheduler", "needs dask.distributed", cure) from None
        for name in ("distributed", "distributed.client"):  # failures get one message of ours
            logging.getLogger(name).setLevel(logging.CRITICAL)
        self.address = address
        try:
            self.client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError, *TIMED_OUT) as error:
            cure = "Check the address, and that `dask scheduler` is running there."
            raise InputError("", "--scheduler", f"cannot connect: {error}", cure) from None
        self.count = self.await_workers()
        self._submitted = 0

    def await_workers(self) -> int:
        try:
            self.client.wait_for_workers(1, timeout=WORKER_SECONDS)
        except TIMED_OUT:
            cure = "Start some with `dask worker`, and run again to resume."
            raise SoilnailError(f"the cluster at {self.address} has no workers. {cure}") from None
        return max(1, sum(self.client.nthreads().values()))

    def submit(self, task: str, payload: str) -> Pending:
        self._submitted += 1
        try:
            future = self.client.submit(
                _perform_with,
                *(engine_fingerprint(), task, payload),
                pure=False,
                priority=-self._submitted,  # answers are used in the order asked
            )
        except Exception as error:
            raise self.lost(error) from None
        return _Remote(self, future)

    def lost(self, error: BaseException) -> SoilnailError:
        cause = str(error).partition("\n")[0].rpartition("reason: ")[2].rstrip(".")
        cause = cause or type(error).__name__
        return SoilnailError(f"the cluster at {self.address} failed: {cause}. Run again to resume.")

    def close(self) -> None:
        self.client.close(timeout=CONNECT_SECONDS)


class _Remote:
    def __init__(self, cluster: Cluster, future: Any) -> None:
        self._cluster, self._future = cluster, future

    def done(self) -> bool:
        return bool(self._future.done())

    def result(self) -> str:
        from distributed import KilledWorker

        while True:
            try:
                try:
                    return str(self._future.result(timeout=WORKER_SECONDS))
                except TIMED_OUT:
                    self._cluster.count = self._cluster.await_workers()
            except KilledWorker:
                raise WorkerLost("every worker that tried it died") from None
            except (CancelledError, OSError, ImportError) as error:
                raise self._cluster.lost(error) from None

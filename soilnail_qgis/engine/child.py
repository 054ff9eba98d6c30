"""A child process whose output is read line by line, and which can be stopped at any moment."""

from __future__ import annotations

import contextlib
import os
import queue
import signal
import subprocess  # nosec B404
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import IO

from .. import paths
from ..errors import Cancelled, PluginError

IsCancelled = Callable[[], bool]

POLL_SECONDS = 0.05
GRACE_SECONDS = 3  # for the engine to remove its temporary files
NO_WINDOW = getattr(subprocess, "CREATE_NO_WINDOW", 0)


class Child:
    """Use it in a `with`, so that neither it nor its workers outlive the job."""

    def __init__(self, command: Sequence[str], environment: Mapping[str, str]) -> None:
        try:
            # The arguments are a list and no shell reads them.
            self._process = subprocess.Popen(  # nosec B603
                command,
                env=environment,
                cwd=_working_folder(),
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                encoding="utf-8",
                errors="replace",
                start_new_session=True,
                creationflags=NO_WINDOW,
            )
        except OSError as error:
            raise PluginError(f"{command[0]} could not be started: {error.strerror}.") from error
        self._output: queue.Queue[str | None] = queue.Queue()
        self._errors: deque[str] = deque(maxlen=200)
        self._error_reader = _read(self._process.stderr, self._errors.append, lambda: None)
        _read(self._process.stdout, self._output.put, lambda: self._output.put(None))

    def __enter__(self) -> Child:
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    @property
    def running(self) -> bool:
        return self._process.poll() is None

    def send(self, line: str) -> None:
        # If the child has died, reading from it is what tells why.
        with contextlib.suppress(OSError, ValueError):
            print(line, file=self._process.stdin, flush=True)

    def lines(self, is_cancelled: IsCancelled) -> Iterator[str]:
        """Standard output until the child ends."""
        while not is_cancelled():
            try:
                line = self._output.get(timeout=POLL_SECONDS)
            except queue.Empty:
                if self._process.poll():  # it crashed, and its workers hold the pipe open
                    return
                continue
            if line is None:
                return
            yield line
        raise Cancelled

    def finish(self) -> tuple[int, str]:
        """The exit code and the end of standard error."""
        code = self._process.wait()
        self._error_reader.join(GRACE_SECONDS)
        return code, "\n".join(self._errors.copy())

    def stop(self) -> None:
        if self._process.poll() != 0:
            self._stop_with_workers()
        self._process.wait()
        if self._process.stdin:
            with contextlib.suppress(OSError):
                self._process.stdin.close()

    def _stop_with_workers(self) -> None:
        pid = self._process.pid
        if sys.platform == "win32":
            if self.running:
                taskkill = Path(os.environ["SYSTEMROOT"]) / "System32" / "taskkill.exe"
                command = [str(taskkill), "/T", "/F", "/PID", str(pid)]
                subprocess.run(command, capture_output=True, creationflags=NO_WINDOW)  # nosec B603
        else:
            with contextlib.suppress(ProcessLookupError, PermissionError):
                os.killpg(pid, signal.SIGINT)
                with contextlib.suppress(subprocess.TimeoutExpired):
                    self._process.wait(GRACE_SECONDS)
                os.killpg(pid, signal.SIGKILL)


def _working_folder() -> Path:
    """Not the plugin's, which Windows could then not remove for an upgrade.

    Nor a shared one, since `python -m` imports from it.
    """
    folder = paths.profile_folder() / "work"
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError:  # a read-only profile
        return Path(sys.base_prefix)
    return folder


def _read(
    stream: IO[str] | None, take: Callable[[str], None], at_end: Callable[[], None]
) -> threading.Thread:
    def read() -> None:
        if stream:
            with stream:
                for line in stream:
                    take(line.rstrip("\n"))
        at_end()

    thread = threading.Thread(target=read, daemon=True)
    thread.start()
    return thread

"""Where tasks run: in this process, or in worker processes that cannot outlive it.

A task is a name and JSON text, and so is its answer. Each worker has a pipe of its own, so one
that dies takes only its own task with it, and that task is tried again.
"""

import os
import queue
import subprocess  # nosec B404
import sys
import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from importlib import import_module
from typing import IO, Protocol, cast

from soilnail.model.errors import SoilnailError

ATTEMPTS = 3
_START = """\
import sys; sys.path[:] = sys.argv[1:]
import signal; signal.signal(signal.SIGINT, signal.SIG_IGN)
from soilnail.execution.workers import serve; serve()
"""


class WorkerLost(Exception):
    """Every worker that tried the task died."""


class Pending(Protocol):
    def result(self) -> str: ...

    def done(self) -> bool: ...


class Workers(Protocol):
    @property
    def count(self) -> int: ...

    def submit(self, task: str, payload: str) -> Pending:
        """`task` names a function from text to text, as 'module:function'."""

    def close(self) -> None: ...


def perform(task: str, payload: str) -> str:
    module, _, name = task.partition(":")
    function: Callable[[str], str] = getattr(import_module(module), name)
    return function(payload)


def available_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


class InProcess:
    count = 1

    def submit(self, task: str, payload: str) -> Pending:
        answer: Future[str] = Future()
        answer.set_result(perform(task, payload))
        return answer

    def close(self) -> None:
        pass


class Processes:
    """One thread for each worker, which it starts when first needed."""

    def __init__(self, count: int) -> None:
        self.count = count
        self._threads = ThreadPoolExecutor(count)
        self._children: dict[int, subprocess.Popen[bytes]] = {}
        self._lock = threading.Lock()
        self._closed = self._answered = False
        self._lost = 0

    def submit(self, task: str, payload: str) -> Pending:
        return self._threads.submit(self._ask, f"{task} {payload}\n".encode())

    def close(self) -> None:
        with self._lock:
            self._closed = True
            children = list(self._children.values())
        for child in children:
            child.kill()
        self._threads.shutdown(cancel_futures=True)
        for child in children:
            _reap(child)

    def _ask(self, request: bytes) -> str:
        for _ in range(ATTEMPTS):
            child = self._child()
            with suppress(OSError):
                pipe = cast(IO[bytes], child.stdin)
                pipe.write(request)
                pipe.flush()
                answer = cast(IO[bytes], child.stdout).readline()
                if answer.endswith(b"\n"):
                    self._answered = True
                    return answer[:-1].decode()
            _reap(child)
        self._lost += 1
        if self._lost >= ATTEMPTS and not self._answered:
            cause = f"no worker process stays alive (exit code {child.returncode})"
            raise SoilnailError(f"{cause}. Try --jobs 1, which needs none.")
        raise WorkerLost(f"its worker died {ATTEMPTS} times, last with code {child.returncode}")

    def _child(self) -> subprocess.Popen[bytes]:
        with self._lock:
            if self._closed:
                raise WorkerLost("the run was stopped")
            child = self._children.get(threading.get_ident())
            if child is None or child.returncode is not None:
                child = self._children[threading.get_ident()] = subprocess.Popen(  # nosec B603
                    [sys.executable, "-c", _START, *sys.path],
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    env={"OPENBLAS_NUM_THREADS": "1", **os.environ},
                    creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
                )
            return child


def _reap(child: subprocess.Popen[bytes]) -> None:
    child.kill()
    child.wait()
    for pipe in (child.stdin, child.stdout):
        with suppress(OSError):
            cast(IO[bytes], pipe).close()


def serve() -> None:
    """A worker's life. Its input closes when the parent ends, however that happens."""
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # a stray print must not pass for an answer
    inbox: queue.SimpleQueue[bytes] = queue.SimpleQueue()

    def listen() -> None:
        for line in source:
            if line.endswith(b"\n"):
                inbox.put(line)
        os._exit(0)

    # On Windows, loading a library can wait for ever on a standard input that is being read.
    source = os.fdopen(os.dup(0), "rb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    threading.Thread(target=listen, daemon=True).start()
    while True:
        task, _, payload = inbox.get()[:-1].decode().partition(" ")
        answer = perform(task, payload)
        try:
            answers.write(answer.encode() + b"\n")
            answers.flush()
        except OSError:
            os._exit(0)

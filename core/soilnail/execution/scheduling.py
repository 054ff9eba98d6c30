"""Feeds a stream of work to the workers through the cache, and gives the answers in order."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Generic, TypeVar

from soilnail.execution.cache import Cache, task_key
from soilnail.execution.codec import decode, encode
from soilnail.execution.workers import Pending, WorkerLost, Workers
from soilnail.model.errors import InputError, SoilnailError

# How far each worker may run ahead of the slowest task. These bound the memory of a run.
TASKS_AHEAD = 24
ITEMS_AHEAD = 8  # for each task; many items need none

Item = TypeVar("Item")
Request = TypeVar("Request")
Answer = TypeVar("Answer")

_ANSWERED, _FAILED = "=", "!"


@dataclass(frozen=True)
class Failure:
    reason: str
    file: str = ""  # the input at fault, if one is


def failure_of(error: Exception) -> Failure:
    if isinstance(error, SoilnailError):
        return Failure(str(error), error.file if isinstance(error, InputError) else "")
    return Failure(f"internal error, {type(error).__name__}: {error}")


@dataclass(frozen=True)
class Task(Generic[Request, Answer]):
    """A pure function of one dataclass. `name` is where a worker finds it: 'module:attribute'."""

    name: str
    function: Callable[[Request], Answer]
    request: type[Request]
    answer: type[Answer]

    def __call__(self, payload: str) -> str:
        try:
            return _ANSWERED + encode(self.function(decode(self.request, payload)))
        except Exception as error:  # one section's failure never stops the run
            return _FAILED + encode(failure_of(error))

    def read(self, reply: str) -> Answer | Failure:
        if reply.startswith(_FAILED):
            return decode(Failure, reply[1:])
        try:
            return decode(self.answer, reply[1:])
        except ValueError as error:
            return Failure(f"internal error, the answer is malformed: {error}")


@dataclass(eq=False)
class _Ticket:
    key: bytes
    pending: Pending | None
    reply: str | None


class Scheduler:
    def __init__(self, workers: Workers, cache: Cache) -> None:
        self._workers, self._cache = workers, cache
        self._running: list[_Ticket] = []
        self.computed = self.cached = 0

    def map(
        self,
        task: Task[Request, Answer],
        items: Iterable[Item],
        request: Callable[[Item], Request | None],
    ) -> Iterator[tuple[Item, Answer | Failure | None]]:
        """Each item with its answer, or with None where it made no request."""
        waiting: deque[tuple[Item, _Ticket | None]] = deque()

        def first() -> tuple[Item, Answer | Failure | None]:
            item, ticket = waiting.popleft()
            return item, task.read(self._collect(ticket)) if ticket else None

        for item in items:
            asked = request(item)
            waiting.append((item, None if asked is None else self._start(task.name, encode(asked))))
            self._save_finished()
            while waiting and self._due(waiting):
                yield first()
        while waiting:
            yield first()

    def _due(self, waiting: deque[tuple[Item, _Ticket | None]]) -> bool:
        ticket = waiting[0][1]
        ahead = TASKS_AHEAD * self._workers.count
        if ticket is None or ticket.reply is not None:
            return True
        return len(waiting) > ahead * ITEMS_AHEAD or sum(bool(t) for _, t in waiting) > ahead

    def _start(self, task: str, payload: str) -> _Ticket:
        key = task_key(task, payload)
        ticket = _Ticket(key, None, self._cache.get(key))
        if ticket.reply is None:
            self.computed += 1
            ticket.pending = self._workers.submit(task, payload)
            self._running.append(ticket)
        else:
            self.cached += 1
        return ticket

    def _save_finished(self) -> None:
        """Answers go to the cache when ready, not when their turn comes, in case of a kill."""
        for ticket in [t for t in self._running if t.pending and t.pending.done()]:
            self._collect(ticket)

    def _collect(self, ticket: _Ticket) -> str:
        if ticket.pending:
            try:
                ticket.reply = ticket.pending.result()
            except WorkerLost as lost:
                ticket.reply = _FAILED + encode(Failure(str(lost)))
            ticket.pending = None
            self._running.remove(ticket)
            if ticket.reply.startswith(_ANSWERED):  # a failure may not happen next time
                self._cache.put(ticket.key, ticket.reply)
        return ticket.reply or ""

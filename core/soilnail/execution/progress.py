"""How a long job tells its caller what is happening."""

from collections.abc import Sequence
from pathlib import Path

from soilnail.model.display import SI
from soilnail.model.notice import Notice
from soilnail.model.reading import Reading


class Progress:
    """This one says nothing."""

    display = SI  # the job sets it, once it has read its inputs

    def advance(self, fraction: float, message: str) -> None:
        pass

    def read(self, readings: Sequence[Reading]) -> None:
        pass

    def partial(self, file: Path, waiting: int) -> None:
        """A result has been written to `file` in which so many slopes wait for their design."""

    def warn(self, notice: Notice) -> None:
        pass

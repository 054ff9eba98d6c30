"""How a long job tells its caller what is happening."""

from collections.abc import Sequence

from soilnail.model.notice import Notice
from soilnail.model.reading import Reading


class Progress:
    """This one says nothing."""

    def advance(self, fraction: float, message: str) -> None:
        pass

    def read(self, readings: Sequence[Reading]) -> None:
        pass

    def warn(self, notice: Notice) -> None:
        pass

"""How a long job tells its caller what is happening."""

from soilnail.model.notice import Notice


class Progress:
    """This one says nothing."""

    def advance(self, fraction: float, message: str) -> None:
        pass

    def warn(self, notice: Notice) -> None:
        pass

"""How a long job tells its caller what is happening."""


class Progress:
    """This one says nothing."""

    def advance(self, fraction: float, message: str) -> None:
        pass

    def warn(self, message: str) -> None:
        pass

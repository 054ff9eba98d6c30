"""The errors that users see as one message, without a traceback."""


class SoilnailError(Exception):
    """A failure that the message explains in full."""


class InputError(SoilnailError):
    """Bad input: the file, the place in it, the cause and the cure. Any but the cause may be ''."""

    def __init__(self, file: object, place: str, cause: str, cure: str = "") -> None:
        super().__init__(str(file), place, cause, cure)
        self.file, self.place, self.cause, self.cure = str(file), place, cause, cure

    def __str__(self) -> str:
        message = ": ".join(part for part in (self.file, self.place, self.cause) if part)
        return f"{message.rstrip('.')}. {self.cure}".rstrip()


class AnalysisError(SoilnailError):
    """The mechanics gave no answer. It is never reported as a large factor of safety."""

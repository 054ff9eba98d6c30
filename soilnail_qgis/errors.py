"""Failures that the user is told about in words."""


class PluginError(Exception):
    """A message for the user, with details for whoever wants them."""

    def __init__(self, message: str, details: str = "") -> None:
        super().__init__(message)
        self.message, self.details = message, details


class EngineMissing(PluginError):
    """No Python here has what the engine needs."""


class Cancelled(PluginError):
    def __init__(self) -> None:
        super().__init__("Cancelled. Any earlier result is unchanged.")

"""Finding, installing and running the engine. Nothing here needs a window."""

"""Tells one version of the engine's code from another, even between releases."""

import hashlib
from functools import cache
from pathlib import Path

import soilnail

_NO_EFFECT_ON_DESIGN = {"cli", "output", "result", "survey", "deform", "__pycache__"}


@cache
def engine_fingerprint() -> str:
    root = Path(soilnail.__file__).parent
    digest = hashlib.sha256()
    for name in sorted(path.relative_to(root).as_posix() for path in root.rglob("*.*")):
        if name.endswith((".py", ".csv", ".json")) and _NO_EFFECT_ON_DESIGN.isdisjoint(
            name.split("/")
        ):
            digest.update(name.encode() + (root / name).read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()

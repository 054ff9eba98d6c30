"""The files that released versions wrote. They are never edited or made again."""

import json
import lzma
import shutil
from pathlib import Path

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/interface.json"))
RESULTS = ("nails", "loose_fill", "repair")
SECTION = "1+000-L1"


def unpacked(release, folder):
    for file in release.iterdir():
        if file.suffix == ".xz":
            (folder / file.stem).write_bytes(lzma.decompress(file.read_bytes()))
        else:
            shutil.copy(file, folder)
    return folder


def offered(release, name="interface"):
    return json.loads((release / f"{name}.json").read_text(encoding="utf-8"))

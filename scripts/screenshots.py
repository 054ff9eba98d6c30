"""Copies the desktop test's pictures to the docs, in 256 colours to keep them small."""

import sys
from pathlib import Path

from PIL import Image


def main(source: Path, target: Path) -> None:
    target.mkdir(exist_ok=True)
    for file in source.glob("[!_]*.png"):
        picture = Image.open(file).convert("RGB")
        small = picture.quantize(256, Image.Quantize.MEDIANCUT, 1, dither=Image.Dither.NONE)
        small.save(target / file.name, optimize=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))

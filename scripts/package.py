"""Builds the plugin ZIP: the plugin, with the engine and the sample inside it."""

import configparser
import sys
import zipfile
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

ROOT = Path(__file__).parents[1]
PLUGIN = "soilnail_qgis"
FOLDERS = {PLUGIN: "", "core/soilnail": "bundled/soilnail", "sample_data": "sample_data"}
FILES = ("metadata.txt", "LICENSE")
# Pure Python, and missing from the standard builds of QGIS.
BUNDLED = ("tomlkit",)
LEFT_OUT = (".pyc", ".aux.xml", "-shm", "-wal")


def version() -> str:
    described = configparser.ConfigParser()
    described.read(ROOT / "metadata.txt", encoding="utf-8")
    return described["general"]["version"]


def _members() -> Iterator[tuple[Path, Path]]:
    for name in FILES:
        yield ROOT / name, Path(name)
    for source, target in FOLDERS.items():
        for path in sorted((ROOT / source).rglob("*")):
            inside = path.relative_to(ROOT / source)
            hidden = any(part.startswith(".") for part in inside.parts)
            sample_maker = source == "sample_data" and path.suffix == ".py"
            if path.is_file() and not (hidden or sample_maker or path.name.endswith(LEFT_OUT)):
                yield path, target / inside
    for name in BUNDLED:
        for file in metadata.distribution(name).files:
            if file.suffix == ".py" or "LICENSE" in file.name or file.name == "METADATA":
                yield Path(file.locate()), Path("bundled", file)


def build(folder: Path) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"{PLUGIN}-{version()}.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for path, name in _members():
            archive.write(path, PLUGIN / name)
    return target


if __name__ == "__main__":
    print(build(Path(sys.argv[1])))

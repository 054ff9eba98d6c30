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
# Pure Python, and missing from a standard build of QGIS; each with what it alone depends on.
# What else ezdxf needs comes with matplotlib and pydantic. See core/soilnail/spares.py.
SPARES = {"tomlkit": (), "tomli": (), "openpyxl": ("et_xmlfile",), "ezdxf": ()}
SPARES_FOLDER = Path("bundled", "soilnail_spares")
UNUSED = ("ezdxf/addons/",)  # viewers and converters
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
    for name, dependencies in SPARES.items():
        for library in (name, *dependencies):
            for file in _files_of(library):
                yield Path(file.locate()), SPARES_FOLDER / name / file


def _files_of(library: str) -> list[metadata.PackagePath]:
    """Its source, version and licence. The engine's environment is looked in first."""
    search = [*map(str, ROOT.glob(".venv/lib/*/site-packages")), *sys.path]
    found = next(iter(metadata.distributions(name=library, path=search)), None)
    files = [file for file in (found and found.files) or [] if file.parts[0] != ".."]
    source = [f for f in files if f.suffix == ".py" and not f.as_posix().startswith(UNUSED)]
    parts = {
        "source": source,
        "version": [file for file in files if file.name == "METADATA"],
        "licence": [file for file in files if file.name.startswith(("LICENSE", "LICENCE"))],
    }
    for part, wanted in parts.items():
        if not (wanted and all(Path(file.locate()).is_file() for file in wanted)):
            sys.exit(f"Cannot bundle {library}: its {part} was not found. Install it with pip.")
    return [file for wanted in parts.values() for file in wanted]


def _least_of_spares() -> str:
    listed = (ROOT / PLUGIN / "engine" / "requirements.txt").read_text(encoding="utf-8")
    return "".join(line for line in listed.splitlines(True) if line.split(">=")[0] in SPARES)


def build(folder: Path) -> Path:
    members = list(_members())  # before anything is written, since it may fail
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"{PLUGIN}-{version()}.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for path, name in members:
            archive.write(path, PLUGIN / name)
        least = PLUGIN / SPARES_FOLDER / "requirements.txt"
        archive.writestr(least.as_posix(), _least_of_spares())
    return target


if __name__ == "__main__":
    print(build(Path(sys.argv[1])))

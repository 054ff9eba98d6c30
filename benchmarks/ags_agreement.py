"""Compares what Soilnail and python-ags4 read from AGS4 files, cell by cell.

python-ags4 needs an older pandas, so it runs in an environment of its own:
`python -m benchmarks.ags_agreement PEER_PYTHON FILE...`
"""

import argparse
import json
import subprocess
import sys
from pathlib import Path

from soilnail.survey.boreholes.ags import read_groups
from soilnail.survey.boreholes.investigation import read_boreholes
from soilnail.survey.tables.text import decode

PEER = """
import json, sys
from python_ags4 import AGS4
print(json.dumps(AGS4.AGS4_to_dict(sys.argv[1])[0]))
"""
Rows = list[dict[str, str]]


def peer_groups(python: str, file: Path) -> dict[str, Rows]:
    """Empty where python-ags4 refuses the file."""
    done = subprocess.run([python, "-c", PEER, file], capture_output=True, text=True, check=False)
    if "ModuleNotFoundError" in done.stderr:
        sys.exit(f"{python} has no python-ags4")
    groups = {}
    for name, columns in (json.loads(done.stdout) if done.returncode == 0 else {}).items():
        rows = [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]
        groups[name] = [row for row in rows if row.pop("HEADING") == "DATA"]
    return groups


def same_holes(file: Path, theirs: dict[str, Rows]) -> bool:
    def numbers(row: dict[str, str], *headings: str) -> tuple[float | None, ...]:
        return tuple(float(row[heading]) if row.get(heading) else None for heading in headings)

    holes = read_boreholes([file]).holes
    collars = {
        r["LOCA_ID"]: numbers(r, "LOCA_NATE", "LOCA_NATN", "LOCA_GL") for r in theirs["LOCA"]
    }
    strata = [(r["LOCA_ID"], *numbers(r, "GEOL_TOP", "GEOL_BASE")) for r in theirs["GEOL"]]
    ours = [(hole.id, each.top, each.base) for hole in holes for each in hole.intervals]
    return collars == {h.id: (h.x, h.y, h.level) for h in holes} and sorted(strata) == sorted(ours)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("python")
    parser.add_argument("files", nargs="+", type=Path)
    arguments = parser.parse_args()
    agreed = True
    for file in arguments.files:
        theirs = peer_groups(arguments.python, file)
        if not theirs:
            print(f"{file.name}: python-ags4 does not read it")
            continue
        ours = {
            group.name: [dict(zip(group.headings, row, strict=True)) for _, row in group.rows]
            for group in read_groups(decode(file.read_bytes(), file).content, file)
        }
        different = [name for name in sorted(ours | theirs) if ours.get(name) != theirs.get(name)]
        cells = sum(len(row) for rows in theirs.values() for row in rows)
        holes = same_holes(file, theirs)
        print(f"{file.name}: {cells:,} cells; groups that differ: {different}; same holes: {holes}")
        agreed &= holes and not different
    sys.exit(0 if agreed else 1)


if __name__ == "__main__":
    main()

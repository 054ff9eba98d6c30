"""The published stability problems, which the tests, the manual and the benchmarks all share."""

import json
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from soilnail.model.section import Section
from soilnail.model.section_file import section_from_data
from soilnail.model.surface import Analysis, Circle, Polyline, Surface
from soilnail.stability.analysis import analyse

CASES = Path(__file__).parent / "cases" / "stability"


@dataclass(frozen=True, eq=False)
class Problem:
    name: str
    section: Section
    method: str
    surface: Surface | str  # or the name of a search
    published: float
    published_by: str
    tolerance: float

    @property
    def label(self) -> str:
        if isinstance(self.surface, str):
            kind = f"{self.surface} search"
        else:
            kind = "given circle" if isinstance(self.surface, Circle) else "given polyline"
        return kind + (f", nails {self.section.nail_force}" if self.section.nails else "")


def problems() -> list[Problem]:
    found = []
    for path in sorted(CASES.glob("*.json")):
        case = json.loads(path.read_text(encoding="utf-8"))
        section = section_from_data(case, path)
        for check in case["checks"]:
            given = check["surface"]
            surface: Surface | str
            if isinstance(given, str):
                surface = given.removeprefix("search_")
            elif "circle" in given:
                surface = Circle(*given["circle"])
            else:
                surface = Polyline(tuple(map(tuple, given["polyline"])))
            nailed = replace(section, nail_force=check.get("nail_force", "passive"))
            answer = check["published"], check["published_by"], check["tolerance"]
            found.append(Problem(path.stem, nailed, check["method"], surface, *answer))
    return found


@cache
def solve(problem: Problem) -> Analysis:
    if isinstance(problem.surface, str):
        return analyse(problem.section, problem.method, search=problem.surface)
    return analyse(problem.section, problem.method, problem.surface)

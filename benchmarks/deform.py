"""The finite elements against closed forms, limit equilibrium and the GEO-HKIE reports.

Run `python -m benchmarks.deform`, or name some of: closed_forms, slopes, findings, example, cost.
"""

import json
import subprocess
import sys
from collections.abc import Callable

from benchmarks import deform_cases as cases
from benchmarks import deform_elastic as elastic
from benchmarks.runs import verdict
from soilnail.deform.analysis import deform
from soilnail.deform.result import Deformation
from soilnail.deform.settings import DeformSettings
from soilnail.stability.analysis import analyse
from soilnail.survey.section_reader import read_section

SLOPES = ("acads_1a", "acads_1c", "acads_3", "yamagami_ueta", "loukidis_dry")
TOLERANCE = 0.05
CLAIMS: dict[str, bool] = {}
MEASURED = """
import resource, sys
from soilnail.cli.main import main
main(sys.argv[1:])
used = resource.getrusage(resource.RUSAGE_SELF)
megabytes = used.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
print(f"{used.ru_utime + used.ru_stime:.1f} s of CPU, {megabytes:.0f} MB", file=sys.stderr)
"""


def _beside(name: str, computed: float, expected: float) -> None:
    print(f"{name:52} {computed:9.4g} {expected:9.4g} {computed / expected - 1:+7.1%}", flush=True)
    CLAIMS[f"{name} is within {TOLERANCE:.0%}"] = abs(computed / expected - 1) <= TOLERANCE


def closed_forms() -> None:
    print("Closed forms: computed, exact")
    _beside("Confined layer, settlement", *elastic.confined_layer())
    for poisson in (0.3, 0.495):
        _beside(f"Strip, centre against edge, ν = {poisson}", *elastic.strip_settlement(poisson))
        _beside(f"Strip, greatest shear stress, ν = {poisson}", *elastic.strip_shear(poisson))
    for angle in (0.0, 20.0):
        _beside(f"Prandtl's bearing capacity, φ = {angle:g}°", *cases.bearing_capacity(angle))


def slopes() -> None:
    print("Strength reduction: F, then against published Spencer, our Spencer and half the size")
    for name in SLOPES:
        path = cases.CASES / "stability" / f"{name}.json"
        section = read_section(path)
        result = deform(section)
        fos = result.fos or 0.0
        for check in json.loads(path.read_text())["checks"]:
            if check["method"] == "spencer" and str(check["surface"]).startswith("search"):
                _beside(f"{name}: published, {check['surface']}", fos, check["published"])
        spencer = analyse(section, "spencer", search="noncircular").fos
        _beside(f"{name}: our Spencer, any shape", fos, spencer)
        if not name.startswith("acads"):
            continue
        halved = deform(section, settings=DeformSettings(element_size=result.element_size / 2))
        counts = f"{len(halved.field.elements)} against {len(result.field.elements)}"
        _beside(f"{name}: halved, {counts}", halved.fos or 0.0, fos)


def _report(name: str, result: Deformation) -> None:
    movement, facing, footing = result.movement, result.facing, result.footing
    if movement is None or facing is None:
        print(f"{name:42} {result.summary}", flush=True)
        return
    words = (
        f"soil {1000 * movement.greatest:3.0f} mm, facing {1000 * (movement.facing or 0):3.0f} mm"
    )
    words += f", triangle {facing.triangle[0][1]:3.0f} kPa with R² {facing.triangle_fit:.2f}"
    if footing:
        words += f", footing {footing.shear:.0f} kN/m and {footing.moment:.0f} kNm/m"
    print(f"{name:42} {words}", flush=True)


def findings() -> None:
    print("The slope of GEO-HKIE (2011)")
    for name, inclinations, footing in (
        ("steep", cases.STEEP, 0.0),
        ("steep", cases.STEEP, 0.5),
        ("steep", cases.STEEP, 1.0),
        ("hybrid", cases.HYBRID, 0.0),
        ("sub-horizontal", cases.SUB_HORIZONTAL, 0.5),
    ):
        for scenario in ("full", "interface"):
            settings = DeformSettings(toe_footing=footing)
            result = deform(cases.arrangement(inclinations), scenario, settings)
            _report(f"{name}, footing {footing:g} m, {scenario}", result)


def example() -> None:
    print("Worked example 2. Printed: 115 mm; with the footing 90 mm, 128.3 kN/m and 12.2 kNm/m")
    for footing in (0.0, 1.0):
        for size in (None, 0.25):
            settings = DeformSettings(toe_footing=footing, element_size=size)
            result = deform(cases.worked_example_2(), "interface", settings)
            CLAIMS[f"example 2 stands: footing {footing:g} m, size {size}"] = result.stable
            _report(f"footing {footing:g} m, elements of {result.element_size:g} m", result)


def cost() -> None:
    print("Whole commands, each in its own process")
    for file, *flags in (
        ("loose_fill_we2.json", "--scenario", "interface", "--toe-footing", "1"),
        ("loose_fill_we1.json", "--scenario", "full"),
        ("stability/acads_1a.json",),
        ("stability/low_1989.json",),
    ):
        command = [sys.executable, "-c", MEASURED, "deform", str(cases.CASES / file), *flags]
        done = subprocess.run(command, capture_output=True, text=True, check=True)
        print(f"{' '.join((file, *flags)):60} {done.stderr.strip()}", flush=True)


# Cost is first because a child's peak memory is never less than its parent's was.
PARTS: dict[str, Callable[[], None]] = {
    part.__name__: part for part in (cost, closed_forms, slopes, findings, example)
}

if __name__ == "__main__":
    for chosen in sys.argv[1:] or PARTS:
        PARTS[chosen]()
    verdict(CLAIMS)

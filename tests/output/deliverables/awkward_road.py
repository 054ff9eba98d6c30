"""A synthetic road on a local grid, with every outcome and a hostile name wherever one can go."""

import csv
import warnings
from dataclasses import replace

import numpy as np
import pytest

from soilnail.cli.main import main
from soilnail.corridor import tasks
from soilnail.cost.default_book import default_rates
from soilnail.model.errors import AnalysisError
from soilnail.output.files.rate_book import rate_rows
from soilnail.output.files.study_writer import save_changes
from tests.output.small_road import SETTINGS, Project
from tests.survey.synthetic import LEVEL, ORIGIN, ramp, write_dem, write_lines

TITLE = "</title><script>alert(1)</script> {{ 7*7 }}"
ROUTE = "=A1 <b>$x$"
HOLE = "=1+1"
SOIL = r"_<b>$\frac$ %%d \U+00B0 ^J 花崗岩"
RATE = "=SUM(1,1) <img src=x>"
CURRENCY = "$<i>$"
CLASS = "<u>busy</u>"
BUDGET = 8e6
HEIGHT, ANGLE = 6.0, 60.0


def section_id(chainage):
    return f"A1_b_x-0+{chainage:03d}-R1"


def _ground(x, y):
    """A cut on the right as far as 130, and no data beyond 150."""
    return np.where(y > 150, np.nan, np.where(y < 130, ramp((HEIGHT, ANGLE))(x), LEVEL))


def write_project(folder):
    """At 0 and 20 the ground is logged, and after that assumed. Then come, 20 m apart, a safe
    slope, a repair, no design, a failed analysis and another safe slope."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # that there is no CRS
        write_dem(folder / "dem.tif", _ground, (-80, -30, 80, 190), crs=None, nodata=np.nan)
        write_lines(folder / "road.gpkg", [[(0, 0), (0, 165)]], crs=None, name=[ROUTE])
    x, y = ORIGIN + np.array([14, 10])
    (folder / "holes.csv").write_text(
        f"hole_id,easting,northing,top,base,soil\n{HOLE},{x},{y},0,20,{SOIL}\n", encoding="utf-8"
    )
    book = default_rates()
    rates = tuple(replace(r, description=RATE) if r.item == "nail" else r for r in book.rates)
    with (folder / "rates.csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rate_rows(replace(book, rates=rates, currency=CURRENCY)))
    strong = {"default": {"cohesion": 60}}
    study = {
        "name": TITLE,
        "rates": str(folder / "rates.csv"),
        "road": {"file": str(folder / "road.gpkg"), "route_field": "name"},
        "terrain": {"dem": [str(folder / "dem.tif")]},
        "ground": {"boreholes": [str(folder / "holes.csv")], "reach": 20},
        "soils": {SOIL: {"unit_weight": 18, "cohesion": 7, "friction_angle": 29, "assumed": True}},
        "design": {"remedy": "nails"},
        "nails": SETTINGS["nails"],
        "risk": {"samples": 200, "budget": BUDGET, "weights": {CLASS: 2}, "consequence": CLASS},
        "overrides": {
            section_id(40): {"soils": strong},
            section_id(60): {"design": {"repair": "always"}},
            section_id(80): {"nails": {"lengths": 3}, "design": {"target_fos": 3}},
            section_id(120): {"soils": strong, "note": "<u>tested</u>"},
        },
    }
    project = Project(folder)
    save_changes(project.study, study)
    return project


def run_project(project):
    real = tasks.appraised

    def appraised(section, *asked):
        if section.name == section_id(100):
            raise AnalysisError("nothing solved")
        return real(section, *asked)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(tasks, "appraised", appraised)
        project.run()
    return project


def deliver(result, output, *flags):
    assert main(["report", str(result), "-o", str(output), *flags]) == 0
    return output

"""Synthetic slopes and logs for the ground model."""

from dataclasses import replace

import numpy as np
import pytest

from soilnail.corridor.ground.logs import Log
from soilnail.corridor.ground.model import GroundModel
from soilnail.corridor.slopes.profile import Placement, SlopeProfile
from soilnail.model.soil import LooseFill, Soil
from soilnail.stability.solve.ground import Ground
from soilnail.study.ground import GroundSettings
from soilnail.survey.boreholes.soils import DEFAULT_SOIL

SOILS = {
    "clay": Soil(19, 3, 22),
    "sand": Soil(19, 0, 34),
    "seam": Soil(19, 0, 10),
    "rock": Soil(22, 80, 45, rock=True),
    "fill": Soil(18, 0, 28, loose_fill=LooseFill()),
    "default": DEFAULT_SOIL,
}


def slope(run=20.0, kind="cut", **changes):
    """10 m high along the map's x axis, with its toe at (0, 100)."""
    ground = ((-20.0, 100.0), (0.0, 100.0), (run, 110.0), (run + 30, 110.0))
    placement, trace = Placement((0, 0), (1, 0)), ((0, 0), (run, 0))
    profile = SlopeProfile("s", "", 0, "left", "slope", placement, (0, 0), (0, 20), trace)
    return replace(profile, kind=kind, ground=ground, face=(0, run), height=10, **changes)


def log(x, y, level, *layers, rise=0.0, **others):
    return Log(f"{x} {y}", (x, y), level, rise, layers[::2], layers[1::2], **others)


def build(profile, *logs, **settings):
    return GroundModel(GroundSettings(**settings), SOILS, logs).section(profile)


def soil_at(section, x, z):
    return section.strata[int(Ground(section).stratum(np.array([x]), np.array([z]))[0])].soil


def tops(section, xs, index=-1):
    return pytest.approx(np.interp(xs, *np.transpose(section.strata[index].top)), abs=0.16)

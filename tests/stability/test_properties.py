import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.random_sections import random_section
from soilnail.model.section_file import section_from_data, section_to_data
from soilnail.stability.analysis import analyse
from soilnail.stability.solve.methods import METHODS
from tests.stability.slopes import slope

quick = settings(max_examples=12, deadline=None, derandomize=True, database=None)
seeds = st.integers(0, 10_000)


def transformed(section, scale=1.0, dx=0.0, dz=0.0):
    def line(points):
        return (np.array(points) * scale + [dx, dz]).tolist()

    data = section_to_data(section)
    for holder in (data, *data["strata"]):
        holder.update({k: line(holder[k]) for k in ("ground", "top", "water_table") if k in holder})
    for soil in data["soils"].values():
        soil["cohesion"] *= scale
    for load in data.get("surcharges", []):
        load.update({end: load[end] * scale + dx for end in ("from", "to")})
        load["pressure"] *= scale
    moved = {"floor": data["floor"] * scale + dz, "min_depth": data["min_depth"] * scale}
    return section_from_data(data | moved)


def with_soils(section, change):
    return replace(section, soils={name: change(soil) for name, soil in section.soils.items()})


@quick
@given(seeds, st.floats(0.2, 8))
def test_scaling_lengths_and_cohesion_together_changes_nothing(seed, scale):
    section = random_section(seed)
    # Rounding breaks ties, so a descent may end in another hollow of about the same depth.
    assert analyse(transformed(section, scale)).fos == pytest.approx(analyse(section).fos, rel=5e-3)


@quick
@given(seeds, st.floats(-5e5, 5e5), st.floats(-400, 4000))
def test_shifting_the_coordinates_changes_nothing(seed, dx, dz):
    section = random_section(seed)
    moved = transformed(section, 1, dx, dz)
    assert analyse(moved).fos == pytest.approx(analyse(section).fos, rel=2e-3)


@quick
@given(seeds, st.floats(0.5, 10), st.floats(0, 5))
def test_more_strength_never_lowers_it(seed, cohesion, angle):
    section = random_section(seed)
    stronger = with_soils(
        section,
        lambda s: replace(
            s, cohesion=s.cohesion + cohesion, friction_angle=s.friction_angle + angle
        ),
    )
    assert analyse(stronger).fos >= analyse(section).fos


@quick
@given(seeds, st.floats(0.05, 0.3))
def test_more_pore_pressure_never_raises_it(seed, more):
    section = random_section(seed)
    wetter = with_soils(section, lambda soil: replace(soil, ru=soil.ru + more))
    assert analyse(wetter).fos <= analyse(section).fos * 1.001


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("angle", "ru"), [(20, 0), (33, 0), (25, 0.3), (60, 0)])
def test_no_cohesion_tends_to_the_infinite_slope(method, angle, ru):
    beta, phi = math.radians(angle), math.radians(35)
    infinite = (1 - ru / math.cos(beta) ** 2) * math.tan(phi) / math.tan(beta)
    section = slope(10, angle, 0, 35, soil={"ru": ru})
    assert analyse(section, method).fos == pytest.approx(infinite, rel=0.005)


@pytest.mark.parametrize("method", ["ordinary", "bishop", "spencer", "morgenstern_price"])
@pytest.mark.parametrize(("angle", "number"), [(90, 0.261), (75, 0.219), (60, 0.191)])
def test_no_friction_meets_taylors_stability_numbers(method, angle, number):
    found = analyse(slope(10, angle, 40, 0, below=5), method)
    assert 40 / (found.fos * 20 * 10) == pytest.approx(number, abs=0.0015)


def test_a_deep_slip_in_clay_tends_to_taylors_limit():
    ground = [[-400, 0], [0, 0], [17.3, 10], [400, 10]]
    found = analyse(slope(10, 30, 40, 0, below=150, ground=ground))
    assert 40 / (found.fos * 20 * 10) == pytest.approx(0.181, abs=0.001)

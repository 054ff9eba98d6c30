"""Bond from GEC 7's table, for the soils that a study names in `design.bond`."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from soilnail.codes.gec7_2015 import BOND
from soilnail.model.notice import Notice, warning
from soilnail.model.section import Section


def with_tabled_bond(section: Section, rows: Mapping[str, str]) -> Section:
    """The low end of each range. A soil's own `skin_friction` comes first."""
    soils = {
        name: replace(soil, skin_friction=float(BOND[rows[name]][0]))
        for name, soil in section.soils.items()
        if name in rows and soil.skin_friction is None
    }
    return replace(section, soils=section.soils | soils) if soils else section


def tabled_bond_notices(section: Section, rows: Mapping[str, str]) -> Iterator[Notice]:
    for name, soil in section.soils.items():
        if name in rows and soil.skin_friction in (None, BOND[rows[name]][0]):
            yield warning(
                "bond_from_table",
                "The bond in '{soil}' is presumed to be {least} kPa, from a second-hand copy of "
                "GEC 7's table ({row}: {least} to {most} kPa). Prove it by pull-out tests.",
                soil=name,
                row=rows[name],
                least=BOND[rows[name]][0],
                most=BOND[rows[name]][1],
            )

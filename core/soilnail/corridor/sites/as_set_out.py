"""Verifies a section again where its nails could not all be set out as they were designed."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

from soilnail.corridor.sites.setting_out import PlacedNail
from soilnail.model.nail import Nail
from soilnail.model.section import Section
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.nails.capacity import bond_profile
from soilnail.remedies.works import SectionDesign
from soilnail.stability.solve.ground import Ground
from soilnail.stability.verify import Verdict, verify

EVEN_TILT = 0.25  # degrees on the mean of a section's nails; far less than a drill can hold


def as_set_out(
    design: SectionDesign,
    rows: Mapping[int, Nail],
    planned: Sequence[PlacedNail],
    kept: Sequence[PlacedNail],
    basis: DesignBasis,
) -> Verdict | None:
    """From the nails of its own strip. None if every row has at least what was designed."""
    lengths: dict[int, float] = defaultdict(float)
    for nail in planned:
        lengths[nail.row] += nail.pitch
    kept = [nail for nail in kept if nail.row in rows]
    whole = Counter(nail.row for nail in kept if nail.length >= rows[nail.row].length)
    tilt = sum(nail.inclination - rows[nail.row].inclination for nail in kept)
    enough = (whole[row] * nail.spacing >= 0.998 * lengths[row] for row, nail in rows.items())
    if all(enough) and abs(tilt) <= EVEN_TILT * len(kept):
        return None
    section = _with_rows(design.section, rows, lengths, kept, basis)
    return verify(section, basis.load_case, basis.code)


def _with_rows(
    section: Section,
    rows: Mapping[int, Nail],
    lengths: Mapping[int, float],
    kept: Sequence[PlacedNail],
    basis: DesignBasis,
) -> Section:
    """One row for each length and inclination that a designed row has, at its mean spacing."""
    ground = Ground(section)
    nails = [nail for row, nail in rows.items() if not lengths[row]]  # the strip is too narrow
    alike = Counter((nail.row, nail.length, nail.inclination) for nail in kept)
    for (row, length, inclination), count in sorted(alike.items()):
        nail = replace(rows[row], length=length, spacing=lengths[row] / count)
        if inclination != nail.inclination and nail.hole_diameter and nail.bar_diameter:
            sizes = nail.hole_diameter, nail.bar_diameter, basis.code
            bond = bond_profile(ground, nail.head, inclination, length, *sizes)
            nail = replace(nail, inclination=inclination, bond=bond)
        nails.append(nail)
    return replace(section, nails=tuple(nails))

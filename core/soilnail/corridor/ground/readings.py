"""Other readings of the same logs, and whether a pass survives them."""

from dataclasses import replace

import numpy as np

from soilnail.corridor.ground.record import GroundRecord, Reading
from soilnail.model.arrays import Floats
from soilnail.model.errors import AnalysisError
from soilnail.model.face import face_of
from soilnail.model.nail import Nail
from soilnail.model.section import Section, Stratum
from soilnail.remedies.earthworks import under
from soilnail.remedies.works import SectionDesign
from soilnail.stability.solve.ground import Ground
from soilnail.stability.verify import critical

ROUGHLY = 0.98  # of the target; a smaller miss is within the accuracy of the strata
SHIFT = 0.1  # m by which a boundary may move without making other ground
COLUMNS, DEPTHS = 40, 60  # of the points at which two readings are compared


def share_of_strength(section: Section, other: Section) -> float:
    """The least ratio of the other's shear strength to the section's, in and around the slope."""
    ground, changed, face = Ground(section), Ground(other), face_of(section)
    start, end = face.toe[0] - face.height, face.crest[0] + 2 * face.height
    x = np.linspace(max(start, ground.start), min(end, ground.end), COLUMNS)
    top = ground.level(x)
    even = top - np.linspace(0.02, 1, DEPTHS)[:, None] ** 1.5 * (top - section.floor)
    # Just inside each stratum too, so that no thin seam is missed.
    z = np.vstack([even, *(np.interp(x, *line) - 1e-3 for line in changed.tops)])
    x = np.broadcast_to(x, z.shape)
    inside = (z < top - SHIFT) & (z >= section.floor)
    x, z = x[inside], z[inside]
    nearby = np.min([_strength(ground, x, z, shift) for shift in (-SHIFT, 0, SHIFT)], axis=0)
    return float((_strength(changed, x, z) / nearby).min(initial=1.0))


def _strength(ground: Ground, x: Floats, z: Floats, shift: float = 0.0) -> Floats:
    """In kPa, and never nil. `shift` takes the soil from a little above or below."""
    stratum, stress = ground.stratum(x, z + shift), ground.total_stress(x, z)
    pressure = np.minimum(ground.pore_pressure(x, z, stratum, stress), stress)
    return np.asarray(np.maximum(ground.strength(stratum).at(stress, pressure), 1e-3))


def shortfall_without_a_hole(
    record: GroundRecord, design: SectionDesign
) -> tuple[Reading, float] | None:
    """A far hole without which the pass is undone, and F then."""
    fos = (design.nailed or design.existing).fos
    for reading in record.without_far_holes:
        # F falls by no more than the strength does, which spares most of the searches.
        if fos * reading.share_of_strength < ROUGHLY * design.target:
            lower = shortfall(design, _as_read(design, record, reading))
            if lower is not None:
                return reading, lower
    return None


def shortfall(design: SectionDesign, other: Section) -> float | None:
    """F with the works in other ground, if that would undo a pass."""
    if design.status == "no_design":
        return None
    before, after = Ground(design.section), Ground(other)
    nails = tuple(_with_bond_in(after, before, nail) for nail in other.nails)
    try:
        fos = critical(replace(other, nails=nails)).fos
    except AnalysisError:
        return 0.0  # what cannot be shown to pass does not
    return fos if fos < ROUGHLY * design.target else None


def on_strata(design: SectionDesign, strata: tuple[Stratum, ...]) -> Section:
    """The works on other strata. What they lay or drain is listed first, and stays."""
    own = design.section.strata
    added = len(own) - len(design.original.strata)
    if added > 0 and (underside := own[added].top):
        strata = (*own[:added], *under(strata, underside))
    return replace(design.section, strata=strata)


def _as_read(design: SectionDesign, record: GroundRecord, reading: Reading) -> Section:
    """Water and soils that an override or the works have changed stay as they are."""
    section = on_strata(design, reading.strata)
    section = replace(section, soils=reading.soils | section.soils)
    if section.water_table != record.water_table:
        return section
    soils = {
        name: replace(soil, ru=max(soil.ru, reading.soils.get(name, soil).ru))
        for name, soil in section.soils.items()
    }
    return replace(section, water_table=reading.water_table, soils=soils)


def _with_bond_in(after: Ground, before: Ground, nail: Nail) -> Nail:
    """The bond falls with the strength of the ground along the nail, and never rises."""
    given = np.array(nail.bond if isinstance(nail.bond, tuple) else [(0.0, nail.bond)]).T
    along = np.linspace(0, nail.length, 41)
    x, z = np.linspace(nail.head, nail.tip, len(along)).T
    share = np.minimum(_strength(after, x, z) / _strength(before, x, z), 1)
    if share[1:].min() > ROUGHLY:
        return nail
    bond = np.interp(along, *given) * share
    return replace(nail, bond=tuple(zip(along.tolist(), bond.tolist(), strict=True)))

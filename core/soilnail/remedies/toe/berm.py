"""A berm of imported fill, with a level top."""

from dataclasses import replace
from functools import partial

import numpy as np

from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.geotextile.layers import on_the_face
from soilnail.remedies.moved import with_level_ends
from soilnail.remedies.regrade.fill import filled_to
from soilnail.remedies.regrade.profile import daylight, line_to
from soilnail.remedies.remedy import Remedy, section_by_section
from soilnail.remedies.room import Room
from soilnail.remedies.sizing import Family, least_works
from soilnail.remedies.works import Assessment, Works

HEIGHTS = np.linspace(0.1, 0.75, 27)  # of the face's
WIDTHS = (0.6, 2.0)  # of the berm's own height
LEAST_WIDTH = 2.0  # m, for a roller


def berm(room: Room, basis: DesignBasis, shape: float, size: int) -> Works:
    face, ground = room.face, with_level_ends(room.section)
    height = round(float(HEIGHTS[size]) * face.height, 1) or 0.1
    kh = basis.load_case.applied_to(room.section).kh
    gradient = basis.remedies.fill_gradient(basis.design.target_fos, kh)
    x, z = on_the_face(face, face.toe[1] + height)
    # On a face flatter than the fill, the top is widened until the berm stands before the toe.
    width = max(shape * height, LEAST_WIDTH) + max(x - face.toe[0] - gradient * height, 0)
    drop = z - room.section.floor + 1
    line = ((x - width - gradient * drop, z - drop), (x - width, z), (x, z))
    foot = daylight(ground, line, min(x - width, face.toe[0]), -1)
    return replace(
        filled_to(room, line_to(line, foot, -1), basis.remedies),
        remedy=BERM.name,
        description=f"a berm {height:g} m high and {width:.1f} m wide",
    )


def bermed(start: Assessment, basis: DesignBasis) -> Works:
    room = Room.of(start.original, basis.remedies.verge)
    families = [Family(len(HEIGHTS), partial(berm, room, basis, shape)) for shape in WIDTHS]
    return least_works(BERM.name, families, start, basis)


BERM: Remedy = Remedy("berm", bermed, section_by_section)

"""The UK's HA 68/94: the two-part wedge, held by layers that share its force equally."""

import math

from soilnail.codes.code import Code, OwnMethod, unconfirmed
from soilnail.model.soil import Soil


def radial_share(soil: Soil, code: Code) -> float:
    """Mean normal stress on a hole / σ'v: (1 + K_L) / 2, with K_L = (1 + K_a) / 2 by default."""
    if code.lateral_stress_ratio is not None:
        return (1 + code.lateral_stress_ratio) / 2
    active = math.tan(math.radians(45 - soil.friction_angle / 2)) ** 2
    return (3 + active) / 4


# The source gives one factor on the soil, so it divides c', c_u and tan φ' alike.
CODE = Code(
    name="uk",
    title="UK (HA 68/94)",
    friction=1.3,
    cohesion=1.3,
    undrained=1.3,
    bar=1.8,
    pull_out=1.3,
    radial_share=radial_share,
    unconfirmed=unconfirmed("friction cohesion undrained bar pull_out grout_bond"),
    own_method=OwnMethod("smooth_wedges", "straight_back", equal_layers=True),
)

"""The modified Davis method: a parabola through the toe."""

from soilnail.codes.code import Code, OwnMethod, unconfirmed

# The source gives one factor on the soil, so it divides c', c_u and tan φ' alike.
CODE = Code(
    name="davis",
    title="Modified Davis",
    friction=1.2,
    cohesion=1.2,
    undrained=1.2,
    bar=1.8,
    pull_out=2.0,
    unconfirmed=unconfirmed("friction cohesion undrained bar pull_out grout_bond"),
    own_method=OwnMethod("parabolas", "equal"),
)

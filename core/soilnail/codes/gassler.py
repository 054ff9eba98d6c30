"""The German method, after Gässler: two wedges, parted behind the nails."""

from soilnail.codes.code import Code, OwnMethod, unconfirmed

# The source gives one factor on the soil, so it divides c', c_u and tan φ' alike.
CODE = Code(
    name="german",
    title="German (Gässler)",
    friction=1.1,
    cohesion=1.1,
    undrained=1.1,
    bar=1.7,
    pull_out=1.3,
    unconfirmed=unconfirmed("friction cohesion undrained bar pull_out grout_bond"),
    own_method=OwnMethod("wedges_behind_the_nails", "tapered"),
)

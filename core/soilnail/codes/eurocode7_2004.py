"""EN 1997-1:2004, with the sets A2 and M2 on every slip."""

from soilnail.codes.code import Code, unconfirmed

CODE = Code(
    name="eurocode7",
    title="Eurocode 7 (A2 + M2)",
    friction=1.25,
    cohesion=1.25,
    undrained=1.4,
    surcharge=1.3,
    bar=1.15,
    pull_out=2.0,
    sliding=1.0,
    overturning=1.25,
    bearing=1.0,
    unconfirmed=unconfirmed(
        "friction cohesion undrained surcharge grout_bond", no_source="bar pull_out"
    ),
    factors_the_block=True,
)

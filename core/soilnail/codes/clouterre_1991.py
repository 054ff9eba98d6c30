"""The French Recommandations Clouterre (1991): circles, with tension and shear in the nails."""

from soilnail.codes.code import Code, OwnMethod, unconfirmed

# Its factors on tan φ', c' and c_u, each times its method factor of 1.125.
CODE = Code(
    name="french",
    title="French (Clouterre 1991)",
    friction=1.35,
    cohesion=1.69,
    undrained=1.46,
    surcharge=1.33,
    bar=1.3,
    pull_out=2.03,
    unconfirmed=unconfirmed(
        "surcharge bar grout_bond lateral_pressure",
        no_source="friction cohesion undrained pull_out",
    ),
    own_method=OwnMethod("circles_with_shear", "equal"),
)

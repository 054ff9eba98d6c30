"""Hong Kong's Geoguide 7 (2008): a global factor of safety, and factors on the nail alone."""

from soilnail.codes.code import Code, unconfirmed

CODE = Code(
    name="hong_kong",
    title="Hong Kong (Geoguide 7)",
    bar=1.5,
    pull_out=2.0,
    grout_bond=2.0,
    unconfirmed=unconfirmed("bar pull_out grout_bond"),
)

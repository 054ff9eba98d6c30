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
WORST_WATER_FOS = 1.1


def target_for(life: int | None, economic: str | None) -> float:
    """In a ten-year rain, by the categories of consequence to life (1 to 3) and to the economy
    (A to C). One that is not given is taken as the middle one."""
    if life == 1 or economic == "A":
        return 1.4
    return 1.01 if (life, economic) == (3, "C") else 1.2  # the code asks for "over 1.0"

"""The names under which tables of boreholes and soils hold each value."""

from collections.abc import Mapping
from itertools import product

from soilnail.survey.tables.cells import ANGLE, LENGTH, STRESS, WEIGHT
from soilnail.survey.tables.table import Column


def column(name: str, *groups: str, units: Mapping[str, float] | None = None) -> Column:
    """Each group is names between spaces, best first; 'a|b+c|d' stands for ac, ad, bc and bd."""
    aliases = [
        "_".join(filter(None, parts))
        for word in " ".join(groups).split()
        for parts in product(*(choice.split("|") for choice in word.split("+")))
    ]
    shapefile = [name[:10]] if len(name) > 10 else []
    return Column(name, (*aliases, *shapefile), units=units or {})


HOLE = column(
    "hole_id",
    "borehole hole bh borehole|hole|bh|bore|boring|drillhole|well+id|no|name|number|ref|code",
    "loca_id location|point|site|pit+id|no|name bore boring drillhole well",
    "id name label location ref",
)
SOIL_CODE = column(
    "soil",
    "code stratum soil|stratum|strata|material|geology|geol|unit+code|name|id|type|unit",
    "strata geol_geol material geology unit lithology lith|litho|lithology+code| major_lith_code",
    "formation layer+code|name|type geological|geotechnical+unit uscs geol_leg legend+code|",
    "geol rock_type class type layer",
)
DESCRIPTION = column(
    "description", "desc soil|stratum|strata|material|lithology|geol|layer+description|desc"
)
UNIT_WEIGHT = column(
    "unit_weight",
    "gamma bulk|total|soil|saturated|sat+unit_weight|weight gamma+bulk|b|t|total|sat unit_wt",
    "weight bulk_density density",
    units=WEIGHT,
)
COHESION = column(
    "cohesion",
    "c effective|drained+cohesion c|cohesion+prime|eff|effective|dash coh",
    units=STRESS,
)
FRICTION_ANGLE = column(
    "friction_angle",
    "phi friction effective|drained|internal+friction_angle|friction phi+prime|eff|effective|dash",
    "angle_of+friction|internal_friction|shearing_resistance",
    units=ANGLE,
)
UNDRAINED_STRENGTH = column(
    "undrained_strength", "cu su undrained+shear_strength|cohesion", units=STRESS
)
MEASURES = (
    column("spt", "spt+n|n_value|value|blows n_value n_spt n60 blows blow_count n"),
    COHESION,
    FRICTION_ANGLE,
    UNDRAINED_STRENGTH,
    UNIT_WEIGHT,
)

_TOP, _BASE = "top|from|start|upper", "base|bottom|to|end|lower|bot"
_LEVEL = "level|elevation|elev|rl|z"
_WATER = (
    "water|groundwater|water_table|groundwater_table|gw|gwt|wt|swl|piezometric|phreatic"
    "|phreatic_surface|water_strike|groundwater_strike|water_struck"
)
_WHEN = "|standing|static|rest|highest|max|design|final|initial"
_WATER_DEPTH = (
    f"{_WHEN}+{_WATER}|gwl+depth|bgl|depth_bgl depth|depth_to+{_WHEN}+{_WATER} water_strike dtw"
)
_WATER_LEVEL = f"{_WHEN}+{_WATER}+{_LEVEL} gwl wl {_WHEN}+{_WATER}"
# A log may give both the strike and the standing water, and the higher counts.
WATER_DEPTHS = tuple(
    column(name, _WATER_DEPTH, units=LENGTH) for name in ("water_depth", "other_water_depth")
)
WATER_LEVELS = tuple(
    column(name, _WATER_LEVEL, units=LENGTH) for name in ("water_level", "other_water_level")
)
X = column(
    "x",
    "easting east eastings e x+coord|coordinate coord|collar|utm|point|hole+x|e|easting",
    "loca|hole+nate x|e|easting+utm|wgs84 longitude lon long lng",
)
Y = column(
    "y",
    "northing north northings n y+coord|coordinate coord|collar|utm|point|hole+y|n|northing",
    "loca|hole+natn y|n|northing+utm|wgs84 latitude lat",
)
TOP = column("top", f"from depth_from depth|layer+{_TOP} {_TOP}+depth| geol_top", units=LENGTH)
BASE = column(
    "base",
    f"to depth_to bottom depth|layer|depth_to+{_BASE} {_BASE}+depth| geol_base",
    units=LENGTH,
)
LEVEL = column(
    "ground_level",
    f"level elevation gl ground|collar|surface|ref|reduced|hole+{_LEVEL} loca|hole+gl {_LEVEL}",
    "ground collar top_of_hole altitude height",
    units=LENGTH,
)
LOG_COLUMNS = (
    HOLE,
    X,
    Y,
    LEVEL,
    TOP,
    BASE,
    column("top_level", f"{_TOP}+{_LEVEL} {_LEVEL}+{_TOP}", units=LENGTH),
    column("base_level", f"{_BASE}+{_LEVEL} {_LEVEL}+{_BASE}", units=LENGTH),
    column("thickness", "thick layer_thickness", units=LENGTH),
    column("depth", "test|sample|spt+depth", units=LENGTH),
    *WATER_DEPTHS,
    *WATER_LEVELS,
    column("inclination", "dip loca|hole+incl"),
    column("crs", "epsg srid"),
    SOIL_CODE,
    DESCRIPTION,
    column("soil_name", "soil stratum material lithology name"),
    *MEASURES,
)

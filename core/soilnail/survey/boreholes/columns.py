"""The names under which tables of boreholes and soils hold each value."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product
from typing import Any

from soilnail.survey.tables.column import Column
from soilnail.survey.tables.units import ANGLE, LENGTH, STRESS, WEIGHT


def _spelt(names: str) -> tuple[str, ...]:
    return tuple(
        "_".join(filter(None, parts))
        for word in names.split()
        for parts in product(*(choice.split("|") for choice in word.split("+")))
    )


def column(name: str, *aliases: str, best: str = "", worst: str = "", **options: Any) -> Column:
    """Names stand between spaces; 'a|b+c|d' stands for ac, ad, bc and bd."""
    shapefile = [name[:10]] if len(name) > 10 else []
    names = (*_spelt(" ".join(aliases)), *shapefile)
    return Column(name, names, preferred=_spelt(best), fallbacks=_spelt(worst), **options)


def _depth(name: str, *aliases: str, **options: Any) -> Column:
    return column(name, *aliases, units=LENGTH, datum="depth", **options)


def _level(name: str, *aliases: str, **options: Any) -> Column:
    return column(name, *aliases, units=LENGTH, datum="level", **options)


HOLE = column(
    "hole_id",
    "borehole hole bh borehole|hole|bh|bore|boring|drillhole|well+id|no|name|number|ref|code",
    "loca_id dhid location|point|site|pit+id|no|name bore boring drillhole well",
    "id name label location ref",
    ranked=True,
)
SOIL_CODE = column(
    "soil",
    "code stratum soil|stratum|strata|material|geology|geol|unit+code|name|id|type|unit",
    "strata geol_geol material geology unit lithology lith|litho|lithology+code| major_lith_code",
    "formation layer+code|name|type geological|geotechnical+unit uscs geol_leg legend+code|",
    "geol rock_type class type layer",
    ranked=True,
)
DESCRIPTION = column(
    "description",
    "desc soil|stratum|strata|material|lithology|geol|layer+description|desc",
    ranked=True,
)
UNIT_WEIGHT = column(
    "unit_weight",
    "gamma bulk|total|soil|moist|wet+unit_weight|weight gamma+bulk|b|t|total unit_wt",
    "bulk|wet+density",
    worst="weight density saturated|sat+unit_weight|weight gamma_sat",
    units=WEIGHT,
)
_EFFECTIVE = "effective|drained|eff"
_FRICTION = "phi|friction|friction_angle|internal_friction|internal_friction_angle"
_FRICTION += "|angle_of_friction|angle_of_internal_friction|angle_of_shearing_resistance"
COHESION = column(
    "cohesion",
    "c coh",
    best=f"{_EFFECTIVE}+c|cohesion+|prime c|cohesion+prime|dash|{_EFFECTIVE}",
    units=STRESS,
)
FRICTION_ANGLE = column(
    "friction_angle",
    _FRICTION,
    best=f"{_EFFECTIVE}+{_FRICTION}+|prime {_FRICTION}+prime|dash|{_EFFECTIVE}",
    units=ANGLE,
)
UNDRAINED_STRENGTH = column(
    "undrained_strength",
    "cu su undrained+shear_strength|cohesion|c c|cohesion|shear_strength+undrained cohesion+cu|su",
    units=STRESS,
)
# They only inform the draft of the soils.
MEASURES = tuple(
    replace(measure, vital=False)
    for measure in (
        column("spt", "spt+n|n_value|value|blows n_value n_spt", worst="n60 blows blow_count n"),
        COHESION,
        FRICTION_ANGLE,
        UNDRAINED_STRENGTH,
        UNIT_WEIGHT,
    )
)

_TOP, _BASE = "top|from|start|upper", "base|bottom|to|end|lower|bot"
_LEVEL = "level|elevation|elev|rl|z"
_WATER = {"water", "groundwater", "gw", "gwl", "gwt", "wt", "wl", "swl", "dtw", "rwl"}
_WATER |= {"watertable", "waterlevel", "waterdepth", "piezometric", "phreatic"}
_STRIKE = {"strike", "struck", "encountered"}
_WITH_WATER = {*_WATER, *_STRIKE, *_LEVEL.split("|"), "depth", "to", "of", "at", "ground", "table"}
_WITH_WATER |= {"surface", "standing", "static", "rest", "highest", "max", "design", "final"}
_WITH_WATER |= {"initial", "first", "second", "stabilised", "stabilized", "reading", "after"}
_WITH_WATER |= {"during", "drilling", "completion", "wet", "dry", "season", "min", "hours", "hrs"}


def _about_water(words: Sequence[str]) -> bool:
    return bool(_WATER & {*words}) and all(w in _WITH_WATER or w.isdigit() for w in words)


def _is_water_depth(words: Sequence[str]) -> bool:
    struck = _STRIKE & {*words} and not {*_LEVEL.split("|")} & {*words}
    return _about_water(words) and bool(struck or {"depth", "dtw", "waterdepth"} & {*words})


def _is_water_level(words: Sequence[str]) -> bool:
    return _about_water(words) and not _is_water_depth(words)


X = column(
    "x",
    "easting east eastings x+coord|coordinate coord|collar|utm|point|hole+x|e|easting",
    "loca|hole+nate x|e|easting+utm|wgs84",
    worst="e",
)
Y = column(
    "y",
    "northing north northings y+coord|coordinate coord|collar|utm|point|hole+y|n|northing",
    "loca|hole+natn y|n|northing+utm|wgs84",
    worst="n",
)
TOP = _depth("top", f"from depth|layer|depth_to+{_TOP} {_TOP}+depth geol_top", worst="start upper")
BASE = _depth(
    "base",
    f"to bottom bot depth|layer|depth_to+{_BASE} {_BASE}+depth geol_base",
    worst="end lower",
)
LOG_COLUMNS = (
    HOLE,
    X,
    Y,
    column("longitude", "lon long lng"),
    column("latitude", "lat"),
    column("chainage", "ch chain station sta stn", units=LENGTH, vital=False),
    column("offset", "offs off", units=LENGTH, vital=False),
    column("side", "offset_side lr"),
    column("route", "road alignment", ranked=True),
    _level(
        "ground_level",
        f"ref|reduced|hole+{_LEVEL} level elevation elev rl",
        best=f"gl ground|collar|surface|ground_surface+{_LEVEL} loca|hole+gl",
        worst="z ground collar top_of_hole altitude height",
    ),
    TOP,
    BASE,
    _level("top_level", f"{_TOP}+{_LEVEL} {_LEVEL}+{_TOP}"),
    _level("base_level", f"{_BASE}+{_LEVEL} {_LEVEL}+{_BASE}"),
    _depth("thickness", "thick layer_thickness"),
    _depth("depth", "test|sample|spt+depth depth+range|interval from_to", worst="interval at"),
    _depth(
        "final_depth",
        "hole|borehole|total|max|drilled|termination|eoh+depth td eoh loca|hole+fdep",
        worst="logged_depth length",
        vital=False,
    ),
    # A log may give both the strike and the standing water, and the higher counts.
    _depth("water_depth", "depthtowater gwdepth", several=True, recognises=_is_water_depth),
    _level("water_level", "gwlevel", several=True, recognises=_is_water_level),
    _depth("dry_to"),
    column("inclination", "incl loca|hole+incl", units=ANGLE),
    column("dip", units=ANGLE),
    column("crs", "epsg srid", ranked=True),
    SOIL_CODE,
    DESCRIPTION,
    column("soil_name", "soil stratum material lithology name", ranked=True),
    column("remarks", "remark comments comment notes note", ranked=True),
    column("test_type", "test type_of_test", ranked=True),
    *MEASURES,
)

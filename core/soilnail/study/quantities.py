"""What each number in a study measures, table by table. '*' is any key; '0' a pair's first."""

from typing import Any

from soilnail.model.units import (
    AREA,
    BAR,
    BOND,
    FORCE,
    LENGTH,
    LINE_LOAD,
    PLAIN,
    PRESSURE,
    SIZE,
    STRENGTH,
    UNIT_WEIGHT,
    Quantity,
)

Declared = dict[str, Any]  # by key, a Quantity or the table within


def _table(keys: dict[Quantity, str], **tables: Declared) -> Declared:
    return {key: quantity for quantity, names in keys.items() for key in names.split()} | tables


_SOIL = _table(
    {
        UNIT_WEIGHT: "unit_weight",
        PRESSURE: "cohesion undrained_strength youngs_modulus",
        BOND: "skin_friction",
        PLAIN: "friction_angle ru strength_ratio adhesion_factor poissons_ratio cohesion_cov "
        "friction_cov",
    },
    loose_fill=_table({PLAIN: "strength_ratio mobilised_friction_angle"}),
)
_FACTORS = _table(
    {
        STRENGTH: "yield_strength grout_strength",
        SIZE: "sacrificial_thickness",
        BOND: "rock_bond",
        PRESSURE: "max_overburden limit_pressure",
        LINE_LOAD: "geotextile_strength",
        PLAIN: "friction cohesion undrained surcharge bar pull_out grout_bond lateral_pressure "
        "sliding overturning bearing adhesion lateral_stress_ratio bending_stiffness "
        "repair_friction geotextile geotextile_interface temporary seismic facing studs "
        "proof_tests",
    }
)
_DESIGN = _table(
    {
        LENGTH: "min_depth drain_depth drain_spacing worst_water_rise dig_below_row",
        PLAIN: "target_fos trigger_fos kh worst_water_ru worst_water_fos",
    },
    factors=_FACTORS,
)
_NAILS = _table(
    {
        LENGTH: "horizontal_spacings row_spacings lengths",
        BAR: "bars",
        SIZE: "holes",
        PLAIN: "inclinations layouts_per_site lengths_per_zone shortest_share",
    }
)
_FACING = _table(
    {
        AREA: "flexible_max_area max_area",
        STRENGTH: "concrete_strength steel_strength link_strength plate_strength",
        SIZE: "cover buried_cover max_pillow",
        PRESSURE: "surface_cohesion",
        PLAIN: "soft_max_angle flexible_max_angle grid_max_angle japan_ratio back_slope "
        "load_factor surface_ru surface_fos",
    },
    meshes=_table(
        {
            SIZE: "wire_diameter",
            STRENGTH: "wire_strength",
            FORCE: "tested_punching",
            PLAIN: "wires tested_wires",
        }
    ),
)
_OVERRIDE = _table(
    {LENGTH: "ground water_depth water_table toe_offset crest_offset", PLAIN: "ru"},
    strata=_table({LENGTH: "top water_table"}),
    surcharges=_table({LENGTH: "from to", PRESSURE: "pressure"}),
    tension_crack=_table({LENGTH: "depth water_depth"}),
    rows=_table(
        {
            LENGTH: "level head length spacing",
            BAR: "bar_diameter",
            SIZE: "hole_diameter",
            FORCE: "tensile_capacity head_capacity",
            PLAIN: "inclination age",
        },
        bond={"0": LENGTH, "1": LINE_LOAD},
    ),
    soils={"*": _SOIL},
    design=_DESIGN,
    nails=_NAILS,
    facing=_FACING,
)

_TEMPLATE = _table(
    {
        LENGTH: "widen_left widen_right ditch_width ditch_depth bench_height bench_width",
        PLAIN: "cut_angle fill_angle",
    }
)

QUANTITIES = _table(
    {PLAIN: "format_version"},
    road=_table({LENGTH: "start_chainage join_distance width"}),
    terrain=_table({LENGTH: "source_cell", PLAIN: "nodata ground_classes"}, columns={"*": PLAIN}),
    slopes=_table(
        {
            LENGTH: "spacing min_height search_distance reach max_bench_width band_height max_gap",
            PLAIN: "min_angle max_skew",
        }
    ),
    ground=_table(
        {
            LENGTH: "reach trusted_reach level_tolerance level_shift water_rise water_depth "
            "perched_water",
            PRESSURE: "traffic_surcharge",
            PLAIN: "max_holes natural_angle water_height ru",
        }
    ),
    soils={"*": _SOIL},
    proposed=_TEMPLATE
    | _table({LENGTH: "taper"}, ranges=_TEMPLATE | _table({LENGTH: "chainage_from chainage_to"})),
    land=_table({LENGTH: "clearance"}),
    design=_DESIGN,
    nails=_NAILS,
    facing=_FACING,
    loose_fill=_table(
        {
            LENGTH: "thin_fill interface_thickness horizontal_spacings vertical_spacings max_span "
            "min_bond_length max_length length_step lengths embedment footing_depth",
            PRESSURE: "basal_shear",
            SIZE: "hole_diameters",
            BAR: "bar_diameters",
            PLAIN: "liquefied_fos sub_horizontal_inclination bar_factor pull_out_factor coverage",
        }
    ),
    remedies=_table(
        {
            LENGTH: "bench_height bench_width verge wall_height",
            UNIT_WEIGHT: "fill_unit_weight",
            PLAIN: "flattest fill_friction_angle",
        }
    ),
    cost=_table(
        {
            PLAIN: "percentile low_percentile high_percentile preliminaries contingency "
            "test_nails min_test_nails surface_drains"
        }
    ),
    sites=_table({LENGTH: "max_length min_length"}),
    risk=_table(
        {
            LENGTH: "water_sd storm_rise",
            PLAIN: "samples seed cohesion_cov friction_cov ru_sd far_spread assumed_spread "
            "storm_ru kh past_failure_weight existing_works_weight hillside_weight budget",
        },
        weights={"*": PLAIN},
    ),
    overrides={"*": _OVERRIDE},
    decisions={"*": _table({PLAIN: "at"})},
)


def quantity_at(*keys: str) -> Quantity | None:
    found: Any = QUANTITIES
    for key in keys:
        found = found.get(key, found.get("*")) if isinstance(found, dict) else None
    return found if isinstance(found, Quantity) else None

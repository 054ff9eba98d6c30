"""The layers of what is on the ground."""

from dataclasses import dataclass
from typing import Annotated, Any

from soilnail.result.schema import shared
from soilnail.result.schema.field import Field, Row


@dataclass(frozen=True)
class SectionRow(Row):
    """One for each station, side and slope: a line from toe to crest."""

    layer, shape = "sections", "LineString"

    geometry: Any
    section_id: Annotated[str, shared.SECTION_ID]
    route: Annotated[str, shared.ROUTE]
    chainage: Annotated[float, shared.CHAINAGE]
    side: Annotated[str, shared.SIDE]
    kind: Annotated[str, shared.KIND]
    toe_offset: Annotated[
        float | None, Field("Toe offset", "From the centreline, negative on the left", "m")
    ]
    crest_offset: Annotated[
        float | None, Field("Crest offset", "From the centreline, negative on the left", "m")
    ]
    height: Annotated[float | None, Field("Height", "Of the face, square to the road", "m")]
    angle: Annotated[
        float | None, Field("Face angle", "From toe to crest, square to the road", "°")
    ]
    benches: Annotated[int, Field("Benches", "Their number on the face")]
    skew: Annotated[
        float,
        Field("Skew to the road", "Between the analysed line and the square to the road", "°"),
    ]
    analysed_height: Annotated[
        float | None,
        Field("Height of the analysed line", "Down the steepest line of the face", "m"),
    ]
    analysed_angle: Annotated[
        float | None,
        Field("Angle down the analysed line", "Down the steepest line of the face", "°"),
    ]
    flags: Annotated[str, Field("Flags", "What is unusual in its terrain, with commas between")]
    status: Annotated[str, shared.STATUS]
    reason: Annotated[str, Field("Reason", "Why it has that status")]
    overridden: Annotated[bool, Field("Overridden", "The study has an override for it")]
    warnings: Annotated[str, shared.WARNINGS]
    site_id: Annotated[str | None, shared.SITE_ID]
    ground_source: Annotated[str | None, shared.GROUND_SOURCE] = None
    boreholes: Annotated[str | None, Field("Boreholes", "Those used, with their distances")] = None
    borehole_distance: Annotated[float | None, shared.BOREHOLE_DISTANCE] = None
    fos_existing: Annotated[float | None, Field("Factor of safety, existing", "As it stands")] = (
        None
    )
    fos_nailed: Annotated[
        float | None,
        Field("Factor of safety, nailed", "With the works; the nearest miss of a no_design"),
    ] = None
    fos_target: Annotated[float | None, shared.FOS_TARGET] = None
    standard: Annotated[str | None, Field("Standard", "The design code")] = None
    facing: Annotated[str | None, shared.FACING] = None
    cost_per_m: Annotated[
        float | None, Field("Cost per metre of face", "An estimate from its layout")
    ] = None
    currency: Annotated[str | None, shared.CURRENCY] = None
    boundary_overrun: Annotated[
        float | None,
        Field(
            "Nails beyond the boundary", "By which works that reach the target would trespass", "m"
        ),
    ] = None
    slip_below_logs: Annotated[
        bool | None,
        Field("Slip goes below the logged depth", "No borehole reaches the critical slip"),
    ] = None
    nails_below_logs: Annotated[
        bool | None, Field("Nails go below the logged depth", "No borehole reaches the tips")
    ] = None
    stands_below_one: Annotated[
        bool | None,
        Field("Stands, yet computes below 1.0", "So its strengths or its water are in doubt"),
    ] = None
    pf_existing: Annotated[float | None, shared.PF_EXISTING] = None
    pf_nailed: Annotated[float | None, shared.PF_NAILED] = None
    pf_resolution: Annotated[float | None, shared.PF_RESOLUTION] = None
    fos_storm: Annotated[float | None, Field("Factor of safety, storm", "As it stands")] = None
    fos_storm_nailed: Annotated[
        float | None, Field("Factor of safety, storm, nailed", "With the works")
    ] = None
    pf_storm: Annotated[float | None, Field("Probability of failure, storm", "As it stands")] = None
    pf_storm_nailed: Annotated[
        float | None, Field("Probability of failure, storm, nailed", "With the works")
    ] = None
    fos_earthquake: Annotated[
        float | None, Field("Factor of safety, earthquake", "As it stands")
    ] = None
    fos_earthquake_nailed: Annotated[
        float | None, Field("Factor of safety, earthquake, nailed", "With the works")
    ] = None
    pf_earthquake: Annotated[
        float | None, Field("Probability of failure, earthquake", "As it stands")
    ] = None
    pf_earthquake_nailed: Annotated[
        float | None, Field("Probability of failure, earthquake, nailed", "With the works")
    ] = None
    slip_volume: Annotated[float | None, shared.SLIP_VOLUME] = None
    spread: Annotated[
        float | None,
        Field(
            "Widening of the spreads", "On the coefficients of variation, for poorly known ground"
        ),
    ] = None
    consequence: Annotated[str | None, shared.CONSEQUENCE] = None
    slope_id: Annotated[str | None, shared.SLOPE_ID] = None
    untreated: Annotated[str | None, shared.UNTREATED] = None
    strength_factor: Annotated[
        float | None,
        Field("Strength factor", "By which its standing raised the strength for design; else 1"),
    ] = None
    fos_overall: Annotated[float | None, shared.FOS_OVERALL] = None
    fos_overall_nailed: Annotated[float | None, shared.FOS_OVERALL_NAILED] = None
    deeper_slip: Annotated[bool | None, shared.DEEPER_SLIP] = None
    governing_case: Annotated[
        str | None, Field("Governing load case", "design, worst_water or earthquake")
    ] = None
    proposed: Annotated[bool | None, Field("Proposed", "Its ground is yet to be built")] = None
    stage_count: Annotated[int | None, Field("Stages", "The lifts of a nailed cut")] = None
    lift_height: Annotated[float | None, Field("Lift height", "Of the highest lift", "m")] = None
    fos_stages: Annotated[
        float | None, Field("Least F in a stage", "With a lift dug and not yet nailed")
    ] = None


@dataclass(frozen=True)
class SiteRow(Row):
    """One for the works on each slope, as far as they can be one job."""

    layer, shape = "sites", "MultiPolygon"

    geometry: Any
    site_id: Annotated[str, Field("Site", "S001, S002 and so on, along the road")]
    route: Annotated[str, shared.ROUTE]
    side: Annotated[str, shared.SIDE]
    kind: Annotated[str, shared.KIND]
    chainage_from: Annotated[float, shared.CHAINAGE_FROM]
    chainage_to: Annotated[float, shared.CHAINAGE_TO]
    length: Annotated[float, Field("Length", "Along the road", "m")]
    height: Annotated[float, Field("Height", "The greatest of its sections", "m")]
    angle: Annotated[float, shared.ANGLE]
    section_count: Annotated[int, Field("Sections", "Their number")]
    ground_source: Annotated[
        str, Field("Source of the ground model", "The least known of its sections'")
    ]
    fos_existing: Annotated[
        float, Field("Factor of safety, existing", "The lowest of its sections, as they stand")
    ]
    fos_nailed: Annotated[
        float | None,
        Field("Factor of safety, nailed", "With the works, on the section with least to spare"),
    ]
    fos_target: Annotated[float, shared.FOS_TARGET]
    nail_count: Annotated[int, shared.NAIL_COUNT]
    nail_length: Annotated[float, shared.NAIL_LENGTH]
    face_area: Annotated[float, shared.FACE_AREA]
    facing: Annotated[str | None, shared.FACING]
    facing_reason: Annotated[str, Field("Why this facing", "The recommendation")]
    layout: Annotated[str, Field("Layout", "Each zone in words, one to a line")]
    cost: Annotated[float, shared.COST]
    cost_low: Annotated[float, shared.COST_LOW]
    cost_high: Annotated[float, shared.COST_HIGH]
    cost_per_m: Annotated[float, Field("Cost per metre of road", "Its cost over its length")]
    currency: Annotated[str, shared.CURRENCY]
    rate_book: Annotated[str, Field("Rate book", "Its name, currency and date")]
    warnings: Annotated[str, shared.WARNINGS]
    slope_id: Annotated[str | None, shared.SLOPE_ID] = None
    fos_overall: Annotated[float | None, shared.FOS_OVERALL] = None
    fos_overall_nailed: Annotated[float | None, shared.FOS_OVERALL_NAILED] = None
    deeper_slip: Annotated[bool | None, shared.DEEPER_SLIP] = None
    remedy: Annotated[str, shared.REMEDY] = "nails"
    cheapest_remedy: Annotated[str | None, Field("Cheapest remedy", "Of the feasible options")] = (
        None
    )
    saving: Annotated[
        float | None, Field("Saving", "Nails less the cheapest remedy; empty where nails fail")
    ] = None
    land_area: Annotated[float, shared.LAND_AREA] = 0.0


@dataclass(frozen=True)
class NailRow(Row):
    """One for each nail: a 3D line from head to tip."""

    layer, shape = "nails", "LineString Z"

    geometry: Any
    nail_id: Annotated[str, Field("Nail", "Its site and its number there")]
    site_id: Annotated[str, shared.SITE_ID]
    section_id: Annotated[str, Field("Section", "The section whose layout it follows")]
    row: Annotated[
        int, Field("Row", "Counted from the top of its site, along which it keeps its number")
    ]
    chainage: Annotated[float, shared.CHAINAGE]
    length: Annotated[float, Field("Length", "From head to tip", "m")]
    inclination: Annotated[float, Field("Inclination", "Below horizontal", "°")]
    azimuth: Annotated[float, Field("Azimuth", "Clockwise from grid north", "°")]
    bar_diameter: Annotated[float, Field("Bar diameter", "Before corrosion", "mm")]
    hole_diameter: Annotated[float, Field("Hole diameter", "As drilled", "mm")]
    head_level: Annotated[float, Field("Head level", "On the terrain's datum", "m")]
    zone: Annotated[int | None, Field("Zone", "Of its site, counted up chainage from 1")] = None


@dataclass(frozen=True)
class FacingRow(Row):
    """One for each zone of a site: a 3D polygon."""

    layer, shape = "facings", "MultiPolygon Z"

    geometry: Any
    site_id: Annotated[str, shared.SITE_ID]
    zone: Annotated[int, Field("Zone", "Its number in the site")]
    facing: Annotated[str, shared.FACING]
    description: Annotated[str, shared.DESCRIPTION]
    angle: Annotated[float, shared.ANGLE]
    area: Annotated[float, Field("True face area", "Without the berms", "m²")]
    reason: Annotated[str, Field("Why this facing", "The recommendation")]

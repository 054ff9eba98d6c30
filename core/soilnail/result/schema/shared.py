"""Fields that mean the same in every layer that has them."""

from soilnail.result.schema.field import Field

ANGLE = Field("Face angle", "The steepest of its sections", "°")
BOREHOLE_DISTANCE = Field("Nearest borehole", "From the face", "m")
CHAINAGE = Field("Chainage", "Along the route", "m")
CHAINAGE_FROM = Field("From chainage", "Where it starts", "m")
CHAINAGE_TO = Field("To chainage", "Where it ends", "m")
CONSEQUENCE = Field("Consequence", "Its class")
COST = Field("Cost", "At the usual rates, with the percentages")
COST_HIGH = Field("Cost, high rates", "At the high percentile of the bids")
COST_LOW = Field("Cost, low rates", "At the low percentile of the bids")
CURRENCY = Field("Currency", "That of the rate book")
DESCRIPTION = Field("Description", "In words")
DETAIL = Field("Detail", "Its whole record, as JSON")
FACE_AREA = Field("True face area", "Without the berms", "m²")
FACING = Field("Facing", "Its kind")
FOS_TARGET = Field("Factor of safety, target", "The least that is accepted")
GROUND_SOURCE = Field("Source of the ground model", "boreholes, geology or assumed")
KIND = Field("Kind", "cut or fill; none where there is no slope")
MESSAGE = Field("Message", "The wording")
NAIL_COUNT = Field("Nails", "Their number, as set out")
NAIL_LENGTH = Field("Total nail length", "As set out", "m")
PF_EXISTING = Field("Probability of failure, existing", "As it stands")
PF_NAILED = Field("Probability of failure, nailed", "With the works")
PF_RESOLUTION = Field("Least probability resolved", "1 / samples; under it, no sample failed")
RANK = Field("Rank", "1 comes first")
RISK_REMOVED = Field("Risk removed", "What the works take off the risk")
ROUTE = Field("Route", "The name of the centreline")
SECTION_ID = Field(
    "Section", "Its chainage, its side and its number out from the road, such as 0+120-R1"
)
SIDE = Field("Side", "left or right, looking up chainage")
SITE_COUNT = Field("Sites", "Their number")
SITE_ID = Field("Site", "The site that it belongs to")
SLOPE_ID = Field("Slope", "The slope that it belongs to")
FOS_OVERALL = Field(
    "Factor of safety, overall", "As it stands, counting deeper slips through the hillside"
)
FOS_OVERALL_NAILED = Field("Factor of safety, overall, nailed", "The same, with the works")
DEEPER_SLIP = Field("Deeper slip", "One through the hillside misses the target, with any works")
UNTREATED = Field(
    "Why it has no works",
    "structure, excluded, accepted, monitor, inspect, hillside, not_feasible or pending",
)
SLIP_VOLUME = Field("Volume of the slip", "Of the largest that fails, over its width of face", "m³")
STATUS = Field("Status", "What became of it")
UTILISATION = Field("Utilisation", "Demand over capacity")
WARNINGS = Field("Warnings", "The wording of its notices, one to a line, severe ones first")
REMEDY = Field(
    "Remedy", "nails, regrade, drains, berm, wall, geotextile, trimmed_nails or drained_nails"
)
LAND_AREA = Field("Land taken", "In plan, outside the present face", "m²")

"""The layers of a result. Each field's name, type, unit, alias and meaning are here alone.

The writer, the reader, the QGIS styles and docs/fields.md are all made from these classes.
"""

from soilnail.result.schema.account import (
    AboutRow,
    CheckRow,
    MessageRow,
    NoticeRow,
    SectionDetailRow,
    SiteDetailRow,
)
from soilnail.result.schema.earthworks import EarthworkRow
from soilnail.result.schema.field import Row, attributes_of, columns_of
from soilnail.result.schema.money import (
    BudgetRow,
    DrillRow,
    FacingOptionRow,
    FacingTotalRow,
    KilometreRow,
    PriorityRow,
    QuantityRow,
    Totals,
)
from soilnail.result.schema.options import OptionRow
from soilnail.result.schema.places import FacingRow, NailRow, SectionRow, SiteRow
from soilnail.result.schema.slopes import SlopeDetailRow, SlopeRow

FORMAT_VERSION = 2
LAYERS: tuple[type[Row], ...] = (
    SectionRow,
    SlopeRow,
    SiteRow,
    NailRow,
    FacingRow,
    KilometreRow,
    PriorityRow,
    DrillRow,
    BudgetRow,
    OptionRow,
    QuantityRow,
    EarthworkRow,
    FacingOptionRow,
    FacingTotalRow,
    CheckRow,
    NoticeRow,
    MessageRow,
    SectionDetailRow,
    SlopeDetailRow,
    SiteDetailRow,
    AboutRow,
)

__all__ = [
    "FORMAT_VERSION",
    "LAYERS",
    "AboutRow",
    "BudgetRow",
    "CheckRow",
    "DrillRow",
    "EarthworkRow",
    "FacingOptionRow",
    "FacingRow",
    "FacingTotalRow",
    "KilometreRow",
    "MessageRow",
    "NailRow",
    "NoticeRow",
    "OptionRow",
    "PriorityRow",
    "QuantityRow",
    "Row",
    "SectionDetailRow",
    "SectionRow",
    "SiteDetailRow",
    "SiteRow",
    "SlopeDetailRow",
    "SlopeRow",
    "Totals",
    "attributes_of",
    "columns_of",
]

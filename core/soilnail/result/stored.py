"""The JSON form in which a result keeps its records, apart from the classes that hold them.

Every key of format 1 is still written, since programs read them. A design is one flat object.
"""

import dataclasses
import json
from typing import Any

from soilnail.corridor.records import SectionRecord
from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.execution.codec import plain
from soilnail.model.notice import worded
from soilnail.remedies.works import SectionDesign, Works

Json = dict[str, Any]

_OF_THE_SECTION = ("original", "existing", "target", "currency")
# An assessment and its works each have these. The flat object gives the ones that apply.
_OF_BOTH = ("reason", "standard", "checks", "notices")


def stored(value: object) -> str:
    return json.dumps(value, default=_as_json, separators=(",", ":"))


def section_as_held(record: Json) -> Json:
    """A stored section in the shape of a SectionRecord."""
    if design := record["design"]:
        standing, own = design["standing"], design["works"]
        assessment = {key: design[key] for key in _OF_THE_SECTION} | standing
        names = (field.name for field in dataclasses.fields(Works))
        works = {name: design[name] for name in names if name in design} | own
        record = record | {"design": {"assessment": assessment, "works": works}}
    return record


def _as_json(value: Any) -> Any:
    data = _flat(value) if isinstance(value, SectionDesign) else plain(value)
    if isinstance(data, dict) and "notices" in data:
        key = "notes" if isinstance(value, SectionRecord | SlopeProfile) else "warnings"
        data[key] = worded(data["notices"])
    return data


def _flat(design: SectionDesign) -> Json:
    assessment, works = plain(design.assessment), plain(design.works)
    applying = {key: getattr(design, key) for key in ("status", *_OF_BOTH)}
    return {
        **{key: assessment.pop(key) for key in _OF_THE_SECTION},
        **works,
        **applying,
        "drains": [part.line for part in design.works.parts if part.role == "drain"],
        "geotextiles": [(sheet.head, sheet.tip) for sheet in design.section.geotextiles],
        "standing": assessment,
        "works": {key: works[key] for key in _OF_BOTH if works[key] != applying[key]},
    }

"""A section file whose nails are to be checked, and so need not state their capacities."""

from dataclasses import dataclass, replace

from soilnail.model.errors import InputError
from soilnail.model.section import NailForce, Section
from soilnail.model.section_file import Span, section_from_data
from soilnail.model.settings import Settings, validated
from soilnail.remedies.given.rows import GivenRows


@dataclass(frozen=True)
class GivenSection:
    section: Section  # without its nails
    rows: GivenRows
    nail_force: NailForce | None  # if the file states it


class _Nailing(Settings):
    nails: GivenRows = ()
    grillage: tuple[Span, ...] = ()


def given_from_data(data: object, file: object = "") -> GivenSection:
    if isinstance(data, dict) and "ground" not in data and "section" in data:
        data = data["section"]
    if not isinstance(data, dict) or not isinstance(entries := data.get("nails", []), list):
        return GivenSection(section_from_data(data, file), (), None)  # which says what is wrong
    sheets = [
        each for each in entries if isinstance(each, dict) and each.get("kind") == "geotextile"
    ]
    section = section_from_data(data | {"nails": sheets, "grillage": []}, file)
    nails = [each for each in entries if each not in sheets]
    nailing = validated(_Nailing, {"nails": nails, "grillage": data.get("grillage", ())}, file)
    if nailing.grillage and not nails:
        raise InputError(file, "grillage", "has no nails to hold it", "Remove it, or add nails.")
    nail_force = section.nail_force if "nail_force" in data else None
    return GivenSection(replace(section, grillage=nailing.grillage), nailing.nails, nail_force)

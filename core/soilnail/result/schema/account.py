"""The tables that account for a result: checks, notices and whole records."""

from dataclasses import dataclass
from typing import Annotated

from soilnail.result.schema import shared
from soilnail.result.schema.field import Field, Row


@dataclass(frozen=True)
class CheckRow(Row):
    """One for each check of each section."""

    layer = "checks"

    site_id: Annotated[str | None, shared.SITE_ID]
    section_id: Annotated[str, shared.SECTION_ID]
    name: Annotated[str, Field("Check", "Its name, for people")]
    demand: Annotated[float, Field("Demand", "For a factor of safety, the one required")]
    capacity: Annotated[float, Field("Capacity", "Its design value")]
    unit: Annotated[str, Field("Unit", "Of the demand and the capacity")]
    utilisation: Annotated[float, shared.UTILISATION]
    passes: Annotated[bool, Field("Passes", "The demand is within the capacity")]
    reference: Annotated[str, Field("Reference", "The method or the clause")]
    inputs: Annotated[str, Field("Inputs", "What it was worked out from")]
    check_id: Annotated[str | None, Field("Check id", "Its stable name, for programs")] = None
    row: Annotated[int | None, Field("Row", "Of nails, from the top, where it is about one")] = None


@dataclass(frozen=True)
class NoticeRow(Row):
    """One for each thing to be told about a section, a slope, a site or the run."""

    layer = "notices"

    code: Annotated[str, Field("Code", "Its stable name, for programs")]
    severity: Annotated[str, Field("Severity", "severe, warning or info")]
    subject: Annotated[str, Field("Subject", "A section, slope or site id; empty for the run")]
    message: Annotated[str, shared.MESSAGE]
    values: Annotated[str, Field("Values", "Its figures and names, as a JSON object")]


@dataclass(frozen=True)
class MessageRow(Row):
    """The wording of the notices about the run, severe ones first."""

    layer = "messages"

    message: Annotated[str, shared.MESSAGE]


@dataclass(frozen=True)
class SectionDetailRow(Row):
    """One for each section."""

    layer = "section_details"

    section_id: Annotated[str, shared.SECTION_ID]
    detail: Annotated[str, shared.DETAIL]


@dataclass(frozen=True)
class SiteDetailRow(Row):
    """One for each site."""

    layer = "site_details"

    site_id: Annotated[str, shared.SITE_ID]
    detail: Annotated[str, shared.DETAIL]


@dataclass(frozen=True)
class AboutRow(Row):
    """What the file is, and how it was made."""

    layer = "soilnail"

    key: Annotated[str, Field("Key", "format_version, engine_version, study_file or run")]
    value: Annotated[str, Field("Value", "As text; the run is JSON")]

"""LandXML documents: their elements, units and CRS."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from xml.parsers import expat

import numpy as np
from pyproj import CRS

from soilnail.model.arrays import Floats
from soilnail.model.errors import InputError
from soilnail.survey.crs import METRES, grid_unit, parse_crs, unit_name
from soilnail.survey.vectors import require_file

MAX_BYTES = 400 * 2**20
UNITS = {
    "millimeter": 0.001,
    "centimeter": 0.01,
    "meter": 1.0,
    "kilometer": 1000.0,
    "foot": METRES["ft"],
    "ussurveyfoot": METRES["us-ft"],
    "inch": 0.0254,
    "mile": 1609.344,
}


@dataclass(slots=True)
class Element:
    tag: str  # without its namespace
    attributes: dict[str, str]
    line: int
    text: str = ""
    children: list["Element"] = field(default_factory=list)

    def all(self, *path: str) -> list["Element"]:
        """The elements at this path below this one."""
        found = [self]
        for tag in path:
            found = [child for parent in found for child in parent.children if child.tag == tag]
        return found

    def within(self, tag: str) -> Iterator["Element"]:
        """The elements of this tag at any depth."""
        waiting = self.children[::-1]
        while waiting:
            element = waiting.pop()
            waiting += element.children[::-1]
            if element.tag == tag:
                yield element


@dataclass(frozen=True)
class Document:
    file: Path
    root: Element
    unit: float  # metres in a unit of length
    z_unit: float

    def crs(self, override: str | None) -> CRS | None:
        named = next((e.attributes for e in self.root.all("CoordinateSystem")), {})
        code = named.get("epsgCode", "").strip().upper().removeprefix("EPSG:")
        text = f"EPSG:{code}" if code.strip("0") else named.get("ogcWktCode")
        return parse_crs(override or text, self.file)

    def plan_factor(self, crs: CRS | None, local_unit: float) -> float:
        """From the document's unit to that of its CRS, or of the local grid.

        Programs write 'foot' for either foot. The grid's is meant: on a state plane the two parts
        in a million between them would move the road by metres.
        """
        factor = self.unit / (grid_unit(crs, local_unit) or self.unit)
        return 1.0 if abs(factor - 1) < 1e-5 else factor

    def plan_unit(self, crs: CRS | None, local_unit: float) -> str:
        grid = grid_unit(crs, local_unit)
        return unit_name(grid * self.plan_factor(crs, local_unit)) if grid else "degrees"

    @cached_property
    def named_points(self) -> dict[str, list[Element]]:
        found: dict[str, list[Element]] = {}
        for group in self.root.all("CgPoints"):
            for point in group.within("CgPoint"):
                if point.text.strip():  # the others only list a point in a second group
                    found.setdefault(point.attributes.get("name", ""), []).append(point)
        return found

    def numbers(self, element: Element, least: int, text: str | None = None) -> Floats:
        """At least `least` numbers from the element's text, or from `text`."""
        text = element.text if text is None else text
        try:
            values = np.array(text.split(), float)
        except ValueError:
            values = np.empty(0)
        if len(values) < least or np.isnan(values).any():
            raise self.error(element, f"'{text.strip()[:40]}' should be {least} or more numbers")
        return values

    def error(self, element: Element, cause: str) -> InputError:
        place = f"line {element.line}, {element.tag}"
        return InputError(self.file, place, cause, "Export it again from the design program.")


def is_landxml(file: Path) -> bool:
    if file.suffix.lower() not in (".xml", ".landxml") or not file.is_file():
        return False
    with file.open("rb") as stream:
        return b"landxml" in stream.read(65536).replace(b"\0", b"").lower()


def read_document(file: Path) -> Document:
    require_file(file)
    if file.stat().st_size > MAX_BYTES:
        cause = f"is over {MAX_BYTES // 2**20} MB"
        raise InputError(file, "", cause, "Export only the corridor, or export a raster.")
    root = _parse(file)
    units = next((e.attributes for group in root.all("Units") for e in group.children), {})
    plan = units.get("linearUnit", "")
    names = (plan.lower(), units.get("elevationUnit", plan).lower())
    if names[1] == "feet":  # the schema's name for either foot
        names = (names[0], names[0] if "foot" in names[0] else "foot")
    if not set(names) <= set(UNITS):
        cause = f"the unit of length is '{plan}'" if plan else "no unit of length is given"
        raise InputError(file, "Units", cause, "Set linearUnit to meter, foot or USSurveyFoot.")
    return Document(file, root, UNITS[names[0]], UNITS[names[1]])


def _parse(file: Path) -> Element:
    parser = expat.ParserCreate()
    parser.buffer_text = True
    stack = [Element("", {}, 0)]

    def start(name: str, attributes: dict[str, str]) -> None:
        element = Element(name.rpartition(":")[2], attributes, parser.CurrentLineNumber)
        stack[-1].children.append(element)
        stack.append(element)

    def text(data: str) -> None:
        if not stack[-1].children:
            stack[-1].text += data

    def refuse_entities(*_: object) -> None:
        raise InputError(file, "", "declares XML entities", "Export it again without a DOCTYPE.")

    parser.StartElementHandler, parser.CharacterDataHandler = start, text
    parser.EndElementHandler = lambda _: stack.pop()
    parser.EntityDeclHandler = refuse_entities
    try:
        with file.open("rb") as stream:
            parser.ParseFile(stream)
    except (expat.ExpatError, ValueError, LookupError) as error:
        cure = "Export it again, or save it as UTF-8."
        raise InputError(file, "", f"is not well-formed XML ({error})", cure) from None
    return stack[0].children[0]

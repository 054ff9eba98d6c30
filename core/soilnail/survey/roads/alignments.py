"""LandXML alignments, with their lines, arcs and spirals, as dense polylines."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from soilnail.model.arrays import Floats
from soilnail.model.errors import InputError
from soilnail.survey.landxml import Document, Element
from soilnail.survey.vectors import pick_name

STEP = 0.5  # m between vertices on a curve
MAX_MISCLOSURE = 1.0  # m
MAX_CURVE_LENGTH = 100_000.0  # m


@dataclass(frozen=True)
class Alignment:
    name: str
    points: Floats  # east and north, in the document's unit
    start_chainage: float  # m
    equations: tuple[tuple[float, float], ...]  # the share of its length, and the chainage ahead
    unused: tuple[str, ...]  # such as its profile


def read_alignments(document: Document, name: str | None = None) -> list[Alignment]:
    found = document.root.all("Alignments", "Alignment")
    if not found:
        raise InputError(document.file, "", "holds no alignment", "Export the road's alignment.")
    if name:
        name = pick_name(name, [_name(e) for e in found], document.file, "alignment")
    return [_alignment(document, e) for e in found if not name or _name(e) == name]


def _name(element: Element) -> str:
    return element.attributes.get("name", "")


def _alignment(document: Document, element: Element) -> Alignment:
    pieces: list[NDArray] = []
    for part in (part for geometry in element.all("CoordGeom") for part in geometry.children):
        if part.tag == "Feature":
            continue
        piece = _piece(document, part)
        gap = abs(piece[0] - pieces[-1][-1]) * document.unit if pieces else 0.0
        if gap > MAX_MISCLOSURE:
            raise document.error(part, f"starts {gap:.1f} m from the end of the element before")
        pieces.append(piece[1:] if pieces else piece)
    if not pieces:
        raise document.error(element, f"'{_name(element)}' has no horizontal geometry")
    points = np.concatenate(pieces)
    start = _attribute(document, element, "staStart", "0")
    length = float(np.abs(np.diff(points)).sum())
    return Alignment(
        _name(element),
        np.column_stack([points.real, points.imag]),
        start * document.unit,
        _equations(document, element, start, length),
        tuple(sorted({child.tag for child in element.children} - {"CoordGeom", "StaEquation"})),
    )


def _equations(
    document: Document, alignment: Element, start: float, length: float
) -> tuple[tuple[float, float], ...]:
    """staInternal runs on from staStart as if there were no equations; staBack does not."""
    found, distance, chainage = [], 0.0, start
    for equation in alignment.all("StaEquation"):
        if equation.attributes.get("staIncrement", "").lower() == "decreasing":
            raise document.error(equation, "stations that decrease along the road cannot be read")
        if "staInternal" in equation.attributes:
            distance = _attribute(document, equation, "staInternal") - start
        else:
            distance += _attribute(document, equation, "staBack") - chainage
        chainage = _attribute(document, equation, "staAhead")
        if not -MAX_MISCLOSURE <= distance * document.unit <= length * document.unit + 1:
            raise document.error(equation, "lies beyond the ends of its alignment")
        found.append((min(max(distance / (length or 1), 0.0), 1.0), chainage * document.unit))
    return tuple(sorted(found))


def _piece(document: Document, part: Element) -> NDArray:
    """Points as complex numbers, east + i north."""
    if part.tag not in ("Line", "IrregularLine", "Curve", "Spiral"):
        raise document.error(part, "only lines, arcs and spirals can be read")
    start, end = _point(document, part, "Start"), _point(document, part, "End")
    if part.tag in ("Line", "IrregularLine"):
        return np.array([start, *_listed_points(document, part), end])
    rotation = part.attributes.get("rot", "").strip().lower()
    if not rotation and part.all("PI"):
        corner = _point(document, part, "PI")
        rotation = "ccw" if ((corner - start).conjugate() * (end - corner)).imag > 0 else "cw"
    if rotation not in ("cw", "ccw"):
        raise document.error(part, "rot should be cw or ccw")
    turn = 1 if rotation == "ccw" else -1
    points = (_arc if part.tag == "Curve" else _spiral)(document, part, start, end, turn)
    # Spirals other than clothoids differ by centimetres: spread that, so that the end is met.
    misclosure = end - points[-1]
    if not abs(misclosure) * document.unit <= MAX_MISCLOSURE:
        raise document.error(part, "its radius and length do not lead to its end point")
    return np.asarray(points + misclosure * np.linspace(0, 1, len(points)))


def _arc(document: Document, part: Element, start: complex, end: complex, turn: int) -> NDArray:
    centre = _centre(document, part, start, end, turn)
    sweep = float(turn * (np.angle(end - centre) - np.angle(start - centre))) % math.tau
    fractions = _fractions(document, part, abs(start - centre) * sweep)
    return centre + (start - centre) * np.exp(1j * turn * sweep * fractions)


def _centre(document: Document, part: Element, start: complex, end: complex, turn: int) -> complex:
    """As given, or from the point where the tangents meet, or from the radius."""
    if part.all("Center") or start == end:
        return _point(document, part, "Center")
    chord = end - start
    radius = abs(_attribute(document, part, "radius", "0"))
    if part.all("PI"):
        tangent = _point(document, part, "PI") - start
        half_sweep = float(turn * np.angle(chord * tangent.conjugate())) % math.pi
    elif radius * document.unit >= abs(chord) * document.unit / 2 - 0.01 and radius:
        half_sweep = math.asin(min(abs(chord) / 2 / radius, 1.0))
        if _attribute(document, part, "length", "0") > math.pi * radius:
            half_sweep = math.pi - half_sweep
    else:
        raise document.error(part, "has no Center, no PI and no radius that joins its ends")
    if math.sin(half_sweep) < 1e-9:
        raise document.error(part, "its PI lies in line with its ends")
    centre = start + chord / 2 * (1 + 1j * turn / math.tan(half_sweep))
    if radius and abs(abs(centre - start) / radius - 1) > 0.02:
        raise document.error(part, "its PI and its radius give different curves")
    return centre


def _spiral(document: Document, part: Element, start: complex, end: complex, turn: int) -> NDArray:
    length = _attribute(document, part, "length")
    radii = (abs(_attribute(document, part, key, "INF")) for key in ("radiusStart", "radiusEnd"))
    first, last = (1 / radius if radius else 0.0 for radius in radii)
    fractions = _fractions(document, part, length)
    middles = (fractions[:-1] + fractions[1:]) / 2
    headings = turn * length * middles * (first + (last - first) * middles / 2)
    shape = np.concatenate([[0], np.cumsum(np.exp(1j * headings))]) * length / len(middles)
    return np.asarray(start + shape * np.exp(1j * (np.angle(end - start) - np.angle(shape[-1]))))


def _fractions(document: Document, part: Element, length: float) -> Floats:
    metres = length * document.unit
    if not 0 <= metres <= MAX_CURVE_LENGTH:
        raise document.error(part, f"is {metres:g} m long")
    return np.linspace(0, 1, max(8, math.ceil(metres / STEP)) + 1)


def _point(document: Document, part: Element, tag: str) -> complex:
    found = part.all(tag)
    if found and not found[0].text.strip():
        reference = found[0].attributes.get("pntRef", "")
        found = document.named_points.get(reference, [])
        if len({tuple(document.numbers(each, 2)[:2]) for each in found}) > 1:
            raise document.error(part, f"several points are named '{reference}'")
    if not found:
        raise document.error(part, f"has no {tag} point")
    north, east = document.numbers(found[0], 2)[:2]
    return complex(east, north)


def _listed_points(document: Document, part: Element) -> list[complex]:
    return [
        complex(east, north)
        for tag, size in (("PntList2D", 2), ("PntList3D", 3))
        for element in part.all(tag)
        for values in [document.numbers(element, size)]
        for north, east in zip(values[::size], values[1::size], strict=False)
    ]


def _attribute(document: Document, part: Element, key: str, default: str = "") -> float:
    return float(document.numbers(part, 1, part.attributes.get(key, default))[0])

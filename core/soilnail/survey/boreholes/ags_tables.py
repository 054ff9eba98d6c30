"""The AGS groups that describe the ground, as tables with the columns of any other log."""

from collections.abc import Mapping
from dataclasses import replace

from soilnail.model.errors import InputError
from soilnail.survey.boreholes.ags import Group, read_groups
from soilnail.survey.boreholes.columns import LOG_COLUMNS
from soilnail.survey.tables import cells
from soilnail.survey.tables.table import Header, Row, Table

GRIDS = {"OSGB": "EPSG:27700", "OSI": "EPSG:29903", "ITM": "EPSG:2157"}
_SPECIMEN = "SPEC_DPTH SAMP_TOP"

# For each group, the headings that may hold each column, best first.
_COLLAR = {"x": "NATE LOCX", "y": "NATN LOCY", "ground_level": "GL LOCZ", "inclination": "INCL"}
_COLUMNS: dict[str, Mapping[str, str]] = {
    "LOCA": {**_COLLAR, "crs": "GREF"},
    "HOLE": _COLLAR,
    "HORN": {"inclination": "INCL"},
    "GEOL": {"top": "TOP", "base": "BASE", "description": "DESC"},
    "WETH": {"top": "TOP", "base": "BASE"},
    "ISPT": {"depth": "TOP", "spt": "NVAL"},
    "IVAN": {"depth": "DPTH", "undrained_strength": "IVAN"},
    "TREG": {"depth": _SPECIMEN, "cohesion": "COH", "friction_angle": "PHI"},
    "TRIG": {"depth": _SPECIMEN, "cohesion": "COH", "friction_angle": "PHI"}
    | {"undrained_strength": "CU"},
    "SHBG": {"depth": _SPECIMEN, "cohesion": "PCOH", "friction_angle": "PHI"},
    "TRIT": {"depth": _SPECIMEN, "undrained_strength": "CU", "unit_weight": "BDEN"},
    **{name: {"depth": _SPECIMEN, "unit_weight": "BDEN"} for name in ("TRET", "TRIX", "LDEN")},
    "CLSS": {"depth": _SPECIMEN, "unit_weight": "BDEN"},
    "WSTG": {"water_depth": "DPTH"},
    "WSTD": {"water_depth": "POST"},
    "WSTK": {"water_depth": "POST DEP"},
    "POBS": {"water_depth": "DEP"},
    "MONR": {"water_depth": "WDEP"},
    "MOND": {"water_depth": "RDNG"},
}
_UNITS = {column.name: column.units for column in LOG_COLUMNS}


def ags_tables(text: str, file: object, code_field: str | None) -> list[Table]:
    groups = read_groups(text, file, _COLUMNS)
    if not any(group.name in ("LOCA", "HOLE", "GEOL") and group.rows for group in groups):
        raise InputError(file, "", "has no holes (LOCA or HOLE)", "Give the whole AGS file.")
    codes = _code_headings(groups, file, code_field)
    logs = codes[0][:4]
    return [
        _table(group, str(file), codes)
        for group in sorted(groups, key=lambda group: group.name not in ("LOCA", "HOLE"))
        if group.rows and (group.name == logs or group.name not in ("GEOL", "WETH"))
    ]


def _code_headings(groups: list[Group], file: object, chosen: str | None) -> list[str]:
    """The geology code leads where it is on nearly every row and tells three units apart."""
    if chosen and chosen.upper().startswith(("GEOL_", "WETH_")):
        if not any(chosen.upper() in group.headings for group in groups):
            raise InputError(file, "", f"has no heading {chosen}", "Correct code_field.")
        return [chosen.upper()]
    geology = [
        values[group.headings.index("GEOL_GEOL")].strip() if "GEOL_GEOL" in group.headings else ""
        for group in groups
        if group.name == "GEOL"
        for _, values in group.rows
    ]
    leads = geology.count("") <= len(geology) / 20 and len(set(geology) - {""}) >= 3
    return [*(["GEOL_GEOL", "GEOL_LEG"] if leads else ["GEOL_LEG", "GEOL_GEOL"]), "GEOL_GEO2"]


def _table(group: Group, file: str, codes: list[str]) -> Table:
    """Each column takes the first of its headings that has a value in that row."""
    choices = {
        name: [word if "_" in word else f"{group.name}_{word}" for word in words.split()]
        for name, words in {"hole_id": "LOCA_ID HOLE_ID", **_COLUMNS[group.name]}.items()
    }
    if group.name in ("GEOL", "WETH"):
        choices |= {"soil": codes, **{f"code_{n}": [code] for n, code in enumerate(codes)}}
    found = {
        name: indices
        for name, headings in choices.items()
        if (indices := [group.headings.index(h) for h in headings if h in group.headings])
    }
    if "hole_id" not in found:
        raise InputError(file, f"group {group.name}", "has no LOCA_ID or HOLE_ID", "Add it.")
    header = Header(
        file,
        "",
        [group.headings[indices[0]] for indices in found.values()],
        {name: position for position, name in enumerate(found)},
        {name: _factor(group, file, name, at[0]) for name, at in found.items() if _UNITS.get(name)},
        ".",
        row_word=f"{group.name} line",
    )
    rows = [
        (
            line,
            [next(filter(None, (cells.clean(values[i]) for i in at)), "") for at in found.values()],
        )
        for line, values in group.rows
        if _is_wanted(group, values)
    ]
    if cells.decimal_mark(cell for _, row in rows for cell in row) == ",":
        header = replace(header, decimal_mark=",")
    return Table(header, tuple(Row(header, *row) for row in rows))


def _is_wanted(group: Group, values: list[str]) -> bool:
    """Monitoring holds every kind of reading; only depths to water are wanted."""
    if group.name != "MOND":
        return True
    return dict(zip(group.headings, values, strict=True)).get("MOND_TYPE", "").upper() == "WDEP"


def _factor(group: Group, file: str, name: str, index: int) -> float:
    stated = "".join(group.units[index : index + 1])
    unit = cells.key(stated) or ("mgm3" if name == "unit_weight" else "")
    factor = cells.unit_factor(unit, _UNITS[name]) if unit else 1.0
    if factor is None:
        cause = f"'{stated}' is not a known unit of {name.replace('_', ' ')}"
        raise InputError(file, f"heading {group.headings[index]}", cause, "Correct the unit.")
    return factor

"""Turns what an AGS row means in its group into the plain values of any other log."""

import re
from collections import Counter
from collections.abc import Callable, Mapping

from soilnail.model.errors import InputError
from soilnail.survey.boreholes.ags_dictionary import DATUMS, GRIDS
from soilnail.survey.tables.cells import key, to_number, words
from soilnail.survey.tables.units import LENGTH, unit_of

Values = dict[str, str]  # by column
_EFFECTIVE_STRESS = re.compile(r"C[IA]?[DU]", re.I)
_MAY_BE_WATER = re.compile(r"^(W(?!TEMP)|GW|PRES|PWP|PORE|PIEZ|HEAD|SWL|DIP|LEV|DEP)")

# Why a row's value was passed over. Each is counted, and said once for its group.
ZERO_WHILE_DRILLING = "a water depth of 0 while drilling, which is flush or a blank"
UNTYPED_TEST = "a c and φ whose test type does not show effective stress"


class RowMeanings:
    def __init__(self, group: str, factors: Mapping[str, float], mark: str) -> None:
        self._factors, self._mark = factors, mark
        self.passed_over: Counter[str] = Counter()
        self.unread_water: Counter[str] = Counter()  # by type of reading
        rules: dict[str, Callable[[Values], None]] = {
            **dict.fromkeys(("LOCA", "HOLE"), self._collar),
            **dict.fromkeys(("ISPT", "PTIM"), self._while_drilling),
            **dict.fromkeys(("WSTK", "WSTD"), self._strike),
            **dict.fromkeys(("POBS", "MONR"), self._piezometer),
            "MOND": self._monitoring,
            "TRIG": self._triaxial,
        }
        self.settle = rules.get(group, lambda _: None)  # changes the values; raises ValueError

    def _collar(self, values: Values) -> None:
        """The national grid comes first, then latitude and longitude, then a local grid."""

        def given(*names: str) -> bool:
            texts = [values.get(name, "") for name in names]
            return all(texts) and any(re.search("[1-9]", text) for text in texts)

        if given("x", "y"):
            stated, grid = values.get("crs", ""), values.get("grid", "").upper()
            grid = GRIDS.get(grid, grid if grid.startswith("EPSG:") else "")
            if stated and grid and not grid.endswith(f":{stated.rpartition(':')[2]}"):
                cause = f"LOCA_NSRI is {stated}, but LOCA_GREF stands for {grid}"
                raise InputError("", "", cause, 'Set one to "ignore" under [tables] in the study.')
            values |= {"crs": stated or grid, "longitude": "", "latitude": "", "datum": ""}
            values |= {"local_x": "", "local_y": ""}
        elif given("longitude", "latitude"):
            on_wgs84 = key(values.get("datum", "")) in ("", "wgs84", "wgs1984")
            crs = values.get("degrees_crs") or ("4326" if on_wgs84 else values["datum"])
            values |= {"x": "", "y": "", "crs": DATUMS.get(key(crs), crs), "grid": ""}
            values |= {"local_x": "", "local_y": ""}
        else:
            local = {axis: values.get(f"local_{axis}", "") for axis in "xy"}
            values |= local | {"crs": values.get("local_crs", ""), "grid": ""}

    def _while_drilling(self, values: Values) -> None:
        if self._number(values, "water_depth") == 0:
            values["water_depth"] = ""
            if self._number(values, "depth") and "dry" not in values.get("remarks", "").casefold():
                self.passed_over[ZERO_WHILE_DRILLING] += 1

    def _strike(self, values: Values) -> None:
        """Water cannot rise to 0 in a hole that never struck any."""
        if values.get("water_depth#2") == "" and self._number(values, "water_depth") == 0:
            values["water_depth"] = "dry"

    def _piezometer(self, values: Values) -> None:
        if not values.get("water_depth") and values.get("head"):
            head = self._number(values, "head")
            self._from_head(values, values["head"], head and head * self._factors.get("head", 1.0))

    def _monitoring(self, values: Values) -> None:
        """It holds every kind of reading, each with its own unit."""
        kind, text = values.get("reading_type", "").upper(), values.get("water_depth", "")
        if kind not in ("WDEP", "WHD"):
            counts = self.unread_water if _MAY_BE_WATER.match(kind) else self.passed_over
            counts[f"readings of type {kind or 'blank'}"] += bool(text)
            values.clear()
            return
        reading, stated = self._number(values, "water_depth"), values.get("reading_unit", "")
        unit = unit_of([re.sub("(bgl|bgs|h2o|h20)$", "", "".join(words(stated)))])
        if reading is not None and stated and unit not in LENGTH:
            raise ValueError(f"a water reading is in '{stated}', which is no length")
        metres = reading and reading * LENGTH.get(unit, self._factors.get("water_depth", 1.0))
        if kind == "WHD":
            self._from_head(values, text, metres)
        elif metres is not None:
            self._set_water(values, metres)

    def _from_head(self, values: Values, text: str, head: float | None) -> None:
        tip = self._number(values, "depth")
        if head is None or head <= 0:
            values["water_depth"] = text if head is None else "dry"
        elif tip is None:
            raise ValueError(f"a head of water of {text} is given without the depth of its tip")
        else:
            self._set_water(values, tip * self._factors.get("depth", 1.0) - head)

    def _set_water(self, values: Values, depth: float) -> None:
        values["water_depth"] = f"{depth / self._factors.get('water_depth', 1.0):.7f}"

    def _triaxial(self, values: Values) -> None:
        """AGS3 keeps tests of both kinds here, and AGS4 only those in total stress."""
        if not values.get("test_type") and values.get("friction_angle"):
            self.passed_over[UNTYPED_TEST] += 1
            values |= {"cohesion": "", "friction_angle": ""}
        elif not _EFFECTIVE_STRESS.match(values.get("test_type", "")):
            values["test_type"] = "total"

    def _number(self, values: Values, column: str) -> float | None:
        try:
            return to_number(values.get(column, ""), self._mark)
        except ValueError:
            return None

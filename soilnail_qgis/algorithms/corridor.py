"""The two algorithms that start from a road: extract its sections, or assess it in full."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsProcessingParameterEnum,
    QgsProcessingParameterField,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
)

from ..engine.commands import Json, write_json
from ..errors import PluginError
from ..units import SYSTEMS
from ..words import BACK_ANALYSIS, HILLSIDES, REMEDY_CHOICES, STANDARDS
from .base import TABLES, ResultAlgorithm, SourceType, file_parameter, source_parameter
from .inputs import Inputs, Parameters

SLOPE_LAYERS = {
    "STRUCTURES": ("Walls and buildings", "Lines and polygons. Their faces are not analysed."),
    "PAST_FAILURES": ("Past failures", "They mark their slopes, and count in the ranking."),
    "EXISTING_WORKS": ("Existing walls or nails", "They mark their slopes."),
}
Z_UNITS = {"m": "Metres", "ft": "Feet", "us-ft": "US survey feet"}
LINES, POLYGONS = SourceType.TypeVectorLine, SourceType.TypeVectorPolygon


def _field(name: str, label: str, layer: str) -> QgsProcessingParameterField:
    return QgsProcessingParameterField(name, label, parentLayerParameterName=layer, optional=True)


def _number(name: str, label: str, least: float) -> QgsProcessingParameterNumber:
    kind = QgsProcessingParameterNumber.Type.Double
    number = QgsProcessingParameterNumber(name, label, kind, optional=True, minValue=least)
    number.setMetadata({"widget_wrapper": {"decimals": 2}})
    return number


def _choice(name: str, label: str, options: dict[str, str]) -> QgsProcessingParameterEnum:
    return QgsProcessingParameterEnum(name, label, list(options.values()), optional=True)


def _one(files: list[Path]) -> str | None:
    if len(files) > 1:
        raise PluginError(f"One file is needed in place of {', '.join(map(str, files))}.")
    return str(files[0]) if files else None


def _all(files: list[Path]) -> list[str] | None:
    return [str(file) for file in files] or None


def _given(**settings: object) -> Json:
    return {key: value for key, value in settings.items() if value is not None}


class ExtractSections(ResultAlgorithm):
    ID = "extract_sections"
    TITLE = "Extract sections"
    HELP = (
        "Finds the cuts and fills along a road, with their toe, crest, height and angle, "
        "and analyses nothing. Use it to check the sections before a full assessment.\n"
        "Give a road and either a DEM or contours, or a study that names them."
    )
    COMMAND = "extract"
    LAYERS: tuple[str, ...] = ("slopes", "sections")

    def initAlgorithm(self, configuration: object = None) -> None:
        self.add_survey()
        self.add_result("Sections")

    def add_survey(self) -> None:
        self.add(
            source_parameter("ROAD", "Road centreline", LINES), "A line layer, or a LandXML file."
        )
        self.add(
            QgsProcessingParameterRasterLayer("DEM", "DEM", optional=True),
            "A raster layer, a folder of tiles, points (XYZ, LAS, LAZ) or a LandXML surface.",
        )
        self.add(source_parameter("CONTOURS", "Contours, in place of a DEM", LINES))
        self.add(
            file_parameter("STUDY", "Study", "Soilnail study (*.toml)"),
            "It holds every setting. Whatever you give here takes precedence.",
        )
        self.add(
            _choice("UNITS", "Units", SYSTEMS),
            "Of the spacing, the map and the deliverables. Default: the study's, or SI.",
        )
        self.add(
            _number("SPACING", "Section spacing (m, or ft in US units)", 0.5),
            "Default: the study's, or 20 m.",
        )
        for parameter, help_text in (
            (_field("ROUTE_FIELD", "Route name field", "ROAD"), "For a layer of several roads."),
            (_field("ELEVATION_FIELD", "Contour level field", "CONTOURS"), "Default: by its name."),
            (
                QgsProcessingParameterRasterLayer("PROPOSED", "Design surface", optional=True),
                "Of a proposed road: a raster layer or a LandXML surface.",
            ),
            *(
                (
                    _number(f"WIDEN_{side.upper()}", f"Widen on the {side} (m, or ft)", 0),
                    "Beyond the carriageway, in place of a design surface.",
                )
                for side in ("left", "right")
            ),
            (_number("CUT_ANGLE", "Angle of its cuts (°)", 10), "Default: what costs least."),
            (_choice("Z_UNIT", "Unit of heights", Z_UNITS), "Where the terrain names none."),
            (
                source_parameter("SECTION_LINES", "Your own section lines", LINES),
                "Added to the stations.",
            ),
            *(
                (source_parameter(name, label, SourceType.TypeVectorAnyGeometry), help_text)
                for name, (label, help_text) in SLOPE_LAYERS.items()
            ),
        ):
            self.add(parameter, help_text, advanced=True)

    def changes(self, inputs: Inputs) -> Json:
        """What the parameters change in the study. None removes one of its keys."""
        road = _given(route_field=inputs.text("ROUTE_FIELD"))
        if file := _one(inputs.vector("ROAD")):
            road |= _in_place_of_the_studys("file", file, "layer")
        if file := _one(inputs.vector("SECTION_LINES")):
            road |= _in_place_of_the_studys("section_lines", file, "section_lines_layer")
        terrain = _given(
            elevation_field=inputs.text("ELEVATION_FIELD"),
            z_unit=inputs.choice("Z_UNIT", tuple(Z_UNITS)),
            transformations=inputs.transformations(),
        )
        if inputs.given("DEM") and inputs.given("CONTOURS"):
            raise PluginError("Both a DEM and contours are given. Clear one of them.")
        if dem := _all(inputs.raster("DEM", near="ROAD")):
            terrain |= {"dem": dem, "contours": None}
        if file := _one(inputs.vector("CONTOURS")):
            terrain |= _in_place_of_the_studys("contours", file, "layer") | {"dem": None}
        slopes: Json = {}
        for name in SLOPE_LAYERS:
            if file := _one(inputs.vector(name)):
                slopes |= _in_place_of_the_studys(name.lower(), file, f"{name.lower()}_layer")
        proposed = _given(cut_angle=inputs.number("CUT_ANGLE"))
        if surface := _all(inputs.raster("PROPOSED", near="ROAD")):
            if inputs.number("WIDEN_LEFT") or inputs.number("WIDEN_RIGHT"):
                raise PluginError("Both a design surface and a widening are given. Clear one.")
            proposed |= {"surface": surface} | dict.fromkeys(
                ("widen_left", "widen_right", "ranges")
            )
        changes = {"road": road, "terrain": terrain, "slopes": slopes}
        return changes | _given(proposed=proposed or None)

    def work(self, inputs: Inputs) -> Parameters:
        study = inputs.file("STUDY")
        if not study and not (inputs.given("ROAD") and any(map(inputs.given, ("DEM", "CONTOURS")))):
            raise PluginError("Give a road and a DEM or contours, or a study that names them.")
        changes = write_json(inputs.scratch / "parameters.json", self.changes(inputs))
        # As flags, for a flag is read in the user's units, and JSON in SI.
        typed = _given(
            units=inputs.choice("UNITS", tuple(SYSTEMS)),
            spacing=inputs.number("SPACING"),
            **{
                f"widen-{side}": inputs.number(f"WIDEN_{side.upper()}")
                for side in ("left", "right")
            },
        )
        flags = [f"--{flag}={value}" for flag, value in typed.items()]
        return self.write_result(
            inputs, [self.COMMAND, *filter(None, [study]), *flags, "--with", changes]
        )


def _in_place_of_the_studys(key: str, file: str, layer_key: str) -> Json:
    """A layer from QGIS comes alone in its file. One of a LandXML file is named in the study."""
    return {key: file} if file.lower().endswith("xml") else {key: file, layer_key: None}


class AssessCorridor(ExtractSections):
    ID = "assess_corridor"
    TITLE = "Assess a corridor"
    HELP = (
        "Finds the slopes along a road, analyses them, designs nails and a facing wherever the "
        "target factor of safety is missed, and prices the work.\n"
        "A road and a DEM are enough for a first screening. The soil is then a default, "
        "and the map shows it as assumed. Add boreholes and a soils table for a better answer.\n"
        "Any layer will do: a scratch layer, a selection, a filter or a database table. "
        "Running again onto the same result reuses the sections that have not changed, and keeps "
        "its inspections.\n"
        "This is screening. It does not replace a ground investigation or an engineer's check."
    )
    COMMAND = "run"
    LAYERS = ResultAlgorithm.LAYERS

    def initAlgorithm(self, configuration: object = None) -> None:
        self.add_survey()
        self.add(
            source_parameter("BOREHOLES", "Boreholes", SourceType.TypeVector),
            "Points with one row for each interval, collars, or an AGS, CSV or XLSX file.",
        )
        self.add(file_parameter("SOILS", "Soils table", TABLES), "One row for each stratum code.")
        self.add(
            _number("TARGET_FOS", "Target factor of safety", 1),
            "Default: the study's, or 1.4; 1.5 in GEC 7.",
        )
        more = QgsProcessingParameterMultipleLayers(
            "BOREHOLE_FILES", "More borehole files", SourceType.TypeFile, optional=True
        )
        for parameter, help_text in (
            (
                source_parameter("INTERVALS", "Borehole intervals", SourceType.TypeVector),
                "For collars.",
            ),
            (more, "AGS, CSV or XLSX."),
            (source_parameter("GEOLOGY", "Geology", POLYGONS), "Used where no borehole is near."),
            (source_parameter("BOUNDARY", "Land boundary", POLYGONS), "Nails stay inside it."),
            (source_parameter("NO_DRILL", "No-drill areas", POLYGONS), "Nails stay out of them."),
            (
                _choice("STANDARD", "Design method", STANDARDS),
                "Default: the study's, or Hong Kong.",
            ),
            (
                _choice("REMEDY", "Remedy to adopt", REMEDY_CHOICES),
                "All are compared, whichever is adopted. Default: the study's, or nails.",
            ),
            (
                _number("TRIGGER_FOS", "Trigger factor of safety", 1),
                "A slope between this and the target is monitored, not designed.",
            ),
            (
                _choice("HILLSIDES", "Hillsides under the target", HILLSIDES),
                "Default: investigate.",
            ),
            (
                _choice("BACK_ANALYSIS", "Take standing as evidence of strength", BACK_ANALYSIS),
                "Default: on assumed ground.",
            ),
            (_number("KH", "Earthquake to design for, kh", 0), "Default: the study's, or none."),
            (_number("BUDGET", "Budget", 0), "Marks the sites that remove the most risk for it."),
            (file_parameter("RATES", "Rate book", TABLES), "Default: Sri Lanka, 2021."),
        ):
            self.add(parameter, help_text, advanced=True)
        self.add_result("Result")

    def changes(self, inputs: Inputs) -> Json:
        holes = inputs.vector("BOREHOLES") + inputs.vector("INTERVALS")
        soils, rates = inputs.file("SOILS"), inputs.file("RATES")
        return super().changes(inputs) | _given(
            ground=_given(
                boreholes=_all(holes + inputs.files("BOREHOLE_FILES")),
                soils=soils and str(soils),
                geology=_one(inputs.vector("GEOLOGY")),
            ),
            land=_given(
                boundary=_one(inputs.vector("BOUNDARY")), no_drill=_all(inputs.vector("NO_DRILL"))
            ),
            design=_given(
                target_fos=inputs.number("TARGET_FOS"),
                remedy=inputs.choice("REMEDY", tuple(REMEDY_CHOICES)),
                kh=inputs.number("KH"),
                trigger_fos=inputs.number("TRIGGER_FOS"),
                hillsides=inputs.choice("HILLSIDES", tuple(HILLSIDES)),
                back_analysis=inputs.choice("BACK_ANALYSIS", tuple(BACK_ANALYSIS)),
                standard=inputs.choice("STANDARD", tuple(STANDARDS)),
            ),
            risk=_given(budget=inputs.number("BUDGET")),
            rates=rates and str(rates),
        )

"""The algorithms that start from a finished result."""

from qgis.core import QgsProcessingParameterFileDestination, QgsProcessingParameterString

from ..engine import commands
from ..errors import PluginError
from .base import GEOPACKAGE, TABLES, EngineAlgorithm, ResultAlgorithm, file_parameter
from .inputs import Inputs, Parameters

EXPORTS = {
    "OUTPUT": ("Report", "HTML files (*.html)"),
    "BILL": ("Bill and nail schedule", "Excel workbook (*.xlsx)"),
    "DRAWINGS": ("Drawings", "DXF drawing (*.dxf)"),
    "SETTING_OUT": ("Set-out coordinates", "CSV table (*.csv)"),
}
SECTION_EXPORTS = {
    "SHEET": ("Calculation sheet", "HTML files (*.html)"),
    "BOUNDARIES": ("Boundaries", "DXF drawing (*.dxf)"),
    "TABLES": ("Soils and nails", "CSV table (*.csv)"),
}


class Reprice(ResultAlgorithm):
    ID = "reprice"
    TITLE = "Reprice a result"
    HELP = (
        "Prices the same designs with another rate book. No stability search is repeated, so it is "
        "quick. To let the new rates change the layouts, assess the corridor again.\n"
        "The output may be the input file."
    )

    def initAlgorithm(self, configuration: object = None) -> None:
        self.add(file_parameter("RESULT", "Result", GEOPACKAGE, optional=False))
        self.add(
            file_parameter("RATES", "Rate book", TABLES, optional=False),
            "The Rates button of the Soilnail panel writes one to edit.",
        )
        self.add_result("Repriced result")

    def work(self, inputs: Inputs) -> Parameters:
        arguments = ["reprice", inputs.file("RESULT"), "--rates", inputs.file("RATES")]
        return self.write_result(inputs, arguments)


class WriteReport(EngineAlgorithm):
    ID = "report"
    TITLE = "Write the report, bill and drawings"
    HELP = (
        "Writes any of four deliverables from a result: one self-contained HTML report, with the "
        "drawings, nail schedule and calculation sheets of each site; the bill and the schedule as "
        "XLSX; the plan, elevations, sections and details as DXF; and every nail's coordinates."
    )

    def initAlgorithm(self, configuration: object = None) -> None:
        self.add(file_parameter("RESULT", "Result", GEOPACKAGE, optional=False))
        self.add(
            QgsProcessingParameterString(
                "DEFORM", "Sections to check by finite elements", optional=True
            ),
            "Their ids, with commas between. Each takes up to a minute.",
            advanced=True,
        )
        for name, (label, types) in EXPORTS.items():
            self.add(
                QgsProcessingParameterFileDestination(
                    name, label, types, optional=True, createByDefault=name == "OUTPUT"
                )
            )

    def work(self, inputs: Inputs) -> Parameters:
        wanted = {name: path for name in EXPORTS if (path := inputs.destination(name))}
        if not wanted:
            raise PluginError("Give a file for the report, the bill, the drawings or the set-out.")
        feedback = inputs.feedback
        sections = [
            name.strip() for name in (inputs.text("DEFORM") or "").split(",") if name.strip()
        ]
        for done, (name, path) in enumerate(wanted.items()):
            deform = ["--deform", *sections] if sections and name == "OUTPUT" else []
            feedback.setProgress(100 * done / len(wanted))
            feedback.setProgressText(f"Writing {path.name}")
            commands.run(
                ["report", inputs.file("RESULT"), "-o", path, *deform], feedback.isCanceled
            )
        return {name: str(path) for name, path in wanted.items()}


class ExportSection(EngineAlgorithm):
    ID = "export_section"
    TITLE = "Export a section"
    HELP = (
        "Writes one section of a result for a checker: its calculation sheet, with the slices and "
        "the working of each check; and its boundaries as DXF, with its soils and nails as a "
        "table, to build it again in another slope program."
    )

    def initAlgorithm(self, configuration: object = None) -> None:
        self.add(file_parameter("RESULT", "Result", GEOPACKAGE, optional=False))
        self.add(
            QgsProcessingParameterString("SECTION", "Section"),
            "Its id in the sections layer, such as 1+250-R1.",
        )
        for name, (label, types) in SECTION_EXPORTS.items():
            self.add(
                QgsProcessingParameterFileDestination(
                    name, label, types, optional=True, createByDefault=name == "SHEET"
                )
            )

    def work(self, inputs: Inputs) -> Parameters:
        wanted = {name: path for name in SECTION_EXPORTS if (path := inputs.destination(name))}
        if not wanted:
            raise PluginError("Give a file for the sheet, the boundaries or the table.")
        section = inputs.file("RESULT"), (inputs.text("SECTION") or "").strip()
        for path in wanted.values():
            commands.run(["section", "-o", path, "--", *section], inputs.feedback.isCanceled)
        return {name: str(path) for name, path in wanted.items()}

"""Borehole files in; a point layer, its intervals and a draft of the soils table out."""

import json

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingOutputNumber,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterString,
)

from ..engine import commands
from ..errors import PluginError
from .base import GEOPACKAGE, EngineAlgorithm, SourceType, file_parameter, source_parameter
from .inputs import Inputs, Parameters

DEPTH_UNITS = {"m": "Metres", "ft": "Feet"}
LAYERS = {"boreholes": "Boreholes", "intervals": "Borehole intervals"}


class ImportBoreholes(EngineAlgorithm):
    ID = "import_boreholes"
    TITLE = "Import boreholes"
    HELP = (
        "Reads AGS4, AGS3, CSV or XLSX boreholes into a point layer, with its intervals and tests, "
        "and reports by name and row whatever it could not use.\n"
        "It can also draft the soils table: one row for each stratum code, with the laboratory "
        "strengths and SPT values found for it. Check every row before you use it."
    )

    def initAlgorithm(self, configuration: object = None) -> None:
        files = SourceType.TypeFile
        self.add(QgsProcessingParameterMultipleLayers("FILES", "Files", files, optional=True))
        for name, label in (("POINTS", "Or a layer of boreholes"), ("TABLE", "Its intervals")):
            self.add(source_parameter(name, label, SourceType.TypeVector))
        self.add(QgsProcessingParameterCrs("CRS", "CRS, if the files name none", optional=True))
        units = list(DEPTH_UNITS.values())
        for parameter in (
            QgsProcessingParameterString("CODE_FIELD", "Stratum code column", optional=True),
            QgsProcessingParameterEnum("DEPTH_UNIT", "Unit of depths", units, optional=True),
            file_parameter("STUDY", "Study, for its columns and units", "Soilnail study (*.toml)"),
            QgsProcessingParameterBoolean(
                "REPLACE_SOILS", "Replace an existing soils table", False
            ),
        ):
            self.add(parameter, advanced=True)
        self.add(QgsProcessingParameterBoolean("LOAD", "Add the layers to the project", True))
        self.add(QgsProcessingParameterFileDestination("OUTPUT", "Boreholes", GEOPACKAGE))
        self.add(
            QgsProcessingParameterFileDestination(
                "SOILS", "Draft soils table", "CSV (*.csv)", optional=True, createByDefault=False
            )
        )
        for name, title in LAYERS.items():
            self.addOutput(QgsProcessingOutputVectorLayer(name.upper(), title))
        self.addOutput(QgsProcessingOutputNumber("HOLE_COUNT", "Number of holes"))

    def work(self, inputs: Inputs) -> Parameters:
        files = inputs.files("FILES") + inputs.vector("POINTS") + inputs.vector("TABLE")
        if not files:
            raise PluginError("Give borehole files, or a layer of boreholes.")
        output, soils = inputs.destination("OUTPUT"), inputs.destination("SOILS")
        options = {
            "--study": inputs.file("STUDY"),
            "--layer": output,
            "--draft-soils": soils,
            "--crs": inputs.crs("CRS"),
            "--code-field": inputs.text("CODE_FIELD"),
            "--depth-unit": inputs.choice("DEPTH_UNIT", tuple(DEPTH_UNITS)),
        }
        arguments = ["boreholes", *files, "--json"]
        arguments += [f"{option}={value}" for option, value in options.items() if value]
        arguments += ["--force"] if inputs.flag("REPLACE_SOILS") else []
        found = json.loads(commands.run(arguments, inputs.feedback.isCanceled))
        inputs.feedback.pushInfo(found["text"])
        for warning in found["warnings"]:
            inputs.feedback.pushWarning(warning)

        outputs: Parameters = {"OUTPUT": str(output), "HOLE_COUNT": len(found["holes"])}
        for name, title in LAYERS.items():
            source = outputs[name.upper()] = f"{output}|layername={name}"
            if inputs.flag("LOAD") and (project := inputs.context.project()):
                details = QgsProcessingContext.LayerDetails(title, project, name.upper())
                details.forceName = True
                inputs.context.addLayerToLoadOnCompletion(source, details)
        return outputs | ({"SOILS": str(soils)} if soils else {})

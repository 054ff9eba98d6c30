"""What the algorithms share: running the engine, and showing a result that they write."""

import json
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
)
from qgis.PyQt.QtGui import QIcon

from .. import paths
from ..engine import commands
from ..engine.commands import Json
from ..errors import PluginError
from ..results import layers
from ..results.result_file import ResultFile
from .inputs import Inputs, Parameters, engine_files

SourceType = QgsProcessing.SourceType

GEOPACKAGE = "GeoPackage (*.gpkg)"
TABLES = "Tables (*.csv *.xlsx);;All files (*.*)"


def file_parameter(name: str, label: str, types: str, optional: bool = True) -> Any:
    return QgsProcessingParameterFile(name, label, optional=optional, fileFilter=types)


def source_parameter(name: str, label: str, kind: Any) -> QgsProcessingParameterFeatureSource:
    return QgsProcessingParameterFeatureSource(name, label, [kind], optional=True)


class EngineAlgorithm(QgsProcessingAlgorithm):
    """A subclass gives its `ID`, `TITLE`, `HELP`, `initAlgorithm` and `work`."""

    ID = TITLE = HELP = ""

    def work(self, inputs: Inputs) -> Parameters:
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return self.TITLE

    def shortHelpString(self) -> str:
        return self.HELP

    def icon(self) -> QIcon:
        return QIcon(str(paths.ICON))

    def createInstance(self) -> "EngineAlgorithm":
        return type(self)()

    def add(self, parameter: Any, help_text: str = "", advanced: bool = False) -> None:
        parameter.setHelp(help_text)
        if advanced:
            flag = QgsProcessingParameterDefinition.Flag.FlagAdvanced
            parameter.setFlags(parameter.flags() | flag)
        self.addParameter(parameter)

    def checkParameterValues(
        self, parameters: Parameters, context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """A layer parameter may also name an AGS or LandXML file, which QGIS cannot open."""
        checked = dict(parameters)
        for definition in self.parameterDefinitions():
            name = definition.name()
            if definition.type() in ("source", "raster") and engine_files(checked.get(name)):
                del checked[name]
        return super().checkParameterValues(checked, context)

    def processAlgorithm(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Parameters:
        with tempfile.TemporaryDirectory(prefix="soilnail-") as scratch:
            feedback = feedback or QgsProcessingFeedback()
            inputs = Inputs(self, parameters, context, feedback, Path(scratch))
            try:
                return self.work(inputs)
            except PluginError as error:
                if "Traceback" in error.details:
                    feedback.pushConsoleInfo(error.details)
                raise QgsProcessingException(inputs.in_user_terms(error.message)) from None


class ResultAlgorithm(EngineAlgorithm):
    """Writes a result GeoPackage to `OUTPUT`, and shows it."""

    LAYERS: tuple[str, ...] = ("slopes", "sections", "sites", "nails", "facings", "quantities")

    def add_result(self, label: str) -> None:
        self.add(
            QgsProcessingParameterBoolean("LOAD", "Add the styled layers to the project", True)
        )
        self.add(
            QgsProcessingParameterFileDestination("OUTPUT", label, GEOPACKAGE),
            "An earlier result is replaced only when the new one is complete.",
        )
        for name in self.LAYERS:
            self.addOutput(QgsProcessingOutputVectorLayer(name.upper(), name.capitalize()))
        self.addOutput(QgsProcessingOutputString("SUMMARY", "Summary"))
        if "sites" in self.LAYERS:
            self.addOutput(QgsProcessingOutputNumber("COST", "Cost of the sites"))

    def prepareAlgorithm(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        # Asked for once: a temporary output would get a new name each time.
        path = Path(self.parameterAsFileOutput(parameters, "OUTPUT", context))
        self._result = ResultFile(path.absolute())
        self._load = self.parameterAsBoolean(parameters, "LOAD", context)
        # Looked for here, on the main thread. Raised later: Processing hides a failure to prepare.
        project = context.project()
        self._unsaved = layers.with_unsaved_edits(project, self._result) if project else []
        return True

    def write_result(self, inputs: Inputs, arguments: Sequence[object]) -> Parameters:
        if self._unsaved:
            raise PluginError(
                f"The layer “{self._unsaved[0]}” has unsaved edits in {self._result.path.name}. "
                "Save or discard them, then run again."
            )
        feedback, summary = inputs.feedback, {}

        def take(line: str) -> None:
            event = _event(line)
            message = inputs.in_user_terms(event.get("message", line))
            if event.get("event") == "progress":
                feedback.setProgress(100 * event["fraction"])
                feedback.setProgressText(message)
            elif event.get("event") == "warning":
                feedback.pushWarning(message)
            elif event.get("event") == "partial":
                feedback.pushInfo(message)
                if hasattr(feedback, "partly_written"):  # the panel's, which shows it
                    feedback.partly_written.emit(event["output"])
            else:
                summary.update(event)
                feedback.pushInfo(message)

        path = self._result.path
        commands.run([*arguments, "--progress", "json", "-o", path], feedback.isCanceled, take)
        outputs: Parameters = {name.upper(): self._result.source(name) for name in self.LAYERS}
        if "sites" in self.LAYERS:
            outputs["COST"] = summary.get("cost")
        return outputs | {"OUTPUT": str(path), "SUMMARY": summary.get("message", "")}

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Parameters:
        if context.project() and self.provider():
            self.provider().loader.written.emit(str(self._result.path), self._load)
        return {}


def _event(line: str) -> Json:
    try:
        event = json.loads(line)
    except ValueError:
        return {}
    return event if isinstance(event, dict) else {}

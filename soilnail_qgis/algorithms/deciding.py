"""Saves a decision about a slope in a study."""

from qgis.core import (
    QgsPointXY,
    QgsProcessingOutputString,
    QgsProcessingParameterEnum,
    QgsProcessingParameterPoint,
    QgsProcessingParameterString,
)

from ..decisions import CHOICES
from ..engine import commands
from ..errors import PluginError
from .base import EngineAlgorithm, SourceType, file_parameter, source_parameter
from .inputs import Inputs, Parameters


class Decide(EngineAlgorithm):
    ID = "decide"
    TITLE = "Decide about a slope"
    HELP = (
        "Saves your decision in the study, by place, so that it holds for every later run.\n"
        "Give a point on the slope, or a layer with a decision for each feature. A toe or a crest "
        "is a line, and so is a merger: from one slope to the next along the road."
    )

    def initAlgorithm(self, configuration: object = None) -> None:
        self.add(file_parameter("STUDY", "Study", "Soilnail study (*.toml)", optional=False))
        labels = [choice.label for choice in CHOICES]
        self.add(QgsProcessingParameterEnum("DECISION", "Decision", labels))
        self.add(QgsProcessingParameterPoint("POINT", "Point on the slope", optional=True))
        self.add(
            source_parameter("PLACES", "Or points or lines", SourceType.TypeVectorAnyGeometry),
            "Of a polygon, such as a selected slope, a point inside it is taken.",
        )
        self.add(
            QgsProcessingParameterString("NOTE", "Note", optional=True),
            "Why. A slope is accepted only with one.",
        )
        self.addOutput(QgsProcessingOutputString("NAMES", "Names of the decisions in the study"))

    def work(self, inputs: Inputs) -> Parameters:
        given = inputs.parameters, "PLACES" if inputs.given("PLACES") else "POINT", inputs.context
        choice = CHOICES[self.parameterAsEnum(inputs.parameters, "DECISION", inputs.context)]
        if inputs.given("PLACES") and (source := self.parameterAsSource(*given)) is not None:
            crs, shapes = source.sourceCrs(), [each.geometry() for each in source.getFeatures()]
            shapes = [s.pointOnSurface() if choice.clicks == 1 else s for s in shapes]
            places = [[QgsPointXY(v) for v in s.vertices()] for s in shapes if not s.isNull()]
        elif inputs.given("POINT"):
            crs, places = self.parameterAsPointCrs(*given), [[self.parameterAsPoint(*given)]]
        else:
            places = []
        study, note = inputs.file("STUDY"), inputs.text("NOTE") or ""
        if not places or not study:
            raise PluginError("Give a study, and a point on the slope or a layer of places.")
        names = [
            commands.run(choice.command(study, points, crs, note), inputs.feedback.isCanceled)
            for points in places
        ]
        return {"NAMES": ", ".join(name.strip() for name in names)}

"""Checks the nails that a section file gives."""

import json

from qgis.core import (
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFileDestination,
)

from ..engine import commands
from ..errors import PluginError
from ..words import FACINGS, STANDARDS
from .base import EngineAlgorithm, file_parameter
from .inputs import Inputs, Parameters

CHOICES = {
    "STANDARD": ("Design method", STANDARDS),
    "FACING": ("Facing", {kind: name for kind, name in FACINGS.items() if kind != "grillage"}),
}


class CheckSection(EngineAlgorithm):
    ID = "check_section"
    TITLE = "Check a given design"
    HELP = (
        "Passes or fails the nails of a section file, new or existing. Each row gives its level, "
        "length, angle, spacing, bar and hole, and its age if it exists; the capacities are worked "
        "out.\nFor a section of a result, type the rows on the Nails tab of the section viewer."
    )

    def initAlgorithm(self, configuration: object = None) -> None:
        self.add(file_parameter("SECTION", "Section file", "JSON (*.json)", optional=False))
        for name, (label, options) in CHOICES.items():
            self.add(QgsProcessingParameterEnum(name, label, list(options.values()), optional=True))
        self.add(file_parameter("STUDY", "Study, for its factors and rates", "Study (*.toml)"))
        self.add(
            QgsProcessingParameterFileDestination(
                "OUTPUT", "Every check", "JSON (*.json)", optional=True, createByDefault=False
            )
        )
        self.addOutput(QgsProcessingOutputBoolean("PASSES", "It passes every check"))
        self.addOutput(QgsProcessingOutputNumber("FOS", "Factor of safety"))
        self.addOutput(QgsProcessingOutputString("SUMMARY", "Summary"))

    def work(self, inputs: Inputs) -> Parameters:
        section, study, feedback = inputs.file("SECTION"), inputs.file("STUDY"), inputs.feedback
        output = inputs.destination("OUTPUT")
        if output and section and output.resolve() == section.resolve():
            raise PluginError("The output would replace the section file. Give it another name.")
        arguments = ["check", section, "--json", *(["--study", study] if study else [])]
        for name, (_, options) in CHOICES.items():
            if chosen := inputs.choice(name, tuple(options)):
                arguments += [f"--{name.lower()}", chosen]
        text = commands.run(arguments, feedback.isCanceled)
        answer = json.loads(text)
        summary = f"{'Passes' if answer['passes'] else 'Fails'}: {answer['reason']}."
        feedback.pushInfo(summary)
        for check in answer["checks"]:
            if not check["passes"]:
                figures = " against ".join(_figure(check[key]) for key in ("demand", "capacity"))
                feedback.pushWarning(f"{check['name']} fails: {figures} {check['unit']}")
        for message in answer["warnings"]:
            feedback.pushWarning(message)
        if output:
            try:
                output.write_text(text, encoding="utf-8")
            except OSError as error:
                raise PluginError(f"{output} cannot be written: {error.strerror}.") from None
        results = {"PASSES": answer["passes"], "FOS": answer["fos_nailed"], "SUMMARY": summary}
        return results | {"OUTPUT": str(output or "")}


def _figure(value: object) -> str:
    return "∞" if value is None else f"{value:,.2f}"

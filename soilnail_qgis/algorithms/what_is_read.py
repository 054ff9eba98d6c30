"""The inputs of an assessment in; what is read from each, and what is not, out."""

import json
from collections.abc import Sequence

from qgis.core import QgsProcessingOutputString

from ..engine import commands
from .corridor import AssessCorridor
from .inputs import Inputs, Parameters


class ShowWhatIsRead(AssessCorridor):
    ID = "show_what_is_read"
    TITLE = "Show what is read"
    HELP = (
        "Lists the column, unit and CRS that an assessment would take for each value, and what "
        "it would leave unused. Nothing is analysed or written.\n"
        "Correct it with “What was read…” in the Soilnail panel, or under [tables] in the study."
    )
    COMMAND = "inputs"

    # There is no result to guard or to load.
    def prepareAlgorithm(self, *_: object) -> bool:
        return True

    def postProcessAlgorithm(self, *_: object) -> Parameters:
        return {}

    def add_result(self, label: str) -> None:
        self.addOutput(QgsProcessingOutputString("SUMMARY", "What is read"))
        self.addOutput(QgsProcessingOutputString("READ", "The same, as JSON"))
        self.addOutput(QgsProcessingOutputString("ERROR", "What would stop a run"))

    def write_result(self, inputs: Inputs, arguments: Sequence[object]) -> Parameters:
        feedback = inputs.feedback
        found = json.loads(commands.run([*arguments, "--json"], feedback.isCanceled))
        error = inputs.in_user_terms(found["error"])
        feedback.pushInfo(found["text"])
        for message in filter(None, (*map(inputs.in_user_terms, found["warnings"]), error)):
            feedback.pushWarning(message)
        return {"SUMMARY": found["text"], "READ": json.dumps(found["read"]), "ERROR": error}

"""Less than a full assessment: no design at all, or the design of some slopes."""

from collections.abc import Sequence

from qgis.core import QgsProcessingParameterString

from ..errors import PluginError
from .corridor import AssessCorridor
from .inputs import Inputs, Parameters


class ScreenCorridor(AssessCorridor):
    ID = "screen_corridor"
    TITLE = "Screen a corridor"
    HELP = (
        "Finds the slopes along a road, the factor of safety of each as it stands, and the action "
        "that it calls for. Nothing is designed, priced or sampled, so it is much quicker than "
        "“Assess a corridor”, which then reuses its work if it writes to the same result.\n"
        "This is screening. It does not replace a ground investigation or an engineer's check."
    )

    def write_result(self, inputs: Inputs, arguments: Sequence[object]) -> Parameters:
        return super().write_result(inputs, [*arguments, "--screen"])


class DesignSlopes(AssessCorridor):
    ID = "design_slopes"
    TITLE = "Design some slopes"
    HELP = (
        "Screens a corridor, and designs and prices only the slopes that you name, with any that "
        "the result already has designed. Give the inputs and the result of the screening, so that "
        "its work is reused. Risk is sampled only by “Assess a corridor”."
    )

    def initAlgorithm(self, configuration: object = None) -> None:
        self.add(
            QgsProcessingParameterString("SLOPES", "Slope ids"),
            "From the slopes layer, with semicolons between them.",
        )
        super().initAlgorithm(configuration)

    def write_result(self, inputs: Inputs, arguments: Sequence[object]) -> Parameters:
        names = (name.strip() for name in (inputs.text("SLOPES") or "").split(";"))
        if not (flags := [f"--slope={name}" for name in names if name]):
            raise PluginError("Name a slope to design. Its id is in the slopes layer.")
        return super().write_result(inputs, [*arguments, *flags])

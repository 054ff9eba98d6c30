"""Soilnail in the Processing toolbox."""

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .. import paths
from ..results.layers import ResultLoader
from .boreholes import ImportBoreholes
from .checking import CheckSection
from .corridor import AssessCorridor, ExtractSections
from .deciding import Decide
from .deliverables import ExportSection, Reprice, WriteReport
from .screening import DesignSlopes, ScreenCorridor
from .what_is_read import ShowWhatIsRead


class SoilnailProvider(QgsProcessingProvider):
    def __init__(self) -> None:
        super().__init__()
        self.loader = ResultLoader()

    def id(self) -> str:
        return "soilnail"

    def name(self) -> str:
        return "Soilnail"

    def icon(self) -> QIcon:
        return QIcon(str(paths.ICON))

    def loadAlgorithms(self) -> None:
        for algorithm in (
            AssessCorridor,
            ExtractSections,
            ScreenCorridor,
            DesignSlopes,
            Decide,
            ImportBoreholes,
            ShowWhatIsRead,
            CheckSection,
            Reprice,
            WriteReport,
            ExportSection,
        ):
            self.addAlgorithm(algorithm())

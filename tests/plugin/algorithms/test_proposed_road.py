from pathlib import Path

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from soilnail_qgis.gui.sites_panel import earthworks_text
from soilnail_qgis.results.result_file import ResultFile
from tests.plugin.support import run, stretch_of_road


def test_a_widening_is_measured(sample_data, tmp_path):
    output = str(tmp_path / "widened.gpkg")
    given = {"ROAD": stretch_of_road(sample_data, 320, 380), "DEM": str(sample_data / "dem.tif")}
    given |= {"WIDEN_LEFT": 3, "OUTPUT": output}
    run("extract_sections", given | {"CUT_ANGLE": 45})
    (work,) = QgsVectorLayer(f"{output}|layername=earthworks").getFeatures()
    assert work["side"] == "left" and work["cut"] > work["fill"]
    assert f"{work['cut']:,.0f} m³ of cut" in earthworks_text(ResultFile(Path(output)))
    with pytest.raises(QgsProcessingException, match="Both a design surface and a widening"):
        run("extract_sections", given | {"PROPOSED": given["DEM"]})

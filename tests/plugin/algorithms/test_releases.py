import pytest
from qgis.core import QgsApplication

from tests.releases.frozen import RELEASES, offered


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_every_released_parameter_output_and_choice_is_still_there(release):
    for name, old in offered(release, "processing").items():
        algorithm = QgsApplication.processingRegistry().algorithmById(f"soilnail:{name}")
        assert set(old["parameters"]) <= {each.name() for each in algorithm.parameterDefinitions()}
        assert set(old["outputs"]) <= {each.name() for each in algorithm.outputDefinitions()}
        for parameter, choices in old["choices"].items():  # scripts give a choice by its place
            assert algorithm.parameterDefinition(parameter).options()[: len(choices)] == choices

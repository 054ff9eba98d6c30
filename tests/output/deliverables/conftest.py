import pytest

from tests.output.deliverables.awkward_road import run_project, write_project


@pytest.fixture(scope="session")
def awkward(tmp_path_factory):
    return run_project(write_project(tmp_path_factory.mktemp("awkward")))

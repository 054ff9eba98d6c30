import shutil

import pytest

from tests.output.small_road import Project, write_project


@pytest.fixture(scope="session")
def finished(tmp_path_factory):
    """A small road that has been run once. Tests only read it."""
    project = write_project(tmp_path_factory.mktemp("finished"))
    project.run()
    return project


@pytest.fixture
def project(finished, tmp_path):
    """A copy to change. Its cache makes a rerun quick."""
    return Project(shutil.copytree(finished.folder, tmp_path / "road é"))

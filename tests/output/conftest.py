import json
import shutil

import pytest

from soilnail.cli.main import main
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


@pytest.fixture
def revise(project, capsys):
    def revised(section_id, override):
        capsys.readouterr()
        file = project.json_file(override)
        code = main(["revise", str(project.output), section_id, "--override", str(file)])
        said = capsys.readouterr()
        return json.loads(said.out) if code == 0 else said.err

    return revised

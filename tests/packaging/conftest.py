import json
import os
import subprocess
import zipfile
from pathlib import Path

import pytest

from scripts import package


@pytest.fixture(scope="session")
def archive(tmp_path_factory):
    return package.build(tmp_path_factory.mktemp("dist"))


@pytest.fixture
def profile(archive, tmp_path):
    with zipfile.ZipFile(archive) as packed:
        packed.extractall(tmp_path / "Zoë's profile" / "plugins")
    return tmp_path / "Zoë's profile"


@pytest.fixture
def as_qgis(profile):
    """`seeming` is what QGIS's own process has in `sys`."""

    def act(python, action, seeming, **variables):
        ours = ("PYTHONPATH", "SOILNAIL_PYTHON")
        kept = {name: value for name, value in os.environ.items() if name not in ours}
        command = [python, Path(__file__).with_name("as_qgis.py"), profile, action]
        done = subprocess.run(
            [*command, json.dumps(seeming, default=str)], env=kept | variables, capture_output=True
        )
        assert done.returncode == 0, done.stderr.decode(errors="replace")
        return json.loads(done.stdout)

    return act

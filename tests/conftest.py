import os
from pathlib import Path

import pytest

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

ROOT = Path(__file__).parents[1]


@pytest.fixture(scope="session")
def real_data():
    """The folder of public survey data, which is not part of the repository."""
    folder = Path(os.environ.get("SOILNAIL_REAL_DATA", ROOT.parent / "shared" / "data"))
    if not folder.is_dir():
        pytest.skip("the real survey data is not here; set SOILNAIL_REAL_DATA")
    return folder


@pytest.fixture(scope="session")
def sample_data():
    return ROOT / "sample_data"


@pytest.fixture(scope="session")
def cases():
    """Published problems as section files."""
    return ROOT / "benchmarks" / "cases"

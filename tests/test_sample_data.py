import numpy as np
import rasterio

from sample_data.make_sample import make_sample


def test_the_script_makes_the_sample(sample_data, tmp_path):
    make_sample(tmp_path)
    assert (tmp_path / "boreholes.csv").read_text() == (sample_data / "boreholes.csv").read_text()
    with (
        rasterio.open(tmp_path / "dem.tif") as made,
        rasterio.open(sample_data / "dem.tif") as kept,
    ):
        assert made.transform == kept.transform
        np.testing.assert_allclose(made.read(), kept.read(), rtol=0, atol=0.02)


def test_the_sample_is_under_5_mb(sample_data):
    assert sum(file.stat().st_size for file in sample_data.iterdir()) < 5e6

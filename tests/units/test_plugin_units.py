import pytest

from soilnail.model.units import BAR_SIZES, BY_SYMBOL, station_text
from soilnail_qgis import units
from soilnail_qgis.units import US, Units


def test_the_plugins_units_are_the_engines():
    assert units.BAR_SIZES == BAR_SIZES
    for si, (us, size) in US.items():
        assert (us, size) == (BY_SYMBOL[si].us, pytest.approx(BY_SYMBOL[si].size, rel=1e-14))
    for chainage in (-40, 0, 30.4, 381):
        assert Units(us=True).along(chainage) == station_text(chainage, "us")

"""Where things are, both in the ZIP and in a checkout."""

from pathlib import Path

from qgis.core import QgsApplication

PLUGIN = Path(__file__).resolve().parent
ICON = PLUGIN / "icon.svg"

_PACKAGED = (PLUGIN / "bundled").is_dir()
ENGINE = PLUGIN / "bundled" if _PACKAGED else PLUGIN.parent / "core"
SAMPLE = (PLUGIN if _PACKAGED else PLUGIN.parent) / "sample_data"


def profile_folder() -> Path:
    """Ours in the user's QGIS profile. It outlives an upgrade of the plugin."""
    return Path(QgsApplication.qgisSettingsDirPath()) / "soilnail"

"""Run inside the QGIS desktop by `--code`. Plays the steps, and writes down how they went."""

import json
import os
import sys
import traceback
from pathlib import Path

from qgis.core import Qgis, QgsApplication, QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.utils import iface


def drive():
    folder = Path(os.environ["SOILNAIL_DRIVE"])
    outcome = {"version": Qgis.QGIS_VERSION, "steps": [], "failure": "", "errors": []}

    def logged(message, tag, _level):
        if "Traceback" in message or (tag.startswith("Python") and "soilnail" in message.lower()):
            outcome["errors"].append(f"{tag}: {message}")

    QgsApplication.messageLog().messageReceived.connect(logged)
    sys.excepthook = lambda *error: outcome["errors"].append(
        "".join(traceback.format_exception(*error))
    )
    try:
        sys.path.insert(0, os.environ["SOILNAIL_DRIVER"])
        import steps
        from user import User

        user = User(folder)
        for step in steps.STEPS:
            print(step.__name__, file=sys.stderr, flush=True)
            step(user)
            outcome["steps"].append(step.__name__)
    except Exception:
        outcome["failure"] = traceback.format_exc()
        QgsApplication.primaryScreen().grabWindow(0).save(str(folder / "failure.png"))
    (folder / "outcome.json").write_text(json.dumps(outcome))
    if outcome["failure"]:
        os._exit(1)  # a dialog may be in the way
    QgsProject.instance().clear()  # or QGIS asks about layers in a temporary folder
    iface.actionExit().trigger()


QTimer.singleShot(1000, drive)

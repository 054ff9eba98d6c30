"""Run by a build's Python: does with the unpacked plugin what QGIS would, and prints what it found.

QGIS for Windows and macOS cannot run here, so its settings and its profile have stand-ins.
"""

import json
import sys
from pathlib import Path
from types import SimpleNamespace

profile, action = Path(sys.argv[1]), sys.argv[2]
settings = SimpleNamespace(value=lambda key, default, *_: default, contains=lambda key: False)
sys.modules["qgis"] = sys.modules["qgis.core"] = SimpleNamespace(
    QgsSettings=lambda: settings,
    QgsApplication=SimpleNamespace(qgisSettingsDirPath=lambda: str(profile)),
)
sys.path[0] = str(profile / "plugins")

from soilnail_qgis import paths  # noqa: E402
from soilnail_qgis.engine import commands, install, interpreter  # noqa: E402
from soilnail_qgis.errors import PluginError  # noqa: E402

WHERE = """
import json, os, soilnail, ezdxf, numpy, openpyxl, pydantic, tomlkit
found = {each.__name__: each.__file__ for each in (ezdxf, numpy, openpyxl, pydantic, tomlkit)}
print(json.dumps(found | {"folder": os.getcwd()}))
"""


def output_of(python, *arguments):
    with python.start(*arguments) as child:
        lines = list(child.lines(commands.never))
        code, errors = child.finish()
    assert code == 0, errors
    return lines


def act():
    if action == "install":
        install.install(lambda *_: None, commands.never)
    python = interpreter.find_engine()
    found = json.loads(output_of(python, "-c", WHERE)[-1]) | {"python": str(python.path)}
    if action == "run":
        found["said"] = output_of(python, str(interpreter.HERE / "trial.py"), str(paths.SAMPLE))
    return found


vars(sys).update(json.loads(sys.argv[3]))
try:
    print(json.dumps(act()))
except PluginError as error:
    print(json.dumps({"error": error.message, "details": error.details}))

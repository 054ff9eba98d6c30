"""Installs the engine's dependencies in a private environment, and explains a failure."""

import os
import shutil
from collections.abc import Callable
from pathlib import Path
from urllib.parse import quote

from qgis.core import QgsSettings

from ..errors import PluginError
from . import interpreter
from .child import IsCancelled
from .interpreter import Interpreter

Report = Callable[[float, str], None]

REQUIREMENTS = Path(__file__).with_name("requirements.txt")
EXPECTED_PACKAGES = 40  # with their own dependencies; it only paces the progress bar
# A program started from the macOS Dock does not have these on its PATH.
PYTHON_FOLDERS = ("/usr/local/bin", "/opt/homebrew/bin")
PIP_OPTIONS = ("--no-input", "--disable-pip-version-check", "--progress-bar", "off")
PROXY_FAILED = (
    "The proxy could not be reached, or refused. Check it under Settings ▸ Options ▸ Network."
)

# What the output may contain, and what that means. The first match wins.
EXPLANATIONS = (
    (("No space left", "Errno 28"), "The disk is full. It needs about 800 MB."),
    (
        ("ensurepip", "No module named venv"),
        "This Python cannot make environments. On Debian or Ubuntu, install python3-venv.",
    ),
    (("ProxyError", "Proxy Authentication", "Cannot connect to proxy"), PROXY_FAILED),
    (
        ("CERTIFICATE_VERIFY_FAILED", "SSLError"),
        "The secure connection was not trusted. If your network inspects traffic, "
        "set PIP_CERT to its certificate file.",
    ),
    (
        ("ConnectionError", "ConnectTimeout", "connection broken", "timed out"),
        "The package index could not be reached. Check the network. If it needs a proxy, "
        "enter that under Settings ▸ Options ▸ Network.",
    ),
    (
        ("Permission denied", "Access is denied"),
        "The QGIS profile folder cannot be written, or the engine is in use.",
    ),
    (
        ("No matching distribution",),
        "The package index has no build of a dependency for this Python.",
    ),
)


def explain(output: str) -> str:
    # pip 26 reports a dead proxy like any other failed connection.
    if "NewConnectionError" in output and proxy_variables():
        return PROXY_FAILED
    for signs, explanation in EXPLANATIONS:
        if any(sign in output for sign in signs):
            return explanation
    return "The details are in the Soilnail log."


def _base_python() -> Interpreter:
    """QGIS's own if it is new enough, else any other that is."""
    folders = os.pathsep.join([os.environ.get("PATH", ""), *PYTHON_FOLDERS])
    names = ("python3", *(f"python3.{minor}" for minor in range(14, 9, -1)), "py")
    found = filter(None, (shutil.which(name, path=folders) for name in names))
    others = [Interpreter(Path(path), path) for path in found]
    for python in filter(None, [interpreter.qgis_python(), interpreter.chosen_python(), *others]):
        if not any("Python" in lack for lack in interpreter.shortfall(python).lacking):
            return python
    raise PluginError(
        "The engine needs Python 3.10 or later, and this QGIS has an older one. "
        "Install Python from python.org, or upgrade QGIS, then try again."
    )


def install(report: Report, is_cancelled: IsCancelled) -> Interpreter:
    base = _base_python()
    private, folder = interpreter.private_python(), interpreter.private_folder()
    was_there = folder.exists()
    try:
        report(2, "Making a private environment")
        _step(base, ["-m", "venv", str(folder)], report, is_cancelled)
        pip = ["-m", "pip", "install", *PIP_OPTIONS, "--prefer-binary", "-r", str(REQUIREMENTS)]
        _step(private, pip, report, is_cancelled)
    except PluginError:
        if not was_there:
            shutil.rmtree(folder, ignore_errors=True)
        raise
    finally:
        interpreter.shortfall.cache_clear()
    return private


def _step(
    python: Interpreter, arguments: list[str], report: Report, is_cancelled: IsCancelled
) -> None:
    output, collected = [], 0
    with python.start(*arguments, **proxy_variables()) as child:
        for line in child.lines(is_cancelled):
            output.append(line)
            if line.startswith("Collecting "):
                collected += 1
                report(5 + 65 * min(collected / EXPECTED_PACKAGES, 1), line.split(" (")[0])
            elif line.startswith("Installing collected"):
                report(75, "Unpacking the packages")
        code, errors = child.finish()
    if code:
        details = "\n".join([*output, errors])
        raise PluginError(f"The engine was not installed. {explain(details)}", details)


def proxy_variables() -> dict[str, str]:
    """QGIS's proxy, for pip, unless the environment already names one."""
    settings = QgsSettings()
    host, port, user, password = (
        str(settings.value(f"proxy/proxy{key}", "") or "")
        for key in ("Host", "Port", "User", "Password")
    )
    enabled = settings.value("proxy/proxyEnabled", False, bool)
    if not (enabled and host) or "HTTPS_PROXY" in map(str.upper, os.environ):
        return {}
    login = f"{quote(user, safe='')}:{quote(password, safe='')}@" if user else ""
    address = f"http://{login}{host.split('://')[-1]}" + (f":{port}" if port else "")
    return {"HTTP_PROXY": address, "HTTPS_PROXY": address}

"""Installs what the engine lacks into a new folder, which is used only once a trial run passes."""

from __future__ import annotations

import os
import shutil
import uuid
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from .. import paths
from ..errors import PluginError
from . import interpreter
from .child import IsCancelled
from .interpreter import HERE, Interpreter, shortfall
from .pip_failures import explain
from .proxy import proxy_variables

Report = Callable[[float, str], None]

EVERYTHING = ("--requirement", str(HERE / "requirements.txt"))
# These bring no NumPy, GEOS, PROJ or GDAL of their own, so they can stand beside a build's.
SELF_CONTAINED = {"pydantic", "jinja2", "openpyxl", "tomlkit", "tomli"}
EXPECTED_PACKAGES = 35  # with their own dependencies; it only paces the progress bar
# A program started from the macOS Dock does not have these on its PATH.
PYTHON_FOLDERS = ("/usr/local/bin", "/opt/homebrew/bin")
PIP_OPTIONS = (
    *("--no-input", "--disable-pip-version-check", "--progress-bar=off", "--no-compile"),
    *("--only-binary=:all:", "--no-user", "--no-warn-conflicts"),
)


class TrialFailed(PluginError):
    """The packages are there, but the engine does not work with them."""


@dataclass(frozen=True)
class Plan:
    base: Interpreter
    wanted: tuple[str, ...]  # as pip takes them


def plans() -> Iterator[Plan]:
    """The smallest first: add to QGIS's own packages, or else install a whole set."""
    own = interpreter.qgis_python()
    if own and not shortfall(own).broken:
        missing = shortfall(own).requirements
        if {requirement.partition(">=")[0] for requirement in missing} <= SELF_CONTAINED:
            yield Plan(own, missing)
    yield Plan(_base_python(), EVERYTHING)


def _base_python() -> Interpreter:
    """QGIS's own if it is new enough, else any other that is."""
    folders = os.pathsep.join([os.environ.get("PATH", ""), *PYTHON_FOLDERS])
    names = ("python3", *(f"python3.{minor}" for minor in range(15, 9, -1)), "py")
    found = filter(None, (shutil.which(name, path=folders) for name in names))
    others = [Interpreter(Path(path), path) for path in found]
    for python in filter(None, [interpreter.qgis_python(), interpreter.chosen_python(), *others]):
        if not shortfall(python).broken:
            return python
    raise PluginError(
        "The engine needs Python 3.10 or later, and this QGIS has an older one. "
        "Install Python from python.org, or upgrade QGIS, then try again."
    )


def install(report: Report, is_cancelled: IsCancelled) -> Interpreter:
    """A failure, or a cancel, leaves in use whatever was."""
    shortfall.cache_clear()
    failures = []
    for plan in plans():
        try:
            return _carry_out(plan, report, is_cancelled)
        except TrialFailed as failure:
            failures.append(failure)
    details = "\n".join(failure.details for failure in failures)
    raise PluginError(failures[-1].message, details)


def _carry_out(plan: Plan, report: Report, is_cancelled: IsCancelled) -> Interpreter:
    # Always a new folder, since Windows cannot replace the files of a running engine.
    folder = interpreter.packages_folder() / uuid.uuid4().hex[:8]
    python = interpreter.with_packages(plan.base, folder, isolated=plan.wanted == EVERYTHING)
    try:
        try:
            folder.mkdir(parents=True)
            if plan.wanted:
                _download(plan, folder, report, is_cancelled)
            _try_out(python, report, is_cancelled)
            interpreter.remember(python, folder)
        except OSError as error:
            raise _not_installed(str(error)) from error
    except PluginError:
        shutil.rmtree(folder, ignore_errors=True)
        raise
    for earlier in set(folder.parent.glob("*")) - {folder, interpreter.record_file()}:
        shutil.rmtree(earlier, ignore_errors=True)
    return python


def _download(plan: Plan, folder: Path, report: Report, is_cancelled: IsCancelled) -> None:
    report(2, "Asking the package index")
    pip = [str(HERE / "run_pip.py"), "install", *PIP_OPTIONS, "--target", str(folder)]
    output, collected = [], 0
    with plan.base.start(*pip, *plan.wanted, **proxy_variables()) as child:
        for line in child.lines(is_cancelled):
            output.append(line)
            if line.startswith("Collecting "):
                collected += 1
                report(5 + 55 * min(collected / EXPECTED_PACKAGES, 1), line.split(" (")[0])
            elif line.startswith("Installing collected"):
                report(65, "Unpacking the packages")
        code, errors = child.finish()
    if code:
        raise _not_installed("\n".join([*output, errors]))


def _not_installed(details: str) -> PluginError:
    return PluginError(f"The engine was not installed. {explain(details)}", details)


def _try_out(python: Interpreter, report: Report, is_cancelled: IsCancelled) -> None:
    report(80, "Trying the engine on a few metres of the sample")
    with python.start(str(HERE / "trial.py"), str(paths.SAMPLE)) as child:
        output = list(child.lines(is_cancelled))
        code, errors = child.finish()
    if code:
        cause = errors.strip().rpartition("\n")[2] or f"exit code {code}"
        raise TrialFailed(
            f"The engine was not installed, because its trial run failed: {cause.rstrip('.')}. "
            "Nothing has changed. You can choose a Python that has the packages.",
            "\n".join([*output, errors]),
        )

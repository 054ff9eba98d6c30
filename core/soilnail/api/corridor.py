"""A road, from Python."""

import logging
import os
from argparse import Namespace
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from soilnail import pipeline
from soilnail.api.inputs import study_value
from soilnail.api.result import Result, load_geopandas, open_result
from soilnail.cli.study_flags import flag_changes
from soilnail.execution.progress import Progress
from soilnail.model.errors import InputError
from soilnail.model.notice import Notice
from soilnail.study.changes import Data
from soilnail.study.file import load_study

_LOG = logging.getLogger("soilnail")


def assess(
    study: str | os.PathLike[str] | None = None,
    *,
    road: Any = None,
    dem: Any = None,
    contours: Any = None,
    boreholes: Any = None,
    soils: Any = None,
    output: str | os.PathLike[str],
    settings: Mapping[str, Any] | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    cache: bool = True,
    screen: bool = False,
    slope: str | Sequence[str] | None = None,
    **flags: Any,
) -> Result:
    """Does what `soilnail run` does, and returns the layers that it wrote to `output`.

    Any of that command's inputs and settings may be given, as in `target_fos=1.5`. An input is a
    path, a GeoDataFrame or a DataFrame. `settings` has any other keys of a study, by table.
    """
    load_geopandas()
    if jobs is not None and jobs < 1:
        raise InputError("", "jobs", "must be 1 or more", "Leave it out to use every core.")
    if not isinstance(study, str | os.PathLike | None):
        cure = "Give a centreline as road=, and a dictionary of settings as settings=."
        raise InputError("", "study", "must be the path of a study file", cure)
    if contours is not None and dem is not None:
        raise InputError("", "contours", "cannot be used with dem", "Give one of the two.")
    if screen and slope:
        raise InputError("", "slope", "cannot be used with screen", "Give one of the two.")
    file, target = Path(study).expanduser() if study else None, Path(output).expanduser()
    folder = target.absolute().with_name(f"{target.name}.inputs")
    given = dict(road=road, dem=dem, contours=contours, boreholes=boreholes, soils=soils, **flags)
    values = {name: study_value(value, name, folder) for name, value in given.items()}
    changes = _changes(file, values)
    changes.append(("settings", study_value(settings or {}, "settings", folder)))
    resources = pipeline.Resources(jobs, scheduler, cache)
    only = () if screen else [slope] if isinstance(slope, str) else slope
    pipeline.assess(load_study(file, changes), file, target, resources, _Logged(), only)
    return open_result(target)


def _changes(study: Path | None, values: dict[str, Any]) -> list[tuple[object, Data]]:
    """Read as the command reads its flags, so in the study's units, but named as keywords."""
    changes: dict[object, Data] = {
        str(flag).removeprefix("--").replace("-", "_"): change
        for flag, change in flag_changes(Namespace(study=study, **values))
    }
    for name, value in values.items():
        if value is not None and name not in changes:
            raise TypeError(
                f"assess() has no keyword '{name}'. Use one of the flags of `soilnail run`, "
                "or give a key of the study in `settings`."
            )
    return list(changes.items())


class _Logged(Progress):
    def advance(self, fraction: float, message: str) -> None:
        _LOG.debug("%.0f%% %s", 100 * fraction, message)

    def warn(self, notice: Notice) -> None:
        _LOG.log(logging.INFO if notice.severity == "info" else logging.WARNING, notice.message)

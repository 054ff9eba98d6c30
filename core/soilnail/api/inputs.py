"""Python values as the values of a study, in which every input is a file."""

import hashlib
import os
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from pyogrio.errors import DataLayerError, DataSourceError

from soilnail.api.result import load_geopandas
from soilnail.model.errors import InputError
from soilnail.result.publish import draft_of, write_failure
from soilnail.survey.formats import for_gdal


def study_value(value: Any, name: str, folder: Path) -> Any:
    """A frame or a shape is saved under `folder`, and its path stands for it."""
    import pandas

    geopandas = load_geopandas()
    if isinstance(value, shapely.Geometry):
        value = geopandas.GeoSeries([value])
    if isinstance(value, geopandas.GeoSeries):
        value = geopandas.GeoDataFrame(geometry=value)
    if isinstance(value, pandas.DataFrame):
        return str(_saved(value, name, folder))
    if isinstance(value, Mapping):
        return {key: study_value(item, str(key), folder) for key, item in value.items()}
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, list | tuple):
        return [study_value(item, name, folder) for item in value]
    return os.fspath(value) if isinstance(value, os.PathLike) else value


def _saved(frame: Any, name: str, folder: Path) -> Path:
    """Filed by its content, so that no run overwrites what an earlier result was made from."""
    if not len(frame):
        raise InputError(name, "", "the frame has no rows", "Check the selection that made it.")
    named_index = [level for level in frame.index.names if level and level not in frame]
    frame = frame.reset_index(named_index) if named_index else frame
    shape = getattr(frame, "active_geometry_name", None)
    spare = [each for each in frame.select_dtypes("geometry") if each != shape]
    frame = frame.drop(columns=spare)
    text = (frame.to_wkb(hex=True) if shape else frame).to_csv(index=False)
    crs = frame.crs.to_wkt() if shape and frame.crs else ""
    digest = hashlib.sha256((crs + text).encode()).hexdigest()[:12]
    path = folder / digest / f"{name}.{'gpkg' if shape else 'csv'}"
    if path.exists():
        return path
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft_of(path) as draft, warnings.catch_warnings():
            warnings.filterwarnings("ignore", "'crs' was not provided")
            if shape:
                # A column named fid would be taken for the key, and clipping repeats its values.
                options = {"driver": "GPKG", "layer": name, "index": False, "FID": "soilnail_fid"}
                frame.to_file(for_gdal(draft), engine="pyogrio", **options)
            else:
                draft.write_bytes(text.encode())
            draft.replace(path)
    except (DataLayerError, ValueError) as error:
        cause = f"the frame cannot be saved as a layer: {error}"
        raise InputError(name, "", cause, "Leave out or rename that column.") from None
    except (OSError, DataSourceError) as error:
        raise write_failure(path, error) from None
    return path

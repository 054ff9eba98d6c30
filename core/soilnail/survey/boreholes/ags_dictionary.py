"""What Soilnail takes from each AGS3 and AGS4 group, after the standard's data dictionary."""

from collections.abc import Mapping

GRIDS = {"OSGB": "EPSG:27700", "OSGB36": "EPSG:27700", "OSI": "EPSG:29903", "ITM": "EPSG:2157"}
DATUMS = {"etrs89": "4258", "osgb36": "4277", "nad83": "4269", "gda94": "4283", "gda2020": "7844"}

_SPECIMEN = "SPEC_DPTH SAMP_TOP"
_COLLAR = {"x": "NATE", "y": "NATN", "longitude": "LON", "latitude": "LAT", "ground_level": "GL"}
_COLLAR |= {"local_x": "LOCX", "local_y": "LOCY", "final_depth": "FDEP", "inclination": "INCL"}
_STRENGTH = {"depth": _SPECIMEN, "cohesion": "COH", "friction_angle": "PHI", "test_type": "TYPE"}

# For each group, the headings that may hold each column, best first. A short heading takes the
# group's name in front. `head` is the height of water above a tip at `depth`.
HEADINGS: dict[str, Mapping[str, str]] = {
    "LOCA": _COLLAR
    | {"crs": "NSRI", "grid": "GREF", "local_crs": "LSRI", "degrees_crs": "LLSI", "datum": "LLZ"},
    "HOLE": _COLLAR,
    "HORN": {"depth": "TOP", "dip": "INCL"},
    "GEOL": {"top": "TOP", "base": "BASE", "description": "DESC"},
    "WETH": {"top": "TOP", "base": "BASE"},
    "ISPT": {"depth": "TOP", "spt": "NVAL", "water_depth": "WAT"},
    "IVAN": {"depth": "DPTH", "undrained_strength": "IVAN"},
    "TREG": _STRENGTH,
    "TRIG": _STRENGTH | {"undrained_strength": "CU"},
    "SHBG": _STRENGTH | {"cohesion": "PCOH"},
    "TRIT": {"depth": _SPECIMEN, "undrained_strength": "CU", "unit_weight": "BDEN"},
    **{name: {"depth": _SPECIMEN, "unit_weight": "BDEN"} for name in ("TRET", "TRIX", "LDEN")},
    "CLSS": {"depth": _SPECIMEN, "unit_weight": "BDEN"},
    "WSTG": {"water_depth": "DPTH", "remarks": "REM"},
    "WSTD": {"water_depth": "POST", "water_depth#2": "WSTG_DPTH", "remarks": "REM"},
    "WSTK": {"water_depth": "POST", "water_depth#2": "DEP", "remarks": "FLOW REM"},
    "PTIM": {"depth": "DPTH DEP", "water_depth": "WAT", "remarks": "WTXT REM"},
    "POBS": {"depth": "PREF_TDEP", "water_depth": "DEP", "head": "HEAD", "remarks": "REM"},
    "MONR": {"depth": "MONP_DIS", "water_depth": "WDEP", "head": "WHD HEAD", "remarks": "REM"},
    "MOND": {"depth": "MONG_DIS", "water_depth": "RDNG", "remarks": "REM"}
    | {"reading_type": "TYPE", "reading_unit": "UNIT"},
}
WATER_GROUPS = ("WSTG", "WSTD", "WSTK", "PTIM", "POBS", "MONR", "MOND")

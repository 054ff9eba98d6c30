"""Checks that the parts of a section agree with each other."""

import numpy as np

from soilnail.model.errors import InputError
from soilnail.model.face import face_of
from soilnail.model.section import Section

HEAD_TOLERANCE = 0.25  # m; how far a nail head may stand from the ground line


def check_consistency(section: Section, file: object = "") -> None:
    """Raise an InputError that names the first key at fault."""
    _check_ground(section, file)
    _check_original_ground(section, file)
    for index, stratum in enumerate(section.strata):
        place = f"strata[{index}]"
        if stratum.soil not in section.soils:
            cure = f"Add it to soils, or use one of: {', '.join(section.soils)}."
            raise InputError(file, f"{place}.soil", f"no soil is named '{stratum.soil}'", cure)
        if index and stratum.top is None:
            cure = "Every stratum after the first needs its top line."
            raise InputError(file, f"{place}.top", "is missing", cure)
        if not index and stratum.top is not None:
            cause = "the first stratum starts at the ground"
            raise InputError(file, f"{place}.top", cause, "Remove its top line.")
    if section.grillage and not section.nails:
        raise InputError(file, "grillage", "has no nails to hold it", "Remove it, or add nails.")
    ground = np.array(section.ground)
    start, step = ground[:-1], np.diff(ground, axis=0)
    for index, nail in enumerate(section.ties):
        along = np.clip(((nail.head - start) * step).sum(1) / (step**2).sum(1), 0, 1)
        gap = np.hypot(*(start + along[:, None] * step - nail.head).T).min()
        if gap > HEAD_TOLERANCE:
            cause = f"is {gap:.2f} m from the ground line"
            raise InputError(file, f"nails[{index}].head", cause, "Put it on the face.")


def _check_ground(section: Section, file: object) -> None:
    xs, zs = np.transpose(section.ground)
    if section.floor > zs.min() or section.floor >= zs.max():
        cause = f"is {section.floor:g}, and the ground goes down to {zs.min():g}"
        raise InputError(file, "floor", cause, "Put it at or below the lowest ground.")
    if section.face and not (xs[0] <= section.face[0] and section.face[1] <= xs[-1]):
        cure = f"Keep it between x = {xs[0]:g} and {xs[-1]:g}."
        raise InputError(file, "face", "lies outside the ground line", cure)
    rise = (zs - np.minimum.accumulate(zs)).max()
    fall = (np.maximum.accumulate(zs) - zs).max()
    if fall > rise + 1e-6 and not section.face:
        cure = "Mirror the section so that the slope rises with x, or name the slope in 'face'."
        raise InputError(file, "ground", "its greatest slope falls with x", cure)


def _check_original_ground(section: Section, file: object) -> None:
    if section.original_ground is None:
        return
    (xs, zs), face = np.transpose(section.original_ground), face_of(section)
    if xs[0] > face.toe[0] + 1e-3 or xs[-1] < face.crest[0] - 1e-3:
        cause = f"runs from x = {xs[0]:g} to {xs[-1]:g}, and does not cover the face"
        cure = f"Carry it from {face.toe[0]:g} to {face.crest[0]:g} at least, on the same axes."
        raise InputError(file, "original_ground", cause, cure)
    if zs.min() < section.floor:
        cause = f"goes down to {zs.min():g}, which is under the floor at {section.floor:g}"
        raise InputError(file, "original_ground", cause, "Give it the same datum as 'ground'.")

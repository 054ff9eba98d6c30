import math

from soilnail.model.section_file import section_from_data


def slope_data(height=10, angle=30, cohesion=10, friction_angle=30, below=10, soil=(), **keys):
    run = height / math.tan(math.radians(angle))
    strength = {"unit_weight": 20, "cohesion": cohesion, "friction_angle": friction_angle}
    return {
        "ground": [[-4 * height, 0], [0, 0], [run, height], [run + 4 * height, height]],
        "strata": [{"soil": "soil"}],
        "soils": {"soil": strength | dict(soil)},
        "floor": -below,
    } | keys


def slope(*args, **keys):
    return section_from_data(slope_data(*args, **keys))

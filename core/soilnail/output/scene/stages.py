"""A new cut in a scene: the ground before it, its lifts, and each stage by itself."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from soilnail.model.cut import Stage, stage_section, x_at_level
from soilnail.model.lines import corners, levels
from soilnail.model.section import Section
from soilnail.output.scene.section import of_section
from soilnail.output.scene.shapes import Scene, Shape, shape
from soilnail.output.wording import fos_text


def lift_lines(section: Section, stages: Sequence[Stage]) -> Iterator[Shape]:
    for stage in stages[:-1]:
        dug = stage_section(section, stage.level, 0).ground
        x = corners(dug, ((0.0, stage.level), (1.0, stage.level)))
        foot = x_at_level(section, stage.level)
        level = x[(abs(levels(dug, x) - stage.level) < 1e-6) & (x <= foot)]
        if len(level):
            yield shape("lift", ((level[0], stage.level), (foot, stage.level)), legend="Lifts")


def stage_scenes(section: Section, stages: Sequence[Stage], like: Scene) -> dict[str, Scene]:
    """By title, from the top down, each in the window of the finished section."""
    found = {}
    for number, stage in enumerate(stages, 1):
        dug = stage_section(section, stage.level, stage.rows, stage.limits)
        finished = shape("lift", section.ground, legend="Finished ground")
        scene = of_section(dug, {"Dug, not yet nailed": stage.slip}, stage.target, [finished])
        title = f"Stage {number} of {len(stages)}: F = {fos_text(stage.fos, stage.target)}"
        found[title] = replace(like, shapes=scene.shapes)
    return found

"""A section as the viewer takes it: its stored JSON, its scene, and what its forms start from."""

from dataclasses import dataclass, replace

from soilnail.corridor.notices import notices_of
from soilnail.corridor.provisos import provisos_of
from soilnail.corridor.records import SectionRecord
from soilnail.corridor.requests import section_of
from soilnail.model.face import face_of
from soilnail.model.section import Section
from soilnail.output.scene import of_record
from soilnail.output.scene.shapes import Scene
from soilnail.output.scene.stages import stage_scenes
from soilnail.output.wording import REMEDIES
from soilnail.remedies.works import SectionDesign
from soilnail.result.rows import notice_rows
from soilnail.result.section_view import view_of

ROW_SIZES = ("length", "spacing", "bar_diameter", "hole_diameter")


@dataclass(frozen=True)
class Alternative:
    """Another drawing of the section, such as an option or a stage, that the viewer can flip to."""

    title: str
    scene: Scene


def alternatives(record: SectionRecord) -> list[Alternative]:
    found = []
    if record.design and record.design.nailed:
        bare = replace(
            record, status="no_design", design=SectionDesign.untreated(record.design.assessment)
        )
        found.append(Alternative("As it stands", of_record(bare)))
    for other in record.alternatives:
        price = f", {other.works.cost_per_m:,.0f} a metre" if other.works.cost_per_m else ""
        title = f"Option: {REMEDIES[other.remedy].lower()}{price}"
        found.append(Alternative(title, of_record(record.with_instead(other))))
    if record.design and record.status == "designed":
        scenes = stage_scenes(record.design.section, record.design.works.stages, of_record(record))
        found += map(Alternative, scenes, scenes.values())
    return found


def viewer_json(record: SectionRecord) -> str:
    design = record.design
    section = design.original if design else section_of(record)
    return view_of(
        record,
        scene=of_record(record, with_nearest_miss=True),
        alternatives=alternatives(record),
        outline=_outline(section, record) if section else None,
        notices=notice_rows(record.section_id, notices_of(record)),
        provisos=[proviso.condition for proviso in provisos_of(record)],
        override=record.override or {},
        water=record.ground.water if record.ground else "",
        soils={each.soil: section.soils[each.soil] for each in section.strata} if section else {},
        works=_works(record),
    )


def _outline(section: Section, record: SectionRecord) -> dict[str, object]:
    """The lines that can be dragged, as an override would give them."""
    face, redrawn = face_of(section), record.override and record.override.strata
    # The surveyed strata keep their perched water, which other water only sets aside.
    strata = redrawn or (record.section or section).strata
    return {
        "ground": section.ground,
        "strata": [
            {key: value for key, value in vars(stratum).items() if value is not None}
            for stratum in strata
        ],
        "water_table": section.water_table,
        "toe": face.toe,
        "crest": face.crest,
    }


def _works(record: SectionRecord) -> dict[str, object] | None:
    if record.design is None:
        return None
    works = record.design.works
    facing, layout = works.facing, works.layout
    nails = layout.nails if layout else ()
    return {
        "facing_reason": works.facing_reason,
        "facing_description": facing.description if facing else "",
        "facing_sizes": dict(facing.dimensions) if facing else {},
        "facings": [
            {
                **{
                    key: getattr(each.option, key)
                    for key in ("kind", "suitable", "reason", "description")
                },
                "chosen": bool(facing and facing.kind == each.option.kind),
                "cost_per_m": each.cost_per_m,
            }
            for each in works.facings
        ],
        "rows": [
            {
                "level": round(nail.head[1], 2),
                "inclination": round(nail.inclination, 1),
                **{key: getattr(nail, key) for key in ROW_SIZES},
            }
            for nail in nails
        ],
        "horizontal_spacing": layout and layout.horizontal_spacing,
        "row_spacing": layout and layout.row_spacing,
        **{
            key: max((getattr(nail, key) for nail in nails), default=None)
            for key in ("length", "inclination", "bar_diameter")
        },
    }

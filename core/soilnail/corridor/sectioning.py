"""From a study's files to a stream of sections that are ready to design."""

import difflib
from collections.abc import Iterator
from dataclasses import replace

from soilnail.corridor.ground.loading import load_ground
from soilnail.corridor.overriding import moved_face
from soilnail.corridor.proposed.sections import proposed_section
from soilnail.corridor.proposed.widening import Widening
from soilnail.corridor.records import SectionRecord
from soilnail.corridor.requests import with_override
from soilnail.corridor.sampling import Consequences
from soilnail.corridor.sites.land import Carriageways, read_land
from soilnail.corridor.slopes.profile import SlopeProfile
from soilnail.corridor.slopes.slope import Slope
from soilnail.corridor.slopes.structures import Structures
from soilnail.corridor.slopes.survey import open_survey
from soilnail.execution.scheduling import failure_of
from soilnail.model.display import own_text
from soilnail.model.errors import InputError
from soilnail.model.notice import Notice, severe, warning
from soilnail.model.reading import Reading
from soilnail.study.changes import key_text
from soilnail.study.overrides import Override, error_within, overridden_soil
from soilnail.study.settings import Study


class Corridor:
    """Opening it reads and checks every input but the terrain's cells."""

    def __init__(self, study: Study, study_file: object = "") -> None:
        _require_inputs(study, study_file)
        self.study = study
        self.survey = open_survey(
            study.road, study.terrain, study.slopes, study.decisions, study.proposed
        )
        if isinstance(self.survey.proposed, Widening):
            decks = study.slopes.model_copy(update={"structures": None})
            structures = Structures(self.survey.routes, self.survey.frame, decks)
            self.survey.proposed.stop_at_structures(structures.under_road)
        self.ground = load_ground(study.ground, study.soils, self.survey, study.tables)
        self.land = read_land(study.land, self.survey.frame, self.survey.routes)
        self.carriageways = Carriageways(self.survey.routes, study.road.width)
        self.consequences = Consequences(study, self.survey.routes, study_file)
        self._unused = set(study.overrides)
        for section_id, override in study.overrides.items():
            try:
                self._check_soils(override)
            except InputError as error:
                raise error_within(error, study_file, key_text("overrides", section_id)) from None

    @property
    def readings(self) -> tuple[Reading, ...]:
        return (*self.survey.readings, *self.survey.frame.ledger.readings)

    @property
    def own_text(self) -> tuple[str, ...]:
        holes = [log.id for log in self.ground.logs]
        routes = [route.name for route in self.survey.routes]
        named = (each for each in self.readings if each.role != "terrain")
        headings = [(each.part, [taken.source for taken in each.taken]) for each in named]
        return own_text(self.ground.soils, holes, routes, headings)

    @property
    def notices(self) -> list[Notice]:
        return [*self.survey.notices, *self.ground.notices, *self.survey.frame.ledger.notices]

    @property
    def unused_overrides(self) -> list[Notice]:
        """Known once the sections have been gone through."""
        return self.survey.decisions.unused + [
            severe(
                "override_not_applied",
                "The override of {section} was not applied: no section has that id now.",
                section=section_id,
            )
            for section_id in sorted(self._unused)
        ]

    def slope(self, slope_id: str) -> Slope:
        """Of any section that has been streamed."""
        return self.survey.slope(slope_id)

    def sections(self) -> Iterator[SectionRecord]:
        for profile in self.survey.profiles():
            self._unused.discard(profile.section_id)
            try:
                yield self.section(profile, self.study.overrides.get(profile.section_id))
            except Exception as error:  # one section's failure never stops the run
                yield SectionRecord(profile, "error", failure_of(error).reason)

    def section(self, profile: SlopeProfile, override: Override | None) -> SectionRecord:
        if override and override.moves_face and moved_face(profile, override) is None:
            profile = self.survey.with_face(profile, override.toe_offset, override.crest_offset)
        if profile.status != "slope":
            notices = (
                (
                    warning(
                        "override_without_slope",
                        "The override was not applied: there is no slope here.",
                    ),
                )
                if override
                else ()
            )
            return SectionRecord(profile, profile.status, profile.reason, notices=notices)
        if surface := self.survey.proposed:
            fill = self.study.remedies.fill
            section, ground = proposed_section(profile, surface, self.ground, fill)
            profile = replace(profile, carriageways=section.carriageways or profile.carriageways)
        else:
            section, ground = self.ground.section(profile)
        section = replace(
            section,
            name=profile.section_id,
            min_depth=self.study.design.min_depth,
            carriageways=profile.carriageways,
            no_drill=self.land.no_drill(profile, self.survey.route(profile.route)),
        )
        return with_override(SectionRecord(profile, "not_analysed", "", ground, section), override)

    def _check_soils(self, override: Override) -> None:
        soils = self.ground.soils
        for name, changes in override.soils.items():
            if name not in soils:
                nearest = difflib.get_close_matches(name, list(soils), n=1, cutoff=0)
                cure = f"Did you mean '{nearest[0]}'?" if nearest else ""
                raise InputError("", key_text("soils", name), "no soil has this name", cure)
            overridden_soil(name, soils[name], changes)


def _require_inputs(study: Study, file: object) -> None:
    if study.road.file is None:
        raise InputError(file, "road.file", "no road is given", "Set it, or give --road.")
    if not study.terrain.dem and study.terrain.contours is None:
        cure = "Set terrain.dem or terrain.contours, or give --dem or --contours."
        raise InputError(file, "terrain", "no terrain is given", cure)

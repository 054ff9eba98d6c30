"""The finite element analysis of one section."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from soilnail.deform import notes, readings
from soilnail.deform.domain import domain_of, is_sloping
from soilnail.deform.liquefaction import MOVEMENT_LIMIT, Liquefaction, liquefy
from soilnail.deform.liquefiable import liquefiable, with_designed_nails
from soilnail.deform.placing import facing_for
from soilnail.deform.reduction import GREATEST_FACTOR, LEAST_FACTOR, Limit, reduce_strength
from soilnail.deform.result import REFERENCE, Deformation, Field, FootingResult, NailForce
from soilnail.deform.settings import SCENARIOS, DeformSettings, Scenario
from soilnail.facing.option import FacingOption
from soilnail.model.check import Check
from soilnail.model.errors import InputError
from soilnail.model.notice import info
from soilnail.model.section import Section
from soilnail.remedies.basis import DesignBasis
from soilnail.remedies.loose_fill.assessment import fill_panels
from soilnail.remedies.loose_fill.strength import has_loose_fill


def default_scenario(section: Section, basis: DesignBasis) -> Scenario:
    """Full liquefaction for a face of fill that can liquefy, and otherwise strength reduction."""
    liquefies = is_sloping(section) and fill_panels(section, basis.loose_fill)
    return "full" if liquefies else "strength-reduction"


def deform(
    section: Section,
    scenario: Scenario | None = None,
    settings: DeformSettings | None = None,
    basis: DesignBasis | None = None,
    facing: FacingOption | None = None,
) -> Deformation:
    """Instability is a result, not an error.

    A designed `facing` gives the size of its grillage and footing. A section that is to liquefy
    and has no nails is designed first, unless the settings say not.
    """
    section = replace(section, nails=section.ties, geotextiles=())  # each is meshed as a bar
    settings, basis = settings or DeformSettings(), basis or DesignBasis()
    scenario = scenario or default_scenario(section, basis)
    if scenario not in SCENARIOS:
        raise InputError("", "scenario", f"is '{scenario}'", f"Use one of: {', '.join(SCENARIOS)}.")
    if scenario == "strength-reduction":
        return _reduced(section, settings, facing)
    if not has_loose_fill(section):
        cause = f"'{scenario}' liquefies loose fill, and no stratum is loose fill"
        cure = "Mark the soil with loose_fill, or use the scenario strength-reduction."
        raise InputError(section.name, "scenario", cause, cure)
    if section.nails or not settings.design:
        return _liquefied(section, scenario, settings, basis, facing)
    section, facing, note = with_designed_nails(section, basis)
    result = _liquefied(section, scenario, settings, basis, facing)
    which = "The nails were designed first." if section.nails else "It has no nails."
    return replace(
        result,
        summary=f"{result.summary} {which}",
        designed=bool(section.nails),
        notices=(info("designed_first", "{outcome}", outcome=note), *result.notices),
    )


def _reduced(
    section: Section, settings: DeformSettings, facing: FacingOption | None
) -> Deformation:
    domain = domain_of(section, settings.element_size)
    limit = reduce_strength(domain, facing_for(section, domain, settings, facing))
    model = limit.model
    field = readings.field_of(model, limit.mechanism, is_mechanism=True)
    result = Deformation(
        "strength-reduction",
        section,
        limit.stands >= 1,
        _reduction_summary(limit, field),
        field,
        model.mesh.size,
        limit.iterations,
        assumptions=(*notes.assumptions(section, model), *notes.of_reduction(section)),
        notices=(*notes.of_exclusions(limit), *notes.of_model(section, model, field)),
    )
    if not limit.stands or math.isinf(limit.fails):
        return result
    return replace(
        result,
        fos=limit.stands,
        nails=readings.nail_forces(model, limit.state),
        facing=readings.facing_result(model, limit.state),
        footing=readings.footing_result(model, limit.state),
    )


def _reduction_summary(limit: Limit, field: Field) -> str:
    if math.isinf(limit.fails):
        return f"The ground still stands with its strength divided by {GREATEST_FACTOR:g}."
    if not limit.stands:
        return f"Unstable: {_place(field)} fails even at {1 / LEAST_FACTOR:g} times its strength."
    verdict = "" if limit.stands >= 1 else ": the slope is unstable"
    summary = f"Strength reduction gives a factor of safety of {limit.stands:.3f}{verdict}."
    if limit.exclusions:
        first = min(exclusion.factor for exclusion in limit.exclusions)
        summary += f" Ground that the section does not count fails sooner, at about {first:.2f}."
    return summary


def _place(field: Field) -> str:
    x, z = readings.fastest_point(field)
    return f"the ground near x = {x:.1f}, z = {z:.1f} m"


def _liquefied(
    section: Section,
    scenario: Scenario,
    settings: DeformSettings,
    basis: DesignBasis,
    facing: FacingOption | None,
) -> Deformation:
    after = liquefiable(section, scenario == "full", basis)
    domain = domain_of(after.section, settings.element_size)
    placed = facing_for(section, domain, settings, facing)
    run = liquefy(domain, placed, settings.least_strength, basis.loose_fill)
    model, stable = run.model, run.outcome.converged
    shape = run.movement if stable else run.outcome.drift
    field = readings.field_of(model, shape, is_mechanism=not stable)
    result = Deformation(
        scenario,
        section,
        stable,
        _liquefaction_summary(scenario, run, field),
        field,
        model.mesh.size,
        run.iterations,
        liquefied=after.section,
        design_pressure=after.design_pressure,
        assumptions=(
            *notes.assumptions(section, model),
            *notes.of_liquefaction(section, model, settings, basis.loose_fill),
            *after.notes,
        ),
        notices=tuple(notes.of_model(section, model, field)),
    )
    return _with_readings(result, run, after.design_forces) if stable else result


def _with_readings(
    result: Deformation, run: Liquefaction, design_forces: tuple[float, ...]
) -> Deformation:
    model, state = run.model, run.outcome.state
    nails = readings.nail_forces(model, state, design_forces)
    footing = readings.footing_result(model, state)
    return replace(
        result,
        summary=result.summary + _shortfalls(nails, footing),
        movement=readings.movement_of(model, result.field),
        nails=nails,
        facing=readings.facing_result(model, state),
        footing=footing,
        checks=tuple(_checks(nails, footing)),
        notices=(*result.notices, *notes.of_forces(model, nails, footing)),
    )


def _liquefaction_summary(scenario: Scenario, run: Liquefaction, field: Field) -> str:
    if run.outcome.converged:
        greatest = 1000 * np.hypot(*field.movement.T).max()
        return f"Under {scenario} liquefaction the slope stands, and moves up to {greatest:.0f} mm."
    how = "finds no equilibrium"
    if run.outcome.ran_away:
        how += f" within a movement of {MOVEMENT_LIMIT:.0%} of the height"
    if run.lost is None:
        return f"Unstable before any liquefaction: {_place(field)} {how}."
    stood = f" It stood {run.lost:.0%} of the loss of strength." if run.lost else ""
    return f"Unstable under {scenario} liquefaction: {_place(field)} {how}.{stood}"


def _shortfalls(nails: tuple[NailForce, ...], footing: FootingResult | None) -> str:
    rows = [str(nail.row) for nail in nails if not nail.check.passes]
    noun = "rows" if rows[1:] else "row"
    words = f" The design capacity is exceeded in {noun} {', '.join(rows)}." if rows else ""
    return words + (" No toe footing is strong enough." if footing and not footing.sized else "")


def _checks(nails: tuple[NailForce, ...], footing: FootingResult | None) -> Iterator[Check]:
    for nail in nails:
        yield nail.check
    if footing and footing.sized:
        yield from footing.sized.checks
    elif footing:
        yield Check(
            "toe_footing_none_is_strong_enough",
            "Toe footing: none is strong enough",
            footing.shear,
            0.0,
            "kN/m",
            REFERENCE,
        )

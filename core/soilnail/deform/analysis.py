"""The finite element analysis of one section."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from soilnail.deform import notes, readings
from soilnail.deform.domain import domain_of
from soilnail.deform.liquefaction import (
    MOVEMENT_LIMIT,
    Liquefaction,
    liquefy,
)
from soilnail.deform.liquefiable import all_the_fill
from soilnail.deform.placing import facing_for
from soilnail.deform.reduction import GREATEST_FACTOR, LEAST_FACTOR, Limit, reduce_strength
from soilnail.deform.result import Deformation, Field, FootingResult, NailForce
from soilnail.deform.settings import SCENARIOS, DeformSettings, Scenario
from soilnail.model.check import Check
from soilnail.model.errors import InputError
from soilnail.model.section import Section
from soilnail.nails.loose_fill.body import FillBody
from soilnail.nails.loose_fill.settings import LooseFillSettings
from soilnail.nails.loose_fill.strength import has_loose_fill
from soilnail.stability.ground import Ground

REFERENCE = "GEO-HKIE (2013), 3.7"
_DEFAULTS = DeformSettings()


def default_scenario(section: Section, fill: LooseFillSettings) -> Scenario:
    thick = has_loose_fill(section) and FillBody(Ground(section)).thickest() >= fill.thin_fill
    return "full" if thick else "strength-reduction"


def deform(
    section: Section,
    scenario: Scenario | None = None,
    settings: DeformSettings = _DEFAULTS,
    basis: None = None,
) -> Deformation:
    """Instability is a result, not an error. With no scenario, loose fill liquefies in full, and
    other ground has its strength reduced."""
    fill = LooseFillSettings()
    scenario = scenario or default_scenario(section, fill)
    if scenario not in SCENARIOS:
        raise InputError("", "scenario", f"is '{scenario}'", f"Use one of: {', '.join(SCENARIOS)}.")
    if scenario == "strength-reduction":
        return _reduced(section, settings)
    if not has_loose_fill(section):
        cause = f"'{scenario}' liquefies loose fill, and no stratum is loose fill"
        cure = "Mark the soil with loose_fill, or use the scenario strength-reduction."
        raise InputError(section.name, "scenario", cause, cure)
    return _liquefied(section, scenario, settings, fill)


def _reduced(section: Section, settings: DeformSettings) -> Deformation:
    domain = domain_of(section, settings.element_size)
    limit = reduce_strength(domain, facing_for(domain, settings))
    model = limit.model
    nothing = np.zeros(len(model.mesh.elements), dtype=bool)
    field = readings.field_of(model, limit.mechanism, nothing, is_mechanism=True)
    result = Deformation(
        "strength-reduction",
        section,
        limit.stands >= 1,
        _reduction_summary(limit, field),
        field,
        domain.element_size,
        limit.iterations,
        assumptions=(*notes.assumptions(section, model), *notes.of_reduction(section)),
        warnings=(
            *(f"{what}. It was set aside, and not weakened further." for what in limit.set_aside),
            *notes.warnings(section, model, field),
        ),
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
        return (
            f"Unstable: even {1 / LEAST_FACTOR:g} times the strength does not hold{_near(field)}."
        )
    verdict = "" if limit.stands >= 1 else ": the slope is unstable"
    return f"Strength reduction gives a factor of safety of {limit.stands:.3f}{verdict}."


def _near(field: Field) -> str:
    x, z = readings.fastest_point(field)
    return f" the ground near x = {x:.1f}, z = {z:.1f} m"


def _liquefied(
    section: Section, scenario: Scenario, settings: DeformSettings, fill: LooseFillSettings
) -> Deformation:
    after = all_the_fill(section, scenario == "full", fill)
    domain = domain_of(after.section, settings.element_size)
    run = liquefy(domain, facing_for(domain, settings), settings.least_strength, fill)
    model, stable, state = run.model, run.outcome.converged, run.outcome.state
    shape = run.movement if stable else run.outcome.drift
    field = readings.field_of(model, shape, run.liquefied, is_mechanism=not stable)
    result = Deformation(
        scenario,
        section,
        stable,
        _liquefaction_summary(scenario, run, field),
        field,
        domain.element_size,
        run.iterations,
        design_pressure=after.design_pressure,
        assumptions=(
            *notes.assumptions(section, model),
            *notes.of_liquefaction(section, settings, fill),
            *after.notes,
        ),
        warnings=tuple(notes.warnings(section, model, field)),
    )
    if not stable:
        return result
    nails = readings.nail_forces(model, state, after.design_forces)
    footing = readings.footing_result(model, state)
    checks = tuple(_checks(nails, footing))
    failed = sum(not check.passes for check in checks)
    return replace(
        result,
        summary=result.summary + (f" {failed} of {len(checks)} checks fail." if failed else ""),
        movement=readings.movement_of(model, field),
        nails=nails,
        facing=readings.facing_result(model, state),
        footing=footing,
        checks=checks,
        warnings=(*result.warnings, *notes.of_forces(nails, footing, settings)),
    )


def _liquefaction_summary(scenario: Scenario, run: Liquefaction, field: Field) -> str:
    if run.outcome.converged:
        greatest = 1000 * np.hypot(*field.movement.T).max()
        return f"Under {scenario} liquefaction the slope stands, and moves up to {greatest:.0f} mm."
    limit = MOVEMENT_LIMIT * run.model.domain.scale
    how = f"moves more than {limit:.2g} m" if run.outcome.ran_away else "finds no equilibrium"
    if run.lost is None:
        return f"Unstable before any liquefaction:{_near(field)} {how}."
    return (
        f"Unstable under {scenario} liquefaction:{_near(field)} {how}. It last stood when "
        f"{run.lost:.0%} of the loss of strength had taken place."
    )


def _checks(nails: tuple[NailForce, ...], footing: FootingResult | None) -> Iterator[Check]:
    for nail in nails:
        name = f"Row {nail.row}: mobilised force"
        yield Check(name, abs(nail.mobilised), nail.capacity, "kN", REFERENCE)
    if footing and footing.sized:
        yield from footing.sized.checks
    elif footing:
        yield Check(
            "Toe footing: no section is strong enough", footing.shear, 0.0, "kN/m", REFERENCE
        )

"""A result in, the same result at other rates out."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from soilnail.corridor.repricing import Repricing
from soilnail.cost.estimate import check_rates
from soilnail.execution.progress import Progress
from soilnail.model.errors import InputError
from soilnail.pipeline import now
from soilnail.result.geopackage import Summary, result_writer
from soilnail.result.reader import RunRecord, open_result
from soilnail.result.schema import KilometreRow, SiteRow
from soilnail.risk.settings import RiskSettings
from soilnail.study.changes import Data
from soilnail.study.file import changed_study, check_not_an_input, rates_read

_RANKING = (
    "budget",
    "scenario",
    "weights",
    "past_failure_weight",
    "existing_works_weight",
    "hillside_weight",
)


def reprice(
    source: Path, output: Path, changes: Sequence[tuple[object, Data]], progress: Progress
) -> Summary:
    with open_result(source) as result:
        before, kilometres = result.run, list(result.rows(KilometreRow))
        site_ids = [row.site_id for row in result.rows(SiteRow)]
    after = _with_new_prices(before, changes)
    check_not_an_input(output, after.study)
    repricing = Repricing(before.basis, after.basis)
    with result_writer(output, after, kilometres, source) as writer:
        with open_result(source) as result:
            for slope in result.slopes():
                writer.add(slope)
            for done, site_id in enumerate(site_ids):
                progress.advance(0.5 * done / len(site_ids), f"Site {site_id}")
                writer.add(repricing.site(result.site(site_id)))
            progress.advance(0.5, "Sections")
            for record in result.sections():
                writer.add(repricing.section(record))
        summary = writer.finish(after)
    for notice in (*after.rates.notices, *summary.notices[len(after.notices) :]):
        progress.warn(notice)
    return summary


def _check_only_ranking_changes(old: RiskSettings, new: RiskSettings) -> None:
    for key, value in new:
        if key not in _RANKING and value != getattr(old, key):
            cause = f"of [risk], repricing changes only {', '.join(_RANKING)}"
            raise InputError("", f"risk.{key}", cause, "Run the study again to change it.")
    if lost := sorted(old.weights.keys() - new.weights.keys()):
        raise InputError("", "risk.weights", f"the class '{lost[0]}' is missing", "Keep it.")


def _with_new_prices(run: RunRecord, changes: Sequence[tuple[object, Data]]) -> RunRecord:
    for source, change in changes:
        for key in change.keys() - {"rates", "cost", "name", "risk", "tables"}:
            cure = "Run the study again to change it."
            raise InputError(
                source, key, "repricing changes only rates, [cost] and the budget", cure
            )
    study = changed_study(run.study, changes)
    _check_only_ranking_changes(run.study.risk, study.risk)
    rates = run.rates
    if any({"rates", "tables"} & change.keys() for _, change in changes):
        rates, of_rates = rates_read(study)
        others = [reading for reading in run.readings if reading.role != "rates"]
        run = replace(run, readings=(*others, *of_rates))
    check_rates(rates, study.cost, study.facing)
    kept = [notice for notice in run.notices if notice not in run.rates.notices]
    return replace(run, study=study, rates=rates, created=now(), notices=(*kept, *rates.notices))

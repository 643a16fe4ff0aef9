"""The checks of one protocol. Each is a small function that yields its findings.

A module lists in `RUN_CHECKS` those that take a `Run`, and in `CAMPAIGN_CHECKS` those that take `Results`.
"""

from collections.abc import Callable, Iterable
from functools import partial

from labreport.core.findings import Finding, by_severity
from labreport.evaluation.checks import (
    claims,
    combination,
    control,
    curves,
    formulas,
    guarantee,
    impellers,
    instruments,
    off_curve_rows,
    outliers,
    own_diagrams,
    plan,
    power,
    suction,
    typed_efficiency,
)
from labreport.evaluation.results.run import Results, Run
from labreport.protocol.display import Display

Check = Callable[[Display], Iterable[Finding]]  # of one run, or of the campaign

RUN_CHECKS: tuple[Callable[[Run, Display], Iterable[Finding]], ...] = (
    *plan.RUN_CHECKS, *outliers.RUN_CHECKS, *instruments.RUN_CHECKS, *curves.RUN_CHECKS, *claims.RUN_CHECKS,
    *combination.RUN_CHECKS, *power.RUN_CHECKS, *guarantee.RUN_CHECKS, *suction.RUN_CHECKS,
    *formulas.RUN_CHECKS, *typed_efficiency.RUN_CHECKS, *off_curve_rows.RUN_CHECKS,
    *impellers.RUN_CHECKS, *control.RUN_CHECKS,
)  # fmt: skip
CAMPAIGN_CHECKS: tuple[Callable[[Results, Display], Iterable[Finding]], ...] = (
    *plan.CAMPAIGN_CHECKS, *instruments.CAMPAIGN_CHECKS, *power.CAMPAIGN_CHECKS, *guarantee.CAMPAIGN_CHECKS,
    *suction.CAMPAIGN_CHECKS, *formulas.CAMPAIGN_CHECKS, *own_diagrams.CAMPAIGN_CHECKS,
    *impellers.CAMPAIGN_CHECKS, *control.CAMPAIGN_CHECKS, *curves.CAMPAIGN_CHECKS,
)  # fmt: skip


def checks_of(results: Results) -> list[Check]:
    """Return every check, bound to what it checks."""
    of_runs = [partial(check, run) for run in results.measurements for check in RUN_CHECKS]
    return [*of_runs, *(partial(check, results) for check in CAMPAIGN_CHECKS)]


def findings_of(results: Results, by_check: Iterable[Iterable[Finding]]) -> tuple[Finding, ...]:
    """Return errors first, then warnings, then notes; each kind in the order of the measurements."""
    runs = results.measurements
    found = [finding for run in runs for finding in run.valves.findings]
    found += [finding for findings in by_check for finding in findings]
    notes = results.protocol.notes
    found += [
        Finding(n.code, n.message, n.location, n.measurement, n.row, n.cells, n.remedy, n.values)
        for n in notes
    ]
    places: dict[str | None, int] = {run.id: place for place, run in enumerate(runs)}
    return tuple(by_severity(sorted(found, key=lambda item: places.get(item.measurement, len(places)))))

"""The checks of one protocol: one small function for each, which yields its findings."""

from collections.abc import Callable, Iterable

from labreport.core.findings import Finding, by_severity
from labreport.evaluation.checks import (
    claims,
    combination,
    curves,
    guarantee,
    instruments,
    outliers,
    plan,
    power,
)
from labreport.evaluation.results.run import Results, Run
from labreport.protocol.display import Display

OF_A_RUN: tuple[Callable[[Run, Display], Iterable[Finding]], ...] = (
    plan.unknown_speed,
    outliers.outliers,
    instruments.out_of_range,
    curves.few_readings,
    curves.shape,
    curves.system_points_disagree,
    curves.no_operating_point,
    combination.no_reference_curve,
    combination.affinity_range,
    combination.weaker_pump,
    claims.claimed_mismatch,
    power.unused_torque,
    guarantee.guarantee_missed,
    guarantee.affinity_range,
)
OF_THE_CAMPAIGN: tuple[Callable[[Results, Display], Iterable[Finding]], ...] = (
    plan.time_order,
    combination.theory_mismatch,
    instruments.coarse_instrument,
    power.values_and_motors,
    power.predicted_speeds,
    guarantee.guarantee_unchecked,
)


def findings_of(results: Results, show: Display) -> tuple[Finding, ...]:
    """Return errors first, then warnings, then notes; each kind in the order of the measurements."""
    found = [finding for run in results.measurements for finding in run.valves.findings]
    found += [finding for run in results.measurements for check in OF_A_RUN for finding in check(run, show)]
    found += [finding for check in OF_THE_CAMPAIGN for finding in check(results, show)]
    found += [Finding(n.code, n.message, n.location, n.measurement, n.row) for n in results.protocol.notes]
    places: dict[str | None, int] = {run.id: place for place, run in enumerate(results.measurements)}
    return tuple(by_severity(sorted(found, key=lambda item: places.get(item.measurement, len(places)))))

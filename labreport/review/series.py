"""Reduces a campaign's measurements to what the comparisons need."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping

import numpy as np

from labreport.core.names import normalize_name
from labreport.evaluation.results.run import Results, Run
from labreport.evaluation.results.single import PumpCurve, Readings
from labreport.numerics import Array, probability
from labreport.protocol.model import Column
from labreport.review.model import Json, RunCurve, RunSettings, Submission

_MOST_ROWS = 60  # of a longer table, evenly spaced ones are compared
_PARAMETERS = 3  # of the usual curve
_SPOILING = ("outlier", "poor-fit")
_ON_THE_SCALE = 0.85  # the share of readings that must lie on a gauge's marks
_BY_CHANCE = 0.01  # that so many would, on a finer gauge


def of_archived(path: str, results: Json) -> Submission:
    """Return an archived campaign with its readings, among which copies are looked for."""
    found = []
    for place, run in enumerate(results["measurements"]):
        if run["curve"]:
            rows = np.array([(row["flow"], row["dp"]) for row in run["readings"]])
            settings = _settings(run["arrangement"], run["pumps"], run["speed_unit"])
            scatter = _scatter(run["curve"]["rms"], len(rows))
            found.append(RunCurve(run["id"], place, settings, *_thin_out(rows), scatter, np.empty((3, 0))))
    return Submission(path, series=tuple(found), archived=True)


def run_curves(results: Results) -> tuple[RunCurve, ...]:
    """Return the measurements that have a curve, without those that hold the starter's values."""
    spoiled = {finding.measurement for finding in results.findings if finding.code in _SPOILING}
    measured = {run.id for run in measured_runs(results)}
    return tuple(
        _run_curve(place, run, run.readings, run.curve, sound=run.id not in spoiled)
        for place, run in enumerate(results.measurements)
        if run.readings and run.curve and run.id in measured
    )


def measured_runs(results: Results) -> list[Run]:
    """Return the measurements that have readings of the authors' own."""
    made_up = {finding.measurement for finding in results.findings if finding.code == "starter-values"}
    return [run for run in results.measurements if run.readings and not made_up & {run.id, None}]


def settings_of(run: Run) -> RunSettings:
    measurement = run.measurement
    pumps = measurement.pumps
    named = pumps if measurement.pumps_named else dict.fromkeys([""], next(iter(pumps.values()), None))
    return _settings(run.arrangement, named, measurement.speed_unit)


def gauge_step(column: Column) -> float:
    """Return the widest step, in units of the last typed digit, that nearly all readings keep to."""
    decimals = max(len(text.partition(".")[2]) for text in column.cells.values())
    counts = [round(float(text) * 10**decimals) for text in column.cells.values()]
    common = math.gcd(*(count - counts[0] for count in counts)) or 1
    for step in (factor * common for factor in (10, 5, 4, 2)):
        hits = max(Counter(count % step for count in counts).values())
        chance = probability.binomial_tail(hits - 1, len(counts) - 1, common / step)
        if hits >= _ON_THE_SCALE * len(counts) and chance < _BY_CHANCE:
            return step
    return common


def _trailing_zeros(column: Column) -> int:
    """Return how many last decimals are zero in every cell, as spreadsheets and programs write them."""
    decimals = [text.partition(".")[2] for text in column.cells.values()]
    return max(map(len, decimals), default=0) - max((len(text.rstrip("0")) for text in decimals), default=0)


def _settings(arrangement: str | None, pumps: Mapping[str, float | None], unit: str) -> RunSettings:
    ordered = sorted(pumps.items(), key=lambda pump: normalize_name(pump[0]))
    return RunSettings(arrangement or "", tuple(ordered), unit)


def _run_curve(place: int, run: Run, readings: Readings, curve: PumpCurve, sound: bool) -> RunCurve:
    table = run.measurement.readings
    assert table is not None
    rows = np.column_stack((readings.flow.value, readings.dp.value))
    flow, gauge = table.column("flow"), table.column("dp", "head", "p_out")
    return RunCurve(
        run.id,
        place,
        settings_of(run),
        *_thin_out(rows),
        scatter=_scatter(curve.rms, len(rows)),
        curve=_measured_part(readings, curve),
        sound=sound,
        flow_step=flow.step * 10 ** _trailing_zeros(flow) if flow else 0.0,
        dp_step=gauge.step * gauge_step(gauge) if gauge and gauge.cells else 0.0,
        results=dict(_key_results(run, curve)),
    )


def _thin_out(rows: Array) -> tuple[Array, Array]:
    ordered = rows[np.lexsort((rows[:, 1], rows[:, 0]))]
    kept = ordered[np.linspace(0, len(rows) - 1, min(len(rows), _MOST_ROWS)).round().astype(int)]
    return kept[:, 0], kept[:, 1]


def _scatter(rms: float, count: int) -> float:
    """Return the residual standard deviation, which allows for the fitted parameters."""
    return rms * math.sqrt(count / max(count - _PARAMETERS, 1))


def _measured_part(readings: Readings, curve: PumpCurve) -> Array:
    """Return the curve within the readings. Where a slip has bent it, join the other readings instead."""
    points = curve.points
    if readings.suspects and readings.trusted.sum() > _PARAMETERS:
        rows = np.column_stack((readings.fit_flow.value, readings.fit_dp.value))[readings.trusted]
        flow, dp = _thin_out(rows)
        return np.array([flow, dp, np.zeros_like(flow)])
    inside = ~points["extrapolated"].to_numpy(dtype=bool)
    return np.nan_to_num([points[name].to_numpy(dtype=float)[inside] for name in ("flow", "dp", "U_dp")])


def _key_results(run: Run, curve: PumpCurve) -> Iterator[tuple[str, float]]:
    if curve.shutoff:
        yield "shutoff", curve.shutoff.dp
    if run.operating_point:
        yield "flow", run.operating_point.flow
        yield "dp", run.operating_point.dp
    if run.power and run.power.best:
        yield f"{run.power.best.kind}_efficiency", run.power.best.efficiency.value

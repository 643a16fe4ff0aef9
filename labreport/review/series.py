"""Reduces a campaign's measurements to what the comparisons need."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from labreport.core.names import normalize_name
from labreport.evaluation.results.run import Results, Run
from labreport.evaluation.results.single import PumpCurve, Readings
from labreport.hydraulics.nesting import normal_form
from labreport.numerics import Array
from labreport.protocol.model import Column, Protocol
from labreport.review.model import Json, RunCurve, RunSettings, Submission
from labreport.review.own_tables import typed_tables
from labreport.review.own_text import own_texts
from labreport.review.typed_columns import typed_columns

_MOST_ROWS = 60  # of a longer table, evenly spaced ones are compared
_PARAMETERS = 3  # of the usual curve
_SPOILING = ("outlier", "poor-fit")


def of_archived(path: str, results: Json, protocol: Protocol | None = None) -> Submission:
    """Return an archived campaign, in which copies are looked for. Its `protocol` has the typed cells."""
    tables = {run.id: run.readings for run in protocol.measurements} if protocol else {}
    found = []
    for place, run in enumerate(results["measurements"]):
        if not run["curve"]:
            continue
        rows = np.array([(row["flow"], row["dp"]) for row in run["readings"]])
        kept, table = _compared_rows(rows), tables.get(run["id"])
        typed = typed_columns(table, [run["readings"][at]["row"] for at in kept]) if table else {}
        settings = _settings(run["arrangement"], run["pumps"], run["speed_unit"], run.get("control"))
        scatter = _scatter(run["curve"]["rms"], len(rows))
        flow, dp = rows[kept].T
        found.append(RunCurve(run["id"], place, settings, flow, dp, scatter, np.empty((3, 0)), typed=typed))
    campaign = Submission(path, series=tuple(found), archived=True)
    return (
        replace(campaign, texts=own_texts(protocol), tables=typed_tables(protocol)) if protocol else campaign
    )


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
    settings = _settings(run.arrangement, named, measurement.speed_unit, measurement.control)
    if run.nesting and run.arrangement == "mixed":
        settings = settings._replace(circuit=normal_form(run.nesting))
    return settings._replace(
        impeller=measurement.impeller, is_impeller_changed=measurement.is_impeller_changed
    )


def _trailing_zeros(column: Column) -> int:
    """Return how many last decimals are zero in every cell, as spreadsheets and programs write them."""
    decimals = [text.partition(".")[2] for text in column.cells.values()]
    return max(map(len, decimals), default=0) - max((len(text.rstrip("0")) for text in decimals), default=0)


def _settings(
    arrangement: str | None, pumps: Mapping[str, float | None], unit: str, control: str | None
) -> RunSettings:
    ordered = sorted(pumps.items(), key=lambda pump: normalize_name(pump[0]))
    return RunSettings(arrangement or "", tuple(ordered), unit, control or "")


def _run_curve(place: int, run: Run, readings: Readings, curve: PumpCurve, sound: bool) -> RunCurve:
    table = run.measurement.readings
    assert table is not None
    rows = np.column_stack((readings.flow.value, readings.dp.value))
    kept, flow = _compared_rows(rows), table.column("flow")
    typed = typed_columns(table, table.frame.index[kept].tolist())
    gauge = typed.get("dp") or typed.get("p_out")
    return RunCurve(
        run.id,
        place,
        settings_of(run),
        flow=rows[kept, 0],
        dp=rows[kept, 1],
        scatter=_scatter(curve.rms, len(rows)),
        curve=_measured_part(readings, curve),
        sound=sound,
        flow_step=flow.step * 10 ** _trailing_zeros(flow) if flow else 0.0,
        dp_step=gauge.step if gauge else 0.0,
        typed=typed,
        results=dict(_key_results(run, curve)),
    )


def _compared_rows(rows: Array) -> np.ndarray:
    """Return the places of the rows to compare, by ascending flow."""
    order = np.lexsort((rows[:, 1], rows[:, 0]))
    places = np.linspace(0, len(rows) - 1, min(len(rows), _MOST_ROWS)).round().astype(int)
    return np.asarray(order[places])


def _scatter(rms: float, count: int) -> float:
    """Return the residual standard deviation, which allows for the fitted parameters."""
    return rms * math.sqrt(count / max(count - _PARAMETERS, 1))


def _measured_part(readings: Readings, curve: PumpCurve) -> Array:
    """Return the curve within the readings. Where a slip has bent it, join the other readings instead."""
    points = curve.points
    if readings.suspects and readings.trusted.sum() > _PARAMETERS:
        rows = np.column_stack((readings.fit_flow.value, readings.fit_dp.value))[readings.trusted]
        flow, dp = rows[_compared_rows(rows)].T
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

"""Checks of one run's pump curve and system curve."""

from collections.abc import Iterator

import numpy as np

from labreport.core.findings import Finding
from labreport.evaluation.instruments import error_limit, instruments_of
from labreport.evaluation.readings import zero_offsets
from labreport.evaluation.results.run import Results, Run
from labreport.evaluation.results.single import Readings
from labreport.evaluation.run_findings import cell_finding, run_finding
from labreport.evaluation.system import given_system
from labreport.evaluation.typed_cells import source_columns, typed_step
from labreport.hydraulics.fit import fit_curve
from labreport.protocol.display import Display

ENOUGH_FLOWS = 4  # a parabola passes through any three
_POOR_FIT = 0.05  # scatter at right angles to the curve, as a share of the largest readings
_OFF_CURVE = 1.5  # the factor between a system point's flow and the operating flow
_STEPS = 1.5  # of the last typed digit


def few_readings(run: Run, show: Display) -> Iterator[Finding]:
    if not run.readings or run.measurement.control == "speed":
        return
    count = len(np.unique(run.readings.flow.value[~run.readings.excluded]))
    count = min(count, run.curve._settings) if run.curve else count
    needed = ENOUGH_FLOWS + (run.measurement.fit == "cubic")
    if count < needed:
        key = "findings.few.unchecked" if run.curve else "findings.few.no_curve"
        text = show.words(key, flows=count, needed=needed)
        remedy = show.words("findings.few.remedy")
        values = {"flows": count, "needed": needed}
        yield run_finding(run, "few-readings", text, remedy, values)


def negative_flow(run: Run, show: Display) -> Iterator[Finding]:
    """Report negative flows.

    One note for the flows just below zero, and one for those that are really reversed.
    """
    table, readings = run.measurement.readings, run.readings
    if not (table and readings):
        return
    flow, shut = table.frame["flow"].to_numpy(), zero_offsets(table)
    column = next((typed.name for typed in source_columns(table, "flow")), "flow")
    for key, chosen in (("offset", shut), ("reverse", (flow < 0) & ~shut)):
        if rows := table.frame.index[chosen & readings.trusted].tolist():
            first = float(table.frame["flow"][rows[0]])
            text = show.words(f"findings.negative_flow.{key}", row=rows[0], flow=show.flow.rounded(first))
            if len(rows) > 1:
                text += " " + show.words("findings.negative_flow.more", count=len(rows) - 1)
            remedy, values = show.words("findings.negative_flow.remedy"), {"flow": first, "rows": len(rows)}
            yield cell_finding(
                run, table, "negative-flow", text, remedy, values, [(row, column) for row in rows]
            )


def shape(run: Run, show: Display) -> Iterator[Finding]:
    """Report a curve's odd shape.

    An outlier bends the fit and is reported by itself, so beside it only a rise of the rest is named.
    """
    curve, words = run.curve, show.words
    if not curve or not run.readings:
        return
    if run.readings.suspects:
        sound = run.readings.trusted
        fit = fit_curve(run.readings.fit_flow.value[sound], run.readings.fit_dp.value[sound])
        if fit and not fit.falls and not curve.falls:
            yield _rising(run, run.readings, show)
    elif not curve.falls:
        yield _rising(run, run.readings, show)
    elif curve.distance > _POOR_FIT and curve.rms > _gauge_scatter(run, show):
        shown = {"rms": show.dp(curve.rms), "share": show.percent.rounded(curve.distance, 2)}
        text = words("findings.poor_fit", limit=show.percent.given(_POOR_FIT), **shown)
        values = {"rms": curve.rms, "share": curve.distance, "limit": _POOR_FIT}
        yield run_finding(run, "poor-fit", text, words("findings.poor_fit_remedy"), values)
    elif curve.hump and curve.shutoff:
        shown = {"dp": show.dp(curve.hump.dp), "flow": show.flow(curve.hump.flow)}
        text = words("findings.unstable", shutoff=show.dp(curve.shutoff.dp), **shown)
        values = {"shutoff_dp": curve.shutoff.dp, "dp": curve.hump.dp, "flow": curve.hump.flow}
        yield run_finding(run, "unstable-curve", text, "", values)


def _rising(run: Run, readings: Readings, show: Display) -> Finding:
    flow, dp = (column.value[readings.trusted] for column in (readings.flow, readings.dp))
    first, last = np.argmin(flow), np.argmax(flow)
    text = show.words(
        "findings.rising",
        symbol=show.dp_symbol,
        first=show.dp(dp[first]),
        first_flow=show.flow(flow[first]),
        last=show.dp(dp[last]),
        last_flow=show.flow(flow[last]),
    )
    ends = {"first_flow": flow[first], "first_dp": dp[first], "last_flow": flow[last], "last_dp": dp[last]}
    remedy = show.words("findings.rising_remedy")
    values = {name: float(value) for name, value in ends.items()}
    return run_finding(run, "rising-curve", text, remedy, values)


def _gauge_scatter(run: Run, show: Display) -> float:
    """Return the scatter that a gauge explains, which is a large share of a weak pump's readings."""
    table = run.measurement.readings
    assert table is not None
    limits = (
        error_limit(gauge, shown).max() / 2 for gauge, shown, _ in instruments_of(show.protocol, table, "dp")
    )
    return float(max((_STEPS * typed_step(table), *limits)))


def system_points_disagree(run: Run, show: Display) -> Iterator[Finding]:
    """Report system points that lie on no common parabola.

    Of two pairs, either may be the wrong one. Of more, the one that lies furthest off is named.
    """
    found = run.system.disagreement if run.system else None
    if not (run.system and found):
        return
    pairs = run.system.pairs
    flow, dp = (float(pairs[name][found.row]) for name in ("flow", "dp"))
    others = pairs.index[pairs.index != found.row].tolist()
    text = show.words(
        "findings.pairs_differ",
        count=len(others),
        row=found.row,
        other=others[0],
        dp=show.dp(dp),
        flow=show.flow(flow),
        expected=show.dp(found.expected),
        limit=show.dp.rounded(found.limit, 2),
    )
    remedy = show.words("findings.pairs_remedy")
    values = {"pair": found.row, "flow": flow, "dp": dp, "expected": found.expected, "limit": found.limit}
    yield run_finding(run, "system-points-disagree", text, remedy, values, at="system")


def static_fitted(run: Run, show: Display) -> Iterator[Finding]:
    """Note a static part that comes from the system points."""
    system, (given, _) = run.system, given_system(run)
    if not (system and given and system.static_fitted):
        return
    shown = {"static": show.dp.stated(system.static), "count": len(system.pairs)}
    if given.static_from == "fit":
        text, remedy = show.words("findings.static_fitted.asked", **shown), ""
    else:
        text = show.words("findings.static_fitted.needed", **shown)
        remedy = show.words("findings.static_fitted.remedy")
    values = {"static": system.static, "pairs": len(system.pairs)}
    yield run_finding(run, "static-fitted", text, remedy, values, at="system")


def points_off_curve(results: Results, show: Display) -> Iterator[Finding]:
    """Note system points far from every curve that they are used with: planned ones, or in a wrong unit."""
    users: dict[tuple[float, float], list[Run]] = {}
    for run in results.measurements:
        if pair := _leading_pair(run):
            users.setdefault(pair, []).append(run)
    for (flow, dp), runs in users.items():
        operating_flows = [run._point.flow for run in runs if run._point]
        if any(flow / _OFF_CURVE <= operating <= flow * _OFF_CURVE for operating in operating_flows):
            continue
        text = show.words("findings.off_curve.seen", flow=show.flow(flow), dp=show.dp(dp))
        remedy = show.words("findings.off_curve.remedy")
        yield run_finding(runs[0], "point-off-curve", text, remedy, {"flow": flow, "dp": dp}, at="system")


def _leading_pair(run: Run) -> tuple[float, float] | None:
    """Return the flow and Δp of the system point with the most flow, if it should lie on the run's curve."""
    system, given = run.system, run.measurement.system
    if not (system and given and given.points and run.readings and run._point):
        return None
    if system.suspects or system.pairs.empty or given.points.column("speed"):
        return None
    leading = int(np.argmax(system.pairs["flow"]))
    return float(system.pairs["flow"].iloc[leading]), float(system.pairs["dp"].iloc[leading])


def operating_point(run: Run, show: Display) -> Iterator[Finding]:
    """Report a missing or unreachable operating point.

    The curves may not meet at all, or only where a pump that starts from rest never arrives.
    """
    pump = run._pump_line.value if run._pump_line else None
    if not run.system or not pump or run.system.suspects or (run.readings and run.readings.suspects):
        return
    static, top, location = run.system.static, pump.peak[1], run.measurement.locate("system")
    shown = {"static": show.dp(static), "top": show.dp(top), "shutoff": show.dp(pump.shutoff)}
    values = {"static": static, "peak_dp": top, "shutoff_dp": pump.shutoff}
    if not run._point:
        key = "static" if static >= top else "elsewhere"
        key = "controlled" if run._is_controlled and key == "elsewhere" else key
        text, remedy = (show.words(f"findings.no_point.{part}", **shown) for part in (key, f"{key}_remedy"))
        yield Finding("no-operating-point", text, location, run.id, remedy=remedy, values=values)
    elif static > pump.shutoff:
        text, remedy = (show.words(f"findings.cannot_start.{part}", **shown) for part in ("seen", "remedy"))
        yield Finding("cannot-start", text, location, run.id, remedy=remedy, values=values)


RUN_CHECKS = (few_readings, negative_flow, shape, system_points_disagree, static_fitted, operating_point)
CAMPAIGN_CHECKS = (points_off_curve,)

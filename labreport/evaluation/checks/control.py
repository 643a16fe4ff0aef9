"""Checks of controlled curves, and of the load profile."""

from collections.abc import Iterator
from dataclasses import replace

from labreport.core.findings import Finding
from labreport.evaluation.doubts import AFFINITY_RANGE, scaled_too_far
from labreport.evaluation.results.control import ControlPoint, Energy
from labreport.evaluation.results.run import Results, Run
from labreport.evaluation.run_findings import Values, run_finding
from labreport.protocol.display import Display


def unstated_control(run: Run, show: Display) -> Iterator[Finding]:
    control = run.curve.control if run.curve else None
    if control and not control.stated:
        text = show.words(f"control.finding.{control.mode}", symbol=show.dp_symbol)
        remedy = show.words("control.finding.shape_remedy", mode=control.mode)
        values: Values = {"mode": control.mode, "knee_flow": control.knee_flow, "knee_dp": control.knee_dp}
        yield run_finding(run, "controlled-curve", text, remedy, values)


def duty_flows(run: Run, show: Display) -> Iterator[Finding]:
    """Report each flow of the profile for which the pump's curves give no power."""
    energy, duty = run.energy, show.protocol.evaluation.duty
    if not (energy and energy.preferred and duty):
        return
    for point, load in zip(energy.points, duty.loads, strict=True):
        if point.saved_power is not None:
            continue
        key = f"control.finding.{_reason(point, energy)}"
        largest = show.flow(energy.largest_flow or 0.0)
        text = show.words(key, flow=show.flow.given(load.flow), largest=largest)
        values = {"flow": load.flow, "largest_flow": energy.largest_flow}
        remedy = show.words.remedy(key)
        yield Finding("duty-unreachable", text, load.location, run.id, remedy=remedy, values=values)


def _reason(point: ControlPoint, energy: Energy) -> str:
    if point.reachable:
        return "no_power"
    if energy.largest_flow is None:
        return "no_flow"
    return "too_large" if point.flow > energy.largest_flow else "no_rise"


def duty_speeds(run: Run, show: Display) -> Iterator[Finding]:
    """Report the lowest speed of the profile, if the affinity laws are stretched to reach it."""
    energy, duty = run.energy, show.protocol.evaluation.duty
    if not (energy and energy.preferred and duty):
        return
    pairs = zip(energy.points, duty.loads, strict=True)
    slowed = [(float(point.speed_ratio), load) for point, load in pairs if point.speed_ratio]
    ratio, load = min(slowed, key=lambda pair: pair[0], default=(1.0, duty.loads[0]))
    if scaled_too_far(1.0, ratio):
        shown = {"share": show.percent.rounded(ratio, 2), "limit": show.percent.given(1 - AFFINITY_RANGE)}
        text = show.words("control.finding.slow", flow=show.flow.given(load.flow), **shown)
        found = run_finding(run, "affinity-range", text, _advice_on_slowing(run, show), {})
        yield replace(found, location=load.location, values={"flow": load.flow, "ratio": ratio})


def _advice_on_slowing(run: Run, show: Display) -> str:
    """Point to the measurement in which this pump's speed was varied, or else ask for one."""
    own = run.measurement
    for other in show.protocol.measurements:
        is_same_pump = other.pumps.keys() == own.pumps.keys() and other.impellers == own.impellers
        if other.control == "speed" and is_same_pump:
            return show.words("control.finding.slow_compare", id=other.id)
    return show.words.remedy("control.finding.slow")


def unused_duty(results: Results, show: Display) -> Iterator[Finding]:
    duty, runs = show.protocol.evaluation.duty, results.measurements
    if duty and any(run.readings for run in runs) and not any(run.energy for run in runs):
        key = "control.finding.unused"
        yield Finding("duty-unused", show.words(key), duty.location, remedy=show.words.remedy(key))


RUN_CHECKS = (unstated_control, duty_flows, duty_speeds)
CAMPAIGN_CHECKS = (unused_duty,)

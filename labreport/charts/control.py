"""A circulator's control modes side by side, and throttling against speed control."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import pandas as pd

from labreport.charts import curves, parts
from labreport.charts.chart import GREY, Chart, Line, Markers, Panel, Series, Spot
from labreport.charts.palette import COLOURS, Look, nth_look
from labreport.charts.power import power_axis, power_series, pumps_of
from labreport.evaluation.results.control import Energy
from labreport.evaluation.results.power import ELECTRICAL, SHAFT
from labreport.evaluation.results.run import Results, Run
from labreport.protocol.display import Display

MOST_RUNS = 6  # in one chart
_PANEL_HEIGHT = 52.0  # mm
_HARDLY_SLOWED = 0.99  # such a curve would hide the measured one
_THROTTLED, _SLOWED = Look(COLOURS[0], "circle"), Look(COLOURS[2], "square")


def build_charts(results: Results, show: Display) -> Iterator[Chart]:
    yield from _modes_charts(results.measurements, show)
    slowed = [run for run in results.measurements if run.measurement.control == "speed" and run.readings]
    for run in results.measurements:
        if run.energy and run.energy._is_printed:
            system = results.run(run.energy.system_from)
            measured = system if _is_compared(system, run, run.energy) else None
            slowed = [other for other in slowed if other is not measured]
            yield _energy_chart(run, run.energy, system, measured, show)
    for run in slowed:
        yield _speed_chart(results, run, show)


def mode_name(run: Run, show: Display) -> str:
    """Return `constant Δp`, or `fixed speed` for a curve that is not controlled."""
    control = run.curve.control if run.curve else None
    return show.words(f"control.mode.{control.mode if control else 'fixed'}")


def runs_by_pump(runs: Sequence[Run]) -> Iterator[list[Run]]:
    """Yield the runs with a curve of each pump or combination that has a controlled one."""
    groups: dict[object, list[Run]] = {}
    for run in runs:
        if run.curve and run.curve.falls:
            groups.setdefault((frozenset(run.measurement.pumps), run.arrangement), []).append(run)
    return (group for group in groups.values() if any(run._is_controlled for run in group))


def _modes_charts(runs: Sequence[Run], show: Display) -> Iterator[Chart]:
    for group in runs_by_pump(runs):
        if len(group) > 1:
            yield from (_modes_chart(shown, show) for shown in parts.split_evenly(group, MOST_RUNS))


def _modes_chart(runs: Sequence[Run], show: Display) -> Chart:
    read = {name for run in runs if run.power for name in run.power.inputs}
    power = ELECTRICAL if ELECTRICAL in read else SHAFT
    top: list[Series] = []
    bottom: list[Series] = []
    for number, run in enumerate(runs):
        look, label = nth_look(number), f"{parts.capital(mode_name(run, show))} ({parts.run_name(run, show)})"
        top += curves.measured_series(run, label, look)
        if run.system:
            top.append(next(curves.system_series(run.system, show.words("diagrams.system"), Look())))
        if point := run.operating_point:
            top.append(Spot(point.flow, point.dp, "", show.words("diagrams.operating_point"), role="system"))
        if run.power and power in run.power.inputs:
            bottom += power_series(run, power, power, label, look, band=False)
    return _chart("control-modes", runs, top, bottom, power, show)


def _is_compared(slowed: Run, throttled: Run, energy: Energy) -> bool:
    found = slowed.speed_control
    return found is not None and (found.throttled_in, found.power) == (throttled.id, energy.power)


def _energy_chart(run: Run, energy: Energy, system: Run, measured: Run | None, show: Display) -> Chart:
    top = [*_pump(run, show), *_system(system, show)]
    bottom = [*_predicted(energy.curves, show), *_measured(run, energy.power, "throttled", show)]
    label = show.words("control.chart.loads")
    for point in energy.points:
        if run._pump_line and point.speed_ratio and point.dp is not None:
            slowed = run._pump_line.value.scaled(float(point.speed_ratio))
            known = ~slowed.extrapolated(slowed.flow)
            name = show.words("control.chart.slowed")
            if point.speed_ratio < _HARDLY_SLOWED:
                top.append(
                    Line(slowed.flow[known], slowed.dp[known], name, _SLOWED.colour, width=curves.THIN)
                )
            top.append(Spot(point.flow, point.dp, "", label))
        powers = (point.throttled_power, point.controlled_power)
        bottom += [Spot(point.flow, power, "", label) for power in powers if power is not None]
    if measured:
        top += curves.measured_series(measured, show.words("control.chart.controlled"), _SLOWED)
        bottom += _measured(measured, energy.power, "controlled", show)
    return _chart("energy", [run, measured] if measured else [run], top, bottom, energy.power, show)


def _speed_chart(results: Results, run: Run, show: Display) -> Chart:
    top = [*_system(run, show), *curves.measured_series(run, show.words("control.chart.controlled"), _SLOWED)]
    found = run.speed_control
    power = found.power if found else next(reversed(list(run.power.inputs)) if run.power else iter(()), SHAFT)
    bottom: list[Series] = [*_measured(run, power, "controlled", show)]
    if not found:
        return _chart("speed-control", [run], top, bottom, power, show)
    throttled = results.run(found.throttled_in)
    top += _pump(throttled, show)
    bottom += [*_predicted(found.curves, show), *_measured(throttled, power, "throttled", show)]
    return _chart("speed-control", [run, throttled], top, bottom, power, show)


def _pump(run: Run, show: Display) -> Iterator[Series]:
    label = show.words("control.chart.throttled")
    yield from curves.measured_series(run, label, _THROTTLED)
    if run.expected:
        yield curves.reference_line(run.expected, label, _THROTTLED.colour)


def _system(run: Run, show: Display) -> Iterator[Series]:
    """Yield the system's curve without its pairs."""
    series = curves.system_series(run.system, show.words("diagrams.system"), Look()) if run.system else ()
    return (item for item in series if not isinstance(item, Markers))


def _predicted(table: pd.DataFrame, show: Display) -> Iterator[Series]:
    throttled, slowed, cube = (show.words(f"control.chart.{key}") for key in ("throttled", "slowed", "cube"))
    yield parts.curve_line(table, throttled, _THROTTLED.colour, "throttled_power")
    line = parts.curve_line(table, slowed, _SLOWED.colour, "controlled_power")
    yield replace(line, width=curves.THIN, role="predicted")
    line = parts.curve_line(table, cube, GREY, "cube_law_power")
    yield replace(line, dash="dashed", width=curves.THIN, role="ideal")


def _measured(run: Run, power: str, way: str, show: Display) -> Iterator[Series]:
    if run.power and power in run.power.inputs:
        look = _THROTTLED if way == "throttled" else _SLOWED
        series = power_series(run, power, power, show.words(f"control.chart.{way}"), look)
        yield from (item for item in series if isinstance(item, Markers))


def _chart(
    kind: str, runs: Sequence[Run], top: list[Series], bottom: list[Series], power: str, show: Display
) -> Chart:
    panels = [Panel(parts.dp_axis(show), tuple(top), _PANEL_HEIGHT)]
    if bottom:
        panels.append(Panel(power_axis(power, show), tuple(bottom), _PANEL_HEIGHT))
    names = parts.run_names(sorted(runs, key=lambda run: run.measurement.location.line or 0), show)
    caption = show.words(f"control.chart.caption.{kind}", of=pumps_of(runs, show), runs=names)
    return parts.flow_chart(show, parts.chart_key(kind, runs[0].id), kind, caption, runs, *panels)

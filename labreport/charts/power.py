"""Power and efficiency below the pump curve, on one flow axis, as in makers' data sheets."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from labreport.charts import curves, parts
from labreport.charts.chart import GREY, INK, Axis, Chart, Guide, Markers, Panel, Series, Spot
from labreport.charts.palette import SHAPES, Look, run_look, speed_looks
from labreport.core.columns import names_with_role
from labreport.evaluation.results.power import EFFICIENCY_OF, ELECTRICAL, SHAFT, Power
from labreport.evaluation.results.run import Results, Run
from labreport.protocol.display import Display

MOST_RUNS = 6  # in one chart
PUMP_HEIGHT, LOWER_HEIGHT = 48.0, 36.0  # mm


def build_charts(results: Results, show: Display) -> Iterator[Chart]:
    """Yield the power charts. Runs of the same pumps share one, unless both of their powers were read."""
    groups: dict[object, list[tuple[Run, Power]]] = {}
    for run in results.measurements:
        if (power := run.power) and power.inputs:
            both = len(power.inputs) == 2 and power.motor_efficiency is None
            kind = (frozenset(run.measurement.pumps), run._connection, next(iter(power.inputs)))
            groups.setdefault(run.id if both else kind, []).append((run, power))
    for group in groups.values():
        for shown in parts.split_evenly(group, MOST_RUNS):
            yield _shared(results, shown, show) if len(shown) > 1 else _alone(results, *shown[0], show)


def speed_tag(run: Run, runs: Sequence[Run], show: Display) -> str:
    """Return the run's speed or diameter, or its name where neither tells it from the others."""
    own = run.measurement
    if own.impeller and sum(other.measurement.impeller == own.impeller for other in runs) == 1 < len(runs):
        return show.diameter(own.impeller)
    speeds = set(own.pumps.values())
    speed = speeds.pop() if len(speeds) == 1 else None
    alike = sum(other.measurement.pumps == own.pumps for other in runs)
    return show.speed(speed, own.speed_unit) if speed and alike == 1 else parts.run_name(run, show)


def pumps_of(runs: Sequence[Run], show: Display) -> str:
    """Return `P1 und P2`, or `der Pumpe` where the protocol names none; with `von` or `of`."""
    first = runs[0].measurement
    if not first.pumps_named:
        return show.words("power.chart.of_unnamed")
    return show.words(
        "power.chart.of",
        pumps=show.words.join(dict.fromkeys(name for run in runs for name in run.measurement.pumps)),
    )


def power_axis(name: str, show: Display) -> Axis:
    return parts.axis(show.words(f"power.chart.axis.{name}"), show.power)


def _alone(results: Results, run: Run, power: Power, show: Display) -> Chart:
    own = run_look(results, run)
    first, second = [shape for shape in SHAPES if shape != own.shape][:2]
    looks = {SHAFT: Look(own.colour, first), ELECTRICAL: Look(GREY, second)}
    label = parts.pump_names(run, show)
    top: list[Series] = [*curves.measured_series(run, label, own)]
    if run.system:
        top += curves.system_series(run.system, show.words("diagrams.system"), own)
    if run.operating_point:
        top.append(
            parts.operating_spot(run.operating_point, show.words("diagrams.operating_point"), "", own.colour)
        )
    powers: list[Series] = []
    efficiencies: list[Series] = []
    for name in power.inputs:
        label = parts.capital(show.words(f"power.chart.legend.{name}"))
        powers += power_series(run, name, name, label, looks[name], show.words(f"power.chart.tag.{name}"))
        powers += _without_dp(power, name, label, looks[name])
        efficiencies += power_series(run, name, EFFICIENCY_OF[name], label, looks[name])
    if power.points is not None:
        line = parts.curve_line(
            power.points, parts.capital(show.words("power.chart.legend.hydraulic")), INK, "hydraulic_power"
        )
        powers.append(replace(line, dash="dashed", width=curves.THIN))
    if best := power.best:
        value = f"{show.flow(best.duty.point.flow)}; {show.percent(best.efficiency.value)}"
        text = parts.value_text(value, show)
        efficiencies += _best_spot(power, text, show)
        for series in (top, powers, efficiencies):
            series.append(Guide(x=best.duty.point.flow, dash="dotted"))
    return _chart([run], (top, powers, efficiencies), "power", show)


def _shared(results: Results, group: Sequence[tuple[Run, Power]], show: Display) -> Chart:
    runs, name = [run for run, _ in group], next(iter(group[0][1].inputs))
    panels: tuple[list[Series], ...] = ([], [], [])
    for (run, power), look in zip(group, speed_looks(results, runs), strict=True):
        label, tag = parts.run_label(run, show), speed_tag(run, runs, show)
        panels[0].extend(curves.measured_series(run, label, look, tag))
        panels[1].extend(power_series(run, name, name, label, look, tag))
        panels[1].extend(_without_dp(power, name, label, look))
        panels[2].extend(
            (
                *power_series(run, name, EFFICIENCY_OF[name], label, look, band=False),
                *_best_spot(power, "", show),
            )
        )
    return _chart(runs, panels, name, show)


def power_series(
    run: Run, name: str, column: str, label: str, look: Look, tag: str = "", band: bool = True
) -> Iterator[Series]:
    """Yield the curve and the readings of a column that follows from the input power `name`."""
    assert run.power and run.readings
    power = run.power
    if power.points is not None:
        if band:
            yield parts.curve_band(power.points, look.colour, column)
        yield replace(parts.curve_line(power.points, label, look.colour, column), tag=tag)
    if power.readings is not None:
        sources = (power.inputs[name].rows, run.readings.flow, run.readings.dp)
        pressures = names_with_role("rise", "gauge") if column == name else ()
        table = parts.with_value(power.readings, column)
        doubted = parts.doubted_rows(run, *sources, apart_from=pressures)
        doubted.update(suspect.row for suspect in power.inputs[name].suspects)
        yield parts.with_doubts(parts.reading_markers(table, label, look, column), table, doubted)


def _without_dp(power: Power, name: str, label: str, look: Look) -> Iterator[Markers]:
    """Yield the readings of a power that were taken at flows of their own."""
    if (table := power.inputs[name].without_dp) is not None:
        yield parts.reading_markers(table, label, look, "power")


def _best_spot(power: Power, text: str, show: Display) -> Iterator[Spot]:
    if best := power.best:
        label = show.words("power.chart.legend.edge" if best.at_edge else "power.chart.legend.best")
        yield Spot(
            best.duty.point.flow, best.efficiency.value, text, label, shape="ring" if best.at_edge else "star"
        )


def _chart(runs: Sequence[Run], series: Sequence[list[Series]], power: str, show: Display) -> Chart:
    efficiency_axis = parts.axis(show.words("power.chart.axis.efficiency"), show.percent)
    panels = (
        Panel(parts.dp_axis(show), tuple(series[0]), PUMP_HEIGHT),
        Panel(power_axis(power, show), tuple(series[1]), LOWER_HEIGHT),
        Panel(efficiency_axis, tuple(series[2]), LOWER_HEIGHT),
    )
    caption = show.words(
        f"power.chart.caption.{power}", of=pumps_of(runs, show), runs=parts.run_names(runs, show)
    )
    if any(run.readings and run.readings.corrected for run in runs):
        caption = show.words("power.chart.caption.corrected", caption=caption)
    return parts.flow_chart(show, parts.chart_key("power", runs[0].id), "power", caption, runs, *panels)

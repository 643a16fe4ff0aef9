"""A pump at other speeds and with other impellers: the laws' test, map, coefficients and predictions."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import pandas as pd

from labreport.charts import curves, parts
from labreport.charts.chart import GREY, INK, Axis, Chart, Line, Markers, Panel, Series, Spot
from labreport.charts.palette import Look, speed_looks
from labreport.charts.power import LOWER_HEIGHT, power_axis, pumps_of, speed_tag
from labreport.evaluation.results.power import EFFICIENCY_OF, Comparison, PumpMap, Scaled
from labreport.evaluation.results.run import Results, Run
from labreport.numerics import Array
from labreport.protocol.display import Display

_MOST_COEFFICIENTS = 8  # runs in one chart
_ABOVE_POWER = 62.0  # mm, of the pump curves' panel where one of power follows


def build_charts(results: Results, show: Display) -> Iterator[Chart]:
    for pump_map in results.maps:
        runs = [run for run in results.measurements if run.id in pump_map.runs]
        looks = speed_looks(results, runs)
        own_map = len(runs) > 2 or bool(pump_map.efficiency_lines)
        background = [] if own_map else [*_parabolas(pump_map, show)]
        panels = _comparison(
            pump_map.reference, pump_map.comparisons, pump_map.power, runs, looks, show, background
        )
        yield _chart("affinity", runs, show, *panels, id=pump_map.reference)
        if own_map:
            yield _map(pump_map, runs, looks, show)
    yield from _impeller_comparisons(results, show)
    for of_one_pump in _by_pumps([run for run in results.measurements if run.coefficients is not None]):
        for runs in parts.split_evenly(of_one_pump, _MOST_COEFFICIENTS):
            yield _coefficients(runs, speed_looks(results, runs), show)
    for impellers in (False, True):
        for runs in _by_pumps([run for run in results.measurements if _predictions(run, impellers)]):
            yield _predicted(results, runs, show, impellers)


def _impeller_comparisons(results: Results, show: Display) -> Iterator[Chart]:
    compared = [run.impeller_comparison for run in results.measurements if run.impeller_comparison]
    for id in dict.fromkeys(found.reference for found in compared):
        group = [found for found in compared if found.reference == id]
        items = [found.comparison for found in group]
        runs = [results.run(id), *(results.run(item.run) for item in items)]
        panels = _comparison(id, items, group[0].power, runs, speed_looks(results, runs), show, [])
        caption = show.words("impellers.chart.compared", id=id, runs=parts.run_names(runs, show))
        yield parts.flow_chart(show, parts.chart_key("impellers", id), "impellers", caption, runs, *panels)


def _by_pumps(runs: Sequence[Run]) -> list[list[Run]]:
    groups: dict[object, list[Run]] = {}
    for run in runs:
        groups.setdefault((frozenset(run.measurement.pumps), run._connection), []).append(run)
    return list(groups.values())


def _chart(kind: str, runs: Sequence[Run], show: Display, *panels: Panel, **values: str) -> Chart:
    names = {"of": pumps_of(runs, show), "runs": parts.run_names(runs, show)}
    caption = show.words(f"power.chart.caption.{kind}", **names, **values)
    return parts.flow_chart(show, parts.chart_key(kind, runs[0].id), kind, caption, runs, *panels)


def _panels(top: Sequence[Series], below: Sequence[Series], power: str | None, show: Display) -> list[Panel]:
    if not (below and power):
        return [Panel(parts.dp_axis(show), tuple(top))]
    lower = Panel(power_axis(power, show), tuple(below), LOWER_HEIGHT)
    return [Panel(parts.dp_axis(show), tuple(top), _ABOVE_POWER), lower]


def _dashed(table: pd.DataFrame, label: str, colour: str, tag: str, column: str = "dp") -> Line:
    return replace(parts.curve_line(table, label, colour, column), dash="dashed", tag=tag, role="predicted")


def _parabolas(pump_map: PumpMap, show: Display) -> Iterator[Line]:
    label = show.words("power.chart.legend.parabola")
    return (Line(flow, dp, label, GREY, "long", 0.6, frames="none") for flow, dp in pump_map.parabolas)


def _comparison(
    reference: str,
    items: Sequence[Comparison],
    name: str | None,
    runs: Sequence[Run],
    looks: Sequence[Look],
    show: Display,
    background: Sequence[Series],
) -> list[Panel]:
    """Return the panels that test a law of similarity, for Δp and for the input power `name`.

    The `reference` run has its curve; the others have their readings, and that curve scaled.
    """
    top: list[Series] = [*background]
    below: list[Series] = []
    scaled = {item.run: item for item in items}
    from_first = show.words("power.chart.legend.scaled", id=reference)
    for run, look in zip(runs, looks, strict=True):
        label, tag = parts.run_label(run, show), speed_tag(run, runs, show)
        measured, item = list(curves.measured_series(run, label, look, tag)), scaled.get(run.id)
        top += [_dashed(item.points, from_first, INK, tag), measured[-1]] if item else measured
        if not (name and run.power and run.power.readings is not None):
            continue
        if item and item.power_points is not None:
            below.append(_dashed(item.power_points, from_first, INK, "", name))
        elif not item and run.power.points is not None:
            below.append(parts.curve_line(run.power.points, label, look.colour, name))
        below.append(parts.reading_markers(parts.with_value(run.power.readings, name), label, look, name))
    return _panels(top, below, name, show)


def _map(pump_map: PumpMap, runs: Sequence[Run], looks: Sequence[Look], show: Display) -> Chart:
    series: list[Series] = [*_parabolas(pump_map, show)]
    for run, look in zip(runs, looks, strict=True):
        series += _map_curve(run, look, speed_tag(run, runs, show), show)
    for level, pieces in pump_map.efficiency_lines.items():
        label = show.words(f"power.chart.legend.equal_{EFFICIENCY_OF[pump_map.power or '']}")
        for piece in pieces:
            series.append(Line(piece[:, 0], piece[:, 1], label, INK, width=0.7))
            series += [Spot(*end, show.percent.given(level), shape=None) for end in _upper_ends(piece)]
    return _chart("map", runs, show, Panel(parts.dp_axis(show), tuple(series), 80.0))


def _map_curve(run: Run, look: Look, tag: str, show: Display) -> Iterator[Series]:
    """Yield a run's curve and readings for the pump map.

    The curve is drawn in two pieces, so that its tag stands near shut-off, clear of the efficiencies.
    """
    assert run.curve and run.readings
    label, points, table = parts.run_label(run, show), run.curve.points, run.readings.table
    cut = int((points["flow"] < 0.2 * run.curve.line.value.known[1]).sum())
    yield replace(parts.curve_line(points.iloc[: cut + 1], label, look.colour), tag=tag)
    yield parts.curve_line(points.iloc[cut:], label, look.colour)
    yield Markers(
        table["fit_flow"], table["fit_dp"], label, look.colour, look.shape, excluded=table["excluded"]
    )


def _upper_ends(piece: Array) -> list[tuple[float, float]]:
    """Return where to name a line: at its upper end, or at both where it dips between them."""
    ends = [(float(flow), float(dp)) for flow, dp in piece[[0, -1]]]
    dips = min(dp for _, dp in ends) > 1.05 * piece[:, 1].min() and ends[0] != ends[1]
    return ends if dips else [max(ends, key=lambda end: end[1])]


def _coefficients(runs: Sequence[Run], looks: Sequence[Look], show: Display) -> Chart:
    tables = [
        (
            parts.run_label(run, show),
            look,
            table.rename(columns={f"{part}flow_coefficient": f"{part}flow" for part in ("", "u_", "U_")}),
        )
        for run, look in zip(runs, looks, strict=True)
        if (table := run.coefficients) is not None
    ]
    panels = [
        Panel(
            _plain_axis(name, show),
            tuple(
                parts.reading_markers(parts.with_value(table, name), label, look, name)
                for label, look, table in tables
            ),
            height,
        )
        for name, height in (("head_coefficient", 36.0), ("power_coefficient", 30.0))
        if any(table[name].notna().any() for _, _, table in tables)
    ]
    return replace(_chart("coefficients", runs, show, *panels), x=_plain_axis("flow_coefficient", show))


def _plain_axis(name: str, show: Display) -> Axis:
    label = show.words(f"power.chart.axis.{name}")
    return Axis(label, symbol=label.split()[-1])


def _predictions(run: Run, impellers: bool) -> list[tuple[Scaled, pd.DataFrame]]:
    """Return a run's predicted curves: for other impellers, or else for other speeds."""
    found = (item for item in run.scaled if item.preferred and bool(item.impeller_from) == impellers)
    return [(item, item.points) for item in found if item.points is not None]


def _predicted(results: Results, origins: Sequence[Run], show: Display, impellers: bool) -> Chart:
    """Return the chart of the predictions, with the runs that were measured at the predicted settings."""
    measured = {id for run in origins for item, _ in _predictions(run, impellers) for id in item.measured}
    runs = [*origins, *(run for run in results.measurements if run.id in measured and run not in origins)]
    top: list[Series] = []
    below: list[Series] = []
    name = next((name for run in runs if run.power for name in run.power.inputs), None)
    systems = {run.system.line.value.dp.tobytes(): run for run in reversed(runs) if run.system}.values()
    for run, look in zip(runs, speed_looks(results, runs), strict=True):
        own_tag = show.diameter(run.measurement.impeller or 0) if impellers else speed_tag(run, runs, show)
        top += _origin(run, look, own_tag, show)
        if run.system and run in systems:
            key = "diagrams.system_of" if len(systems) > 1 else "diagrams.system"
            label = show.words(key, runs=parts.run_name(run, show))
            top += curves.system_series(run.system, label, look)
        if name and run.power and run.power.points is not None:
            below.append(parts.curve_line(run.power.points, parts.run_label(run, show), look.colour, name))
        for item, points in _predictions(run, impellers):
            label = show.words("impellers.chart.legend" if impellers else "power.chart.legend.predicted")
            tag = (
                show.diameter(item.impeller or 0)
                if impellers
                else show.speed(item.speed or 0, item.speed_unit)
            )
            top.append(_dashed(points, label, INK, tag))
            if item.operating:
                spot = parts.operating_spot(item.operating.point, show.words("diagrams.predicted_point"))
                top.append(replace(spot, role="predicted"))
            if name and item.power_points is not None:
                below.append(_dashed(item.power_points, label, INK, tag, name))
    chart = _chart("scaled", runs, show, *_panels(top, below, name, show))
    if not impellers:
        return chart
    caption = show.words(
        "impellers.chart.predicted", of=pumps_of(runs, show), runs=parts.run_names(runs, show)
    )
    return replace(chart, key=f"{chart.key}-impellers", kind="scaled-impellers", caption=caption)


def _origin(run: Run, look: Look, tag: str, show: Display) -> Iterator[Series]:
    """Yield the curve that a prediction starts from."""
    if run.curve:
        yield from list(curves.measured_series(run, parts.run_label(run, show), look, tag))[1:]
    elif (points := run._pump_points) is not None:
        label = show.words("diagrams.estimated", name=parts.pump_names(run, show))
        yield replace(parts.curve_line(points, label, look.colour), tag=tag)

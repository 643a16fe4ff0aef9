"""A measured pump curve against the guarantee point and its tolerance cross."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from labreport.charts import parts
from labreport.charts.chart import GREY, INK, Chart, Detail, Guide, Line, Markers, Panel, Series, Spot
from labreport.charts.palette import Look, run_look
from labreport.evaluation.results.guarantee import Acceptance
from labreport.evaluation.results.run import Results, Run
from labreport.protocol.display import Display

_CAP = 0.012  # half the length of a bar's end stroke, as a share of the curve's extent
_LONGEST_CAP = 0.1  # and at most this share of the other bar
_SMALL = 0.12  # a cross is enlarged if one of its bars is a smaller share of that extent
_DETAIL_REACH = 1.6  # how far the enlarged part reaches, in half bars


def build_charts(results: Results, show: Display) -> Iterator[Chart]:
    for run in results.measurements:
        if run.acceptance and run.acceptance.counts:
            yield _guarantee_chart(results, run, run.acceptance, show)


def _guarantee_chart(results: Results, run: Run, found: Acceptance, show: Display) -> Chart:
    look, guarantee, words = run_look(results, run), found.guarantee, show.words
    label = parts.pump_names(run, show)
    if found.speed and found.speed_ratio != 1:
        speed = show.speed(found.speed, found.speed_unit)
        label = words("guarantee.chart.converted", pump=found.pump, speed=speed)
    series: list[Series] = [
        parts.curve_band(found.points, look.colour),
        parts.curve_line(found.points, label, look.colour),
        parts.reading_markers(found.readings, label, look),
        *_cross(found, words("guarantee.chart.cross")),
        Markers([guarantee.flow], [guarantee.dp], words("guarantee.chart.point"), INK, "diamond"),
    ]
    panels = []
    if found.efficiency and found.ray:
        end = max((found.ray.flow, found.ray.dp), (guarantee.flow, guarantee.dp))
        series.append(Line([0.0, end[0]], [0.0, end[1]], words("guarantee.chart.ray"), GREY, "long", 0.7))
        series.append(Line([found.ray.flow] * 2, [0.0, found.ray.dp], "", GREY, "dotted", 0.7))
        panels.append(_efficiency_panel(found, label, look, show))
    panels.insert(0, Panel(parts.dp_axis(show), tuple(series), 62 if panels else 72))
    caption = words("guarantee.chart.caption", pump=found.pump, runs=parts.run_name(run, show))
    chart = parts.flow_chart(show, parts.chart_key("guarantee", run.id), "guarantee", caption, [run], *panels)
    return replace(chart, detail=_detail(found, words("diagrams.detail")))


def _detail(found: Acceptance, title: str) -> Detail | None:
    """Return the part round a small cross, wide enough to show where the curve passes it."""
    centre = np.array([found.guarantee.flow, found.guarantee.dp])
    extent = np.maximum(centre, found.readings[["flow", "dp"]].max().to_numpy(float))
    halves = np.array(
        [(bar.high - bar.low) / 2 if bar and bar.high else np.nan for bar in (found.flow, found.dp)]
    )
    if not (2 * halves < _SMALL * extent).any():
        return None
    halves = np.where(halves > 0, halves, np.nanmax(halves / extent) * extent)
    miss = abs(np.interp(centre[0], found.points["flow"], found.points["dp"]) - centre[1])
    reach = np.maximum(_DETAIL_REACH * halves, (0.0, 1.3 * miss))
    if not (reach > 0).all() or reach[1] > extent[1] / 4:
        return None
    (left, bottom), (right, top) = (centre - reach).tolist(), (centre + reach).tolist()
    return Detail(title, (left, right), (bottom, top))


def _cross(found: Acceptance, label: str) -> Iterator[Line]:
    """Yield the bars of the tolerance cross, with a short stroke at each end. A mere minimum has no bar."""
    flow, dp, gap = found.guarantee.flow, found.guarantee.dp, np.nan
    wide = _CAP * max(flow, found.readings["flow"].max()) / 1.5
    tall = 1.5 * _CAP * max(dp, found.readings["dp"].max())
    if found.flow and found.flow.high and found.dp and found.dp.high:
        wide = min(wide, _LONGEST_CAP * (found.flow.high - found.flow.low))
        tall = min(tall, _LONGEST_CAP * (found.dp.high - found.dp.low))
    if found.flow and (high := found.flow.high):
        low = found.flow.low
        x = [low, low, gap, low, high, gap, high, high]
        yield Line(x, [dp - tall, dp + tall, gap, dp, dp, gap, dp - tall, dp + tall], label, width=1.0)
    if found.dp and (high := found.dp.high):
        low = found.dp.low
        x = [flow - wide, flow + wide, gap, flow, flow, gap, flow - wide, flow + wide]
        yield Line(x, [low, low, gap, low, high, gap, high, high], label, width=1.0)


def _efficiency_panel(found: Acceptance, label: str, look: Look, show: Display) -> Panel:
    assert found.efficiency and found.efficiency.value is not None and found.ray
    assert found.efficiency_points is not None
    flow, value = found.ray.flow, found.efficiency.value
    text = parts.value_text(show.percent(value), show)
    series = (
        parts.curve_band(found.efficiency_points, look.colour, "efficiency"),
        parts.curve_line(found.efficiency_points, label, look.colour, "efficiency"),
        Guide(y=found.efficiency.low, label=show.words("guarantee.chart.least"), colour=INK),
        Line([flow] * 2, [0.0, value], "", GREY, "dotted", 0.7),
        Spot(flow, value, text, colour=look.colour, shape="diamond"),
    )
    return Panel(parts.axis("η", show.percent), series, 30)

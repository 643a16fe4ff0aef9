"""Measurements against what is stated on paper: pipe data, a data sheet, a guarantee point."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from labreport.evaluation.guarantee import Acceptance
from labreport.evaluation.pipework import Pipework
from labreport.evaluation.results import Results, Run, SystemCurve
from labreport.protocol.display import Display
from labreport.report.diagrams import curves, parts
from labreport.report.diagrams.chart import GREY, INK, Chart, Guide, Line, Markers, Panel, Series, Spot
from labreport.report.diagrams.palette import PREDICTED, SHAPES, Look, run_look
from labreport.report.diagrams.single import MOST_RUNS

_CAP = 0.012  # half the length of a bar's end stroke, as a share of the curve's extent


def plant_charts(results: Results, show: Display) -> Iterator[Chart]:
    for run in results.measurements:
        if run.pipework and run.system and run.system.mean:
            yield _system_chart(results, run, run.system, run.pipework, show)
    yield from _sheet_charts(results, show)
    for run in results.measurements:
        if run.acceptance and run.acceptance.counts:
            yield _guarantee_chart(results, run, run.acceptance, show)


def _system_chart(
    results: Results, run: Run, system: SystemCurve, pipework: Pipework, show: Display
) -> Chart:
    look, words = run_look(results, run), show.words
    series = [
        *curves.system_series(system, words("pipes.chart.measured"), Look(shape="diamond")),
        replace(
            parts.curve_line(pipework.points, words("pipes.chart.calculated"), PREDICTED),
            dash="long",
            frames="none",
        ),
        Line([pipework.at.flow], [pipework.at.dp]),  # keeps the calculated curve in view
    ]
    if system.static:
        series.append(Guide(y=system.static, label=words("pipes.chart.static"), colour=INK))
    pump = run.curve.points if run.curve else run.theory.predicted if run.theory else None
    pump = run.expected.points if pump is None and run.expected else pump
    if pump is not None:
        series.append(parts.curve_line(pump, parts.pump_names(run, show), look.colour))
    if found := curves.best_point(run, show):
        series.append(parts.operating_spot(*found, colour=look.colour))
    caption = words("pipes.chart.caption", runs=parts.run_name(run, show))
    panel = Panel(parts.dp_axis(show), tuple(series), 68)
    return parts.flow_chart(show, parts.chart_key("pipes", run.id), "pipes", caption, [run], panel)


def _sheet_charts(results: Results, show: Display) -> Iterator[Chart]:
    by_pump: dict[str, list[Run]] = {}
    for run in results.measurements:
        if run.sheet:
            by_pump.setdefault(run.sheet.basis.pump, []).append(run)
    for pump, own in by_pump.items():
        for runs in (own[start : start + MOST_RUNS] for start in range(0, len(own), MOST_RUNS)):
            caption = show.words("datasheet.chart.caption", pump=pump, runs=parts.run_names(runs, show))
            panel = Panel(parts.dp_axis(show), tuple(_sheet_series(results, runs, show)), 68)
            key = parts.chart_key("data-sheet", runs[0].id)
            yield parts.flow_chart(show, key, "data-sheet", caption, runs, panel)


def _sheet_series(results: Results, runs: Sequence[Run], show: Display) -> Iterator[Series]:
    own = run_look(results, runs[0])
    shapes = [own.shape, *(shape for shape in SHAPES if shape != own.shape)]
    for run, shape in zip(runs, shapes, strict=False):
        assert run.sheet
        name = f"{parts.pump_names(run, show)} ({parts.run_name(run, show)})"
        yield from curves.measured_series(run, curves.readings_name(run, name, show), Look(own.colour, shape))
    for run in runs:
        assert run.sheet
        label = show.words(
            "datasheet.chart.scaled" if run.sheet.basis.scaled_from else "datasheet.chart.sheet"
        )
        line = curves.basis_line(run.sheet.basis, label, GREY if run.sheet.basis.scaled_from else INK)
        yield replace(line, dash="dashed")
        yield Markers(run.sheet.given["flow"], run.sheet.given["dp"], label, line.colour, "cross")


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
    return parts.flow_chart(show, parts.chart_key("guarantee", run.id), "guarantee", caption, [run], *panels)


def _cross(found: Acceptance, label: str) -> Iterator[Line]:
    """Each bar ends in a short stroke across it. A mere minimum has no bar."""
    flow, dp, gap = found.guarantee.flow, found.guarantee.dp, np.nan
    wide = _CAP * max(flow, found.readings["flow"].max()) / 1.5
    tall = 1.5 * _CAP * max(dp, found.readings["dp"].max())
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
    series = (
        parts.curve_band(found.efficiency_points, look.colour, "efficiency"),
        parts.curve_line(found.efficiency_points, label, look.colour, "efficiency"),
        Guide(y=found.efficiency.low, label=show.words("guarantee.chart.least"), colour=INK),
        Line([flow] * 2, [0.0, value], "", GREY, "dotted", 0.7),
        Spot(flow, value, show.percent(value), colour=look.colour, shape="diamond"),
    )
    return Panel(parts.axis("η", show.percent), series, 30)

"""NPSH over the flow against the data sheet and NPSH3, and a suction test's head over NPSH."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import cycle

import numpy as np

from labreport.charts import parts
from labreport.charts.chart import GREY, INK, Chart, Guide, Line, Markers, Panel, Series, Spot
from labreport.charts.curves import THIN
from labreport.charts.palette import PREDICTED, SHAPES, run_look, speed_looks
from labreport.charts.power import MOST_RUNS, speed_tag
from labreport.core.doubts import doubts_of
from labreport.evaluation.results.run import Results, Run
from labreport.evaluation.results.suction import SuctionTest
from labreport.hydraulics.suction import HEAD_DROP
from labreport.i18n.columns import plain_symbol
from labreport.protocol.display import Display

_MOST_JOINED = 60  # readings; a line through more would only trace their scatter


def build_charts(results: Results, show: Display) -> Iterator[Chart]:
    by_pumps: dict[frozenset[str], list[Run]] = {}
    for run in results.measurements:
        by_pumps.setdefault(frozenset(run.measurement.pumps), []).append(run)
    for own in by_pumps.values():
        read = [run for run in own if run.suction and run.suction.reported]
        tests = npsh3_over_flow(own)
        for start in range(0, max(len(read), bool(tests)), MOST_RUNS):
            yield _npsh_chart(results, read[start : start + MOST_RUNS], [] if start else tests, show)
    for run in results.measurements:
        if run.suction_test:
            yield suction_test_chart(results, run, run.suction_test, show)


def npsh3_over_flow(runs: Sequence[Run]) -> list[Run]:
    """Return the runs whose suction test gives NPSH3, for the pumps that have several such tests."""
    found = [run for run in runs if run.suction_test and run.suction_test.npsh3 is not None]
    counts = Counter(frozenset(run.measurement.pumps) for run in found)
    return [run for run in found if counts[frozenset(run.measurement.pumps)] > 1]


def _npsh3_series(tests: Sequence[Run], show: Display) -> Iterator[Series]:
    """Yield NPSH3 over the flow. Only the tests at one setting are joined."""
    by_setting: dict[object, list[Run]] = {}
    for run in tests:
        by_setting.setdefault((run.measurement.settings, run.arrangement), []).append(run)
    for runs, shape in zip(by_setting.values(), cycle(reversed(SHAPES[:4])), strict=False):
        label = f"NPSH3: {parts.pump_names(runs[0], show)}" if len(by_setting) > 1 else "NPSH3"
        found = sorted((run.suction_test for run in runs if run.suction_test), key=lambda test: test.flow)
        flow, needed = [test.flow for test in found], [test.npsh3 or 0.0 for test in found]
        spreads = np.array([getattr(value, "U", None) for value in needed], dtype=float)
        doubted = [bool(doubts_of(value)) for value in needed]
        yield Line(flow, needed, label, PREDICTED, width=THIN)
        yield Markers(flow, needed, label, PREDICTED, shape, U_y=spreads, doubted=doubted)


def _npsh_chart(results: Results, runs: Sequence[Run], tests: Sequence[Run], show: Display) -> Chart:
    series: list[Series] = []
    sheets: set[object] = set()  # the settings for which the sheet's curve is drawn
    speeds = {run.measurement.settings for run in runs}
    for run, look in zip(runs, speed_looks(results, runs), strict=True):
        assert run.suction and run.readings
        table, required = run.suction.table, run.suction.required
        label = show.words("suction.chart.available")
        label = f"{label}: {parts.run_label(run, show)}" if len(runs) > 1 else label
        markers = parts.reading_markers(table, label, look, "npsh")
        series.append(
            parts.with_doubts(
                markers, table, parts.doubted_rows(run, run.readings.flow, apart_from=("p_out", "dp", "head"))
            )
        )
        if required is not None and run.measurement.settings not in sheets:
            sheets.add(run.measurement.settings)
            label = show.words("suction.chart.required")
            tag = speed_tag(run, runs, show) if len(speeds) > 1 else ""
            series.append(Line(required["flow"], required["npsh"], label, INK, "dashed", THIN, tag=tag))
            series.append(Markers(required["flow"], required["npsh"], label, INK, "cross"))
    key = "suction.chart.caption_sheet" if sheets else "suction.chart.caption"
    if tests:
        series += _npsh3_series(tests, show)
        key = "suction.chart.caption_tests" if runs else "suction.chart.caption_npsh3"
        runs = [run for run in results.measurements if run in (*runs, *tests)]
    caption = show.words(key, runs=parts.run_names(runs, show))
    panel = Panel(replace(parts.axis("NPSH", show.head), symbol=""), tuple(series), 58.0)
    return parts.flow_chart(show, parts.chart_key("npsh", runs[0].id), "npsh", caption, runs, panel)


def suction_test_chart(results: Results, run: Run, test: SuctionTest, show: Display) -> Chart:
    """Return the chart of a suction test: the head over NPSH.

    The head's axis leaves out zero, since a drop of 3 % would hardly show otherwise.
    """
    look, points, counted = run_look(results, run), test.points, test.counted
    label, limit = show.words("diagrams.readings"), (1 - HEAD_DROP) * test.reference_head
    errors = (points["U_npsh"], points["U_head"])
    series: list[Series] = [
        Markers(points["npsh"], points["head"], label, look.colour, look.shape, *errors, points["excluded"]),
        *_references(test, show),
    ]
    if len(counted) <= _MOST_JOINED:
        series.append(Line(counted["npsh"], counted["head"], label, look.colour, width=THIN))
    if test.npsh3 is not None:
        text = parts.value_text(f"NPSH3 = {show(test.npsh3)}", show)
        series.append(Spot(test.npsh3, limit, text, "NPSH3", drop=True))
    span = (0.9 * test.reference_head, 1.02 * test.reference_head)
    y = replace(
        parts.axis(f"{show.words('diagrams.axis.head')} {plain_symbol('head', show.words)}", show.head),
        include=span,
    )
    caption = show.words(
        "suction.chart.test" if test.flow_held else "suction.chart.test_curve",
        flow=show.flow(test.flow),
        runs=parts.run_name(run, show),
    )
    key = parts.chart_key("suction-test", run.id)
    chart = parts.flow_chart(show, key, "suction-test", caption, [run], Panel(y, tuple(series), 62.0))
    return replace(chart, x=replace(parts.axis("NPSH", show.head), symbol=""))


def _references(test: SuctionTest, show: Display) -> Iterator[Series]:
    """Yield the head without cavitation, and 3 % less."""
    limit = show.words("suction.chart.limit")
    if test.against_curve:
        npsh, head = test.counted["npsh"], test.counted["reference_head"]
        yield Line(npsh, head, show.words("suction.chart.curve"), GREY, "dotted", THIN)
        yield Line(npsh, (1 - HEAD_DROP) * head, limit, INK, "dashed", THIN)
    else:
        label = show.words("suction.chart.reference")
        yield Guide(y=test.reference_head, label=label, colour=GREY, dash="dotted")
        yield Guide(y=(1 - HEAD_DROP) * test.reference_head, label=limit, colour=INK)

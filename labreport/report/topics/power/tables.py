"""The tables of power and efficiency."""

from collections.abc import Sequence
from dataclasses import replace

import pandas as pd

from labreport.evaluation.results.power import (
    EFFICIENCY_OF,
    ELECTRICAL,
    QUANTITIES,
    SHAFT,
    BestPoint,
    Duty,
    Power,
)
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.table import result_rows
from labreport.report import content_queries
from labreport.report.blocks import Table
from labreport.report.cells import ABSENT, EXTRAPOLATED, cell
from labreport.report.context import Context
from labreport.report.markup import joined
from labreport.report.rows import readings_table, rounded_by_column
from labreport.report.topics.power.notation import PowerNotation, estimate_cell, left_out

_PREDICTED = _AT_EDGE = "†"


def point_cells(report: Context, duty: Duty | None, mark: str = "") -> list[str]:
    if duty is None:
        return [ABSENT, ABSENT]
    mark = mark or EXTRAPOLATED * duty.extrapolated
    return [cell(report.show.flow, duty.point.flow, mark), cell(report.show.dp, duty.point.dp)]


def marks(report: Context, **by_key: str) -> dict[str, str]:
    return report.marks({mark: f"power.note.{key}" for key, mark in by_key.items()})


def hydraulic(report: Context, runs: Sequence[tuple[Run, Power]]) -> Table:
    notation, show, index = PowerNotation(report), report.show, content_queries.indices(report)["operating"]
    rows = []
    for run, power in runs:
        peak = [ABSENT] * 3
        if run.readings and power.peak_row:
            (row,) = result_rows(run.readings.table.loc[[power.peak_row]])
            watts = cell(notation.power, row["hydraulic_power"])
            peak = [cell(show.flow, row["flow"], bare=True), cell(show.dp, row["dp"], bare=True), watts]
        duty = power.operating
        mark = _PREDICTED if not run.curve else EXTRAPOLATED if duty and duty.extrapolated else ""
        operating = estimate_cell(notation.power, duty.values["hydraulic_power"] if duty else None, mark)
        rows.append([run.id, *peak, operating])
    headers = [
        report.say("report.column.run"),
        report.flow_header(),
        report.dp_header(),
        report.header("*P*~hyd,max~", notation.power),
        report.header(f"*P*~hyd,{index}~", notation.scale("hydraulic_power")),
    ]
    notes = [
        report.say(f"power.note.{key}", index=index)
        for key, column in (("peak", 3), ("operating", 4))
        if any(row[column] != ABSENT for row in rows)
    ]
    footnotes = marks(report, extrapolated=EXTRAPOLATED, predicted=_PREDICTED)
    caption = report.say("power.caption.hydraulic")
    table = Table("hydraulic-power", caption, headers, rows, joined(notes), marks=footnotes)
    return table.without_empty_columns()


def readings(report: Context, run: Run) -> Table:
    assert run.readings
    caption = report.say("power.caption.readings", run=run)
    return power_rows(report, f"power-{run.id}", caption, run.readings.table)


def power_rows(report: Context, key: str, caption: str, frame: pd.DataFrame) -> Table:
    notation, show = PowerNotation(report), report.show
    scales = {
        name: notation.column_scale(name, float(frame[name].abs().max()))
        for name in QUANTITIES
        if frame[name].notna().any()
    }
    headers = [report.flow_header(), report.dp_header(), *map(notation.header, scales)]
    return readings_table(
        report, key, caption, frame, headers,
        lambda row: [
            cell(show.flow, row["flow"], bare=True), cell(show.dp, row["dp"], bare=True),
            *(cell(scale, row[name]) for name, scale in scales.items()),
        ],
    )  # fmt: skip


def best_points(report: Context, found: Sequence[tuple[Run, BestPoint]]) -> Table:
    notation, plain = PowerNotation(report), report.show.coherent("1/min")
    with_specific = report.whole_tables or "specific_speed" in report.asked
    rows = []
    for run, best in found:
        spent = SHAFT if best.kind == "pump" else ELECTRICAL
        own = {name: best.duty.values[name] for name in (spent, EFFICIENCY_OF[spent])}
        duty = replace(best.duty, values=own)
        specific = estimate_cell(plain, best.specific_speed if with_specific else None)
        point = point_cells(report, duty, _AT_EDGE if best.at_edge else "")
        rows.append([run.id, *point, *notation.cells(duty, QUANTITIES[1:]), specific])
    headers = [report.say("report.column.run"), report.flow_header(), report.dp_header()]
    headers += [*map(notation.header, QUANTITIES[1:]), report.header("*n*~q~", plain)]
    caption, footnotes = report.say("power.caption.best"), marks(report, edge=_AT_EDGE)
    return Table("best-points", caption, headers, rows, marks=footnotes, brief=True).without_empty_columns()


def operating_points(report: Context, found: Sequence[tuple[Run, Duty]]) -> Table:
    notation, rows = PowerNotation(report), list[list[str]]()
    for run, duty in found:
        flow = cell(report.show.flow, duty.point.flow, EXTRAPOLATED * duty.extrapolated, bare=True)
        rows.append([run.id, flow, *notation.cells(duty)])
    index = content_queries.indices(report)["operating"]
    headers = [report.say("report.column.run"), report.flow_header(index), *map(notation.header, QUANTITIES)]
    footnotes, rows = marks(report, extrapolated=EXTRAPOLATED), rounded_by_column(rows, report.words.language)
    doubt = left_out(report, [duty for _, duty in found])
    caption = report.say("power.caption.operating")
    return Table("operating-power", caption, headers, rows, doubt, marks=footnotes).without_empty_columns()

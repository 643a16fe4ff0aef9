"""The tables of power and efficiency."""

from collections.abc import Sequence
from dataclasses import replace

import pandas as pd

from labreport.evaluation.results.power import QUANTITIES, BestPoint, Duty, Power
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.table import result_rows
from labreport.i18n.scale import Scale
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
    point, mark = duty.point, mark or (EXTRAPOLATED if duty.extrapolated else "")
    return [
        cell(report.show.flow, point.flow, mark=mark),
        cell(report.show.dp, point.dp),
    ]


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
        rows.append(
            [
                run.id,
                *peak,
                estimate_cell(notation.power, duty.values["hydraulic_power"], mark) if duty else ABSENT,
            ]
        )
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
    return Table(
        "hydraulic-power",
        report.say("power.caption.hydraulic"),
        headers,
        rows,
        joined(notes),
        marks=footnotes,
    ).without_empty_columns()


def readings(report: Context, run: Run) -> Table:
    assert run.readings
    caption = report.say("power.caption.readings", run=report.name(run))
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
    notation, plain = PowerNotation(report), Scale("min⁻¹", 1.0, report.show.language)
    rows = []
    for run, best in found:
        own = (
            ("shaft_power", "pump_efficiency")
            if best.kind == "pump"
            else ("electrical_power", "overall_efficiency")
        )
        duty = replace(best.duty, values={name: best.duty.values[name] for name in own})
        specific = estimate_cell(plain, best.specific_speed)
        point = point_cells(report, duty, _AT_EDGE if best.at_edge else "")
        rows.append([run.id, *point, *notation.cells(duty, QUANTITIES[1:]), specific])
    headers = [report.say("report.column.run"), report.flow_header(), report.dp_header()]
    headers += [*map(notation.header, QUANTITIES[1:]), report.header("*n*~q~", plain)]
    footnotes = marks(report, edge=_AT_EDGE)
    return Table(
        "best-points", report.say("power.caption.best"), headers, rows, marks=footnotes, brief=True
    ).without_empty_columns()


def operating_points(report: Context, found: Sequence[tuple[Run, Duty]]) -> Table:
    notation, flow = PowerNotation(report), report.show.flow
    rows = [
        [
            run.id,
            cell(flow, duty.point.flow, EXTRAPOLATED * duty.extrapolated, bare=True),
            *notation.cells(duty),
        ]
        for run, duty in found
    ]
    index = content_queries.indices(report)["operating"]
    headers = [report.say("report.column.run"), report.flow_header(index), *map(notation.header, QUANTITIES)]
    footnotes, rows = marks(report, extrapolated=EXTRAPOLATED), rounded_by_column(rows, report.words.language)
    doubt = left_out(report, [duty for _, duty in found])
    return Table(
        "operating-power", report.say("power.caption.operating"), headers, rows, doubt, marks=footnotes
    ).without_empty_columns()

"""The tables of throttling against speed control."""

from collections.abc import Sequence

from labreport.core.result_value import ResultValue
from labreport.evaluation.results.control import Energy, SpeedControl
from labreport.evaluation.results.run import Run
from labreport.i18n.scale import Scale
from labreport.report.blocks import Table
from labreport.report.cells import ABSENT, EXTRAPOLATED, cell, input_cell, integer_cell
from labreport.report.context import Context
from labreport.report.markup import joined

_Column = tuple[str, Scale, Sequence[ResultValue | None]]  # its symbol, scale and values


def result_cell(scale: Scale, value: ResultValue | None, bare: bool = False) -> str:
    return ABSENT if value is None else cell(scale, value, EXTRAPOLATED * value.extrapolated, bare=bare)


def indices(report: Context) -> dict[str, str]:
    """Return the subscripts for throttled, speed-controlled, similar and predicted."""
    return {name: report.words(f"control.index.{name}") for name in ("t", "s", "a", "p")}


def measured_table(report: Context, run: Run, found: SpeedControl) -> Table:
    show, rows, index = report.show, found.points, indices(report)
    columns: list[_Column] = [
        (f"*P*~{index['t']}~", show.power, [row.throttled_power for row in rows]),
        (f"*P*~{index['s']}~", show.power, [row.controlled_power for row in rows]),
        ("Δ*P*", show.power, [row.saved_power for row in rows]),
        *_speeds(report, f"*n*~{index['p']}~", [row.predicted_speed for row in rows]),
        (f"*P*~{index['p']}~", show.power, [row.predicted_power for row in rows]),
    ]
    speed = report.header("*n*", show.unit_symbol(run.measurement.speed_unit))
    given = [
        [
            (report.say("report.column.row"), integer_cell(row.row)),
            (report.flow_header(), result_cell(show.flow, row.flow, bare=True)),
            (speed, ABSENT if row.speed is None else input_cell(show.unitless, row.speed)),
        ]
        for row in rows
    ]
    caption = report.say("control.measured.caption", run=run)
    notes = (_power_note(report, found.power), report.say("control.measured.note", **index))
    return _table(report, f"speed-control-{run.id}", caption, given, columns, joined(notes))


def profile_table(report: Context, run: Run, energy: Energy) -> Table:
    show, points, index = report.show, energy.points, indices(report)
    speeds = _speeds(report, f"*n*~{index['s']}~", [point.speed for point in points])
    columns: list[_Column] = [
        *(speeds or [(f"*n*~{index['s']}~/*n*", show.percent, [point.speed_ratio for point in points])]),
        (f"*P*~{index['t']}~", show.power, [point.throttled_power for point in points]),
        (f"*P*~{index['s']}~", show.power, [point.controlled_power for point in points]),
        ("Δ*P*", show.power, [point.saved_power for point in points]),
        ("*P*~cub~", show.power, [point.cube_law_power for point in points]),
    ]
    given = [
        [
            (report.flow_header(), input_cell(show.flow, point.flow)),
            (report.header("*t*", "h"), input_cell(show.unitless, point.hours or 0.0, 6)),
        ]
        for point in points
    ]
    caption = report.say("control.profile.caption", run=run)
    notes = (_power_note(report, energy.power), report.say("control.profile.note", **index))
    return _table(report, f"energy-{run.id}", caption, given, columns, joined(notes))


def _speeds(report: Context, symbol: str, speeds: Sequence[ResultValue | None]) -> list[_Column]:
    """Return the column of speeds, if any is known."""
    return [(symbol, report.show.scale_for(speed), speeds) for speed in speeds if speed][:1]


def _power_note(report: Context, power: str) -> str:
    return report.say(f"control.power.{power}", **indices(report))


def _table(
    report: Context,
    key: str,
    caption: str,
    given: Sequence[Sequence[tuple[str, str]]],
    columns: Sequence[_Column],
    note: str,
) -> Table:
    rows = [list(row) for row in given]
    for symbol, scale, values in columns:
        for row, value in zip(rows, values, strict=True):
            row.append((report.header(symbol, scale), result_cell(scale, value)))
    marks = report.marks({EXTRAPOLATED: "report.note.extrapolated"})
    return Table.of(key, caption, rows, note=note, marks=marks, brief=True).without_empty_columns()

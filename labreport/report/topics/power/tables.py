"""The tables of power and speed."""

from collections.abc import Sequence
from dataclasses import replace

import pandas as pd

from labreport.evaluation.results.power import QUANTITIES, BestPoint, Duty, Estimate, Power, PumpMap, Scaled
from labreport.evaluation.results.run import Run
from labreport.i18n.scale import COVERAGE, Scale
from labreport.report import content_queries
from labreport.report.blocks import ABSENT, Table
from labreport.report.context import EXTRAPOLATED, Context, cell, finer, measured
from labreport.report.markup import joined
from labreport.report.rows import readings_table
from labreport.report.topics.power.notation import PowerNotation

_PREDICTED = _AT_EDGE = "†"


def _point(report: Context, duty: Duty | None, mark: str = "") -> list[str]:
    if duty is None:
        return [ABSENT, ABSENT]
    point, mark = duty.point, mark or (EXTRAPOLATED if duty.extrapolated else "")
    return [
        cell(report.show.flow, point.flow, point.u_flow, mark),
        cell(report.show.dp, point.dp, point.u_dp),
    ]


def _notes(report: Context, rows: Sequence[Sequence[str]], **marks: str) -> str:
    """Explain the marks that occur after the rows' first cell, which is the user's text."""
    used = {
        key: mark
        for key, mark in marks.items()
        if any(text.endswith(mark) for row in rows for text in row[1:])
    }
    return joined(report.say(f"power.note.{key}", mark=mark) for key, mark in used.items())


def _bounded(scale: Scale, power: Estimate, mark: str) -> str:
    """Give the upper bound alone where ± would reach below zero."""
    spread = COVERAGE * (power.u or 0.0)
    if not 0 < power.value <= spread:
        return cell(scale, *power, mark)
    return f"<\u00a0{finer(scale, spread).number(power.value + spread)}{mark}"


def hydraulic(report: Context, runs: Sequence[tuple[Run, Power]]) -> Table:
    signs, show, index = PowerNotation(report), report.show, content_queries.indices(report)["operating"]
    rows = []
    for run, power in runs:
        peak = [ABSENT] * 3
        if run.readings and power.peak_row:
            row = run.readings.table.loc[[power.peak_row]].to_dict("records")[0]
            watts = cell(show.power, row["hydraulic_power"], row["u_hydraulic_power"])
            peak = [cell(show.flow, row["flow"]), cell(show.dp, row["dp"]), watts]
        duty = power.operating
        mark = _PREDICTED if not run.curve else EXTRAPOLATED if duty and duty.extrapolated else ""
        rows.append(
            [run.id, *peak, _bounded(show.power, duty.values["hydraulic_power"], mark) if duty else ABSENT]
        )
    headers = [
        report.say("report.column.run"),
        report.flow_header(),
        report.dp_header(),
        report.header("*P*~hyd,max~", show.power),
        report.header(f"*P*~hyd,{index}~", signs.scale("hydraulic_power")),
    ]
    notes = [
        report.say(f"power.note.{key}", index=index)
        for key, column in (("peak", 3), ("operating", 4))
        if any(row[column] != ABSENT for row in rows)
    ]
    note = joined((*notes, _notes(report, rows, extrapolated=EXTRAPOLATED, predicted=_PREDICTED)))
    return Table(
        "hydraulic-power", report.say("power.caption.hydraulic"), headers, rows, note
    ).without_empty_columns()


def readings(report: Context, run: Run, power: Power) -> Table:
    assert run.readings
    note = report.say("power.note.as_read") if run.readings.corrected else ""
    caption = report.say("power.caption.readings", run=report.name(run))
    return _rows(report, f"power-{run.id}", caption, run.readings.table, note)


def scaled_readings(report: Context, run: Run, scaled: Scaled, key: str) -> Table:
    assert scaled.readings is not None
    speed = report.show.speed(scaled.speed, report.protocol.evaluation.speed_unit)
    caption = report.say("power.caption.scaled", run=report.name(run), speed=speed)
    return _rows(report, key, caption, scaled.readings)


def _rows(report: Context, key: str, caption: str, frame: pd.DataFrame, note: str = "") -> Table:
    signs, show = PowerNotation(report), report.show
    scales = {
        name: signs.column_scale(name, float(frame[name].abs().max()))
        for name in QUANTITIES
        if frame[name].notna().any()
    }
    headers = [report.flow_header(), report.dp_header(), *map(signs.header, scales)]
    return readings_table(
        report, key, caption, frame, headers,
        lambda row: [
            cell(show.flow, row["flow"]), cell(show.dp, row["dp"]),
            *(measured(scale, row, name) for name, scale in scales.items()),
        ],
        note,
    )  # fmt: skip


def best_points(report: Context, found: Sequence[tuple[Run, BestPoint]]) -> Table:
    signs, plain = PowerNotation(report), Scale("min⁻¹", 1.0, report.show.language)
    rows = []
    for run, best in found:
        own = (
            ("shaft_power", "pump_efficiency")
            if best.kind == "pump"
            else ("electrical_power", "overall_efficiency")
        )
        duty = replace(best.duty, values={name: best.duty.values[name] for name in own})
        specific = cell(plain, *best.specific_speed) if best.specific_speed else ABSENT
        point = _point(report, duty, _AT_EDGE if best.at_edge else "")
        rows.append([run.id, *point, *signs.cells(duty, QUANTITIES[1:]), specific])
    headers = [report.say("report.column.run"), report.flow_header(), report.dp_header()]
    headers += [*map(signs.header, QUANTITIES[1:]), report.header("*n*~q~", plain)]
    note = _notes(report, rows, edge=_AT_EDGE)
    return Table("best-points", report.say("power.caption.best"), headers, rows, note).without_empty_columns()


def operating_points(report: Context, found: Sequence[tuple[Run, Duty]]) -> Table:
    signs, flow = PowerNotation(report), report.show.flow
    rows = [
        [
            run.id,
            cell(flow, duty.point.flow, None, EXTRAPOLATED if duty.extrapolated else ""),
            *signs.cells(duty),
        ]
        for run, duty in found
    ]
    index = content_queries.indices(report)["operating"]
    headers = [report.say("report.column.run"), report.flow_header(index), *map(signs.header, QUANTITIES)]
    note = _notes(report, rows, extrapolated=EXTRAPOLATED)
    return Table(
        "operating-power", report.say("power.caption.operating"), headers, rows, note
    ).without_empty_columns()


def predicted_points(report: Context, found: Sequence[tuple[Run, Scaled]]) -> Table:
    signs, show, index = PowerNotation(report), report.show, content_queries.indices(report)["operating"]
    speed = Scale(show.speed_symbol(report.protocol.evaluation.speed_unit), 1.0, show.language)
    known = {name for _, scaled in found if scaled.operating for name in scaled.operating.values}
    pairs = (("shaft_power", "pump_efficiency"), ("electrical_power", "overall_efficiency"))
    names = next((pair for pair in pairs if pair[0] in known), ("hydraulic_power",))
    rows = [
        [
            run.id,
            _speed(speed, scaled.speed),
            *_point(report, scaled.operating),
            *signs.cells(scaled.operating, names),
        ]
        for run, scaled in found
    ]
    headers = [report.say("power.column.from"), report.header("*n*′", speed)]
    headers += [report.flow_header(index), report.dp_header(index), *map(signs.header, names)]
    note = _notes(report, rows, extrapolated=EXTRAPOLATED)
    return Table("predicted-points", report.say("power.caption.predicted"), headers, rows, note)


def _speed(scale: Scale, value: float) -> str:
    return replace(scale, symbol="").rounded(value, 4 if value < 1e4 else 5)


def comparison(report: Context, pump_map: PumpMap) -> Table:
    show = report.show
    speed = Scale(show.speed_symbol(pump_map.speed_unit), 1.0, show.language)
    ratio, percent = Scale("", 1.0, show.language, decimals=3), replace(show.percent, decimals=1)
    rows = [
        [
            item.run,
            _speed(speed, item.speed),
            ratio.number(item.ratio),
            cell(show.flow, item.flow),
            cell(finer(show.dp, item.tolerance), *item.deviation) if item.deviation else ABSENT,
            cell(percent, *item.power_deviation) if item.power_deviation else ABSENT,
        ]
        for item in pump_map.comparisons
    ]
    power = PowerNotation(report).symbols[pump_map.power or "shaft_power"]
    headers = [report.say("report.column.run"), report.header("*n*′", speed), report.rich("*n*′/*n*")]
    headers += [report.flow_header(), report.header("{Δp} − {Δp}′", show.dp)]
    headers += [report.header(f"{power}/{power}′ − 1", percent)]
    notes = [
        report.say(f"power.note.{key}")
        for key, column in (("deviation", 4), ("power_deviation", 5))
        if any(row[column] != ABSENT for row in rows)
    ]
    caption = report.say("power.caption.comparison", id=pump_map.reference)
    return Table(
        f"affinity-{pump_map.reference}", caption, headers, rows, joined(notes)
    ).without_empty_columns()


def coefficients(report: Context, found: Sequence[tuple[Run, int]]) -> Table:
    """Return the coefficients of one row of each run."""
    plain, velocity = Scale("", 1.0, report.show.language), report.show.scale("velocity")
    names = ("flow_coefficient", "head_coefficient", "power_coefficient")
    rows = []
    for run, number in found:
        assert run.coefficients is not None
        row = {str(key): value for key, value in run.coefficients.loc[[number]].to_dict("records")[0].items()}
        rows.append(
            [
                run.id,
                str(number),
                cell(velocity, row["tip_speed"]),
                *(measured(plain, row, name) for name in names),
            ]
        )
    headers = [
        report.say("report.column.run"),
        report.say("report.column.row"),
        report.header("*u*~D~", velocity),
    ]
    headers += [report.rich(f"*{symbol}*") for symbol in "φψλ"]
    return Table(
        "coefficients", report.say("power.caption.coefficients"), headers, rows
    ).without_empty_columns()

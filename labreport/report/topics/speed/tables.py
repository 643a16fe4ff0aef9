"""The tables of speed."""

from collections.abc import Sequence
from dataclasses import replace

from labreport.evaluation.results.power import PumpMap, Scaled
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.table import result_rows
from labreport.i18n.scale import Scale
from labreport.report import content_queries
from labreport.report.blocks import Entry, Table
from labreport.report.cells import ABSENT, EXTRAPOLATED, cell, input_cell, integer_cell, with_digits
from labreport.report.context import Context
from labreport.report.markup import joined
from labreport.report.topics.power.notation import PowerNotation, estimate_cell
from labreport.report.topics.power.tables import marks, point_cells, power_rows


def scaled_readings(report: Context, run: Run, scaled: Scaled, key: str) -> Table:
    assert scaled.readings is not None
    speed = report.show.speed(scaled.speed, report.protocol.evaluation.speed_unit)
    caption = report.say("power.caption.scaled", run=run, speed=speed)
    return power_rows(report, key, caption, scaled.readings)


def predicted_points(report: Context, found: Sequence[tuple[Run, Scaled]]) -> Table:
    notation, show, index = PowerNotation(report), report.show, content_queries.indices(report)["operating"]
    speed = Scale(show.speed_symbol(report.protocol.evaluation.speed_unit), 1.0, show.language)
    known = {name for _, scaled in found if scaled.operating for name in scaled.operating.values}
    pairs = (("shaft_power", "pump_efficiency"), ("electrical_power", "overall_efficiency"))
    names = next((pair for pair in pairs if pair[0] in known), ("hydraulic_power",))
    rows = []
    for run, scaled in found:
        point, powers = point_cells(report, scaled.operating), notation.cells(scaled.operating, names)
        rows.append([run.id, _speed(speed, scaled.speed), *point, *powers])
    headers = [report.say("power.column.from"), report.header("*n*′", speed)]
    headers += [report.flow_header(index), report.dp_header(index), *map(notation.header, names)]
    caption, footnotes = report.say("power.caption.predicted"), marks(report, extrapolated=EXTRAPOLATED)
    return Table("predicted-points", caption, headers, rows, marks=footnotes, brief=True)


def _speed(scale: Scale, value: float) -> str:
    return input_cell(scale, value, 4 if value < 1e4 else 5)


def comparison(report: Context, pump_map: PumpMap) -> Table:
    show = report.show
    speed = Scale(show.speed_symbol(pump_map.speed_unit), 1.0, show.language)
    ratio, percent = replace(show.unitless, decimals=3), replace(show.percent, decimals=1)
    rows = [
        [
            item.run,
            _speed(speed, item.speed),
            cell(ratio, item.ratio),
            cell(show.flow, item.flow),
            estimate_cell(with_digits(show.dp, item.tolerance), item.deviation),
            cell(with_digits(show.dp, item.tolerance), item.agreement.gap.limit if item.agreement else None),
            estimate_cell(percent, item.power_deviation),
            cell(percent, item.power_limit),
        ]
        for item in pump_map.comparisons
    ]
    limit = report.say("combinations.column.limit")
    power = PowerNotation(report).symbols[pump_map.power or "shaft_power"]
    headers = [report.say("report.column.run"), report.header("*n*′", speed), report.rich("*n*′/*n*")]
    headers += [report.flow_header(), report.header("{Δp} − {Δp}′", show.dp), report.header(limit, show.dp)]
    headers += [report.header(f"{power}/{power}′ − 1", percent), report.header(limit, percent)]
    notes = [
        report.say(f"power.note.{key}")
        for key, column in (("deviation", 4), ("power_deviation", 6))
        if any(row[column] != ABSENT for row in rows)
    ]
    caption = report.say("power.caption.comparison", id=pump_map.reference)
    return Table(
        f"affinity-{pump_map.reference}", caption, headers, rows, joined(notes)
    ).without_empty_columns()


def coefficients(report: Context, found: Sequence[tuple[Run, int]]) -> Table:
    """Return the coefficients of one row of each run."""
    rows = [_coefficients(report, run, number) for run, number in found]
    return Table.of("coefficients", report.say("power.caption.coefficients"), rows).without_empty_columns()


def _coefficients(report: Context, run: Run, number: int) -> list[Entry]:
    assert run.coefficients is not None
    (row,) = result_rows(run.coefficients.loc[[number]])
    plain, velocity = report.show.unitless, report.show.scale("velocity")
    return [
        (report.say("report.column.run"), run.id),
        (report.say("report.column.row"), integer_cell(number)),
        (report.header("*u*~D~", velocity), cell(velocity, row["tip_speed"], bare=True)),
        (report.rich("*φ*"), cell(plain, row["flow_coefficient"])),
        (report.rich("*ψ*"), cell(plain, row["head_coefficient"])),
        (report.rich("*λ*"), cell(plain, row["power_coefficient"])),
    ]

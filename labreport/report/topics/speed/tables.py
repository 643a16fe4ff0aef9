"""The tables of speed."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from labreport.evaluation.results.power import Comparison, PumpMap, Scaled
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.table import result_rows
from labreport.i18n.scale import Scale
from labreport.protocol.values.quantities import speed_unit
from labreport.report import content_queries
from labreport.report.blocks import Entry, Table
from labreport.report.cells import EXTRAPOLATED, cell, input_cell, integer_cell, with_digits
from labreport.report.context import Context
from labreport.report.markup import joined
from labreport.report.topics.power.notation import PowerNotation, estimate_cell
from labreport.report.topics.power.tables import marks, point_cells, power_rows


def scaled_readings(report: Context, run: Run, scaled: Scaled, target: str) -> Table:
    assert scaled.readings is not None
    caption = report.say("power.caption.scaled", run=run, speed=target)
    return power_rows(report, f"scaled-{run.id}-{scaled.name}", caption, scaled.readings)


def corrected_readings(report: Context, run: Run) -> Table:
    """Return the rows of a run whose speed drifts, each brought to the run's speed."""
    assert run.readings and run.corrected is not None
    column = run.measurement.readings.column("speed") if run.measurement.readings else None
    speed = np.nanmedian(run.readings.table["speed"].to_numpy(float) * run.readings.speed_ratio)
    target = report.show.speed(
        float(speed), speed_unit(column.unit) if column else run.measurement.speed_unit
    )
    caption = report.say("power.caption.scaled", run=run, speed=target)
    return power_rows(report, f"corrected-{run.id}", caption, run.corrected)


def predicted_points(report: Context, found: Sequence[tuple[Run, Scaled]], key: str) -> Table:
    notation, show, index = PowerNotation(report), report.show, content_queries.indices(report)["operating"]
    symbol, scale = "*n*′", Scale(show.unit_symbol(found[0][1].speed_unit), 1.0, show.language)
    if found[0][1].impeller_from:
        symbol, scale = "*D*′", show.scale("diameter")
    known = {name for _, scaled in found if scaled.operating for name in scaled.operating.values}
    pairs = (("shaft_power", "pump_efficiency"), ("electrical_power", "overall_efficiency"))
    names = next((pair for pair in pairs if pair[0] in known), ("hydraulic_power",))
    rows = []
    for run, scaled in found:
        point, powers = point_cells(report, scaled.operating), notation.cells(scaled.operating, names)
        target = scaled.impeller if scaled.impeller_from else scaled.speed
        rows.append([run.id, _speed(scale, target or 0.0), *point, *powers])
    headers = [report.say("power.column.from"), report.header(symbol, scale)]
    headers += [report.flow_header(index), report.dp_header(index), *map(notation.header, names)]
    caption, footnotes = report.say("power.caption.predicted"), marks(report, extrapolated=EXTRAPOLATED)
    return Table(key, caption, headers, rows, marks=footnotes, brief=True)


def _speed(scale: Scale, value: float) -> str:
    return input_cell(scale, value, 4 if value < 1e4 else 5)


def comparison(report: Context, pump_map: PumpMap) -> Table:
    show = report.show
    speed = Scale(show.unit_symbol(pump_map.speed_unit), 1.0, show.language)
    ratio, rows = replace(show.unitless, decimals=3), []
    for item in pump_map.comparisons:
        setting: list[Entry] = [
            (report.header("*n*′", speed), _speed(speed, item.speed or 0.0)),
            (report.rich("*n*′/*n*"), cell(ratio, item.ratio)),
        ]
        rows.append((item, setting))
    return deviations(report, f"affinity-{pump_map.reference}", pump_map.reference, rows, pump_map.power)


def deviations(
    report: Context,
    key: str,
    reference: str,
    found: Sequence[tuple[Comparison, list[Entry]]],
    name: str | None,
) -> Table:
    """Return a table of comparisons, each after the cells that give its setting. `name` is their power's."""
    show, limit = report.show, report.say("combinations.column.limit")
    percent, power = replace(show.percent, decimals=1), PowerNotation(report).symbols[name or "shaft_power"]
    headers = [report.say("report.column.run"), *(header for header, _ in found[0][1])]
    headers += [report.flow_header(), report.header("{Δp} − {Δp}′", show.dp), report.header(limit, show.dp)]
    headers += [report.header(f"{power}/{power}′ − 1", percent), report.header(limit, percent)]
    rows = [
        [
            item.run,
            *(text for _, text in setting),
            cell(show.flow, item.flow),
            estimate_cell(with_digits(show.dp, item.tolerance), item.deviation),
            cell(with_digits(show.dp, item.tolerance), item.agreement.gap.limit if item.agreement else None),
            estimate_cell(percent, item.power_deviation),
            cell(percent, item.power_limit),
        ]
        for item, setting in found
    ]
    notes = [
        report.say(f"power.note.{note}")
        for note in ("deviation", "power_deviation")
        if any(getattr(item, note) for item, _ in found)
    ]
    caption = report.say("power.caption.comparison", id=reference)
    return Table(key, caption, headers, rows, joined(notes)).without_empty_columns()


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

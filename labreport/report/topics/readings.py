"""Sample calculations on one reading: flow from a volume, Δp from two gauges, head, and an error limit."""

import math
from collections.abc import Iterator

import numpy as np

from labreport.evaluation.instruments import error_limit, instruments_of
from labreport.hydraulics import GRAVITY
from labreport.hydraulics.head import head_from_pressure
from labreport.i18n import numbers
from labreport.protocol.table_kinds import main_table
from labreport.report import content_queries
from labreport.report.blocks import Block, Formula, Section
from labreport.report.cells import with_digits
from labreport.report.context import Context
from labreport.report.notation import Notation
from labreport.report.quantity_names import quantity_name
from labreport.report.rows import Values, largest
from labreport.report.tex import factor, tex


def section(report: Context) -> Section:
    blocks = [*_volume(report), *_gauges(report), *_head(report), *_drift(report)]
    return Section("calculation-readings", report.say("calculations.readings.title"), blocks)


def _first(report: Context, term: str, by: str) -> Iterator[tuple[Values, dict[str, object], set[str]]]:
    """Yield a row of the first readings with this term, its name in words, and the table's terms."""
    for run in report.runs:
        table = main_table(run.measurement)
        if table and (not term or term in content_queries.terms(table)):
            row = largest(table.frame, table.frame[by])
            yield row, {"run": run, "row": row["row"]}, content_queries.terms(table)
            return


def _si(report: Context, value: float, unit: str) -> str:
    return report.show.coherent(unit).rounded(float(value), 6 if value == GRAVITY else 5)


def _volume(report: Context) -> Iterator[Block]:
    for row, place, _ in _first(report, "volume", "flow"):
        volume, time = report.show.scale("volume").given(row["volume"]), _si(report, row["time"], "s")
        yield report.lead_citing("calculations.readings.volume", "volume", **place)
        filled = rf"=\dfrac{{{tex(volume)}}}{{{tex(time)}}}={tex(report.show.flow(row['flow']))}"
        yield Formula([Notation.volume + filled])


def _gauges(report: Context) -> Iterator[Block]:
    for row, place, terms in _first(report, "p_out", "flow"):
        terms = {name for name in terms if not math.isnan(row[name])}
        value = {name: _si(report, row[name] if name in terms else 0, unit) for name, unit in _UNITS.items()}
        density = tex(_si(report, row["density"], "kg/m³"))
        parts = [Notation(report).gauges(terms), f"={tex(value['p_out'])}-{factor(value['p_in'])}"]
        if "height" in terms:
            parts.append(rf"+{density}\cdot{tex(_si(report, GRAVITY, 'm/s²'))}\cdot{factor(value['height'])}")
        if "v_out" in terms:
            parts.append(
                rf"+\dfrac{{{density}}}{{2}}\cdot(({tex(value['v_out'])})^2-({tex(value['v_in'])})^2)"
            )
        yield report.lead_citing("calculations.readings.gauges", "gauges", **place)
        yield Formula([*parts, "=" + tex(_si(report, row["dp"], "Pa"))])


_UNITS = {"p_in": "Pa", "p_out": "Pa", "height": "m", "v_in": "m/s", "v_out": "m/s"}


def _head(report: Context) -> Iterator[Block]:
    """Yield the calculation of head from Δp, or of Δp from head if that was read or a formula gave it."""
    for row, place, _ in _first(report, "", "dp"):
        weight = rf"{tex(_si(report, row['density'], 'kg/m³'))}\cdot{tex(_si(report, GRAVITY, 'm/s²'))}"
        head, dp = head_from_pressure(row["dp"], row["density"]), tex(_si(report, row["dp"], "Pa"))
        tables = (main_table(run.measurement) for run in report.runs)
        read = next(table for table in tables if table)
        column = read.column("dp", "head")
        from_formula = "=head" in read.calculation.formulas_for([read.calculation.frame_keys["dp"]])
        key = "dp" if from_formula or (column and column.unit.kind == "length") else "head"
        yield report.lead_citing(f"calculations.readings.{key}", "head", **place)
        if key == "dp":
            yield Formula(
                [rf"\Delta p=\rho\cdot g\cdot H={weight}\cdot{factor(_si(report, head, 'm'))}={dp}"]
            )
        else:
            yield Formula([Notation.head + rf"=\dfrac{{{dp}}}{{{weight}}}={tex(report.show.head(head))}"])


def _drift(report: Context) -> Iterator[Block]:
    show, notation = report.show, Notation(report)
    for run, readings in [
        (run, run.readings) for run in report.runs if run.readings and run.readings.corrected
    ][:1]:
        table = readings.table.assign(ratio=readings.speed_ratio)
        row = largest(table, (table["ratio"] - 1).abs() * table["flow"])
        ratio = tex(numbers.fixed(row["ratio"], 4, show.language))
        yield report.lead_citing("calculations.readings.drift", "affinity", run=run, row=row["row"])
        filled = rf"={tex(show.flow(row['flow']))}\cdot{ratio}={tex(show.flow(row['fit_flow']))}"
        yield Formula([notation.affinity_flow, filled])
        filled = rf"={tex(show.dp(row['dp']))}\cdot{ratio}^2={tex(show.dp(row['fit_dp']))}"
        yield Formula([notation.affinity_dp, filled])


def limit(report: Context) -> Iterator[Block]:
    """Turn each instrument's limit at one reading into a standard uncertainty."""
    for _, table in content_queries.tables(report)[:1]:
        readings = [
            *instruments_of(report.protocol, table, "flow"),
            *instruments_of(report.protocol, table, "dp"),
        ]
        for instrument, values, _ in readings:
            shown = values[[np.argmax(np.nan_to_num(np.abs(values)))]]
            size, scale = float(error_limit(instrument, shown)[0]), report.show.instrument_scale(instrument)
            if size > 0:
                quantity, u = report.noun(quantity_name(report, instrument.column)), size / math.sqrt(3)
                read = scale.rounded(shown[0], 4)
                yield report.lead_citing(
                    "calculations.uncertainty.limit", "limit", quantity=quantity, shown=read
                )
                limit, standard = tex(scale.rounded(size)), tex(with_digits(scale, u)(u))
                yield Formula([Notation.limit + rf"=\dfrac{{{limit}}}{{\sqrt{{3}}}}={standard}"])

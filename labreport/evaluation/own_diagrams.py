"""The authors' own tables and diagrams: their values, and the fits through them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from labreport.core.doubts import doubted_cells
from labreport.core.units import Unit
from labreport.evaluation.doubts import own_table_id
from labreport.evaluation.formulas import named_columns, table_columns
from labreport.evaluation.instruments import SCATTER
from labreport.evaluation.reference_curves import ReferenceCurves
from labreport.evaluation.results.formulas import NamedColumn, columns_table
from labreport.evaluation.results.own_diagrams import EvaluatedTable, Origin, OwnDiagram, OwnSeries, SeriesFit
from labreport.evaluation.results.run import Results, Run
from labreport.evaluation.results.table import ResultTable, column, result_table, table_like
from labreport.evaluation.suction import suction_test_as_run
from labreport.evaluation.theory_lines import along_axis, theory_lines
from labreport.hydraulics.similarity import COLUMN_LAWS, Similarity
from labreport.numerics import Array
from labreport.numerics.trend_line import LOG_X, LOG_Y, TrendLine, fit_trend, trend_values
from labreport.numerics.uncertainty import Uncertain, expanded_uncertainty
from labreport.protocol.model import Diagram, OwnTable, Protocol, Table

_FEWEST_DIGITS, _MOST_DIGITS = 4, 12
_ROUNDING = 1e-3  # how far rounded coefficients may move the curve, as a share of its rise
_NOISE = 1e-10  # a term that adds a smaller share than this is the arithmetic's noise


@dataclass(frozen=True, eq=False)
class _Pairs:
    """One `y` over `x`, from one origin."""

    origin: Origin
    rows: ResultTable
    chosen: np.ndarray  # the rows of its group
    excluded: np.ndarray
    x: NamedColumn
    y: NamedColumn


def add_results(runs: Sequence[Run], curves: ReferenceCurves, protocol: Protocol) -> list[Run]:
    """Add the authors' own formulas to the suction tests."""
    return [_with_own_columns(run, protocol) for run in runs]


def _with_own_columns(run: Run, protocol: Protocol) -> Run:
    table = run.measurement.suction_test
    if not (table and run.suction_test and (stand_in := suction_test_as_run(protocol, run))):
        return run
    formulas = (step.formula.name for step in table.calculation.steps.values() if step.formula)
    names = [name for name in dict.fromkeys(formulas) if name not in ("flow", "dp", "head", "p_in")]
    found = {
        name: one for name, one in named_columns(protocol, stand_in, names).items() if not one.is_constant
    }
    return replace(run, suction_test=replace(run.suction_test, columns=found))


def add_campaign_results(results: Results) -> Results:
    """Add the entries of `tables` that have readings, and the own diagrams that have something to show."""
    protocol = results.protocol
    tables = (_table(protocol, table) for table in protocol.tables.values() if table.readings)
    diagrams = (_diagram(results, diagram) for diagram in protocol.diagrams.values() if diagram.x)
    return replace(results, tables=tuple(tables), diagrams=tuple(filter(None, diagrams)))


def _table(protocol: Protocol, table: OwnTable) -> EvaluatedTable:
    assert table.readings
    named, rows = table_columns(protocol, table.name), _own_rows(table.name, table.readings)
    found = {name: one for name, one in named.items() if not one.is_constant}
    every = columns_table(named, rows)
    varying = every if len(found) == len(named) else columns_table(found, rows)
    return EvaluatedTable(table, {name: one.unit for name, one in found.items()}, varying, every)


def _own_rows(name: str, table: Table) -> ResultTable:
    return result_table({}, table.frame.index, (own_table_id(name), "readings"))


def _diagram(results: Results, diagram: Diagram) -> OwnDiagram | None:
    """Evaluate one own diagram. Each name is drawn in the unit that it has where it first occurs."""
    found = [
        pairs
        for pairs in _pairs(results, diagram)
        if np.isfinite(pairs.x.values.value + pairs.y.values.value)[pairs.chosen].any()
    ]
    if not found or diagram.x is None:
        return None
    x_unit = found[0].x.unit
    units = {(pairs.y.name, _measure(pairs.y.unit)): pairs.y.unit for pairs in found[::-1]}
    series = [
        _series(diagram, pairs, x_unit, units[pairs.y.name, _measure(pairs.y.unit)])
        for pairs in found
        if _measure(pairs.x.unit) == _measure(x_unit)
    ]
    drawn = OwnDiagram(diagram, found[0].x.name, x_unit, tuple(series))
    return replace(drawn, lines=tuple(theory_lines(results.protocol, drawn)))


def _measure(unit: Unit) -> object:
    """Return what units on one axis must share. A speed is no frequency, and a temperature no difference."""
    return unit.kind if unit.kind in ("speed", "temperature") else unit.dimension


def _pairs(results: Results, diagram: Diagram) -> Iterator[_Pairs]:
    """Yield the values of each series. A measurement without readings is drawn from its suction test."""
    assert diagram.x
    protocol, names = results.protocol, (diagram.x, *diagram.y, *diagram.y2)
    sources: list[tuple[Origin, ResultTable, np.ndarray, np.ndarray, dict[str, NamedColumn]]] = []
    for table in (protocol.tables[name] for name in diagram.tables):
        if table.readings:
            rows, found = _own_rows(table.name, table.readings), table_columns(protocol, table.name, names)
            excluded = rows.index.isin(list(table.exclude))
            for group, numbers in table.groups.items() or [(None, rows.index)]:
                sources.append(
                    (Origin(None, table.name, group), rows, rows.index.isin(numbers), excluded, found)
                )
    if not diagram.tables:
        for run in [results.run(id) for id in diagram.measurements] or results.measurements:
            if (read := run if run.readings else suction_test_as_run(protocol, run)) and read.readings:
                found = named_columns(protocol, read, names)
                if diagram.corrected:
                    found = {
                        name: _at_run_speed(one, read.readings.speed_ratio) for name, one in found.items()
                    }
                rows = read.readings.table
                every = np.ones(len(rows), bool)
                sources.append((Origin(run.id), rows, every, read.readings.excluded, found))
    for name in names[1:]:
        for origin, rows, chosen, excluded, found in sources:
            if diagram.x in found and name in found:
                yield _Pairs(origin, rows, chosen, excluded, found[diagram.x], found[name])


def _at_run_speed(read: NamedColumn, speed_ratio: Array) -> NamedColumn:
    law = COLUMN_LAWS[read.name]
    if law is None:
        return read
    return replace(read, values=read.values.map(lambda rows: law(Similarity(speed_ratio), rows)))


def _series(diagram: Diagram, pairs: _Pairs, x_unit: Unit, y_unit: Unit) -> OwnSeries:
    """Return one series with its fit. Excluded rows are drawn, and left out of the fit."""
    x, y = _in_unit(pairs.x.values, x_unit), _in_unit(pairs.y.values, y_unit)
    known = np.isfinite(x.value + y.value) & pairs.chosen
    cells = doubted_cells(pairs.x.values, pairs.y.values)
    doubted = [cell.row for cell in cells if (cell.measurement, cell.table) == pairs.rows._rows_of]
    flags = {"excluded": pairs.excluded, "doubted": pairs.rows.index.isin(doubted)}
    declared = {
        "x": column(pairs.x.values, x_unit.kind, unit=x_unit),
        "y": column(pairs.y.values, y_unit.kind, unit=y_unit),
    }
    points = table_like(pairs.rows, {**declared, **flags})
    unfit = ((x.value <= 0) & (diagram.fit in LOG_X)) | ((y.value <= 0) & (diagram.fit in LOG_Y))
    not_positive = unfit | ((x.value <= 0) & ("x" in diagram.log)) | ((y.value <= 0) & ("y" in diagram.log))
    used = known & ~pairs.excluded & ~unfit
    fit = None
    if diagram.fit:
        x, y = x.map(lambda rows: rows[used]), y.map(lambda rows: rows[used])
        line = fit_trend(_systematic(x), _systematic(y), diagram.fit, f"{diagram.key} {pairs.y.name}")
        fit = _fit(line, x.value, "x" in diagram.log, pairs, (x_unit, y_unit)) if line else None
    left_out = tuple(int(row) for row in pairs.rows.index[known & not_positive & ~pairs.excluded])
    name, (measurement, table, group) = pairs.y.name, pairs.origin
    return OwnSeries(
        name, measurement, y_unit, points[known], fit, left_out, table, group, name in diagram.y2
    )


def _in_unit(values: Uncertain[Array], unit: Unit) -> Uncertain[Array]:
    return values.map(lambda rows: (rows - unit.offset) / unit.factor)


def _systematic(values: Uncertain[Array]) -> Uncertain[Array]:
    """Keep the errors that all rows share. The fit finds the scatter by itself."""
    kept = {s: rows for s, rows in values.variants.items() if s.name != SCATTER and np.isfinite(rows).all()}
    return Uncertain(values.value, kept)


def _fit(line: TrendLine, x: Array, geometric: bool, pairs: _Pairs, units: tuple[Unit, Unit]) -> SeriesFit:
    along = along_axis(x, geometric)
    curve, found = line.at(along), line.coefficients()
    coefficients = found.value
    if line.model not in (*LOG_X, *LOG_Y, "proportional"):
        reach = np.abs(coefficients) * np.abs(x).max() ** np.arange(len(coefficients))
        coefficients = np.where(reach > _NOISE * np.abs(curve.value).max(), coefficients, 0.0)
    # A curve that must pass through all points tells nothing of their scatter, so its uncertainty is unknown.
    unknown = np.nan if line.scatter is None else 1.0
    spread = expanded_uncertainty(found) * unknown
    fitted = column(curve.value, "number", pairs.x, pairs.y)
    return SeriesFit(
        line.model,
        tuple(coefficients.tolist()),
        tuple(None if np.isnan(U) else U for U in spread.tolist()),
        _digits(line, coefficients.tolist(), along, curve.value),
        line.r_squared,
        line.scatter,
        len(x),
        result_table({"x": along, "y": fitted, "U_y": expanded_uncertainty(curve) * unknown}),
        (pairs.x.name, pairs.y.name),
        units,
    )


def _digits(line: TrendLine, coefficients: Sequence[float], x: Array, y: Array) -> int:
    """Return how many digits the coefficients need. Far from x = 0 a polynomial's terms nearly cancel."""
    for digits in range(_FEWEST_DIGITS, _MOST_DIGITS):
        a = [float(f"{value:.{digits}g}") for value in coefficients]
        rounded = trend_values(line.model, a, x)
        if np.abs(rounded - y).max() <= _ROUNDING * max(np.ptp(y), _ROUNDING * np.abs(y).max()):
            return digits
    return _MOST_DIGITS

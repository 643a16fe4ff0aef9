"""The authors' own tables and diagrams, each diagram with the coefficients of its fits."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

import numpy as np
import pandas as pd

from labreport.charts.chart import Chart
from labreport.charts.own_diagrams import origin_name
from labreport.core.doubts import inputs_of
from labreport.core.result_value import ResultValue
from labreport.core.units import Unit
from labreport.evaluation.results.own_diagrams import EvaluatedTable, OwnDiagram, OwnSeries, SeriesFit
from labreport.evaluation.results.table import result_rows
from labreport.i18n import numbers
from labreport.i18n.columns import column_symbol
from labreport.i18n.scale import Scale
from labreport.i18n.symbols import Symbol
from labreport.numerics.trend_line import LOG_Y
from labreport.protocol.model import Column
from labreport.report.blocks import Block, Entry, Figure, Section, Table
from labreport.report.cells import ABSENT, EXCLUDED, Cell, cell, integer_cell, typed_number, with_digits
from labreport.report.context import Context
from labreport.report.diagram_places import figure_keys_of
from labreport.report.markup import Text, joined, rich
from labreport.report.rows import EXTRACT, MOST_ROWS, exclusion_notes, rounded_by_column
from labreport.report.topic import Topic


class OwnDiagrams(Topic):
    def evaluation(self) -> Iterator[Block]:
        """Yield one section, in which each diagram follows the last table that it is drawn from."""
        report, results, blocks = self.report, self.report.results, list[Block]()
        for table in results.tables:
            blocks += [_table(report, table), *exclusion_notes(report, table.source.exclude)]
            blocks += _diagrams(report, table.source.name)
        blocks += _diagrams(report, None)
        has_figures = any(isinstance(block, Figure) for block in blocks)
        title = "diagrams" if not results.tables else "both" if has_figures else "tables"
        if report.runs:
            yield Section("own-diagrams", report.say(f"own_diagrams.title.{title}"), blocks)
        else:  # they are the whole evaluation
            yield from blocks


def _symbol(report: Context, name: str) -> str:
    return report.rich(column_symbol(name, report.words))


def own_column(
    report: Context, name: str, unit: Unit, rows: pd.DataFrame
) -> tuple[str, Callable[[int], str]]:
    """Return a computed column's header, and a function from a row's number to its cell.

    Values of a similar size get one number of decimals, so that they line up.
    """
    scale = report.show.scale_of(unit)
    sizes = abs(scale.convert(rows[name].to_numpy(float)))
    sizes = sizes[sizes > 0]
    if len(sizes) and sizes.max() < 100 * sizes.min() and 1e-3 < sizes.max() < 1e6:
        scale = replace(scale, decimals=max(numbers.decimals_for(sizes.max(), 4), 0))
    cells = {row["row"]: row[name] for row in result_rows(rows[[name, f"U_{name}"]])}
    return report.header(_symbol(report, name), scale), lambda row: cell(scale, cells[row])


def _typed_column(report: Context, column: Column) -> tuple[str, Callable[[int], str]]:
    header = report.header(_symbol(report, column.name), report.show.unit_symbol(column.unit.symbol))
    return header, lambda row: typed_number(column.cells.get(row), report.words.locale.decimal_mark)


def _unused_column(header: str, cells: Mapping[int, str]) -> tuple[str, Callable[[int], str]]:
    return header, lambda row: cells.get(row, ABSENT)


def _table(report: Context, table: EvaluatedTable) -> Table:
    """Return an own table. Typed columns are printed as typed, and computed ones with their uncertainty."""
    source, every = table.source, table.rows.index.tolist()
    assert source.readings
    typed = {column.name: column for column in source.readings.columns}
    columns = [
        _typed_column(report, typed[name]) if name in typed else own_column(report, name, unit, table.rows)
        for name, unit in table.units.items()
    ]
    shown, note = every, ""
    if len(every) > MOST_ROWS and not report.whole_tables:
        shown = [every[place] for place in np.linspace(0, len(every) - 1, EXTRACT).round().astype(int)]
        note = report.say("own_diagrams.extract", shown=len(shown), all=len(every))
    for one in source.readings.unused:
        columns.insert(
            0 if one.header == source.group_by else len(columns), _unused_column(one.header, one.cells)
        )
    headers = [report.say("report.column.row"), *(header for header, _ in columns)]
    rows: list[list[str]] = [
        [integer_cell(row, EXCLUDED * (row in source.exclude)), *(make(row) for _, make in columns)]
        for row in shown
    ]
    caption = source.caption or report.say("own_diagrams.table", name=source.name)
    rows = rounded_by_column(rows, report.words.language)
    return Table(
        source.name,
        caption,
        headers,
        rows,
        note,
        marks=report.marks({EXCLUDED: "report.note.excluded"}),
        brief=True,
    )


def _diagrams(report: Context, table: str | None) -> Iterator[Block]:
    for diagram in report.results.diagrams:
        keys = figure_keys_of(report, diagram.source.key)
        figures = [_figure(chart) for chart in report.charts if chart.key in keys]
        drawn = [one.source.name for one in report.results.tables if one.source.name in diagram.source.tables]
        if figures and table == (drawn[-1] if drawn else None):
            yield from figures
            if fitted := [(series, series.fit) for series in diagram.series if series.fit]:
                yield _fits(report, diagram, fitted)


def _figure(chart: Chart) -> Figure:
    """Return a diagram's figure, in whose caption the symbols have their subscripts."""
    words = []
    for word in re.split(r"(,? )", chart.caption):
        words.append(rich(Symbol(*word.split("_", 1)).markup) if word in chart.symbols else word)
    return replace(Figure.of(chart), caption=Text(*words))


def _fits(report: Context, diagram: OwnDiagram, fitted: list[tuple[OwnSeries, SeriesFit]]) -> Table:
    model, count = fitted[0][1].model, len(fitted[0][1].coefficients)
    plain = report.show.unitless
    names = ["*a*", "*b*"][:count]
    if model in ("linear", "quadratic", "cubic"):
        names = [f"*a*~{index}~" for index in range(count)]

    def named(name: str, unit: Unit) -> str:
        symbol, shown = _symbol(report, name), report.show.unit_symbol(unit.symbol)
        return report.say("own_diagrams.in_unit", symbol=symbol, unit=shown) if shown else symbol

    def row(series: OwnSeries, fit: SeriesFit) -> Iterator[Entry]:
        yield report.rich("*y*"), named(series.name, series.unit)
        yield report.say("report.column.run"), series.measurement or ""
        own = origin_name(diagram, series.origin, report.show) if series.table else ""
        yield report.say("own_diagrams.fit.series"), own
        for name, value, U in zip(names, fit.coefficients, fit.U_coefficients, strict=True):
            coefficient = ResultValue(value, U=U, inputs=inputs_of(fit))
            yield report.rich(name), _coefficient(plain, coefficient, fit.digits)
        r_squared = None if fit.scatter is None else fit.r_squared
        yield report.rich("*R*²"), cell(with_digits(plain, 1.0, 5), r_squared)

    law, x = report.say(f"own_diagrams.fit.{model}"), named(diagram.x, diagram.x_unit)
    caption = report.say("own_diagrams.fit.caption", model=law, x=x)
    notes = [
        report.say(f"own_diagrams.fit.note_{model}" if model in LOG_Y else "own_diagrams.fit.note"),
        report.say("own_diagrams.fit.exact") if any(fit.scatter is None for _, fit in fitted) else "",
    ]
    rows = [list(row(series, fit)) for series, fit in fitted]
    return Table.of(f"fit-{diagram.source.key}", caption, rows, note=joined(notes)).without_empty_columns()


def _coefficient(plain: Scale, value: ResultValue, digits: int) -> str:
    """Return a coefficient's cell. A very small or large one gets a power of ten, as does its uncertainty."""
    U, doubts = value.U, value.doubts
    size = max(abs(value), U or 0.0)
    if U and 1e-9 * abs(value) < U and 1e-4 <= size < 1e7:
        return cell(plain, value)
    if not U or 1e-9 * abs(value) >= U:
        return Cell(numbers.significant(value, plain.language, digits), value, doubts=doubts)
    shown = max(numbers.decimals_for(U, 2) - numbers.decimals_for(value, 1) + 1, 1) if value else 1
    text = numbers.significant(value, plain.language, shown)
    return Cell(text, value, numbers.significant(U, plain.language, 2), U, doubts=doubts)

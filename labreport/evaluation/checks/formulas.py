"""Findings on formulas: rows in which one has no value, and typed columns that differ from theirs."""

from collections.abc import Iterator, Mapping

import numpy as np

from labreport.core.findings import Finding
from labreport.evaluation.formulas import table_columns
from labreport.evaluation.results.formulas import NamedColumn
from labreport.evaluation.results.run import Results, Run
from labreport.evaluation.run_findings import Values
from labreport.i18n.scale import Scale
from labreport.protocol.display import Display
from labreport.protocol.input_error import shortened
from labreport.protocol.model import Table
from labreport.protocol.tables.spans import spans

_AGREES = 0.01  # of the value, beside the last typed digit: g = 9.81 or ρ = 1000 by hand stay within it


def formulas_of_run(run: Run, show: Display) -> Iterator[Finding]:
    if table := run.measurement.readings:
        yield from _findings(run.columns, table, run.id, show)


def formulas_of_tables(results: Results, show: Display) -> Iterator[Finding]:
    for name, own in results.protocol.tables.items():
        if own.readings and own.readings.calculation.steps:
            yield from _findings(table_columns(results.protocol, name), own.readings, None, show)


def results_without_value(results: Results, show: Display) -> Iterator[Finding]:
    for found in results.results.values():
        if lacking := found.source.lacking:
            text = show.words("formulas.no_result", name=found.name, part=shortened(lacking, 60))
            yield Finding(
                "formula-undefined", text, found.source.formula.location, values={"result": found.name}
            )


def _findings(
    named: Mapping[str, NamedColumn], table: Table, run: str | None, show: Display
) -> Iterator[Finding]:
    for column in named.values():
        yield from _undefined(column, table, run, show)
        yield from _differs(column, table, run, show)


def _undefined(column: NamedColumn, table: Table, run: str | None, show: Display) -> Iterator[Finding]:
    for fault in column.faults[:1]:
        assert column.formula
        rows = table.frame.index[
            np.isnan(column.values.value) if len(fault.rows) == 1 and column.is_constant else fault.rows
        ]
        text = show.words(
            "formulas.undefined",
            count=len(rows),
            rows=spans(rows.tolist()),
            name=column.name,
            part=shortened(column.formula.text[fault.span[0] : fault.span[1]], 60),
            cause=show.words(f"errors.fault.{fault.reason}"),
        )
        row = int(rows[0])
        yield Finding("formula-undefined", text, table.rows[row], run, row, values={"column": column.name})


def _differs(column: NamedColumn, table: Table, run: str | None, show: Display) -> Iterator[Finding]:
    typed = table.column(column.name)
    if column.by_formula is None or typed is None:
        return
    values, unit = column.values.value, column.unit
    step = typed.step / (show.weight if column.name == "head" else 1)
    excess = np.nan_to_num(np.abs(values - column.by_formula) - step - _AGREES * np.abs(values))
    if (excess > 0).any():
        worst, scale = int(np.argmax(excess)), Scale(unit.symbol, unit.factor, show.language, unit.offset)
        row, numbers = int(table.frame.index[worst]), (float(values[worst]), float(column.by_formula[worst]))
        rows = table.frame.index[excess > 0].tolist()
        text = show.words(
            "formulas.differs",
            count=len(rows),
            rows=spans(rows),
            header=shortened(typed.header, 60),
            row=row,
            typed=scale.rounded(numbers[0], 4),
            computed=scale.rounded(numbers[1], 4),
        )
        found: Values = {"column": column.name, "value": numbers[0], "expected": numbers[1]}
        yield Finding("formula-differs", text, table.rows[row], run, row, ((row, column.name),), values=found)


RUN_CHECKS = (formulas_of_run,)
CAMPAIGN_CHECKS = (formulas_of_tables, results_without_value)

"""Tables of readings: one row each, or an extract where there are too many to print."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from labreport.evaluation.results.run import Run
from labreport.evaluation.results.table import result_row, result_rows
from labreport.i18n.numbers import decimals_for, fixed
from labreport.report.blocks import Note, Table
from labreport.report.cells import EXCLUDED, Cell, integer_cell
from labreport.report.context import Context
from labreport.report.markup import bold, joined

MOST_ROWS, EXTRACT = 80, 20
Values = dict[Any, Any]


def extract(frame: pd.DataFrame) -> pd.DataFrame:
    """Return all rows; of a long table evenly spaced ones, the extremes of flow and Δp, and excluded ones."""
    if len(frame) <= MOST_ROWS:
        return frame
    spaced = np.linspace(0, len(frame) - 1, EXTRACT).round().astype(int)
    extremes = [pick(frame[name].to_numpy()) for name in ("flow", "dp") for pick in (np.argmin, np.argmax)]
    excluded = np.flatnonzero(frame["excluded"])[:EXTRACT] if "excluded" in frame else spaced
    return frame.iloc[np.unique(np.concatenate((spaced, extremes, excluded)))]


def readings_table(
    report: Context,
    key: str,
    caption: str,
    frame: pd.DataFrame,
    headers: Sequence[str],
    cells: Callable[[Values], Sequence[str]],
    note: str = "",
    marks: Mapping[str, str] | None = None,
) -> Table:
    """Return a table that begins with the row's number as typed. `cells` gets a row's columns and `row`."""
    shown = frame if report.whole_tables else extract(frame)
    rows = [
        [integer_cell(row["row"], EXCLUDED if row.get("excluded") else ""), *cells(row)]
        for row in result_rows(shown)
    ]
    if len(shown) < len(frame):
        note = joined((note, report.say("report.note.extract", shown=len(shown), all=len(frame))))
    all_marks = {**(marks or {}), **report.marks({EXCLUDED: "report.note.excluded"})}
    rows = rounded_by_column(rows, report.words.language)
    return Table(key, caption, [report.say("report.column.row"), *headers], rows, note, marks=all_marks)


def exclusion_notes(report: Context, excluded: Mapping[int, str]) -> Iterator[Note]:
    """Yield the reason for each excluded row."""
    for row, reason in sorted(excluded.items())[:MOST_ROWS]:
        if reason:
            yield Note(joined((bold(report.say("records.excluded", row=row)), reason)), "remark")
        else:
            yield Note(report.say("records.excluded_without_reason", row=row), "remark")


def rounded_by_column(rows: Sequence[Sequence[str]], language: str) -> list[list[str]]:
    columns = (_rounded_alike(column, language) for column in zip(*rows, strict=True))
    return [list(row) for row in zip(*columns, strict=True)]


def _rounded_alike(column: Sequence[str], language: str) -> Sequence[str]:
    """Round a column alike, to two digits of its largest uncertainty.

    A cell keeps at least one digit of its own uncertainty, unless its value is zero.
    """
    sizes = [cell.U for cell in column if isinstance(cell, Cell) and cell.U]
    shared = decimals_for(max(sizes, default=0.0), 2)

    def rounded(cell: str) -> str:
        if not (isinstance(cell, Cell) and cell.U and cell.value is not None):
            return cell
        decimals = max(shared, decimals_for(cell.U, 1)) if cell.value else shared
        value, spread = (
            fixed(part, decimals, language) for part in (cell.value, max(cell.U, 10.0**-decimals))
        )
        return Cell(value, cell.value, spread, cell.U, cell.mark, doubts=cell.doubts)

    return [rounded(cell) for cell in column]


def used(frame: pd.DataFrame) -> pd.DataFrame:
    """Return the rows that are not excluded."""
    return frame[~frame["excluded"].to_numpy(dtype=bool)] if len(frame) else frame


def trusted(run: Run, frame: pd.DataFrame) -> pd.DataFrame:
    """Return the rows, of a table with one for each reading, that are neither excluded nor suspect."""
    return frame[run.readings.trusted] if run.readings and len(frame) else frame


def largest(frame: pd.DataFrame, by: "pd.Series[float]") -> Values:
    """Return the row at which `by` is largest, with its number as `row`."""
    return result_row(frame, int(np.nanargmax(by.to_numpy())))

"""Results as the JSON document that `check --json` prints and that PDFs and archives store."""

import json
import math
import os
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from labreport.core.doubts import warning_codes
from labreport.evaluation.results.outputs import OutputTree
from labreport.evaluation.results.run import Results
from labreport.evaluation.results.table import Rows, row_doubts

FORMAT = 1
_DIGITS = 12  # the rest is noise, and differs from machine to machine
_LONG_COLUMN = 40
_EXACT_POWERS = 22  # of ten, in a float

Json = dict[str, Any]


def to_json(results: Results, *, brief: bool = False) -> Json:
    """Return plain data in SI units. What is absent is None, never NaN.

    `brief` is quicker: of the curves that were not fitted to a run's readings, it gives the first point only.
    """
    tree = OutputTree(results.protocol.fluid).of(results)
    document: Json = to_jsonable({"format": FORMAT, **tree}, brief)
    return document


def as_dict(results: Results) -> Json:
    """Return the document that `check --json` prints: plain data in SI units."""
    return to_json(results)


def dumps(results: Results) -> str:
    return json_text(to_json(results))


def dumps_portable(results: Results) -> str:
    return json_text(to_portable_json(results))


def to_portable_json(results: Results, *, brief: bool = False) -> Json:
    """Like `to_json`, with files named as in the protocol: what is kept must not tell where it was made."""
    protocol, document = results.protocol, to_json(results, brief=brief)
    typed = {os.path.normpath(Path(protocol.file).parent / file.path): file.path for file in protocol.files}
    for finding in document["findings"]:
        finding["file"] = typed.get(os.path.normpath(finding["file"]), Path(finding["file"]).name)
    return document


def json_text(document: Json) -> str:
    return json.dumps(document, ensure_ascii=False, allow_nan=False) + "\n"


def to_jsonable(value: Any, brief: bool = False) -> Any:
    """Return nested data with tables as lists of rows, numbers rounded, and None for NaN."""
    if isinstance(value, float):
        return float(f"{value:.{_DIGITS}g}") if math.isfinite(value) else None
    if isinstance(value, dict):
        return {key: to_jsonable(item, brief and key != "curve") for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [to_jsonable(item, brief) for item in value]
    if isinstance(value, Rows):
        return _records(value.table.head(1) if brief else value.table) if value.is_curve else _rows(value)
    return str(value) if isinstance(value, str) else value


def _rows(rows: Rows) -> list[Json]:
    """Return typed rows, each with its number, its own columns and its warnings."""
    table = rows.table.drop(columns=list(rows.without))
    numbers = table.index.tolist()
    records = [{"row": number, **cells} for number, cells in zip(numbers, _records(table), strict=True)]
    doubts = row_doubts(table)
    if rows.columns is not None:
        doubts = row_doubts(table, rows.columns)
        for record, own in zip(records, _records(rows.columns), strict=True):
            record["columns"] = own
    common = warning_codes(doubts.get(None, ()))
    for number, record in zip(numbers, records, strict=True):
        record["warnings"] = sorted({*common, *warning_codes(doubts[number])} if number in doubts else common)
    return records


def _records(table: pd.DataFrame) -> list[Json]:
    names, cells = table.columns.tolist(), [_cells(column) for _, column in table.items()]
    if not names:
        return [{} for _ in table.index]
    return [dict(zip(names, row, strict=True)) for row in zip(*cells, strict=True)]


def _cells(column: pd.Series) -> list[Any]:
    """Return a column as `to_jsonable` would, but round a long one at once."""
    if len(column) < _LONG_COLUMN or column.dtype != float:
        return [to_jsonable(cell) for cell in column.tolist()]
    values = column.to_numpy()
    finite = np.isfinite(values)
    with np.errstate(all="ignore"):
        decimals = np.where(finite & (values != 0), _DIGITS - 1 - np.floor(np.log10(np.abs(values))), 0)
        cells: list[Any] = (np.round(values * 10**decimals) / 10**decimals).tolist()
    for place in np.flatnonzero(~finite | (decimals < 0) | (decimals > _EXACT_POWERS)):
        cells[place] = to_jsonable(float(values[place]))
    return cells

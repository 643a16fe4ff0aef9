"""Writes a protocol that was given as a Python mapping into files, which its PDF can then embed."""

import csv
import datetime
import io
import os
from collections.abc import Iterable, Mapping
from numbers import Integral, Real
from typing import Any

from labreport.core.errors import Location
from labreport.protocol import limits
from labreport.protocol.input_error import InputError
from labreport.protocol.values.numerals import numeral
from labreport.protocol.yaml.writer import InlineList, Value, document

MAIN = "protocol.yaml"
_LONGEST_INLINE = 200  # rows; a longer DataFrame gets a CSV file


def files_of(mapping: Mapping[str, Any]) -> dict[str, bytes]:
    """Return the protocol as YAML under `MAIN`, and its long tables as CSV files."""
    files: dict[str, bytes] = {}
    values = {str(key): _value(value, files, 1) for key, value in mapping.items()}
    return {MAIN: document(values).encode(errors="replace")} | files


def _value(value: Any, files: dict[str, bytes], depth: int) -> Value:
    import pandas as pd

    if depth > limits.NESTING:
        raise InputError(Location(MAIN), "too_deep", limit=limits.NESTING)
    if isinstance(value, pd.DataFrame):
        return _table(value, files)
    if isinstance(value, Mapping):
        return {_text(key): _value(part, files, depth + 1) for key, part in value.items()}
    if isinstance(value, str | bytes) or not isinstance(value, Iterable):
        return _text(value)
    parts = [_value(part, files, depth + 1) for part in value]
    if all(isinstance(part, str) for part in parts):
        return InlineList(part or "-" for part in parts)
    return parts


def _table(frame: Any, files: dict[str, bytes]) -> Value:
    """Return a DataFrame as a protocol's table.

    A named index, such as the flow, counts as a column. Levels of a header are joined: `flow l/min`.
    """
    if any(name not in (None, "row") for name in frame.index.names):
        frame = frame.reset_index()
    headers = [" ".join(map(str, h)).strip() if isinstance(h, tuple) else str(h) for h in frame.columns]
    columns = [[_text(cell) or "-" for cell in frame.iloc[:, i].tolist()] for i in range(len(headers))]
    if len(frame) <= _LONGEST_INLINE and len(set(headers)) == len(headers):
        return {header: InlineList(cells) for header, cells in zip(headers, columns, strict=True)}
    stream, name = io.StringIO(), f"dataframe-{len(files) + 1}.csv"
    csv.writer(stream, delimiter=";", lineterminator="\n").writerows([headers, *zip(*columns, strict=True)])
    files[name] = stream.getvalue().encode(errors="replace")
    return name


def _text(value: Any) -> str:
    import numpy as np
    import pandas as pd

    if isinstance(value, str):
        return value
    if isinstance(value, bool | np.bool_):
        return str(value).lower()
    if value is None or pd.isna(value) is True:
        return ""
    if isinstance(value, Integral):
        return str(value)
    if isinstance(value, Real):
        return _number(float(str(value)) if isinstance(value, np.floating) else float(value))
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    if isinstance(value, datetime.time):
        return value.isoformat("minutes")
    if isinstance(value, datetime.date | os.PathLike):
        return str(value)
    raise TypeError(f"a protocol cannot hold a value of type {type(value).__name__}")


def _number(value: float) -> str:
    """Write a float so that its point cannot be taken for one of thousands.

    >>> _number(0.1 + 0.2), _number(2400.0), _number(1.234)
    ('0.3', '2400', '1.234e0')
    """
    text = f"{value:.15g}"
    found = numeral(text)
    return f"{text}e0" if found and found.doubtful else text

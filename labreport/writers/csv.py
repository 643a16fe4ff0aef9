"""CSV files that a spreadsheet opens correctly by a double click, in German or English."""

import csv
import datetime
import io
import math
import re
from collections.abc import Iterable
from decimal import Decimal

from labreport.i18n import numbers
from labreport.i18n.locale import get_locale

Cell = str | int | float | datetime.date | None

_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]")
_DATE_OR_CODE = re.compile(r"\s*(\d+([./:-]\d+)+|0\d+|\d+[eE]\d+)\s*")  # 1.10, 3/4, 010, 1e3
_CONTROL = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f]")


def csv_bytes(rows: Iterable[Iterable[Cell]], language: str) -> bytes:
    """Return UTF-8 with a byte-order mark; German gets semicolons and decimal commas.

    Numbers become plain numbers, also those that are given as the report prints them. Text that a
    spreadsheet would run as a formula, or turn into a date or a number, gets a leading apostrophe.

    >>> csv_bytes([["Süd", 0.5, "−0,09", "=1+1", None]], "de").decode("utf-8-sig")
    "Süd;0,5;-0,09;'=1+1;\\r\\n"
    """
    text = io.StringIO()
    writer = csv.writer(text, delimiter=get_locale(language).csv_delimiter)
    writer.writerows([_cell(cell, language) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig", errors="replace")


def _cell(cell: Cell, language: str) -> str:
    if isinstance(cell, datetime.date):
        return cell.isoformat()
    if cell is None or (isinstance(cell, float) and not math.isfinite(cell)):
        return ""
    text = str(cell) if isinstance(cell, str | int) else _in_full(cell, language)
    number = text.replace("−", "-").replace(numbers.THIN_SPACE, "")
    mark = re.escape(get_locale(language).decimal_mark)
    if re.fullmatch(rf"-?(0|[1-9][0-9]*)({mark}[0-9]+)?", number):
        return number
    text = _CONTROL.sub(" ", text)
    # A spreadsheet set to the other language splits at the other separator.
    safe = re.sub(r"([,;\t\n])(?=[\s\"]*[=@]|[\s\"]*[+-]\S*[(|])", r"\1'", text)
    return f"'{safe}" if _FORMULA.match(text) or _DATE_OR_CODE.fullmatch(text) else safe


def _in_full(value: float, language: str) -> str:
    """Return the 15 digits that a spreadsheet keeps, without an exponent."""
    return f"{Decimal(f'{value + 0.0:.15g}'):f}".replace(".", get_locale(language).decimal_mark)

"""The cells and headers of tables. Each is the text that is printed, and keeps the data behind it."""

from __future__ import annotations

import math
from dataclasses import replace

from labreport.core.doubts import DOUBTED, Doubt, doubts_of
from labreport.core.result_value import ResultValue
from labreport.i18n import numbers
from labreport.i18n.scale import Scale
from labreport.report.markup import Break, Text

ABSENT = "–"
EXTRAPOLATED, EXCLUDED = "*", "†"
PLUS_MINUS = "\u00a0±\u00a0"


class Cell(str):
    """A number with its uncertainty and footnote mark, or a word with a mark or a status.

    >>> Cell("77,2", 77.23, "1,3", 1.26, "*").replace("\\u00a0", " ")
    '77,2 ± 1,3*'
    """

    text: str  # the value as printed
    value: float | None  # unrounded, in the column's unit; None for a word or a bound
    U_text: str
    U: float | None  # the expanded uncertainty
    mark: str  # footnote marks, one character each, which `Table.marks` explains
    numeric: bool  # whether it is aligned on the decimal sign
    status: str  # "ok", "warning", "error" or "unreadable" colours the cell
    doubts: tuple[Doubt, ...]  # they add ‡ to the marks

    def __new__(
        cls, text: str, value: float | None = None, U_text: str = "", U: float | None = None, mark: str = "",
        *, numeric: bool = False, status: str = "", doubts: tuple[Doubt, ...] = (),
    ) -> Cell:  # fmt: skip
        mark += DOUBTED if doubts and DOUBTED not in mark else ""
        self = super().__new__(cls, text + (PLUS_MINUS + U_text if U_text else "") + mark)
        self.text, self.value, self.U_text, self.U, self.mark = text, value, U_text, U, mark
        self.numeric, self.status, self.doubts = numeric or value is not None, status, doubts
        return self


class HeaderCell(Text):
    """A column's header after DIN 461: its name, and below that its unit."""

    name: str
    unit: str

    @classmethod
    def of(cls, name: str, unit: str, before_unit: str) -> HeaderCell:
        spelt = "inch" if unit == before_unit == "in" else unit
        header = cls(name, Break(), f"{before_unit}\u00a0{spelt}") if unit else cls(name)
        assert isinstance(header, cls)
        header.name, header.unit = name, unit
        return header


def cell(scale: Scale, value: float | None, mark: str = "", *, bare: bool = False) -> str:
    """Return the cell for an SI value, or a dash. A result has its ‡, and its U unless it is `bare`."""
    if value is None or math.isnan(value):
        return ABSENT
    expanded = (value.U or 0.0) if isinstance(value, ResultValue) and not bare else 0.0
    text, _, spread = scale.number(value, U=expanded).partition(PLUS_MINUS)
    in_unit = expanded / scale.factor if spread else None
    return Cell(text, scale.convert(float(value)), spread, in_unit, mark, doubts=doubts_of(value))


def input_cell(scale: Scale, value: float, digits: int = 4) -> Cell:
    """Return the cell for a value that the user gave: no trailing zeros, and at most so many digits."""
    shown = scale.convert(float(value))
    return Cell(numbers.plain(shown, scale.language, digits), shown)


def typed_number(text: str | None, decimal_mark: str) -> str:
    """Return the cell for a number such as `-0.50`, with the digits that were typed; a dash for none."""
    return Cell(text.replace(".", decimal_mark).replace("-", "−"), float(text)) if text else ABSENT


def integer_cell(number: int, mark: str = "") -> Cell:
    """Return the cell for a count, or for the number of a row."""
    return Cell(str(number), int(number), mark=mark)


def with_digits(scale: Scale, value: float, digits: int = 2) -> Scale:
    """Return the scale with the decimals that show so many significant digits of this value."""
    return replace(scale, decimals=numbers.decimals_for(value / scale.factor, digits))

"""Fits a table to the page, and lines up its numbers on the decimal sign with fixed spaces."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from labreport.core.fonts import text_width
from labreport.report.blocks import Table
from labreport.report.cells import ABSENT, PLUS_MINUS, Cell
from labreport.report.markup import Break, Text, plain, spans

_DIGIT, _SIGN, _MARK = "\u2007", "\u2008", "\u2002"  # as wide as a digit, a decimal sign, a footnote mark
_THIN = "\u202f"
_PAGE, _PX_PER_MM = 623, 96 / 25.4  # px of text width
_SIZES = (11.0, 9.8, 8.6, 7.4)  # px of type, tried in turn
_GAP, _SLACK = 0.9, 0.15  # between columns, and to spare; in em like the widths below
_INDENT = 0.8  # as in print.css
_USUAL, _LONGEST_WORD = 11.0, 21.0  # a column's width where there is room; a longer word may be broken
_CROWDED_WORD = 13.0
_SHORT_ROWS, _SHORT_LETTERS = 16, 1600  # a table within both surely fits on a page


@dataclass(frozen=True)
class TableLayout:
    rows: Sequence[Sequence[str]]
    numeric: Sequence[bool]
    size: float  # px of type
    widths: Sequence[int]  # px
    short: bool  # it is never split between pages
    lines = False  # the templates of release 1.0.0 ask for it

    @property
    def indents(self) -> list[float]:
        return _indents(self.numeric)


def grid_of(table: Table) -> TableLayout:
    """Return a table's cells, padded, in the largest type that fits."""
    columns = list(zip(*table.rows, strict=True)) or [()] * len(table.headers)
    padded = [_padded(column) for column in columns]
    if not (all(padded) and any(isinstance(cell, Cell) for cell in columns[0])):
        padded[0] = None  # it names the rows, even by number
    cells = [numbers or column for numbers, column in zip(padded, columns, strict=True)]
    least, most = _extents(table, cells)
    rows, numeric = list(zip(*cells, strict=True)), [numbers is not None for numbers in padded]
    least, most = ([w + more for w, more in zip(ws, _indents(numeric), strict=True)] for ws in (least, most))
    short = len(rows) <= _SHORT_ROWS and sum(len(cell) for row in rows for cell in row) <= _SHORT_LETTERS
    if table.widths:
        rest = (_PAGE - _PX_PER_MM * sum(filter(None, table.widths))) / max(table.widths.count(None), 1)
        return TableLayout(
            rows, numeric, _SIZES[0], [int(mm * _PX_PER_MM if mm else rest) for mm in table.widths], short
        )
    if all(padded) and (size := next((s for s in _SIZES[:2] if max(least) * len(cells) * s <= _PAGE), None)):
        return TableLayout(
            rows,
            numeric,
            size,
            [int(min(_PAGE / len(cells), max(*least, _USUAL) * size))] * len(cells),
            short,
        )
    if sum(least) * _SIZES[1] > _PAGE:  # rather break long names than set them in tiny type
        least = [
            width if numbers else min(width, _CROWDED_WORD)
            for width, numbers in zip(least, padded, strict=True)
        ]
    size = next((size for size in _SIZES if sum(least) * size <= _PAGE), _PAGE / sum(least))
    widths = [int(width * size) for width in _shared_out(least, most, _PAGE / size)]
    return TableLayout(rows, numeric, size, widths, short)


def _indents(numeric: Sequence[bool]) -> list[float]:
    """Return each column's extra room on its left in em, which keeps text off the numbers before it."""
    return [_INDENT * (before and not own) for before, own in pairwise((False, *numeric))]


def _extents(table: Table, columns: Sequence[Sequence[str]]) -> tuple[list[float], list[float]]:
    """Return each column's width with every line broken, and with none."""
    above = [
        _longest(text.split(" ") if span > 1 else [text]) / span
        for text, span in table.groups
        for _ in range(span)
    ]
    least, most = [], []
    for header, column, group in zip(table.headers, columns, above or [0.0] * len(columns), strict=True):
        lines = [line for text in (header, *column) for line in _lines(text)]
        words = (word for line in lines for word in plain(line).split(" "))
        least.append(min(max(_longest(words), group), _LONGEST_WORD) + _GAP + _SLACK)
        most.append(max(_longest(map(plain, lines)) + _GAP + _SLACK, least[-1]))
    return least, most


def _lines(text: str) -> list[str]:
    if not isinstance(text, Text):
        return text.replace("\u2060", "").split("\n")
    return Text(*("\n" if isinstance(span, Break) else span for span in spans(text))).split("\n")


def _shared_out(least: list[float], most: list[float], room: float) -> list[float]:
    """Fill the room: spare the columns their line breaks, the cheapest first, then widen all alike."""
    widths = list(least)
    order = sorted(range(len(least)), key=lambda column: most[column] - least[column])
    for done, column in enumerate(order):
        widths[column] += min(
            most[column] - least[column], (room - sum(widths)) / min(len(order) - done, 1.5)
        )
    return [width + (room - sum(widths)) / len(widths) for width in widths]


def _longest(texts: Iterable[str]) -> float:
    return max(map(text_width, texts), default=0.0)


def _padded(column: Sequence[str]) -> list[str] | None:
    """Return the cells with their decimal signs equally far from the right; None unless all are numbers.

    >>> _padded([Cell("17,5", 17.5), Cell("5", 5)]), _padded([Cell("17,5", 17.5), "P1"])
    (['17,5', '5\\u2008\\u2007'], None)
    """
    parts = [_parts(cell) for cell in column]
    numbers = [found for found in parts if found]
    if not numbers or len(numbers) < sum(cell not in ("", ABSENT) for cell in column):
        return None
    widths = [max(map(len, same)) for same in zip(*numbers, strict=True)]
    spaced = any(found[4].strip("*") for found in numbers)  # a dagger close to digits reads as a 1
    return [_pad(found, widths, spaced) if found else cell for found, cell in zip(parts, column, strict=True)]


def _parts(cell: str) -> tuple[str, ...]:
    """Return the whole part and the fraction of the value and of its uncertainty, and the mark."""
    if isinstance(cell, Cell) and cell.numeric:
        return (*_at_decimal_sign(cell.text), *_at_decimal_sign(cell.U_text), cell.mark)
    return (cell, "", "", "", "") if cell.isdecimal() else ()  # a measurement's id


def _at_decimal_sign(digits: str) -> tuple[str, str]:
    whole = digits.replace(",", ".").partition(".")[0]
    return whole, digits[len(whole) :]


def _pad(parts: tuple[str, ...], widths: Sequence[int], spaced: bool) -> str:
    whole, fraction, U_whole, U_fraction, mark = parts
    text = whole + _fraction(fraction, widths[1])
    if widths[2]:
        text += PLUS_MINUS if U_whole else "\u00a0" + _MARK + _SIGN + "\u00a0"
        text += U_whole.rjust(widths[2], _DIGIT) + _fraction(U_fraction, widths[3])
    digits = text.rstrip()
    return digits + _THIN * spaced + mark + text[len(digits) :] + _MARK * (widths[4] - len(mark))


def _fraction(part: str, width: int) -> str:
    return (part or _SIGN).ljust(width, _DIGIT) if width else ""

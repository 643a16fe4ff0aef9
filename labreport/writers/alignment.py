"""Fits a table to the page, and lines up its numbers on the decimal sign with fixed spaces."""

import math
import re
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
_SHORT_LINES = 60  # a page holds 66 of a table's largest type
_TALL_LINES = 30  # about half a page, which leaves room for formulas and for lines that end early
_LONGEST_QUANTITY = 40  # characters
_NUMBER = re.compile(r"[^A-Za-z]*\d[^A-Za-z]*")
_NAME = re.compile(r"[^\W\d]{7}")  # longer than any unit's symbol


@dataclass(frozen=True)
class TableLayout:
    rows: Sequence[Sequence[str]]
    numeric: Sequence[bool]
    size: float  # px of type
    widths: Sequence[int]  # px
    short: bool  # it is never split between pages
    has_tall_row: bool = False  # one that a page may not hold, so that rows must be able to split
    has_tall_header: bool = False  # it is then printed as a row, since no engine splits a header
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
    firm = [
        _longest_quantity((header, *column)) + _GAP + indent
        for header, column, indent in zip(table.headers, cells, _indents(numeric), strict=True)
    ]
    least = [max(width, needed + _SLACK) for width, needed in zip(least, firm, strict=True)]
    most = list(map(max, least, most))
    size, widths = (
        _given_widths(table.widths, firm, least, most)
        if table.widths
        else (all(padded) and _equal_widths(least)) or _fitted_widths(firm, least, most, _PAGE)
    )
    rooms = [width / size - _GAP for width in widths]
    heights = [max(map(_line_count, row, rooms)) for row in (table.headers, *rows)]
    is_brief = len(rows) <= _SHORT_ROWS and sum(len(cell) for row in rows for cell in row) <= _SHORT_LETTERS
    short = is_brief and sum(heights) + _line_count(table.caption, _PAGE / _SIZES[0]) <= _SHORT_LINES
    return TableLayout(
        rows, numeric, size, widths, short, max(heights) > _TALL_LINES, heights[0] > _TALL_LINES
    )


def is_quantity(word: str) -> bool:
    """Tell whether a word is a number, or is tied to a unit or a ±, so that no line may break in it.

    >>> [is_quantity(word) for word in ("0,000144", "in\u00a0l/min", "Measurement\u00a01", "7a508b191e")]
    [True, True, False, False]
    """
    is_tied = "\u00a0" in word and not _NAME.search(word)
    return len(word) <= _LONGEST_QUANTITY and (is_tied or bool(_NUMBER.fullmatch(word)))


def is_tall(text: str, room: float) -> bool:
    """Tell whether a text in lines of `room` em may be too tall to be kept on one page."""
    return _line_count(text, room) > _TALL_LINES


def _line_count(text: str, room: float) -> int:
    return sum(math.ceil(text_width(line) / max(room, 1.0)) or 1 for line in _lines(text))


def _longest_quantity(column: Iterable[str]) -> float:
    words = (word for text in column for line in _lines(text) for word in line.split(" "))
    return _longest(filter(is_quantity, words))


def _given_widths(
    given: Sequence[float | None], firm: list[float], least: list[float], most: list[float]
) -> tuple[float, list[int]]:
    """Return the type's size and the given widths in px. If a number would not fit, only their sum holds."""
    rest = (_PAGE - _PX_PER_MM * sum(filter(None, given))) / max(given.count(None), 1)
    widths = [int(mm * _PX_PER_MM if mm else rest) for mm in given]
    if all(needed * _SIZES[0] <= width for needed, width in zip(firm, widths, strict=True)):
        return _SIZES[0], widths
    return _fitted_widths(firm, least, most, sum(widths))


def _equal_widths(least: list[float]) -> tuple[float, list[int]] | None:
    """Return the type's size and one width for all columns, unless that needs small type."""
    count = len(least)
    size = next((size for size in _SIZES[:2] if max(least) * count * size <= _PAGE), None)
    if size is None:
        return None
    return size, [int(min(_PAGE / count, max(*least, _USUAL) * size))] * count


def _fitted_widths(
    firm: list[float], least: list[float], most: list[float], room: float
) -> tuple[float, list[int]]:
    """Return the largest type that fits `room` px, and widths in px that are at least the `firm` ones."""
    if sum(least) * _SIZES[1] > room:  # rather break long names than set them in tiny type
        least = [
            min(width, max(_CROWDED_WORD, needed + _SLACK)) for width, needed in zip(least, firm, strict=True)
        ]
    size = next((size for size in _SIZES if sum(least) * size <= room), room / sum(least))
    shares = zip(_shared_out(least, most, room / size), firm, strict=True)
    return size, [max(int(width * size), math.ceil(needed * size)) for width, needed in shares]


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

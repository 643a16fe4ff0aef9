"""Fits a table to the page, and lines up its numbers on the decimal sign with fixed spaces.

WeasyPrint's time goes with the number of cells. So a table that holds only numbers gets one line of text a
row, with tab stops for the columns, which costs a quarter as much.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from labreport.core.fonts import text_width
from labreport.report.blocks import ABSENT, Table
from labreport.report.markup import plain

_DIGIT, _SIGN, _MARK = "\u2007", "\u2008", "\u2002"  # as wide as a digit, a decimal sign, a footnote mark
_SPACES = (_DIGIT, _SIGN, "\u200a")  # the widest first
_NUMBER = re.compile(
    r"(?P<whole>(?:[<>≥≤≈]\s)?[−+-]?\d[\d\u202f]*)(?P<part>[.,]\d+)?"
    r"(?:(?P<sign>\s±\s)(?P<u_whole>\d[\d\u202f]*)(?P<u_part>[.,]\d+)?)?(?P<mark>[*†]*)"
)
_PAGE = 623  # px of text width
_SIZES = (11.0, 9.8, 8.6, 7.4)  # px of type, tried in turn
_GAP, _SLACK = 0.9, 0.15  # between columns, and to spare; in em like the widths below
_USUAL, _LONGEST_WORD = 11.0, 21.0  # a column's width where there is room; a longer word may be broken
_CROWDED_WORD = 13.0


@dataclass(frozen=True)
class Grid:
    rows: Sequence[Sequence[str]]
    numeric: Sequence[bool]
    size: float  # px of type
    widths: Sequence[int]  # px
    lines: bool = False  # each row is one cell, with a tab stop for each column


def grid_of(table: Table) -> Grid:
    """Return a table's cells, padded, in the largest type that fits."""
    columns = list(zip(*table.rows, strict=True)) or [()] * len(table.headers)
    padded = [_padded(column) for column in columns]
    if not all(padded):
        padded[0] = None  # it names the rows, even by number
    cells = [numbers or column for numbers, column in zip(padded, columns, strict=True)]
    least, most = _extents(table, cells)
    if all(padded) and (size := next((s for s in _SIZES[:2] if max(least) * len(cells) * s <= _PAGE), None)):
        return _in_lines(cells, size, int(min(_PAGE / len(cells), max(*least, _USUAL) * size)))
    if sum(least) * _SIZES[1] > _PAGE:  # rather break long names than set them in tiny type
        least = [
            width if numbers else min(width, _CROWDED_WORD)
            for width, numbers in zip(least, padded, strict=True)
        ]
    size = next((size for size in _SIZES if sum(least) * size <= _PAGE), _PAGE / sum(least))
    widths = [int(width * size) for width in _shared_out(least, most, _PAGE / size)]
    return Grid(list(zip(*cells, strict=True)), [numbers is not None for numbers in padded], size, widths)


def _in_lines(columns: Sequence[Sequence[str]], size: float, tab: int) -> Grid:
    rows = (
        ["\t".join(_flush(cell, tab / size - _GAP / 2) for cell in row)] for row in zip(*columns, strict=True)
    )
    return Grid(list(rows), [True] * len(columns), size, [tab] * len(columns), lines=True)


def _extents(table: Table, columns: Sequence[Sequence[str]]) -> tuple[list[float], list[float]]:
    """Return each column's width with every line broken, and with none."""
    above = [
        _longest(text.split(" ") if span > 1 else [text]) / span
        for text, span in table.groups
        for _ in range(span)
    ]
    least, most = [], []
    for header, column, group in zip(table.headers, columns, above or [0.0] * len(columns), strict=True):
        lines = [*header.split(Markup("<br>")), *column] if isinstance(header, Markup) else [header, *column]
        words = (word for line in lines for word in plain(line).split(" "))
        least.append(min(max(_longest(words), group), _LONGEST_WORD) + _GAP + _SLACK)
        most.append(max(_longest(map(plain, lines)) + _GAP + _SLACK, least[-1]))
    return least, most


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


def _flush(cell: str, width: float) -> str:
    """Move the cell to the right of so many em. A plain space keeps it apart in extracted text."""
    room, spaces = width - text_width(" " + cell), " "
    for space in _SPACES:
        size = text_width(space)
        count = max(int(room / size + 0.02), 0)
        room, spaces = room - count * size, spaces + space * count
    return spaces + cell


def _padded(column: Sequence[str]) -> list[str] | None:
    """Return the cells with their decimal signs equally far from the right; None unless all are numbers.

    >>> _padded(["17,5", "5"]), _padded(["17,5", "P1"])
    (['17,5', '5\\u2008\\u2007'], None)
    """
    matches = {cell: _NUMBER.fullmatch(cell) for cell in column if cell not in ("", ABSENT)}
    numbers = {cell: match.groupdict("") for cell, match in matches.items() if match}
    if not numbers or len(numbers) < len(matches):
        return None
    widths = {name: max(len(parts[name]) for parts in numbers.values()) for name in _NUMBER.groupindex}
    return [_pad(numbers[cell], widths) if cell in numbers else cell for cell in column]


def _pad(parts: dict[str, str], widths: dict[str, int]) -> str:
    text = parts["whole"] + _fraction(parts["part"], widths["part"])
    if widths["sign"]:
        text += parts["sign"] or "\u00a0" + _MARK + _SIGN + "\u00a0"
        text += parts["u_whole"].rjust(widths["u_whole"], _DIGIT) + _fraction(
            parts["u_part"], widths["u_part"]
        )
    digits = text.rstrip()
    return digits + parts["mark"] + text[len(digits) :] + _MARK * (widths["mark"] - len(parts["mark"]))


def _fraction(part: str, width: int) -> str:
    return (part or _SIGN).ljust(width, _DIGIT) if width else ""

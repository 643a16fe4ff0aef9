"""Fits a table to the page, and lines up its numbers on the decimal sign with fixed spaces.

WeasyPrint's time goes with the number of cells. So a table that holds only numbers gets one line of text a
row, with tab stops for the columns, which costs a quarter as much.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from labreport.report.blocks import ABSENT, Table
from labreport.report.markup import plain

_DIGIT, _SIGN, _MARK = "\u2007", "\u2008", "\u2002"  # as wide as a digit, a decimal sign, a footnote mark
_SPACES = {_DIGIT: 0.636, _SIGN: 0.318, "\u200a": 0.1}  # in em of DejaVu Sans, like all widths here
_WIDTHS = {**_SPACES, **dict.fromkeys(".,\u00a0 ", 0.318), **dict.fromkeys("*†–" + _MARK, 0.5)}
_WIDTHS |= {"\u202f": 0.2, "-": 0.361, **dict.fromkeys("−+±<>≥≤≈", 0.838), **dict.fromkeys("iltfr/()", 0.36)}
_NUMBER = re.compile(
    r"(?P<whole>(?:[<>≥≤≈]\s)?[−+-]?\d[\d\u202f]*)(?P<part>[.,]\d+)?"
    r"(?:(?P<sign>\s±\s)(?P<u_whole>\d[\d\u202f]*)(?P<u_part>[.,]\d+)?)?(?P<mark>[*†]*)"
)
_PAGE = 623  # px of text width
_SIZES = (11.0, 9.8, 8.6, 7.4)  # px of type, tried in turn
_GAP = 0.9  # between columns
_USUAL, _LONGEST_WORD = 11.0, 20.0  # a column's width where there is room; a longer word may be broken


@dataclass(frozen=True)
class Grid:
    rows: Sequence[Sequence[str]]
    numeric: Sequence[bool]
    size: float  # px of type
    tab: int = 0  # px of each column, where a row is one line of text
    breaks_words: bool = False


def grid_of(table: Table) -> Grid:
    """Return a table's cells, padded, in the largest type that fits."""
    columns = list(zip(*table.rows, strict=True)) or [()] * len(table.headers)
    padded = [_padded(column) for column in columns]
    if not all(padded):
        padded[0] = None  # it names the rows, even by number
    cells = [numbers or column for numbers, column in zip(padded, columns, strict=True)]
    least = [_least(header, column) for header, column in zip(table.headers, cells, strict=True)]
    widest = max([*least, *(_least(text, ()) / span for text, span in table.groups)]) + _GAP
    if all(padded) and (size := next((s for s in _SIZES[:2] if widest * len(cells) * s <= _PAGE), None)):
        tab = int(min(_PAGE / len(cells), max(widest, _USUAL) * size))
        lines = [
            "\t".join(_flush(cell, tab / size - _GAP / 2) for cell in row) for row in zip(*cells, strict=True)
        ]
        return Grid([[line] for line in lines], [True] * len(cells), size, tab)
    total = sum(min(width, _LONGEST_WORD) + _GAP + 0.2 for width in least)
    size = next((size for size in _SIZES if total * size <= _PAGE), _PAGE / total)
    numeric = [numbers is not None for numbers in padded]
    return Grid(list(zip(*cells, strict=True)), numeric, size, breaks_words=max(least) > _LONGEST_WORD)


def _width(text: str) -> float:
    return sum(_WIDTHS.get(letter, 0.636) for letter in text)


def _least(header: str, column: Sequence[str]) -> float:
    return max(_width(word) for text in (header, *column) for word in plain(text).split(" "))


def _flush(cell: str, width: float) -> str:
    """Move the cell to the right of so many em. A plain space keeps it apart in extracted text."""
    room, spaces = width - _width(cell) - _WIDTHS[" "], " "
    for space, size in _SPACES.items():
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

"""Lines up a table's numbers on the decimal sign, by padding right-aligned cells with fixed spaces."""

import re
from collections.abc import Sequence
from dataclasses import replace

from labreport.report.blocks import ABSENT, Table

# As wide as a digit, a decimal sign, and a footnote mark.
_DIGIT, _SIGN, _MARK = "\u2007", "\u2008", "\u2002"
_LONGEST_WORD = 33  # a longer one may be broken anywhere
_NUMBER = re.compile(
    r"(?P<whole>(?:[<>≥≤≈]\s)?[−+-]?\d[\d\u202f]*)(?P<part>[.,]\d+)?"
    r"(?:(?P<sign>\s±\s)(?P<u_whole>\d[\d\u202f]*)(?P<u_part>[.,]\d+)?)?(?P<mark>[*†]*)"
)


def aligned(rows: Sequence[Sequence[str]]) -> tuple[list[bool], list[tuple[str, ...]]]:
    """Return which columns are numeric, and the rows with those columns padded.

    >>> aligned([["a", "17,5"], ["b", "5"]])
    ([False, True], [('a', '17,5'), ('b', '5\\u2008\\u2007')])
    """
    columns = [(column, _padded(column)) for column in zip(*rows, strict=True)]
    cells = zip(*(padded or column for column, padded in columns), strict=True)
    return [padded is not None for _, padded in columns], list(cells)


def density(table: Table) -> str:
    """Return the CSS classes that fit a table to the page, judged by the longest word of each column."""
    header, *rows = table.plain_rows() if not table.groups else replace(table, groups=()).plain_rows()
    columns = list(zip(header, *rows, strict=True))
    least = [max(len(word) for text in column for word in text.split(" ")) for column in columns]
    most = sum(max(map(len, column)) + 3 for column in columns)
    width = sum(min(letters, _LONGEST_WORD) + 2 for letters in least)
    size = "narrow" if most <= 50 else "" if width <= 92 else "dense" if width <= 118 else "crowded"
    return f"{size} unbroken" if max(least) > _LONGEST_WORD else size


def _padded(column: Sequence[str]) -> list[str] | None:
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

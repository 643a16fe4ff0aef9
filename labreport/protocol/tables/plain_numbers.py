"""Reads a logger's long column at once, where its cells are bare numbers about which nothing is in doubt."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from labreport.numerics import Array

LEAST_ROWS = 500  # a shorter column is read cell by cell
_NUMBERS = {mark: re.compile(rf"(?:-?[0-9]{{1,11}}(?:[{mark}][0-9]{{1,10}})?\n|\n)*+") for mark in ".,"}
_TOO_LONG = re.compile(r"[^\n]{13}")  # a program worked it out, and it is shown with fewer digits
_NO_THOUSANDS = re.compile(r"[.,](?![0-9]{3}\n)|\n-?(?:0|[0-9]{4,})[.,]")
_DECIMALS = re.compile(r"\.([0-9]+)")


class PlainNumbers(NamedTuple):
    values: Array  # as typed, with NaN for empty cells
    digits: list[str]  # with a decimal point
    mark: str  # the decimal mark that the column has beyond doubt, if any


def plain_numbers(texts: Sequence[str]) -> PlainNumbers | None:
    """Return None for a column that needs a closer look.

    >>> plain_numbers(["1,5", "", "-2"] * 200).values[:3].tolist(), plain_numbers(["1.500"] * 600)
    ([1.5, nan, -2.0], None)
    """
    if len(texts) < LEAST_ROWS:
        return None
    text = "\n" + "\n".join(texts) + "\n"
    mark = "," if "," in text else "." if "." in text else ""
    if not _NUMBERS[mark or "."].fullmatch(text) or text.count("\n") != len(texts) + 1:
        return None
    if text.isspace() or _TOO_LONG.search(text) or (mark and not _NO_THOUSANDS.search(text)):
        return None
    digits = text[1:-1].replace(",", ".").split("\n")
    return PlainNumbers(np.array([float(cell or "nan") for cell in digits]), digits, mark)


def finest_step(digits: Sequence[str]) -> float:
    """Return the place value of the last digit of the most finely typed number."""
    return float(f"1e-{max(map(len, _DECIMALS.findall(' '.join(digits))), default=0)}")

"""Runs of row numbers, such as `5-9`."""

import re
from collections.abc import Iterable
from itertools import groupby

from labreport.protocol.input_error import InputError, listed
from labreport.protocol.yaml.nodes import Scalar

_SPAN = re.compile(r"(\d{1,7})(?: ?(?:[-–—:]|\.{2,3}|…|bis|to) ?(\d{1,7})?())?")
_OPEN_END = 10**7


def spans(numbers: Iterable[int]) -> str:
    """Return numbers as text.

    >>> spans([7, 1, 2, 3])
    '1-3, 7'
    """
    runs = [[n for _, n in run] for _, run in groupby(enumerate(sorted(set(numbers))), lambda p: p[1] - p[0])]
    return ", ".join(listed((f"{run[0]}-{run[-1]}" if len(run) > 1 else run[0] for run in runs), 10))


def read_spans(cell: Scalar) -> list[range]:
    """Read `5-9`, `5-9, 12` or `5-`, which goes on to the end."""
    ranges = []
    for piece in re.split("[,;]", cell.text):
        found = _SPAN.fullmatch(" ".join(piece.split()))
        first = int(found[1]) if found else 0
        last = int(found[2] or (first if found[3] is None else _OPEN_END)) if found else 0
        if not 0 < first <= last:
            raise InputError(cell.location, "bad_rows", typed=cell.text)
        ranges.append(range(first, last + 1))
    return ranges

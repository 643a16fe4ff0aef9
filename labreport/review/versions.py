"""Puts the versions of one work in the order in which they were handed in."""

import re
from collections.abc import Sequence
from pathlib import PurePosixPath

from labreport.review.gathering import HandedFile, natural_order

_SAME_TIME = 60  # seconds; copying or packing files gives them all about the same time
_EARLIER = re.compile(r"(?<![a-z])(alt|old|draft|entwurf|backup)(?![a-z])", re.IGNORECASE)
_LATER = re.compile(r"korr|corr|final|revis|(?<![a-z])(neu|new|fixed)(?![a-z])", re.IGNORECASE)
_NUMBER = re.compile(r"(?:v|\(|[-_ ])(\d{1,2})\)?$", re.IGNORECASE)


def oldest_first(files: Sequence[HandedFile]) -> list[HandedFile]:
    """Sort by time. Among files of about the same time, the platform's numbers and then the names decide."""
    periods: list[list[HandedFile]] = []
    for file in sorted(files, key=_time):
        if not periods or _time(file) - _time(periods[-1][-1]) > _SAME_TIME:
            periods.append([])
        periods[-1].append(file)
    return [file for period in periods for file in sorted(period, key=_rank)]


def _time(file: HandedFile) -> float:
    return file.origin.uploaded or file.changed


def _rank(file: HandedFile) -> tuple[int, int, int, float, list[str]]:
    stem = PurePosixPath(file.name).stem
    named = "/".join((*file.parts[len(file.origin.hand_in) or -1 : -1], stem))
    hint, number = bool(_LATER.search(named)) - bool(_EARLIER.search(named)), _NUMBER.search(stem)
    order = natural_order((*file.parts[:-1], stem))
    return file.origin.serial, hint, int(number[1]) if number else 0, _time(file), order

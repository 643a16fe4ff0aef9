"""Puts the versions of one work in the order in which they were handed in."""

import re
from collections.abc import Sequence
from pathlib import PurePosixPath

from labreport.review.gathering import HandedFile, natural_order

_SAME_TIME = 60  # seconds; copying or packing files gives them all about the same time
_EARLIER = re.compile(r"(?<![a-z])(alt|old|draft|entwurf|backup)(?![a-z])", re.IGNORECASE)
_LATER = re.compile(r"korr|corr|final|revis|(?<![a-z])(neu|new|fixed)(?![a-z])", re.IGNORECASE)
_ISO_DATE = re.compile(r"(?<!\d)(20\d\d)[-_.]?(\d\d)[-_.]?(\d\d)(?!\d)")
_DAY_FIRST = re.compile(r"(?<![\d.v])(\d{1,2})\.(\d{1,2})(?:\.(?:20)?(\d\d))?(?!\d)", re.IGNORECASE)
_MONTHS = 12
_NUMBER = re.compile(r"(?:v|\(|[-_ ])(\d{1,2})\)?$", re.IGNORECASE)


def oldest_first(files: Sequence[HandedFile]) -> list[HandedFile]:
    """Sort by time. Among files of about the same time, the platform's numbers and then the names decide."""
    periods: list[list[HandedFile]] = []
    for file in sorted(files, key=_time):
        if not periods or _time(file) - _time(periods[-1][-1]) > _SAME_TIME:
            periods.append([])
        periods[-1].append(file)
    return [file for period in periods for file in _by_name(period)]


def _time(file: HandedFile) -> float:
    return file.origin.uploaded or file.changed


def _by_name(files: Sequence[HandedFile]) -> list[HandedFile]:
    dates = _dates_in_names(files)

    def rank(file: HandedFile) -> tuple[int, int, tuple[int, ...], int, float, list[str]]:
        stem, named = PurePosixPath(file.name).stem, _own_path(file)
        hint, number = bool(_LATER.search(named)) - bool(_EARLIER.search(named)), _NUMBER.search(stem)
        order = natural_order((*file.parts[:-1], stem))
        return (
            file.origin.serial,
            hint,
            dates.get(file, ()),
            int(number[1]) if number else 0,
            _time(file),
            order,
        )

    return sorted(files, key=rank)


def _own_path(file: HandedFile) -> str:
    """Return the student's own folders and the file's name, without its ending."""
    return "/".join((*file.parts[len(file.origin.hand_in) or -1 : -1], PurePosixPath(file.name).stem))


def _dates_in_names(files: Sequence[HandedFile]) -> dict[HandedFile, tuple[int, int, int]]:
    """Return year, month and day. Without years, months more than half a year apart straddle New Year."""
    dates = {}
    for file in files:
        if found := _ISO_DATE.search(_own_path(file)):
            dates[file] = int(found[1]) % 100, int(found[2]), int(found[3])
        elif found := _DAY_FIRST.search(_own_path(file)):
            dates[file] = int(found[3] or 0), int(found[2]), int(found[1])
    dates = {file: date for file, date in dates.items() if 1 <= date[1] <= _MONTHS}
    if all(year for year, _, _ in dates.values()):
        return dates
    last_month = max(month for _, month, _ in dates.values())
    return {
        file: (int(last_month - month > _MONTHS / 2), month, day) for file, (_, month, day) in dates.items()
    }

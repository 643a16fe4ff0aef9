"""Dates and times of day, in German and English notation."""

import datetime
import re

from labreport.protocol.input_error import InputError
from labreport.protocol.yaml.nodes import Scalar

_MONTH_NAMES = (
    "january januar jänner", "february februar", "march märz maerz mrz", "april", "may mai", "june juni",
    "july juli", "august", "september", "october oktober", "november", "december dezember",
)  # fmt: skip
_WEEKDAY = re.compile(r"^(?:(?:mo|di|mi|do|fr|sa|so|tu|we|th|su)[a-z]*\.?,? )?(?:den |the )?")
_ORDINAL = r"(?:\.|st|nd|rd|th)?"
_YEAR = r"(?P<year>\d{4}|\d\d)"
_DATES = (
    r"(?P<year>\d{4})([-/.])(?P<month>\d\d?)\2(?P<day>\d\d?)(?:[t ]\d\d?:[\d:.]+z?)?",
    rf"(?P<day>\d\d?)\. ?(?P<month>\d\d?)\. ?{_YEAR}",
    rf"(?P<day>\d\d?){_ORDINAL}[ -]?(?:of )?(?P<month>[a-zä]{{3,9}})[.,]?[ -]{_YEAR}",
    rf"(?P<month>[a-zä]{{3,9}})\.? (?P<day>\d\d?){_ORDINAL},? {_YEAR}",
)
_EITHER_ORDER = re.compile(r"(\d\d?)[/-](\d\d?)[/-](\d{4})")
_TIME = re.compile(r"(\d\d?)(?:[:.,h](\d\d)(?::(\d\d))?)? ?(uhr|h|[ap]\.?m\.?)?")
_LAST_SHORT_YEAR = 68  # as in POSIX: 68 is 2068, 69 is 1969


def read_date(cell: Scalar) -> datetime.date:
    """Read `05.04.05`, `2005-04-05`, `5. April 2005` and the like. `04/05/2005` is ambiguous."""
    text = _WEEKDAY.sub("", " ".join(cell.text.lower().split()))
    if found := _EITHER_ORDER.fullmatch(text):
        first, second, year = map(int, found.groups())
        if first != second and 0 < first <= 12 and 0 < second <= 12:
            one, other = f"{year}-{second:02}-{first:02}", f"{year}-{first:02}-{second:02}"
            raise InputError(cell.location, "ambiguous_date", typed=cell.text, first=one, second=other)
        return _date(year, min(first, second), max(first, second), cell)
    for pattern in _DATES:
        if (found := re.fullmatch(pattern, text)) and (month := _month(found["month"])) is not None:
            year = int(found["year"])
            century = 0 if len(found["year"]) == 4 else 2000 if year <= _LAST_SHORT_YEAR else 1900
            return _date(century + year, month, int(found["day"]), cell)
    raise InputError(cell.location, "not_a_date", typed=cell.text)


def read_time(cell: Scalar) -> datetime.time:
    """Read `13:45`, `13.45`, `14.30 Uhr`, `9 Uhr` or `1:45 pm`."""
    found = _TIME.fullmatch(" ".join(cell.text.lower().split()))
    if found and (found[2] or found[4]):
        hour, minute, second = (int(part or 0) for part in found.groups()[:3])
        half = (found[4] or "")[:1]
        if half in ("a", "p"):
            hour = hour % 12 + (12 if half == "p" else 0) if 1 <= hour <= 12 else 24
        if hour < 24 and minute < 60 and second < 60:
            return datetime.time(hour, minute, second)
    raise InputError(cell.location, "not_a_time", typed=cell.text)


def _month(typed: str) -> int | None:
    if typed.isdigit():
        return int(typed)
    numbered = enumerate(_MONTH_NAMES, 1)
    return next((n for n, names in numbered if any(name.startswith(typed) for name in names.split())), None)


def _date(year: int, month: int, day: int, cell: Scalar) -> datetime.date:
    try:
        if year >= 1900:
            return datetime.date(year, month, day)
    except ValueError:
        pass
    raise InputError(cell.location, "no_such_date", typed=cell.text)

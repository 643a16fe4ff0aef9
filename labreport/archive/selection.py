"""Choosing campaigns by rig, pump, group, author and date."""

import calendar
import datetime
import re
from dataclasses import dataclass

from labreport.archive.entry import Entry
from labreport.archive.people import people_of, resembles
from labreport.core.names import normalize_name


@dataclass(frozen=True)
class Selection:
    """A campaign must meet every part that is given."""

    rig: str | None = None
    pump: str | None = None
    group: str | None = None
    first: str = ""  # ISO dates, both included
    last: str = ""
    author: str | None = None

    def takes(self, entry: Entry) -> bool:
        return (
            (self.rig is None or named(self.rig, entry.rig))
            and (self.group is None or named(self.group, entry.group))
            and (self.author is None or any(resembles(self.author, name) for name in people_of(entry)))
            and (self.pump is None or normalize_name(self.pump) in map(normalize_name, entry.pumps))
            and (not (self.first or self.last) or bool(entry.date))
            and self.first <= entry.date <= (self.last or "9999-12-31")
        )


def named(wanted: str, name: str) -> bool:
    """Whether `wanted` is the name, or whole words of it.

    >>> named("3", "Gruppe 3"), named("gruppe3", "Gruppe 3")
    (True, True)
    >>> named("Gruppe 1", "Gruppe 12"), named("1", "1.10")
    (False, False)
    """
    words, part = (
        " ".join(map(normalize_name, re.split(r"[\s,;:()]+", text))).strip() for text in (name, wanted)
    )
    return normalize_name(wanted) == normalize_name(name) or (bool(part) and f" {part} " in f" {words} ")


def period(text: str) -> tuple[str, str]:
    """Return the first and last day of a year, month, day or range; "" for an open end. Raises `ValueError`.

    >>> period("2020-02"), period("2015..5.4.2018"), period("2019..")
    (('2020-02-01', '2020-02-29'), ('2015-01-01', '2018-04-05'), ('2019-01-01', ''))
    """
    start, dots, stop = (part.strip() for part in text.partition(".."))
    if not dots:
        return _days(start)
    first, last = _days(start)[0] if start else "", _days(stop)[1] if stop else ""
    if last and first > last:
        raise ValueError(text)
    return first, last


def _days(text: str) -> tuple[str, str]:
    if re.fullmatch(r"(\d\d?\.){1,2}\d{4}", text):
        text = "-".join(reversed(text.split(".")))
    if not re.fullmatch(r"\d{4}(-\d\d?){0,2}", text):
        raise ValueError(text)
    year, *rest = map(int, text.split("-"))
    first = datetime.date(year, *[*rest, 1, 1][:2])
    month = rest[0] if rest else 12
    last = first if len(rest) == 2 else datetime.date(year, month, calendar.monthrange(year, month)[1])
    return first.isoformat(), last.isoformat()

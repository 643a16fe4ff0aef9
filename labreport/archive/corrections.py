"""Telling a corrected campaign from another one."""

from collections import Counter
from collections.abc import Iterable
from typing import Any

from labreport.archive.entry import Entry
from labreport.archive.folder import Stored, results_of
from labreport.core.names import normalize_name
from labreport.review.identity import are_other_authors, group_key, share_an_author

Json = dict[str, Any]


def corrected_by(entry: Entry, results: Json, campaigns: Iterable[Stored]) -> list[str]:
    """Return the ids of the entries that this one corrects.

    They are of the same rig, day and group, and share a run's pumps and speeds, or most readings. Where
    the day or the group is not named, only the readings can tell.
    """
    named = bool(entry.date and (entry.group or entry.authors))
    # An old entry that is restored from its protocol must not replace its own correction.
    alike = (
        it for it in campaigns if _is_same_occasion(it.entry, entry) and entry.id not in it.entry.replaces
    )
    earlier = ((stored.entry.id, results_of(stored)) for stored in alike)
    return [
        id
        for id, old in earlier
        if old and ((named and _settings(old) & _settings(results)) or _share_readings(old, results))
    ]


def _is_same_occasion(one: Entry, other: Entry) -> bool:
    """Whether rig, day and group are the same. Every course has a "Group 1", so the authors count too."""
    if one.date != other.date or normalize_name(one.rig) != normalize_name(other.rig):
        return False
    if group_key(one.group) != group_key(other.group) or are_other_authors(one.authors, other.authors):
        return False
    if share_an_author(one.authors, other.authors):
        return True
    courses = {normalize_name(entry.course) for entry in (one, other) if entry.course}
    return len(courses) < 2 and (bool(one.group) or one.authors == other.authors)


def _settings(results: Json) -> set[object]:
    """Return each run's pumps and speeds; without runs, the names of the own tables, all together."""
    if tables := not results["measurements"] and results.get("tables"):
        return {frozenset(tables)}
    return {frozenset(run["pumps"].items()) for run in results["measurements"]}


def _share_readings(old: Json, new: Json) -> bool:
    before, after = _readings(old), _readings(new)
    return (before & after).total() > 0.7 * min(before.total(), after.total())


def _readings(results: Json) -> Counter[tuple[object, ...]]:
    """Return flow and Δp of the runs' rows; without runs, the rows of the own tables."""
    if runs := results["measurements"]:
        return Counter((row["flow"], row["dp"]) for run in runs for row in run["readings"])
    rows = (row for table in (results.get("tables") or {}).values() for row in table["readings"])
    return Counter(tuple(cell for name, cell in row.items() if _is_value(name, cell)) for row in rows)


def _is_value(name: str, cell: object) -> bool:
    return isinstance(cell, float) and not name.startswith(("u_", "U_"))

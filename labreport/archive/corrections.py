"""Telling a corrected campaign from another one."""

from collections import Counter
from collections.abc import Iterable
from typing import Any

from labreport.archive.entry import Entry
from labreport.archive.folder import Stored, results_of
from labreport.core.names import normalize_name

Json = dict[str, Any]


def corrected_by(entry: Entry, results: Json, campaigns: Iterable[Stored]) -> list[str]:
    """Return the ids of the entries that this one corrects.

    They are of the same rig, day and group, and share a run's pumps and speeds, or most readings. Where
    the day or the group is not named, only the readings can tell.
    """
    occasion = _occasion(entry)
    named = bool(entry.date and (entry.group or entry.authors))
    # An old entry that is restored from its protocol must not replace its own correction.
    alike = (it for it in campaigns if _occasion(it.entry) == occasion and entry.id not in it.entry.replaces)
    earlier = ((stored.entry.id, results_of(stored)) for stored in alike)
    return [
        id
        for id, old in earlier
        if old and ((named and _settings(old) & _settings(results)) or _share_readings(old, results))
    ]


def _occasion(entry: Entry) -> tuple[str, str, str]:
    return (
        normalize_name(entry.rig),
        entry.date,
        normalize_name(entry.group or "".join(sorted(entry.authors))),
    )


def _settings(results: Json) -> set[frozenset[tuple[str, float | None]]]:
    return {frozenset(run["pumps"].items()) for run in results["measurements"]}


def _share_readings(old: Json, new: Json) -> bool:
    before, after = (
        Counter((row["flow"], row["dp"]) for run in results["measurements"] for row in run["readings"])
        for results in (old, new)
    )
    return (before & after).total() > 0.7 * min(before.total(), after.total())

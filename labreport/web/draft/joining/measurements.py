"""Finds which of the draft's measurements each of a partner's is, and merges the two."""

from collections.abc import Callable, Collection
from functools import cached_property
from typing import Any

from labreport.web.draft.form import TABLE, Path, Run
from labreport.web.draft.joining import comparing
from labreport.web.draft.joining.comparing import RowFacts
from labreport.web.draft.joining.merge import BOTH, OTHER, OWN, Entry, Merge

_SETTING = ("pumps", "arrangement", "open")  # readings hold for these alone
_BOOKKEEPING = ("origin", "id", "dropped")


class _Measurement:
    """A run as a tree, with what is needed to compare it."""

    def __init__(self, run: Run, merge: Merge) -> None:
        self.run, self._scope = run, merge.scope
        typed = {key: merge.stages.get((key, speed), speed) for key, speed in run.pumps.items() if speed}
        self.speeds = {key: comparing.text_meaning(speed, "1/min") for key, speed in typed.items()}
        self.impeller = comparing.text_meaning(str(run.more.get("impeller") or ""), "mm")
        self.tree = run.model_dump(exclude={*_SETTING, *_BOOKKEEPING})
        for name in ("readings", "points"):
            self.tree[name] = {TABLE: self.tree[name]}
        if static := self.tree.pop("static"):  # where one that is given in parts stands
            self.tree["more"]["system"] = {**(self.tree["more"].get("system") or {}), "static": static}

    @cached_property
    def tables(self) -> dict[Path, list[RowFacts]]:
        return {
            path: comparing.row_facts(table, self._scope) for path, table in comparing.tables_in(self.tree)
        }

    def holds_tables_of(self, other: "_Measurement") -> bool:
        return all(
            comparing.holds_rows(self.tables.get(path, []), rows) for path, rows in other.tables.items()
        )

    def disputed_tables(self, other: "_Measurement") -> list[Path]:
        """Return the tables that both have, and in which the other has something else or more."""
        shared = (path for path in other.tables if path in self.tables)
        return [path for path in shared if not comparing.holds_rows(self.tables[path], other.tables[path])]

    def is_version_of(self, other: "_Measurement") -> bool:
        """Tell whether the first table that both have looks like the same one."""
        path = next((path for path in other.tables if path in self.tables), None)
        return path is not None and comparing.shares_most_rows(self.tables[path], other.tables[path])

    def is_set_like(self, other: "_Measurement") -> bool:
        """Tell whether pumps, speeds, impeller and valves agree, as far as both state them."""
        first, second = self.run, other.run
        if first.pumps and second.pumps and first.pumps.keys() != second.pumps.keys():
            return False
        if any(other.speeds.get(key, speed) != speed for key, speed in self.speeds.items()):
            return False
        if first.more.get("impeller") and second.more.get("impeller") and self.impeller != other.impeller:
            return False
        if first.arrangement and second.arrangement and first.arrangement != second.arrangement:
            return False
        return first.open is None or second.open is None or set(first.open) == set(second.open)


def join_runs(merge: Merge, runs: list[Run], others: list[Run], reserved: Collection[str]) -> dict[str, str]:
    """Merge the partner's measurements into `runs`. Return for each of their ids the one that it has now."""
    own = [_Measurement(run, merge) for run in runs]
    theirs = [_Measurement(run, merge) for run in others]
    places, ids = _matched(merge, own, theirs), {}
    for other in theirs:
        place = places.get(other)
        run = None if place is None else _merged(merge, place, own[place], other)
        if place is not None and run:
            runs[place] = run
            ids[other.run.id] = run.id
        elif _is_too_long(other):
            merge.entries.append(Entry("refused", ("runs",), other=other.run.model_dump(), reason="too_long"))
        else:
            run = other.run.model_copy(update={"origin": None, "id": _free_id(other.run.id, runs, reserved)})
            if place is None:  # otherwise it is listed as a difference
                merge.entries.append(Entry("new", ("runs", len(runs)), other=other.run.model_dump()))
            runs.append(run)
            ids[other.run.id] = run.id
    return ids


def _is_too_long(measurement: _Measurement) -> bool:
    return any(table["locked"] for _, table in comparing.tables_in(measurement.tree))


def _matched(merge: Merge, own: list[_Measurement], theirs: list[_Measurement]) -> dict[_Measurement, int]:
    """Return the place of each of the partner's measurements that the draft has too, in some version."""
    own_ids = {one.run.id for one in own}

    def same_id(one: _Measurement, other: _Measurement) -> bool:
        return one.run.id == other.run.id

    def may_be_renumbered(one: _Measurement, other: _Measurement) -> bool:
        has_its_tables = bool(other.tables) and one.tables == other.tables
        return (other.run.id in own_ids or has_its_tables) and one.is_set_like(other)

    def holds(one: _Measurement, other: _Measurement) -> bool:
        if not (one.is_set_like(other) and one.holds_tables_of(other)):
            return False
        trial = merge.trial()
        _by_keys(trial, 0, one, other, OWN)
        return all(entry.status == "same" for entry in trial.entries)

    # The most certain sign comes first.
    signs: tuple[Callable[[_Measurement, _Measurement], bool], ...] = (
        lambda one, other: same_id(one, other) and holds(one, other),
        lambda one, other: bool(other.tables) and may_be_renumbered(one, other) and holds(one, other),
        lambda one, other: same_id(one, other) and one.is_version_of(other),
        lambda one, other: may_be_renumbered(one, other) and one.is_version_of(other),
        lambda one, other: same_id(one, other) and one.is_set_like(other),
        lambda one, other: may_be_renumbered(one, other) and holds(one, other),
        same_id,
    )
    places: dict[_Measurement, int] = {}
    for is_match in signs:
        for other in (other for other in theirs if other not in places):
            taken = set(places.values())
            free = (place for place, one in enumerate(own) if place not in taken and is_match(one, other))
            if (place := next(free, None)) is not None:
                places[other] = place
    return places


def _merged(merge: Merge, place: int, own: _Measurement, other: _Measurement) -> Run | None:
    """Return the one measurement that two become; None if both are to stay."""
    is_set_alike, choice = own.is_set_like(other), OWN
    if not is_set_alike or own.disputed_tables(other):
        if _is_too_long(other):
            return None
        sides, key = (own.run.model_dump(), other.run.model_dump()), ("runs", other.run.id)
        choice = merge.ask(("runs", place), *sides, (OWN, OTHER, BOTH), _usual_choice(own, other), key)
    if choice == BOTH:
        return None
    if is_set_alike:
        return _by_keys(merge, place, own, other, choice)
    if choice == OWN:
        return own.run
    opened = own.run.open if other.run.open is None else other.run.open
    return other.run.model_copy(update={"origin": own.run.origin, "id": own.run.id, "open": opened})


def _usual_choice(own: _Measurement, other: _Measurement) -> str:
    """Return the choice that loses no reading, and doubles none if that is possible."""
    if own.is_set_like(other):
        disputed = own.disputed_tables(other)
        if all(comparing.holds_rows(other.tables[path], own.tables[path]) for path in disputed):
            return OTHER
    if own.run.pumps.keys() == other.run.pumps.keys():
        if not other.tables:
            return OWN
        if not own.tables and not comparing.is_filled(own.tree):
            return OTHER
    if own.run.id == other.run.id and own.is_version_of(other):
        return OWN  # one of the two has corrected it
    return BOTH


def _by_keys(merge: Merge, place: int, own: _Measurement, other: _Measurement, choice: str) -> Run:
    """Merge two measurements of one setting. `choice` has been made for the tables in which they differ."""
    own_tree, other_tree = own.tree, other.tree
    for path in own.disputed_tables(other):
        if choice == OTHER:
            own_tree = _with_value(own_tree, path, _value_at(other.tree, path))
        other_tree = _with_value(other_tree, path, None)
    tree = merge.merged(("runs", place), own_tree, other_tree)
    setting = _setting(own.run, other.run)
    for key, value in setting.items():
        if value != getattr(own.run, key):
            merge.entries.append(Entry("new", ("runs", place, key), other=value))
    if tree == own.tree:
        return own.run.model_copy(update=setting)
    more, static = dict(tree["more"]), None
    system = dict(more.get("system") or {})
    if not isinstance(system.get("static"), dict):
        static = system.pop("static", "")
    if "system" in more:
        more["system"] = system
    tables = {name: tree[name][TABLE] for name in ("readings", "points")}
    kept = own.run.model_dump(include={*_BOOKKEEPING})
    kept["dropped"] = [key for key in kept["dropped"] if key not in more]
    return Run.model_validate({**tree, **tables, **setting, **kept, "more": more, "static": static})


def _setting(own: Run, other: Run) -> dict[str, Any]:
    speeds = {key: own.pumps.get(key) or other.pumps.get(key, "") for key in {**own.pumps, **other.pumps}}
    opened = other.open if own.open is None else own.open
    return {"pumps": speeds, "arrangement": own.arrangement or other.arrangement, "open": opened}


def _value_at(tree: Any, path: Path) -> Any:
    for step in path:
        tree = tree[step]
    return tree


def _with_value(tree: Any, path: Path, value: Any) -> Any:
    if not path:
        return value
    changed = tree.copy()
    changed[path[0]] = _with_value(tree[path[0]], path[1:], value)
    return changed


def _free_id(wanted: str, runs: list[Run], reserved: Collection[str]) -> str:
    if all(run.id != wanted for run in runs):
        return wanted
    numbers = (int(id) for id in (*(run.id for run in runs), *reserved) if id.isdecimal())
    return str(max(len(runs), *numbers, 0) + 1)

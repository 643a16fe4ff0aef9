"""From an edited form back into the protocol. Only what differs from the protocol as opened is written."""

from __future__ import annotations

from collections.abc import Mapping

from labreport.web.draft import tables
from labreport.web.draft.form import FIELDS, LISTS, TEXTS, Form, Pump, Run, Table
from labreport.web.draft.source import Source, child
from labreport.web.draft.to_form import text_file
from labreport.web.draft.yaml_patch import Entries, Keys, changed, pairs_of, spliced
from labreport.web.draft.yaml_writer import Block, InlineList, InlineMap, Value

_NO_PUMP = Pump(key="", name="")


def written(source: Source, before: Form, form: Form) -> dict[str, bytes]:
    """Return the draft's files. `before` is the form that `source` gives."""
    files, changes = dict(source.files), Keys()
    for key in FIELDS:
        text = form.fields.get(key, before.fields[key])
        if text == before.fields[key] or (key == "rig.name" and source.has_rig_file):
            continue
        if path := text_file(key, source):
            files[path] = f"{text}\n".encode()
        else:
            changes.set(key, _field_value(key, text))
    pumps = before.pumps if source.pumps_are_fixed else form.pumps
    names, old_names = pump_names(pumps), pump_names(before.pumps)
    if pumps != before.pumps:
        changes.set("rig.pumps", _pump_changes(source, before.pumps, pumps, names))
    runs = _run_changes(source, before.runs, form.runs, old_names, names)
    if runs.changes or runs.added:
        changes.set("measurements", runs)
    if changes:
        files[source.main] = _encoded(spliced(source.text, source.root, changes), source.files[source.main])
    return files


def pump_names(pumps: list[Pump]) -> dict[str, str]:
    """Return each pump's name by its key. While a name is empty or taken, the key stands in."""
    names: dict[str, str] = {}
    for pump in pumps:
        taken = names.values()
        names[pump.key] = pump.name if pump.name and pump.name not in taken else pump.key
        while list(taken).count(names[pump.key]) > 1:
            names[pump.key] += "′"
    return names


def _encoded(text: str, original: bytes) -> bytes:
    ended = text if text.endswith("\n") else text + "\n"
    return (ended.replace("\n", "\r\n") if b"\r\n" in original else ended).encode()


def _field_value(key: str, text: str) -> Value | None:
    if not text:
        return None
    if key in LISTS:
        return [line.strip() for line in text.split("\n") if line.strip()]
    return Block(text) if key in TEXTS else text


def _pump_changes(source: Source, before: list[Pump], pumps: list[Pump], names: Mapping[str, str]) -> Keys:
    declared = {key.text for key, _ in pairs_of(child(source.root, "rig.pumps"))}
    old, old_names = {pump.key: pump for pump in before if pump.key in declared}, pump_names(before)
    changes = Keys({key: None for key in old if key not in names})
    for pump in pumps:
        was, own = old.get(pump.key, _NO_PUMP), Keys()
        _set(own, "make", was.make, pump.make)
        _set(own, "type", was.type, pump.type)
        _set(own, "same_as", old_names.get(was.same_as, ""), names.get(pump.same_as, ""))
        changes.changes[pump.key] = own if own or pump.key in old else ""
        changes.renamed[pump.key] = names[pump.key]
    return changes


def _run_changes(
    source: Source, before: list[Run], runs: list[Run], old_names: Mapping[str, str], names: Mapping[str, str]
) -> Entries:
    """The page adds runs at the end and never moves one, so those that were opened come first."""
    entries, last = Entries(dict.fromkeys(range(len(source.runs))), []), -1
    for position, run in enumerate(runs, 1):
        if run.origin is not None and last < run.origin < len(source.runs) and not entries.added:
            last = run.origin
            changes = _changes(before[last], run, old_names, names)
            typed = child(source.runs[last], "id") is not None
            if run.id != (before[last].id if typed else str(position)) or (changes and not typed):
                changes.set("id", run.id)
            if child(source.runs[last], "pumps") is None and len(names) > 1 >= len(old_names):
                changes.set("pumps", _pumps(run, names))
            if changes:
                entries.changes[last] = changes
            else:
                del entries.changes[last]
        else:
            changes = _changes(Run(id=""), run, names, names)
            entries.added.append(changed(None, Keys({"id": run.id, **changes.changes})))
    return entries


def _changes(before: Run, run: Run, old_names: Mapping[str, str], names: Mapping[str, str]) -> Keys:
    changes = Keys()
    for key in ("title", "time", "arrangement", "remarks"):
        _set(changes, key, getattr(before, key), getattr(run, key))
    _set(changes, "pumps", _pumps(before, old_names), _pumps(run, names))
    if run.open is not None and (before.open is None or set(run.open) != set(before.open)):
        changes.changes |= {"open": InlineList(run.open), "valves": None}
    if run.static is not None:
        _set(changes, "system.static", before.static, run.static)
    for key, old, new in (
        ("system.points", before.points, run.points),
        ("readings", before.readings, run.readings),
    ):
        if _differs(old, new):
            changes.set(key, tables.as_value(new))
    if not run.readings.locked and (before.readings.locked or _excluded(before) != _excluded(run)):
        changes.set("exclude", _excluded(run) or None)
    for key in run.dropped:
        changes.set(key, None)
    return changes


def _set(changes: Keys, key: str, old: Value | None, new: Value | None) -> None:
    if (old or None) != (new or None):
        changes.set(key, new or None)


def _pumps(run: Run, names: Mapping[str, str]) -> Value | None:
    speeds = {name: run.pumps[key] for key, name in names.items() if key in run.pumps}
    if not any(speeds.values()):
        return InlineList(speeds) or None
    return InlineMap({name: speed or "?" for name, speed in speeds.items()})


def _differs(old: Table, new: Table) -> bool:
    if new.locked or old.locked:
        return not new.locked
    return tables.as_value(old) != tables.as_value(new) and bool(old.columns or new.filled())


def _excluded(run: Run) -> dict[str, Value]:
    """A row that is no reading yet cannot be excluded."""
    table = run.readings
    return {
        str(number): row.excluded
        for number, row in enumerate(table.rows, 1)
        if row.excluded is not None and tables.is_complete(row, table.columns)
    }

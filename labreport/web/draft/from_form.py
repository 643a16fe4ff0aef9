"""From an edited form back into the protocol. Only what differs from the protocol as opened is written."""

from __future__ import annotations

import posixpath
from collections.abc import Mapping

from labreport.protocol.yaml.writer import BlockText, InlineList, InlineMap, Value
from labreport.protocol.yaml_patch import Entries, KeyChanges, changed, pairs_of, spliced
from labreport.web.draft import tables, tree
from labreport.web.draft.exclusions import excluded_rows, with_exclude_keys
from labreport.web.draft.exercise import add_answer_changes, set_exercise
from labreport.web.draft.form import FIELDS, LISTS, Form, Pump, Run, Table, Tree
from labreport.web.draft.source import DraftSource, child
from labreport.web.draft.table_layout import keep_layouts
from labreport.web.draft.to_form import text_file

_NO_PUMP = Pump(key="", name="")
_TEXTS = (".yaml", ".yml", ".md", ".markdown", ".txt")  # the files that can name others


def written(source: DraftSource, before: Form, form: Form, exercise: Tree | None = None) -> dict[str, bytes]:
    """Return the draft's files with the edits made.

    `before` is the form that `source` gives. `exercise` is a served plan's, and replaces the draft's own.
    """
    files, changes = dict(source.files), KeyChanges()
    texts = (key for key in (*before.fields, *form.fields) if key.startswith("text."))
    for key in dict.fromkeys((*FIELDS, *texts)):
        old = before.fields.get(key, "")
        text = form.fields.get(key, old if key in FIELDS else "")
        if key not in FIELDS and key not in form.fields:  # an own section that was removed
            changes.set(key, None)
            continue
        if text == old or (key == "rig.name" and source.has_rig_file):
            continue
        if path := text_file(key, source):
            files[path] = f"{text}\n".encode()
        else:
            changes.set(key, _field_value(key, text))
    pumps = before.pumps if source.has_rig_file else form.pumps
    names, old_names = pump_names(pumps), pump_names(before.pumps)
    if pumps != before.pumps:
        changes.set("rig.pumps", _pump_changes(source, before.pumps, pumps, names))
    runs = _run_changes(source, before.runs, form.runs, old_names, names)
    if _valves(before) != _valves(form):
        _list_open_valves(runs, source, form.runs)
    if source.runs and not form.runs:
        changes.set("measurements", None)
    elif runs.changes or runs.added:
        changes.set("measurements", runs)
    fixed = {"answers": ""} | ({"rig": ""} if source.has_rig_file else {})
    old_keys, new_keys = (with_exclude_keys(one.more) | fixed for one in (before, form))
    tree.add_changes(changes, old_keys, new_keys, source, tree.SHARED)
    add_answer_changes(changes, before, form)
    if exercise:
        set_exercise(changes, source, form, exercise)
    files |= keep_layouts(changes, source)
    if changes:
        files[source.main] = _encoded(spliced(source.text, source.root, changes), source.files[source.main])
    return files


def without_unnamed(files: Mapping[str, bytes], source: DraftSource) -> dict[str, bytes]:
    """Return the written files without those that the draft named when it was opened, and names no more."""

    def is_named(path: str, among: Mapping[str, bytes]) -> bool:
        name = posixpath.basename(path).encode()
        return any(name in data for other, data in among.items() if other.lower().endswith(_TEXTS))

    return {
        path: data
        for path, data in files.items()
        if path == source.main or is_named(path, files) or not is_named(path, source.files)
    }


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
    return BlockText(text) if key.startswith("text.") else text


def _pump_changes(
    source: DraftSource, before: list[Pump], pumps: list[Pump], names: Mapping[str, str]
) -> KeyChanges:
    declared = {key.text for key, _ in pairs_of(child(source.root, "rig.pumps"))}
    old, old_names = {pump.key: pump for pump in before if pump.key in declared}, pump_names(before)
    changes = KeyChanges({key: None for key in old if key not in names})
    for pump in pumps:
        was, own = old.get(pump.key, _NO_PUMP), KeyChanges()
        _set(own, "make", was.make, pump.make)
        _set(own, "type", was.type, pump.type)
        _set(own, "same_as", old_names.get(was.same_as, ""), names.get(pump.same_as, ""))
        tree.add_changes(own, was.more, pump.more, source)
        changes.changes[pump.key] = own if own or pump.key in old else ""
        changes.renamed[pump.key] = names[pump.key]
    return changes


def _run_changes(
    source: DraftSource,
    before: list[Run],
    runs: list[Run],
    old_names: Mapping[str, str],
    names: Mapping[str, str],
) -> Entries:
    """Return the changes to the list of measurements.

    The page adds runs at the end and never moves one, so those that were opened come first.
    """
    entries, last = Entries(dict.fromkeys(range(len(source.runs))), []), -1
    for position, run in enumerate(runs, 1):
        if run.origin is not None and last < run.origin < len(source.runs) and not entries.added:
            last = run.origin
            changes = _changes(source, before[last], run, old_names, names)
            typed = child(source.runs[last], "id") is not None
            may_be_emptied = not typed and None in changes.changes.values()
            if run.id != (before[last].id if typed else str(position)) or may_be_emptied:
                changes.set("id", run.id)
            if child(source.runs[last], "pumps") is None and len(names) > 1 >= len(old_names):
                changes.set("pumps", _pumps(run, names))
            if changes:
                entries.changes[last] = changes
            else:
                del entries.changes[last]
        else:
            changes = _changes(source, Run(id=""), run, names, names)
            entries.added.append(changed(None, KeyChanges({"id": run.id, **changes.changes})))
    return entries


def _valves(form: Form) -> object:
    rig = form.more.get("rig")
    return rig.get("valves") if isinstance(rig, dict) else None


def _list_open_valves(entries: Entries, source: DraftSource, runs: list[Run]) -> None:
    """Write `open` in place of `valves`, which may name a shut valve that the rig no longer has."""
    for run in runs:
        if run.origin is None or run.origin >= len(source.runs) or run.open is None:
            continue
        if child(source.runs[run.origin], "valves") and "valves" not in run.dropped:
            changes = entries.changes.setdefault(run.origin, KeyChanges())
            if changes is not None:
                changes.changes |= {"open": InlineList(run.open), "valves": None}


def _changes(
    source: DraftSource, before: Run, run: Run, old_names: Mapping[str, str], names: Mapping[str, str]
) -> KeyChanges:
    changes = KeyChanges()
    for key in ("title", "time", "arrangement", "remarks"):
        _set(changes, key, getattr(before, key), getattr(run, key))
    _set(changes, "pumps", _pumps(before, old_names), _pumps(run, names))
    if run.open is not None and (before.open is None or set(run.open) != set(before.open)):
        changes.changes |= {"open": InlineList(run.open), "valves": None}
    for key, old, new in (
        ("system.points", before.points, run.points),
        ("readings", before.readings, run.readings),
    ):
        if _differs(old, new):
            changes.set(key, tables.as_value(new))
    tree.add_changes(changes, before.more, run.more, source, tree.SHARED)
    if run.static is not None:
        _set(changes, "system.static", before.static, run.static)
    excluded = excluded_rows(run.readings)
    if not run.readings.locked and (before.readings.locked or excluded_rows(before.readings) != excluded):
        changes.set("exclude", excluded or None)
    for key in run.dropped:
        changes.set(key, None)
    return changes


def _set(changes: KeyChanges, key: str, old: Value | None, new: Value | None) -> None:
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

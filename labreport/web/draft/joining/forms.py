"""Joins a partner's form to the draft's: first the pumps, then the measurements, then all that names them."""

import re
from collections.abc import Collection, Mapping
from functools import partial
from typing import Any

from labreport.core.names import normalize_name
from labreport.web.draft.form import Form, Path, Pump, Run, Tree
from labreport.web.draft.from_form import pump_names
from labreport.web.draft.joining.comparing import is_filled, is_mapping, meaning, text_meaning
from labreport.web.draft.joining.measurements import join_runs
from labreport.web.draft.joining.merge import Entry, Merge, describes_rig, lines_of
from labreport.web.draft.joining.partner import Partner, rig_scope, with_rig_file_spelt_out, with_texts
from labreport.web.draft.source import DraftSource

_PLACEHOLDER_ID = re.compile(r"(\{\{\s*)([^{}.]+)(?=\.)")
_CITATIONS = re.compile(r"\[@[^\]\n]*\]")
_CITED_NUMBER = re.compile(r"(?<=@)\d{1,4}\b")


def joined(
    draft: DraftSource,
    form: Form,
    partner: Partner,
    name: str,
    choices: Mapping[str, str],
    served: Tree | None,
    reserved: Collection[str],
) -> tuple[Form, list[Entry]]:
    """Return the joined form, and the lines of its preview.

    `draft` is what `form` is written to, `name` the partner's file, and `served` a served plan's exercise.
    `reserved` are the ids of all partners' measurements, which no renumbered one gets.
    """
    own, other = with_rig_file_spelt_out(draft, form), partner.form
    exercise = served or own.more.get("exercise")
    refusal = partial(_refusal, draft.has_rig_file, served is not None, exercise)
    merge = Merge(draft.scope, rig_scope(draft), _stages(draft, form), choices, name, refusal)
    if not draft.has_rig_file and _is_empty(own):
        _drop_placeholders(own, other)
    keys = _join_pumps(merge, own.pumps, other.pumps)
    runs = [usable for run in other.runs if (usable := _usable_run(merge, run, keys, partner))]
    ids = join_runs(merge, own.runs, runs, reserved)
    if not (own.runs or own.more.get("tables") or other.more.get("tables")):
        own.runs = [Run(id="1")]
    numbers = _source_numbers(own.fields.get("sources", ""), other.fields["sources"])
    renumbered = partial(_renumbered, ids, numbers)
    fields, more = with_texts(other.fields, renumbered), with_texts(other.more, renumbered)
    _renumber_diagrams(more.get("diagrams"), ids)
    if exercise:
        _keep_exercise(merge, exercise, more.pop("exercise", None))
    own.fields = dict.fromkeys(fields, "") | merge.merged(("fields",), own.fields, fields)
    own.more = merge.merged(("more",), own.more, more)
    if draft.has_rig_file:
        own.pumps, own.fields["rig.name"] = form.pumps, form.fields.get("rig.name", "")
        own.more = {key: value for key, value in own.more.items() if key != "rig"}
    return own, _relevant(merge.entries)


def _stages(draft: DraftSource, form: Form) -> dict[tuple[str, str], str]:
    stages: dict[tuple[str, str], str] = {}
    for key, name in pump_names(form.pumps).items():
        if pump := draft.rig.pumps.get(name):
            stages |= {(key, stage): f"{speed:g} {pump.speed_unit}" for stage, speed in pump.stages.items()}
    return stages


def _refusal(has_rig_file: bool, is_served: bool, exercise: Any, path: Path, is_different: bool) -> str:
    """Return why the draft must stay as it is at a path; nothing if it need not."""
    if describes_rig(path) and (has_rig_file or (is_served and is_different)):
        return "rig"
    if path[:2] == ("more", "answers") and is_mapping(exercise):
        tasks = {normalize_name(id) for id in exercise.get("tasks") or ()}
        return "" if path[2:] and normalize_name(str(path[2])) in tasks else "task"
    if path[0] == "more" and path[1] in ("reference", "requires") and is_served:
        return "exercise"
    return ""


def _keep_exercise(merge: Merge, exercise: Any, other: Any) -> None:
    if other and meaning(other, merge.scope) != meaning(exercise, merge.scope):
        merge.entries.append(Entry("refused", ("more", "exercise"), reason="exercise"))


def _is_empty(form: Form) -> bool:
    """Tell whether a draft has only the pump and the measurement that an empty one begins with."""
    if len(form.pumps) != 1 or len(form.runs) != 1:
        return False
    run = form.runs[0]
    typed = [run.title, run.time, run.remarks, run.pumps, run.open, run.static, run.more]
    has_rows = any(table.locked or table.filled() for table in (run.readings, run.points))
    return not (has_rows or is_filled([*typed, _pump_keys(form.pumps[0]), form.more.get("rig")]))


def _drop_placeholders(own: Form, other: Form) -> None:
    """Take an empty draft's pump and measurement out, unless the partner has one of the same name."""
    own.runs[0].pumps = {}
    if all(run.id != own.runs[0].id for run in other.runs):
        own.runs = []
    names = [normalize_name(pump.name) for pump in other.pumps]
    if names and normalize_name(own.pumps[0].name) not in names:
        own.pumps = []


def _pump_keys(pump: Pump) -> Tree:
    return pump.model_dump(exclude={"key", "name"})


def _join_pumps(merge: Merge, pumps: list[Pump], others: list[Pump]) -> dict[str, str]:
    """Merge the partner's pumps into `pumps` by their names. Return the key that each has there."""
    places = {normalize_name(pump.name or pump.key): place for place, pump in enumerate(pumps)}
    for other in (other for other in others if normalize_name(other.name) not in places):
        if reason := merge.refusal(("pumps", len(pumps)), False):
            merge.entries.append(Entry("refused", ("pumps",), other=other.name, reason=reason))
            continue
        key = other.name
        while any(pump.key == key for pump in pumps):  # a renamed pump keeps its key
            key += "′"
        merge.entries.append(Entry("new", ("pumps", len(pumps))))
        places[normalize_name(other.name)] = len(pumps)
        pumps.append(Pump(key=key, name=other.name))
    found = [(other, places[name]) for other in others if (name := normalize_name(other.name)) in places]
    keys = {other.key: pumps[place].key for other, place in found}
    for other, place in found:
        theirs = _pump_keys(other) | {"same_as": keys.get(other.same_as, "")}
        merged = merge.merged(("pumps", place), _pump_keys(pumps[place]), theirs)
        pumps[place] = pumps[place].model_copy(update=merged)
    return keys


def _usable_run(merge: Merge, run: Run, keys: Mapping[str, str], partner: Partner) -> Run | None:
    """Return a partner's measurement with the draft's pumps; None if its rig cannot have them."""
    if not run.pumps.keys() <= keys.keys():
        merge.entries.append(Entry("refused", ("runs",), other=run.model_dump(), reason="pump"))
        return None
    more = run.more
    claimed: Any = more.get("claimed")
    has_x = is_mapping(claimed) and is_filled(claimed.get("x"))
    if has_x and not partner.units.keeps_system_constants(run.points):
        merge.entries.append(Entry("refused", ("runs",), other={"id": run.id}, reason="units"))
        more = more | {"claimed": {key: value for key, value in claimed.items() if key != "x"}}
    return run.model_copy(
        update={"pumps": {keys[key]: speed for key, speed in run.pumps.items()}, "more": more}
    )


def _source_numbers(own: str, other: str) -> dict[str, str]:
    """Return the number that each of the partner's sources has once those that are new follow the draft's."""
    sources = [text_meaning(line) for line in lines_of(own)]
    theirs = [text_meaning(line) for line in lines_of(other)]
    sources += [source for source in theirs if source not in sources]
    return {str(number): str(sources.index(source) + 1) for number, source in enumerate(theirs, 1)}


def _renumbered(ids: Mapping[str, str], numbers: Mapping[str, str], text: str) -> str:
    """Make a text's placeholders and citations follow the measurements and sources that they name."""

    def citations(found: re.Match[str]) -> str:
        return _CITED_NUMBER.sub(lambda number: numbers.get(number[0], number[0]), found[0])

    text = _PLACEHOLDER_ID.sub(lambda found: found[1] + ids.get(found[2], found[2]), text)
    return _CITATIONS.sub(citations, text)


def _renumber_diagrams(diagrams: Any, ids: Mapping[str, str]) -> None:
    for diagram in diagrams.values() if is_mapping(diagrams) else ():
        if is_mapping(diagram) and "measurements" in diagram:
            diagram["measurements"] = with_texts(diagram["measurements"], lambda id: ids.get(id, id))


def _relevant(entries: list[Entry]) -> list[Entry]:
    """The draft's own rig data are worth a line only if readings arrive that they will be applied to."""
    has_readings = any(entry.path[0] == "runs" and entry.status in ("new", "different") for entry in entries)
    return [entry for entry in entries if has_readings or entry.status != "only_own"]

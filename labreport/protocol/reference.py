"""What students get of a plan. `plan_keys` lists what may pass."""

from __future__ import annotations

import textwrap
from collections.abc import Mapping

from labreport.core.names import normalize_name
from labreport.i18n.wording import Wording
from labreport.protocol.exercise import Exercise
from labreport.protocol.loading import load_files
from labreport.protocol.model import Protocol
from labreport.protocol.plan_copy import PlanCopy, sections_to_write
from labreport.protocol.plan_keys import KEY_KINDS, KeyKind
from labreport.protocol.schema import definition
from labreport.protocol.yaml import Node, compose, decode
from labreport.protocol.yaml.writer import CommentedKey, Value, document
from labreport.protocol.yaml_patch import KeyChanges, pairs_of, spliced

_KEYS_OF_A_PLAN = {"reference", "requires", "exercise"}
_TO_FILL_IN = {"report": ("group", "authors"), "test": ("date",)}  # whether or not the plan has them
_COMMENT_WIDTH = 100


def has_plan_keys(protocol: Protocol) -> bool:
    """Tell whether a protocol is a plan, or a student's copy of one."""
    return bool(_KEYS_OF_A_PLAN & _top_keys(protocol))


def is_instructors_plan(protocol: Protocol) -> bool:
    """Tell a plan from a student's copy, which always has `answers` and never `reference`."""
    keys = _top_keys(protocol)
    return "reference" in keys or (bool(_KEYS_OF_A_PLAN & keys) and "answers" not in keys)


def files_for_students(plan: Protocol, questions: Mapping[str, str] | None = None) -> dict[str, bytes]:
    """Return the files of the students' copy by their path, the protocol first.

    `questions` has each task's sentence, which is written above the place for its answer.
    """
    return {file.path: file.data for file in protocol_for_students(plan, questions).files}


def protocol_for_students(plan: Protocol, questions: Mapping[str, str] | None = None) -> Protocol:
    """Return the students' copy of a plan. Only the files that it names are among its `files`."""
    if plan.reference_hidden or plan.exercise:
        passing: list[KeyKind] = ["setting"] if plan.reference_hidden else ["setting", "reading"]
        copy = PlanCopy(plan, passing)
        text, files = _text_to_fill_in(copy.values, plan, questions or {}), copy.files
    else:
        text, files = _without_private_keys(plan), {file.path: file.data for file in plan.files}
    main = plan.files[0].path
    return load_files(files | {main: text.encode()}, main, plan.language)


def _source(protocol: Protocol) -> tuple[str, Node]:
    main = protocol.files[0]
    text = decode(main.data, main.path)
    return text, compose(text, main.path)


def _top_keys(protocol: Protocol) -> set[str]:
    return {normalize_name(key.text) for key, _ in pairs_of(_source(protocol)[1])}


def _without_private_keys(plan: Protocol) -> str:
    """Return the text of a plan that has nothing to hide as it was typed, with its comments."""
    text, root = _source(plan)
    changes = KeyChanges()
    for key, section in pairs_of(root):
        name = normalize_name(key.text)
        if KEY_KINDS["protocol"].get(name) == "private":
            changes.set(name, None)
        for inner, _ in pairs_of(section) if name in _TO_FILL_IN else ():
            if KEY_KINDS[name].get(normalize_name(inner.text)) == "private":
                changes.set(f"{key.text}.{inner.text}", "")
    if "requires" in _top_keys(plan):
        changes.set("answers", "")
    return spliced(text, root, changes) if changes else text


def _text_to_fill_in(values: dict[str, Value], plan: Protocol, questions: Mapping[str, str]) -> str:
    """Return the copy's text, with a place for all that the students are to write."""
    words = Wording(plan.language)
    for name, keys in _TO_FILL_IN.items():
        section = _mapping(values.get(name))
        values[name] = section | {key: "" for key in keys if key not in section}
    last: dict[str, Value] = {}
    if plan.exercise:
        last[_commented("exercise", words("handout.exercise"))] = values.pop("exercise")
        last[_commented("answers", words("handout.answers"))] = _answers(plan.exercise, questions, words)
    elif "requires" in values:
        last["answers"] = ""
    if own_text := _sections(plan, questions, words):
        given = {key: text for key, text in _mapping(values.pop("text", "")).items() if key not in own_text}
        last[_commented("text", words("handout.text"))] = given | own_text
    comments = {"measurements": words("handout.measurements"), "tables": _on_tables(plan, words)}
    order = [key for key in definition.PROTOCOL.keys if key in values]
    order.sort(key=lambda key: key == "measurements")
    first: dict[str, Value] = {_commented(key, comments.get(key, "")): values[key] for key in order}
    return "\n".join(document({key: value}) for key, value in (first | last).items())


def _on_tables(plan: Protocol, words: Wording) -> str:
    """Return how to fill the own tables in, and the words for their groups, by which tasks name them."""
    lines = [] if plan.measurements else [words("handout.measurements")]
    for table in plan.tables.values():
        if table.group_words:
            names = ", ".join(table.group_words)
            lines.append(words("handout.groups", table=table.name, column=table.group_by, names=names))
    return "\n".join(lines)


def _answers(exercise: Exercise, questions: Mapping[str, str], words: Wording) -> dict[str, Value]:
    answers: dict[str, Value] = {}
    for task in exercise.tasks.values():
        key = _commented(task.id, _asking(exercise, task.id, questions, words))
        if task.working:
            parts = ("working",) if task.kind == "section" else ("value", "working")
            answers[key] = dict.fromkeys(parts, "")
        elif task.kind != "section":
            answers[key] = ""
    return answers


def _sections(plan: Protocol, questions: Mapping[str, str], words: Wording) -> dict[str, Value]:
    """Return an empty entry for each section that the students write."""
    asked = {}
    if exercise := plan.exercise:
        tasks = exercise.tasks.values()
        asked = {task.section: _asking(exercise, task.id, questions, words) for task in tasks}
    return {_commented(name, asked.get(name, "")): "" for name in sections_to_write(plan)}


def _asking(exercise: Exercise, id: str, questions: Mapping[str, str], words: Wording) -> str:
    task = exercise.tasks[id]
    length = words("exercise.least_words", least=task.words) if task.words > 1 else ""
    hint = words("exercise.hint", hint=task.hint) if task.hint else ""
    return "\n".join((f"{questions.get(id, task.question)} {length}", hint))


def _commented(key: str, comment: str) -> CommentedKey:
    lines = [line for paragraph in comment.splitlines() for line in textwrap.wrap(paragraph, _COMMENT_WIDTH)]
    return CommentedKey(key, lines)


def _mapping(value: Value | None) -> dict[str, Value]:
    return dict(value) if isinstance(value, dict) else {}

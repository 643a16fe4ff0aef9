"""A draft's answers, and the exercise that a served plan sets for it.

In the form an answer is `{"value": text, "working": [text, photo, …]}`, however the protocol spells it.
"""

from __future__ import annotations

import json
from contextlib import suppress
from typing import Any

from labreport.protocol.fields import items, read_text
from labreport.protocol.input_error import InputError
from labreport.protocol.schema import definition
from labreport.protocol.sections.exercise import fields_with_sentences
from labreport.protocol.sections.prose import TEXT_FILE, read_section
from labreport.protocol.yaml.nodes import Node, Pairs, Scalar
from labreport.protocol.yaml.writer import BlockText, Value
from labreport.protocol.yaml_patch import KeyChanges, pairs_of
from labreport.web.draft import tree
from labreport.web.draft.form import Form, Tree
from labreport.web.draft.source import DraftSource, child


def read_answers(source: DraftSource) -> Tree:
    """Return the answers for the form, by their tasks' ids."""
    return {key.text: _read_answer(node, source) for key, node in pairs_of(child(source.root, "answers"))}


def _read_answer(node: Node, source: DraftSource) -> Tree:
    parts = {"value": node}
    if isinstance(node, Pairs) and any(key.text in definition.ANSWER.keys for key, _ in node.pairs):
        with suppress(InputError):
            parts = dict(fields_with_sentences(node, definition.ANSWER, source.scope).values)
    working = [_text(part, source) for part in items(parts["working"])] if "working" in parts else []
    photos = [text for text in working if text in source.files]
    written = "\n\n".join(text for text in working if text not in photos)
    return {"value": _text(parts.get("value"), source), "working": [written, *photos]}


def _text(node: Node | None, source: DraftSource) -> str:
    """Return a text as it was typed, or what the file holds that it names."""
    with suppress(InputError):
        if isinstance(node, Scalar) and TEXT_FILE.fullmatch(node.text):
            return read_section(node, source.scope).markdown.strip()
        return read_text(node, source.scope) if node else ""
    return ""


def add_answer_changes(changes: KeyChanges, before: Form, form: Form) -> None:
    """Write each answer that has changed anew. The key stays without them: it tells a student's copy."""
    old, new = _answer_values(before), _answer_values(form)
    if old != new:
        differing = {id: new.get(id) for id in old | new if old.get(id) != new.get(id)}
        changes.changes["answers"] = KeyChanges(dict(differing)) if new else ""


def _answer_values(form: Form) -> dict[str, Value]:
    answers = form.more.get("answers")
    listed = answers.items() if isinstance(answers, dict) else ()
    return {id: value for id, answer in listed if (value := _answer_value(answer))}


def _answer_value(answer: Any) -> Value:
    if not isinstance(answer, dict):
        return ""
    text, working = answer.get("value"), answer.get("working")
    value = _as_text(text) if isinstance(text, str) else ""
    parts = working if isinstance(working, list) else []
    shown: list[Value] = [_as_text(part) for part in parts if part and isinstance(part, str)]
    if not shown:
        return value
    return {**({"value": value} if value else {}), "working": shown if len(shown) > 1 else shown[0]}


def _as_text(text: str) -> str:
    return BlockText(text) if TEXT_FILE.fullmatch(text) else text


def set_exercise(changes: KeyChanges, source: DraftSource, form: Form, exercise: Tree) -> None:
    """Make the protocol a student's copy with this exercise, whatever it holds and whatever was edited."""
    changes.changes.pop("exercise", None)
    changes.new.discard("exercise")
    node = child(source.root, "exercise")
    own = node and tree.read_tree(node, definition.EXERCISE, source.scope)
    if json.dumps(own) != json.dumps(exercise):  # unlike `!=`, this sees the order of the tasks
        changes.changes["exercise"] = tree.as_value(exercise, source)
    if not any(key.text == "answers" for key, _ in pairs_of(source.root)):
        changes.changes.setdefault("answers", "")
    for task in exercise["tasks"].values():
        section = task.get("section")
        if section and section not in definition.TEXT.keys:
            _add_own_section(changes, form, section)


def _add_own_section(changes: KeyChanges, form: Form, section: str) -> None:
    """Give a draft the section that the plan has added to the report, with a title if it has none."""
    if not form.fields.get(f"text.{section}"):
        changes.set(f"text.{section}", "")
    report = form.more.get("report") or {}
    if not (report.get("titles") or {}).get(section):
        changes.set(f"report.titles.{section}", section.capitalize())

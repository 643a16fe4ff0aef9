"""The keys `exercise` and `answers`."""

import re
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import cast

from labreport.protocol.exercise import TOLERANCE, Answer, Exercise, ResultsShown, Task, TaskKind
from labreport.protocol.fields import Fields, entries, known_name, read_text
from labreport.protocol.input_error import InputError
from labreport.protocol.model import Prose
from labreport.protocol.schema import definition
from labreport.protocol.schema.types import Record
from labreport.protocol.sections.images import open_image
from labreport.protocol.sections.prose import read_section
from labreport.protocol.values.quantities import ParseContext, read_count, read_number, scalar
from labreport.protocol.yaml.nodes import Node, Pairs, Scalar, is_empty

_PHOTO = re.compile(r"[^\n$]{1,200}\.(jpe?g|png|svg|webp|gif|bmp|tiff?|hei[cf])", re.IGNORECASE)
_MOST_TASKS = 200


def read_exercise(fields: Fields, sections: Collection[str]) -> Exercise:
    """Read a plan's tasks. `sections` are the keys that `text` may have."""
    fields.require("tasks")
    stated = fields.value("tolerance")
    tolerance = TOLERANCE if stated is None else stated
    listed = fields.read("tasks", lambda node: entries(node, fields.scope, "head")) or []
    if len(listed) > _MOST_TASKS:
        raise InputError(listed[_MOST_TASKS][0].location, "too_many_tasks", limit=_MOST_TASKS)
    tasks = {}
    for key, node in listed:
        with fields.scope.reader.collecting():
            tasks[key.text] = _read_task(
                key, fields_with_sentences(node, definition.TASK, fields.scope), tolerance, sections
            )
    return Exercise(tasks, cast(ResultsShown, fields.choice("results") or "when_solved"))


def fields_with_sentences(node: Node, record: Record, scope: ParseContext) -> Fields:
    """Return a task's or an answer's keys. Between braces, a comma within a sentence does not end it."""
    if not (isinstance(node, Pairs) and node.inline):
        return Fields(node, record, scope)
    pairs: list[tuple[Scalar, Node]] = []
    for key, value in node.pairs:
        last = pairs[-1][1] if pairs else None
        is_rest = is_empty(value) and key.text not in record.keys and ":" not in key.text
        if isinstance(last, Scalar) and is_rest:
            comma = "," if key.column == last.end[1] + 1 else ", "
            pairs[-1] = (pairs[-1][0], replace(last, text=last.text + comma + key.text, end=key.end))
        else:
            pairs.append((key, value))
    return Fields(replace(node, pairs=pairs), record, scope)


def _read_task(key: Scalar, fields: Fields, tolerance: float, sections: Collection[str]) -> Task:
    fields.require("value", "question", "section")
    fields.at_most_one("value", "section")
    fields.at_most_one("value", "words")
    kind: TaskKind = "value" if "value" in fields else "section" if "section" in fields else "question"
    points, own_tolerance = fields.read("points", read_number), fields.value("tolerance")
    return Task(
        key.text,
        kind,
        fields.values["value"].location if kind == "value" else key.location,
        value=fields.text("value").strip("{} "),  # as `labreport placeholders` lists it
        question=fields.text("question"),
        section=fields.read("section", lambda node: known_name(scalar(node), sections, "unknown_choice"))
        or "",
        points=1.0 if points is None else points,
        tolerance=tolerance if own_tolerance is None else own_tolerance,
        hint=fields.text("hint"),
        working=fields.choice("working") == "true",
        words=fields.read("words", read_count) or 1,
    )


def read_answers(node: Node, scope: ParseContext, exercise: Exercise | None) -> Mapping[str, Answer]:
    """Read the answers as they were typed. Without an exercise any id will do: a plan may bring the tasks."""
    answers = {}
    for key, typed in entries(node, scope, "head"):
        with scope.reader.collecting():
            task = known_name(key, exercise.tasks, "unknown_choice") if exercise else key.text
            answers[task] = _read_answer(key, typed, scope)
    return answers


def _read_answer(key: Scalar, node: Node, scope: ParseContext) -> Answer:
    has_keys = isinstance(node, Pairs) and any(name.text in definition.ANSWER.keys for name, _ in node.pairs)
    if not has_keys:  # `Because: …` is a sentence
        return _with_text(Answer("", key.location), node, scope)
    fields = fields_with_sentences(node, definition.ANSWER, scope)
    shown = fields.each("working", lambda part: _read_working(part, scope))
    answer = Answer("", key.location, working=_joined(shown))
    return _with_text(answer, fields.values["value"], scope) if "value" in fields else answer


def _with_text(answer: Answer, node: Node, scope: ParseContext) -> Answer:
    if is_empty(node):
        return answer
    prose = read_section(node, scope)
    return replace(answer, text=prose.markdown, location=node.location, prose=prose)


def _read_working(node: Node, scope: ParseContext) -> Prose:
    """Read Markdown, or the name of a photo."""
    if not (isinstance(node, Scalar) and _PHOTO.fullmatch(path := read_text(node, scope))):
        return read_section(node, scope)
    return Prose(f"![](<{path}>)", node.location, {path: open_image(node, scope, "")})


def _joined(parts: list[Prose]) -> Prose | None:
    markdown = "\n\n".join(part.markdown for part in parts).strip()
    images = {target: image for part in parts for target, image in part.images.items()}
    return Prose(markdown, parts[0].location, images) if markdown else None

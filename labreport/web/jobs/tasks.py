"""What the tab of the tasks shows: each task, how it stands, and which of the form's tables it needs."""

from collections.abc import Iterator

from labreport.core.names import normalize_name
from labreport.evaluation.results.exercise import ExerciseResult, TaskResult
from labreport.evaluation.results.run import Results
from labreport.i18n.numbers import plain
from labreport.i18n.wording import Wording
from labreport.protocol.model import Protocol
from labreport.protocol.sections.own_tables import tables_behind
from labreport.review.matching import distance, title
from labreport.review.series import settings_of
from labreport.web.draft.form import TABLE, Form, Path
from labreport.web.jobs.served_plan import ServedPlan

# Steps in the name of a value, by what they need beyond the readings of its own measurement.
_OF_THE_SYSTEM = {"system", "operating_point", "pairs"}
_OF_OTHER_MEASUREMENTS = {"theory", "expected", "comparison", "implied", "backflow", "resistance"}


def tasks_view(results: Results, form: Form, served: ServedPlan | None) -> dict[str, object] | None:
    """Return the exercise for the page; None without one. `results` are those that a student is shown."""
    if (judged := results.exercise) is None:
        return None
    words = Wording(results.protocol.language)
    return {
        "progress": list(_progress(judged, words)),
        "withheld": _withheld(judged, words),
        "tasks": [_task(number, one, results, form, served) for number, one in enumerate(judged.tasks, 1)],
    }


def _progress(judged: ExerciseResult, words: Wording) -> Iterator[str]:
    language = words.language
    yield words("exercise.points", points=plain(judged.points, language), of=plain(judged.of, language))
    if by_hand := judged._points_by_hand:
        yield words("exercise.points_by_hand", points=plain(by_hand, language))
    if judged.solved and any(found.task.kind == "value" for found in judged.tasks):
        yield words("exercise.solved")


def _withheld(judged: ExerciseResult, words: Wording) -> str:
    """Say why there are no curves; nothing where there are."""
    if judged.shows_results:
        return ""
    return words("tasks.never" if judged.exercise.results == "never" else "exercise.waiting")


def _task(
    number: int, found: TaskResult, results: Results, form: Form, served: ServedPlan | None
) -> dict[str, object]:
    task, words = found.task, Wording(results.protocol.language)
    worth = plain(task.points, words.language)
    return {
        "id": _answer_key(task.id, form),
        "kind": task.kind,
        "section": task.section,
        "title": words("exercise.report.task", number=number, id=task.id, points=worth, count=task.points),
        "question": found.question,
        "hint": task.hint,
        "needs_working": task.working,
        "words": task.words,
        "unit": found.unit,
        "status": found._status_name,
        "status_text": words(f"exercise.status.{found._status_name}"),
        "message": found.message,
        "planned": _planned_setting(found, results, served, words),
        "tables": list(_needed_tables(found, form, results.protocol)) if task.kind == "value" else [],
    }


def _answer_key(id: str, form: Form) -> str:
    """Return a task's id as the form's answers spell it."""
    answers = form.more.get("answers")
    keys = answers if isinstance(answers, dict) else {}
    return id if id in keys else next((key for key in keys if normalize_name(key) == normalize_name(id)), id)


def _planned_setting(found: TaskResult, results: Results, served: ServedPlan | None, words: Wording) -> str:
    """Name the pumps and speeds that the plan wants, while a task has no readings and none is set up so."""
    if not served or found.message != words("exercise.open.no_readings"):
        return ""
    planned = (one for one in served.plan.required if found.task.value.startswith(f"{one.id}."))
    for wanted in planned:
        if all(distance(settings_of(run), wanted.settings) is None for run in results.measurements):
            return words("tasks.planned", setting=title(wanted.settings, words))
    return ""


def _needed_tables(found: TaskResult, form: Form, protocol: Protocol) -> Iterator[dict[str, object]]:
    """Yield each table's path in the form, with the one row that is asked for, if there is one."""
    steps = found.task.value.split(".")
    names = steps[1:2] if steps[0] == "tables" else []
    if steps[0] == "results" and steps[1:] and steps[1] in protocol.results:
        names = tables_behind(steps[1], protocol)
    for name in names:
        holder: Path = ("more",) if name in (form.more.get("tables") or {}) else ("more", "rig")
        yield {"path": (*holder, "tables", name, "readings", TABLE), "row": found.row}
    place = next((place for place, run in enumerate(form.runs) if run.id == found.measurement), None)
    if place is None:
        return
    if "suction_test" in steps:
        yield {"path": ("runs", place, "more", "suction_test", TABLE), "row": found.row}
        return
    if _OF_THE_SYSTEM.intersection(steps):
        yield {"path": ("runs", place, "points"), "row": found.row}
    if not (found.row and _OF_THE_SYSTEM.intersection(steps)) and "system" not in steps:
        yield {"path": ("runs", place, "readings"), "row": found.row}
    if _OF_OTHER_MEASUREMENTS.intersection(steps):
        for other, run in enumerate(form.runs):
            if other != place and len(run.pumps) == 1:
                yield {"path": ("runs", other, "readings"), "row": None}

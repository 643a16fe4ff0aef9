"""The tasks of an exercise as text for a terminal."""

import click

from labreport.cli.failure import printable
from labreport.cli.lines import echo, wrapped
from labreport.evaluation.results.exercise import ExerciseResult, TaskResult
from labreport.i18n.numbers import plain
from labreport.protocol.display import Display

_COLOURS = {"right": "green", "wrong": "red", "open": "yellow", "by_hand": "cyan"}


def print_tasks(judged: ExerciseResult, show: Display) -> None:
    """Print each task with what became of the answer; for a plan, with its solution."""
    for found in judged.tasks:
        (_print_solution if show.protocol._is_plan else _print_judgement)(found, show)
    if not show.protocol._is_plan:
        print_standing(judged, show)
    echo("")


def print_standing(judged: ExerciseResult, show: Display) -> None:
    words, language = show.words, show.language
    by_hand = judged._points_by_hand
    waits = judged.exercise.results == "when_solved" and not judged.solved
    sentences = (
        words("exercise.points", points=plain(judged.points, language), of=plain(judged.of, language)),
        words("exercise.points_by_hand", points=plain(by_hand, language)) if by_hand else "",
        words("exercise.waiting") if waits else words("exercise.solved") if judged.solved else "",
    )
    echo(wrapped(" ".join(filter(None, sentences)), ""))


def _print_judgement(found: TaskResult, show: Display) -> None:
    words, task = show.words, found.task
    status = click.style(words(f"exercise.status.{found._status_name}"), fg=_COLOURS[found.status], bold=True)
    place = f" ({found.answer.location})" if found.answer and found.status in ("wrong", "open") else ""
    click.echo(f"{printable(_title(found, show))}: {status}{printable(place)}")
    is_pending = found.status in ("wrong", "open")
    answered = found.answer and found.answer.text and task.kind == "value"
    lines = (
        found.question,
        f"{words('exercise.report.answer')} {found.answer.text[:200]}" if found.answer and answered else "",
        found.message if is_pending else "",
        words("exercise.hint", hint=task.hint) if task.hint and is_pending else "",
    )
    for line in filter(None, lines):
        echo(wrapped(line, "    "))


def _print_solution(found: TaskResult, show: Display) -> None:
    words, task = show.words, found.task
    echo(_title(found, show))
    if task.kind != "value":
        solution = (
            words("exercise.by_hand")
            + " "
            + words("exercise.least_words", least=task.words) * (task.words > 1)
        )
    elif found.solution is None:
        solution = words("exercise.no_solution")
    else:
        tolerance = show.percent.given(task.tolerance)
        solution = words("exercise.solution", value=show(found.solution), tolerance=tolerance)
    for line in (found.question, solution):
        echo(wrapped(line, "    "))


def _title(found: TaskResult, show: Display) -> str:
    points = plain(found.task.points, show.language)
    return show.words("exercise.task", id=found.task.id, points=points, count=found.task.points)

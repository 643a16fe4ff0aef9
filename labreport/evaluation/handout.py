"""Hands a plan out to students, once its tasks are known to have answers."""

from labreport.evaluation.exercise.targets import refuse_impossible_tasks
from labreport.evaluation.pipeline import evaluate
from labreport.protocol.model import Protocol
from labreport.protocol.reference import files_for_students


def handout_files(plan: Protocol) -> dict[str, bytes]:
    """Return the files of the students' copy, the protocol first. Raises `ProtocolError` for a bad task."""
    if plan.exercise is None:
        return files_for_students(plan)
    results = evaluate(plan)
    assert results.exercise is not None
    refuse_impossible_tasks(results, is_plan=True)
    return files_for_students(plan, {found.task.id: found.question for found in results.exercise.tasks})

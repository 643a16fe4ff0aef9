"""All that the page shows at once, as JSON. `static/marking/types.d.ts` describes it."""

from dataclasses import replace
from typing import Any

from labreport.archive.folder import MARKER
from labreport.core.errors import ProtocolError
from labreport.core.findings import Finding
from labreport.i18n.wording import Wording
from labreport.review import verdicts
from labreport.review.marking import Marking
from labreport.review.model import Review, StudentGroup
from labreport.review.scores import Criterion, Line, Score
from labreport.review.upload_notes import cautions, upload_steps
from labreport.web.marking.groups import Groups, id_of
from labreport.web.marking.inputs import SLOTS
from labreport.web.marking.session import Session, explain

Json = dict[str, Any]

_OF_TASKS = ("task-wrong", "task-open")  # these findings only repeat what stands beside the task


def state(session: Session, words: Wording, known: str | None = None) -> Json:
    """Return the state; only the progress if the page has the rest under the stamp `known`."""
    with session.lock:
        current, inputs = session.current(), session.inputs
        revision = current[1].marks.revision if current else 0
        stamp = f"{session.generation}-{revision}-{words.language}"
        brief = {"stamp": stamp, "activity": session.activity and vars(session.activity)}
        if stamp == known:
            return brief
        written, archived, archive = session.written, session.archived, session.archive
        return brief | {
            "folder": str(inputs.folder.absolute()),
            "inputs": {
                slot: [{"id": str(path), "name": path.name or str(path)} for path in inputs.paths(slot)]
                for slot in SLOTS
            },
            "assignments": inputs.assignments(),
            "assignment": inputs.assignment,
            "failures": {job: explain(error, words) for job, error in session.failures.items()},
            "class": current and _class(*current, words),
            "written": written and current and {
                "files": list(written.files),
                "fresh": (written.groups, written.revision) == (current[0], revision),
            },
            "archive": {
                "folder": str(archive.path.absolute()),
                "is_named": archive.is_named,
                "is_alone": session.is_for_archive_alone(),
                "can_open": archive.is_named or (archive.path / MARKER).is_file(),
            },
            "archived": archived and current and {
                "outcomes": {id: vars(outcome) for id, outcome in archived.outcomes.items()},
                "fresh": archived.groups is current[0],
            },
        }  # fmt: skip


def _class(groups: Groups, marking: Marking, words: Wording) -> Json:
    review = replace(groups.review, language=words.language)
    marking, common = Marking(review, marking.marks), verdicts.common_findings(review)
    return {
        "stamp": groups.stamp,
        "rubric": [_criterion(one, review) for one in marking.rubric],
        "comments": [
            {"id": id, "text": one.text, "deduction": one.deduction, "criterion": one.criterion}
            for id, one in marking.marks.comments.items()
        ],
        "scale": review.roster.scale if review.roster else [],
        "groups": [_group(group, marking.score(group), common, words) for group in review.groups],
        "missing": [{"id": id_of(one.id), "name": one.name} for one in review.missing],
        "unowned": review.unowned,
        "steps": upload_steps(marking),
        **_warnings(marking, words),
    }


def _warnings(marking: Marking, words: Wording) -> Json:
    """Return what to look at before the upload, or else what prevents the results."""
    try:
        return {"cautions": cautions(marking), "obstacles": []}
    except ProtocolError as error:
        return {"cautions": [], "obstacles": explain(error, words)}


def _criterion(criterion: Criterion, review: Review) -> Json:
    task = review.exercise.tasks.get(criterion.id) if review.exercise else None
    return {
        **vars(criterion),
        "is_task": task is not None,
        "section": task.section if task else "",
        "working": bool(task and task.working),
    }


def _group(group: StudentGroup, score: Score, common: verdicts.Common, words: Wording) -> Json:
    verdict, current = verdicts.verdict(group, _OF_TASKS), group.current
    names = {file.file: file.name for file in group.files}
    solutions = current.answers.solutions if current.answers else {}
    suspected = {one.finding.message for one in score.suspicions}
    findings = {
        (one.measurement, one.text): one  # each copy of a PDF may bring the same
        for one in verdicts.on_the_work(group.findings)
        if one.message not in suspected and one.code not in _OF_TASKS
    }
    return {
        "id": id_of(group.key),
        "number": group.number,
        "name": words.group(group.name),
        "label": current.label,
        "students": [one.name for one in group.participants] or group.students or group.authors,
        "authors": group.authors,
        "status": verdict,
        "status_text": words(f"review.status.{verdict}"),
        "readable": bool(current.id),
        "findings": [_finding(one, group, common, words) for one in findings.values()],
        "suspicions": [
            {"id": one.id, "code": one.finding.code, "text": one.finding.message, "passed": one.passed}
            for one in score.suspicions
        ],
        "files": [{"name": file.name, "student": file.student, "role": file.role} for file in group.files],
        "hand_ins": [{"key": one.key, "name": one.name} for one in group.hand_ins],
        "versions": [{"id": one.version, "name": names.get(one.file, one.file)} for one in group.versions],
        "version": current.version,
        "lines": [_line(line, solutions.get(line.criterion.id, "")) for line in score.lines],
        "comments": [*score.comments, *(id for line in score.lines for id in line.comments)],
        "remark": score.comment,
        "grade": score.grade,
        "points": score.points,
        "so_far": score.so_far,
        "of": score.of,
        "changed": score.changed,
    }


def _finding(finding: Finding, group: StudentGroup, common: verdicts.Common, words: Wording) -> Json:
    return {
        "code": finding.code,
        "severity": finding.severity,
        "place": verdicts.place(finding, group, words),
        "text": finding.text,
        "common": verdicts.is_common(finding, common),
    }


def _line(line: Line, solution: str) -> Json:
    result = line.result
    return {
        "automatic": line.automatic,
        "given": line.given,
        "points": line.points,
        "deduction": sum(comment.deduction for comment in line.comments.values()),
        "remark": line.remark,
        "question": result.question if result else "",
        "status": result._status_name if result else "",
        "message": result.message if result and (result.mistake or result.status == "open") else "",
        "answer": result.answer.text if result and result.answer and result.task.kind == "value" else "",
        "solution": solution,
    }

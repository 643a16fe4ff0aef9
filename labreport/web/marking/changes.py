"""What the instructor does on the page. Each change is small, so that two tabs cannot undo each other's."""

from typing import Annotated, Literal

from pydantic import BaseModel, StringConstraints

from labreport.i18n.wording import Wording
from labreport.review.marking import Marking
from labreport.review.model import StudentGroup
from labreport.web.marking.groups import Groups, id_of
from labreport.web.marking.inputs import Slot
from labreport.web.marking.session import Session


class Change(BaseModel, strict=True, extra="forbid", allow_inf_nan=False):
    do: Literal[
        "read", "remove_file", "assignment", "write", "points", "remark", "grade", "use_comment",
        "add_comment", "edit_comment", "remove_comment", "add_criterion", "edit_criterion",
        "remove_criterion", "pass_on", "accept_files", "split", "join", "join_student", "version",
        "undo_corrections", "archive",
    ]  # fmt: skip
    group: str = ""
    id: str = ""  # of the criterion, comment, suspicion, version, other group, student or file
    text: Annotated[str, StringConstraints(max_length=100_000)] = ""
    was: str | None = None  # the text that the instructor saw before
    number: float | None = None
    on: bool = False
    hand_ins: list[str] = []
    slot: Slot = "hand_ins"


def apply(session: Session, request: bytes, words: Wording) -> None:
    """Carry a change out. When this returns, it is on the disk."""
    change = Change.model_validate_json(request)
    with session.lock:
        match change.do:
            case "read":
                session.read({"hand_ins"})
            case "remove_file":
                session.inputs.remove(change.slot, change.id)
                session.read({change.slot})
            case "assignment":
                session.inputs.assignment = change.text
                session.read({"roster"})
            case "write":
                session.write_results()
            case "archive":
                session.archive_class(words, restored=change.group if change.on else "")
            case _:
                with session.changing(words) as (groups, marking):
                    if change.group:
                        _change_group(change, groups.by_id(change.group, words), groups, marking)
                    else:
                        _change_rubric(change, marking)


def _change_rubric(change: Change, marking: Marking) -> None:
    number = change.number or 0.0
    match change.do:
        case "edit_comment":
            marking.edit_comment(change.id, change.text, number)
        case "remove_comment":
            marking.remove_comment(change.id)
        case "add_criterion":
            marking.add_criterion(change.text, number)
        case "edit_criterion":
            marking.edit_criterion(change.id, change.text, number)
        case "remove_criterion":
            marking.remove_criterion(change.id)
        case _:
            raise ValueError(f"{change.do} needs a group")


def _change_group(change: Change, group: StudentGroup, groups: Groups, marking: Marking) -> None:
    match change.do:
        case "points":
            marking.set_points(group, change.id, change.number)
        case "remark" if change.id:
            marking.set_remark(group, change.id, change.text, change.was)
        case "remark":
            marking.set_comment(group, change.text, change.was)
        case "grade":
            marking.set_grade(group, change.text)
        case "use_comment":
            marking.use_comment(group, change.id, change.on)
        case "add_comment":
            marking.use_comment(group, _comment_id(change, marking), True)
        case "pass_on":
            marking.pass_on(group, change.id, change.on)
        case "accept_files":
            marking.accept_files(group)
        case "split":
            marking.split(group, change.hand_ins or None)
        case "join":
            marking.join(group, groups.by_id(change.id, Wording(marking.review.language)))
        case "join_student":
            marking.join(group, {id_of(one.id): one for one in marking.review.missing}[change.id])
        case "version":
            marking.choose_version(group, change.id or None)
        case "undo_corrections":
            marking.undo_corrections(group)
        case _:
            raise ValueError(f"{change.do} takes no group")


def _comment_id(change: Change, marking: Marking) -> str:
    """Add a comment, unless it is there: a request is repeated if its answer was lost."""
    wanted = (change.text.strip(), change.number or 0.0, change.id)
    for id, comment in marking.marks.comments.items():
        if (comment.text, comment.deduction, comment.criterion) == wanted:
            return id
    return marking.add_comment(*wanted)

"""Examines one file. Whatever goes wrong becomes a finding."""

import _thread
import hashlib
import posixpath
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from labreport.core.errors import Location, ProtocolError
from labreport.core.findings import Finding, by_severity
from labreport.evaluation import evaluate
from labreport.evaluation.exercise.withholding import for_student
from labreport.evaluation.results.outputs import OutputTree
from labreport.evaluation.results.run import Results
from labreport.i18n.wording import Wording
from labreport.protocol.display import Display
from labreport.protocol.file_types import is_pdf, text_id
from labreport.protocol.loading import load_from
from labreport.protocol.model import Cover, Protocol
from labreport.review.gathering import HandedFile
from labreport.review.identity import group_key, share_an_author
from labreport.review.lookup import Candidate, HandInFolder
from labreport.review.model import Answers, Submission
from labreport.review.own_tables import typed_tables
from labreport.review.own_text import own_texts
from labreport.review.pdfs import mismatches
from labreport.review.plan import Plan, judge
from labreport.review.series import measured_runs
from labreport.review.unpacking import DEEPEST, MOST_ENTRIES, MOST_MEGABYTES

SECONDS = 120  # for one submission
_MOST_PROBLEMS = 5
_TAMPERED = ("pdf_altered", "pdf_missing")


class _Overdue(BaseException):
    """No `Exception`, which a parser's own handler would swallow."""


def examine(candidate: Candidate, language: str | None, plan: Plan | None = None) -> Submission:
    """Load, evaluate and judge one file. Without `language`, its findings are in its own."""
    file = candidate.file
    if file.fault:
        return unreadable(file, file.fault, language)
    folder, data = HandInFolder(candidate), b""
    try:
        with _time_limit():
            data = folder.read_main(language or "en")
            protocol = load_from(folder, file.path.name, data, language, plan.protocol.rig if plan else None)
            found = _submission(file, protocol, data, plan)
    except ProtocolError as error:
        found = replace(_refusal(file, error), checksum=_checksum(data) if data else "", is_pdf=is_pdf(data))
    except _Overdue:
        found = unreadable(file, "overdue", language)
    except Exception as error:
        found = unreadable(file, "failed", language, type(error).__name__)
    return replace(found, parts=tuple(folder.used.values()))


def unreadable(file: HandedFile, reason: str, language: str | None, cause: str = "") -> Submission:
    """Return a submission that cannot be used, for a reason from the wording `review.unreadable`."""
    message = cause_of(reason, Wording(language or "en"), cause)
    return Submission(file.file, (Finding("unreadable", message, Location(file.file)),), reason)


def cause_of(reason: str, words: Wording, cause: str = "") -> str:
    bounds = {"seconds": SECONDS, "entries": MOST_ENTRIES, "megabytes": MOST_MEGABYTES, "depth": DEEPEST}
    return words(f"review.unreadable.{reason}", cause=cause, **bounds)


def _submission(file: HandedFile, protocol: Protocol, data: bytes, plan: Plan | None) -> Submission:
    pdf, show, cover = is_pdf(data), Display(protocol), protocol.report
    own = evaluate(protocol) if pdf else None
    judged = judge(protocol, plan, own)
    findings = list(judged.results.findings)
    if own:
        findings = [_within_pdf(finding, file.file) for finding in findings]
        findings += mismatches(data, file.file, own)
    date = protocol.test.date or cover.date
    if plan:
        cover = without_names_of(plan.protocol.report, cover)
    is_the_plan = plan is not None and text_id(protocol.files) == text_id(plan.protocol.files)
    tables = typed_tables(protocol)
    return Submission(
        file.file,
        tuple(by_severity(findings)),
        is_pdf=pdf,
        id=text_id(protocol.files),
        checksum=_checksum(protocol.files[0].data),
        main=protocol.files[0].path if pdf else file.name,
        group=cover.group,
        authors=cover.authors,
        course=cover.course,
        date=date.isoformat() if date else "",
        rig=(plan.protocol.rig.name if plan else "") or protocol.rig.name,
        language=protocol.language,
        scales=(show.flow, show.dp),
        shows_head=show.shows_head,
        series=judged.series,
        texts=own_texts(protocol),
        done=0 if is_the_plan else len(measured_runs(judged.results)) + len(tables),
        answers=_answers(judged.results),
        tables=tables,
        values=judged.values,
    )


def without_names_of(plan: Cover, cover: Cover) -> Cover:
    """Drop the instructor's name, and with it the plan's group, from a protocol that began as the plan."""
    authors = tuple(author for author in cover.authors if author not in plan.authors)
    is_left_over = share_an_author(cover.authors, plan.authors) or not plan.authors
    has_its_group = is_left_over and group_key(cover.group) == group_key(plan.group)
    return replace(cover, authors=authors, group="" if has_its_group else cover.group)


def _answers(results: Results) -> Answers | None:
    if (judged := results.exercise) is None:
        return None
    show = Display(results.protocol)
    solutions = {it.task.id: show(it.solution) for it in judged.tasks if it.solution is not None}
    json = OutputTree(results.protocol.fluid).of(judged)
    return Answers(judged, json, solutions, for_student(results).findings)


def _checksum(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _within_pdf(finding: Finding, pdf: str) -> Finding:
    place = posixpath.join(pdf, posixpath.basename(finding.location.file))
    return replace(finding, location=replace(finding.location, file=place))


def _refusal(file: HandedFile, error: ProtocolError) -> Submission:
    first = error.errors[0]
    if first.reason in _TAMPERED:
        return Submission(file.file, (Finding("pdf-mismatch", first.message, Location(file.file)),))
    findings = [
        Finding("unreadable", f"{problem.message} {problem.fix}".strip(), problem.location)
        for problem in error.errors[:_MOST_PROBLEMS]
    ]
    if file.name.lower().endswith(".pdf") and not first.reason.startswith("pdf_"):
        findings = [it if it.location.file == file.file else _within_pdf(it, file.file) for it in findings]
    return Submission(file.file, tuple(findings), first.reason or "refused")


@contextmanager
def _time_limit() -> Iterator[None]:
    """Raise `_Overdue` after `SECONDS`. Windows has no alarm, so there a thread simulates a signal."""

    def overdue(*_: object) -> None:
        raise _Overdue

    has_alarm = hasattr(signal, "alarm")
    number = signal.SIGALRM if has_alarm else signal.SIGTERM
    timer = threading.Timer(SECONDS, _thread.interrupt_main, (number,))
    before = signal.signal(number, overdue)
    if has_alarm:
        signal.alarm(SECONDS)
    else:
        timer.start()
    try:
        yield
    finally:
        timer.cancel()
        if has_alarm:
            signal.alarm(0)
        signal.signal(number, before)

"""Examines one file. Whatever goes wrong becomes a finding."""

import posixpath
import signal
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from labreport.core.errors import Location, ProtocolError
from labreport.core.findings import Finding, by_severity
from labreport.evaluation import evaluate
from labreport.evaluation.results.serialize import to_portable_json
from labreport.i18n.wording import Wording
from labreport.protocol import limits, load
from labreport.protocol.display import Display
from labreport.protocol.file_types import is_pdf, start_of, text_id
from labreport.protocol.model import Protocol
from labreport.review import series
from labreport.review.gathering import Candidate
from labreport.review.model import Submission
from labreport.review.pdfs import mismatches
from labreport.review.unpacking import DEEPEST, MOST_ENTRIES, MOST_MEGABYTES

SECONDS = 120  # for one submission
_MOST_PROBLEMS = 5
_TAMPERED = ("pdf_altered", "pdf_missing")


class _Overdue(BaseException):
    """No `Exception`, which a parser's own handler would swallow."""


def examine(candidate: Candidate, language: str | None) -> Submission:
    if candidate.fault:
        return unreadable(candidate, candidate.fault, language)
    try:
        with _time_limit():
            return _examined(candidate, load(candidate.path, language, root=candidate.root))
    except ProtocolError as error:
        return _refused(candidate, error)
    except _Overdue:
        return unreadable(candidate, "overdue", language)
    except Exception as error:
        return unreadable(candidate, "failed", language, type(error).__name__)


def unreadable(candidate: Candidate, reason: str, language: str | None, cause: str = "") -> Submission:
    bounds = {"seconds": SECONDS, "entries": MOST_ENTRIES, "megabytes": MOST_MEGABYTES, "depth": DEEPEST}
    message = Wording(language or "en")(f"review.unreadable.{reason}", cause=cause, **bounds)
    return Submission(candidate.file, (Finding("unreadable", message, Location(candidate.file)),), reason)


def _examined(candidate: Candidate, protocol: Protocol) -> Submission:
    results, show, cover = evaluate(protocol), Display(protocol), protocol.report
    pdf = is_pdf(start_of(candidate.path, 1024))
    document = to_portable_json(results, brief=not pdf)
    findings = [
        replace(found, location=_placed(candidate, entry["file"], found.location, pdf))
        for found, entry in zip(results.findings, document["findings"], strict=True)
    ]
    if pdf:
        findings += mismatches(
            start_of(candidate.path, limits.TOTAL_BYTES), candidate.file, results, document
        )
    date = protocol.test.date or cover.date
    return Submission(
        candidate.file,
        tuple(by_severity(findings)),
        is_pdf=pdf,
        id=text_id(protocol.files),
        main=protocol.files[0].path,
        group=cover.group,
        authors=cover.authors,
        date=date.isoformat() if date else "",
        rig=protocol.rig.name,
        language=protocol.language,
        scales=(show.flow, show.dp),
        shows_head=show.shows_head,
        series=series.of_results(results, document),
    )


def _placed(candidate: Candidate, typed: str, at: Location, pdf: bool) -> Location:
    """Name a file as the instructor knows it, not by its place in the scratch folder."""
    folder = candidate.file if pdf else posixpath.dirname(candidate.file)
    return replace(at, file=posixpath.normpath(posixpath.join(folder, typed)))


def _refused(candidate: Candidate, error: ProtocolError) -> Submission:
    first = error.errors[0]
    if first.reason in _TAMPERED:
        return Submission(candidate.file, (Finding("pdf-mismatch", first.message, Location(candidate.file)),))
    home, findings = posixpath.normpath(candidate.path.parent.as_posix()), []
    for problem in error.errors[:_MOST_PROBLEMS]:
        typed = problem.location.file.replace("\\", "/").removeprefix(f"{home}/")
        at = _placed(candidate, typed, problem.location, pdf=False)
        at = replace(at, file=candidate.file) if posixpath.isabs(typed) else at
        findings.append(Finding("unreadable", f"{problem.message} {problem.fix}".strip(), at))
    return Submission(candidate.file, tuple(findings), first.reason or "refused")


@contextmanager
def _time_limit() -> Iterator[None]:
    """Windows has no alarm, and so no limit."""

    def overdue(*_: object) -> None:
        raise _Overdue

    if not hasattr(signal, "alarm"):
        yield
        return
    before = signal.signal(signal.SIGALRM, overdue)
    signal.alarm(SECONDS)
    try:
        yield
    finally:
        signal.alarm(0)
        signal.signal(signal.SIGALRM, before)

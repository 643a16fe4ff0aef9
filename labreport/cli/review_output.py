"""What `labreport review` writes to files and prints."""

import csv
import hashlib
import re
from collections.abc import Iterator
from pathlib import Path

from labreport.cli.failure import refusal, writing
from labreport.cli.lines import echo, print_table, wrapped
from labreport.core.files import write_atomic
from labreport.i18n.wording import Wording
from labreport.review import verdicts
from labreport.review.marking import Marking
from labreport.review.model import Json, Review
from labreport.review.reviewing import Progress

OVERVIEW, MARKS = "review.pdf", "review.csv"

_SHEET = re.compile(r"\d{2,}(-.*)?\.pdf")


def is_output(path: Path, output: Path, feedback: Path | None) -> bool:
    """Whether an earlier review wrote this file. A student's report of the same name holds its protocol."""
    from labreport.protocol import ProtocolError, bundle
    from labreport.review.returning import is_returned

    if is_returned(path, output):
        return True
    is_overview = path.name in (OVERVIEW, MARKS) and path.parent.resolve() == output.resolve()
    is_sheet = feedback and _SHEET.fullmatch(path.name) and path.parent.resolve() == feedback.resolve()
    if not (is_overview or is_sheet):
        return False
    try:
        bundle.read(path.read_bytes(), path.name)
    except (ProtocolError, OSError):
        return True
    return False


def write_overview(found: Review, folder: Path, engine: str | None) -> list[str]:
    """Write the PDF and the CSV file, and return what to tell of it."""
    from labreport.review.overview import overview
    from labreport.writers.pdf import to_pdf

    pdf, notices = to_pdf(overview(found), engine=engine)
    _write(found, folder / OVERVIEW, pdf)
    with writing(folder, found.language):
        kept = _write_table(found, folder / MARKS)
    written = (Wording(found.language)("cli.written", path=folder / name) for name in (OVERVIEW, MARKS))
    return [*notices, *written, *kept]


def _write_table(found: Review, path: Path) -> list[str]:
    """Write the table with the marks that were typed into it. Keep a copy of one whose marks are unclear."""
    from labreport.review.spreadsheet import marks_csv
    from labreport.review.typed_marks import with_typed_marks

    table, told = marks_csv(found), []
    earlier = path.read_bytes() if path.is_file() else table
    try:
        table = with_typed_marks(table, earlier, found.language)
    except csv.Error:
        copy = path.with_stem(f"{path.stem}-{hashlib.sha256(earlier).hexdigest()[:6]}")
        write_atomic(copy, earlier)
        told.append(Wording(found.language)("marking.kept_copy", path=copy))
    _write(found, path, table)
    return told


def write_feedback(marking: Marking, folder: Path, engine: str | None) -> list[str]:
    """Write a sheet without points for each group whose work can be read, and return what to tell of it."""
    from labreport.review.addresses import sheet_name
    from labreport.review.sheets import feedback_sheets
    from labreport.writers.pdf import to_pdf

    found, told = marking.review, list[str]()
    readable = [group for group in found.groups if not group.current.reason]
    for group, sheet in feedback_sheets(marking, readable, with_points=False):
        pdf, notices = to_pdf(sheet, engine=engine)
        _write(found, folder / sheet_name(group), pdf)
        told += notices
    return [*told, Wording(found.language)("review.feedback.written", count=len(readable), path=folder)]


def write_grades(marking: Marking, folder: Path, engine: str | None, progress: Progress) -> list[str]:
    """Write what goes back to the platform, and return what to tell of it."""
    from labreport.review.returning import returned_files, write_files
    from labreport.review.upload_notes import cautions, upload_steps

    words = Wording(marking.review.language)
    files = returned_files(marking, engine, progress)
    with writing(folder, words.language):
        paths = write_files(files, folder)
    places = dict.fromkeys(path if path.parent == folder else path.parent for path in paths)
    steps = (f"{number}. {step}" for number, step in enumerate(upload_steps(marking), 1))
    notes = ("\n" + wrapped(note, "") for note in (*cautions(marking), *steps))
    return [*(words("cli.written", path=place) for place in places), *notes]


def changed_groups(marking: Marking) -> list[str]:
    """Return the sentence on groups whose files have changed since they were marked, if there are any."""
    found = marking.review
    names = ", ".join(group.current.label for group in found.groups if marking.score(group).changed)
    return [wrapped(Wording(found.language)("marking.caution.changed", names=names), "")] if names else []


def review_json(marking: Marking) -> Json:
    document = marking.review.to_json()
    for group, fields in zip(marking.review.groups, document["groups"], strict=True):
        fields["changed"] = marking.score(group).changed
    return document


def _write(found: Review, path: Path, data: bytes) -> None:
    if path.exists() and any(Path(one.file).resolve() == path.resolve() for one in found.submissions):
        raise refusal(path, "occupied", found.language, area="review")
    with writing(path.parent, found.language):
        write_atomic(path, data)


def print_review(found: Review, written: list[str]) -> None:
    words, common = Wording(found.language), verdicts.common_findings(found)
    rows = [[words(f"review.column.{name}") for name in ("number", "group", "status", "codes")]]
    for group in found.groups:
        own, shared = verdicts.codes(group, common)
        codes = ", ".join((*own, *(f"{code}*" for code in shared)))
        rows.append([str(group.number), group.name, words(f"review.status.{verdicts.verdict(group)}"), codes])
    echo("\n".join(_details(found, words)))
    print_table(rows)
    legend = [f"* {words('review.common_mark')}"] if common else []
    echo("\n".join((*legend, "", verdicts.tally(found), *dict.fromkeys(written))))


def _details(found: Review, words: Wording) -> Iterator[str]:
    """Yield each group's files and what the review has found in them."""
    for group in found.groups:
        yield f"{words('review.number', number=group.number)}: {group.current.label}"
        yield from (wrapped(line, "    ") for line in verdicts.handed_in(group, words))
        for finding in (
            it for it in group.findings if it.severity == "error" or it.code in verdicts.OF_THE_REVIEW
        ):
            yield f"    {finding.code}, {verdicts.place(finding, group, words)}:"
            yield wrapped(finding.message, "        ")
    for shared in (finding for finding in found.findings if finding.evidence):
        yield f"\n{shared.code}:\n{wrapped(shared.message, '    ')}"
    if found.unowned:
        yield f"\n{words('review.skipped', count=len(found.unowned))}"
        yield from (f"    {file}" for file in found.unowned)
    yield ""

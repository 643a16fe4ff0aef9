"""What `labreport review` writes to files and prints."""

import re
from collections.abc import Iterator
from pathlib import Path

from labreport.cli.failure import refusal, writing
from labreport.cli.lines import echo, print_table, wrapped
from labreport.core.files import write_atomic
from labreport.i18n.wording import Wording
from labreport.review import verdicts
from labreport.review.model import Review

OVERVIEW, MARKS = "review.pdf", "review.csv"

_SHEET = re.compile(r"\d{2,}(-.*)?\.pdf")


def is_output(path: Path, output: Path, feedback: Path | None) -> bool:
    """Whether an earlier review wrote this file. A student's report of the same name holds its protocol."""
    from labreport.protocol import ProtocolError, bundle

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
    from labreport.review.spreadsheet import marks_csv
    from labreport.writers.pdf import to_pdf

    pdf, notices = to_pdf(overview(found), engine=engine)
    files = {folder / OVERVIEW: pdf, folder / MARKS: marks_csv(found)}
    for path, data in files.items():
        _write(found, path, data)
    return [*notices, *(Wording(found.language)("cli.written", path=path) for path in files)]


def write_feedback(found: Review, folder: Path, engine: str | None) -> list[str]:
    """Write a sheet for each group, and return what to tell of it."""
    from labreport.review.feedback import feedback_sheets
    from labreport.writers.pdf import to_pdf

    count, told = 0, list[str]()
    for name, sheet in feedback_sheets(found):
        pdf, notices = to_pdf(sheet, engine=engine)
        _write(found, folder / name, pdf)
        count, told = count + 1, [*told, *notices]
    return [*told, Wording(found.language)("review.feedback.written", count=count, path=folder)]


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
    if found.missing:
        yield "\n" + wrapped(words("marking.missing", names=", ".join(one.name for one in found.missing)), "")
    if found.unowned:
        yield f"\n{words('review.skipped', count=len(found.unowned))}"
        yield from (f"    {file}" for file in found.unowned)
    yield ""

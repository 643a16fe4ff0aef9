"""Findings, discussion, sources, the embedded files and the declaration."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import zip_longest

from labreport.core.chapters import BODY
from labreport.core.findings import SEVERITIES, Finding, for_readers
from labreport.report.blocks import Block, Group, Note, Paragraph, Section, Signature, Table
from labreport.report.context import Context, sentences
from labreport.report.markup import Styled, Text, anchor, bold, joined, prevent_unit_break, ref
from labreport.report.optional_parts import optional
from labreport.version import __version__


def tally(report: Context) -> str:
    """Say how many findings of each severity there are."""
    counts = Counter(first.severity for first, *_ in group_findings(report.results.findings))
    parts = [report.say(f"closing.count.{name}", count=counts[name]) for name in SEVERITIES if counts[name]]
    return (
        report.say("closing.tally", counts=report.listed(parts))
        if parts
        else report.say("closing.no_findings")
    )


def group_findings(findings: Iterable[Finding]) -> list[list[Finding]]:
    """Return the findings that are printed. Those that say the same about several runs form one group."""
    groups: dict[object, list[Finding]] = {}
    for finding in for_readers(findings):
        key = (finding.code, finding.text, finding.row, finding.measurement is None)
        groups.setdefault(key, []).append(finding)
    return list(groups.values())


def findings(report: Context) -> Section:
    found = [finding_note(report, *same) for same in group_findings(report.results.findings)]
    text = [sentences(tally(report), leads=bool(found))]
    if report.is_for_student and not found:  # not every finding is among them, so none proves nothing
        text = []
    if not found:  # the summary says so
        text = optional("findings", *text)
    return Section("findings", report.say("closing.findings"), found, text)


def finding_note(report: Context, finding: Finding, *same: Finding) -> Note:
    text = joined((bold(f"{heading(report, finding, *same)}:"), prevent_unit_break(finding.text)))
    return Note(text, f"finding-{finding.severity}")


def heading(report: Context, finding: Finding, *same: Finding) -> str:
    words = report.words
    ids = list(dict.fromkeys(one.measurement for one in (finding, *same) if one.measurement))
    row = words("closing.row", row=finding.row)
    begins_with_row = finding.text.casefold().startswith((f"{row.casefold()}:", f"{row.casefold()},"))
    parts = [
        words(f"common.severity.{finding.severity}"),
        words("report.runs", count=len(ids), ids=report.listed_ids(ids)) if ids else "",
        row if finding.row and not begins_with_row else "",
    ]
    return ", ".join(filter(None, parts))


def authors_section(report: Context, name: str) -> Section:
    """Return a section that holds nothing but the authors' text."""
    if name == "discussion" and "conclusion" in report.protocol.text:
        return Section(name, report.say("closing.discussion_alone"))
    return Section(name, report.say(f"closing.{name}") if name in BODY else name)


def sources(report: Context) -> Section:
    listed = [
        Note(f"[{number}]\u2002{source}", "source", anchor("source", str(number)))
        for number, source in enumerate(report.protocol.sources, 1)
    ]
    return Section("sources", report.say("closing.sources"), listed)


def files(report: Context) -> Section:
    headers = [report.say(f"closing.column.{name}") for name in ("file", "content", "checksum")]
    rows = [
        [
            file.description,
            report.say(f"closing.role.{file.role}"),
            Text(Styled("code", f"{file.sha256[:32]} {file.sha256[32:]}")),
        ]
        for file in report.attachments
        if file.role != "manifest"  # the writer adds to it how the PDF was made
    ]
    blocks: list[Block] = [
        report.paragraph("closing.embedded", table=ref("table", "files"), version=__version__),
        Table("files", report.say("closing.files_caption"), headers, rows),
    ]
    return Section("files", report.say("closing.files"), blocks)


def declaration(report: Context) -> Section:
    authors, words = report.protocol.report.authors, report.words
    text = report.paragraph("closing.declaration.text", count=len(authors) or 1, version=__version__)
    if report.is_for_student:
        text = _students_declaration(report)
    labels = [words("closing.declaration.place_date"), *(authors or [words("closing.declaration.signature")])]
    signatures = [Signature(*pair) for pair in zip_longest(labels[::2], labels[1::2], fillvalue="")]
    return Section(
        "declaration", report.say("closing.declaration.title"), [Group([text, *signatures], "declaration")]
    )


def _students_declaration(report: Context) -> Paragraph:
    """Say what is the students' work in an exercise, what the instructor's, and what the program's."""
    judged = report.results.exercise
    return sentences(
        report.say("exercise.declaration.own", count=len(report.protocol.report.authors) or 1),
        report.say(f"exercise.declaration.{report.results._shown}", version=__version__),
        report.say("exercise.declaration.always") if judged and judged.exercise.results == "always" else "",
    )


def join_declaration(report: Context, names: Sequence[str], parts: dict[str, list[Block]]) -> None:
    """Put the declaration under one heading with the embedded files, if the outline is the standard one."""
    head = report.protocol.report
    if head.sections is not None or not {"files", "declaration"} <= (set(names) & set(parts)) - set(
        head.titles
    ):
        return
    (listed,), (declared,) = parts["files"], parts.pop("declaration")
    assert isinstance(listed, Section) and isinstance(declared, Section)
    ending = Group([Paragraph(declared.title, leads=True, strong=True), *declared.blocks], "declaration")
    title = report.say("closing.files_and_declaration")
    parts["files"] = [replace(listed, title=title, blocks=[*listed.blocks, ending])]

"""Findings, discussion, sources, the embedded files and the declaration."""

from collections import Counter
from collections.abc import Sequence

from labreport.core.findings import SEVERITIES, Finding
from labreport.protocol.bundle import Attachment
from labreport.report.blocks import Block, Section, Table
from labreport.report.context import Context, sentences
from labreport.report.markup import ref
from labreport.version import __version__


def tally(report: Context) -> str:
    """Say how many findings of each severity there are."""
    counts = Counter(finding.severity for finding in report.results.findings)
    parts = [report.say(f"closing.count.{name}", count=counts[name]) for name in SEVERITIES if counts[name]]
    return (
        report.say("closing.tally", counts=report.listed(parts))
        if parts
        else report.say("closing.no_findings")
    )


def findings(report: Context) -> Section:
    found = [(finding, _heading(report, finding)) for finding in report.results.findings]
    title, text = report.say("closing.findings"), [sentences(tally(report), leads=bool(found))]
    return Section(
        "findings", title, text=text, template="sections/findings.html", extras={"findings": found}
    )


def _heading(report: Context, finding: Finding) -> str:
    words = report.words
    parts = [
        words(f"common.severity.{finding.severity}"),
        words("report.runs", count=1, ids=finding.measurement) if finding.measurement else "",
        words("closing.row", row=finding.row) if finding.row else "",
    ]
    return ", ".join(filter(None, parts))


def discussion(report: Context) -> Section:
    if "discussion" not in report.protocol.text:
        report.notices.append(report.words("report.notice.no_discussion"))
    return Section("discussion", report.say("closing.discussion"), template="sections/discussion.html")


def sources(report: Context) -> Section:
    values = {"sources": report.protocol.sources} if report.protocol.sources else {}
    return Section("sources", report.say("closing.sources"), template="sections/sources.html", extras=values)


def files(report: Context, attachments: Sequence[Attachment]) -> Section:
    headers = [report.say(f"closing.column.{name}") for name in ("file", "content", "checksum")]
    rows = [
        [file.description, report.say(f"closing.role.{file.role}"), f"{file.sha256[:32]} {file.sha256[32:]}"]
        for file in attachments
    ]
    blocks: list[Block] = [
        report.paragraph("closing.embedded", table=ref("table", "files"), version=__version__),
        Table("files", report.say("closing.files_caption"), headers, rows),
    ]
    declared = report.protocol.report.declaration
    title = report.say("closing.files_and_declaration" if declared else "closing.files")
    return Section("files", title, blocks, template="sections/files.html")

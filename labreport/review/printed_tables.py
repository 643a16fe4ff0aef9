"""Holds a PDF's printed own tables and named results to what this version prints of its protocol."""

import re
from collections.abc import Collection, Iterator
from itertools import dropwhile, takewhile

from labreport.report import exercise
from labreport.report.blocks import Block, Table, walk
from labreport.report.context import Context
from labreport.report.markup import plain
from labreport.review.pdf_text import ExpectedRow, PdfText

_NUMBER = re.compile(r"−?\d[\d.,\s]*(±[\d.,\s]+)?")
_MARKS = "*†‡§¶?"


def missing_own_rows(
    text: PdfText, report: Context, sections: Collection[str]
) -> Iterator[tuple[str, ExpectedRow, str]]:
    """Yield the caption, the row and the line in its place, for each row that is not printed."""
    protocol = report.protocol
    for section in ("summary", "evaluation") if protocol.tables or protocol.results else ():
        for table in walk(_blocks(report, section)) if section in sections else ():
            if isinstance(table, Table) and (
                table.key in protocol.tables or re.fullmatch(r"results(-\d+)?", table.key)
            ):
                own = protocol.tables.get(table.key)
                most = len(own.readings.columns) if own and own.readings else None
                rows = [row for cells in table.plain_rows()[1:] if (row := _expected(cells, most)).cells]
                caption = plain(table.caption)
                yield from (
                    (caption, *found) for found in text.missing_rows(section, table.key, [caption], rows)
                )


def _blocks(report: Context, section: str) -> list[Block]:
    if report.is_for_student:
        return [exercise.evaluation_section(report)] if section == "evaluation" else []
    if section == "summary":
        return [block for topic in report.topics for block in topic.summary()]
    return [block for topic in report.topics for block in topic.evaluation()]


def _expected(cells: list[str], most: int | None) -> ExpectedRow:
    """Return the first numbers that stand side by side after a row's label: `most` of them, or all."""
    bare = (cell.rstrip(_MARKS) for cell in cells[1:])
    numbers = list(takewhile(_NUMBER.fullmatch, dropwhile(lambda cell: not _NUMBER.fullmatch(cell), bare)))
    return ExpectedRow(" ".join(cells), [[number] for number in numbers[:most]])

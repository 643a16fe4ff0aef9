"""What a report is made of, as data. Any text may be plain, which is escaped, or `Markup`."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import ClassVar

from markupsafe import Markup

from labreport.charts.chart import Chart
from labreport.report.markup import plain

ABSENT = "–"


@dataclass(frozen=True)
class Paragraph:
    kind: ClassVar[str] = "paragraph"
    text: str
    leads: bool = False  # stays on one page with what follows
    strong: bool = False  # a heading without a number

    def __bool__(self) -> bool:
        return bool(self.text)


@dataclass(frozen=True)
class Items:
    kind: ClassVar[str] = "items"
    items: Sequence[str]

    def __bool__(self) -> bool:
        return bool(self.items)


@dataclass(frozen=True)
class Html:
    kind: ClassVar[str] = "html"
    markup: Markup


@dataclass(frozen=True)
class Table:
    """A table, numbered if it has a key. Columns that hold only numbers are aligned on the decimal sign."""

    kind: ClassVar[str] = "table"
    key: str  # the same in every language and build, so that text can refer to it
    caption: str
    headers: Sequence[str]
    rows: Sequence[Sequence[str]]
    note: str = ""
    groups: Sequence[tuple[str, int]] = ()  # a row above the headers: text and number of columns

    def plain_rows(self) -> list[list[str]]:
        """Return the header and the rows without markup."""
        above = [text for text, span in self.groups for _ in range(span)] or [""] * len(self.headers)
        headers = [
            ": ".join(map(plain, filter(None, pair))) for pair in zip(above, self.headers, strict=True)
        ]
        return [headers, *([plain(cell) for cell in row] for row in self.rows)]

    def without_empty_columns(self) -> Table:
        """Drop the columns that hold nothing. For tables without `groups`."""
        kept = [i for i in range(len(self.headers)) if any(row[i] not in ("", ABSENT) for row in self.rows)]
        rows = [[row[i] or ABSENT for i in kept] for row in self.rows]
        return Table(self.key, self.caption, [self.headers[i] for i in kept], rows, self.note)


@dataclass(frozen=True)
class Figure:
    """A numbered figure. It is drawn only when the report is printed."""

    kind: ClassVar[str] = "figure"
    key: str
    caption: str
    draw: Callable[[], Chart | str | bytes]  # SVG as text, a PNG or JPEG as bytes
    legend: Sequence[tuple[int, str]] = ()
    note: str = ""
    photo: bool = False  # it has no size of its own

    @classmethod
    def of(cls, chart: Chart) -> Figure:
        return cls(chart.key, chart.caption, lambda: chart)


@dataclass(frozen=True)
class Row:
    """Small figures side by side."""

    kind: ClassVar[str] = "row"
    figures: Sequence[Figure]

    def __bool__(self) -> bool:
        return bool(self.figures)


@dataclass(frozen=True)
class Formula:
    """Mathtext on a line of its own, which may break between the parts. With a key it gets a number."""

    kind: ClassVar[str] = "formula"
    parts: Sequence[str]
    key: str = ""


@dataclass(frozen=True)
class Section:
    """A heading and what follows. A section without content is left out.

    The authors' own `text.<key>` takes the place of `text`, and `blocks` stay.
    """

    kind: ClassVar[str] = "section"
    key: str
    title: str
    blocks: Sequence[Block] = ()
    text: Sequence[Block] = ()
    template: str = "section.html"
    extras: Mapping[str, object] = field(default_factory=dict)  # for a template of its own

    def __bool__(self) -> bool:
        return any(self.blocks) or any(self.text) or bool(self.extras)


Block = Paragraph | Items | Html | Table | Figure | Row | Formula | Section


def walk(blocks: Iterable[Block]) -> Iterator[Block]:
    """Yield the blocks, and after each section its own."""
    for block in blocks:
        yield block
        if isinstance(block, Section):
            yield from walk((*block.text, *block.blocks))
        elif isinstance(block, Row):
            yield from block.figures

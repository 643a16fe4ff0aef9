"""What a document is made of, as data that any writer can print. Any text may be a `str` or a `Text`."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, ClassVar, Literal

from labreport.charts import describe
from labreport.charts.chart import Chart
from labreport.i18n.wording import Wording
from labreport.report.cells import ABSENT, Cell
from labreport.report.markup import Target, anchor, joined, plain

if TYPE_CHECKING:
    from labreport.protocol.bundle import Attachment

Entry = tuple[str, str]  # a column's header, and the cell that one row has in it
Drawing = Callable[[], Chart | str | bytes]  # SVG as text, a PNG or JPEG as bytes; called only for printing


@dataclass(frozen=True)
class BlockNumber:
    """The number of a section, figure, table or formula. `numbering.numbered` gives it."""

    target: Target
    key: str
    number: str  # "3", "5.2" or "A1"
    label: str  # as a reference reads: "Table 3"
    title: str
    level: int  # of a section, from 1

    @property
    def anchor(self) -> str:
        return anchor(self.target, self.key)


@dataclass(frozen=True)
class Paragraph:
    kind: ClassVar[str] = "paragraph"
    text: str
    leads: bool = False  # stays on one page with what follows
    strong: bool = False  # a run-in heading
    part: str = ""  # the optional part that it belongs to; other blocks have this too

    def __bool__(self) -> bool:
        return bool(self.text)


@dataclass(frozen=True)
class Note:
    """A paragraph that is set apart.

    `note` is small print, `top` a page's small first line, `remark` keeps its line ends, `remarks` leaves
    room to write and `working` to calculate, `source` hangs its number, `code` is typewritten, and a severity
    gets a coloured bar.
    """

    kind: ClassVar[str] = "note"
    text: str
    style: str = "note"  # or top, remark, remarks, working, source, code, finding-<severity>
    anchor: str = ""

    def __bool__(self) -> bool:
        return bool(self.text)


@dataclass(frozen=True)
class Heading:
    """A heading that has no number and is not in the contents."""

    kind: ClassVar[str] = "heading"
    text: str
    level: int = 1


@dataclass(frozen=True)
class Items:
    kind: ClassVar[str] = "items"
    items: Sequence[str]

    def __bool__(self) -> bool:
        return any(self.items)


@dataclass(frozen=True)
class Listing:
    """A list in the authors' text, whose items hold blocks. With `start` it is numbered."""

    kind: ClassVar[str] = "listing"
    items: Sequence[Sequence[Block]]
    start: int | None = None


@dataclass(frozen=True)
class Table:
    """A table, numbered if it has a key. Columns of numeric `Cell`s are aligned on the decimal sign."""

    kind: ClassVar[str] = "table"
    key: str  # the same in every language and build, so that text can refer to it
    caption: str
    headers: Sequence[str]
    rows: Sequence[Sequence[str]]
    note: str = ""
    groups: Sequence[tuple[str, int]] = ()  # a row above the headers: text and number of columns
    marks: Mapping[str, str] = field(default_factory=dict)  # numbering adds those that occur to the note
    style: Literal["", "symbols", "verdicts"] = ""
    widths: Sequence[float | None] = ()  # mm, with None for the rest; without any they follow the content
    brief: bool = False  # a table of the evaluation that the short report prints too
    entry: BlockNumber | None = None
    part: str = ""

    @classmethod
    def of(cls, key: str, caption: str, rows: Sequence[Sequence[Entry]], **options: Any) -> Table:
        """Return a table of one row or more, in which each cell stands beside its header."""
        headers = [header for header, _ in rows[0]]
        return cls(key, caption, headers, [[text for _, text in row] for row in rows], **options)

    def group_titles(self) -> list[str]:
        """Return for each column the title of its group, which may be empty."""
        return [text for text, span in self.groups for _ in range(span)] or [""] * len(self.headers)

    def plain_rows(self) -> list[list[str]]:
        """Return the header and the rows without formatting."""
        headers = [plain(joined(pair, ": ")) for pair in zip(self.group_titles(), self.headers, strict=True)]
        return [headers, *([plain(cell) for cell in row] for row in self.rows)]

    def footnotes(self) -> list[str]:
        """Return the explanation of each mark that a cell has."""
        used = {mark for row in self.rows for cell in row if isinstance(cell, Cell) for mark in cell.mark}
        return [text for mark, text in self.marks.items() if mark in used]

    def without_empty_columns(self) -> Table:
        """Drop the columns that hold nothing. For tables without `groups`."""
        kept = [i for i in range(len(self.headers)) if any(row[i] not in ("", ABSENT) for row in self.rows)]
        rows = [[row[i] or ABSENT for i in kept] for row in self.rows]
        return replace(self, headers=[self.headers[i] for i in kept], rows=rows)


@dataclass(frozen=True)
class BlankTable:
    """Ruled rows to fill in by hand. The first column counts them."""

    kind: ClassVar[str] = "blank-table"
    headers: Sequence[str]
    rows: int


@dataclass(frozen=True)
class Figure:
    """A numbered figure."""

    kind: ClassVar[str] = "figure"
    key: str
    caption: str
    draw: Drawing
    legend: Sequence[tuple[int, str]] = ()
    note: str = ""
    photo: bool = False  # it has no size of its own
    alt: str = ""  # for readers who cannot see it; numbering fills in the caption where there is none
    entry: BlockNumber | None = None
    part: str = ""

    @classmethod
    def of(cls, chart: Chart) -> Figure:
        return cls(chart.key, chart.caption, lambda: chart, alt=describe(chart))


@dataclass(frozen=True)
class Picture:
    """An image without number and caption."""

    kind: ClassVar[str] = "picture"
    draw: Drawing
    alt: str
    note: str = ""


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
    entry: BlockNumber | None = None
    part: str = ""


@dataclass(frozen=True)
class Rule:
    """A horizontal line."""

    kind: ClassVar[str] = "rule"


@dataclass(frozen=True)
class Signature:
    """Two lines to sign on, with what stands below each. Without `right` there is one."""

    kind: ClassVar[str] = "signature"
    left: str
    right: str


@dataclass(frozen=True)
class Group:
    """Blocks that are laid out together.

    `whole` and `declaration` stay on one page, `page` begins one, `quote` is indented, and `steps` is set
    close. In the others each block is a column: `columns` and `fields` are all alike; the first is 53 mm
    wide in `settings` and 62 mm in `halves`.
    """

    kind: ClassVar[str] = "group"
    blocks: Sequence[Block]
    style: Literal[
        "", "whole", "declaration", "page", "quote", "steps", "columns", "fields", "settings", "halves"
    ] = ""

    def __bool__(self) -> bool:
        return any(self.blocks)


@dataclass(frozen=True)
class Cover:
    """The title page; if `compact`, a title block above the first section."""

    kind: ClassVar[str] = "cover"
    title: str
    subtitle: str  # "Laboratory report · Exercise 4"
    institution: str
    rows: Sequence[tuple[str, Sequence[str]]]  # each label with its lines
    dated: str
    logo: Picture | None = None
    crowded: bool = False  # it needs smaller type to fit the page
    compact: bool = False


@dataclass(frozen=True)
class Contents:
    """The list of sections, figures or tables, with page numbers. Numbering fills in the `entries`."""

    kind: ClassVar[str] = "contents"
    title: str
    target: Target = "section"
    entries: Sequence[BlockNumber] = ()


@dataclass(frozen=True)
class Section:
    """A numbered heading and what follows. A section without content is left out.

    The authors' own `text.<key>` takes the place of `text`, and `blocks` stay.
    """

    kind: ClassVar[str] = "section"
    key: str
    title: str
    blocks: Sequence[Block] = ()
    text: Sequence[Block] = ()
    style: str = ""  # a chapter's name, or "sheet"
    entry: BlockNumber | None = None
    part: str = ""

    def __bool__(self) -> bool:
        return any(self.blocks) or any(self.text)


Block = (
    Paragraph | Note | Heading | Items | Listing | Table | BlankTable | Figure | Picture | Row | Formula
    | Rule | Signature | Group | Cover | Contents | Section
)  # fmt: skip


@dataclass(frozen=True)
class Document:
    """Anything that labreport prints. Writers take it from `numbering.numbered`."""

    kind: Literal["report", "blank-sheets", "review"]  # chooses the page's layout
    title: str
    words: Wording  # its language, and "Page 3 of 20"
    body: Sequence[Block]
    front: Sequence[Block] = ()  # cover, contents and symbols
    appendix: Sequence[Block] = ()  # under `appendix_title`
    appendix_title: str = ""
    header: tuple[str, str] = ("", "")  # left and right on every page but the cover
    authors: Sequence[str] = ()
    date: datetime.date | None = None
    attachments: Sequence[Attachment] = ()
    notices: Sequence[str] = ()  # for the user, not for print
    compact: bool = False  # a short report
    report: Any = None  # the `Context` of a protocol, which schools' own templates may draw on

    @property
    def sections(self) -> list[Block]:
        """Return all outermost blocks, in the order of print."""
        return [*self.front, *self.body, *self.appendix]


def children(block: Block) -> Sequence[Block]:
    match block:
        case Section():
            return (*block.text, *block.blocks)
        case Group():
            return block.blocks
        case Row():
            return block.figures
        case Listing():
            return [part for item in block.items for part in item]
    return ()


def walk(blocks: Iterable[Block]) -> Iterator[Block]:
    """Yield the blocks, and after each one those within it."""
    for block in blocks:
        yield block
        yield from walk(children(block))

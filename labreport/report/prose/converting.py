"""One section's Markdown as paragraphs, lists, tables, figures and formulas."""

import posixpath
import re
from collections.abc import Iterator, Sequence
from functools import cache
from urllib.parse import unquote

from markdown_it.tree import SyntaxTreeNode as Node

from labreport.evaluation.placeholders import Placeholders
from labreport.i18n.locale import LANGUAGES
from labreport.i18n.wording import Wording
from labreport.protocol import limits
from labreport.protocol.markdown import TooLongError, parse_within
from labreport.protocol.model import Prose
from labreport.report.blocks import Block, Figure, Formula, Group, Listing, Note, Paragraph, Rule, Table
from labreport.report.cells import Cell
from labreport.report.context import Context
from labreport.report.markup import Text, spans
from labreport.report.photos import photo
from labreport.report.prose.inline import InlineConverter
from labreport.report.prose.parsing import parser

_THOUSANDS = re.compile(r"[−+-]?[1-9]\d{0,2}[.,]\d{3}")
_NUMBER = re.compile(r"([−+-]?\d+(?:[.,]\d+)?)(?:\s±\s(\d+(?:[.,]\d+)?))?")


class BlockConverter(InlineConverter):
    def __init__(self, report: Context, placeholders: Placeholders, key: str, prose: Prose) -> None:
        super().__init__(report, placeholders, prose)
        self._key, self._tables = key, 0

    def blocks(self, room: int) -> tuple[list[Block], int]:
        """Return the section's blocks, and what they leave of the `room` for all of the authors' text.

        Each image follows the paragraph or list that names it.
        """
        try:
            tokens, room = parse_within(parser(), self.prose.markdown, room)
        except TooLongError as error:
            self.line = error.line
            self._refuse("too_long", "", parts=limits.PROSE_PARTS, characters=limits.PROSE_CHARACTERS)
            return [], room
        return self._blocks(Node(tokens).children, with_figures=True), room

    def _blocks(self, nodes: Sequence[Node], with_figures: bool = False) -> list[Block]:
        found: list[Block] = []
        for before, node, after in zip([None, *nodes], nodes, [*nodes[1:], None], strict=False):
            if not _is_caption(node, after):
                found += [self._block(node, before), *(self._figures(node) if with_figures else ())]
        return [block for block in found if block]

    def _block(self, node: Node, before: Node | None) -> Block:
        self._enter(node)
        match node.type:
            case "table":
                return self._table(node, before if _is_caption(before, node) else None)
            case "math_block" | "math_block_label":
                source = self.formula(node.content)
                return Formula([source], node.info) if source else Paragraph("")
            case "bullet_list" | "ordered_list":
                start = int(node.attrs.get("start", 1)) if node.type == "ordered_list" else None
                return Listing([self._blocks(item.children) for item in node.children], start)
            case "blockquote":
                return Group(self._blocks(node.children), "quote")
            case "fence":
                return Note(node.content.rstrip(), "code")
            case "hr":
                return Rule()
        text = self.inline(node.children)
        return Paragraph(text if text.strip() else "", text.endswith(":"), strong=node.type == "heading")

    def _table(self, node: Node, caption: Node | None) -> Table:
        """Return a table. One with a caption is numbered, and known as `table.<section>-<n>`."""
        headers, *rows = [self._cells(row) for part in node.children for row in part.children]
        if caption is None:
            return Table("", "", headers, rows)
        self._tables += 1
        self._enter(caption)
        first, *others = spans(self.inline(caption.children))
        title = Text(_caption_start().sub("", first, 1) if isinstance(first, str) else first, *others)
        return Table(f"{self._key}-{self._tables}", title, headers, rows)

    def _cells(self, row: Node) -> Sequence[str]:
        self._enter(row)
        mark = self.report.words.locale.decimal_mark
        return [_number_or_text(self.inline(cell.children), mark) for cell in row.children]

    def _figures(self, node: Node) -> Iterator[Figure]:
        for image in (part for part in node.walk() if part.type == "image"):
            if file := self.prose.images.get(unquote(str(image.attrs["src"]))):
                caption = self.inline(image.children) or posixpath.basename(file.path)
                yield photo(self.report, file, caption, str(image.attrs.get("title", "")))

    def _enter(self, node: Node) -> None:
        self.line = node.map[0] if node.map else self.line


@cache
def _caption_start() -> re.Pattern[str]:
    """Return the pattern of `Table: `, in any language."""
    names = (Wording(code)("report.label.table", number="").strip() for code in LANGUAGES)
    return re.compile(rf"(?:{'|'.join(map(re.escape, names))}):\s+", re.IGNORECASE)


def _is_caption(node: Node | None, after: Node | None) -> bool:
    if node is None or after is None or (node.type, after.type) != ("paragraph", "table"):
        return False
    return bool(_caption_start().match(node.children[0].content))


def _number_or_text(typed: str, decimal_mark: str) -> str:
    """Return a typed number as a `Cell`, so that it is aligned and exported like any other.

    `2.900` in a German table, or `2,900` in an English one, may mean thousands, and so stays text.
    """
    match = _NUMBER.fullmatch(typed) if all(isinstance(span, str) for span in spans(typed)) else None
    if not match or (_THOUSANDS.fullmatch(match[1]) and decimal_mark not in match[1]):
        return typed
    value, spread = (
        float(part.replace(",", ".").replace("−", "-")) if part else None for part in match.groups()
    )
    return Cell(match[1], value, match[2] or "", spread)

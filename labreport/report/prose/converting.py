"""One section's Markdown as paragraphs, lists, tables, figures and formulas."""

import posixpath
import re
from collections.abc import Iterator, Sequence
from urllib.parse import unquote

from markdown_it.tree import SyntaxTreeNode as Node
from markupsafe import Markup

from labreport.evaluation.placeholders import Placeholders
from labreport.protocol.model import Prose
from labreport.report.blocks import Block, Figure, Formula, Html, Paragraph, Table
from labreport.report.context import Context
from labreport.report.markup import joined
from labreport.report.photos import photo
from labreport.report.prose.inline import Inline
from labreport.report.prose.parsing import parser

_CAPTION = re.compile(r"(?:Table|Tabelle):\s+", re.IGNORECASE)
_CONTAINERS = {"bullet_list": "ul", "ordered_list": "ol", "list_item": "li", "blockquote": "blockquote"}
_TABLE_PARTS = ("thead", "tbody", "tr", "th", "td")


class Converter(Inline):
    def __init__(self, report: Context, quotes: Placeholders, key: str, prose: Prose) -> None:
        super().__init__(report, quotes, prose)
        self._key, self._tables = key, 0

    def blocks(self) -> list[Block]:
        nodes = Node(parser().parse(self.prose.markdown)).children
        found: list[Block] = []
        for before, node, after in zip([None, *nodes], nodes, [*nodes[1:], None], strict=False):
            if not _is_caption(node, after):
                found += [self._block(node, before), *self._figures(node)]
        return [block for block in found if block]

    def _block(self, node: Node, before: Node | None) -> Block:
        self._enter(node)
        if node.type == "table":
            return self._table(node, before if _is_caption(before, node) else None)
        if node.type.startswith("math_block"):
            source = self.formula(node.content)
            return Formula([source], node.info) if source else Paragraph("")
        if node.type in ("paragraph", "heading"):
            text = self.inline(node.children).strip()
            return Paragraph(text, leads=text.endswith(":"), strong=node.type == "heading")
        return Html(self._html(node))

    def _html(self, node: Node) -> Markup:
        self._enter(node)
        if node.type in _CONTAINERS or node.type in _TABLE_PARTS:
            start = Markup(' style="counter-reset:list-item {}"').format(int(node.attrs.get("start", 1)) - 1)
            tag, content = _CONTAINERS.get(node.type, node.type), joined(map(self._html, node.children), "")
            return Markup("<{0}{1}>{2}</{0}>").format(tag, start if "start" in node.attrs else "", content)
        if node.type == "table":
            return Markup('<table class="data">{}</table>').format(joined(map(self._html, node.children), ""))
        if node.type == "fence":
            return Markup("<pre>{}</pre>").format(node.content.rstrip())
        if node.type.startswith("math_block"):
            return Markup('<p class="formula">{}</p>').format(self.math(node.content))
        if node.type == "hr":
            return Markup("<hr>")
        text = self.inline(node.children)
        return text if node.type == "inline" or node.hidden else Markup("<p>{}</p>").format(text)

    def _table(self, node: Node, caption: Node | None) -> Table:
        """A table with a caption is numbered, and known as `table.<section>-<n>`."""
        headers, *rows = [self._cells(row) for part in node.children for row in part.children]
        if caption is None:
            return Table("", "", headers, rows)
        self._tables += 1
        self._enter(caption)
        title = Markup(_CAPTION.sub("", self.inline(caption.children), 1))
        return Table(f"{self._key}-{self._tables}", title, headers, rows)

    def _cells(self, row: Node) -> Sequence[str]:
        self._enter(row)
        return [self.inline(cell.children) for cell in row.children]

    def _figures(self, node: Node) -> Iterator[Figure]:
        """Each image follows the paragraph or list that names it."""
        for image in (part for part in node.walk() if part.type == "image"):
            if file := self.prose.images.get(unquote(str(image.attrs["src"]))):
                caption = self.inline(image.children) or posixpath.basename(file.path)
                yield photo(self.report, file, caption, str(image.attrs.get("title", "")))

    def _enter(self, node: Node) -> None:
        self.line = node.map[0] if node.map else self.line


def _is_caption(node: Node | None, after: Node | None) -> bool:
    if node is None or after is None or (node.type, after.type) != ("paragraph", "table"):
        return False
    return bool(_CAPTION.match(node.children[0].content))

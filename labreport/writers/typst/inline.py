"""Formatted text as Typst's content."""

import re
from collections.abc import Callable, Sequence

from labreport.core.fonts import text_width
from labreport.core.mathtext.plain import plain_formula
from labreport.report.cells import Cell
from labreport.report.markup import Break, Link, Math, Reference, Span, Text, prevent_unit_break, spans
from labreport.writers.alignment import TableLayout, is_quantity
from labreport.writers.glyphs import Glyphs
from labreport.writers.typst.literals import Code, string
from labreport.writers.typst.math import equation

_FUNCTIONS = {"italic": "emph", "bold": "strong", "subscript": "sub", "code": "code", "small": "small"}
_BLANKS, _WORD = re.compile(r"[ \t\r\n]+"), re.compile(r"[^ \n]+")
_ROOM = 42.0  # em: a little less than the text's width
_CELL_PADDING, _WIDEST_LETTER = 0.9, 1.1  # em
_LONGEST_URL = 8000  # Typst refuses more
_SURELY_FITS = 80  # characters of a formula; only a longer one is measured


class InlineWriter:
    """Writes the text of one document. `file_of` takes an image and returns its name in the project."""

    def __init__(self, glyphs: Glyphs, anchors: set[str], file_of: Callable[[str], str | None]) -> None:
        self._glyphs, self._anchors, self._file_of = glyphs, anchors, file_of

    def text(self, text: str, room: float = _ROOM, keep_lines: bool = False) -> Code:
        """Return any text, plain or formatted. A word that is wider than `room` em may be broken."""
        if not isinstance(text, Text):
            return self._plain(text, room, keep_lines)
        parts = [self._span(span, room, keep_lines) for span in spans(text)] or ['""']
        return Code(parts[0] if len(parts) == 1 else "{" + ";".join(parts) + "}")

    def cells(self, rows: Sequence[Sequence[str]], grid: TableLayout) -> Code:
        """Return an array of all cells, row after row."""
        columns = zip(grid.widths, grid.indents, strict=True)
        rooms = [width / grid.size - _CELL_PADDING - indent for width, indent in columns]
        lines = ("".join(f"{self._cell(*pair)}," for pair in zip(row, rooms, strict=True)) for row in rows)
        return Code("(" + "\n".join(lines) + ")")

    def math(self, source: str, continues: bool = False) -> Code:
        """Return a formula with its alternative text, as outlines if it is beyond `equation`."""
        alt = string(plain_formula(source).strip() or "–")
        if written := equation(self._glyphs.printable(source), continues):
            body = f"math.equation(alt:{alt},{written}.body)"
        else:
            from labreport.charts.vector import mathtext, svg

            drawn = mathtext.draw(source)
            file = string(self._file_of(svg.write(drawn.scene, "", "")) or "")
            body = f"box(baseline:{drawn.depth:.2f}pt,image({file},alt:{alt}))"
        return Code(f"{'box' if len(source) <= _SURELY_FITS else 'fitted'}({body})")

    def _cell(self, cell: str, room: float) -> str:
        text = self.text(prevent_unit_break(cell), room)
        return f"status({string(cell.status)},{text})" if isinstance(cell, Cell) and cell.status else text

    def _span(self, span: Span, room: float, keep_lines: bool) -> str:
        match span:
            case str():
                return self._plain(span, room, keep_lines)
            case Break():
                return "linebreak()"
            case Math():
                return self.math(span.source) if span.source else '""'
            case Link():
                text = self.text(span.text, room)
                return (
                    f"link({string(span.url)},{text})" if 0 < len(span.url.encode()) < _LONGEST_URL else text
                )
            case Reference():
                text = self.text(span.text, room)
                return f"link(label({string(span.anchor)}),{text})" if span.anchor in self._anchors else text
        return f"{_FUNCTIONS[span.kind]}({self.text(span.text, room)})"

    def _plain(self, text: str, room: float, keep_lines: bool) -> Code:
        text = self._glyphs.printable(text.expandtabs() if keep_lines else _BLANKS.sub(" ", text))
        if len(text) * _WIDEST_LETTER > room:
            text = _WORD.sub(lambda match: _breakable(match[0], room), text)
        return string(text)


def _breakable(word: str, room: float) -> str:
    """Return a word that can be broken.

    Typst lets a long word run past the margin. So it gets a place to break wherever a line is full.
    A number or a unit never does.

    >>> _breakable("a123456789", 2.6).split("\\u200b")
    ['a123', '4567', '89']
    """
    if len(word) * _WIDEST_LETTER <= room or text_width(word) <= room or is_quantity(word):
        return word
    pieces, used = [], 0.0
    for letter in word:
        width = text_width(letter)
        if width and used + width > room:
            pieces.append("\u200b")
            used = 0.0
        pieces.append(letter)
        used += width
    return "".join(pieces)

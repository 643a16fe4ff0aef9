"""The nodes of a YAML document. Lines and columns count from 1; `end` is just past the node."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TypeAlias

from labreport.core.errors import Location


@dataclass(slots=True)
class Located:
    file: str
    line: int
    column: int
    end: tuple[int, int] = (0, 0)

    @property
    def location(self) -> Location:
        return Location(self.file, self.line, self.column)

    def typed(self, lines: list[str]) -> str:
        """Return the text that the node spans."""
        spanned = lines[self.line - 1 : self.end[0]] or [""]
        spanned[-1] = spanned[-1][: self.end[1] - 1]
        return "\n".join(spanned)[self.column - 1 :]


@dataclass(slots=True)
class Scalar(Located):
    """Text, never converted: `0,46`, `13:45`, `off` and `010` stay as they are. Also a table's cell."""

    text: str = ""
    style: str = ""  # a quote, `|` or `>`; empty for plain text

    def part(self, text: str, offset: int = 0) -> Scalar:
        """Return a piece of this scalar that begins `offset` characters in."""
        shift = offset + bool(self.style) if self.end[0] == self.line else 0
        return Scalar(self.file, self.line, self.column + shift, self.end, text, self.style)


@dataclass(slots=True)
class Items(Located):
    """A list. Numbers that a bare comma joins are one item: `[0,46, 0,45]` has two, `[15,20,25]` one."""

    items: list[Node] = field(default_factory=list)
    inline: bool = False  # in brackets


@dataclass(slots=True)
class Pairs(Located):
    """A mapping in the order typed, with any repeated keys."""

    pairs: list[tuple[Scalar, Node]] = field(default_factory=list)
    inline: bool = False  # in braces


Node: TypeAlias = Scalar | Items | Pairs


def is_empty(node: Node) -> bool:
    """Tell whether a key was left without a value."""
    if isinstance(node, Scalar):
        return not node.text.strip() or (not node.style and node.text in ("~", "null"))
    return False

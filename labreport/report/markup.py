"""Text within a line, as data: italics, subscripts, references, formulas and links.

Only wording is read as markup, never what users typed. A plain `str` is always plain text.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import ClassVar, Literal

from labreport.core.doubts import MarkedText

Target = Literal["figure", "table", "formula", "section", "source"]

_MARKED = re.compile(
    r"~(?P<subscript>[^~\s]+)~|\*(?P<italic>[^*\s]+)\*|\{(?P<name>\w+)\}"
    r"|\[\[(?P<droppable>(?:\[\[[^\[\]]+\]\]|.)+?)\]\]",  # which may hold another
    re.DOTALL,
)
_TIED = re.compile(r" [=·] | %| \{(?:ids?|row)\}")  # where a line must not break
_UNIT = re.compile(r"\u00a0[^\s/]{1,4}/(?!\u2060)")


@dataclass(frozen=True)
class Styled:
    kind: Literal["italic", "bold", "subscript", "code", "small"]
    text: str


@dataclass(frozen=True)
class Break:
    kind: ClassVar[str] = "break"


@dataclass(frozen=True)
class Math:
    kind: ClassVar[str] = "math"
    source: str  # mathtext


@dataclass(frozen=True)
class Link:
    kind: ClassVar[str] = "link"
    url: str  # http, https or mailto
    text: str


@dataclass(frozen=True)
class Reference:
    """A link within the document. Numbering gives it its `text`, such as "Table 3"."""

    kind: ClassVar[str] = "reference"
    target: Target
    key: str
    text: str = "??"

    @property
    def anchor(self) -> str:
        return anchor(self.target, self.key)


@dataclass(frozen=True)
class Droppable:
    """Words that are left out if a reference in them leads to nothing that is printed."""

    text: str
    instead: str = ""  # what is printed then


Span = str | Styled | Break | Math | Link | Reference


class Text(str):
    """Formatted text. Writers print its `spans`; as a string it is the same text without formatting.

    `+`, `joined` and `rich` keep the formatting; an f-string loses it.
    """

    parts: tuple[Span | Droppable, ...]  # a string among them is plain

    def __new__(cls, *parts: Span | Droppable) -> Text:
        flat = tuple(
            one for part in parts for one in (part.parts if isinstance(part, Text) else (part,)) if one
        )
        text = super().__new__(cls, "".join(map(_unformatted, flat)))
        text.parts = flat
        return text

    @property
    def spans(self) -> tuple[Span, ...]:
        return tuple(
            s for part in self.parts for s in spans(part.text if isinstance(part, Droppable) else part)
        )

    def __add__(self, other: str) -> Text:
        return Text(self, other)

    def __radd__(self, other: str) -> Text:
        return Text(other, self)


def spans(text: Span) -> tuple[Span, ...]:
    """Return the parts of any text, plain or formatted."""
    return text.spans if isinstance(text, Text) else (text,)


def _unformatted(span: Span | Droppable) -> str:
    match span:
        case str():
            return span.replace("\u2060", "")
        case Break():
            return " "
        case Math():
            return span.source
    return ("_" if isinstance(span, Styled) and span.kind == "subscript" else "") + plain(span.text)


def plain(text: str) -> str:
    """Return the text without formatting.

    >>> plain(rich("Δ*p*~stat~ < 1")), plain("<b>")
    ('Δp_stat < 1', '<b>')
    """
    return str(text)


def rich(pattern: str, /, **values: object) -> Text:
    """Set `*p*` in italics and `~stat~` as a subscript, and fill `{placeholders}` with the values unread.

    What stands in `[[…]]` is left out with the part of the document that it refers to.

    >>> rich("*p*~{name}~", name="<*a*>").spans
    (Styled(kind='italic', text='p'), Styled(kind='subscript', text='<*a*>'))
    """
    return Text(*_parsed(_TIED.sub(lambda match: match[0].replace(" ", "\u00a0"), pattern), values))


def _parsed(pattern: str, values: Mapping[str, object]) -> Iterator[Span | Droppable]:
    position = 0
    for match in _MARKED.finditer(pattern):
        yield pattern[position : match.start()]
        position = match.end()
        if inner := match["subscript"] or match["italic"]:
            text = Text(*_parsed(inner, values))
            yield text and Styled("subscript" if match["subscript"] else "italic", text)
        elif match["droppable"]:
            yield Droppable(Text(*_parsed(match["droppable"], values)))
        else:
            value = values[match["name"]]
            yield (
                value
                if isinstance(value, Text)
                else prevent_unit_break(value if isinstance(value, MarkedText) else str(value))
            )
    yield pattern[position:]


def prevent_unit_break(text: str) -> str:
    """Keep a line from breaking at the slash of a unit, by a word joiner."""
    if isinstance(text, MarkedText):
        return MarkedText(prevent_unit_break(str(text)), text.doubts, text.explains)
    return _UNIT.sub("\\g<0>\u2060", text) if type(text) is str else text


def joined(texts: Iterable[str], separator: str = " ") -> Text:
    """Join the texts that are not empty."""
    return Text(*[part for text in texts if text for part in (separator, text)][1:])


def bold(text: str) -> Text:
    return Text(Styled("bold", text))


def lines(*texts: str) -> Text:
    """Return the texts that are not empty, one below the other."""
    return joined(texts, Text(Break()))


def anchor(target: Target, key: str) -> str:
    """Return the name of a link's target, which differs for any two keys.

    >>> anchor("table", "readings-1 ä")
    'table-readings-1_20__e4_'
    """
    return f"{target}-" + re.sub(r"[^A-Za-z0-9-]", lambda match: f"_{ord(match[0]):x}_", key)


def ref(target: Target, key: str) -> Text:
    """Return a link that reads "Table 3" once everything is numbered."""
    return Text(Reference(target, key))

"""Numbers the sections, figures, tables and formulas of a document, and fills in its references."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import fields, is_dataclass, replace
from typing import Any

from labreport.i18n.wording import Wording
from labreport.report.blocks import (
    Block,
    Contents,
    Document,
    Entry,
    Figure,
    Formula,
    Group,
    Listing,
    Row,
    Section,
    Table,
)
from labreport.report.cells import Header
from labreport.report.markup import Link, Reference, Span, Styled, Target, Text, joined, plain


class Outline:
    """Counts what is printed, in the order of print."""

    def __init__(self, words: Wording) -> None:
        self.words = words
        self.entries: dict[tuple[Target, str], Entry] = {}
        self._counts = dict.fromkeys(("figure", "table", "formula"), 0)
        self._path: list[int] = []
        self._prefix = ""

    def add(self, target: Target, key: str, title: str = "", level: int = 0) -> Entry:
        """Give the next number. A section has a `level` from 1. A key that is taken gets an underscore."""
        if target == "section":
            self._path = [*self._path, 0][:level]
            self._path[-1] += 1
            number = self._prefix + ".".join(map(str, self._path))
        else:
            self._counts[target] += 1
            number = str(self._counts[target])
        while (target, key) in self.entries:
            key += "_"
        kind = "appendix" if target == "section" and self._prefix else target
        label = self.words(f"report.label.{kind}", number=number).replace(" ", "\u00a0")
        self.entries[target, key] = Entry(target, key, number, label, title, level)
        return self.entries[target, key]

    def begin_appendix(self) -> str:
        """Number the sections that follow A1, A2, …"""
        self._path, self._prefix = [], "A"
        return ""

    def of(self, target: Target) -> list[Entry]:
        return [entry for entry in self.entries.values() if entry.target == target]


def numbered(document: Document, outline: Outline | None = None) -> Document:
    """Return the document as writers take it: without empty blocks, numbered, and with its references filled.

    An `outline` that already holds the numbers is followed.
    """
    counting, outline = outline is None, outline or Outline(document.words)

    def entry(target: Target, key: str, title: str, level: int) -> Entry | None:
        return outline.add(target, key, title, level) if counting else outline.entries.get((target, key))

    front, body = (_counted(part, entry) for part in (document.front, document.body))
    outline.begin_appendix()
    parts = {"front": front, "body": body, "appendix": _counted(document.appendix, entry)}
    filled: dict[str, Any] = {name: _filled(part, outline) for name, part in parts.items()}
    return replace(document, **filled)


def _counted(
    blocks: Iterable[Block], entry: Callable[[Target, str, str, int], Entry | None], level: int = 0
) -> list[Any]:
    done: list[Block] = []
    for block in filter(None, blocks):
        match block:
            case Section():
                own = entry("section", block.key, block.title, level + 1)
                text, rest = (_counted(part, entry, level + 1) for part in (block.text, block.blocks))
                block = replace(block, text=text, blocks=rest, entry=own)
            case Table():
                own = entry("table", block.key, block.caption, 0) if block.key else None
                block = replace(block, note=joined((block.note, *block.footnotes())), marks={}, entry=own)
            case Figure():
                own = entry("figure", block.key, block.caption, 0)
                block = replace(block, alt=block.alt or plain(block.caption), entry=own)
            case Formula() if block.key:
                block = replace(block, entry=entry("formula", block.key, "", 0))
            case Row():
                block = Row(_counted(block.figures, entry))
            case Group():
                block = replace(block, blocks=_counted(block.blocks, entry, level))
            case Listing():
                block = replace(block, items=[_counted(item, entry) for item in block.items])
        if isinstance(block, Section | Table | Figure | Formula) and block.entry:
            block = replace(block, key=block.entry.key)
        done.append(block)
    return done


def _filled(item: Any, outline: Outline) -> Any:
    """Return any part of the tree with its references and contents filled in."""
    if isinstance(item, str):
        return resolved(item, outline.entries)
    if isinstance(item, Contents):
        return replace(item, entries=_filled(outline.of(item.target), outline))
    if isinstance(item, Sequence):
        return [done for part in item if _is_printed(done := _filled(part, outline))]
    if is_dataclass(item) and not isinstance(item, type):
        return replace(item, **{f.name: _filled(getattr(item, f.name), outline) for f in fields(item)})
    return item


def _is_printed(item: object) -> bool:
    return not isinstance(item, Contents) or bool(item.entries)


def resolved(text: str, entries: Mapping[tuple[Target, str], Entry]) -> str:
    """Return the text with each reference reading as what it leads to."""

    def filled(span: Span) -> Span:
        if isinstance(span, Reference) and (entry := entries.get((span.target, span.key))):
            return replace(span, text=entry.label)
        return replace(span, text=resolved(span.text, entries)) if isinstance(span, Styled | Link) else span

    return Text(*map(filled, text.spans)) if isinstance(text, Text) and not isinstance(text, Header) else text

"""Numbers the sections, figures, tables and formulas of a document, and fills in its references."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any

from labreport.i18n.wording import Wording
from labreport.report.blocks import (
    Block,
    BlockNumber,
    Contents,
    Document,
    Figure,
    Formula,
    Group,
    Items,
    Listing,
    Row,
    Section,
    Table,
)
from labreport.report.markup import Reference, Span, Target, joined, plain
from labreport.report.references import pruned, references_in, targets, with_references, with_texts


class Outline:
    """Counts what is printed, in the order of print."""

    def __init__(self, words: Wording) -> None:
        self.words = words
        self.entries: dict[tuple[Target, str], BlockNumber] = {}
        self._counts = dict.fromkeys(("figure", "table", "formula"), 0)
        self._path: list[int] = []
        self._prefix = ""

    def add(self, target: Target, key: str, title: str = "", level: int = 0) -> BlockNumber:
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
        self.entries[target, key] = BlockNumber(target, key, number, label, title, level)
        return self.entries[target, key]

    def begin_appendix(self) -> str:
        """Number the sections that follow A1, A2, …"""
        self._path, self._prefix = [], "A"
        return ""

    def of(self, target: Target) -> list[BlockNumber]:
        return [entry for entry in self.entries.values() if entry.target == target]


def numbered(document: Document, outline: Outline | None = None) -> Document:
    """Return the document as writers take it: without empty blocks, numbered, and with its references filled.

    Words that refer to something absent are left out. An `outline` that holds the numbers is followed.
    """
    counting = outline is None
    outline = outline or Outline(document.words)
    printed = set(targets(document.sections))
    if not counting:
        counted = {entry.anchor for entry in outline.entries.values()}
        printed = counted | {name for name in printed if name.startswith("source-")}
    parts = with_texts([document.front, document.body, document.appendix], lambda text: pruned(text, printed))

    def entry(target: Target, key: str, title: str, level: int) -> BlockNumber | None:
        return outline.add(target, key, title, level) if counting else outline.entries.get((target, key))

    front, body = _counted(parts[0], entry), _counted(parts[1], entry)
    outline.begin_appendix()
    front, body, appendix = with_texts(
        [_with_contents(part, outline) for part in (front, body, _counted(parts[2], entry))],
        lambda text: resolved(text, outline.entries),
    )
    for name in dict.fromkeys(found.anchor for found in references_in([*front, *body, *appendix])):
        if name not in printed and document.report:
            document.report.notices.append(document.words("report.notice.reference", key=name))
    return replace(document, front=front, body=body, appendix=appendix)


def _counted(
    blocks: Iterable[Block], entry: Callable[[Target, str, str, int], BlockNumber | None], level: int = 0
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
            case Items():
                block = Items(list(filter(None, block.items)))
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


def _with_contents(blocks: Iterable[Block], outline: Outline) -> list[Block]:
    filled = (replace(b, entries=outline.of(b.target)) if isinstance(b, Contents) else b for b in blocks)
    return [block for block in filled if not isinstance(block, Contents) or block.entries]


def resolved(text: str, entries: Mapping[tuple[Target, str], BlockNumber]) -> str:
    """Return the text with each reference reading as what it leads to."""

    def filled(reference: Reference) -> Span:
        entry = entries.get((reference.target, reference.key))
        return replace(reference, text=entry.label) if entry else reference

    return with_references(text, filled)

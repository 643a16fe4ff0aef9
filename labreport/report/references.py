"""Finds the references in a document, and removes the words that refer to something that is not printed."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import fields, is_dataclass, replace
from typing import Any, TypeVar

from labreport.i18n.wording import PLACEHOLDER
from labreport.report.blocks import Block, Figure, Formula, Note, Section, Table, walk
from labreport.report.cells import HeaderCell
from labreport.report.markup import Droppable, Link, Reference, Span, Styled, Text, anchor, rich

Tree = TypeVar("Tree")

_OPTIONAL_OR_BRACKETS = re.compile(r"\[\[.+?\]\]| ?\([^()]*\)")


def fill_with_optional_refs(pattern: str, shipped: str, values: Mapping[str, object]) -> Text:
    """Fill wording as `rich` does. It is left out whole if a reference outside `[[…]]` leads to nothing.

    A school's own `pattern` may know no `[[…]]`. It loses the brackets round such a reference, or else gives
    way to the `shipped` wording.
    """
    names = {name for name, value in values.items() if isinstance(value, Text) and any(references(value))}
    if not names:
        return rich(pattern, **values)
    ours = Text(Droppable(rich(shipped, **values)))
    if pattern == shipped:
        return ours

    def mark_optional(match: re.Match[str]) -> str:
        used = set(PLACEHOLDER.findall(match[0]))
        return f"[[{match[0]}]]" if used and used <= names and not match[0].startswith("[[") else match[0]

    return Text(Droppable(rich(_OPTIONAL_OR_BRACKETS.sub(mark_optional, pattern), **values), instead=ours))


def references(text: str) -> Iterator[Reference]:
    for span in text.spans if isinstance(text, Text) else ():
        if isinstance(span, Reference):
            yield span
        elif isinstance(span, Styled | Link):
            yield from references(span.text)


def references_in(blocks: Sequence[Block]) -> list[Reference]:
    found: list[Reference] = []

    def collect(text: Text) -> str:
        found.extend(references(text))
        return text

    with_texts(blocks, collect)
    return found


def targets(blocks: Iterable[Block]) -> dict[str, Block]:
    """Return all that a reference can lead to, by its anchor."""
    found: dict[str, Block] = {}
    for block in filter(None, walk(blocks)):
        if isinstance(block, Section | Table | Figure | Formula) and block.key:
            found.setdefault(anchor(block.kind, block.key), block)  # type: ignore[arg-type]
        elif isinstance(block, Note) and block.anchor:
            found[block.anchor] = block
    return found


def with_texts(tree: Tree, change: Callable[[Text], str]) -> Tree:
    """Return blocks, or any part of one, with every formatted text changed."""
    item: Any = tree
    if isinstance(item, str):
        item = change(item) if isinstance(item, Text) and not isinstance(item, HeaderCell) else item
    elif isinstance(item, list | tuple):
        item = type(item)(with_texts(part, change) for part in item)
    elif is_dataclass(item) and not isinstance(item, type):
        item = replace(item, **{f.name: with_texts(getattr(item, f.name), change) for f in fields(item)})
    changed: Tree = item
    return changed


def with_references(text: str, change: Callable[[Reference], Span]) -> str:
    """Return the text with every reference changed."""

    def changed(part: Span | Droppable) -> Span | Droppable:
        if isinstance(part, Styled | Link | Droppable):
            return replace(part, text=with_references(part.text, change))
        return change(part) if isinstance(part, Reference) else part

    return Text(*map(changed, text.parts)) if isinstance(text, Text) else text


def pruned(text: str, printed: Collection[str]) -> str:
    """Return the text without the droppable words that refer to an anchor that is not `printed`."""
    if not isinstance(text, Text):
        return text
    kept: list[Span | Droppable] = []
    dropped = False
    for part in text.parts:
        if isinstance(part, Styled | Link | Droppable):
            part = replace(part, text=pruned(part.text, printed))
        if isinstance(part, Droppable) and not _targets_are_printed(part.text, printed):
            part = Droppable(pruned(part.instead, printed))
        if isinstance(part, Droppable) and not part.text:
            dropped = True
            if kept and isinstance(kept[-1], str) and kept[-1].isspace():  # between two sentences
                kept.pop()
        elif kept or not (dropped and isinstance(part, str) and part.isspace()):
            kept.append(part)
    return Text(*kept)


def _targets_are_printed(text: str, printed: Collection[str]) -> bool:
    return all(reference.anchor in printed for reference in references(text))

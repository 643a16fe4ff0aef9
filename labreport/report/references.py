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

_SENTENCE_END = re.compile(r"(?:(?<=\w\w[.!?])|(?<=[\d})\]*~][.!?]))(?= [^a-zäöü\d])")
_BRACKETS_OR_MARKED = re.compile(r"\[\[.+?\]\]| ?\([^()]*\)")


def worded(pattern: str, values: Mapping[str, object], citing: Iterable[str]) -> Text:
    """Fill wording as `rich` does, and mark what must go if a reference in it leads to nothing.

    That is the brackets round a reference; or else one of the `citing` words with its equation, as in
    "by Equation (3)"; or else the sentence.
    """
    names = {name for name, value in values.items() if isinstance(value, Text) and any(references(value))}
    if not names:
        return rich(pattern, **values)

    def bracket(match: re.Match[str]) -> str:
        used = set(PLACEHOLDER.findall(match[0]))
        return f"[[{match[0]}]]" if used and used <= names and not match[0].startswith("[[") else match[0]

    cited = "(?:" + "|".join(map(re.escape, citing)) + r") \{formula\}"
    pattern = _BRACKETS_OR_MARKED.sub(bracket, pattern)
    pattern = re.sub(
        rf"\[\[.+?\]\]|(^{cited} |,? {cited})",
        lambda match: f"[[{match[1]}]]" if match[1] else match[0],
        pattern,
    )
    return Text(*(Droppable(rich(sentence, **values)) for sentence in _SENTENCE_END.split(pattern)))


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
        if isinstance(part, Droppable) and not (part.text and _targets_are_printed(part.text, printed)):
            dropped = True
            if kept and isinstance(kept[-1], str) and kept[-1].isspace():  # between two sentences
                kept.pop()
        elif kept or not (dropped and isinstance(part, str) and part.isspace()):
            kept.append(part)
    return Text(*kept)


def _targets_are_printed(text: str, printed: Collection[str]) -> bool:
    return all(reference.anchor in printed for reference in references(text))

"""Builds the node tree from the parser's events, without recursion and within the limits."""

import re
from dataclasses import dataclass, field
from typing import Any

import yaml

from labreport.core.errors import Location
from labreport.protocol import limits
from labreport.protocol.input_error import InputError
from labreport.protocol.yaml.nodes import Items, Node, Pairs, Scalar, is_empty
from labreport.protocol.yaml.preprocess import mask_special_characters, restore
from labreport.protocol.yaml.syntax_errors import explain

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_STANDARD_TAG = re.compile(r"tag:yaml\.org,2002:(str|int|float|bool|null|timestamp|seq|map)")


def compose(text: str, file: str) -> Node:
    """Return the document's root. Raises `InputError` for bad syntax and for input past the limits.

    >>> [item.text for item in compose("[0,46, , 13:45, off]", "protocol.yaml").items]
    ['0,46', '', '13:45', 'off']
    """
    _check_long_lists(text, file)
    composer = _Composer(file)
    try:
        for event in yaml.parse(mask_special_characters(text), _LOADER):
            composer.take(event)
    except yaml.MarkedYAMLError as error:
        raise explain(error, text.split("\n"), file) from None
    except (yaml.YAMLError, UnicodeError):
        raise InputError(Location(file), "syntax") from None
    if composer.root is None:
        raise InputError(Location(file), "empty_file")
    return composer.root


def _check_long_lists(text: str, file: str) -> None:
    """Refuse a table of too many rows at a glance, since parsing it would take seconds."""
    if max(text.count("- "), text.count("},"), text.count("],")) <= limits.ROWS:
        return
    counts: dict[int, int] = {}  # items so far, by the indentation of their dash
    for number, line in enumerate(text.split("\n"), 1):
        content = line.lstrip(" ")
        depth, is_item = len(line) - len(content), content.startswith("- ")
        if content[:1] not in ("", "#"):
            counts = {other: count for other, count in counts.items() if other < depth + is_item}
            counts[depth] = counts.get(depth, 0) + is_item
        if max(counts.get(depth, 0), line.count("},") + 1, line.count("],") + 1) > limits.ROWS:
            raise InputError(Location(file, number, depth + 1), "too_many_rows", limit=limits.ROWS)
        if len(counts) > 2 * limits.NESTING:
            return


@dataclass
class _Open:
    """A collection whose end has not come yet."""

    node: Items | Pairs
    anchor: str | None
    size_before: int
    children: list[Node] = field(default_factory=list)


class _Composer:
    def __init__(self, file: str) -> None:
        self.file = file
        self.root: Node | None = None
        self._open: list[_Open] = []
        self._anchors: dict[str, tuple[Node, int]] = {}
        self._size = self._aliased = 0

    def take(self, event: Any) -> None:
        kind = type(event)
        if kind is yaml.ScalarEvent:
            self._scalar(event)
        elif kind is yaml.SequenceStartEvent or kind is yaml.MappingStartEvent:
            self._start(event, Items if kind is yaml.SequenceStartEvent else Pairs)
        elif kind is yaml.SequenceEndEvent or kind is yaml.MappingEndEvent:
            self._end(event)
        elif kind is yaml.AliasEvent:
            self._alias(event)

    def _scalar(self, event: Any) -> None:
        start, end, style = event.start_mark, event.end_mark, event.style or ""
        text = restore(event.value) if style else restore(event.value).strip()
        node = Scalar(
            self.file, start.line + 1, start.column + 1, (end.line + 1, end.column + 1), text, style
        )
        if event.tag:
            self._check_tag(event)
        size = 1 + len(text) // 8  # a long text may be a whole table
        self._size += size
        if event.anchor:
            self._anchors[event.anchor] = node, size
        self._add(node)

    def _start(self, event: Any, kind: type[Items | Pairs]) -> None:
        node = kind(self.file, event.start_mark.line + 1, event.start_mark.column + 1)
        node.inline = bool(event.flow_style)
        if len(self._open) >= limits.NESTING:
            raise InputError(node.location, "too_deep", limit=limits.NESTING)
        if event.tag:
            self._check_tag(event)
        self._open.append(_Open(node, event.anchor, self._size))
        self._size += 1

    def _end(self, event: Any) -> None:
        closed = self._open.pop()
        node, children = closed.node, closed.children
        node.end = (event.end_mark.line + 1, event.end_mark.column + 1) if node.inline else children[-1].end
        if isinstance(node, Items):
            node.items = children
        else:
            node.pairs = _paired(children)
        if closed.anchor:
            self._anchors[closed.anchor] = node, self._size - closed.size_before
        self._add(node)

    def _alias(self, event: Any) -> None:
        if event.anchor not in self._anchors:
            raise InputError(self._locate(event), "special_start", sign="*")
        node, size = self._anchors[event.anchor]
        self._size += size
        self._aliased += size
        if self._aliased > limits.ALIASED:
            raise InputError(self._locate(event), "too_many_aliases", limit=limits.ALIASED)
        self._add(node)

    def _add(self, node: Node) -> None:
        if self._open:
            parent = self._open[-1]
            parent.children.append(node)
            if len(parent.children) > limits.MEASUREMENTS:
                self._check_length(parent)
        elif not is_empty(node):
            if self.root is not None:
                raise InputError(node.location, "second_document")
            self.root = node

    def _check_length(self, parent: _Open) -> None:
        if len(parent.children) > limits.ROWS:
            raise InputError(parent.node.location, "too_many_rows", limit=limits.ROWS)
        if len(self._open) == 2 and isinstance(parent.node, Items) and self._open[0].children:
            key = self._open[0].children[-1]
            if isinstance(key, Scalar) and key.text == "measurements":
                raise InputError(key.location, "too_many_measurements", limit=limits.MEASUREMENTS)

    def _check_tag(self, event: Any) -> None:
        if not _STANDARD_TAG.fullmatch(event.tag):
            raise InputError(self._locate(event), "special_start", sign="!")

    def _locate(self, event: Any) -> Location:
        return Location(self.file, event.start_mark.line + 1, event.start_mark.column + 1)


def _paired(children: list[Node]) -> list[tuple[Scalar, Node]]:
    """Pair keys with values. `<<: *other` adds those pairs of another mapping that this one lacks."""
    own: list[tuple[Scalar, Node]] = []
    merged: dict[str, tuple[Scalar, Node]] = {}
    for key, value in zip(children[::2], children[1::2], strict=True):
        if not isinstance(key, Scalar):
            raise InputError(key.location, "special_start", sign="{" if isinstance(key, Pairs) else "[")
        sources = (value.items if isinstance(value, Items) else [value]) if key.text == "<<" else []
        if sources and all(isinstance(source, Pairs) for source in sources):
            inherited = (pair for s in reversed(sources) if isinstance(s, Pairs) for pair in s.pairs)
            merged |= {pair[0].text: pair for pair in inherited}
        else:
            own.append((key, value))
    if not merged:
        return own
    typed = {key.text for key, _ in own}
    return [pair for name, pair in merged.items() if name not in typed] + own

"""Changes some keys of a YAML text and leaves the rest, comments included, as it was typed."""

from __future__ import annotations

import builtins
import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import accumulate
from typing import TypeAlias

from labreport.core.names import normalize_name
from labreport.protocol.fields import items
from labreport.protocol.yaml import writer
from labreport.protocol.yaml.nodes import Items, Node, Pairs, Scalar, is_empty
from labreport.protocol.yaml.writer import Value, value_of

_COMMENT = re.compile(r"(?<!\S)#.*")


@dataclass
class KeyChanges:
    """Changes to a mapping, which need not exist yet. None removes a key."""

    changes: dict[str, Change | None] = field(default_factory=dict)
    renamed: dict[str, str] = field(default_factory=dict)
    new: builtins.set[str] = field(default_factory=builtins.set)  # these are no other spelling of a key there

    def __bool__(self) -> bool:
        return bool(self.changes or self.renamed)

    def set(self, dotted: str, change: Change | None) -> None:
        key, _, rest = dotted.partition(".")
        if not rest:
            self.changes[key] = change
        elif isinstance(inner := self.changes.setdefault(key, KeyChanges()), KeyChanges):
            inner.set(rest, change)


@dataclass
class Entries:
    """Changes to a list of mappings, by their places. None removes one."""

    changes: dict[int, KeyChanges | None]
    added: list[Value]


@dataclass
class Retyped:
    """A new text for a value. `value` is written instead where what holds it is written anew."""

    value: Value
    text: str


@dataclass
class Rows:
    """A list with one item a line, which replaces a table. The table's comments stay with their rows."""

    value: list[Value]
    lines: list[int | None]  # on which each item stood; None for a new one
    removed: set[int]  # the lines of rows that are gone, and take their comments along
    comments: list[tuple[int, str]]  # those within a text table, which YAML does not see, by line
    is_in_text: bool  # False: the lines are those of another file


Change: TypeAlias = "Value | KeyChanges | Entries | Retyped | Rows"
Splice = tuple[int, int, str]  # from, to, and the new text


def spliced(text: str, root: Node, changes: KeyChanges) -> str:
    """Return the text with the changes made. One that uses aliases is written anew, with them spelt out."""
    if not _is_block(root) or _has_aliases(root):
        document = changed(root, changes)
        assert isinstance(document, dict)
        return "".join(writer.entry(key, value, 0) + "\n" for key, value in document.items())
    pieces, done = [], 0
    for start, end, new in sorted(_Splicer(text).change(root, changes), key=lambda splice: splice[0]):
        pieces += [text[done:start], new]
        done = end
    return "".join((*pieces, text[done:]))


def changed(node: Node | None, change: Change) -> Value:
    """Return a node's value with a change made."""
    if isinstance(change, Entries):
        old = [] if node is None or is_empty(node) else items(node)
        kept = ((item, change.changes.get(place, KeyChanges())) for place, item in enumerate(old))
        return [changed(item, keys) for item, keys in kept if keys is not None] + change.added
    if isinstance(change, Retyped | Rows):
        return change.value
    if not isinstance(change, KeyChanges):
        return change
    value: dict[str, Value] = {}
    for key, inner, name in _matched(pairs_of(node), change):
        if name not in change.changes:
            assert key is not None and inner is not None
            value[change.renamed.get(name, key.text)] = value_of(inner)
        elif (new := change.changes[name]) is not None:
            value[change.renamed.get(name, name)] = changed(inner, new)
    return value


def pairs_of(node: Node | None) -> list[tuple[Scalar, Node]]:
    """Return a mapping's pairs. As for the loader, a list of mappings counts as one."""
    return [pair for item in (items(node) if node else ()) if isinstance(item, Pairs) for pair in item.pairs]


def _matched(
    pairs: list[tuple[Scalar, Node]], keys: KeyChanges
) -> Iterator[tuple[Scalar | None, Node | None, str]]:
    """Yield each pair with the name that the changes know it by, and then the keys that are new."""
    names = [*keys.changes, *keys.renamed]
    exact, met = keys.new | {key.text for key, _ in pairs}, set()
    spellings = {normalize_name(name): name for name in names if name not in exact}
    for key, value in pairs:
        name = key.text if key.text in names else spellings.get(normalize_name(key.text), key.text)
        met.add(name)
        yield key, value, name
    yield from ((None, None, name) for name in keys.changes if name not in met)


def _only_retypes(change: Change | None) -> bool:
    """Tell whether a change adds and removes no key, so that it can be made within braces too."""
    if isinstance(change, KeyChanges):
        return not change.renamed and all(map(_only_retypes, change.changes.values()))
    return isinstance(change, Retyped)


def _commented_rows(rows: Rows, comments: list[tuple[int, str]], indent: int) -> str:
    """Write each row with the comment that stood behind it, and below those that stood above it."""
    waiting = sorted(comment for comment in comments if comment[0] not in rows.removed)
    written = []
    if not any(rows.lines):
        written, waiting = [text for _, text in waiting], []
    for value, line in zip(rows.value, rows.lines, strict=True):
        row = writer.item(value, indent)
        while line and waiting and waiting[0][0] <= line:
            at, text = waiting.pop(0)
            if at == line:
                row += f"  {text}"
            else:
                written.append(text)
        written.append(row)
    written += [text for _, text in waiting]
    return "".join(f"\n{' ' * indent}{text}" for text in written)


def _is_block(node: Node) -> bool:
    return isinstance(node, Pairs) and not node.inline


def _scalars(node: Node) -> Iterator[Scalar]:
    if isinstance(node, Scalar):
        yield node
    for child in node.items if isinstance(node, Items) else ():
        yield from _scalars(child)
    for key, value in node.pairs if isinstance(node, Pairs) else ():
        yield key
        yield from _scalars(value)


def _has_aliases(root: Node) -> bool:
    """Tell whether the text uses YAML aliases.

    An alias repeats a node from further up, so the scalars are out of order or come twice.
    """
    places = [(scalar.line, scalar.column) for scalar in _scalars(root)]
    return places != sorted(set(places))


class _Splicer:
    def __init__(self, text: str) -> None:
        self.text = text
        self._starts = [0, *accumulate(len(line) + 1 for line in text.split("\n"))]

    def change(self, node: Node, change: KeyChanges | Entries) -> Iterator[Splice]:
        if isinstance(node, Pairs) and isinstance(change, KeyChanges):
            yield from self._mapping(node, change)
        elif isinstance(node, Items) and isinstance(change, Entries):
            yield from self._list(node, change)

    def _mapping(self, node: Pairs, keys: KeyChanges) -> Iterator[Splice]:
        indent = node.pairs[0][0].column - 1
        for key, value, name in _matched(node.pairs, keys):
            change, new_name = keys.changes.get(name, KeyChanges()), keys.renamed.get(name, name)
            if key is None or value is None:
                if change is not None and (new := changed(None, change)) != {}:
                    end = self._entry_end(node.pairs[-1][1], indent)
                    yield end, end, f"\n{' ' * indent}{writer.entry(new_name, new, indent)}"
            elif change is None:
                yield self._removal(self._start(key), value, indent)
            elif isinstance(change, Retyped):
                yield self._start(value), self._end(value), change.text
            elif isinstance(change, Rows):
                yield self._rows(key, value, change)
            elif isinstance(change, KeyChanges | Entries) and (not change or self._fits(value, change)):
                if new_name != name:
                    yield self._start(key), self._end(key), writer.inline(new_name)
                yield from self.change(value, change) if change else ()
            else:
                yield self._replacement(key, value, writer.entry(new_name, changed(value, change), indent))

    def _list(self, node: Items, entries: Entries) -> Iterator[Splice]:
        dashes = [self._dash(item) for item in items(node)]
        indent = dashes[0] - self.text.rfind("\n", 0, dashes[0]) - 1
        for place, (item, dash) in enumerate(zip(items(node), dashes, strict=True)):
            keys = entries.changes.get(place, KeyChanges())
            if keys is None:
                yield self._removal(dash, item, indent)
            elif self._fits(item, keys):
                yield from self.change(item, keys)
            elif keys:
                end = self._entry_end(item, indent)
                new = writer.item(changed(item, keys), indent)
                above = "".join(f"{text}\n{' ' * indent}" for _, text in self._comments(dash, item, end))
                yield dash, end, above + new
        end = self._entry_end(node, indent)
        for value in entries.added:
            yield end, end, f"\n\n{' ' * indent}{writer.item(value, indent)}"

    @staticmethod
    def _fits(node: Node, change: KeyChanges | Entries) -> bool:
        if isinstance(change, KeyChanges):
            return _is_block(node) or (isinstance(node, Pairs) and bool(change) and _only_retypes(change))
        return isinstance(node, Items) and not node.inline and bool(items(node))

    def _replacement(self, key: Scalar, value: Node, new: str) -> Splice:
        """Return the edit that replaces a key's value.

        The comments in the old value move to the key's line.
        """
        start, end = self._start(key), self._entry_end(value, key.column - 1)
        comments = [text for _, text in self._comments(self._end(key), value, end)]
        first, newline, rest = new.partition("\n")
        return start, end, "  ".join((first, *comments)) + newline + rest

    def _rows(self, key: Scalar, value: Node, rows: Rows) -> Splice:
        start, end = self._end(key), self._entry_end(value, key.column - 1)
        head, comments = ":", list(rows.comments)
        for line, text in self._comments(start, value, end):
            if line == key.line or not rows.is_in_text:
                head += f"  {text}"
            else:
                comments.append((line, text))
        return start, end, head + _commented_rows(rows, comments, key.column - 1 + writer.STEP)

    def _comments(self, start: int, value: Node, end: int) -> Iterator[tuple[int, str]]:
        """Yield the comments in and around a value, each with its line."""
        edges = [start]
        for scalar in _scalars(value):
            first = self._start(scalar)
            if scalar.style in ("|", ">"):  # a comment may follow the sign
                first = self._starts[scalar.line]
            edges += [first, self._end(scalar)]
        edges.append(end)
        for left, right in zip(edges[::2], edges[1::2], strict=True):
            for found in _COMMENT.finditer(self.text, left, right):
                yield bisect_right(self._starts, found.start()), found[0]

    def _removal(self, start: int, value: Node, indent: int) -> Splice:
        """Remove whole lines, unless a list's dash stands ahead."""
        before = self.text[:start].rstrip()
        if "\n" in self.text[len(before) : start]:
            start = self.text.index("\n", len(before))
        return start, self._entry_end(value, indent), ""

    def _dash(self, item: Node) -> int:
        line = item.line
        while not self.text[self._starts[line - 1] : self._start(item)].lstrip().startswith("-") or (
            self.text[self._starts[line - 1] : self._starts[line]].isspace()
        ):
            line -= 1
        return self.text.index("-", self._starts[line - 1])

    def _entry_end(self, value: Node, indent: int) -> int:
        """Return the end of a value's last line, or of the comments indented below it."""
        end = self._end(value)
        rest = re.compile(rf".*(?:\n(?:[ \t]*\n)* {{{indent + 1},}}#.*)*").match(self.text, end)
        return rest.end() if rest else end

    def _start(self, node: Node) -> int:
        return self._starts[node.line - 1] + node.column - 1

    def _end(self, node: Node) -> int:
        """Return where a node's text ends.

        A block of text ends with its last character, not with the empty lines after it.
        """
        end = min(self._starts[node.end[0] - 1] + node.end[1] - 1, len(self.text))
        while end > self._start(node) and self.text[end - 1].isspace():
            end -= 1
        return end

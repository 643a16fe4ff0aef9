"""The keys that have no field of their own in `Form`, as a tree that follows the protocol's schema.

A tree is text, a list of trees, a mapping of trees, or `{"_table": …}` with a `Table`. This is why a new key
of the schema needs no new code on the lab page.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from labreport.core.names import normalize_name
from labreport.protocol.fields import items, read_text
from labreport.protocol.input_error import InputError
from labreport.protocol.schema import definition
from labreport.protocol.schema.types import Choice, Either, ListOf, Named, Record, Shape
from labreport.protocol.sections.exercise import fields_with_sentences
from labreport.protocol.values.any_unit import any_unit
from labreport.protocol.values.numerals import numeral
from labreport.protocol.values.quantities import ParseContext
from labreport.protocol.yaml.nodes import Items, Node, Pairs, Scalar, is_empty
from labreport.protocol.yaml.writer import InlineList, Value, value_of
from labreport.protocol.yaml_patch import KeyChanges, pairs_of
from labreport.web.draft import tables
from labreport.web.draft.exclusions import mark_excluded
from labreport.web.draft.form import TABLE, Path, Table, Tree
from labreport.web.draft.source import DraftSource, child

# These mappings also hold keys that have fields of their own, so they are never written as a whole.
SHARED = ("report", "test", "fluid", "units", "rig", "text", "system")
_AXIS_RANGES = ("x_range", "y_range")  # an end that is left empty is open
# An empty constant must not be taken for a column still to be typed, and an excluded row needs no reason.
_KEEP_EMPTY = ("constants", "exclude")
_SHORT_LIST = 60  # characters


def read_keys(node: Node | None, record: Record, scope: ParseContext, without: Collection[str] = ()) -> Tree:
    """Return a mapping's keys, apart from those in `without`, which have dots between their levels."""
    spellings = {normalize_name(name): name for name in record.keys}
    scope = replace(
        scope, in_own_table=record is definition.OWN_TABLE, one_flow=record is definition.MEASUREMENT
    )
    if scope.in_own_table:  # the rig's formulas ask nothing of it, so its `q` is no flow
        scope = replace(scope, definitions=replace(scope.definitions, formulas={}))
    tree: Tree = {}
    for key, value in pairs_of(node):
        name = key.text if key.text in record.keys else spellings.get(normalize_name(key.text), key.text)
        if name in without:
            continue
        shape = record.keys.get(name) or record.others
        below = [dotted.partition(".")[2] for dotted in without if dotted.startswith(f"{name}.")]
        inner = shape and _fitting(shape, value)
        if below and isinstance(inner, Record):
            tree[name] = read_keys(value, inner, scope, below)
        else:
            tree[name] = read_tree(value, shape, scope) if shape else value_of(value)
    return tree


def read_tree(node: Node, shape: Shape, scope: ParseContext) -> Any:
    """Return a node's tree. What does not fit its shape is kept as it is, for the loader to refuse."""
    if is_empty(node):
        return ""
    match shape := _fitting(shape, node):
        case Record() if isinstance(node, Scalar) and "file" in shape.keys:
            return {"file": node.text}
        case Record() if shape is definition.TASK and pairs_of(node):
            with suppress(InputError):
                values = fields_with_sentences(node, shape, scope).values
                return {name: read_tree(value, shape.keys[name], scope) for name, value in values.items()}
        case Record() if shape is definition.OWN_TABLE and pairs_of(node):
            return _own_table(node, scope)
        case Record() if pairs_of(node):
            return read_keys(node, shape, scope)
        case Named(inner) if pairs_of(node):
            return {key.text: read_tree(value, inner, scope) for key, value in pairs_of(node)}
        case ListOf(inner):
            return [read_tree(item, inner, scope) for item in items(node)]
        case Choice() if isinstance(node, Scalar):
            return shape.spellings.get(normalize_name(node.text), node.text)
        case "table":
            return {TABLE: tables.read_grid(node, scope).model_dump()}
        case "text":
            with suppress(InputError):
                return read_text(node, scope)
    return value_of(node)


def _own_table(node: Node, scope: ParseContext) -> Tree:
    """Return an own table's keys, with `exclude` as marks in its rows."""
    tree = read_keys(node, definition.OWN_TABLE, scope)
    readings = tree.get("readings")
    if "exclude" in tree and isinstance(readings, dict) and readings[TABLE]["rows"]:
        table = Table.model_validate(readings[TABLE])
        mark_excluded(child(node, "exclude"), table, scope)
        readings[TABLE] = table.model_dump()
        del tree["exclude"]
    return tree


def _fitting(shape: Shape, node: Node) -> Shape:
    """Return the alternative that a node was written in. A path alone counts as a mapping with `file`."""
    if not isinstance(shape, Either):
        return shape
    for option in shape.options:
        if isinstance(option, Record | Named):
            fits = bool(pairs_of(node)) or (isinstance(option, Record) and "file" in option.keys)
        else:
            fits = not pairs_of(node) and (isinstance(option, ListOf) or not isinstance(node, Items))
        if fits:
            return option
    return shape.options[0]


def as_value(tree: Any, source: DraftSource, key: str = "") -> Value | None:
    """Return what to write for the tree under a key; None if nothing is typed in it."""
    if key in _AXIS_RANGES and _lacks_an_end(tree):
        return InlineList(end or "-" for end in [*tree, ""][:2])
    if isinstance(tree, list):
        kept = [value for item in tree if (value := as_value(item, source))]
        short = all(isinstance(value, str) for value in kept) and len(str(kept)) < _SHORT_LIST
        # One item stands on its own line, since `[0,1]` could be two.
        return (InlineList(kept) if short and len(kept) > 1 else kept) or None
    if isinstance(tree, dict) and TABLE in tree:
        table = Table.model_validate(tree[TABLE])
        if table.locked:
            node = source.node_at(table.kept)
            return value_of(node) if node else None
        if key == "readings":  # of an own table, whose formulas need every column, also before it is filled
            return tables.as_value(table, keeps_empty=True)
        return tables.as_value(table) if table.filled() else None
    if isinstance(tree, dict):
        values = {name: as_value(inner, source, name) or "" for name, inner in tree.items()}
        return {name: value for name, value in values.items() if value or key in _KEEP_EMPTY} or None
    return tree or None


def _lacks_an_end(ends: Any) -> bool:
    """Tell whether a range holds just one number. A single text such as `0 … 100` holds two."""
    typed = [end for end in ends if end] if isinstance(ends, list) and len(ends) <= 2 else []
    found = numeral(typed[0]) if len(typed) == 1 and isinstance(typed[0], str) else None
    return bool(found and (not found.unit or any_unit(found.unit)))


def add_changes(
    changes: KeyChanges, before: Tree, after: Tree, source: DraftSource, shared: Collection[str] = ()
) -> None:
    """Add to `changes` what differs between two mappings, and nothing else."""
    for name in {**before, **after}:
        old, new = before.get(name), after.get(name)
        if old == new or (value := as_value(new, source, name)) == as_value(old, source, name):
            continue
        gaps = name == "exclude" or (name == "constants" and "" in _keys_of(new).values())
        if name in shared or (value and _is_mapping(old) and _is_mapping(new) and not gaps):
            inner = changes.changes.setdefault(name, KeyChanges())
            assert isinstance(inner, KeyChanges)
            add_changes(inner, _keys_of(old), _keys_of(new), source)
        else:
            changes.changes[name] = value
            changes.new |= {name} - before.keys()


def locate(tree: Any, node: Node, path: Path, source: DraftSource) -> Iterator[tuple[Node, Path]]:
    """Yield each node and key below `node` with its path in the form, which `node` was written from."""
    if isinstance(tree, list):
        written = [place for place, item in enumerate(tree) if as_value(item, source)]
        for place, item in zip(written, items(node), strict=False):
            yield item, (*path, place)
            yield from locate(tree[place], item, (*path, place), source)
    elif _is_mapping(tree):
        spellings = {normalize_name(name): name for name in tree}
        for key, value in pairs_of(node):
            name = key.text if key.text in tree else spellings.get(normalize_name(key.text))
            if name is not None:
                yield Pairs(key.file, key.line, key.column, value.end), (*path, name)
                yield from locate(tree[name], value, (*path, name), source)
    elif isinstance(tree, dict):
        yield node, (*path, TABLE)


def _is_mapping(tree: object) -> bool:
    return isinstance(tree, dict) and TABLE not in tree


def _keys_of(tree: Any) -> Tree:
    return tree if _is_mapping(tree) else {}

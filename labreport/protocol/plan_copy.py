"""Writes a plan anew from the keys that may pass, so that no comment and no file comes along unread."""

import posixpath
import re
from collections.abc import Collection
from dataclasses import replace

from labreport.protocol.fields import Fields, entries, items, read_text
from labreport.protocol.folder import InMemoryFolder
from labreport.protocol.load_context import LoadContext
from labreport.protocol.model import Protocol, SourceFile, Table
from labreport.protocol.pictures import for_print, is_drawing
from labreport.protocol.plan_keys import KEY_KINDS, OTHERS, KeyKind
from labreport.protocol.schema import definition
from labreport.protocol.schema.types import Either, ListOf, Named, Record, Shape
from labreport.protocol.sections.exercise import fields_with_sentences
from labreport.protocol.sections.rig import open_rig_file
from labreport.protocol.table_copies import as_csv, empty_columns
from labreport.protocol.table_kinds import all_tables
from labreport.protocol.tables import is_typed_as_yaml
from labreport.protocol.tables.inline import is_unfilled
from labreport.protocol.values.quantities import ParseContext
from labreport.protocol.yaml import compose, decode
from labreport.protocol.yaml.nodes import Items, Node, Pairs, Scalar, is_empty
from labreport.protocol.yaml.writer import BlockText, InlineList, InlineMap, Value, document, value_of

_MARKDOWN_COMMENT = re.compile(r"<!--.*?-->", re.DOTALL)
_LEFT_TO_FILL_IN = ("report", "test", "fluid", "text")  # here a key that stays behind leaves its name


class PlanCopy:
    """`values` are those of the students' protocol, and `files` all that it may name."""

    def __init__(self, plan: Protocol, passing: Collection[KeyKind]) -> None:
        self._plan, self._passing = plan, passing
        self._settings = _setting_tables(plan)
        measured = [table for _, table in all_tables(plan.measurements)]
        measured += [own.readings for own in plan.tables.values() if own.readings]
        self._tables = {_place(table, plan): table for table in (*measured, *self._settings)}
        self.files = {file.path: _cleaned(file) for file in plan.files if file.role in ("image", "text")}
        self._main = main = plan.files[0]
        reader = LoadContext(InMemoryFolder({file.path: file.data for file in plan.files}), plan.language)
        root = compose(reader.text(main), main.path)
        self.values = self._record(root, definition.PROTOCOL, ParseContext(reader))

    def _value(self, node: Node, shape: Shape, scope: ParseContext) -> Value:
        if is_empty(node):
            return ""
        if isinstance(shape, Either):
            return self._either(node, shape, scope)
        if isinstance(shape, Record):
            return _styled(self._record(node, shape, scope), node)
        if isinstance(shape, Named):
            named = entries(node, scope, "", exact=True)
            return _styled({key.text: self._value(inner, shape.value, scope) for key, inner in named}, node)
        if isinstance(shape, ListOf) and (isinstance(node, Pairs) or _is_list_of_entries(node)):
            listed = [self._value(item, shape.item, scope) for item in items(node)]
            return InlineList(listed) if isinstance(node, Items) and node.inline else listed
        if shape == "text" and _is_sentence_with_colon(node):
            return read_text(node, scope)
        if shape == "text" and isinstance(node, Items) and not node.inline:
            return [self._value(item, shape, scope) for item in items(node)]
        return value_of(node)

    def _either(self, node: Node, shape: Either, scope: ParseContext) -> Value:
        if definition.RIG in shape.options and isinstance(node, Scalar):
            root, inner = open_rig_file(node, scope)
            path = next(file.path for file in scope.reader.files.values() if file.role == "rig")
            self.files[path] = document(self._record(root, definition.RIG, inner)).encode()
            return node.text
        is_mapping = any(isinstance(item, Pairs) for item in items(node))
        if is_mapping and shape.options[0] != "text":
            mapping = next(option for option in shape.options if isinstance(option, Record | Named))
            return self._value(node, mapping, scope)
        return self._value(node, "text", scope) if is_mapping else value_of(node)

    def _record(self, node: Node, record: Record, scope: ParseContext) -> dict[str, Value]:
        own_names = {"text": self._plan.report.titles, "instruments": self._plan.rig.instruments}
        shapes = dict.fromkeys(own_names[record.name], record.others) if record.others else {}
        shapes |= record.keys
        read_fields = fields_with_sentences if record is definition.TASK else Fields
        fields = read_fields(node, replace(record, keys=shapes), scope)
        values: dict[str, Value] = {}
        for key, inner in fields.values.items():
            kind = self._kind(record, key)
            if shapes[key] == "table" and kind in ("setting", "reading"):
                values[key] = self._table(inner, key, kind, scope)
            elif kind in self._passing:
                values[key] = self._value(inner, shapes[key], scope)
            elif record.name in _LEFT_TO_FILL_IN:
                values[key] = ""
        if record is definition.TEXT:
            return {key: _without_comments(text) for key, text in values.items()}
        return values

    def _kind(self, record: Record, key: str) -> KeyKind:
        kinds = KEY_KINDS.get(record.name, {})
        if record.name == "text" and key in sections_to_write(self._plan):
            return "solution"
        return kinds.get(key if key in record.keys else OTHERS, "private")

    def _table(self, node: Node, key: str, kind: KeyKind, scope: ParseContext) -> Value:
        table = self._tables.get((node.file == self._main.path, node.line, node.column))
        if table is None:  # it is still to be measured; a suction test may then state the flow to hold
            return value_of(node) if key == "suction_test" or is_unfilled(node) else ""
        if kind not in self._passing and table not in self._settings:
            return empty_columns(table)
        if is_typed_as_yaml(node):
            return value_of(node)
        name = f"table-{sum(path.endswith('.csv') for path in self.files) + 1}.csv"
        self.files[posixpath.join(scope.base, name)] = as_csv(table)
        return name


def sections_to_write(plan: Protocol) -> list[str]:
    """Return the keys of `text` that a plan requires, or sets as a task."""
    tasks = plan.exercise.tasks.values() if plan.exercise else ()
    return [*plan.requires.text, *(task.section for task in tasks if task.section)]


def _setting_tables(plan: Protocol) -> list[Table]:
    """Return the tables that describe the rig: data sheets, the rig's own tables, and calibrations."""
    data_sheets = [pump.curve.points for pump in plan.rig.pumps.values() if pump.curve]
    own = [*plan.rig.tables.values(), *(table for table in plan.tables.values() if table.is_calibration)]
    return data_sheets + [table.readings for table in own if table.readings]


def _place(table: Table, plan: Protocol) -> tuple[bool, int | None, int | None]:
    """Return whether the protocol names a table, and not its rig file; and the line and column."""
    return table.location.file == plan.file, table.location.line, table.location.column


def _cleaned(file: SourceFile) -> bytes:
    """Return an image without its metadata, or Markdown without its comments."""
    if file.role == "image" and is_drawing(file.data):
        from labreport.protocol.drawings import without_metadata

        return without_metadata(for_print(file.data))
    if file.role == "image":
        return for_print(file.data)
    return _MARKDOWN_COMMENT.sub("", decode(file.data, file.path)).encode()


def _without_comments(markdown: Value) -> Value:
    if not isinstance(markdown, str) or not _MARKDOWN_COMMENT.search(markdown):
        return markdown
    return BlockText(_MARKDOWN_COMMENT.sub("", markdown).strip())


def _is_list_of_entries(node: Node) -> bool:
    """Tell a list with mappings in it from one of plain values, whose commas must stay as they are."""
    return isinstance(node, Items) and any(isinstance(item, Pairs) for item in node.items)


def _is_sentence_with_colon(node: Node) -> bool:
    """Tell `Author: Title`, which YAML takes for a mapping, from a logo's `file: …`."""
    return isinstance(node, Pairs) and not node.inline and node.pairs[0][0].text not in definition.IMAGE.keys


def _styled(values: dict[str, Value], node: Node) -> dict[str, Value]:
    """Keep the braces of a mapping, unless a key in it is left to be filled in."""
    is_complete = all(value != "" and not _is_block(value) for value in values.values())
    return InlineMap(values) if isinstance(node, Pairs) and node.inline and is_complete else values


def _is_block(value: Value) -> bool:
    return isinstance(value, dict) and not isinstance(value, InlineMap)

"""Which field of the form stands at a place in the protocol's files."""

from collections.abc import Iterator

from labreport.core.errors import Location
from labreport.core.names import normalize_name
from labreport.protocol.yaml import Node, Scalar
from labreport.protocol.yaml_patch import pairs_of
from labreport.web.draft import tables, tree
from labreport.web.draft.form import TABLE, Form, Path, Table, Tree, value_at
from labreport.web.draft.from_form import pump_names
from labreport.web.draft.source import DraftSource, child
from labreport.web.draft.to_form import TABLES, text_file

# A measurement's keys that have a field of their own. The others lie below ("runs", index, "more"), or, in a
# draft of 1.0.0, at ("runs", index, "hidden", key).
RUN_FIELDS = {
    "title": "title", "time": "time", "remarks": "remarks", "pumps": "pumps", "arrangement": "arrangement",
    "open": "open", "valves": "open", "readings": "readings", "system.points": "points",
    "system.static": "static", "id": "title", "exclude": "readings",
}  # fmt: skip

Span = tuple[tuple[int, int], tuple[int, int], Path]  # from line and column, to line and column, the field


class FieldLocations:
    """`source` is the text that `form` was written to."""

    def __init__(self, source: DraftSource, form: Form) -> None:
        self._source, self._form = source, form
        self._cells: dict[Location, Path] = {}
        self._files: dict[str, Path] = {
            path: ("fields", key) for key in form.fields if (path := text_file(key, source))
        }
        self._spans = [*self._field_spans(), *self._tree_spans(form.more, source.root, ("more",))]
        for index, run in enumerate(source.runs[: len(form.runs)]):
            self._spans += self._run_spans(run, index)
            self._spans += self._tree_spans(form.runs[index].more, run, ("runs", index, "more"))
            for name, key in TABLES.items():
                self._add_cells(child(run, key), getattr(form.runs[index], name), ("runs", index, name))

    def path(self, at: Location) -> Path:
        """Return the innermost field there; () where the forms show nothing of it."""
        if at in self._cells:
            return self._cells[at]
        if at.file != self._source.main or at.line is None:
            return self._files.get(at.file, ())
        place = (at.line, at.column or 1)
        inside = [(start, path) for start, end, path in self._spans if start <= place <= end]
        return max(inside, key=lambda found: (found[0], len(found[1])), default=(0, ()))[1]

    def _field_spans(self) -> Iterator[Span]:
        root = self._source.root
        for key in self._form.fields:
            if node := child(root, key):
                yield (node.line, node.column), node.end, ("fields", key)
        for name, node in pairs_of(child(root, "text")):
            yield (name.line, name.column), node.end, ("fields", f"text.{name.text}")
        places = {name: place for place, name in enumerate(pump_names(self._form.pumps).values())}
        for name, pump in pairs_of(child(root, "rig.pumps")):
            if (place := places.get(name.text)) is not None:
                yield (name.line, name.column), name.end, ("pumps", place, "name")
                yield from self._tree_spans(self._form.pumps[place].more, pump, ("pumps", place, "more"))
                if twin := child(pump, "same_as"):
                    yield (twin.line, twin.column), twin.end, ("pumps", place, "same_as")

    def _tree_spans(self, more: Tree, node: Node, start: Path) -> Iterator[Span]:
        for found, path in tree.locate(more, node, start, self._source):
            if path[-1] == TABLE:
                self._add_cells(found, Table.model_validate(value_at(self._form, path)), path)
            elif len(path) > len(start) + 1 or path[-1] not in tree.SHARED:
                yield (found.line, found.column), found.end, path

    def _run_spans(self, run: Node, index: int) -> Iterator[Span]:
        yield (run.line, run.column), run.end, ("runs", index)
        own = self._form.runs[index]
        for name, key, value in _keys(run):
            field = None if name == "system.static" and own.static is None else RUN_FIELDS.get(name)
            if field or name.partition(".")[0] not in own.more:
                rest = (field,) if field else ("hidden", name)
                yield (key.line, key.column), value.end, ("runs", index, *rest)
        keys = {normalize_name(name): key for key, name in pump_names(self._form.pumps).items()}
        for pump, speed in pairs_of(child(run, "pumps")):
            if pump_key := keys.get(normalize_name(pump.text)):
                yield (speed.line, speed.column), speed.end, ("runs", index, "pumps", pump_key)

    def _add_cells(self, node: Node | None, table: Table, path: Path) -> None:
        columns = (tables.typed_columns(node, self._source.scope) if node else None) or []
        headers = [column.header for column in table.columns]
        for column, shown in zip(columns, tables.grid(columns).columns, strict=False):
            for row, cell in enumerate(column.cells if shown.header in headers else ()):
                if cell.text:
                    self._cells[cell.location] = (*path, row, headers.index(shown.header))


def _keys(run: Node) -> Iterator[tuple[str, Scalar, Node]]:
    for key, value in pairs_of(run):
        name = key.text.lower()
        yield name, key, value
        if name == "system":
            yield from ((f"system.{inner.text.lower()}", inner, node) for inner, node in pairs_of(value))

"""Which field of the form stands at a place in the protocol's files."""

from collections.abc import Iterator

from labreport.core.errors import Location
from labreport.core.names import normalize_name
from labreport.protocol.yaml import Node, Scalar
from labreport.web.draft import tables
from labreport.web.draft.form import FIELDS, Form, Path
from labreport.web.draft.from_form import pump_names
from labreport.web.draft.source import Source, child
from labreport.web.draft.to_form import TABLES, text_file
from labreport.web.draft.yaml_patch import pairs_of

# A run's keys that have a field. A mistake under any other is placed at ("runs", index, "hidden", key).
RUN_FIELDS = {
    "title": "title", "time": "time", "remarks": "remarks", "pumps": "pumps", "arrangement": "arrangement",
    "open": "open", "valves": "open", "readings": "readings", "system.points": "points",
    "system.static": "static", "id": "title",
}  # fmt: skip


class Places:
    """`source` is the text that `form` was written to."""

    def __init__(self, source: Source, form: Form) -> None:
        self._source, self._form = source, form
        self._spans = list(self._field_spans())
        self._cells: dict[Location, Path] = {}
        self._files: dict[str, Path] = {
            path: ("fields", key) for key in FIELDS if (path := text_file(key, source))
        }
        for index, run in enumerate(source.runs[: len(form.runs)]):
            self._spans += self._run_spans(run, index)
            for name, key in TABLES.items():
                self._add_cells(child(run, key), index, name)

    def path(self, at: Location) -> Path:
        """Return the innermost field there; () where the forms show nothing of it."""
        if at in self._cells:
            return self._cells[at]
        if at.file != self._source.main or at.line is None:
            return self._files.get(at.file, ())
        place = (at.line, at.column or 1)
        inside = [(start, path) for start, end, path in self._spans if start <= place <= end]
        return max(inside, key=lambda found: (found[0], len(found[1])), default=(0, ()))[1]

    def _field_spans(self) -> Iterator[tuple[tuple[int, int], tuple[int, int], Path]]:
        root = self._source.root
        for key in FIELDS:
            if node := child(root, key):
                yield (node.line, node.column), node.end, ("fields", key)
        if not self._source.pumps_are_fixed:
            places = {name: place for place, name in enumerate(pump_names(self._form.pumps).values())}
            for name, pump in pairs_of(child(root, "rig.pumps")):
                if name.text in places:
                    yield (name.line, name.column), name.end, ("pumps", places[name.text], "name")
                    if twin := child(pump, "same_as"):
                        yield (twin.line, twin.column), twin.end, ("pumps", places[name.text], "same_as")

    def _run_spans(self, run: Node, index: int) -> Iterator[tuple[tuple[int, int], tuple[int, int], Path]]:
        yield (run.line, run.column), run.end, ("runs", index)
        for name, key, value in _keys(run):
            field = RUN_FIELDS.get(name)
            if name == "system.static" and self._form.runs[index].static is None:
                field = None
            yield (
                (key.line, key.column),
                value.end,
                ("runs", index, *((field,) if field else ("hidden", name))),
            )
        keys = {normalize_name(name): key for key, name in pump_names(self._form.pumps).items()}
        for pump, speed in pairs_of(child(run, "pumps")):
            if normalize_name(pump.text) in keys:
                yield (
                    (speed.line, speed.column),
                    speed.end,
                    ("runs", index, "pumps", keys[normalize_name(pump.text)]),
                )

    def _add_cells(self, node: Node | None, index: int, name: str) -> None:
        columns = (tables.typed_columns(node, self._source.scope) if node else None) or []
        headers = [column.header for column in getattr(self._form.runs[index], name).columns]
        for column, shown in zip(columns, tables.grid(columns).columns, strict=False):
            for row, cell in enumerate(column.cells if shown.header in headers else ()):
                if cell.text:
                    self._cells[cell.location] = ("runs", index, name, row, headers.index(shown.header))


def _keys(run: Node) -> Iterator[tuple[str, Scalar, Node]]:
    for key, value in pairs_of(run):
        name = key.text.lower()
        yield name, key, value
        if name == "system":
            yield from ((f"system.{inner.text.lower()}", inner, node) for inner, node in pairs_of(value))

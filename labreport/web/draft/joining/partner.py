"""A partner's protocol, rewritten so that it means the same in another draft."""

import hashlib
import posixpath
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any
from urllib.parse import unquote

from labreport.protocol.fields import Fields
from labreport.protocol.schema import definition
from labreport.protocol.schema.types import Record, Shape
from labreport.protocol.sections.preamble import read_units
from labreport.protocol.values.quantities import ParseContext
from labreport.protocol.yaml import Scalar
from labreport.web.draft import tables, tree
from labreport.web.draft.form import UNITS, Form, Pump, Run, Table
from labreport.web.draft.joining.comparing import is_table, tables_in
from labreport.web.draft.joining.units import UnitWriter
from labreport.web.draft.source import IMAGES, DraftSource, child
from labreport.web.draft.to_form import text_file

_MARKDOWN_IMAGE = re.compile(r'(!\[[^\]\n]*\]\(\s*)<?([^<>()"\n]+?)>?(?=\s*(?:"[^"\n]*")?\s*\))')


def rig_scope(source: DraftSource) -> ParseContext:
    """Return the scope of the rig's bare numbers. A rig file has only its own units."""
    units = {} if source.has_rig_file else dict(source.scope.units)
    if node := child(source.rig_keys, "units"):
        units |= read_units(Fields(node, definition.UNITS, source.scope))
    return replace(source.scope, units=units, base=_rig_folder(source))


def _rig_folder(source: DraftSource) -> str:
    rig = child(source.root, "rig")
    return posixpath.dirname(rig.text.replace("\\", "/")) if isinstance(rig, Scalar) else ""


def with_rig_file_spelt_out(source: DraftSource, form: Form) -> Form:
    """Return a copy of the form that holds the rig's keys, also where they stand in a file."""
    form = form.model_copy(deep=True)
    if not source.has_rig_file:
        return form
    keys = tree.read_keys(source.rig_keys, definition.RIG, rig_scope(source))
    images = {path: path for path in source.files}
    keys = with_texts(keys, lambda text: _with_images(text, _rig_folder(source), "", images))
    described = keys.pop("pumps", None)
    for pump in form.pumps:
        more = dict(described.get(pump.name) or {}) if isinstance(described, dict) else {}
        pump.make, pump.type, pump.same_as = (str(more.pop(key, "")) for key in ("make", "type", "same_as"))
        pump.more = more
    form.fields["rig.name"] = str(keys.pop("name", ""))
    form.more["rig"] = keys
    return form


class Partner:
    """`form` has the draft's units and names of photos. `photos` are those that the draft lacks."""

    def __init__(self, source: DraftSource, form: Form, draft: DraftSource, opened: DraftSource) -> None:
        """`draft` is the draft as it is now, and `opened` as it was opened, with all its files."""
        self._source, self._draft = source, opened
        self.photos: dict[str, bytes] = {}
        self._images = self._named_images(opened.files)
        self.units = UnitWriter(source.scope, draft.scope)
        form = with_rig_file_spelt_out(source, form)
        if child(source.root, "language") is None:
            form.fields["language"] = ""
        rig_units = UnitWriter(rig_scope(source), rig_scope(draft))
        rig = form.more.pop("rig", None) or {}
        more = self.units.tree(_without_units(form.more), definition.PROTOCOL)
        more["rig"] = rig_units.tree(_without_units(rig), definition.RIG)
        self.form = Form.model_construct(
            fields={key: self._field(key, text) for key, text in form.fields.items() if key not in UNITS},
            pumps=[self._pump(pump, rig_units) for pump in form.pumps],
            runs=[self._run(run) for run in form.runs],
            more=self._tree(more),
        )

    def _named_images(self, files: Mapping[str, bytes]) -> dict[str, str]:
        """Return each image's name in the draft. A new one is named after its content."""
        known = {data: path for path, data in files.items()}
        names = {}
        for path, data in self._source.files.items():
            ending = posixpath.splitext(path)[1].lower()
            if ending in IMAGES:
                names[path] = known.get(data) or f"photo-{hashlib.sha256(data).hexdigest()[:10]}{ending}"
                if data not in known:
                    self.photos[names[path]] = data
        return names

    def _field(self, key: str, text: str) -> str:
        shape: Shape | None = definition.PROTOCOL
        for step in key.split(".", 1):
            shape = shape.keys.get(step) if isinstance(shape, Record) else None
        folders = (posixpath.dirname(text_file(key, source) or "") for source in (self._source, self._draft))
        old, new = folders
        return _with_images(self.units.tree(text, shape), old, new, self._images).strip()

    def _pump(self, pump: Pump, units: UnitWriter) -> Pump:
        return pump.model_copy(update={"more": self._tree(units.tree(pump.more, definition.PUMP))})

    def _run(self, run: Run) -> Run:
        run = self.units.run(run)
        run.more = self._tree(run.more)
        for table in (run.readings, run.points):
            table.kept = self._place_in_draft(table)
        return run

    def _tree(self, value: Any) -> Any:
        value = with_texts(value, lambda text: _with_images(text, "", "", self._images))
        for _, table in tables_in(value):
            table["kept"] = self._place_in_draft(Table.model_validate(table))
        return value

    def _place_in_draft(self, table: Table) -> str:
        """Return where the draft has the same table, if this one is too long to be shown."""
        if not table.locked:
            return ""
        cells = _long_table(self._source, table.kept)
        places = _places_of_tables(self._draft)
        return next(
            (place for place in places if cells and _long_table(self._draft, place) == cells), "other"
        )


def _places_of_tables(source: DraftSource) -> Iterator[str]:
    for _, table in tables_in(tree.read_keys(source.root, definition.PROTOCOL, source.scope)):
        if table["locked"]:
            yield table["kept"]


def _long_table(source: DraftSource, place: str) -> list[list[str]]:
    node = source.node_at(place)
    columns = (tables.typed_columns(node, source.scope) if node else None) or []
    return [[cell.text for cell in (column.header, *column.cells)] for column in columns]


def _without_units(keys: dict[str, Any]) -> dict[str, Any]:
    """Leave out what only says how to read the partner's file."""
    return {key: value for key, value in keys.items() if key not in ("units", "format")}


def with_texts(value: Any, change: Callable[[str], str]) -> Any:
    """Return a tree with each text outside its tables changed."""
    if isinstance(value, str):
        return change(value)
    if isinstance(value, list):
        return [with_texts(item, change) for item in value]
    if isinstance(value, dict) and not is_table(value):
        return {key: with_texts(inner, change) for key, inner in value.items()}
    return value


def _with_images(text: str, old_folder: str, new_folder: str, names: Mapping[str, str]) -> str:
    """Rename the image that a text is the path of, or those that it shows in Markdown."""

    def renamed(typed: str) -> str:
        name = names.get(posixpath.normpath(posixpath.join(old_folder, typed.replace("\\", "/"))))
        if name and new_folder:
            return posixpath.relpath(f"/{name}", f"/{new_folder}")
        return name or ""

    def shown(found: re.Match[str]) -> str:
        name = renamed(unquote(found[2]))
        if not name or name == unquote(found[2]):
            return found[0]
        return found[1] + (f"<{name}>" if " " in name else name)

    return renamed(text) or _MARKDOWN_IMAGE.sub(shown, text)

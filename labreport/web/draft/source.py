"""A protocol's text as a tree, with what the forms need to know of its rig."""

import posixpath
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace

from labreport.core.names import normalize_name
from labreport.protocol.fields import Fields, items
from labreport.protocol.folder import InMemoryFolder
from labreport.protocol.input_error import InputError
from labreport.protocol.load_context import LoadContext
from labreport.protocol.model import Rig, SourceFile
from labreport.protocol.schema import definition
from labreport.protocol.sections.formulas import read_definitions
from labreport.protocol.sections.preamble import check_format, read_units
from labreport.protocol.sections.rig import read_rig, with_rig
from labreport.protocol.values.quantities import ParseContext
from labreport.protocol.yaml import Node, Scalar, compose
from labreport.protocol.yaml.nodes import Items, Pairs, is_empty
from labreport.protocol.yaml_patch import pairs_of

IMAGES = (".png", ".jpg", ".jpeg", ".gif", ".webp", ".bmp", ".tif", ".tiff", ".svg")


class DraftSource:
    """Raises `InputError` where the text is no protocol at all. Other mistakes are left to the loader."""

    def __init__(self, files: Mapping[str, bytes], main: str) -> None:
        self.files, self.main = files, main
        reader = LoadContext(InMemoryFolder(files, posixpath.dirname(main)), "en")
        self.text = reader.text(SourceFile(main, "protocol", files[main]))
        self.root = compose(self.text, main)
        check_format(self.root)
        fields = Fields(self.root, definition.PROTOCOL, ParseContext(reader))
        self.scope = replace(fields.scope, units=read_units(fields.section("units")))
        self.rig = fields.read("rig", lambda node: read_rig(node, self.scope)) or Rig()
        self.scope = with_rig(self.scope, self.rig)
        runs = child(self.root, "measurements")
        self.runs = items(runs) if runs else []

    @property
    def has_rig_file(self) -> bool:
        return isinstance(child(self.root, "rig"), Scalar)

    @property
    def rig_keys(self) -> Node | None:
        """The rig's mapping, in the protocol or in the rig file."""
        if not self.has_rig_file:
            return child(self.root, "rig")
        reader = self.scope.reader
        with suppress(InputError):
            for file in (file for file in reader.files.values() if file.role == "rig"):
                root = compose(reader.text(file), reader.folder.shown(file.path))
                return child(root, "rig") or root
        return None

    def scope_of(self, run: Node) -> ParseContext:
        """Return the scope of a measurement's tables, with its own constants and formulas."""
        with suppress(InputError):
            if child(run, "constants") or child(run, "formulas"):
                _, _, definitions = read_definitions(Fields(run, definition.MEASUREMENT, self.scope))
                return replace(self.scope, definitions=definitions)
        return self.scope

    def empty_constants(self) -> set[str]:
        """Return the names of the constants that have no value yet."""
        pairs = (pair for node in (self.rig_keys, *self.runs) for pair in pairs_of(child(node, "constants")))
        return {key.text for key, value in pairs if is_empty(value)}

    def node_at(self, place: str) -> Node | None:
        """Return the outermost value that begins at `line:column` of the protocol."""
        return next((node for node in _values(self.root) if place_of(node) == place), None)

    @property
    def units_are_fixed(self) -> bool:
        """Other units would change the meaning of bare numbers outside the tables."""
        rig = self.rig
        sheets = any(pump.curve or pump.guarantee for pump in rig.pumps.values())
        in_rig = not self.has_rig_file and bool(rig.instruments or sheets)
        hidden = [child(self.root, "evaluation.system_table")]
        hidden += [child(run, key) for run in self.runs for key in ("claimed", "system.pipes")]
        return in_rig or any(node is not None for node in hidden)


def place_of(node: Node) -> str:
    return f"{node.line}:{node.column}"


def _values(node: Node) -> Iterator[Node]:
    below = [value for _, value in node.pairs] if isinstance(node, Pairs) else []
    for value in node.items if isinstance(node, Items) else below:
        yield value
        yield from _values(value)


def child(node: Node | None, dotted: str) -> Node | None:
    """Return the value under a key, however the loader lets it be spelt. None if it is absent or empty."""
    for name in dotted.split("."):
        pairs = pairs_of(node)
        node = next((value for key, value in pairs if key.text == name), None) or next(
            (value for key, value in pairs if normalize_name(key.text) == normalize_name(name)), None
        )
    return None if node is None or is_empty(node) else node

"""A protocol's text as a tree, with what the forms need to know of its rig."""

import posixpath
from collections.abc import Mapping
from dataclasses import replace

from labreport.core.names import normalize_name
from labreport.protocol.fields import Fields, items
from labreport.protocol.folder import InMemoryFolder
from labreport.protocol.load_context import LoadContext
from labreport.protocol.model import Rig, SourceFile
from labreport.protocol.schema import definition
from labreport.protocol.sections.preamble import check_format, read_units
from labreport.protocol.sections.rig import read_rig
from labreport.protocol.values.quantities import ParseContext
from labreport.protocol.yaml import Node, Scalar, compose
from labreport.protocol.yaml.nodes import is_empty
from labreport.web.draft.yaml_patch import pairs_of


class Source:
    """Raises `Refusal` where the text is no protocol at all. Other mistakes are left to the loader."""

    def __init__(self, files: Mapping[str, bytes], main: str) -> None:
        self.files, self.main = files, main
        reader = LoadContext(InMemoryFolder(files, posixpath.dirname(main)), "en")
        self.text = reader.text(SourceFile(main, "protocol", files[main]))
        self.root = compose(self.text, main)
        check_format(self.root)
        fields = Fields(self.root, definition.PROTOCOL, ParseContext(reader))
        self.scope = replace(fields.scope, units=read_units(fields.section("units")))
        self.rig = fields.read("rig", lambda node: read_rig(node, self.scope)) or Rig()
        runs = child(self.root, "measurements")
        self.runs = items(runs) if runs else []

    @property
    def has_rig_file(self) -> bool:
        return isinstance(child(self.root, "rig"), Scalar)

    @property
    def pumps_are_fixed(self) -> bool:
        """A rig file belongs to the whole class, and piping names the pumps."""
        return self.has_rig_file or bool(self.rig.piping)

    @property
    def units_are_fixed(self) -> bool:
        """Other units would change the meaning of bare numbers that the forms do not show."""
        rig = self.rig
        sheets = any(pump.curve or pump.guarantee for pump in rig.pumps.values())
        in_rig = not self.has_rig_file and bool(rig.instruments or sheets)
        hidden = [child(self.root, "evaluation.system_table")]
        hidden += [child(run, key) for run in self.runs for key in ("claimed", "system.pipes")]
        return in_rig or any(node is not None for node in hidden)


def child(node: Node | None, dotted: str) -> Node | None:
    """Return the value under a key, however the loader lets it be spelt. None if it is absent or empty."""
    for name in dotted.split("."):
        pairs = pairs_of(node)
        node = next((value for key, value in pairs if key.text == name), None) or next(
            (value for key, value in pairs if normalize_name(key.text) == normalize_name(name)), None
        )
    return None if node is None or is_empty(node) else node

"""Gives a protocol whose rig file is missing that of the plan, so that its bag opens without the plan."""

import posixpath

from labreport.core.errors import Location
from labreport.protocol import load_files
from labreport.protocol.fields import Fields
from labreport.protocol.folder import InMemoryFolder, joined
from labreport.protocol.input_error import InputError
from labreport.protocol.load_context import LoadContext
from labreport.protocol.model import Protocol
from labreport.protocol.plan_copy import PlanCopy
from labreport.protocol.schema import definition
from labreport.protocol.values.quantities import ParseContext, scalar
from labreport.protocol.yaml import compose
from labreport.protocol.yaml.writer import document

_RIG_FILE = "rig.yaml"


def with_rig_file(protocol: Protocol, plan: Protocol) -> Protocol:
    """Return a protocol that was loaded with the plan's rig, with that rig among its own files."""
    main = protocol.files[0]
    path, text = _rig_path(protocol)
    rig_file, named = _rig_files(plan)
    home = posixpath.dirname(path)
    files = {posixpath.join(home, name): data for name, data in named.items()}
    files |= {file.path: file.data for file in protocol.files} | {path: rig_file, main.path: text}
    return load_files(files, main.path, protocol.language)


def _rig_path(protocol: Protocol) -> tuple[str, bytes]:
    """Return where a protocol looks for its rig, and its text. A path of another computer is replaced."""
    main = protocol.files[0]
    reader = LoadContext(InMemoryFolder({}), protocol.language)
    text = reader.text(main)
    typed = scalar(Fields(compose(text, main.path), definition.PROTOCOL, ParseContext(reader)).values["rig"])
    try:
        return joined("", typed.text, Location(main.path)), main.data
    except InputError:
        escaped = typed.text.replace("\\", "\\\\")
        return _RIG_FILE, text.replace(escaped, _RIG_FILE).replace(typed.text, _RIG_FILE).encode()


def _rig_files(plan: Protocol) -> tuple[bytes, dict[str, bytes]]:
    """Return the plan's rig as students may see it, and the files that it may name, as seen from it."""
    copy = PlanCopy(plan, ["setting"])
    rig = copy.values.get("rig") or {}
    if isinstance(rig, dict):  # it is read in the plan's units, and a rig file in its own
        stated = (it for it in (copy.values.get("units"), rig.get("units")) if isinstance(it, dict))
        units = {name: unit for it in stated for name, unit in it.items()}
        return document({**rig, "units": units} if units else rig).encode(), copy.files
    path = next(file.path for file in plan.files if file.role == "rig")
    home = posixpath.dirname(path)
    named = {name.removeprefix(f"{home}/"): data for name, data in copy.files.items()}
    return copy.files[path], named

"""The key `rig`, in the protocol or in a file of its own."""

import posixpath
import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import asdict, replace

from labreport.core.errors import Location
from labreport.core.names import normalize_name
from labreport.protocol import limits
from labreport.protocol.fields import Fields, items, read_choice, read_names
from labreport.protocol.formulas.definitions import Definitions
from labreport.protocol.input_error import InputError, closest
from labreport.protocol.model import Rig, Taps
from labreport.protocol.schema import definition
from labreport.protocol.sections.formulas import read_definitions
from labreport.protocol.sections.images import read_image
from labreport.protocol.sections.instruments import read_instruments
from labreport.protocol.sections.own_tables import read_own_tables
from labreport.protocol.sections.preamble import check_format, read_units
from labreport.protocol.sections.pumps import read_pumps
from labreport.protocol.values.quantities import ParseContext, scalar
from labreport.protocol.yaml import Node, Pairs, Scalar, compose

_ENDS = ("in", "out")
_ARROW = re.compile(r"(-{0,2}>|=>|→)")


def read_rig(node: Node, scope: ParseContext) -> Rig:
    if isinstance(node, Scalar):
        try:
            node, scope = open_rig_file(node, scope)
        except InputError as refusal:
            if scope.reader.fallback_rig is None or refusal.reason not in ("missing_file", "outside"):
                raise
            scope.reader.uses_fallback_rig = True
            return scope.reader.fallback_rig
    fields = Fields(node, definition.RIG, scope)
    scope = fields.scope = replace(scope, units={**scope.units, **read_units(fields.section("units"))})
    refused = scope.reader.refused
    pumps = fields.read("pumps", lambda node: read_pumps(node, scope)) or {}
    declared = {name: pump.location for name, pump in pumps.items()}
    valves = fields.read("valves", lambda node: _read_valves(node, declared)) or {}
    sound = scope.reader.refused == refused
    piping = fields.read("piping", lambda node: _read_piping(node, declared | valves, scope) if sound else ())
    accessories = fields.read(
        "accessories", lambda n: [read_choice(a, definition.ACCESSORY) for a in read_names(n)]
    )
    taps = fields.section("taps")
    constants, formulas, definitions = read_definitions(fields)
    rig = Rig(
        name=fields.text("name"),
        pumps=pumps,
        valves=tuple(valves),
        piping=piping or (),
        accessories=tuple(dict.fromkeys(accessories or ())),
        instruments=read_instruments(fields),
        taps=Taps(**{key: taps.value(key) for key in definition.TAPS.keys}),
        images=tuple(fields.each("images", lambda node: read_image(node, scope))),
        constants=constants,
        formulas=formulas,
    )
    scope.reader.definitions_are_sound = definitions.is_sound
    fields.scope = with_rig(scope, rig)
    return replace(rig, tables=read_own_tables(fields)[0])


def with_rig(scope: ParseContext, rig: Rig) -> ParseContext:
    """Return a scope in which tables are read with the rig's formulas, calibrations and taps."""
    definitions = Definitions(
        rig.constants, rig.formulas, rig.tables, rig.instruments, scope.definitions.wanted, taps=rig.taps,
        is_sound=scope.reader.definitions_are_sound,
    )  # fmt: skip
    return replace(scope, definitions=definitions)


def corrected(rig: Rig, true: Rig) -> Rig:
    """Return a rig with what the true one states about how readings are taken."""
    taps = {key: value for key, value in asdict(true.taps).items() if value is not None}
    definitions = Definitions(rig.constants, rig.formulas).overlaid(true.constants, true.formulas)
    return replace(
        rig,
        instruments={**rig.instruments, **true.instruments},
        taps=replace(rig.taps, **taps),
        constants=definitions.constants,
        formulas=definitions.formulas,
        tables={**rig.tables, **true.tables},
    )


def open_rig_file(path: Scalar, scope: ParseContext) -> tuple[Node, ParseContext]:
    """Return a rig file's mapping, which may stand under a key `rig`, and a scope without units."""
    if not path.text.lower().endswith((".yaml", ".yml")):
        raise InputError(path.location, "not_a_rig_file", typed=path.text)
    file = scope.reader.open(path, "rig")
    root = compose(scope.reader.text(file), scope.reader.folder.shown(file.path))
    check_format(root)
    if isinstance(root, Pairs):
        nested = [v.pairs if k.text == "rig" and isinstance(v, Pairs) else [(k, v)] for k, v in root.pairs]
        root = replace(root, pairs=[pair for pairs in nested for pair in pairs])
    return root, replace(scope, units={}, base=posixpath.dirname(file.path))


def _read_valves(node: Node, pumps: Mapping[str, Location]) -> dict[str, Location]:
    taken = {normalize_name(name) for name in (*pumps, *_ENDS)}
    names = read_names(node)
    if len(names) > limits.NAMES:
        raise InputError(node.location, "too_many_names", limit=limits.NAMES)
    for name in names:
        if normalize_name(name.text) in taken:
            raise InputError(name.location, "repeated_name", typed=name.text)
        taken.add(normalize_name(name.text))
    return {name.text: name.location for name in names}


def _read_piping(
    node: Node, parts: Mapping[str, Location], scope: ParseContext
) -> tuple[tuple[str, ...], ...]:
    chains = [_chain(line) for item in items(node) for line in _lines(scalar(item))]
    if sum(map(len, chains)) > 5 * limits.NAMES:
        raise InputError(node.location, "too_many_names", limit=5 * limits.NAMES)
    names = {normalize_name(name): name for name in (*parts, *_ENDS)}
    for step in (step for chain in chains for step in chain):
        step.text = names.setdefault(normalize_name(step.text), step.text)
    if chains:
        _check_piping([step for chain in chains for step in chain], parts, node.location, scope)
    return tuple(tuple(step.text for step in chain) for chain in chains)


def _lines(item: Scalar) -> list[Scalar]:
    return [item.part(line) for line in item.text.splitlines() if line.strip()]


def _chain(line: Scalar) -> list[Scalar]:
    steps, offset = [], 0
    for index, piece in enumerate(_ARROW.split(line.text)):
        if index % 2 == 0:
            steps.append(line.part(piece.strip(), offset + len(piece) - len(piece.lstrip())))
        offset += len(piece)
    if len(steps) < 2 or not all(step.text for step in steps):
        raise InputError(line.location, "bad_chain", typed=line.text)
    return steps


def _check_piping(
    steps: list[Scalar], parts: Mapping[str, Location], at: Location, scope: ParseContext
) -> None:
    """Refuse misspelt names in the piping.

    A name that occurs once and is not declared is a typo; the part that it stands for is not missed.
    """
    counts = Counter(step.text for step in steps)
    unused = [name for name in (*parts, *_ENDS) if name not in counts]
    for step in steps:
        if step.text not in parts and step.text not in _ENDS and counts[step.text] == 1:
            guess = closest(step.text, unused) or closest(step.text, counts.keys() - {step.text})
            unused = [name for name in unused if name != guess]
            scope.reader.refuse(InputError(step.location, "loose_junction", guess, typed=step.text))
    for name in unused:
        reason = "missing_end" if name in _ENDS else "not_in_piping"
        scope.reader.refuse(InputError(parts.get(name, at), reason, name=name))

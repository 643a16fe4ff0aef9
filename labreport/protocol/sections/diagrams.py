"""The key `diagrams`: the authors' own diagrams, and changes to the built-in ones."""

import re
from collections.abc import Collection
from typing import Any, cast

from labreport.hydraulics.similarity import COLUMN_LAWS
from labreport.protocol import limits
from labreport.protocol.fields import Fields, entries, items, known_name, read_choice, read_names
from labreport.protocol.formulas.model import Formula
from labreport.protocol.formulas.parser import canonical_name
from labreport.protocol.input_error import InputError
from labreport.protocol.model import AxisRange, Diagram
from labreport.protocol.schema import definition
from labreport.protocol.sections.builtin_diagrams import check_builtin
from labreport.protocol.sections.formulas import check_units_after_numbers, read_formula
from labreport.protocol.sections.instruments import range_ends
from labreport.protocol.values.any_unit import any_unit, read_any_unit
from labreport.protocol.values.numerals import is_blank
from labreport.protocol.values.quantities import ParseContext, read_numeral, scalar
from labreport.protocol.yaml.nodes import Node, Pairs, Scalar, is_empty

KEY = re.compile(r"\w[\w-]{0,59}")
_MOST_LINES = 12
_AXES = ("x", "y", "y2")
_WITH_UNIT = re.compile(r"(.+?)(?: in (\S+)| ?\[(\S+)\])")


def drawn_columns(protocol: Fields) -> frozenset[str]:
    """Return the names on the axes, ahead of the tables, so that their columns are read."""
    diagrams = [value for _, value in protocol.pairs("diagrams")]
    axes = [v for d in diagrams if isinstance(d, Pairs) for k, v in d.pairs if k.text.lower() in _AXES]
    cells = [cell for axis in axes for cell in items(axis) if isinstance(cell, Scalar)]
    return frozenset(name for cell in cells for name in _column_names(cell))


def _column_names(node: Node) -> list[str]:
    return [canonical_name(word) for name in read_names(node) for word in name.text.split()]


def read_diagrams(
    node: Node, scope: ParseContext, measurements: Collection[str], tables: Collection[str]
) -> dict[str, Diagram]:
    pairs = entries(node, scope, "reynolds")
    if len(pairs) > limits.DIAGRAMS:
        raise InputError(node.location, "too_many_diagrams", limit=limits.DIAGRAMS)
    diagrams = {}
    for key, value in pairs:
        with scope.reader.collecting():
            if not KEY.fullmatch(key.text):
                raise InputError(key.location, "bad_key", typed=key.text)
            fields = Fields(value, definition.DIAGRAM, scope)
            diagram = diagrams[key.text] = _read_diagram(key, fields, measurements, tables)
            if not diagram.x:
                check_builtin(diagram, measurements)
    return diagrams


def _read_diagram(
    key: Scalar, fields: Fields, measurements: Collection[str], tables: Collection[str]
) -> Diagram:
    def read_ids(node: Node) -> list[str]:
        return [known_name(name, measurements, "unknown_measurement") for name in read_names(node)]

    def read_tables(node: Node) -> list[str]:
        return [known_name(name, tables, "unknown_table") for name in read_names(node, tables)]

    fields.at_most_one("table", "measurements")
    fields.at_most_one("table", "corrected")
    if any(name in fields for name in (*_AXES, "table", "measurements", "lines", "fit", "corrected")):
        fields.require("x")
        fields.require("y")
    y, y2 = (tuple(dict.fromkeys(fields.read(axis, _column_names) or ())) for axis in ("y", "y2"))
    if on_both := [name for name in y2 if name in y]:
        raise InputError(fields.keys["y2"].location, "on_both_axes", typed=on_both[0])
    drawn = tuple(dict.fromkeys(fields.read("table", read_tables) or ()))
    hidden = fields.read("hide", lambda node: [read_choice(n, definition.HIDE) for n in read_names(node)])
    diagram = Diagram(
        key=key.text,
        location=key.location,
        x=fields.read("x", lambda node: canonical_name(scalar(node).text)),
        y=y,
        y2=y2,
        lines=fields.read("lines", lambda node: _read_lines(node, fields.scope)) or {},
        table=drawn[0] if drawn else None,
        tables=drawn,
        measurements=tuple(dict.fromkeys(fields.read("measurements", read_ids) or ())),
        fit=cast(Any, fields.choice("fit")),
        log=cast(Any, fields.choice("log") or ""),
        x_range=fields.read("x_range", _read_range),
        y_range=fields.read("y_range", _read_range),
        caption=fields.text("caption"),
        hide=frozenset(hidden or ()),
        keys={name: typed.location for name, typed in fields.keys.items()},
        corrected=fields.choice("corrected") == "true",
    )
    for name in filter(None, (diagram.x, *diagram.y, *diagram.y2)):
        if diagram.corrected and name not in COLUMN_LAWS:
            raise InputError(
                diagram.keys["corrected"], "not_corrected", typed=name, options=list(COLUMN_LAWS)
            )
    return diagram


def _read_lines(node: Node, scope: ParseContext) -> dict[str, Formula]:
    """Read the theory lines. A name is free text, and may end in the unit of an empirical law."""
    pairs = entries(node, scope, "Theory", exact=True)
    if len(pairs) > _MOST_LINES:
        raise InputError(node.location, "too_many_lines", limit=_MOST_LINES)
    lines: dict[str, Formula] = {}
    for key, value in (pair for pair in pairs if not is_empty(pair[1])):
        name, unit = key.text, None
        if (found := _WITH_UNIT.fullmatch(name)) and (unit := any_unit(found[2] or found[3])):
            name = found[1]
        if name in lines:
            first = lines[name].location.line
            raise InputError(key.location, "repeated_key", key=name, first=first, second=key.line)
        # With a blank at its end, the formula is not taken for a column of the same name.
        lines[name] = read_formula(f"{name} ", unit, scalar(value), scope.reader)
    check_units_after_numbers(lines.values(), {"g"})
    return lines


def _read_range(node: Node) -> AxisRange:
    """Read `[0, 100]`, `[0, 100 l/min]` or `[0, -]`, whose upper end is left open."""

    def read(cells: list[Scalar]) -> AxisRange:
        if len(cells) != 2:
            raise InputError(node.location, "bad_axis")
        found = [None if is_blank(cell.text) else read_numeral(cell) for cell in cells]
        units = {read_any_unit(n.unit, cell) for n, cell in zip(found, cells, strict=True) if n and n.unit}
        low, high = (number.value if number else None for number in found)
        if len(units) > 1 or (low is not None and high is not None and low >= high):
            raise InputError(node.location, "bad_axis")
        return AxisRange(low, high, units.pop() if units else None)

    return range_ends(node, read)

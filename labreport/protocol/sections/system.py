"""A measurement's key `system`: measured pairs, the static part, and pipes."""

import re
from dataclasses import replace

from labreport.core.names import normalize_name
from labreport.hydraulics.head import pressure_from_head
from labreport.hydraulics.system import fit_system
from labreport.protocol.fields import Fields, entries, needed, read_choice
from labreport.protocol.input_error import InputError
from labreport.protocol.model import Device, Pipe, StaticFrom, System, Table
from labreport.protocol.schema import definition
from labreport.protocol.tables import read_table
from labreport.protocol.tables.inline import is_unfilled
from labreport.protocol.values.lists import list_parses, only_parse
from labreport.protocol.values.measures import RISE
from labreport.protocol.values.numerals import numeral
from labreport.protocol.values.quantities import ParseContext, read_count, read_number, read_quantity, scalar
from labreport.protocol.yaml.nodes import Node, Scalar

_PIPE_KEYS = ("length", "diameter", "dn", "roughness", "material", "friction_factor", "fittings", "zeta")


def read_system(node: Node, scope: ParseContext, has_rows: bool = False) -> System | None:
    """Read the system. `has_rows`: the measurement's readings can serve as its pairs."""
    fields = Fields(node, definition.SYSTEM, scope)
    is_fitted = "static" in fields and _asks_for_fit(fields.values["static"])
    given = None if is_fitted else fields.read("static", lambda n: _read_static(n, scope))
    static, height, pressure = given or (0.0, None, None)
    points = fields.read("points", lambda n: None if is_unfilled(n) else read_table(n, scope))
    pipes = fields.each("pipes", lambda node: _read_pipe(Fields(node, definition.PIPE, scope)))
    if points:
        _check_pairs(points, static, scope)
    if is_fitted and (points or not has_rows):
        _check_fit(fields, points)
    origin: StaticFrom = "fit" if is_fitted else "given" if given else "auto"
    system = System(node.location, points, static, height, pressure, tuple(pipes), origin)
    return system if points or pipes or "static" in fields else None


def _asks_for_fit(node: Node) -> bool:
    return isinstance(node, Scalar) and normalize_name(node.text) in definition.FITTED_STATIC.spellings


def _check_fit(fields: Fields, points: Table | None) -> None:
    """Refuse `static: fit` without pairs that can give it. A table may still be unfilled."""
    if points is None or points.frame.empty:
        can_fit = "points" in fields.values
    else:
        can_fit = fit_system(*(points.frame[name].to_numpy() for name in ("flow", "dp")))[1] > 0
    if not can_fit:
        fields.scope.reader.refuse(InputError(fields.values["static"].location, "static_needs_pairs"))


def _check_pairs(points: Table, static: float, scope: ParseContext) -> None:
    frame = points.frame
    for row, flow, dp in zip(frame.index, frame["flow"].to_numpy(), frame["dp"].to_numpy(), strict=True):
        if flow <= 0 or dp <= static + 1e-9 * abs(static):
            reason = "pair_below_static" if static and flow > 0 else "empty_pair"
            scope.reader.refuse(InputError(points.rows[row], reason, row=row))


def _read_rise(node: Node, scope: ParseContext) -> float:
    """Read a head or a pressure. Bare, it could be either where `units` has both."""
    found, units = numeral(scalar(node).text), scope.units
    is_bare = found and found.value and not found.unit
    if is_bare and "dp" in units and units.get("head", units["dp"]) != units["dp"]:
        dp, head = units["dp"].symbol, units["head"].symbol
        raise InputError(node.location, "head_or_pressure", typed=scalar(node).text, dp=dp, head=head)
    return read_quantity(node, RISE, scope).value


def _read_static(node: Node, scope: ParseContext) -> tuple[float, float | None, float | None]:
    if isinstance(node, Scalar):
        return _read_rise(node, scope), None, None
    fields = Fields(node, definition.STATIC, scope)
    height, pressure = fields.value("height"), fields.value("pressure_difference")
    return pressure_from_head(height or 0.0, scope.fluid.density) + (pressure or 0.0), height, pressure


def _read_pipe(fields: Fields) -> Pipe | Device:
    if "flow" in fields or "loss" in fields:
        return _read_device(fields)
    length, diameter, dn = fields.value("length"), fields.value("diameter"), fields.read("dn", _read_dn)
    roughness, material = fields.value("roughness"), fields.choice("material")
    friction_factor = fields.read("friction_factor", _read_friction_factor)
    fittings = fields.read("fittings", lambda node: _read_fittings(node, fields.scope)) or {}
    zeta = fields.read("zeta", lambda node: sum(map(read_number, only_parse(node, list_parses(node)))))
    fields.at_most_one("roughness", "material", "friction_factor")
    fields.require("length")
    fields.require("diameter", "dn")
    bore = diameter or needed(dn) / 1000
    if roughness and roughness >= bore / 2:
        raise InputError(fields.values["roughness"].location, "too_rough")
    return Pipe(
        needed(length), bore, fields.location, fields.text("name"), dn, roughness, material, friction_factor,
        fittings, zeta or 0.0,
    )  # fmt: skip


def read_branch_loss(node: Node, scope: ParseContext) -> Device:
    return _read_loss(Fields(node, definition.BRANCH_LOSS, scope))


def _read_device(fields: Fields) -> Device:
    for key in _PIPE_KEYS:
        fields.at_most_one("flow" if "flow" in fields else "loss", key)
    return replace(_read_loss(fields), name=fields.text("name"))


def _read_loss(fields: Fields) -> Device:
    flow, loss = fields.value("flow"), fields.read("loss", lambda node: _read_rise(node, fields.scope))
    fields.require("flow")
    fields.require("loss")
    if needed(loss) <= 0:
        cell = scalar(fields.values["loss"])
        raise InputError(cell.location, "negative" if loss else "zero", typed=cell.text)
    return Device(needed(flow), needed(loss))


def _read_dn(node: Node) -> int:
    cell = scalar(node)
    size = read_count(cell.part(re.sub(r"(?i)^dn\s*", "", cell.text)))
    if size == 0:
        raise InputError(cell.location, "zero", typed=cell.text)
    return size


def _read_friction_factor(node: Node) -> float:
    factor = read_number(node)
    if not 0 < factor < 1:
        raise InputError(node.location, "odd_friction_factor", typed=scalar(node).text)
    return factor


def _read_fittings(node: Node, scope: ParseContext) -> dict[str, int]:
    fittings: dict[str, int] = {}
    for name, count in entries(node, scope, "bend_90"):
        with scope.reader.collecting():
            fitting = read_choice(name, definition.FITTING)
            fittings[fitting] = fittings.get(fitting, 0) + read_count(count)
    return fittings

"""A measurement's key `claimed`: the authors' own hand results."""

import math
from dataclasses import replace

from labreport.hydraulics.head import specific_weight
from labreport.protocol.fields import Fields
from labreport.protocol.formulas.definitions import Definitions
from labreport.protocol.input_error import InputError, SkipSection
from labreport.protocol.model import Claim, Claimed, System, Table
from labreport.protocol.tables import read_table
from labreport.protocol.tables.inline import is_unfilled
from labreport.protocol.values.lists import list_parses, only_parse
from labreport.protocol.values.measures import FLOW, RISE
from labreport.protocol.values.numerals import Numeral
from labreport.protocol.values.quantities import ParseContext, read_numeral
from labreport.protocol.yaml.nodes import Node, Scalar


def read_claimed(fields: Fields, system: System | None) -> Claimed:
    point = fields.section("operating_point")
    point.at_most_one("dp", "head")
    return Claimed(
        x=fields.read("x", lambda node: _read_constants(node, fields.scope, system)) or (),
        system_table=fields.read("system_table", lambda node: _read_flows(node, fields.scope)) or (),
        operating_flow=_claim(point, "flow"),
        operating_dp=_claim(point, "dp") or _claim(point, "head"),
    )


def _claim(fields: Fields, key: str) -> Claim | None:
    quantity = fields.quantity(key)
    return Claim(quantity.value, quantity.step, fields.values[key].location) if quantity else None


def _read_flows(node: Node, scope: ParseContext) -> tuple[tuple[float, Claim], ...]:
    if is_unfilled(node):
        return ()
    table = read_table(node, replace(scope, definitions=Definitions()))
    frame, column = table.frame, table.column("flow")
    if column is None:
        raise InputError(node.location, "missing_key", key="flow")
    steps = [Numeral(column.cells[row], "").step * column.unit.factor for row in frame.index]
    rows = zip(frame.index, frame["dp"].tolist(), frame["flow"].tolist(), steps, strict=True)
    return tuple((dp, Claim(flow, step, table.rows[row])) for row, dp, flow, step in rows)


def _read_constants(node: Node, scope: ParseContext, system: System | None) -> tuple[Claim, ...]:
    """Read one x for each pair, or one for their mean."""
    if system is None or system.points is None:
        if scope.reader.refused:
            raise SkipSection  # the pairs may be among what was refused
        return ()
    frame = system.points.frame
    factor = _unit_of_x(node, scope, system.points)
    true = (
        frame["flow"].to_numpy() ** 2 / (frame["dp"].to_numpy() - system.static).clip(1e-30)
    ).mean() / factor
    fitting = [cells for cells in list_parses(node) if len(cells) in (0, 1, len(frame))]
    if not fitting:
        raise InputError(node.location, "count_of_x", pairs=len(frame))
    claims = []
    for cell in only_parse(node, fitting):
        found = _read_constant(cell, true)
        claims.append(Claim(found.value * factor, found.step * factor, cell.location))
    return tuple(claims)


def _read_constant(cell: Scalar, true: float) -> Numeral:
    """Whether `64.000` has thousands depends on the units; the true value's magnitude tells."""
    found = read_numeral(cell)
    if found.unit:
        raise InputError(cell.location, "not_a_number", typed=cell.text)
    if found.value <= 0:
        raise InputError(cell.location, "negative" if found.value else "zero", typed=cell.text)
    return found.as_thousands() if true > found.value * math.sqrt(1000) else found


def _unit_of_x(node: Node, scope: ParseContext, points: Table) -> float:
    """Return flow²/dp in the protocol's `units`, or else in those of the pairs."""
    flow_column, dp_column = points.column("flow"), points.column("dp", "head", "p_out")
    flow = scope.unit_for(FLOW) or (flow_column.unit if flow_column else None)
    dp = scope.unit_for(RISE) or (dp_column.unit if dp_column else None)
    if flow is None or dp is None:
        raise InputError(node.location, "no_unit", typed="x", name="flow", unit=FLOW.example)
    return flow.factor**2 / (dp.factor * (specific_weight(scope.fluid.density) if dp.kind == "length" else 1))

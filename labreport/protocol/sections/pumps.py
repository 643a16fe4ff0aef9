"""The key `rig.pumps`."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import dropwhile
from typing import Any

from labreport.core.errors import Location
from labreport.hydraulics.similarity import same_impeller
from labreport.protocol import limits
from labreport.protocol.fields import Fields, entries, items, known_name, needed, read_names
from labreport.protocol.formulas.definitions import Definitions
from labreport.protocol.input_error import InputError
from labreport.protocol.model import DataSheet, Guarantee, Pump, SpeedUnit, Tolerance
from labreport.protocol.schema import definition
from labreport.protocol.sections.system import read_branch_loss
from labreport.protocol.tables import read_table
from labreport.protocol.values.lists import read_quantities
from labreport.protocol.values.measures import SPEED
from labreport.protocol.values.quantities import ParseContext, Quantity, read_quantity, scalar
from labreport.protocol.values.tolerances import read_tolerance
from labreport.protocol.yaml.nodes import Node, Pairs, Scalar, is_empty

_WITH_SPEED = re.compile(r"[:=]|^(?:\w*\d )?\d[\d.]{2,}")  # P1:2400, P1 2400, or 2400 alone


def read_pumps(node: Node, scope: ParseContext) -> dict[str, Pump]:
    declared = named_entries(node, scope)
    own: dict[str, Fields] = {}
    for name, value in declared:
        own[name.text] = Fields(Pairs(name.file, name.line, name.column), definition.PUMP, scope)
        if value is not None:
            with scope.reader.collecting():
                own[name.text] = Fields(value, definition.PUMP, scope)
    settings = {name: _read_settings(fields) for name, fields in own.items()}
    pumps = {name.text: Pump(name.text, name.location) for name, _ in declared}
    for pump in pumps.values():
        with scope.reader.collecting():
            pumps[pump.name] = _assembled(pump, _ancestry(pump.name, own), settings)
    return pumps


def named_entries(node: Node, scope: ParseContext) -> list[tuple[Scalar, Node | None]]:
    """Read pumps given as a mapping, or by their names alone."""
    named: list[tuple[Scalar, Node | None]]
    if any(isinstance(item, Pairs) for item in items(node)):
        named = [(name, None if is_empty(value) else value) for name, value in entries(node, scope, "P1")]
    else:
        named = [(name, None) for name in read_names(node)]
    if len(named) > limits.NAMES:
        raise InputError(node.location, "too_many_names", limit=limits.NAMES)
    for name, value in named:
        if not name.text.strip() or (value is None and _WITH_SPEED.search(name.text)):
            raise InputError(name.location, "bad_pump", typed=name.text)
    return named


def common_speed_unit(units: Iterable[SpeedUnit], at: Location) -> SpeedUnit:
    distinct = list(dict.fromkeys(units))
    if len(distinct) > 1:
        raise InputError(at, "mixed_speed_units", units=distinct)
    return distinct[0] if distinct else "1/min"


def _ancestry(name: str, own: Mapping[str, Fields]) -> list[str]:
    """Return the pump, the one that it is the same as, and so on."""
    chain = [name]
    while "same_as" in own[chain[-1]]:
        typed = scalar(own[chain[-1]].values["same_as"])
        twin = known_name(typed, own, "unknown_pump")
        if twin in chain:
            raise InputError(typed.location, "circular_pumps", pumps=[*chain, twin])
        chain.append(twin)
    return chain


def _assembled(pump: Pump, ancestry: list[str], settings: Mapping[str, dict[str, Any]]) -> Pump:
    values = {key: value for name in reversed(ancestry) for key, value in settings[name].items()}
    units = [unit for key in ("speeds", "curve", "guarantee") if (unit := values.pop(f"{key}_unit", None))]
    if "curve" in values:
        values["curve"] = replace(values["curve"], impeller=_impeller_for("curve", ancestry, settings))
    promised_for = _impeller_for("guarantee", ancestry, settings)
    if promised_for and not same_impeller(promised_for, values["impeller"]):
        del values["guarantee"]
    same_as = ancestry[-1] if len(ancestry) > 1 else None
    return replace(pump, same_as=same_as, speed_unit=common_speed_unit(units, pump.location), **values)


def _impeller_for(key: str, ancestry: list[str], settings: Mapping[str, dict[str, Any]]) -> float | None:
    """Return the diameter for which a data sheet or a guarantee holds: that of the pump which states it."""
    from_owner = dropwhile(lambda name: key not in settings[name], ancestry)
    return next((settings[name]["impeller"] for name in from_owner if "impeller" in settings[name]), None)


def read_impellers(fields: Fields, running: Iterable[str], pumps: Mapping[str, Pump]) -> dict[str, float]:
    """Return the diameters of a measurement's pumps. Its key `impeller` holds for all of them."""
    declared = {name: size for name in running if name in pumps and (size := pumps[name].impeller)}
    own = fields.value("impeller")
    if own is None:
        return declared
    if len(set(declared.values())) > 1:
        fields.scope.reader.refuse(InputError(fields.keys["impeller"].location, "which_impeller"))
    # The pump's own diameter may have been typed in another unit.
    usual = next((size for size in declared.values() if same_impeller(size, own)), own)
    return dict.fromkeys(running, usual)


def _read_settings(fields: Fields) -> dict[str, Any]:
    """Return the fields of `Pump` that this pump sets itself, and the unit of each that has a speed."""
    values: dict[str, Any] = {key: fields.text(key) or None for key in ("make", "type", "number")}
    values |= {key: fields.value(key) for key in ("impeller", "motor_power")}
    values["impeller_law"] = fields.choice("impeller_law")
    values["motor_efficiency"] = _read_efficiency(fields, "motor_efficiency")
    values["branch_loss"] = fields.read("branch_loss", lambda node: read_branch_loss(node, fields.scope))
    values["check_valve"] = (flag := fields.choice("check_valve")) and flag == "true"
    for key, read in (("speeds", _read_speeds), ("curve", _read_curve), ("guarantee", _read_guarantee)):
        if key in fields:
            with fields.scope.reader.collecting():
                values |= read(fields.values[key], fields.scope)
    return {key: value for key, value in values.items() if value is not None}


def _read_speeds(node: Node, scope: ParseContext) -> dict[str, Any]:
    stages: dict[str, Quantity] = {}
    if any(isinstance(item, Pairs) for item in items(node)):
        stages = {k.text: read_quantity(value, SPEED, scope) for k, value in entries(node, scope, "max")}
    speeds = list(stages.values()) or read_quantities(node, SPEED, scope)
    return {
        "speeds": tuple(dict.fromkeys(speed.value for speed in speeds)),
        "stages": {name: speed.value for name, speed in stages.items()},
        "speeds_unit": common_speed_unit((speed.speed_unit for speed in speeds), node.location),
    }


def _read_curve(node: Node, scope: ParseContext) -> dict[str, Any]:
    fields = Fields(node, definition.CURVE, scope)
    speed = fields.quantity("speed")
    fields.require("points")
    in_sheet = replace(scope, in_datasheet=True, definitions=Definitions())
    points = needed(fields.read("points", lambda node: read_table(node, in_sheet)))
    if points.frame["flow"].nunique() < 2:
        raise InputError(points.location, "one_point")
    return {
        "curve": DataSheet(speed.value if speed else None, points),
        "curve_unit": speed and speed.speed_unit,
    }


def _read_guarantee(node: Node, scope: ParseContext) -> dict[str, Any]:
    fields = Fields(node, definition.GUARANTEE, scope)
    flow, dp = fields.value("flow"), fields.value("dp") or fields.value("head")
    speed = fields.quantity("speed")
    efficiency, tolerance = _read_efficiency(fields, "efficiency"), fields.section("tolerance")
    of_flow, of_head, of_efficiency = (
        tolerance.read(key, lambda node: read_tolerance(node, scope)) or Tolerance()
        for key in definition.TOLERANCE.keys
    )
    fields.at_most_one("dp", "head")
    fields.require("flow")
    fields.require("dp", "head")
    point = Guarantee(
        needed(flow), needed(dp), node.location, speed.value if speed else None, efficiency,
        max(of_flow.below, of_flow.above), max(of_head.below, of_head.above), of_efficiency.below,
        of_flow, of_head,
    )  # fmt: skip
    return {"guarantee": point, "guarantee_unit": speed and speed.speed_unit}


def _read_efficiency(fields: Fields, key: str) -> float | None:
    efficiency = fields.value(key)
    if efficiency and efficiency > 1:
        fields.refuse_value(key, "over_hundred")
    return efficiency

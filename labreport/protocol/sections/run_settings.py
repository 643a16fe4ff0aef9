"""What runs in a measurement: pumps, their speeds, and the valves."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise

import numpy as np

from labreport.core.names import normalize_name
from labreport.core.units import UNITS, Unit
from labreport.i18n import numbers
from labreport.protocol.fields import Fields, entries, known_name, read_choice, read_names
from labreport.protocol.input_error import InputError, listed
from labreport.protocol.model import Measurement, Pump, Rig, SpeedUnit, Table
from labreport.protocol.schema import definition
from labreport.protocol.sections.pumps import common_speed_unit, named_entries
from labreport.protocol.tables.spans import spans
from labreport.protocol.values.measures import SPEED
from labreport.protocol.values.numerals import is_blank, numeral
from labreport.protocol.values.quantities import ParseContext, read_quantity, scalar, speed_unit
from labreport.protocol.values.spelling import PERCENT_SETTING
from labreport.protocol.yaml.nodes import Node, Scalar, is_empty

STAND_IN = "P1"
Speed = tuple[float, SpeedUnit]

_IDLE = ("off", "aus", "0")
_SPEED_GAP = 0.05  # a larger step between neighbouring speeds may part two settings
_SPEED_DRIFT = 0.25  # no motor slows by more under load


class Roster:
    """The names of pumps and valves. Where the rig declares none, a name's first spelling holds."""

    def __init__(self, rig: Rig, is_sound: bool) -> None:
        self.rig, self.is_sound = rig, is_sound
        self._spellings: dict[str, str] = {}

    def pump(self, typed: Scalar) -> Pump:
        name = self._name(typed, tuple(self.rig.pumps), "unknown_pump")
        return self.rig.pumps.get(name) or Pump(name, typed.location)

    def valve(self, typed: Scalar) -> str:
        return self._name(typed, self.rig.valves, "unknown_valve")

    def _name(self, typed: Scalar, declared: tuple[str, ...], reason: str) -> str:
        if declared:
            return known_name(typed, declared, reason)
        return self._spellings.setdefault(normalize_name(typed.text), typed.text)


def read_running(
    fields: Fields, roster: Roster, readings: Table | None
) -> tuple[dict[str, float | None], SpeedUnit]:
    """Return the running pumps. A speed that is not typed is the table's median, or the pump's only one."""
    typed = fields.read("pumps", lambda node: _read_typed(node, fields.scope, roster))
    if not typed:
        declared = list(roster.rig.pumps.values())
        if len(declared) > 1 and "pumps" not in fields and "readings" in fields:
            fields.scope.reader.refuse(
                InputError(fields.location, "which_pump", options=list(roster.rig.pumps))
            )
        typed = [(declared[0] if len(declared) == 1 else Pump(STAND_IN, fields.location), None)]
    measured = _median_speed(readings)
    speeds = {pump.name: speed or measured or _only_speed(pump) for pump, speed in typed}
    units = [speed[1] for speed in speeds.values() if speed]
    unit = fields.read("pumps", lambda node: common_speed_unit(units, node.location))
    return {name: s[0] if s else None for name, s in speeds.items()}, unit or (units[0] if units else "1/min")


def stated_speed(fields: Fields, roster: Roster) -> tuple[float, Unit] | None:
    """Return the speed that all running pumps share by the keys `pumps` and `rig.pumps`, for formulas."""
    declared = list(roster.rig.pumps.values())
    typed = fields.read("pumps", lambda node: _read_typed(node, fields.scope, roster))
    speeds = {
        speed or _only_speed(pump)
        for pump, speed in typed or [(pump, None) for pump in declared if len(declared) == 1]
    }
    if len(speeds) != 1 or not (shared := speeds.pop()):
        return None
    return shared[0], PERCENT_SETTING if shared[1] == "%" else UNITS[shared[1]]


def _only_speed(pump: Pump) -> Speed | None:
    return (pump.speeds[0], pump.speed_unit) if len(pump.speeds) == 1 else None


def _read_typed(node: Node, scope: ParseContext, roster: Roster) -> list[tuple[Pump, Speed | None]]:
    running: list[tuple[Pump, Speed | None]] = []
    refused = scope.reader.refused
    for name, value in named_entries(node, scope):
        with scope.reader.collecting():
            pump, cell = roster.pump(name), value and scalar(value)
            stage = cell and next(
                (s for s in pump.stages if normalize_name(s) == normalize_name(cell.text)), None
            )
            if stage:
                running.append((pump, (pump.stages[stage], pump.speed_unit)))
            elif not cell or is_blank(cell.text):
                running += [] if cell and cell.text != "?" else [(pump, None)]
            elif normalize_name(cell.text) not in _IDLE:
                running.append((pump, _read_speed(cell, pump, scope, roster.is_sound)))
    if not running and scope.reader.refused == refused:
        raise InputError(node.location, "no_running_pump")
    return running


def _read_speed(cell: Scalar, pump: Pump, scope: ParseContext, rig_is_sound: bool) -> Speed | None:
    found = numeral(cell.text)
    if normalize_name(cell.text) in ("on", "an", "ein") or (found is None and not rig_is_sound):
        return None
    if found is None and pump.stages:
        known_name(cell, pump.stages, "unknown_stage")
    if found is None and cell.text[0].isalpha():
        raise InputError(cell.location, "no_stages", typed=cell.text, pump=pump.name)
    if found and not found.unit and pump.speed_unit != "1/min" and found.value <= 2 * max(pump.speeds or [0]):
        cell = cell.part(f"{cell.text} {pump.speed_unit}")
    speed = read_quantity(cell, SPEED, scope)
    return speed.value, speed.speed_unit


def _median_speed(readings: Table | None) -> Speed | None:
    if readings is None or "speed" not in readings.frame:
        return None
    median, column = float(np.nanmedian(readings.frame["speed"].to_numpy())), readings.column("speed")
    return median, speed_unit(column.unit) if column else "1/min"


def row_speed_unit(readings: Table | None) -> SpeedUnit | None:
    """Return the unit of the table's speeds, if it has any."""
    median = _median_speed(readings)
    return median[1] if median else None


def check_one_speed(readings: Table, language: str, excluded: Mapping[int, str]) -> None:
    """Refuse readings at several settings. A speed that drifts, or sinks under load, is one setting."""
    if "speed" not in readings.frame:
        return
    frame = readings.frame.drop(list(excluded), errors="ignore").dropna(subset="speed").sort_values("speed")
    speeds, flows = frame["speed"].to_numpy(), frame["flow"].to_numpy()
    cuts = np.flatnonzero(np.diff(speeds) > _SPEED_GAP * speeds[1:]) + 1
    if not cuts.size and speeds.size and speeds[0] < (1 - _SPEED_DRIFT) * speeds[-1]:
        cuts = np.array([np.diff(speeds).argmax() + 1])
    groups = [slice(start, stop) for start, stop in pairwise([0, *cuts, len(speeds)])]
    if len(groups) < 2:
        return
    ordered = [
        (flows[a].min() > flows[b].max(), flows[a].max() < flows[b].min()) for a, b in pairwise(groups)
    ]
    follows_load = any(all(side) for side in zip(*ordered, strict=True))
    steps = speeds[cuts] / speeds[cuts - 1] - 1
    if follows_load and speeds[0] >= (1 - _SPEED_DRIFT) * speeds[-1] and steps.max() < 2 * _SPEED_GAP:
        return
    in_file = readings.rows[frame.index[0]].file != readings.location.file
    number = {row: (readings.rows[row].line or row) if in_file else row for row in frame.index}
    found = [
        f"{numbers.plain(float(np.median(speeds[group])), language, 4)} → "
        + spans(number[row] for row in frame.index[group])
        for group in sorted(groups, key=lambda group: frame.index[group].min())
    ]
    reason = "several_speeds_in_file" if in_file else "several_speeds"
    raise InputError(readings.location, reason, groups="; ".join(listed(found, 8)))


def read_open_valves(fields: Fields, roster: Roster) -> frozenset[str] | None:
    fields.at_most_one("open", "valves")
    opened: set[str] = set()
    for name in fields.read("open", lambda node: read_names(node, roster.rig.valves)) or ():
        with fields.scope.reader.collecting():
            opened |= set() if is_blank(name.text) or name.text == "keine" else {roster.valve(name)}
    states = fields.read("valves", lambda node: entries(node, fields.scope, "KH1")) or []
    given = "open" in fields or any(not is_empty(state) for _, state in states)
    for name, state in states:
        with fields.scope.reader.collecting():
            valve = roster.valve(name)
            if given and is_empty(state):
                raise InputError(name.location, "no_valve_state", typed=name.text)
            if not is_empty(state) and read_choice(state, definition.VALVE_STATE) == "open":
                opened.add(valve)
    return frozenset(opened) if given else None


def is_settled(rig: Rig, measurement: Measurement) -> bool:
    """Tell whether piping and valves say how the pumps are connected, be it rightly or wrongly."""
    if not rig.piping or (rig.valves and measurement.open_valves is None):
        return False
    return measurement.pumps.keys() <= rig.pumps.keys()


def with_running_pumps(rig: Rig, measurements: tuple[Measurement, ...]) -> Rig:
    """Add the pumps that run without being declared."""
    pumps = dict(rig.pumps)
    for run in measurements:
        for name in run.pumps:
            pumps.setdefault(name, Pump(name, run.locate("pumps"), speed_unit=run.speed_unit))
    return replace(rig, pumps=pumps)

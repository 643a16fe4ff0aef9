"""The key `measurements`."""

from dataclasses import replace
from typing import cast

from labreport.protocol import limits
from labreport.protocol.fields import Fields
from labreport.protocol.input_error import InputError
from labreport.protocol.model import ControlMode, FitModel, Measurement, Rig, Table
from labreport.protocol.schema import definition
from labreport.protocol.sections import run_settings
from labreport.protocol.sections.arrangement import read_arrangement
from labreport.protocol.sections.claimed import read_claimed
from labreport.protocol.sections.exclusions import excluded_spans, read_excluded
from labreport.protocol.sections.formulas import read_definitions
from labreport.protocol.sections.pumps import read_impellers
from labreport.protocol.sections.system import read_system
from labreport.protocol.table_kinds import IN_SYSTEM, TABLE_KINDS
from labreport.protocol.tables import read_table
from labreport.protocol.tables.headers import read_header
from labreport.protocol.tables.inline import is_unfilled, planned_headers
from labreport.protocol.values.dates import read_time
from labreport.protocol.values.quantities import ParseContext, scalar
from labreport.protocol.yaml.nodes import Node, Pairs


def read_measurements(
    protocol: Fields, rig: Rig, fit: FitModel, rig_is_sound: bool
) -> tuple[Measurement, ...]:
    reader, roster = protocol.scope.reader, run_settings.Roster(rig, rig_is_sound)
    nodes = protocol.items("measurements")
    if not nodes and "tables" not in protocol and "results" not in protocol:
        reader.refuse(InputError(protocol.keys.get("measurements", protocol).location, "no_measurements"))
    if len(nodes) > limits.MEASUREMENTS:
        raise InputError(
            protocol.keys["measurements"].location, "too_many_measurements", limit=limits.MEASUREMENTS
        )
    measurements: dict[str, Measurement] = {}
    for position, node in enumerate(nodes, 1):
        with reader.collecting():
            run = _read_measurement(
                Fields(node, definition.MEASUREMENT, protocol.scope), position, roster, fit
            )
            if (first := measurements.setdefault(run.id, run)) is not run:
                at = run.locate("id")
                raise InputError(at, "repeated_id", id=run.id, first=first.locate("id").line, second=at.line)
        reader.measurement = None
    changed = {name for run in measurements.values() if "impeller" in run.keys for name in run.pumps}
    return tuple(
        replace(run, is_impeller_changed=not changed.isdisjoint(run.pumps)) for run in measurements.values()
    )


def _read_measurement(
    fields: Fields, position: int, roster: run_settings.Roster, fit: FitModel
) -> Measurement:
    fields.scope.reader.measurement = name = " ".join(fields.text("id").split()) or str(position)
    constants, formulas, definitions = read_definitions(fields, name)
    control = cast(ControlMode | None, fields.choice("control"))
    speed = run_settings.stated_speed(fields, roster) if definitions.formulas and not control else None
    scope = replace(fields.scope, definitions=replace(definitions, speed=speed))
    excluded = excluded_spans(fields)
    inner = replace(scope, takes_power_only=True, excluded=excluded)
    readings = fields.read("readings", lambda node: None if is_unfilled(node) else read_table(node, inner))
    refused = scope.reader.refused
    pumps, speed_unit = run_settings.read_running(fields, roster, readings)
    stated = None
    if scope.reader.refused == refused:  # or else a pump that runs may be missing
        stated = fields.read("arrangement", lambda node: read_arrangement(node, pumps, roster.rig.pumps))
    arrangement, nesting = stated or (None, None)
    if control:  # the speed varies from row to row
        pumps, speed_unit = dict.fromkeys(pumps), run_settings.row_speed_unit(readings) or speed_unit
    run = Measurement(
        id=name,
        location=fields.location,
        pumps=pumps,
        pumps_named="pumps" in fields or len(roster.rig.pumps) == 1,
        speed_unit=speed_unit,
        impellers=read_impellers(fields, pumps, roster.rig.pumps),
        control=control,
        arrangement=arrangement,
        nesting=nesting,
        open_valves=run_settings.read_open_valves(fields, roster),
        keys={key: typed.location for key, typed in fields.keys.items()},
    )
    if scope.reader.refused == refused and roster.is_sound:
        with scope.reader.collecting():
            _check_arrangement(run, roster.rig)
    system = fields.read("system", lambda node: read_system(node, scope, has_rows=control == "speed"))
    of_suction = replace(scope, excluded=() if readings else excluded)
    suction_test = fields.read("suction_test", lambda node: _read_suction_test(node, of_suction))
    return replace(
        run,
        suction_test=suction_test,
        constants=constants,
        formulas=formulas,
        planned=_planned(fields),
        title=fields.text("title"),
        time=fields.read("time", lambda node: read_time(scalar(node))),
        remarks=fields.text("remarks"),
        readings=readings,
        system=system,
        exclude=_read_exclusions(fields, readings or suction_test),
        fit=cast(FitModel, fields.choice("fit") or fit),
        claimed=read_claimed(fields.section("claimed"), system),
    )


def _planned(fields: Fields) -> dict[str, tuple[str, ...]]:
    nodes: dict[str, Node] = {key: fields.values[key] for key in TABLE_KINDS if key in fields.values}
    system = fields.values.get("system")
    if isinstance(system, Pairs):
        nodes |= {key.text: value for key, value in system.pairs if key.text == IN_SYSTEM}
    return {key: planned_headers(node) for key, node in nodes.items() if _is_planned(key, node)}


def _is_planned(key: str, node: Node) -> bool:
    """Tell whether a table is still to be measured.

    A planned suction test may state the flow that is to be held.
    """
    if key == "suction_test" and isinstance(node, Pairs) and len(node.pairs) > 1:
        return is_unfilled(
            replace(node, pairs=[p for p in node.pairs if read_header(p[0].text).name != "flow"])
        )
    return is_unfilled(node)


def _read_suction_test(node: Node, scope: ParseContext) -> Table | None:
    if _is_planned("suction_test", node):
        return None
    table = read_table(node, replace(scope, one_flow=True))
    if "p_in" not in table.frame:
        raise InputError(node.location, "no_inlet_pressure")
    return table


def _check_arrangement(run: Measurement, rig: Rig) -> None:
    several = len(run.pumps) > 1
    if several and run.arrangement is None and not run_settings.is_settled(rig, run):
        raise InputError(run.locate("pumps"), "no_arrangement", pumps=list(run.pumps))
    if several and run.arrangement == "single":
        raise InputError(run.locate("arrangement"), "not_single", pumps=list(run.pumps))
    if not several and run.arrangement in ("parallel", "series"):
        raise InputError(run.locate("arrangement"), "needs_two_pumps", arrangement=run.arrangement)


def _read_exclusions(fields: Fields, readings: Table | None) -> dict[int, str]:
    if readings is None:
        return {}
    excluded = fields.read("exclude", lambda node: read_excluded(node, readings, fields.scope)) or {}
    if "control" not in fields:
        with fields.scope.reader.collecting():
            run_settings.check_one_speed(readings, fields.scope.reader.words.language, excluded)
    return excluded

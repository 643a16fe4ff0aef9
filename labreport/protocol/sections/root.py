"""The protocol as a whole."""

from collections.abc import Mapping
from dataclasses import replace
from typing import cast

from labreport.core.units import UNITS, Unit
from labreport.i18n.wording import Wording
from labreport.protocol.fields import Fields, read_text
from labreport.protocol.load_context import LoadContext
from labreport.protocol.model import FitModel, Measurement, Protocol, Rig, Settings
from labreport.protocol.schema import definition
from labreport.protocol.sections.cover import read_conditions, read_cover, read_fluid
from labreport.protocol.sections.measurements import read_measurements
from labreport.protocol.sections.preamble import check_format, read_units
from labreport.protocol.sections.prose import read_prose
from labreport.protocol.sections.pumps import common_speed_unit
from labreport.protocol.sections.rig import read_rig
from labreport.protocol.sections.run_settings import with_running_pumps
from labreport.protocol.values.lists import read_quantities
from labreport.protocol.values.measures import RISE, SPEED
from labreport.protocol.values.quantities import ParseContext
from labreport.protocol.yaml.nodes import Node

# A unit to print in, and the columns that lend theirs where `units` names none.
_LENDERS = {
    "flow": ("flow",),
    "dp": ("dp", "head", "p_out"),
    "power": ("shaft_power", "electrical_power"),
}


def read_campaign(root: Node, reader: LoadContext, language: str | None) -> Protocol:
    check_format(root)
    fields = Fields(root, definition.PROTOCOL, ParseContext(reader))
    stated = fields.choice("language")
    reader.words = Wording(language or stated or reader.words.language)
    fields.scope = replace(fields.scope, units=read_units(fields.section("units")))
    scope = fields.scope = replace(fields.scope, fluid=read_fluid(fields.section("fluid")))
    report, evaluation = fields.section("report"), fields.section("evaluation")
    refused = reader.refused
    rig = fields.read("rig", lambda node: read_rig(node, scope)) or Rig()
    fit = cast(FitModel, evaluation.choice("fit") or "auto")
    measurements = read_measurements(fields, rig, fit, rig_is_sound=reader.refused == refused)
    return Protocol(
        file=root.file,
        language=reader.words.language,
        fluid=scope.fluid,
        measurements=measurements,
        units=_print_units(read_units(report.section("units")), scope.units, measurements, rig),
        report=read_cover(report),
        test=read_conditions(fields.section("test")),
        rig=with_running_pumps(rig, measurements),
        evaluation=_read_settings(evaluation),
        text=read_prose(fields.section("text")),
        sources=tuple(fields.each("sources", lambda node: read_text(node, scope))),
        files=tuple(reader.files.values()),
        notes=tuple(dict.fromkeys(reader.notes)),
    )


def _read_settings(fields: Fields) -> Settings:
    steps = fields.read("system_table", lambda node: read_quantities(node, RISE.unsigned, fields.scope))
    speeds = fields.read("speeds", lambda node: read_quantities(node, SPEED, fields.scope)) or []
    unit = fields.read(
        "speeds", lambda node: common_speed_unit([s.speed_unit for s in speeds], node.location)
    )
    reserve = fields.value("motor_reserve")
    return Settings(
        system_table=tuple(step.value for step in steps or ()),
        speeds=tuple(dict.fromkeys(speed.value for speed in speeds)),
        speed_unit=unit or "1/min",
        motor_reserve=Settings.motor_reserve if reserve is None else reserve,
    )


def _print_units(
    wanted: Mapping[str, Unit], typed: Mapping[str, Unit], measurements: tuple[Measurement, ...], rig: Rig
) -> dict[str, Unit]:
    """Take `report.units`, then `units`, then those of the first table that has the column."""
    tables = [run.readings for run in measurements] + [
        run.system.points for run in measurements if run.system
    ]
    tables += [pump.curve.points for pump in rig.pumps.values() if pump.curve]
    units = {"flow": UNITS["l/min"], "dp": UNITS["bar"]}
    for name, lenders in _LENDERS.items():
        columns = (column for table in tables if table and (column := table.column(*lenders)))
        units |= {name: column.unit} if (column := next(columns, None)) else {}
    for given in (typed, wanted):
        units |= given
        for name, lenders in _LENDERS.items():
            lent = next((given[key] for key in (name, *lenders) if key in given), None)
            units |= {name: lent} if lent else {}
    if "head" in units and units["head"].kind != "length":
        del units["head"]
    return units

"""The protocol as a whole."""

from collections.abc import Mapping
from dataclasses import replace
from typing import cast

from labreport.core.units import UNITS, Unit
from labreport.i18n.wording import Wording
from labreport.protocol.fields import Fields, read_text
from labreport.protocol.formulas.definitions import Definitions, with_results
from labreport.protocol.load_context import LoadContext
from labreport.protocol.model import FitModel, Measurement, Protocol, Rig, Settings, Table
from labreport.protocol.schema import definition
from labreport.protocol.sections.cover import read_conditions, read_cover
from labreport.protocol.sections.diagrams import drawn_columns, read_diagrams
from labreport.protocol.sections.duty import read_duty
from labreport.protocol.sections.exercise import read_answers, read_exercise
from labreport.protocol.sections.fluid import read_fluid
from labreport.protocol.sections.measurements import read_measurements
from labreport.protocol.sections.outline import read_requirements
from labreport.protocol.sections.own_tables import read_own_tables
from labreport.protocol.sections.preamble import check_format, read_units
from labreport.protocol.sections.prose import read_prose
from labreport.protocol.sections.pumps import common_speed_unit
from labreport.protocol.sections.references import check_references, with_calibrations_marked
from labreport.protocol.sections.rig import corrected, read_rig, with_rig
from labreport.protocol.sections.run_settings import with_running_pumps
from labreport.protocol.sections.symbols import check_symbol_names
from labreport.protocol.table_kinds import all_tables
from labreport.protocol.values.lists import read_quantities
from labreport.protocol.values.measures import DIAMETER, RISE, SPEED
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
    test = read_conditions(fields.section("test"))
    fluid = read_fluid(fields.section("fluid"), test.barometer, "measurements" in fields)
    fields.scope = replace(fields.scope, fluid=fluid)
    drawn = Definitions(wanted=drawn_columns(fields))
    scope = fields.scope = replace(fields.scope, barometer=test.barometer, definitions=drawn)
    report, evaluation = fields.section("report"), fields.section("evaluation")
    refused = reader.refused
    rig = fields.read("rig", lambda node: read_rig(node, scope)) or Rig()
    rig = corrected(rig, reader.true_rig) if reader.true_rig else rig
    rig_is_sound, fields.scope = reader.refused == refused, with_rig(scope, rig)
    own_tables, results = read_own_tables(fields)
    tables = {**rig.tables, **own_tables}
    definitions = with_results(replace(fields.scope.definitions, tables=tables), results)
    if "results" in fields and reader.refused > refused:
        definitions = replace(definitions, is_sound=False)
    fields.scope = replace(fields.scope, definitions=definitions)
    fit = cast(FitModel, evaluation.choice("fit") or "auto")
    measurements = read_measurements(fields, rig, fit, rig_is_sound)
    cover = read_cover(report, [key.text for key, _ in fields.pairs("text")])
    own_sections = [name for name in cover.titles if name not in definition.SECTION.options]
    text = fields.section("text", dict.fromkeys(own_sections, "text"))
    ids = [run.id for run in measurements]
    exercise = fields.read(
        "exercise", lambda node: read_exercise(Fields(node, definition.EXERCISE, scope), text.record.keys)
    )
    answers = fields.read("answers", lambda node: read_answers(node, scope, exercise))
    protocol = Protocol(
        file=root.file,
        language=reader.words.language,
        fluid=scope.fluid,
        measurements=measurements,
        units=_print_units(read_units(report.section("units")), scope.units, measurements, rig),
        report=cover,
        test=test,
        rig=with_running_pumps(rig, measurements),
        evaluation=_read_settings(evaluation),
        text=read_prose(text),
        tables=tables,
        results=results,
        diagrams=fields.read("diagrams", lambda node: read_diagrams(node, scope, ids, tables)) or {},
        requires=read_requirements(fields.section("requires"), text.record.keys),
        reference_hidden=fields.choice("reference") == "hidden",
        exercise=exercise,
        answers=answers or {},
        _is_plan="answers" not in fields.keys and ("reference" in fields or "requires" in fields),
        uses_fallback_rig=reader.uses_fallback_rig,
        sources=tuple(fields.each("sources", lambda node: read_text(node, scope))),
        files=tuple(reader.files.values()),
        notes=tuple(dict.fromkeys(reader.notes)),
    )
    if not reader.refused:
        check_references(protocol, reader)
        check_symbol_names(protocol, report)
    return replace(protocol, tables=with_calibrations_marked(protocol))


def _read_settings(fields: Fields) -> Settings:
    steps = fields.read("system_table", lambda node: read_quantities(node, RISE.unsigned, fields.scope))
    speeds = fields.read("speeds", lambda node: read_quantities(node, SPEED, fields.scope)) or []
    unit = fields.read(
        "speeds", lambda node: common_speed_unit([s.speed_unit for s in speeds], node.location)
    )
    impellers = fields.read("impellers", lambda node: read_quantities(node, DIAMETER, fields.scope)) or []
    reserve = fields.value("motor_reserve")
    return Settings(
        system_table=tuple(step.value for step in steps or ()),
        speeds=tuple(dict.fromkeys(speed.value for speed in speeds)),
        speed_unit=unit or "1/min",
        impellers=tuple(dict.fromkeys(diameter.value for diameter in impellers)),
        impellers_at=fields.keys["impellers"].location if impellers else None,
        duty=fields.read("duty", lambda node: read_duty(node, fields.scope)),
        motor_reserve=Settings.motor_reserve if reserve is None else reserve,
        has_motor_reserve=reserve is not None,
    )


def _print_units(
    wanted: Mapping[str, Unit], typed: Mapping[str, Unit], measurements: tuple[Measurement, ...], rig: Rig
) -> dict[str, Unit]:
    """Take `report.units`, then `units`, then those of the first table that has the column."""
    tables = [table for _, table in all_tables(measurements)]
    tables += [pump.curve.points for pump in rig.pumps.values() if pump.curve]
    units = {"flow": UNITS["l/min"], "dp": UNITS["bar"]}
    for name, lenders in _LENDERS.items():
        lent = next((unit for table in tables if table and (unit := _lent_unit(table, lenders))), None)
        units |= {name: lent} if lent else {}
    for given in (typed, wanted):
        units |= given
        for name, lenders in _LENDERS.items():
            lent = next((given[key] for key in (name, *lenders) if key in given), None)
            units |= {name: lent} if lent else {}
    if "head" in units and units["head"].kind != "length":
        del units["head"]
    return units | ({"dp": UNITS[units["dp"].symbol.removesuffix(" abs")]} if units["dp"].absolute else {})


def _lent_unit(table: Table, lenders: tuple[str, ...]) -> Unit | None:
    """Return the unit of the first of these columns that is typed, or whose formula states one."""
    for name in lenders:
        step = table.calculation.steps.get(f"={name}")
        if column := table.column(name):
            return column.unit
        if step and step.formula and (step.formula.unit or name == "head"):
            return step.unit
    return None

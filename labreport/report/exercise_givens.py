"""The values that a protocol gives and that a student's calculation needs, beside the readings."""

from collections.abc import Iterator

from labreport.i18n.columns import column_symbol
from labreport.protocol.formulas.model import Constant
from labreport.protocol.model import Protocol, System
from labreport.report.blocks import Table
from labreport.report.context import Context
from labreport.report.markup import joined
from labreport.report.quantity_names import constant_owner


def given_values(report: Context) -> Iterator[Table]:
    """Yield their table for a student's report, which has none of the chapters that would state them."""
    if report.is_for_student and (rows := list(given_rows(report))):
        headers = [report.say(f"exercise.given.{name}") for name in ("name", "value")]
        yield Table("exercise-givens", report.say("exercise.given.caption"), headers, rows)


def given_rows(report: Context) -> Iterator[tuple[str, str]]:
    """Yield the name of each, and its value as it was typed."""
    protocol, show = report.protocol, report.show
    for pump in protocol.rig.pumps.values():
        if pump.motor_efficiency:
            yield (
                report.say("exercise.given.motor", pump=pump.name),
                show.percent.given(pump.motor_efficiency),
            )
    for run in report.runs:
        if (system := run.measurement.system) and system.static:
            yield report.say("exercise.given.static", run=report.name(run)), _static(report, system)
    if protocol.test.barometer:
        yield (
            report.say("exercise.given.barometer"),
            show.air_pressure.given(protocol.test.barometer),
        )
    for constant in _constants(protocol):
        name = report.rich(column_symbol(constant.name, report.words))
        owner = constant_owner(report, constant)
        where = f" ({owner})" if owner else ""
        yield joined((name, where), ""), show.scale_of(constant.unit).given(constant.value)


def _constants(protocol: Protocol) -> list[Constant]:
    """Return the constants of the rig, the measurements and the own tables, each once."""
    constants = list(protocol.rig.constants.values())
    for measurement in protocol.measurements:
        constants += measurement.constants.values()
    for table in protocol.tables.values():
        constants += table.constants.values()
    return list(dict.fromkeys(constants))


def _static(report: Context, system: System) -> str:
    """Return the static part as it was probably typed, since a task may ask for it in another unit."""
    show = report.show
    if system.static_height is None and system.static_pressure is None:
        as_head = system.static / show.weight
        is_round_head = len(f"{as_head:.7g}") < len(f"{show.dp.convert(system.static):.7g}")
        return show.head.given(as_head) if is_round_head else show.dp.given(system.static)
    parts = ((show.head, system.static_height), (show.dp, system.static_pressure))
    return " + ".join(scale.given(value) for scale, value in parts if value)

"""The evaluation of power and efficiency."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from labreport.core.units import UNITS
from labreport.evaluation.power.chain import max_power_runs
from labreport.evaluation.results.power import ELECTRICAL, QUANTITIES, SHAFT, BestPoint, Duty, Motor, Power
from labreport.evaluation.results.run import Run
from labreport.evaluation.typed_cells import source_columns
from labreport.i18n.scale import Scale
from labreport.report.blocks import Block, Paragraph, Section
from labreport.report.context import Context, pointer_or, sentences
from labreport.report.figure_references import figure_references
from labreport.report.markup import joined, ref
from labreport.report.optional_parts import optional
from labreport.report.quantity_names import column_noun, source_name
from labreport.report.topics.power import tables
from labreport.report.topics.power.notation import (
    PowerNotation,
    features,
    implausible,
    left_out,
    runs_with_power,
    stated,
    table_range,
)

_US_SPECIFIC_SPEED = UNITS["ft"].factor ** 0.75 / math.sqrt(UNITS["gpm"].factor)  # Ns for each unit of nq


def section(report: Context) -> Section:
    title = report.say("power.title.power" if runs_with_power(report) else "power.title.hydraulic")
    return Section(
        "power", title, [*_with_inputs(report), *optional("hydraulic_power", *_hydraulic_alone(report))]
    )


def tasks(report: Context) -> Iterator[str]:
    used = features(report)
    if runs_with_power(report):
        yield report.say("power.task.best" if "best" in used else "power.task.power")
    if "motor" in used & report.asked:
        yield report.say("power.task.motor")


def summary(report: Context) -> Paragraph:
    """Name the highest efficiency of each pump or combination."""
    found = [
        (run, power.best)
        for run, power in runs_with_power(report)
        if power.best and not implausible(report, run)
    ]
    ascending = sorted(found, key=lambda pair: pair[1].efficiency.value)
    highest = {(frozenset(run.measurement.pumps), run._connection, best.kind): run for run, best in ascending}
    texts = []
    for run, best in found:
        if run in highest.values():
            texts += [_best(report, run, best, brief=True), left_out(report, best.efficiency)]
    return sentences(*texts)


def uncertainty(report: Context) -> Iterator[Block]:
    leaders: dict[str, list[Run]] = {}
    for run, power in runs_with_power(report):
        if power.best and power.best.budget:
            leaders.setdefault(next(iter(power.best.budget)), []).append(run)
    parts = [
        joined((source_name(report, name), f"({report.name(*runs)})" if len(leaders) > 1 else ""))
        for name, runs in leaders.items()
    ]
    origins = {
        column.name
        for run, power in runs_with_power(report)
        for name, given in power.inputs.items()
        if run.measurement.readings and given.origin in (name, "torque")
        for column in source_columns(run.measurement.readings, given.origin)
    }
    known = {
        name for name, item in report.protocol.rig.instruments.items() if item.accuracy or item.resolution
    }
    missing = [column_noun(report, name) for name in sorted(origins - known)]
    derived = any(power.motor_efficiency for _, power in runs_with_power(report))
    yield sentences(
        report.say("power.uncertainty.dominant", sources=joined(parts, ", ")) if parts else "",
        report.say("power.uncertainty.missing", quantities=report.listed(missing)) if missing else "",
        report.say("power.uncertainty.motor") if derived else "",
    )


def _hydraulic_alone(report: Context) -> Iterator[Block]:
    runs = [(run, run.power) for run in report.runs if run.power and not run.power.inputs]
    runs = [(run, power) for run, power in runs if power.operating or power.peak_row]
    if not runs:
        return
    values = {"formula": ref("formula", "hydraulic-power"), "table": ref("table", "hydraulic-power")}
    read = [run for run, _ in runs if run.readings]
    yield sentences(
        report.say("power.hydraulic.table", **values),
        report.say("power.hydraulic.no_input", within=report.within(*read)) if read else "",
    )
    yield tables.hydraulic(report, runs)


def _with_inputs(report: Context) -> Iterator[Block]:
    runs = runs_with_power(report)
    if not runs:
        return
    figures = report.figures("power")
    shown = figure_references(report, figures)
    yield sentences(
        *_origins(report, runs),
        report.say("power.shows", count=len(figures), figures=shown),
        *_own_flows(report, runs),
    )
    yield from figures
    yield from _best_points(report, [(run, power.best) for run, power in runs if power.best])
    yield from _operating(report, [(run, power.operating) for run, power in runs if power.operating])
    for run in max_power_runs(run for run, _ in runs if not implausible(report, run)).values():
        if run.power and run.power.motor:
            yield from optional("motor", sentences(*_motor(report, run, run.power.motor)))
    if any(run.readings and run.readings.corrected for run, _ in runs):
        yield report.lead("power.note.as_read", **table_range(report, [f"power-{run.id}" for run, _ in runs]))
    yield from (tables.readings(report, run) for run, _ in runs)


def _own_flows(report: Context, runs: Sequence[tuple[Run, Power]]) -> Iterator[str]:
    """Say where rows that give a power but no Δp have entered the power curve."""
    if alone := [
        run for run, power in runs if any(given.without_dp is not None for given in power.inputs.values())
    ]:
        yield report.say("power.own_flows", within=report.within(*alone))


def _origins(report: Context, runs: Sequence[tuple[Run, Power]]) -> Iterator[str]:
    """Say where the powers come from; each sentence once, with the runs that it holds for."""
    said: dict[tuple[str, float | None], list[Run]] = {}
    for run, power in runs:
        for key in _origin_keys(report, run, power):
            motor = power.motor_efficiency if key.endswith("derived") else None
            said.setdefault((key, motor), []).append(run)
    formulas = {name: ref("formula", f"{name}-power") for name in ("hydraulic", "shaft")}
    yield report.say("power.origin.hydraulic", **formulas)
    for (key, motor), chosen in said.items():
        within = "" if len(chosen) == len(report.runs) else " " + report.within(*chosen)
        yield report.say(
            f"power.origin.{key}", within=within, motor=report.show.percent.given(motor or 0), **formulas
        )


def _origin_keys(report: Context, run: Run, power: Power) -> Iterator[str]:
    computed = run.measurement.readings.computed if run.measurement.readings else ()
    for name, given in sorted(
        power.inputs.items(), key=lambda item: item[1].origin not in (item[0], "torque")
    ):
        if given.origin == name:
            yield f"{name}.{'computed' if name in computed else 'read'}"
        else:
            yield "torque" if given.origin == "torque" else f"{name}.derived"
    yield from (f"{name}.unknown" for name in (SHAFT, ELECTRICAL) if name not in power.inputs)
    if len(run.measurement.pumps) > 1:
        yield "together"
    if implausible(report, run):
        yield "implausible"


def _best_points(report: Context, found: Sequence[tuple[Run, BestPoint]]) -> Iterator[Block]:
    if len(found) == 1:
        ((run, best),) = found
        yield sentences(
            _best(report, run, best), *_specific_speed(report, best), left_out(report, best.efficiency)
        )
    elif found:
        run, best = max(found, key=lambda pair: (pair[1].kind == "pump", pair[1].efficiency.value))
        highest = _best(report, run, best, brief=True)
        if not (best.at_edge or best.flat):  # nothing to say that the table lacks
            kind, table = report.words(f"power.kind.{best.kind}"), ref("table", "best-points")
            pointer = report.say("power.best.highest", kind=kind, within=report.within(run), table=table)
            highest = pointer_or(pointer, highest)
        yield sentences(highest, *_specific_speed(report, best))
        doubt = left_out(report, [point.efficiency for _, point in found])
        yield replace(tables.best_points(report, found), note=doubt)


def _best(report: Context, run: Run, best: BestPoint, brief: bool = False) -> str:
    notation = PowerNotation(report)
    pumps = report.pumps(run)
    text = report.say(
        "power.best.edge" if best.at_edge else "power.best.point",
        kind=report.words(f"power.kind.{best.kind}"),
        within=f"{report.within(run)} ({pumps})" if pumps else report.within(run),
        value=stated(notation.scale("efficiency"), best.efficiency),
        point=best.duty.point,
    )
    powers = report.say("power.best.powers", values=notation.stated(best.duty, QUANTITIES[:3]))
    return joined((text, report.say("power.best.flat") if best.flat else "", "" if brief else powers))


def _specific_speed(report: Context, best: BestPoint) -> Iterator[str]:
    if best.specific_speed and "specific_speed" in report.asked:
        value = stated(report.show.coherent("1/min"), best.specific_speed)
        yield report.say("power.best.specific", value=value, formula=ref("formula", "specific-speed"))
        if report.show.is_us:
            in_us = stated(Scale("", 1 / _US_SPECIFIC_SPEED, report.show.language), best.specific_speed)
            yield report.say("power.best.specific_us", value=in_us)


def _operating(report: Context, found: Sequence[tuple[Run, Duty]]) -> Iterator[Block]:
    if len(found) == 1:
        ((run, duty),) = found
        text = report.say("power.operating.point", run=run, values=PowerNotation(report).stated(duty))
        notes = {"unknown": len(duty.values) == 1, "extrapolated": duty.extrapolated}
        yield sentences(
            text,
            *(report.say(f"power.operating.{key}") for key, holds in notes.items() if holds),
            left_out(report, duty),
        )
    elif found:
        yield tables.operating_points(report, found)


def _motor(report: Context, run: Run, motor: Motor) -> Iterator[str]:
    show, pump = report.show, next(iter(run.measurement.pumps))
    yield report.say(
        "power.motor.estimated" if motor.estimated else "power.motor.required",
        pump=pump if run.measurement.pumps_named else report.words("power.motor.unnamed"),
        highest=stated(show.power, motor.max_shaft_power),
        run=run,
        row=motor.row,
        reserve=show.percent.given(report.protocol.evaluation.motor_reserve),
        required=stated(show.power, motor.required_power),
        formula=ref("formula", "motor-power"),
    )
    if motor.rated_power and motor.load:
        digits = 2 + (motor.load > 0.95) + (abs(motor.load - 1) < 0.005)
        rated, load = show.power.given(motor.rated_power), show.percent.rounded(motor.load, digits)
        yield report.say(f"power.motor.{motor.verdict}", rated=rated, load=load)
    if not motor.estimated:
        yield left_out(report, motor)
    if motor.still_rising:
        yield report.say("power.motor.rising")

"""Checks of a run's power, of the motors, and of the speeds to predict."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from labreport.core.findings import Finding
from labreport.evaluation.checks.combination import affinity_finding
from labreport.evaluation.checks.magnitudes import implausible_values
from labreport.evaluation.checks.outliers import column_outlier
from labreport.evaluation.doubts import scaled_too_far
from labreport.evaluation.power.chain import max_power_runs
from labreport.evaluation.results.run import Results, Run
from labreport.evaluation.run_findings import cell_finding, run_finding
from labreport.evaluation.run_speed import speed_of
from labreport.protocol.display import Display

_POOR_FIT = 0.15  # the scatter of the power, as a share of its median


def unused_torque(run: Run, show: Display) -> Iterator[Finding]:
    if run.power and run.power.unused_torque:
        key, location = f"power.finding.torque.{run.power.unused_torque}", run.measurement.locate("readings")
        text, remedy = show.words(key), show.words.remedy(key)
        values = {"column": "torque", "reason": run.power.unused_torque}
        yield Finding("ignored-column", text, location, run.id, remedy=remedy, values=values)


def power_outliers(run: Run, show: Display) -> Iterator[Finding]:
    inputs = run.power.inputs.values() if run.power else ()
    return (column_outlier(run, suspect, show) for given in inputs for suspect in given.suspects)


def values_and_motors(results: Results, show: Display) -> Iterator[Finding]:
    """Report implausible values and overloaded motors.

    Nothing is concluded from a run whose values cannot be right.
    """
    implausible = list(implausible_values(results, show))
    yield from implausible
    doubtful = {finding.measurement for finding in implausible}
    runs = [run for run in results.measurements if run.id not in doubtful]
    for run in runs:
        yield from _scattered_power(run, show)
    for name, run in max_power_runs(runs).items():
        yield from _motor_overload(name, run, show)


def _scattered_power(run: Run, show: Display) -> Iterator[Finding]:
    if not (run.power and run.readings and run.measurement.readings):
        return
    for name, given in run.power.inputs.items():
        if not given.line or not given.scatter or given.furthest_row is None:
            continue
        share = given.scatter / float(np.median(given.line.value.dp))
        if share > _POOR_FIT:
            message = show.words(
                "power.finding.scatter",
                power=show.words(f"power.name.{name}"),
                scatter=show.power.rounded(given.scatter, 2),
                share=show.percent.rounded(share, 2),
                limit=show.percent.given(_POOR_FIT),
                row=given.furthest_row,
            )
            remedy, cells = show.words("power.finding.scatter_remedy"), [(given.furthest_row, given.origin)]
            values = {"scatter": given.scatter, "share": share, "limit": _POOR_FIT}
            yield cell_finding(run, run.measurement.readings, "poor-fit", message, remedy, values, cells)


def _motor_overload(pump: str, run: Run, show: Display) -> Iterator[Finding]:
    motor = run.power.motor if run.power else None
    if motor and motor.rated_power and motor.overloaded:
        message = show.words(
            "power.finding.overload",
            pump=pump,
            row=motor.row,
            highest=show.power.rounded(motor.max_shaft_power.value),
            reserve=show.percent.given(show.protocol.evaluation.motor_reserve),
            required=show.power.rounded(motor.required_power.value, 4),
            rated=show.power.given(motor.rated_power),
        )
        powers = {
            "max_shaft_power": motor.max_shaft_power.value,
            "required_power": motor.required_power.value,
            "rated_power": motor.rated_power,
        }
        remedy = show.words("power.finding.overload_remedy")
        yield replace(run_finding(run, "motor-overload", message, remedy, powers), row=motor.row)


def predicted_speeds(results: Results, show: Display) -> Iterator[Finding]:
    """Report predictions at speeds that are far from the measured one.

    Only the predictions that the report prints are warned of: those from the nearest measurement.
    """
    settings, runs = show.protocol.evaluation, results.measurements
    for run in runs:
        for scaled in run.scaled:
            if (
                scaled.preferred
                and scaled.origin
                and scaled.speed
                and scaled_too_far(scaled.origin, scaled.speed)
            ):
                yield affinity_finding(run, scaled.origin, scaled.speed, settings.speed_unit, show)
    measured = [run for run in runs if run.readings]
    by_speed = [(run, scaled) for run in runs for scaled in run.scaled if not scaled.impeller_from]
    is_scaled = any(run.corrected is not None or not math.isclose(it.ratio, 1) for run, it in by_speed)
    if settings.speeds and measured and not is_scaled:
        has_speed = any(speed_of(run, settings.speed_unit, show.protocol) for run in measured)
        key = "power.finding.same_speed" if has_speed else "power.finding.not_scaled"
        message = show.words(key, unit=show.unit_symbol(settings.speed_unit))
        location = measured[0].measurement.locate("pumps")
        remedy, values = show.words.remedy(key), {"speed_unit": settings.speed_unit}
        yield Finding("not-scaled", message, location, remedy=remedy, values=values)


RUN_CHECKS = (unused_torque, power_outliers)
CAMPAIGN_CHECKS = (values_and_motors, predicted_speeds)

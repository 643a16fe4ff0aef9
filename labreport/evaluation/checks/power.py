"""Checks of a run's power, of the motors, and of the speeds to predict."""

from collections.abc import Iterator

import numpy as np

from labreport.core.findings import Finding
from labreport.evaluation.checks.combination import affinity_message, scaled_too_far
from labreport.evaluation.checks.magnitudes import implausible_values
from labreport.evaluation.power.chain import max_power_runs
from labreport.evaluation.results.run import Results, Run
from labreport.protocol.display import Display

_POOR_FIT = 0.15  # the scatter of the power, as a share of its median


def unused_torque(run: Run, show: Display) -> Iterator[Finding]:
    if run.power and run.power.unused_torque:
        message = show.words(f"power.finding.torque.{run.power.unused_torque}")
        yield Finding("ignored-column", message, run.measurement.locate("readings"), run.id)


def values_and_motors(results: Results, show: Display) -> Iterator[Finding]:
    """Nothing is concluded from a run whose values cannot be right."""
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
        if not given.scatter or given.furthest_row is None:
            continue
        share = given.scatter / float(np.nanmedian(given.rows.value[~run.readings.excluded]))
        if share > _POOR_FIT:
            message = show.words(
                "power.finding.scatter",
                power=show.words(f"power.name.{name}"),
                scatter=show.power.rounded(given.scatter, 2),
                share=show.percent.rounded(share, 2),
                limit=show.percent.given(_POOR_FIT),
                row=given.furthest_row,
            )
            location = run.measurement.readings.rows[given.furthest_row]
            yield Finding("poor-fit", message, location, run.id, given.furthest_row)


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
        yield Finding("motor-overload", message, run.measurement.locate("readings"), run.id, motor.row)


def predicted_speeds(results: Results, show: Display) -> Iterator[Finding]:
    """Only the predictions that the report prints are warned of: those from the nearest measurement."""
    settings, runs = show.protocol.evaluation, results.measurements
    for run in runs:
        for scaled in run.scaled:
            if scaled.preferred and scaled_too_far(scaled.origin, scaled.speed):
                message = affinity_message(scaled.origin, scaled.speed, settings.speed_unit, show)
                yield Finding("affinity-range", message, run.measurement.locate("pumps"), run.id)
    measured = [run for run in runs if run.readings]
    if settings.speeds and measured and not any(run.scaled for run in runs):
        message = show.words("power.finding.not_scaled", unit=show.speed_symbol(settings.speed_unit))
        yield Finding("not-scaled", message, measured[0].measurement.locate("pumps"))


RUN_CHECKS = (unused_torque,)
CAMPAIGN_CHECKS = (values_and_motors, predicted_speeds)

"""Checks of one run's pump curve and system curve."""

import math
from collections.abc import Iterator

import numpy as np

from labreport.core.findings import Finding
from labreport.evaluation.instruments import error_limit, read_on, typed_step
from labreport.evaluation.results.run import Run
from labreport.i18n.scale import COVERAGE
from labreport.protocol.display import Display

ENOUGH_FLOWS = 4  # a parabola passes through any three
_POOR_FIT = 0.05  # scatter at right angles to the curve, as a share of the largest readings
_STEPS = 1.5  # of the last typed digit
_PAIRS_MAY_DIFFER = 0.1  # in 1/x, where no instrument's accuracy is known; that is 5 % in flow


def few_readings(run: Run, show: Display) -> Iterator[Finding]:
    if not run.readings:
        return
    count = len(np.unique(run.readings.flow.value[~run.readings.excluded]))
    needed = ENOUGH_FLOWS + (run.measurement.fit == "cubic")
    if count < needed:
        key = "findings.few.unchecked" if run.curve else "findings.few.no_curve"
        message = show.words(key, flows=count, needed=needed)
        yield Finding("few-readings", message, run.measurement.locate("readings"), run.id)


def shape(run: Run, show: Display) -> Iterator[Finding]:
    """An outlier bends the fit and is reported by itself, so nothing is said about the shape beside it."""
    curve, location = run.curve, run.measurement.locate("readings")
    if not curve or not run.readings or run.readings.suspects:
        return
    if not curve.falls:
        (first_flow, last_flow), line = curve.line.value.known, curve.line.value
        message = show.words(
            "findings.rising",
            symbol=show.dp_symbol,
            first=show.dp(line.dp_at(first_flow)),
            first_flow=show.flow(first_flow),
            last=show.dp(line.dp_at(last_flow)),
            last_flow=show.flow(last_flow),
        )
        yield Finding("rising-curve", message, location, run.id)
    elif curve.distance > _POOR_FIT and curve.rms > _gauge_scatter(run, show):
        values = {"rms": show.dp(curve.rms), "share": show.percent.rounded(curve.distance, 2)}
        message = show.words("findings.poor_fit", limit=show.percent.given(_POOR_FIT), **values)
        yield Finding("poor-fit", message, location, run.id)
    elif curve.hump and curve.shutoff:
        top = {"dp": show.dp(curve.hump.dp), "flow": show.flow(curve.hump.flow)}
        message = show.words("findings.unstable", shutoff=show.dp(curve.shutoff.dp), **top)
        yield Finding("unstable-curve", message, location, run.id)


def _gauge_scatter(run: Run, show: Display) -> float:
    """Return the scatter that a gauge explains, which is a large share of a weak pump's readings."""
    table = run.measurement.readings
    assert table is not None
    limits = (error_limit(gauge, shown).max() / 2 for gauge, shown, _ in read_on(show.protocol, table, "dp"))
    return float(max((_STEPS * typed_step(table), *limits)))


def system_points_disagree(run: Run, show: Display) -> Iterator[Finding]:
    """Compare 1/x of the two pairs that lie furthest apart, taking their errors as independent."""
    constants = run.system.constants if run.system else ()
    if not run.system or len(constants) < 2:
        return
    inverse = np.array([1 / constant.x for constant in constants])
    u = np.array([constant.u_inverse or 0.0 for constant in constants])
    high, low = int(np.argmax(inverse - COVERAGE * u)), int(np.argmin(inverse + COVERAGE * u))
    if len(constants) <= 50:
        excess = inverse[:, None] - inverse - COVERAGE * np.hypot(u[:, None], u)
        np.fill_diagonal(excess, -np.inf)
        high, low = divmod(int(np.argmax(excess)), len(constants))
    mean = (inverse[high] + inverse[low]) / 2
    limit = COVERAGE * math.hypot(u[high], u[low])
    if not any(item.accuracy for item in show.protocol.rig.instruments.values()):
        limit = max(limit, _PAIRS_MAY_DIFFER * mean)
    if inverse[high] - inverse[low] > limit:
        first, second = sorted((high, low))
        rows = run.system.pairs.index
        message = show.words(
            "findings.pairs",
            first=rows[first],
            second=rows[second],
            first_x=show.x.number(constants[first].x),
            second_x=show.x(constants[second].x),
            share=show.percent.rounded((inverse[high] - inverse[low]) / mean, 2),
            limit=show.percent.rounded(limit / mean, 2),
        )
        yield Finding("system-points-disagree", message, run.measurement.locate("system"), run.id)


def no_operating_point(run: Run, show: Display) -> Iterator[Finding]:
    if run.curve:
        pump, point = run.curve.line if run.curve.falls else None, run.operating_point
    elif run.theory:
        pump, point = run.theory.line, run.theory.operating_point
    else:
        pump, point = run.expected.line if run.expected else None, run.expected_point
    if not run.system or not pump or point:
        return
    top = pump.value.peak[1]
    key = "static" if run.system.static >= min(top, pump.value.shutoff) else "elsewhere"
    message = show.words(f"findings.no_point.{key}", static=show.dp(run.system.static), top=show.dp(top))
    yield Finding("no-operating-point", message, run.measurement.locate("system"), run.id)


RUN_CHECKS = (few_readings, shape, system_points_disagree, no_operating_point)

"""Checks of what the protocol says about speeds and times."""

import datetime
import math
from collections.abc import Iterator

from labreport.core.findings import Finding
from labreport.evaluation.results.run import Results, Run
from labreport.protocol.display import Display
from labreport.protocol.model import Conditions

_SLIP = 0.02  # a speed read on a tachometer is not quite the nominal one


def unknown_speed(run: Run, show: Display) -> Iterator[Finding]:
    unit = run.measurement.speed_unit
    for name, speed in run.measurement.pumps.items():
        pump = show.protocol.rig.pumps[name]
        if not speed or not pump.speeds or unit != pump.speed_unit:
            continue
        if not any(math.isclose(speed, known, rel_tol=_SLIP) for known in pump.speeds):
            speeds = show.words.join(show.speed(known, unit) for known in pump.speeds)
            message = show.words(
                "findings.unknown_speed", pump=name, speed=show.speed(speed, unit), speeds=speeds
            )
            yield Finding(
                "unknown-speed",
                message,
                run.measurement.locate("pumps"),
                run.id,
                remedy=show.words("findings.unknown_speed_remedy"),
                values={"pump": name, "speed": speed},
            )


def time_order(results: Results, show: Display) -> Iterator[Finding]:
    """Report measurements whose times are out of order.

    Each time is compared with the one before, so that one wrong time gives one finding.
    """
    previous: tuple[str, datetime.time] | None = None
    for run in results.measurements:
        time = run.measurement.time
        if time is None:
            continue
        message = _outside_test(time, results.protocol.test, show)
        if not message:
            if previous and time < previous[1]:
                values = {"time": f"{time:%H:%M}", "other": previous[0], "other_time": f"{previous[1]:%H:%M}"}
                message = show.words("findings.time.order", **values)
            previous = (run.id, time)
        if message:
            location = run.measurement.locate("time")
            yield Finding("time-order", message, location, run.id, values={"time": f"{time:%H:%M}"})


def _outside_test(time: datetime.time, test: Conditions, show: Display) -> str:
    if test.start and time < test.start:
        return show.words("findings.time.early", time=f"{time:%H:%M}", limit=f"{test.start:%H:%M}")
    if test.end and time > test.end:
        return show.words("findings.time.late", time=f"{time:%H:%M}", limit=f"{test.end:%H:%M}")
    return ""


RUN_CHECKS = (unknown_speed,)
CAMPAIGN_CHECKS = (time_order,)

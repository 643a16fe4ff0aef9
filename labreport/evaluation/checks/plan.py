"""Checks of what the protocol says about speeds and times."""

import datetime
import math
from collections.abc import Iterator

from labreport.core.findings import Finding
from labreport.evaluation.results.run import Results, Run
from labreport.evaluation.run_findings import Values, run_finding
from labreport.protocol.display import Display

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
            remedy = show.words("findings.unknown_speed_remedy")
            values: Values = {"pump": name, "speed": speed}
            yield run_finding(run, "unknown-speed", message, remedy, values, at="pumps")


def time_order(results: Results, show: Display) -> Iterator[Finding]:
    """Report measurements whose times are out of order.

    Each time is compared with the one before, so that one wrong time gives one finding.
    """
    test = results.protocol.test
    last_id, last_time = "", datetime.time.min
    for run in results.measurements:
        time = run.measurement.time
        if time is None:
            continue
        if test.start and time < test.start:
            yield _time_finding(run, "early", show, limit=f"{test.start:%H:%M}")
        elif test.end and time > test.end:
            yield _time_finding(run, "late", show, limit=f"{test.end:%H:%M}")
        else:
            if time < last_time:
                yield _time_finding(run, "order", show, other=last_id, other_time=f"{last_time:%H:%M}")
            last_id, last_time = run.id, time


def _time_finding(run: Run, kind: str, show: Display, **shown: str) -> Finding:
    key, time = f"findings.time.{kind}", f"{run.measurement.time:%H:%M}"
    text, remedy = show.words(key, time=time, **shown), show.words.remedy(key)
    location = run.measurement.locate("time")
    return Finding("time-order", text, location, run.id, remedy=remedy, values={"time": time})


RUN_CHECKS = (unknown_speed,)
CAMPAIGN_CHECKS = (time_order,)

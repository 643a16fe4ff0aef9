"""The checks of one protocol. Each is a small function that yields its findings.

A module lists in `RUN_CHECKS` those that take a `Run`, and in `CAMPAIGN_CHECKS` those that take `Results`.
"""

from collections.abc import Callable, Iterable
from functools import cache
from itertools import chain

from labreport.core.findings import Finding, by_severity
from labreport.core.topics import TOPICS, topic_attributes
from labreport.evaluation.results.run import Results
from labreport.protocol.display import Display

_GENERAL = ("plan", "outliers", "instruments", "curves", "claims")


def findings_of(results: Results, show: Display) -> tuple[Finding, ...]:
    """Return errors first, then warnings, then notes; each kind in the order of the measurements."""
    runs = results.measurements
    found = [finding for run in runs for finding in run.valves.findings]
    found += [finding for run in runs for check in _checks("RUN_CHECKS") for finding in check(run, show)]
    found += [finding for check in _checks("CAMPAIGN_CHECKS") for finding in check(results, show)]
    notes = results.protocol.notes
    found += [Finding(n.code, n.message, n.location, n.measurement, n.row, remedy=n.remedy) for n in notes]
    places: dict[str | None, int] = {run.id: place for place, run in enumerate(runs)}
    return tuple(by_severity(sorted(found, key=lambda item: places.get(item.measurement, len(places)))))


@cache
def _checks(kind: str) -> list[Callable[..., Iterable[Finding]]]:
    return list(chain.from_iterable(topic_attributes(__name__, kind, (*_GENERAL, *TOPICS))))

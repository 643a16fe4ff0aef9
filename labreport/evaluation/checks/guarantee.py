"""Checks of a measured curve against what the maker states."""

from collections.abc import Iterator
from dataclasses import replace

from labreport.evaluation.checks.combinations import affinity_message, scaled_too_far
from labreport.evaluation.findings import Finding
from labreport.evaluation.guarantee import Acceptance, Criterion, guaranteed_pump
from labreport.evaluation.results import Run
from labreport.protocol.display import Display, Scale


def guarantee_missed(run: Run, show: Display) -> Iterator[Finding]:
    found = run.acceptance
    if found is None or found.met or not found.counts:
        return
    guarantee = found.guarantee
    point = {"flow": show.flow.given(guarantee.flow), "dp": show.dp.rounded(guarantee.dp, 4)}
    parts = [show.words("guarantee.finding.missed", pump=found.pump, **point)]
    if found.speed and found.speed_ratio != 1:
        speed = show.speed(found.speed, run.measurement.speed_unit)
        parts.append(show.words("guarantee.finding.converted", speed=speed))
    parts += [*_misses(found, show), *(show.words(f"guarantee.doubt.{doubt}") for doubt in found.doubts)]
    above = not found.cross_met and all((bar.deviation or 0) > 0 for bar in found.bars)
    parts.append(show.words(f"guarantee.finding.remedy.{'above' if above else 'below'}"))
    yield Finding("guarantee-missed", " ".join(parts), run.measurement.locate("readings"), run.id)


def guarantee_unchecked(run: Run, show: Display) -> Iterator[Finding]:
    pump = guaranteed_pump(run, show.protocol)
    if pump is None or pump.guarantee is None:
        return
    found = run.acceptance
    if found is None:
        reason = "speed"
    elif found.counts and pump.guarantee.efficiency is not None and found.efficiency is None:
        reason = "efficiency"
    else:
        return
    message = show.words(f"guarantee.finding.unchecked.{reason}", pump=pump.name)
    yield Finding("guarantee-unchecked", message, pump.guarantee.location, run.id)


def affinity_range(run: Run, show: Display) -> Iterator[Finding]:
    """The conversion to the guaranteed speed and that of the data sheet have one cause, so one finding."""
    speed = next(iter(run.measurement.pumps.values()), None)
    steps = [(speed, run.acceptance.speed)] if run.acceptance and run.acceptance.counts else []
    steps += [(run.sheet.basis.scaled_from, speed)] if run.sheet else []
    for origin, target in steps:
        if origin and target and scaled_too_far(origin, target):
            message = affinity_message(origin, target, run.measurement.speed_unit, show)
            yield Finding("affinity-range", message, run.measurement.locate("pumps"), run.id)
            return


def allowed(criterion: Criterion, scale: Scale, show: Display) -> str:
    """Return `46 to 54 m³/h`, or `at least 50 m³/h`."""
    if criterion.high is None:
        return show.words("guarantee.at_least", low=scale.rounded(criterion.low, 4))
    low, high = replace(scale, symbol="").rounded(criterion.low, 4), scale.rounded(criterion.high, 4)
    return show.words("guarantee.between", low=low, high=high)


def _misses(found: Acceptance, show: Display) -> Iterator[str]:
    missed = [] if found.cross_met else [("flow", found.flow, show.flow), ("dp", found.dp, show.dp)]
    for name, criterion, scale in (*missed, ("efficiency", found.efficiency, show.percent)):
        if criterion is None or criterion.met:
            continue
        if criterion.value is None:
            yield show.words("guarantee.finding.never", dp=show.dp.rounded(found.guarantee.dp, 4))
            continue
        yield show.words(
            f"guarantee.finding.{name}",
            value=scale(criterion.value, criterion.u),
            allowed=allowed(criterion, scale, show),
            flow=show.flow.given(found.guarantee.flow),
            dp=show.dp.rounded(found.guarantee.dp, 4),
        )

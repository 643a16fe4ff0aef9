"""Checks of a measured curve against what the maker states."""

from collections.abc import Iterator
from dataclasses import replace

from labreport.core.findings import Finding
from labreport.evaluation.checks.combination import affinity_message, scaled_too_far
from labreport.evaluation.guarantee import guaranteed_pump
from labreport.evaluation.results.guarantee import Acceptance, Criterion
from labreport.evaluation.results.run import Results, Run
from labreport.i18n.scale import Scale
from labreport.protocol.display import Display


def guarantee_missed(run: Run, show: Display) -> Iterator[Finding]:
    found = run.acceptance
    if found is None or found.met or not found.counts:
        return
    guarantee = found.guarantee
    point = {"flow": show.flow.given(guarantee.flow), "dp": show.dp.rounded(guarantee.dp, 4)}
    parts = [show.words("guarantee.finding.missed", pump=found.pump, **point)]
    if found.speed and found.speed_ratio != 1:
        speed = show.speed(found.speed, found.speed_unit)
        parts.append(show.words("guarantee.finding.converted", speed=speed))
    parts += [*_misses(found, show), *(show.words(f"guarantee.doubt.{doubt}") for doubt in found.doubts)]
    above = not found.cross_met and all((bar.deviation or 0) > 0 for bar in found.bars)
    parts.append(show.words(f"guarantee.finding.remedy.{'above' if above else 'below'}"))
    yield Finding("guarantee-missed", " ".join(parts), run.measurement.locate("readings"), run.id)


def guarantee_unchecked(results: Results, show: Display) -> Iterator[Finding]:
    """The runs of a pump that lack the same thing share one note."""
    lacking: dict[tuple[str, str], list[str]] = {}
    for run in results.measurements:
        pump, found = guaranteed_pump(run, results.protocol), run.acceptance
        if pump and not found:
            lacking.setdefault((pump.name, "speed"), []).append(run.id)
        elif found and found.counts and found.guarantee.efficiency is not None and not found.efficiency:
            lacking.setdefault((found.pump, "efficiency"), []).append(run.id)
    for (name, reason), ids in lacking.items():
        guarantee = results.protocol.rig.pumps[name].guarantee
        assert guarantee
        runs = show.words("common.measurements", count=len(ids), ids=show.words.join(ids))
        message = show.words(f"guarantee.finding.unchecked.{reason}", pump=name, runs=runs)
        yield Finding("guarantee-unchecked", message, guarantee.location, ids[0] if len(ids) == 1 else None)


def affinity_range(run: Run, show: Display) -> Iterator[Finding]:
    """The conversion to the guaranteed speed and that of the data sheet have one cause, so one finding."""
    found, steps = run.acceptance, []
    if found and found.counts and found.conversion:
        steps.append((*found.conversion, found.speed_unit))
    if run.sheet and run.sheet.basis.scaled_from and run.sheet.basis.speed:
        steps.append((run.sheet.basis.scaled_from, run.sheet.basis.speed, run.measurement.speed_unit))
    for origin, target, unit in [step for step in steps if scaled_too_far(*step[:2])][:1]:
        message = affinity_message(origin, target, unit, show)
        yield Finding("affinity-range", message, run.measurement.locate("pumps"), run.id)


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


RUN_CHECKS = (guarantee_missed, affinity_range)
CAMPAIGN_CHECKS = (guarantee_unchecked,)

"""Checks of a measured curve against what the maker states."""

from collections.abc import Iterator
from dataclasses import replace

from labreport.core.findings import Finding
from labreport.evaluation.checks.combination import affinity_finding
from labreport.evaluation.doubts import scaled_too_far
from labreport.evaluation.guarantee import guaranteed_pump
from labreport.evaluation.results.guarantee import Acceptance, Criterion
from labreport.evaluation.results.run import Results, Run
from labreport.evaluation.run_findings import run_finding
from labreport.i18n.numbers import decimals_for, fixed
from labreport.i18n.scale import NO_BREAK, Scale, marked
from labreport.protocol.display import Display

_MOST_DECIMALS = 5  # more than usual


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
    criteria = {"flow": found.flow, "dp": found.dp, "efficiency": found.efficiency}
    text = " ".join(filter(None, parts))
    remedy = show.words(f"guarantee.finding.remedy.{'above' if above else 'below'}")
    values = {
        name + suffix: getattr(criterion, part)
        for name, criterion in criteria.items()
        if criterion
        for suffix, part in (("", "value"), ("_low", "low"), ("_high", "high"))
    }
    yield run_finding(run, "guarantee-missed", text, remedy, values)


def guarantee_unchecked(results: Results, show: Display) -> Iterator[Finding]:
    """Report guarantees that could not be checked.

    The runs of a pump that lack the same thing share one note.
    """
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
        key = f"guarantee.finding.unchecked.{reason}"
        text, remedy = show.words(key, pump=name, runs=runs), show.words.remedy(key)
        only, values = ids[0] if len(ids) == 1 else None, {"pump": name, "lacking": reason}
        yield Finding("guarantee-unchecked", text, guarantee.location, only, remedy=remedy, values=values)


def affinity_range(run: Run, show: Display) -> Iterator[Finding]:
    """Report a conversion of speed beyond the range of the affinity laws.

    The conversion to the guaranteed speed and that of the data sheet have one cause, so one finding.
    """
    found, steps = run.acceptance, []
    if found and found.counts and found.conversion:
        steps.append((*found.conversion, found.speed_unit))
    if run.sheet and run.sheet.basis.scaled_from and run.sheet.basis.speed:
        steps.append((run.sheet.basis.scaled_from, run.sheet.basis.speed, run.measurement.speed_unit))
    for origin, target, unit in [step for step in steps if scaled_too_far(*step[:2])][:1]:
        yield affinity_finding(run, origin, target, unit, show)


def allowed(criterion: Criterion, scale: Scale, show: Display) -> str:
    """Return `46 to 54 m³/h`, or `at least 50 m³/h`, with the digits that tell a miss from the limit."""
    digits = max(
        4,
        *(
            decimals_to_tell(criterion, scale) - decimals_for(end / scale.factor, 1) + 1
            for end in _ends(criterion)
        ),
    )
    if criterion.high is None:
        return show.words("guarantee.at_least", low=scale.rounded(criterion.low, digits))
    low, high = (
        replace(scale, symbol="").rounded(criterion.low, digits),
        scale.rounded(criterion.high, digits),
    )
    return show.words("guarantee.between", low=low, high=high)


def _ends(criterion: Criterion) -> list[float]:
    return [end for end in (criterion.low, criterion.high) if end is not None]


def decimals_to_tell(criterion: Criterion, scale: Scale) -> int:
    """Return the decimals with which the value is printed on the same side of its limits as it lies."""
    value = criterion.value or criterion.guaranteed
    usual = decimals_for(criterion.U / scale.factor, 2) if criterion.U else scale.decimals
    first = max(decimals_for(value / scale.factor), 0) if usual is None else usual
    for decimals in range(first, first + _MOST_DECIMALS):
        shown = round(scale.convert(value), decimals)
        low, *high = (round(scale.convert(end), 9) for end in _ends(criterion))
        if (low <= shown <= min(high, default=shown)) == criterion.met:
            return decimals
    return first


def found_parts(criterion: Criterion, scale: Scale) -> tuple[str, str]:
    """Return the value and its expanded uncertainty as they are printed; the latter may be empty."""
    assert criterion.value is not None
    decimals = decimals_to_tell(criterion, scale)
    spread = fixed(criterion.U / scale.factor, decimals, scale.language) if criterion.U else ""
    return fixed(scale.convert(criterion.value), decimals, scale.language), spread


def found_value(criterion: Criterion, scale: Scale) -> str:
    """Return `(85,96 ± 1,40) %`, where `(86,0 ± 1,4) %` would not be seen to miss 86 %."""
    value, spread = found_parts(criterion, scale)
    parts = (f"({value}", "±", f"{spread})") if spread else (value,)
    return marked(NO_BREAK.join((*parts, scale.symbol)), criterion.value or 0.0)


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
            value=found_value(criterion, scale),
            allowed=allowed(criterion, scale, show),
            flow=show.flow.given(found.guarantee.flow),
            dp=show.dp.rounded(found.guarantee.dp, 4),
        )


RUN_CHECKS = (guarantee_missed, affinity_range)
CAMPAIGN_CHECKS = (guarantee_unchecked,)

"""Checks of what rests on other runs' curves."""

from collections.abc import Iterator

import numpy as np

from labreport.core.findings import Finding
from labreport.evaluation.results.combination import Theory
from labreport.evaluation.results.run import Results, Run
from labreport.i18n.scale import COVERAGE
from labreport.protocol.display import Display

AFFINITY_RANGE = 0.25


def no_reference_curve(run: Run, show: Display) -> Iterator[Finding]:
    if run.without_curve:
        pumps = show.words.join(run.without_curve)
        message = show.words("findings.no_reference", count=len(run.without_curve), pumps=pumps)
        yield Finding("no-reference-curve", message, run.measurement.locate("pumps"), run.id)


def scaled_too_far(origin: float, target: float) -> bool:
    return abs(target / origin - 1) > AFFINITY_RANGE + 1e-9


def affinity_message(origin: float, target: float, unit: str, show: Display) -> str:
    return show.words(
        "findings.affinity",
        origin=show.speed(origin, unit),
        target=show.speed(target, unit),
        share=show.percent.rounded(abs(target / origin - 1), 2),
        limit=show.percent.given(AFFINITY_RANGE),
    )


def affinity_range(run: Run, show: Display) -> Iterator[Finding]:
    bases = run.theory.basis if run.theory else (run.expected,) if run.expected else ()
    steps = [(basis.scaled_from, basis.speed) for basis in bases if basis.scaled_from and basis.speed]
    if run.readings and run.readings.corrected:
        row = int(np.argmax(np.abs(run.readings.speed_ratio - 1)))
        speed = float(run.readings.table["speed"].to_numpy()[row])
        steps.append((speed, speed * float(run.readings.speed_ratio[row])))
    for origin, target in dict.fromkeys(steps):
        if scaled_too_far(origin, target):
            message = affinity_message(origin, target, run.measurement.speed_unit, show)
            yield Finding("affinity-range", message, run.measurement.locate("pumps"), run.id)


def weaker_pump(run: Run, show: Display) -> Iterator[Finding]:
    """The notes go by the sign alone; whether the instruments support it is said beside."""
    weaker = run.backflow or run.resistance
    if weaker is None:
        return
    code = "backflow" if run.backflow else "resistance"
    worst, onset = weaker.worst, weaker.onset
    point = run.theory.operating_point if run.theory and not run.readings else None
    if worst:
        flow = show.flow(abs(worst.flow), worst.u_flow if run.backflow else None)
        dp = show.dp(abs(worst.dp), worst.u_dp if run.resistance else None)
        parts = [show.words(f"findings.{code}.seen", pump=weaker.pump, flow=flow, dp=dp)]
        parts += [show.words("findings.within_uncertainty")] if weaker.supported is False else []
    elif point and onset and (point.flow < onset.flow) == bool(run.backflow):
        if run.backflow and show.protocol.rig.pumps[weaker.pump].check_valve:
            return
        parts = [show.words(f"findings.{code}.predicted", pump=weaker.pump, flow=show.flow(point.flow))]
    else:
        return
    if onset:
        parts.append(show.words(f"findings.{code}.onset", flow=show.flow(onset.flow), dp=show.dp(onset.dp)))
    parts.append(show.words(f"findings.{code}.remedy"))
    yield Finding(code, " ".join(parts), run.measurement.locate("readings", "pumps"), run.id)


def theory_mismatch(results: Results, show: Display) -> Iterator[Finding]:
    """A slip in a single run spoils the theory of every combination, and is reported once, as an outlier."""
    doubtful = {run.id for run in results.measurements if run.readings and run.readings.suspects}
    for run in results.measurements:
        theory = run.theory
        if theory and theory.agrees is False and not any(b.measurement in doubtful for b in theory.basis):
            message = f"{_deviations(run, theory, show)} {show.words(f'findings.theory.{_cause(theory)}')}"
            yield Finding("theory-mismatch", message, run.measurement.locate("readings"), run.id)


def _deviations(run: Run, theory: Theory, show: Display) -> str:
    assert run.readings
    table = theory.comparison
    flow, deviation, u = (table[name].to_numpy() for name in ("flow", "deviation", "u_deviation"))
    counted = np.where(table["beyond"].to_numpy() & run.readings.trusted, deviation, 0.0)
    parts = [
        show.words(
            f"findings.theory.{side}",
            dp=show.dp(abs(deviation[row])),
            flow=show.flow(flow[row]),
            limit=show.dp(float(np.fmax(COVERAGE * u[row], theory.tolerance))),
        )
        for side, sign in (("above", 1), ("below", -1))
        if sign * counted[row := int(np.argmax(sign * counted))] > 0
    ]
    return show.words("findings.theory.seen", deviations=show.words.join(parts))


def _cause(theory: Theory) -> str:
    if any(basis.measurement is None for basis in theory.basis):
        return "sheet"
    if any(basis.scaled_from for basis in theory.basis):
        return "scaled"
    return "twin" if any(basis.pump != basis.measured_pump for basis in theory.basis) else "own"


RUN_CHECKS = (no_reference_curve, affinity_range, weaker_pump)
CAMPAIGN_CHECKS = (theory_mismatch,)

"""Checks of what rests on other runs' curves."""

from collections.abc import Iterator

import numpy as np

from labreport.core.findings import Finding
from labreport.evaluation.agreement import gap_in_row
from labreport.evaluation.doubts import AFFINITY_RANGE, scaled_too_far
from labreport.evaluation.results.combination import Overrun, Share, Theory, WeakerPump
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.single import Readings
from labreport.evaluation.run_findings import Values, run_finding
from labreport.protocol.display import Display


def no_reference_curve(run: Run, show: Display) -> Iterator[Finding]:
    if run.without_curve:
        pumps, count = show.words.join(run.without_curve), len(run.without_curve)
        text = show.words("pump_findings.no_reference.seen", count=count, pumps=pumps)
        remedy = show.words("pump_findings.no_reference.remedy", count=count)
        values = {"pumps": ", ".join(run.without_curve)}
        yield run_finding(run, "no-reference-curve", text, remedy, values, at="pumps")


def affinity_finding(run: Run, origin: float, target: float, unit: str, show: Display) -> Finding:
    """Return the warning that a curve was scaled further than the affinity laws hold."""
    share = abs(target / origin - 1)
    text = show.words(
        "pump_findings.affinity.seen",
        origin=show.speed(origin, unit),
        target=show.speed(target, unit),
        share=show.percent.rounded(share, 2 if share > 1.05 * AFFINITY_RANGE else 4),
        limit=show.percent.given(AFFINITY_RANGE),
    )
    remedy = show.words("pump_findings.affinity.remedy")
    values = {"from_speed": origin, "to_speed": target, "share": share, "limit": AFFINITY_RANGE}
    return run_finding(run, "affinity-range", text, remedy, values, at="pumps")


def affinity_range(run: Run, show: Display) -> Iterator[Finding]:
    steps = [(basis.scaled_from, basis.speed) for basis in run._bases if basis.scaled_from and basis.speed]
    if run.readings and run.readings.corrected:
        row = int(np.argmax(np.abs(run.readings.speed_ratio - 1)))
        speed = float(run.readings.table["speed"].to_numpy()[row])
        steps.append((speed, speed * float(run.readings.speed_ratio[row])))
    for origin, target in dict.fromkeys(steps):
        if scaled_too_far(origin, target):
            yield affinity_finding(run, origin, target, run.measurement.speed_unit, show)


def weaker_pump(run: Run, show: Display) -> Iterator[Finding]:
    """Note that a pump is overrun: in a reading or, without readings, at the predicted operating point."""
    weaker, code = run.backflow or run.resistance, "backflow" if run.backflow else "resistance"
    if weaker is None or weaker.check_valve == "holds":
        return
    point = weaker.worst or (None if run.readings else run.predicted_point)
    if point is None or not (weaker.worst or weaker.at_operating_point == "idles"):
        return
    area, pumps = f"pump_findings.{code}", show.words.join(sorted(weaker.pumps))
    own = bool(weaker.worst)
    flow = show(abs(point.flow), with_uncertainty=own and bool(run.backflow))
    dp = show(abs(point.dp), with_uncertainty=own and bool(run.resistance))
    key = _statement(weaker)
    parts = [show.words(f"{area}.{key}", pump=weaker.pump, pumps=pumps, flow=flow, dp=dp)]
    if weaker.supported is False and key != "suggested":
        parts.append(show.words("pump_findings.within_uncertainty"))
    if (onset := weaker.onset) and not weaker.summed:
        parts.append(show.words(f"{area}.onset", flow=show.flow(onset.flow), dp=show.dp(onset.dp)))
    contradicted = weaker.check_valve == "contradicted"
    parts.append(show.words(f"{area}.{'check_valve' if contradicted else 'cause'}", count=len(weaker.pumps)))
    values = {name: getattr(point, name) for name in ("flow", "dp", "U_flow", "U_dp")}
    yield Finding(
        code,
        " ".join(filter(None, parts)),
        run.measurement.locate("readings", "pumps"),
        run.id,
        remedy=show.words("pump_findings.theory.check_valve.remedy" if contradicted else f"{area}.remedy"),
        values={"pumps": ", ".join(weaker.pumps), **values},
    )


def overrun_pumps(run: Run, show: Display) -> Iterator[Finding]:
    """Note the pumps that the prediction has overrun, where no weaker pump's curve tells of them."""
    if not run.theory or (run.readings and run.arrangement != "mixed"):
        return
    weaker = run.backflow or run.resistance
    for share in run.theory.shares:
        if share.state in ("backflow", "resistance") and not (weaker and share.pump in weaker.pumps):
            size = -share.flow if share.state == "backflow" else -share.dp
            text = show.words(f"circuits.{share.state}.point", pump=share.pump, size=show(size))
            if share.supported is False:
                text += " " + show.words("pump_findings.within_uncertainty")
            values = {name: getattr(share, name) for name in ("flow", "dp", "U_flow", "U_dp")}
            yield _overrun_finding(run, share, text, values, show)
    told = {(share.pump, share.state) for share in run.theory.shares}
    for overrun in run.theory.overruns:
        if (overrun.pump, overrun.state) not in told and _is_reached(overrun, run):
            flow = overrun.onset.flow if overrun.onset else None
            key = f"circuits.{overrun.state}.{'range' if flow else 'always'}"
            text = show.words(key, pump=overrun.pump, flow=flow and show(flow))
            yield _overrun_finding(run, overrun, text, {"onset_flow": flow}, show)


def _is_reached(overrun: Overrun, run: Run) -> bool:
    """Whether the pump is overrun all along, or at the flow of a reading."""
    if overrun.onset is None or run.readings is None:
        return overrun.onset is None
    beyond = run.readings.fit_flow.value[run.readings.trusted] - overrun.onset.flow
    return bool((beyond < 0 if overrun.state == "backflow" else beyond > 0).any())


def _overrun_finding(run: Run, found: Share | Overrun, text: str, values: Values, show: Display) -> Finding:
    remedy = show.words(f"pump_findings.{found.state}.remedy")
    return run_finding(run, found.state, text, remedy, {"pumps": found.pump, **values}, at="pumps")


def _statement(weaker: WeakerPump) -> str:
    if not weaker.worst:
        return "predicted"
    if len(weaker.pumps) > 1:
        return "sum" if weaker.summed else "twins"
    return "suggested" if weaker.supported is False else "seen"


def theory_mismatch(run: Run, show: Display) -> Iterator[Finding]:
    """Report readings that depart from the predicted curve.

    A slip in a single run spoils the theory of every combination, and is reported once, as an outlier.
    """
    theory = run.theory
    if not (run.readings and theory and theory.agreement) or theory.agrees or theory.doubted:
        return
    gap, cause = theory.agreement.gap, f"pump_findings.theory.{_cause(run, theory)}"
    seen = show.words("pump_findings.theory.seen", deviations=_deviations(run.readings, theory, show))
    text = f"{seen} {show.words(f'{cause}.cause')}"
    remedy = show.words(f"{cause}.remedy")
    values = {"flow": gap.flow, "deviation": gap.dp, "U_deviation": gap.dp.U, "limit": gap.limit}
    yield run_finding(run, "theory-mismatch", text, remedy, values)


def _deviations(readings: Readings, theory: Theory, show: Display) -> str:
    """Name on each side the reading that exceeds its limit by the largest factor."""
    table = theory.comparison
    used = np.where(readings.trusted, table["deviation"].to_numpy() / table["limit"].to_numpy(), 0.0)
    gaps = [gap_in_row(table, int(np.argmax(sign * used))) for sign in (1, -1) if (sign * used).max() > 1]
    return show.words.join(
        show.words(
            f"pump_findings.theory.{'above' if gap.dp > 0 else 'below'}",
            dp=show.dp(abs(gap.dp)),
            flow=show.flow(gap.flow),
            limit=show.dp(gap.limit),
        )
        for gap in gaps
    )


def _cause(run: Run, theory: Theory) -> str:
    if run.backflow and run.backflow.check_valve == "contradicted":
        return "check_valve"
    if any(basis.measurement is None for basis in theory.basis):
        return "sheet"
    if any(basis.is_converted for basis in theory.basis):
        return "scaled"
    return "twin" if any(basis.pump != basis.measured_pump for basis in theory.basis) else "own"


RUN_CHECKS = (no_reference_curve, affinity_range, weaker_pump, overrun_pumps, theory_mismatch)

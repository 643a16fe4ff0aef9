"""Checks of the conversions to another impeller."""

from collections.abc import Iterator

from labreport.core.errors import Location
from labreport.core.findings import Finding
from labreport.evaluation.results.run import Results, Run
from labreport.evaluation.run_findings import run_finding
from labreport.hydraulics.similarity import TRIM_RANGE, Similarity
from labreport.protocol.display import Display


def trim_range(run: Run, show: Display) -> Iterator[Finding]:
    """Warn where a curve or a data sheet was converted by more than the rule for trimming holds."""
    measurement, found = run.measurement, {}
    for basis in (*run._bases, *([run.sheet.basis] if run.sheet else [])):
        if basis.impeller_from and basis.similarity.is_trimmed_too_far:
            at = measurement.keys.get("impeller") or show.protocol.rig.pumps[basis.pump].location
            found[basis.impeller_from, basis.impeller] = basis.similarity, at
    for scaled in run.scaled:
        if scaled.impeller_from and scaled.preferred and scaled.from_origin.is_trimmed_too_far:
            at = show.protocol.evaluation.impellers_at or measurement.location
            found[scaled.impeller_from, scaled.impeller] = scaled.from_origin, at
    for (origin, _), (similarity, at) in found.items():
        yield _trim_finding(run, origin, similarity, at, show)


def _trim_finding(run: Run, origin: float, similarity: Similarity, at: Location, show: Display) -> Finding:
    target, share = origin * similarity.impeller_ratio, similarity.trim
    text = show.words(
        "impellers.finding.range",
        origin=show.diameter(origin),
        target=show.diameter(target),
        share=show.percent.rounded(share, 2 if share > 1.05 * TRIM_RANGE else 4),
        limit=show.percent.given(TRIM_RANGE),
    )
    values = {"from_impeller": origin, "to_impeller": target, "share": share, "limit": TRIM_RANGE}
    remedy = show.words.remedy("impellers.finding.range")
    return Finding("trim-range", text, at, run.id, remedy=remedy, values=values)


def other_law(run: Run, show: Display) -> Iterator[Finding]:
    """Note that the readings contradict the pump's law, and follow the other one."""
    if (found := run.impeller_comparison) and found.fitting_law:
        used, fitting = (show.words(f"impellers.law.{name}") for name in (found.law, found.fitting_law))
        text = show.words("impellers.finding.law", used=used, fitting=fitting, id=found.reference)
        remedy = show.words("impellers.finding.law_remedy", law=found.fitting_law)
        values = {"law": found.law, "fitting_law": found.fitting_law}
        yield run_finding(run, "impeller-law", text, remedy, values)


def unknown_impellers(results: Results, show: Display) -> Iterator[Finding]:
    """Report a pump whose diameter is known in some places only, since nothing converts between them."""
    protocol = results.protocol
    known, lacking = set(), {}
    for run in protocol.measurements:
        for name in run.pumps:
            pump = protocol.rig.pumps[name]
            if name in run.impellers:
                known.add(pump.design)
            is_sheet_unknown = pump.curve and not pump.curve.impeller
            is_guarantee_unknown = pump.guarantee and not pump.impeller
            if name not in run.impellers or is_sheet_unknown or is_guarantee_unknown:
                lacking[pump.design] = protocol.rig.pumps[pump.design]
    for pump in lacking.values():
        if pump.name in known:
            text = show.words("impellers.finding.unknown", pump=pump.name)
            remedy = show.words.remedy("impellers.finding.unknown")
            yield Finding("unknown-impeller", text, pump.location, remedy=remedy, values={"pump": pump.name})


def not_predicted(results: Results, show: Display) -> Iterator[Finding]:
    """Note the diameters of `evaluation.impellers` that no curve could be converted to."""
    settings, runs = results.protocol.evaluation, results.measurements
    predicted = {scaled.impeller for run in runs for scaled in run.scaled if scaled.impeller_from}
    missing = [show.diameter(target) for target in settings.impellers if target not in predicted]
    if missing and settings.impellers_at and any(run.readings for run in runs):
        text = show.words("impellers.finding.not_scaled", diameters=show.words.join(missing))
        remedy = show.words.remedy("impellers.finding.not_scaled")
        yield Finding("not-scaled", text, settings.impellers_at, remedy=remedy)


RUN_CHECKS = (trim_range, other_law)
CAMPAIGN_CHECKS = (unknown_impellers, not_predicted)

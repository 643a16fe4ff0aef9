"""Holds a protocol to the instructor's plan: its rig, its measurements, its requirements and its readings."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import numpy as np

from labreport.core.errors import Location
from labreport.core.findings import Finding, by_severity
from labreport.evaluation import evaluate
from labreport.evaluation.exercise.judging import with_exercise
from labreport.evaluation.exercise.targets import refuse_impossible_tasks
from labreport.evaluation.results.run import Results, Run
from labreport.protocol.display import Display
from labreport.protocol.model import Protocol
from labreport.review.completeness import reading_findings
from labreport.review.corrections import columns_of
from labreport.review.deviations import FLOWS, REPEATABILITY, limit_ratio
from labreport.review.differences import interpolate, usual_peak
from labreport.review.matching import best_match, curve_at, distance, title
from labreport.review.mistakes import Reference, find_mistakes, mark_mistaken, with_mistakes
from labreport.review.model import RunCurve, RunSettings
from labreport.review.named_results import reference_findings, with_references
from labreport.review.own_tables import KeyValue, key_values, measured_tables
from labreport.review.own_text import own_word_count, section_title, supplied_phrases
from labreport.review.plan_tables import table_findings
from labreport.review.rigs import rig_findings, with_true_rig
from labreport.review.series import measured_runs, run_curves, settings_of

# Three standard deviations of the difference between two days' curves, as a share of the rig's Δp.
_DAY_TO_DAY = 3 * math.sqrt(2) * REPEATABILITY
_FEWEST_WORDS = 5  # different ones, of a required text


@dataclass(frozen=True)
class Required:
    """A measurement that the plan asks for."""

    id: str
    settings: RunSettings
    pairs_suffice: bool  # the plan asks only for system pairs
    reference: RunCurve | None


@dataclass(frozen=True, eq=False)
class Plan:
    protocol: Protocol
    required: tuple[Required, ...]
    values: tuple[KeyValue, ...] = ()  # its named results

    @classmethod
    def of(cls, protocol: Protocol) -> "Plan":
        results = evaluate(protocol)
        refuse_impossible_tasks(results, is_plan=True)
        curves = {series.id: series for series in run_curves(results) if series.curve.size}
        required = (
            Required(run.id, settings_of(run), _has_only_pairs(run), curves.get(run.id))
            for run in results.measurements
        )
        return cls(protocol, tuple(required), key_values(results))

    @property
    def paths(self) -> set[Path]:
        """Where its files lie."""
        return {(Path(self.protocol.file).parent / file.path).resolve() for file in self.protocol.files}

    @cached_property
    def peak(self) -> float:
        return usual_peak([one.reference for one in self.required if one.reference])

    @cached_property
    def references(self) -> list[Reference]:
        return [Reference(one.settings, columns_of(one.reference)) for one in self.required if one.reference]


@dataclass(frozen=True, eq=False)
class Judgement:
    results: Results  # with the plan's instruments, and with the findings of a review
    series: tuple[RunCurve, ...]
    values: tuple[KeyValue, ...]


def judge(protocol: Protocol, plan: Plan | None, evaluated: Results | None = None) -> Judgement:
    """Return the verdict on one protocol that needs no class. `evaluated` saves evaluating it again."""
    judged = with_true_rig(protocol, plan.protocol) if plan else protocol
    results = evaluated if evaluated and judged is protocol else evaluate(judged)
    series, show = run_curves(results), Display(judged)
    findings = [*results.findings, *reading_findings(results, series)]
    values = with_references(key_values(results), plan.values if plan else ())
    if plan:
        has_readings = bool(measured_runs(results) or measured_tables(judged))
        matched = _match_to_plan(results, plan)
        series = tuple(_with_reference(one, matched.get(one.id), plan) for one in series)
        named = find_mistakes(series, plan.references)
        series = mark_mistaken(series, named)
        few = list(_few_readings(results, plan, matched, show))
        replaced = {(finding.code, finding.measurement) for finding in few}
        findings = [
            *rig_findings(protocol, plan.protocol, judged),
            *(finding for finding in findings if (finding.code, finding.measurement) not in replaced),
            *_missing_runs(results, plan, matched, show),
            *few,
            *table_findings(judged, plan.protocol, has_readings),
            *_missing_text(protocol, plan, show),
            *_reference_findings(results, series, plan, show),
            *reference_findings(values, Location(protocol.file), show.words),
        ]
        if named:
            first = next(iter(named.values()))[0]
            at = results.run(first.id).measurement.locate("readings")
            findings = with_mistakes(findings, named, at, show.words)
    if protocol.uses_fallback_rig:
        text = show.words("review.plan.rig_supplied")
        findings.append(Finding("rig-supplied", text, Location(protocol.file)))
    results = replace(results, findings=tuple(by_severity(findings)))
    return Judgement(with_plan_exercise(results, plan) if plan else results, series, values)


def with_plan_exercise(results: Results, plan: Plan) -> Results:
    """Return the results with the answers judged by the plan's exercise, whatever the protocol says."""
    own_ids = {required.id: id for id, required in _match_to_plan(results, plan).items()}
    ids = {required.id: own_ids.get(required.id) for required in plan.required}
    as_student = replace(results, protocol=replace(results.protocol, _is_plan=False))
    return with_exercise(as_student, plan.protocol.exercise, ids) if plan.protocol.exercise else results


def _has_only_pairs(run: Run) -> bool:
    system = run.measurement.system
    return "readings" not in run.measurement.keys and bool(system and not system.pipes)


def _match_to_plan(results: Results, plan: Plan) -> dict[str, Required]:
    """Pair measurements with those of the plan by their settings; the plainest matches go first."""
    measured = {run.id for run in measured_runs(results)}
    found: dict[str, Required] = {}
    wanted = [one.settings for one in plan.required]

    def plainness(run: Run) -> tuple[bool, int]:
        guesses = (gap[0] for other in wanted if (gap := distance(settings_of(run), other)))
        return run.id not in measured, min(guesses, default=0)

    left = list(plan.required)
    for run in sorted(results.measurements, key=plainness):
        has_pairs = bool(run.measurement.system and run.measurement.system.points)
        offered = [one for one in left if run.id in measured or (one.pairs_suffice and has_pairs)]
        offered.sort(key=lambda one: (one.pairs_suffice, one.id != run.id))
        if (index := best_match(settings_of(run), [one.settings for one in offered])) is not None:
            found[run.id] = offered[index]
            left = [one for one in left if one is not offered[index]]
    return found


def _missing_runs(
    results: Results, plan: Plan, matched: dict[str, Required], show: Display
) -> Iterator[Finding]:
    """Report the plan's measurements that the protocol lacks.

    A protocol without any readings has a finding that says so.
    """
    done = {one.id for one in matched.values()}
    for required in plan.required if measured_runs(results) else ():
        if required.id not in done:
            setting, place = title(required.settings, show.words), Location(results.protocol.file)
            text = show.words("review.plan.missing_run", id=required.id, setting=setting)
            yield Finding("missing-run", text, place, values={"required": required.id})


def _few_readings(
    results: Results, plan: Plan, matched: dict[str, Required], show: Display
) -> Iterator[Finding]:
    least = plan.protocol.requires.readings or 0
    for run in measured_runs(results):
        count = int((~run.readings.excluded).sum()) if run.readings else 0
        if count < least and (run.id in matched or not plan.required):
            text = show.words("review.plan.few_readings", count=count, least=least)
            values = {"readings": count, "required": least}
            yield Finding("few-readings", text, run.measurement.locate("readings"), run.id, values=values)


def _missing_text(protocol: Protocol, plan: Plan, show: Display) -> Iterator[Finding]:
    for key in plan.protocol.requires.text:
        prose = protocol.text.get(key)
        if prose and own_word_count(prose.markdown, supplied_phrases(plan.protocol)) >= _FEWEST_WORDS:
            continue
        title = section_title(key, plan.protocol, show.words)
        text = show.words("review.plan.no_own_text" if prose else "review.plan.no_text", title=title)
        remedy = show.words("review.plan.text_remedy", place=f"`text.{key}`")
        at = prose.location if prose else Location(protocol.file)
        yield Finding("missing-text", text, at, remedy=remedy, values={"text": key})


def _with_reference(series: RunCurve, required: Required | None, plan: Plan) -> RunCurve:
    """Attach the plan's curve, at this measurement's speed, if the two share a range of flows."""
    if required is None or required.reference is None or not series.curve.size:
        return series
    curve = curve_at(required.reference, series.settings)
    overlaps = max(curve[0, 0], series.curve[0, 0]) < min(curve[0, -1], series.curve[0, -1])
    compared = replace(series, reference=curve) if overlaps else series
    return replace(compared, off_reference=_worst_deviation(compared, plan) is not None)


def _reference_findings(
    results: Results, series: Sequence[RunCurve], plan: Plan, show: Display
) -> Iterator[Finding]:
    """Yield one finding, whichever of the curves differ."""
    found = [
        (furthest, one) for one in series if not one.mistaken and (furthest := _worst_deviation(one, plan))
    ]
    if not found:
        return
    (_, flow, gap, limit), worst = max(found, key=lambda pair: pair[0])
    words, ids = show.words, [one.id for _, one in found]
    sentences = (
        words("review.plan.differs", count=len(ids), ids=words.join(ids)),
        words(
            "review.plan." + ("above" if gap > 0 else "below"),
            id=worst.id, flow=show.flow.rounded(flow), gap=show.dp.rounded(abs(gap), 2),
        ),
        words("review.differs.limit", limit=show.dp.rounded(limit, 2)),
        words("review.differs.causes"),
    )  # fmt: skip
    place = results.run(worst.id).measurement.locate("readings")
    values: dict[str, float | str] = {"flow": flow, "dp": gap, "limit": limit, "measurements": ", ".join(ids)}
    only = worst.id if len(ids) == 1 else None
    yield Finding("differs-from-reference", " ".join(sentences), place, only, values=values)


def _worst_deviation(series: RunCurve, plan: Plan) -> tuple[float, float, float, float] | None:
    """Return deviation / limit, flow, deviation and limit where a curve is furthest from the plan's.

    Both were read on the same instruments, so their uncertainty counts once.
    """
    own, true = series.curve, series.reference
    if true is None:
        return None
    flow = np.linspace(max(own[0, 0], true[0, 0]), min(own[0, -1], true[0, -1]), FLOWS)
    gaps = interpolate(own, flow) - interpolate(true, flow)
    scale = max(plan.peak, np.abs(true[1]).max())
    expanded = np.maximum(interpolate(true, flow, 2), 2 * series.scatter * series.sound)
    limits = np.hypot(expanded, _DAY_TO_DAY * scale)
    if not limit_ratio(gaps, limits)[0] > 1:
        return None
    at = int(np.argmax(np.abs(gaps) / limits))
    return float(abs(gaps[at]) / limits[at]), float(flow[at]), float(gaps[at]), float(limits[at])

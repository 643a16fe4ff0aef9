"""`differs-from-class` and `not-compared`: each group's curves against those of the others."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from labreport.core.errors import Location
from labreport.core.findings import Finding
from labreport.i18n.wording import Wording
from labreport.numerics import Array
from labreport.review.deviations import FLOWS, Consensus, consensus, limit_ratio
from labreport.review.matching import FEWEST_GROUPS, CurveSet, curve_at, curve_sets
from labreport.review.model import ClassFinding, RunCurve, Submission


@dataclass(frozen=True)
class Deviation:
    """Where a curve is furthest beyond the limit."""

    series: RunCurve
    flow: float
    dp: float  # above the class's median
    limit: float
    agreeing: int  # the groups that the median rests on
    cluster: int  # the groups that lie apart together with it; 0 where the class does not fall into two


@dataclass(frozen=True, eq=False)
class SetComparison:
    """One set of curves, judged."""

    curves: CurveSet
    scale: float  # the rig's usual highest Δp

    @cached_property
    def flow(self) -> Array:
        """Flows across the range that most of the curves cover."""
        ends = [curve_at(series, self.curves.settings)[0, [0, -1]] for _, series in self.curves.members]
        low, high = np.median(ends, axis=0)
        return np.linspace(float(low), float(high), FLOWS)

    @cached_property
    def consensus(self) -> Consensus | None:
        """None where too few groups have made this measurement."""
        if len(self._voters) < FEWEST_GROUPS:
            return None
        return consensus(self._values[self._voters, 0], self._values[self._voters, 1], self.scale)

    @cached_property
    def verdicts(self) -> dict[RunCurve, Deviation | None]:
        """The curves that could be judged, each with its deviation if it stands apart."""
        if (usual := self.consensus) is None:
            return {}
        members, gaps = self.curves.members, self._values[:, 0] - usual.median
        limits = np.fmax(usual.limit, [[2 * series.scatter * series.sound] for _, series in members])
        apart = set(np.compress(usual.apart, self._voters).tolist())
        agreeing, cluster = int(usual.agreeing.sum()), int(usual.apart.sum())
        found = {}
        for index, multiple in enumerate(limit_ratio(gaps, limits)):
            series, in_cluster = members[index][1], index in apart
            if np.isfinite(multiple):
                at = int(np.nanargmax(np.abs(gaps[index]) / limits[index]))
                flow, dp, limit = map(float, (self.flow[at], gaps[index, at], limits[index, at]))
                deviation = Deviation(series, flow, dp, limit, agreeing, cluster * in_cluster)
                differs = (multiple > 1 or in_cluster) and not self._is_nearer_the_plan(index, usual)
                found[series] = deviation if differs else None
        return found

    @cached_property
    def _values(self) -> Array:
        """For each curve, its Δp and its uncertainty at the flows; NaN beyond its readings."""
        curves = (curve_at(series, self.curves.settings) for _, series in self.curves.members)
        return np.array([[interpolate(curve, self.flow, row) for row in (1, 2)] for curve in curves])

    @cached_property
    def _voters(self) -> list[int]:
        """One curve of each group: its first that covers some of the flows."""
        covering = np.isfinite(self._values[:, 0]).sum(axis=1) >= 2
        first: dict[Submission, int] = {}
        for index in np.flatnonzero(covering).tolist():
            first.setdefault(self.curves.members[index][0], index)
        return list(first.values())

    def _is_nearer_the_plan(self, index: int, usual: Consensus) -> bool:
        """Whether the plan's own readings show this curve to be right, and the majority wrong."""
        series = self.curves.members[index][1]
        if series.reference is None:
            return False
        reference = curve_at(replace(series, curve=series.reference), self.curves.settings)
        true = interpolate(reference, self.flow)
        class_error, own_error = np.abs(usual.median - true), np.abs(self._values[index, 0] - true)
        return bool(np.nansum(class_error - 2 * own_error) > 0)


def interpolate(curve: Array, flow: Array, row: int = 1) -> Array:
    """Return a row of a curve at these flows, and NaN beyond its ends."""
    slack = 1e-6 * (curve[0, -1] - curve[0, 0])
    inside = (flow >= curve[0, 0] - slack) & (flow <= curve[0, -1] + slack)
    return np.where(inside, np.interp(flow, curve[0], curve[row]), np.nan)


def usual_peak(series: Sequence[RunCurve]) -> float:
    """Return the median of the curves' highest Δp. A gauge's errors do not shrink for a weak pump."""
    return float(np.median([np.abs(one.curve[1]).max() for one in series if one.curve.size]))


def compare(submissions: Sequence[Submission]) -> list[SetComparison]:
    """Return a comparison for each setting of each rig. Each submission is one group."""
    sets = curve_sets(submissions)
    of_rig: dict[str, list[RunCurve]] = defaultdict(list)
    for one in sets:
        of_rig[one.rig] += [series for _, series in one.members]
    peaks = {rig: usual_peak(series) for rig, series in of_rig.items()}
    return [
        SetComparison(one, max(peaks[one.rig], usual_peak([it for _, it in one.members]))) for one in sets
    ]


def class_findings(comparisons: Sequence[SetComparison], words: Wording) -> Iterator[ClassFinding]:
    """Yield one finding for each group, whichever of its curves differ."""
    found = defaultdict(list)
    for comparison in comparisons:
        for submission, series in comparison.curves.members:
            if not series.mistaken and (deviation := comparison.verdicts.get(series)):
                found[submission].append(deviation)
    for submission, deviations in found.items():
        deviations.sort(key=lambda deviation: deviation.series.place)
        own = Wording(submission.language or words.language)
        yield ClassFinding(
            "differs-from-class",
            (submission.file,),
            _message(submission, deviations, words, submission.name),
            series=tuple(deviation.series for deviation in deviations),
            feedback={submission.file: _message(submission, deviations, own, own("review.feedback.you"))},
        )


def not_compared_notes(comparisons: Sequence[SetComparison], words: Wording) -> dict[Submission, Finding]:
    """Return a note for each group with a curve that neither the class nor the plan could be set against."""
    found: dict[Submission, dict[str, list[RunCurve]]] = defaultdict(lambda: defaultdict(list))
    for comparison in comparisons:
        reason = "few" if comparison.curves.groups < FEWEST_GROUPS else "flows"
        for submission, series in comparison.curves.members:
            if series not in comparison.verdicts and series.reference is None and not series.mistaken:
                found[submission][reason].append(series)
    return {
        one: _note(one, reasons, Wording(one.language or words.language)) for one, reasons in found.items()
    }


def _note(submission: Submission, reasons: dict[str, list[RunCurve]], words: Wording) -> Finding:
    sentences = []
    for why, series in reasons.items():
        ids = [one.id for one in sorted(series, key=lambda it: it.place)]
        key = f"review.not_compared.{why}"
        sentences.append(words(key, count=len(ids), ids=words.join(ids), fewest=FEWEST_GROUPS))
    return Finding("not-compared", " ".join(sentences), Location(submission.file))


def _message(submission: Submission, deviations: Sequence[Deviation], words: Wording, name: str) -> str:
    worst = max(deviations, key=lambda deviation: abs(deviation.dp) / deviation.limit)
    flow, dp = (replace(scale, language=words.language) for scale in submission.scales)
    ids = [deviation.series.id for deviation in deviations]
    sentences = [
        words("review.differs.class", name=name, count=len(ids), ids=words.join(ids)),
        words(
            "review.differs." + ("above" if worst.dp > 0 else "below"),
            id=worst.series.id, flow=flow.rounded(worst.flow), gap=dp.rounded(abs(worst.dp), 2),
            groups=worst.agreeing,
        ),
    ]  # fmt: skip
    if worst.cluster:
        sentences.append(words("review.differs.split", count=worst.cluster, others=worst.agreeing))
    else:
        sentences.append(words("review.differs.limit", limit=dp.rounded(worst.limit, 2)))
    return " ".join((*sentences, words("review.differs.causes")))

"""`differs-from-class`: curves that stand apart from those of the other groups on the same rig."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from labreport.core.names import normalize_name
from labreport.i18n.scale import COVERAGE
from labreport.i18n.wording import Wording
from labreport.numerics import Array
from labreport.review.model import ClassFinding, Series, Submission

FEWEST_GROUPS = 4
_FLOWS = 15  # at which the curves are compared
_LEAST = 0.03  # of the highest Δp; less matters to nobody
_MAD_TO_DEVIATION = 1.4826
_SHARE = 1 / 3  # of its flows, at which a curve must be beyond the limit


@dataclass(frozen=True)
class Gap:
    submission: Submission
    series: Series
    flow: float
    dp: float  # above the class's median
    limit: float
    groups: int


@dataclass(frozen=True)
class Bundle:
    """The curves of one run on one rig."""

    members: list[tuple[Submission, Series]]

    @cached_property
    def flow(self) -> Array:
        """Flows across the range that most of the curves cover."""
        ends = [series.curve[0, [0, -1]] for _, series in self.members]
        low, high = np.median(ends, axis=0)
        return np.linspace(float(low), float(high), _FLOWS)

    @cached_property
    def median(self) -> Array:
        return np.asarray(_median(self._row(1)).filled(np.nan))

    def gaps(self) -> Iterator[Gap]:
        """The limit is the larger of the curve's own U and a multiple of the class's robust scatter."""
        groups = len({id(submission) for submission, _ in self.members})
        deviation, u = self._row(1) - np.ma.masked_invalid(self.median), self._row(2)
        deviation[:, deviation.count(axis=0) < FEWEST_GROUPS] = np.ma.masked
        if groups < FEWEST_GROUPS or not deviation.count():
            return
        local = _MAD_TO_DEVIATION * _median(abs(deviation))
        scatter = np.ma.maximum(local, np.ma.sqrt((local**2).mean()))
        # Few groups tell their scatter poorly, unless the instruments' uncertainty covers it.
        multiple = np.where(u.filled(0) >= scatter.filled(0), 4.0, 4 + 40 / groups)
        limits = np.ma.maximum(
            np.ma.maximum(multiple * scatter, COVERAGE * u), _LEAST * np.nanmax(abs(self.median))
        )
        for (submission, series), own, limit in zip(self.members, deviation, limits, strict=True):
            if series.sound and own.count() and (abs(own) > limit).sum() >= max(_SHARE * own.count(), 2):
                worst = int((abs(own) / limit).argmax())
                yield Gap(
                    submission, series, self.flow[worst], float(own[worst]), float(limit[worst]), groups
                )

    def _row(self, row: int) -> np.ma.MaskedArray:
        curves = (series.curve for _, series in self.members)
        return np.ma.masked_invalid([np.interp(self.flow, c[0], c[row], np.nan, np.nan) for c in curves])


def _median(rows: np.ma.MaskedArray) -> np.ma.MaskedArray:
    return np.ma.masked_invalid(np.ma.median(rows, axis=0))  # type: ignore[no-untyped-call]


def bundles(submissions: Sequence[Submission]) -> list[Bundle]:
    found = defaultdict(list)
    for submission in submissions:
        for series in submission.series:
            if series.curve.size:
                found[normalize_name(submission.rig), series.settings].append((submission, series))
    return [Bundle(members) for members in found.values()]


def differing(submissions: Sequence[Submission], words: Wording) -> Iterator[ClassFinding]:
    """Yield one finding for each group, whichever of its runs differ."""
    found = defaultdict(list)
    for bundle in bundles(submissions):
        for gap in bundle.gaps():
            found[gap.submission].append(gap)
    for submission in filter(found.__contains__, submissions):
        gaps = sorted(found[submission], key=lambda gap: gap.series.place)
        worst = max(gaps, key=lambda gap: abs(gap.dp) / gap.limit)
        flow, dp = (replace(scale, language=words.language) for scale in submission.scales)
        message = words(
            "review.differs." + ("above" if worst.dp > 0 else "below"),
            name=submission.name,
            within=words("report.within", count=len(gaps), ids=words.join(gap.series.id for gap in gaps)),
            id=worst.series.id, flow=flow(worst.flow), gap=dp(abs(worst.dp)), limit=dp(worst.limit),
            groups=worst.groups,
        )  # fmt: skip
        message += " " + words("review.differs.causes")
        yield ClassFinding(
            "differs-from-class", (submission.file,), message, series=tuple(g.series for g in gaps)
        )

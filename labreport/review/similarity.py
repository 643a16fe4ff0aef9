"""Sets one run beside all others at once, and picks those whose readings look like a copy of it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from labreport.numerics import Array
from labreport.review.equal_cells import equal_rows, further_chance
from labreport.review.model import RunCurve, Submission

FEWEST_ROWS = 5
_FEWEST_PEERS = 3  # to take the scatter from the class
_MOSTLY = 0.7  # the share of equal rows that makes a run worth testing
LEAST_SCATTER = 0.003  # of the largest Δp: no rig repeats itself better
_FACTORS = (0.2, 5.0)  # of a scaled copy


@dataclass(frozen=True)
class Likeness:
    own: RunCurve
    other: RunCurve
    owner: int  # the other's campaign
    rows: Array  # flow and Δp of the own run, then of the other
    equal: int  # how many rows have the same flow and Δp
    is_linear: bool  # whether other = a + factor · own, to within rounding
    factor: float
    squares: float  # of the residuals about that line
    step: float
    variance: float  # that two honest groups' difference would have
    equal_throughout: int = 0  # how many rows are equal in every typed cell
    further_chance: float = 1.0  # that an equal row is so by chance

    @property
    def corresponds(self) -> bool:
        return (
            self.own.place == self.other.place
            or self.own.settings.without_impeller == self.other.settings.without_impeller
        )


def as_typed(campaign: Submission) -> Submission:
    """Return a campaign with its main gauge's readings in place of Δp, which depends on the density."""
    series = (replace(run, dp=run.main_gauge.values) if run.main_gauge else run for run in campaign.series)
    return replace(campaign, series=tuple(series))


class RunIndex:
    """All runs of all campaigns, indexed by their flows and by their number of rows."""

    def __init__(self, campaigns: Sequence[Submission]) -> None:
        self.runs = [run for one in campaigns for run in one.series if len(run.flow) >= FEWEST_ROWS]
        counts = [sum(len(run.flow) >= FEWEST_ROWS for run in one.series) for one in campaigns]
        self.owners = np.repeat(np.arange(len(campaigns)), np.array(counts, dtype=int))
        self._flow_steps = np.array([run.flow_step for run in self.runs])
        self._dp_steps = np.array([run.dp_step for run in self.runs])
        self._scatters = np.array([run.scatter for run in self.runs])
        kinds: dict[object, int] = {}
        self._kinds = np.array(
            [kinds.setdefault(run.settings.without_impeller, len(kinds)) for run in self.runs]
        )
        at_flow, of_length = defaultdict(list), defaultdict(list)
        for index, run in enumerate(self.runs):
            of_length[len(run.flow)].append(index)
            for key, dp in zip(_flow_keys(run), run.dp.tolist(), strict=True):
                at_flow[key].append((index, dp))
        self._at_flow = {key: np.array(found).T for key, found in at_flow.items()}
        self._of_length = {
            length: (np.array(found), np.array([(self.runs[i].flow, self.runs[i].dp) for i in found]))
            for length, found in of_length.items()
        }

    def similar_to(
        self, run: RunCurve, owner: int, usual_scatter: float, wanted: np.ndarray
    ) -> Iterator[Likeness]:
        """Yield the known runs that resemble this one.

        `wanted` tells for each campaign whether its runs are of interest; all tell the class's scatter.
        """
        index, flow, dp = self._align_rows(run, owner)
        known = ~np.isnan(dp)
        count, step = known.sum(axis=1), np.maximum(self._dp_steps[index], run.dp_step)
        _, factor, squares = fit_lines(run.dp, dp)
        spread = squares / (count - 2) / ((1 + factor**2) / 2)  # the residual variance, as if unscaled
        floor = (LEAST_SCATTER * np.abs(run.dp).max()) ** 2
        scatter = np.maximum(np.maximum(self._scatters[index], run.scatter) ** 2, floor)
        is_linear = (spread <= step**2 / 6 + floor / 10) & (factor > _FACTORS[0]) & (factor < _FACTORS[1])
        kind = self._kinds[self.runs.index(run, int(np.searchsorted(self.owners, owner)))]
        peers = spread[~is_linear & (self._kinds[index] == kind)]
        if len(peers) >= _FEWEST_PEERS:
            variance = np.minimum(np.median(peers), 2 * np.maximum(scatter, usual_scatter**2))
        else:  # a curve's own misfit adds to the scatter about it, so less of that counts
            variance = 1.5 * np.clip(scatter, usual_scatter**2, max(1.5 * usual_scatter**2, floor))
        same_flow = np.isclose(flow, run.flow, rtol=1e-6, atol=0)
        equal = (same_flow & np.isclose(dp, run.dp, rtol=1e-6, atol=0)).sum(axis=1)
        for j in np.flatnonzero((is_linear | (equal >= _MOSTLY * count)) & wanted[self.owners[index]]):
            likeness = Likeness(
                run, self.runs[index[j]], int(self.owners[index[j]]),
                np.column_stack((run.flow, run.dp, flow[j], dp[j]))[known[j]], int(equal[j]),
                bool(is_linear[j]), float(factor[j]), float(squares[j]), float(step[j]), float(variance[j]),
            )  # fmt: skip
            yield self._with_cells(likeness, owner, kind) if equal[j] >= _MOSTLY * count[j] else likeness

    def _with_cells(self, likeness: Likeness, owner: int, kind: int) -> Likeness:
        """Add the evidence of the other typed columns."""
        whole = min(equal_rows(likeness.own, likeness.other), likeness.equal)
        if whole < _MOSTLY * len(likeness.rows):
            return likeness
        others = (self._kinds == kind) & (self.owners != owner) & (self.owners != likeness.owner)
        peers = [self.runs[index] for index in np.flatnonzero(others)]
        return replace(likeness, equal_throughout=whole, further_chance=further_chance(likeness.own, peers))

    def _align_rows(self, run: RunCurve, owner: int) -> tuple[np.ndarray, Array, Array]:
        """Return other campaigns' runs row by row beside this one, NaN where they have no such row.

        Rows are paired by equal flow; or by their order, where all flows are shifted or scaled alike.
        """
        flow, dp = np.tile(run.flow, (len(self.runs), 1)), np.full((len(self.runs), len(run.flow)), np.nan)
        for column, key in enumerate(_flow_keys(run)):
            indices, values = self._at_flow[key]
            dp[indices.astype(int), column] = values
        indices, rows = self._of_length[len(run.flow)]
        step = np.maximum(self._flow_steps[indices], max(run.flow_step, 1e-4 * run.flow[-1]))
        _, _, squares = fit_lines(run.flow, rows[:, 0])
        moved = squares <= len(run.flow) * step**2 / 8
        flow[indices[moved]], dp[indices[moved]] = rows[moved, 0], rows[moved, 1]
        enough = (~np.isnan(dp)).sum(axis=1) >= max(FEWEST_ROWS, len(run.flow) // 2)
        index = np.flatnonzero(enough & (self.owners != owner))
        return index, flow[index], dp[index]


def _flow_keys(run: RunCurve) -> Iterator[tuple[str, int]]:
    """Yield each row's flow, and how often it came before."""
    seen: dict[str, int] = defaultdict(int)
    for flow in run.flow.tolist():
        text = f"{flow:.6g}"
        seen[text] += 1
        yield text, seen[text]


def fit_lines(x: Array, rows: Array) -> tuple[Array, Array, Array]:
    """Fit each row to x, passing over NaN. Return offsets, factors and the sums of squared residuals."""
    known = ~np.isnan(rows)
    count, y = known.sum(axis=1), np.where(known, rows, 0.0)
    mean_x, mean_y = (known * x).sum(axis=1) / count, y.sum(axis=1) / count
    dx, dy = (x - mean_x[:, None]) * known, (y - mean_y[:, None]) * known
    factor = (dx * dy).sum(axis=1) / np.maximum((dx**2).sum(axis=1), 1e-300)
    return mean_y - factor * mean_x, factor, ((dy - factor[:, None] * dx) ** 2).sum(axis=1)

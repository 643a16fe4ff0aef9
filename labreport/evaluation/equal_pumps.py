"""One pump's curve from several runs: as equal pumps imply it, or pieced together for a weaker pump."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise

import numpy as np
import pandas as pd

from labreport.evaluation.agreement import TOLERANCE, gap_of
from labreport.evaluation.reference_curves import ReferenceCurves
from labreport.evaluation.results.agreement import Gap
from labreport.evaluation.results.combination import ReferenceCurve
from labreport.evaluation.results.points import flow_and_dp
from labreport.evaluation.results.run import Characteristic, ImpliedCurve, Run
from labreport.evaluation.results.table import table_like
from labreport.hydraulics.curve import Curve
from labreport.hydraulics.similarity import Setting
from labreport.numerics.uncertainty import Uncertain, propagate
from labreport.protocol.model import Rig


def implied_readings(run: Run, bases: Mapping[str, ReferenceCurve | None], rig: Rig) -> pd.DataFrame | None:
    """Return the readings of one of equal pumps: its share of the flow in parallel, of the Δp in series.

    Pumps at one speed are equal if they are of one design, or if their single curves cannot be told apart.
    """
    if run.readings is None or len(set(run.measurement.pumps.values())) > 1:
        return None
    if len(set(run.measurement.impellers.values())) > 1:
        return None
    if run.arrangement == "mixed" or any(rig.pumps[name].branch_loss for name in run.measurement.pumps):
        return None  # each pump has no fixed part of the whole
    if len(_designs(run, rig)) > 1 and not _alike(list(bases.values())):
        return None
    flow_share, dp_share = _shares(run)
    table = flow_and_dp(
        run.readings.fit_flow.map(lambda flow: flow * flow_share),
        run.readings.fit_dp.map(lambda dp: dp * dp_share),
    )
    return table_like(run.readings.table, {**table, "excluded": run.readings.excluded})


def _designs(run: Run, rig: Rig) -> frozenset[str]:
    return frozenset(rig.pumps[name].design for name in run.measurement.pumps)


def _alike(bases: Sequence[ReferenceCurve | None]) -> bool:
    lines = [basis.line for basis in bases if basis]
    if len(lines) < len(bases):
        return False
    # Each curve's whole range counts, or a small pump would equal the large one that it matches at shut-off.
    start, stop = np.max([line.value.known for line in lines], axis=0)
    first, *others = lines
    gaps = (_gap(line, first, flow) for line in others for flow in np.linspace(start, stop, 5).tolist())
    return not any(gap.significant for gap in gaps)


def implied_curves(runs: Iterable[Run], library: ReferenceCurves, rig: Rig) -> tuple[ImpliedCurve, ...]:
    """Return one curve for all runs of the same equal pumps at one speed."""
    groups: dict[tuple[frozenset[str], Setting], list[Run]] = defaultdict(list)
    for run in runs:
        if run.implied is not None:
            first = next(iter(run.measurement.pumps))
            groups[_designs(run, rig), run.measurement.setting(first)].append(run)
    return tuple(_implied(group, setting, library) for (_, setting), group in groups.items())


def characteristics(runs: Iterable[Run], library: ReferenceCurves) -> tuple[Characteristic, ...]:
    """Return the whole characteristic of each weaker pump whose own share was measured."""
    groups: dict[tuple[str, Setting], list[Run]] = defaultdict(list)
    for run in runs:
        weaker = run.backflow or run.resistance
        if weaker and not weaker.points.empty and not weaker.summed:
            groups[weaker.pump, run.measurement.setting(weaker.pump)].append(run)
    found = []
    for (pump, setting), group in groups.items():
        backflow = tuple(run for run in group if run.backflow)
        resistance = tuple(run for run in group if run.resistance)
        found.append(Characteristic(pump, setting.speed, library.find(pump, setting), backflow, resistance))
    return tuple(found)


def _shares(run: Run) -> tuple[float, float]:
    share = 1 / len(run.measurement.pumps)
    return (share, 1.0) if run.arrangement == "parallel" else (1.0, share)


def _one_pump(line: Uncertain[Curve], run: Run) -> Uncertain[Curve]:
    return line.map(lambda curve: curve.stretched(*_shares(run)))


def _implied(runs: Sequence[Run], setting: Setting, library: ReferenceCurves) -> ImpliedCurve:
    pumps = tuple(dict.fromkeys(name for run in runs for name in run.measurement.pumps))
    basis = library.find(pumps[0], setting)
    lines = [_one_pump(run.curve.line, run) for run in runs if run.curve and run._has_own_curve]
    above, below = _against(lines, basis) if basis else (None, None)
    return ImpliedCurve(pumps, setting.speed, tuple(runs), basis, _spread(lines), above, below)


def _spread(lines: Sequence[Uncertain[Curve]]) -> Gap | None:
    """Return the largest difference between two curves at a flow that both have readings around."""
    if len(lines) < 2:
        return None
    ends = sorted({end for line in lines for end in line.value.known})
    flow = np.unique([np.linspace(*piece, 12) for piece in pairwise(ends)])
    known = ~np.array([line.value.extrapolated(flow) for line in lines])
    dp = np.array([line.value.at(flow) for line in lines])
    highs, lows = np.where(known, dp, -np.inf), np.where(known, dp, np.inf)
    is_shared = known.sum(axis=0) > 1
    widths = np.where(is_shared, highs.max(axis=0) - lows.min(axis=0), -1.0)
    at = int(np.argmax(widths))
    if not is_shared[at]:
        return None
    highest, lowest = lines[int(highs[:, at].argmax())], lines[int(lows[:, at].argmin())]
    return _gap(highest, lowest, float(flow[at]))


def _against(lines: Sequence[Uncertain[Curve]], basis: ReferenceCurve) -> tuple[Gap | None, Gap | None]:
    gaps = []
    for line in lines:
        flow = np.linspace(*line.value.known, 41)
        difference = line.value.at(flow) - basis.line.value.at(flow)
        gaps += [_gap(line, basis.line, float(flow[at])) for at in (difference.argmax(), difference.argmin())]
    visible = 1e-3 * basis.line.value.shutoff
    above = [gap for gap in gaps if gap.dp > visible]
    below = [gap for gap in gaps if gap.dp < -visible]
    return max(above, key=lambda gap: gap.dp, default=None), min(below, key=lambda gap: gap.dp, default=None)


def _gap(line: Uncertain[Curve], other: Uncertain[Curve], flow: float) -> Gap:
    dp = propagate(lambda first, second: first.at(flow) - second.at(flow), line, other)
    return gap_of(flow, dp, TOLERANCE * other.value.peak[1])

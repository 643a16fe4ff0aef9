"""What the single pumps' curves predict for a combination, and how the readings compare."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from labreport.evaluation.results.combination import ReferenceCurve, Theory
from labreport.evaluation.results.points import sample
from labreport.evaluation.results.single import Readings
from labreport.hydraulics.combine import parallel, series
from labreport.hydraulics.curve import Curve
from labreport.i18n.scale import COVERAGE
from labreport.numerics.uncertainty import Uncertain, propagate, standard_uncertainty
from labreport.protocol.model import Arrangement, Rig

TOLERANCE = 0.03  # of shut-off: what a prediction may miss by although every reading is exact
# Reverse flow and negative Δp are estimates: this share of their effect is added to the tolerance.
_ESTIMATE = 0.25
_COMPARISON = ("flow", "dp", "ideal", "predicted", "deviation", "u_deviation", "excluded", "beyond")


def combined(
    bases: Sequence[ReferenceCurve], arrangement: Arrangement, rig: Rig, ideal: bool = False
) -> Uncertain[Curve]:
    """Return the pumps' joint curve. In the `ideal` one, a pump that cannot contribute counts as zero."""
    lines = [basis.line for basis in bases]
    if arrangement == "series":
        return propagate(lambda *curves: series(curves, ideal), *lines)
    one_way = [ideal or rig.pumps[basis.pump].check_valve for basis in bases]
    return propagate(lambda *curves: parallel(curves, one_way), *lines)


def theory_of(
    bases: Sequence[ReferenceCurve], arrangement: Arrangement, rig: Rig, readings: Readings | None
) -> Theory:
    """Return the theory; its operating points are set once the system curve is known."""
    ideal, predicted = (combined(bases, arrangement, rig, ideal) for ideal in (True, False))
    tolerance = TOLERANCE * predicted.value.peak[1]
    ideal_points = sample(ideal)
    flow = ideal_points["flow"].to_numpy()
    gap = np.abs(ideal.value.dp_at(flow) - predicted.value.dp_at(flow)).max()
    comparison = _compare(readings, ideal.value, predicted, tolerance) if readings else None
    return Theory(
        tuple(bases),
        ideal_points,
        sample(predicted),
        differs_from_ideal=bool(gap > 0.1 * tolerance),
        operating_point=None,
        ideal_operating_point=None,
        comparison=pd.DataFrame(columns=list(_COMPARISON)) if comparison is None else comparison,
        tolerance=tolerance,
        agrees=_agrees(readings, comparison) if readings and comparison is not None else None,
        line=predicted,
        ideal_line=ideal,
    )


def _compare(readings: Readings, ideal: Curve, predicted: Uncertain[Curve], tolerance: float) -> pd.DataFrame:
    flow, dp = readings.fit_flow, readings.fit_dp
    expected = propagate(Curve.dp_at, predicted, flow)
    deviation = propagate(np.subtract, dp, expected)
    u = standard_uncertainty(deviation)
    textbook = np.maximum(ideal.dp_at(flow.value), np.minimum(expected.value, 0.0))
    allowed = np.fmax(COVERAGE * u, tolerance + _ESTIMATE * np.abs(textbook - expected.value))
    parts = (
        flow.value, dp.value, textbook, expected.value, deviation.value, u, readings.excluded,
        np.abs(deviation.value) > allowed,
    )  # fmt: skip
    return pd.DataFrame(dict(zip(_COMPARISON, parts, strict=True)), index=readings.table.index)


def _agrees(readings: Readings, comparison: pd.DataFrame) -> bool | None:
    """One reading in twenty lies beyond k = 2 by chance; so it takes two, and a tenth of a long table."""
    beyond = comparison["beyond"].to_numpy()[readings.trusted]
    if not len(beyond):
        return None
    return bool(beyond.sum() < max(min(2, len(beyond)), 0.1 * len(beyond)))

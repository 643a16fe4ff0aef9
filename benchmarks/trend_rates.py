"""How often `archive trend` is right on simulated rigs: `python -m benchmarks.trend_rates`.

`tests/archive/rig_lives.py` describes the rigs. To save time, a parabola by least squares stands in for a
campaign's evaluation; `--evaluate` runs the real one.
"""

import argparse
import json
from collections import Counter
from dataclasses import replace
from pathlib import Path

import numpy as np

from labreport import evaluate
from labreport.archive.curves import StoredCurve, stored_curve
from labreport.archive.erased_bag import empty_entry
from labreport.archive.folder import Stored
from labreport.archive.logbook import Note
from labreport.archive.trend import Trend, TrendSeries, keys_apart, series_of
from labreport.evaluation.results.serialize import dumps_portable
from labreport.hydraulics.similarity import Setting
from labreport.i18n.scale import COVERAGE
from labreport.protocol import load
from tests.archive.rig_lives import Life, SimulatedRig, Visit

BAR, LPM = 1e5, 1 / 60_000
WORN = {
    "without a repair": Life(4, 0.05),
    "one year after a logged repair": Life(5, 0.05, is_logged=True),
    "three years after a logged repair": Life(7, 0.05, is_logged=True),
    "one year after an unlogged repair": Life(5, 0.05),
    "three years after an unlogged repair": Life(7, 0.05),
}
OTHER_WORN = {
    "if it speeds up": Life(4, 0.05, exponent=2),
    "if it speeds up, after an unlogged repair": Life(5, 0.05, exponent=2),
    "if it slows down": Life(4, 0.05, exponent=0.5),
    "if it comes at once": Life(4, 0.05, is_sudden=True),
    "with a year missing": Life(4, 0.05, gap=2),
    "with odd terms": Life(4, 0.05, has_odd_terms=True),
}
SOUND = {
    "after four years": Life(4),
    "after ten years": Life(10),
    "after ten years with a logged repair": Life(10, is_logged=True),
}
OTHER_SOUND = {
    "after two years": Life(2),
    "after ten years with odd terms": Life(10, has_odd_terms=True),
    "after ten years with a new gauge in the fifth": Life(10, new_gauge=5),
}


def fitted_curve(stored: Stored, visit: Visit, rig: SimulatedRig) -> StoredCurve:
    design = np.vander(visit.flow, 3)
    smoothing = design @ np.linalg.pinv(design)
    dp = smoothing @ visit.dp
    variance = ((visit.dp - dp) ** 2).sum() / (len(dp) - 3) * np.diag(smoothing)
    u_dp = np.sqrt(variance + rig.is_accuracy_stated * rig.accuracy**2 / 3) * BAR
    return StoredCurve(
        stored, "1", "P1", Setting(2400), 998.0, visit.flow * LPM, dp * BAR, u_dp, COVERAGE * u_dp
    )


def evaluated_curve(stored: Stored, visit: Visit, rig: SimulatedRig) -> StoredCurve:
    gauges = {"dp": {"accuracy": f"{rig.accuracy:.4f} bar"}} if rig.is_accuracy_stated else {}
    readings = {"flow in l/min": visit.flow.tolist(), "dp in bar": visit.dp.tolist()}
    run = {"pumps": {"P1": 2400}, "readings": readings}
    protocol = load({"rig": {"instruments": gauges}, "measurements": [run]})
    results = json.loads(dumps_portable(evaluate(protocol)))
    return stored_curve(stored, results["measurements"][0], results)


def trend_for(
    rig: SimulatedRig, life: Life, is_evaluated: bool = False
) -> tuple[TrendSeries, Counter[tuple[bool, bool]]]:
    """Return a rig's trend, and its groups counted by whether they are faulty, and whether left out."""
    curves, faulty = [], []
    for number, visit in enumerate(rig.visits(life)):
        entry = empty_entry(str(number))
        entry = replace(entry, date=visit.date.isoformat(), accuracy_stated=rig.is_accuracy_stated)
        curves.append((evaluated_curve if is_evaluated else fitted_curve)(Stored(Path(), entry), visit, rig))
        faulty.append(visit.is_faulty)
    notes = [Note("1", life.repair.isoformat(), "repair", "New impeller")] if life.is_logged else []
    apart = keys_apart(curves, notes)
    groups = Counter(zip(faulty, (curve.key in apart for curve in curves), strict=True))
    (series,) = series_of([curve for curve in curves if curve.key not in apart], None, notes, Trend())
    return series, groups


def drifts(series: TrendSeries) -> list[float]:
    return [period.change.size for period in series.periods if period.change and period.change.is_drift]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rigs", type=int, default=500)
    parser.add_argument("--seed", type=int, default=700_000, help="The limits were tuned on 0 to 9,999.")
    parser.add_argument("--term-scatter", type=float, help="Of every rig, such as 0.01.")
    parser.add_argument("--other", action="store_true", help="Lives that the limits were not tuned on.")
    parser.add_argument("--evaluate", action="store_true")
    options = parser.parse_args()
    groups: Counter[tuple[bool, bool]] = Counter()

    def trends(life: Life) -> list[TrendSeries]:
        rigs = (SimulatedRig(options.seed + number, options.term_scatter) for number in range(options.rigs))
        found = [trend_for(rig, life, options.evaluate) for rig in rigs]
        groups.update(sum((counted for _, counted in found), Counter()))
        return [series for series, _ in found]

    def tell(label: str, share: float | np.floating) -> None:
        print(f"| {label} | {100 * share:.1f} % |", flush=True)

    for name, life in (OTHER_WORN if options.other else WORN).items():
        found = trends(life)
        tell(f"The loss is found {name}", np.mean([min(drifts(it), default=0) < 0 for it in found]))
    for name, life in (OTHER_SOUND if options.other else SOUND).items():
        tell(f"A sound pump gets `drift` {name}", np.mean([bool(drifts(it)) for it in trends(life)]))
    for label, is_faulty in (("A faulty group is left out", True), ("An honest group is left out", False)):
        tell(label, groups[is_faulty, True] / max(groups[is_faulty, True] + groups[is_faulty, False], 1))


if __name__ == "__main__":
    main()

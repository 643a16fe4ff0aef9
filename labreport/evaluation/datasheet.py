"""A measured pump curve against the maker's data sheet."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from labreport.evaluation.combination import TOLERANCE
from labreport.evaluation.instruments import values
from labreport.evaluation.reference_curves import ReferenceCurves
from labreport.evaluation.results.combination import Gap, ReferenceCurve
from labreport.evaluation.results.datasheet import SheetComparison
from labreport.evaluation.results.points import columns
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.single import Readings
from labreport.evaluation.run_speed import speed_of
from labreport.hydraulics.curve import Curve
from labreport.i18n.scale import COVERAGE
from labreport.numerics.uncertainty import Uncertain, propagate, standard_uncertainty
from labreport.protocol.model import DataSheet, Protocol


def add_results(runs: Sequence[Run], curves: ReferenceCurves, protocol: Protocol) -> list[Run]:
    """Add each run's comparison with its pump's data sheet."""
    return [replace(run, sheet=sheet_comparison(run, curves, protocol)) for run in runs]


def compare_with_sheet(
    run: Run, sheet: DataSheet, basis: ReferenceCurve, speed: Uncertain[float] | None
) -> SheetComparison | None:
    """`speed` is the run's. An error of its tachometer moves the curve that the readings are held to."""
    if run.readings is None:
        return None
    ratio = basis.speed / basis.scaled_from if basis.speed and basis.scaled_from else 1.0
    given = {"flow": values(sheet.points, "flow") * ratio, "dp": values(sheet.points, "dp") * ratio**2}
    tolerance = TOLERANCE * basis.line.value.peak[1]
    share = speed.map(lambda true: true / speed.value) if speed else Uncertain(1.0)
    line = propagate(Curve.scaled, basis.line, share)
    table = _table(run.readings, line, tolerance)
    counted = run.readings.trusted & ~table["extrapolated"].to_numpy()
    rows = table[counted]
    return SheetComparison(
        basis,
        pd.DataFrame(given),
        table,
        tolerance,
        len(rows),
        int(rows["beyond"].sum()),
        _mean(run, run.readings, line, counted, tolerance) if len(rows) else None,
        _largest(rows) if len(rows) else None,
    )


def _table(readings: Readings, sheet: Uncertain[Curve], tolerance: float) -> pd.DataFrame:
    flow, dp = readings.fit_flow, readings.fit_dp
    expected = propagate(Curve.dp_at, sheet, flow)
    deviation = propagate(np.subtract, dp, expected)
    table = {
        "flow": flow.value,
        "dp": dp.value,
        "sheet": expected.value,
        **columns(deviation=deviation),
        "excluded": readings.excluded,
        "extrapolated": sheet.value.extrapolated(flow.value),
        "beyond": np.abs(deviation.value) > np.fmax(COVERAGE * standard_uncertainty(deviation), tolerance),
    }
    return pd.DataFrame(table, index=readings.table.index)


def _mean(
    run: Run, readings: Readings, sheet: Uncertain[Curve], counted: np.ndarray, tolerance: float
) -> Gap:
    """The uncertainty is that of the fitted curve: the scatter averages out, the gauge's error does not."""
    flow = readings.fit_flow.value[counted]
    mean = float(np.mean(readings.fit_dp.value[counted] - sheet.value.dp_at(flow)))
    u = None
    if run.curve:
        gaps = propagate(lambda own, maker: own.dp_at(flow) - maker.dp_at(flow), run.curve.line, sheet)
        u = standard_uncertainty(gaps.map(lambda gap: float(np.mean(gap))))
    return Gap(float(flow.mean()), mean, u, abs(mean) > max(COVERAGE * (u or 0.0), tolerance))


def _largest(rows: pd.DataFrame) -> Gap:
    row = rows.iloc[int(np.argmax(np.abs(rows["deviation"].to_numpy())))]
    u = float(row["u_deviation"])
    return Gap(float(row["flow"]), float(row["deviation"]), None if np.isnan(u) else u, bool(row["beyond"]))


def sheet_comparison(run: Run, library: ReferenceCurves, protocol: Protocol) -> SheetComparison | None:
    if len(run.measurement.pumps) != 1 or not (run.curve and run.curve.falls):
        return None
    ((name, speed),) = run.measurement.pumps.items()
    sheet = protocol.rig.pumps[name].curve
    basis = library.from_sheet(name, speed, run.measurement.speed_unit) if sheet else None
    if sheet is None or basis is None:
        return None
    return compare_with_sheet(run, sheet, basis, speed_of(run, run.measurement.speed_unit, protocol))

"""A measured pump curve against the maker's data sheet."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from labreport.evaluation.agreement import TOLERANCE, deviation_columns, gap_in_row, gap_of, judge
from labreport.evaluation.instruments import values
from labreport.evaluation.reference_curves import ReferenceCurves, similarity_of
from labreport.evaluation.results.agreement import Gap
from labreport.evaluation.results.combination import ReferenceCurve
from labreport.evaluation.results.datasheet import SheetComparison
from labreport.evaluation.results.points import as_read
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.single import Readings
from labreport.evaluation.results.table import column, table_like
from labreport.evaluation.run_speed import speed_of
from labreport.hydraulics.curve import Curve
from labreport.numerics.uncertainty import Uncertain, propagate
from labreport.protocol.model import DataSheet, Protocol


def add_results(runs: Sequence[Run], curves: ReferenceCurves, protocol: Protocol) -> list[Run]:
    """Add each run's comparison with its pump's data sheet."""
    return [replace(run, sheet=sheet_comparison(run, curves, protocol)) for run in runs]


def compare_with_sheet(
    run: Run, sheet: DataSheet, basis: ReferenceCurve, speed: Uncertain[float] | None
) -> SheetComparison | None:
    """Compare a run's readings with the data sheet.

    `speed` is the run's. An error of its tachometer moves the curve that the readings are held to.
    """
    if run.readings is None:
        return None
    similarity = similarity_of(basis)
    given = {
        "flow": similarity.flow(values(sheet.points, "flow")),
        "dp": similarity.dp(values(sheet.points, "dp")),
    }
    tolerance = TOLERANCE * basis.line.value.peak[1]
    share = speed.map(lambda true: true / speed.value) if speed else Uncertain(1.0)
    line = propagate(Curve.scaled, basis.line, share)
    table = _table(run.readings, line, tolerance)
    counted = run.readings.trusted & ~table["extrapolated"].to_numpy()
    found = judge(table, counted, tolerance)
    largest = int(np.argmax(np.where(counted, np.abs(table["deviation"].to_numpy()), -1.0)))
    return SheetComparison(
        basis,
        pd.DataFrame(given),
        table,
        tolerance,
        found.counted if found else 0,
        found.beyond_limit if found else 0,
        _mean(run, run.readings, line, counted, tolerance) if found else None,
        gap_in_row(table, largest) if found else None,
        found,
    )


def _table(readings: Readings, sheet: Uncertain[Curve], tolerance: float) -> pd.DataFrame:
    flow, dp = readings.fit_flow, readings.fit_dp
    expected = propagate(Curve.at, sheet, flow)
    deviation = propagate(np.subtract, dp, expected)
    table = {
        **as_read(flow, dp),
        "sheet": column(expected.value, "pressure", sheet),
        **deviation_columns(deviation, tolerance),
        "excluded": readings.excluded,
        "extrapolated": sheet.value.extrapolated(flow.value),
    }
    return table_like(readings.table, table)


def _mean(
    run: Run, readings: Readings, sheet: Uncertain[Curve], counted: np.ndarray, tolerance: float
) -> Gap:
    """Return the mean deviation from the data sheet.

    The uncertainty is that of the fitted curve: the scatter averages out, the gauge's error does not.
    """
    flow = readings.fit_flow.value[counted]
    mean = float(np.mean(readings.fit_dp.value[counted] - sheet.value.at(flow)))
    own = run.curve.line if run.curve else sheet
    fitted = propagate(lambda curve, maker: float(np.mean(curve.at(flow) - maker.at(flow))), own, sheet)
    return gap_of(float(flow.mean()), fitted.map(lambda gap: mean + gap - fitted.value), tolerance)


def sheet_comparison(run: Run, library: ReferenceCurves, protocol: Protocol) -> SheetComparison | None:
    if len(run.measurement.pumps) != 1 or not (run.curve and run._has_own_curve):
        return None
    (name,) = run.measurement.pumps
    sheet = protocol.rig.pumps[name].curve
    basis = library.from_sheet(name, run.measurement.setting(name)) if sheet else None
    if sheet is None or basis is None:
        return None
    return compare_with_sheet(run, sheet, basis, speed_of(run, run.measurement.speed_unit, protocol))

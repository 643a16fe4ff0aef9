"""The series that several kinds of chart share: a run's own curve, its system, and the theory."""

from collections.abc import Iterator
from dataclasses import replace

from labreport.charts.chart import DOUBT, INK, Line, Series, Spot
from labreport.charts.palette import Look
from labreport.charts.parts import (
    curve_band,
    curve_line,
    doubted_rows,
    pump_name,
    reading_markers,
    with_doubts,
)
from labreport.evaluation.results.combination import ReferenceCurve
from labreport.evaluation.results.points import Point
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.system import SystemCurve
from labreport.protocol.display import Display

THIN = 0.9  # pt
_MOST_SUSPECTS = 3


def measured_series(run: Run, label: str, look: Look, tag: str = "") -> Iterator[Series]:
    """Yield a run's readings, as they enter the fit, and the fitted curve with its band."""
    if run.curve:
        yield curve_band(run.curve.points, look.colour)
        yield replace(curve_line(run.curve.points, label, look.colour), tag=tag)
    if run.readings:
        table = run.readings.table
        doubted = doubted_rows(run, run.readings.flow, run.readings.dp)
        doubted.update(suspect.row for suspect in run.readings.suspects)
        markers = with_doubts(reading_markers(table, label, look), table, doubted)
        yield replace(markers, x=table["fit_flow"].to_numpy(float), y=table["fit_dp"].to_numpy(float))


def suspect_spots(run: Run, show: Display) -> Iterator[Series]:
    """Yield a label for each reading that lies far off the curve through the others."""
    if readings := run.readings:
        for suspect in readings.suspects[:_MOST_SUSPECTS]:
            flow, dp = (float(readings.table[name][suspect.row]) for name in ("fit_flow", "fit_dp"))
            yield Spot(flow, dp, show.words("diagrams.suspect", row=suspect.row), colour=DOUBT, shape=None)


def system_series(system: SystemCurve, label: str, look: Look, *, alone: bool = False) -> Iterator[Series]:
    """Yield a system curve and its pairs. Only where it stands `alone` does the curve set the axes."""
    line, shown = system.line.value, system.points.iloc[[0, -1] if alone and system.pairs.empty else [0]]
    forward = line.flow >= 0
    curve = Line(line.flow[forward], line.dp[forward], label, look.colour, "dashdot", THIN, frames="none")
    yield replace(curve, role="system")
    for flow, dp in zip(shown["flow"], shown["dp"], strict=True):
        # An invisible point keeps a static head in view, even above the pump's curve.
        yield Spot(float(flow), float(dp), shape=None, role="system")
    if not system.pairs.empty:
        doubted = {cell.row for cell in system.line.doubted if cell.table == "system"}
        pairs = with_doubts(reading_markers(system.pairs, label, look), system.pairs, doubted)
        yield replace(pairs, hollow=True, role="system")


def reference_line(basis: ReferenceCurve, label: str, colour: str = INK, tag: str = "") -> Line:
    return replace(curve_line(basis.points, label, colour), width=THIN, tag=tag)


def reference_name(basis: ReferenceCurve, run: Run, show: Display, pumps: str = "") -> str:
    """Return `P2 bei 2000 min⁻¹ (umgerechnet aus Messung 1)`."""
    source = "sheet" if basis.measurement is None else "run"
    how = "scaled" if basis.is_converted else "taken"
    origin = show.words(f"diagrams.origin.{source}.{how}", id=basis.measurement)
    name = pump_name(pumps or basis.pump, basis.speed, run, show)
    return f"{show.with_impeller(name, basis.impeller_from and basis.impeller)} ({origin})"


def readings_name(run: Run, name: str, show: Display) -> str:
    """Return the readings' name in the legend, with a remark if they were corrected for speed."""
    corrected = run.readings is not None and run.readings.corrected
    return show.words("diagrams.corrected", name=name) if corrected else name


def labelled_operating_point(run: Run, show: Display) -> tuple[Point, str] | None:
    """Return the measured operating point, or else the predicted one, with what to call it."""
    key = "diagrams.operating_point" if run.curve else "diagrams.predicted_point"
    return (run._point, show.words(key)) if run._point else None

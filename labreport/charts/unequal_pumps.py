"""The weaker of unequal pumps: its backflow or resistance curve, and its whole characteristic."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

import numpy as np
import pandas as pd

from labreport.charts import curves, parts
from labreport.charts.chart import GREY, Band, Chart, Guide, Line, Markers, Panel, Series, Spot
from labreport.charts.combination import combined_series, theory_series
from labreport.charts.palette import SHAPES, Look, pump_look
from labreport.evaluation.results.combination import ReferenceCurve, Theory, WeakerPump
from labreport.evaluation.results.run import Characteristic, Results, Run
from labreport.protocol.display import Display

Kind = Literal["backflow", "resistance"]
_ZONE_COLOURS = {"backflow": "#e6b400", "resistance": "#cc6699"}
_MOST_JOINED = 40  # points; a line through more would only trace their scatter


def weaker_chart(results: Results, run: Run, kind: Kind, show: Display) -> Chart:
    weaker: WeakerPump = getattr(run, kind)
    wording = _wording(results, weaker, kind)
    caption = show.words(
        f"diagrams.{wording}.{'prediction' if weaker.points.empty else 'caption'}",
        pump=weaker.pump,
        pumps=parts.pump_names(run, show),
        runs=parts.run_name(run, show),
    )
    series = (*_own_series(results, run, kind, show), *_context(results, run, weaker, show))
    panel = Panel(parts.dp_axis(show), (*series, *_onset(weaker, kind, wording, show)))
    return parts.flow_chart(show, parts.chart_key(kind, run.id), kind, caption, [run], panel)


def build_charts(results: Results, show: Display) -> Iterator[Chart]:
    for run in results.measurements:
        if run.backflow:
            yield weaker_chart(results, run, "backflow", show)
        if run.resistance:
            yield weaker_chart(results, run, "resistance", show)
    yield from _characteristic_charts(results, show)


def _characteristic_charts(results: Results, show: Display) -> Iterator[Chart]:
    for whole in results.characteristics:
        runs = (*whole.backflow, *whole.resistance)
        name = parts.pump_name(whole.pump, whole.speed, runs[0], show)
        key = parts.chart_key("characteristic", whole.pump, *parts.speed_part(whole.speed))
        panel = Panel(parts.dp_axis(show), tuple(_pieces(results, whole, runs[0], show)))
        caption = show.words("diagrams.caption.characteristic", pump=name)
        yield parts.flow_chart(show, key, "characteristic", caption, runs, panel)


def zone(kind: Kind, label: str, flow: float, dp: float) -> Band:
    """Tint the negative side of an axis, in a chart whose values are about this large."""
    wide, high = 100 * flow, 100 * dp
    x, top = ([-wide, 0.0], high) if kind == "backflow" else ([0.0, wide], 0.0)
    return Band(x, [-high, -high], [top, top], label, _ZONE_COLOURS[kind])


def _wording(results: Results, weaker: WeakerPump, kind: Kind) -> str:
    """Behind a check valve nothing flows back: the pump only stops delivering."""
    return "held" if kind == "backflow" and results.protocol.rig.pumps[weaker.pump].check_valve else kind


def _own_series(results: Results, run: Run, kind: Kind, show: Display) -> Iterator[Series]:
    weaker: WeakerPump = getattr(run, kind)
    look = pump_look(results, weaker.pump)
    wording = _wording(results, weaker, kind)
    weakest = [name for name in run.measurement.pumps if name not in _other_pumps(results, run, weaker)]
    label = show.words(f"diagrams.{wording}.curve", pump=show.words.join(weakest, "or"))
    yield from _derived(weaker.points, kind, label, look)
    if basis := _basis(run, weaker.pump):
        tag = show.words("diagrams.alone", pump=basis.pump)
        yield curves.basis_line(basis, curves.basis_name(basis, run, show), look.colour, tag)
        if run.theory and weaker.points.empty and wording != "held":
            yield _continued(basis, run.theory, kind, show.words("diagrams.estimated", name=label), look)
            yield _zone(weaker, kind, show)
    if worst := weaker.worst:
        text = show.flow(worst.flow) if kind == "backflow" else show.dp(worst.dp)
        yield Spot(worst.flow, worst.dp, text, colour=look.colour, shape=None)
        yield _zone(weaker, kind, show)


def _basis(run: Run, pump: str) -> ReferenceCurve | None:
    return next((basis for basis in (run.theory.basis if run.theory else ()) if basis.pump == pump), None)


def _continued(basis: ReferenceCurve, theory: Theory, kind: Kind, label: str, look: Look) -> Line:
    """Return the pump's curve beyond its ends, as far as the combination can drive it."""
    own, both = basis.line.value, theory.line.value
    ends = (min(own.flow_at(both.shutoff), 0.0), 0.0) if kind == "backflow" else (own.runout, both.runout)
    flow = np.linspace(*ends, 30)
    return Line(flow, own.dp_at(flow), label, look.colour, "dashed", 1.1)


def _context(results: Results, run: Run, weaker: WeakerPump, show: Display) -> Iterator[Series]:
    """Yield the two curves whose difference is the weaker pump's part."""
    yield from combined_series(run, show)
    if run.theory and not run.curve:
        yield from theory_series(run.theory, run, show, ideal=False)
    others = _other_pumps(results, run, weaker)
    tag = show.words("diagrams.alone", pump=" + ".join(others))
    label = show.words("diagrams.others", count=len(others), pumps=show.words.join(others))
    if len(others) == 1 and (basis := _basis(run, others[0])):
        label = curves.basis_name(basis, run, show)
    colour = pump_look(results, others[0]).colour if len(others) == 1 else GREY
    yield replace(parts.curve_line(weaker.others, label, colour), width=curves.THIN, tag=tag)


def _other_pumps(results: Results, run: Run, weaker: WeakerPump) -> list[str]:
    speeds, pumps = run.measurement.pumps, results.protocol.rig.pumps
    own = (pumps[weaker.pump].design, speeds[weaker.pump])
    twins = [
        name for name, speed in speeds.items() if weaker.count > 1 and (pumps[name].design, speed) == own
    ]
    return [name for name in speeds if name != weaker.pump and name not in twins]


def _onset(weaker: WeakerPump, kind: Kind, wording: str, show: Display) -> Iterator[Series]:
    if point := weaker.onset:
        label = show.words(f"diagrams.{wording}.onset", pump=weaker.pump)
        if not weaker.onset_measured:
            label = show.words("diagrams.estimated", name=label)
        yield Guide(y=point.dp) if kind == "backflow" else Guide(x=point.flow)
        yield Spot(point.flow, point.dp, f"{label}\n{parts.point_text(point, show)}", label)


def _derived(points: pd.DataFrame, kind: Kind, label: str, look: Look) -> Iterator[Series]:
    """Yield the points that follow from the readings, joined in the order of the quantity that was read."""
    if points.empty:
        return
    markers = parts.reading_markers(points, label, look)
    counted = ~points["excluded"].to_numpy(bool)
    flow, dp = points["flow"].to_numpy(float)[counted], points["dp"].to_numpy(float)[counted]
    if len(flow) <= _MOST_JOINED:
        order = np.lexsort((flow, -dp) if kind == "backflow" else (-dp, flow))
        yield Line(flow[order], dp[order], label, look.colour, "dashed", 1.1)
    yield markers


def _zone(weaker: WeakerPump, kind: Kind, show: Display) -> Band:
    label = show.words(f"diagrams.{kind}.zone", pump=weaker.pump)
    return zone(kind, label, weaker.others["flow"].max(), weaker.others["dp"].max())


def _pieces(results: Results, whole: Characteristic, first: Run, show: Display) -> Iterator[Series]:
    look = pump_look(results, whole.pump)
    yield from _own_piece(results, whole, first, look, show)
    shapes = [shape for shape in SHAPES if shape != look.shape]
    pieces: list[tuple[Kind, Run]] = [("backflow", run) for run in whole.backflow]
    pieces += [("resistance", run) for run in whole.resistance]
    zones: dict[Kind, Band] = {}
    for number, (kind, run) in enumerate(pieces):
        weaker: WeakerPump = getattr(run, kind)
        label = show.words(f"diagrams.{_wording(results, weaker, kind)}.piece", id=run.id)
        for item in _derived(weaker.points, kind, label, replace(look, shape=shapes[number % len(shapes)])):
            yield replace(item, hollow=True) if isinstance(item, Markers) else item
        if weaker.worst:
            zones[kind] = _zone(weaker, kind, show)
    yield from zones.values()


def _own_piece(
    results: Results, whole: Characteristic, first: Run, look: Look, show: Display
) -> Iterator[Series]:
    """Yield the single run itself where there is one at this speed, else the curve that stands in for it."""
    if not (basis := whole.basis):
        return
    label = curves.basis_name(basis, first, show)
    if basis.measurement is not None and basis.scaled_from is None:
        yield from curves.measured_series(results.run(basis.measurement), label, look)
    else:
        yield curves.basis_line(basis, label, look.colour)

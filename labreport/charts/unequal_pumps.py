"""The weaker of unequal pumps: its backflow or resistance curve, and its whole characteristic."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

import numpy as np
import pandas as pd

from labreport.charts import curves, parts
from labreport.charts.chart import GREY, Band, Chart, Guide, Line, Markers, Panel, Series, Spot
from labreport.charts.combination import HEIGHT, combined_series, theory_series
from labreport.charts.palette import PREDICTED, SHAPES, Look, pump_look
from labreport.evaluation.combination import branch_resistance
from labreport.evaluation.results.combination import ReferenceCurve, Theory, WeakerPump
from labreport.evaluation.results.run import Characteristic, Results, Run
from labreport.hydraulics.reverse_flow import K_RANGE, reverse_dp
from labreport.protocol.display import Display

WeakerKind = Literal["backflow", "resistance"]
_ZONE_COLOURS = {"backflow": "#e6b400", "resistance": "#cc6699"}
_WHOLE_HEIGHT = 52.0  # mm
_MOST_JOINED = 40  # points; a line through more would only trace their scatter


def weaker_chart(results: Results, run: Run, kind: WeakerKind, show: Display) -> Chart:
    weaker: WeakerPump = getattr(run, kind)
    caption = show.words(
        _key(weaker, kind, "prediction" if weaker.points.empty else "caption"),
        pump=weaker.name,
        pumps=parts.pump_names(run, show),
        runs=parts.run_name(run, show),
    )
    series = (*_own_series(results, run, kind, show), *_combined_and_other_curves(results, run, weaker, show))
    panel = Panel(parts.dp_axis(show), (*series, *_onset(weaker, kind, show)), HEIGHT)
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
        panel = Panel(parts.dp_axis(show), tuple(_pieces(results, whole, runs[0], show)), _WHOLE_HEIGHT)
        caption = show.words("diagrams.caption.characteristic", pump=name)
        yield parts.flow_chart(show, key, "characteristic", caption, runs, panel)


def zone(kind: WeakerKind, label: str, flow: float, dp: float) -> Band:
    """Return a band that tints the negative side of an axis, in a chart with values up to `flow` and `dp`."""
    wide, high = 100 * flow, 100 * dp
    x, top = ([-wide, 0.0], high) if kind == "backflow" else ([0.0, wide], 0.0)
    return Band(x, [-high, -high], [top, top], label, _ZONE_COLOURS[kind])


def _key(weaker: WeakerPump, kind: WeakerKind, part: str) -> str:
    """Return the wording's key. A curve is called one of backflow or resistance only where it shows that."""
    if not weaker.only_contributes:
        return f"diagrams.{kind}.{part}"
    return (
        f"unequal_pumps.chart.{part}" if kind == "resistance" and part != "curve" else f"diagrams.held.{part}"
    )


def _own_series(results: Results, run: Run, kind: WeakerKind, show: Display) -> Iterator[Series]:
    weaker: WeakerPump = getattr(run, kind)
    look = pump_look(results, weaker.pump)
    name = weaker.name if weaker.summed else show.words.join(sorted(weaker.pumps), "or")
    label = show.words(_key(weaker, kind, "curve"), pump=name)
    yield from _derived(weaker.points, kind, label, replace(look, colour=GREY) if weaker.summed else look)
    for pump in weaker.pumps if weaker.summed else (weaker.pump,):
        if basis := _reference_curve(run, pump):
            tag, colour = show.words("diagrams.alone", pump=pump), pump_look(results, pump).colour
            yield curves.reference_line(basis, curves.reference_name(basis, run, show), colour, tag)
    if weaker.only_contributes:
        return
    if run.theory and not weaker.summed and (basis := _reference_curve(run, weaker.pump)):
        if kind == "backflow":
            yield from _reverse_flow(basis, weaker, run.theory, show)
        elif weaker.points.empty:
            yield _past_runout(basis, run.theory, show.words("diagrams.estimated", name=label), look)
    if worst := weaker.worst:
        value = show.flow(worst.flow) if kind == "backflow" else show.dp(worst.dp)
        text = parts.value_text(value, show)
        yield Spot(worst.flow, worst.dp, text, colour=GREY if weaker.summed else look.colour, shape=None)
    yield _zone(weaker, kind, show)


def _reference_curve(run: Run, pump: str) -> ReferenceCurve | None:
    return next((basis for basis in run._bases if basis.pump == pump), None)


def _reverse_flow(
    basis: ReferenceCurve, weaker: WeakerPump, theory: Theory, show: Display
) -> Iterator[Series]:
    """Yield the law of reverse flow with its band, as far as the other pumps can drive this one."""
    own, label = basis.line.value, show.words("unequal_pumps.chart.law", pump=weaker.pump)
    at_shutoff = theory._joint.value.loads(np.zeros(1))[weaker.pump]
    furthest = min(at_shutoff.flow.item(), -0.05 * own.runout)
    flow = np.linspace(min(furthest, weaker.worst.flow if weaker.worst else 0.0), 0.0, 30)
    loss = branch_resistance(show.protocol.rig.pumps[weaker.pump]) * flow**2
    low, high = (reverse_dp(own, flow, k) + loss for k in K_RANGE)
    yield Band(flow, low, high, label, PREDICTED, role="predicted")
    yield Line(flow, reverse_dp(own, flow) + loss, label, PREDICTED, "dashed", 1.0, role="predicted")


def _past_runout(basis: ReferenceCurve, theory: Theory, label: str, look: Look) -> Line:
    """Return the pump's curve below zero, as far as the combination can drive it."""
    own = basis.line.value
    flow = np.linspace(own.runout, theory.line.value.runout, 30)
    return Line(flow, own.at(flow), label, look.colour, "dashed", 1.1, role="predicted")


def _combined_and_other_curves(
    results: Results, run: Run, weaker: WeakerPump, show: Display
) -> Iterator[Series]:
    """Yield the two curves whose difference is the weaker pump's part."""
    # The combination's own diagram has its error bars, and the band of its prediction.
    for item in (
        combined_series(run, show) if run.curve or not run.theory else theory_series(run.theory, run, show)
    ):
        if not isinstance(item, Band):
            yield replace(item, U_x=None, U_y=None) if isinstance(item, Markers) else item
    others = [name for name in run.measurement.pumps if name not in weaker.pumps]
    tag = show.words("diagrams.alone", pump=" + ".join(others))
    label = show.words("diagrams.others", count=len(others), pumps=show.words.join(others))
    if len(others) == 1 and (basis := _reference_curve(run, others[0])):
        label = curves.reference_name(basis, run, show)
    counted = run.measurement.pumps if run.resistance else others
    if any(results.protocol.rig.pumps[name].branch_loss for name in counted):
        label, tag = show.words("circuits.loss.others", name=label), ""
    colour = pump_look(results, others[0]).colour if len(others) == 1 else GREY
    yield replace(parts.curve_line(weaker.others, label, colour), width=curves.THIN, tag=tag)


def _onset(weaker: WeakerPump, kind: WeakerKind, show: Display) -> Iterator[Series]:
    if point := weaker.onset:
        key = f"diagrams.{'held' if weaker.check_valve == 'holds' else kind}.onset"
        label = show.words("unequal_pumps.chart.onset" if weaker.summed else key, pump=weaker.name)
        if not weaker.onset_measured:
            label = show.words("diagrams.estimated", name=label)
        yield Guide(y=point.dp) if kind == "backflow" else Guide(x=point.flow)
        yield Spot(point.flow, point.dp, parts.point_text(point, show), label)


def _derived(points: pd.DataFrame, kind: WeakerKind, label: str, look: Look) -> Iterator[Series]:
    """Yield the points that follow from the readings, joined in the order of the quantity that was read."""
    if points.empty:
        return
    markers = parts.reading_markers(points, label, look)
    # The other quantity's error is already part of the derived one's.
    markers = replace(markers, U_y=None) if kind == "backflow" else replace(markers, U_x=None)
    counted = ~points["excluded"].to_numpy(bool)
    flow, dp = points["flow"].to_numpy(float)[counted], points["dp"].to_numpy(float)[counted]
    if len(flow) <= _MOST_JOINED:
        order = np.lexsort((flow, -dp) if kind == "backflow" else (-dp, flow))
        yield Line(flow[order], dp[order], label, look.colour, "dashed", 1.1)
    yield markers


def _zone(weaker: WeakerPump, kind: WeakerKind, show: Display) -> Band:
    label = show.words(f"diagrams.{kind}.zone", pump=weaker.name)
    return zone(kind, label, weaker.others["flow"].max(), weaker.others["dp"].max())


def _pieces(results: Results, whole: Characteristic, first: Run, show: Display) -> Iterator[Series]:
    look = pump_look(results, whole.pump)
    yield from _own_piece(results, whole, first, look, show)
    shapes = [shape for shape in SHAPES if shape != look.shape]
    pieces: list[tuple[WeakerKind, Run]] = [("backflow", run) for run in whole.backflow]
    pieces += [("resistance", run) for run in whole.resistance]
    zones: dict[WeakerKind, Band] = {}
    for number, (kind, run) in enumerate(pieces):
        weaker: WeakerPump = getattr(run, kind)
        label = show.words(_key(weaker, kind, "piece"), id=run.id)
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
    label = curves.reference_name(basis, first, show)
    if basis.measurement is not None and basis.scaled_from is None:
        yield from curves.measured_series(results.run(basis.measurement), label, look)
    else:
        yield curves.reference_line(basis, label, look.colour)

"""Applies the protocol's `diagrams` to the charts: ranges, logarithmic axes, captions and hidden parts."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from labreport.charts.chart import Axis, Chart
from labreport.charts.parts import chart_key
from labreport.charts.simplify import without_parts
from labreport.core.units import UNITS, Unit
from labreport.protocol.display import Display
from labreport.protocol.model import AxisRange, Diagram
from labreport.protocol.sections.builtin_diagrams import kind_of


def with_settings(charts: Sequence[Chart], show: Display) -> Iterator[Chart]:
    """Yield the built-in charts as the protocol wants them, without those that it hides."""
    keys = {chart.key for chart in charts}
    changes = [diagram for diagram in show.protocol.diagrams.values() if not diagram.x]
    general_first = sorted(changes, key=lambda diagram: (diagram.key in keys, len(diagram.key)))
    for chart in charts:
        own = [diagram for diagram in general_first if _applies_to(diagram.key, chart, keys)]
        for diagram in own:
            chart = _changed(chart, diagram, show)
        if not any("all" in diagram.hide for diagram in own):
            yield chart


def _applies_to(key: str, chart: Chart, keys: set[str]) -> bool:
    """Tell whether a key of the protocol's `diagrams` applies to a chart.

    A key that no chart has means all of its kind, or the one of them that shows its measurement.
    """
    kind = kind_of(chart.key)
    if key in keys or kind is None:
        return key == chart.key
    return key == kind or (kind != "single" and key in (chart_key(kind, id) for id in chart.runs))


def _changed(chart: Chart, diagram: Diagram, show: Display) -> Chart:
    chart = replace(without_parts(chart, diagram.hide), caption=diagram.caption or chart.caption)
    if chart.sketch:
        return chart
    units = [UNITS.get(panel.y.unit) for panel in chart.panels]
    return with_axes(chart, diagram, UNITS.get(chart.x.unit), units, show.weight)


def with_axes(
    chart: Chart,
    diagram: Diagram,
    x_unit: Unit | None,
    y_units: Sequence[Unit | None],
    weight: float | None = None,
) -> Chart:
    """Set the ranges and the logarithmic axes. `y_range` goes to the first panel that its unit suits.

    With `weight`, which is ρ·g, a range may be a pressure where the axis is a head, and the other way round.
    """
    x = _with_log(chart.x, "x" in diagram.log)
    x = _with_range(x, diagram.x_range, x_unit, weight) or x
    axes = [_with_log(panel.y, "y" in diagram.log) for panel in chart.panels]
    for place, (axis, unit) in enumerate(zip(axes, y_units, strict=True)):
        if ranged := _with_range(axis, diagram.y_range, unit, weight):
            axes[place] = ranged
            break
    panels = tuple(replace(panel, y=axis) for panel, axis in zip(chart.panels, axes, strict=True))
    return replace(chart, x=x, panels=panels, detail=None if diagram.log else chart.detail)


def _with_log(axis: Axis, log: bool) -> Axis:
    return replace(axis, log=True) if log else axis


def _with_range(axis: Axis, given: AxisRange | None, unit: Unit | None, weight: float | None) -> Axis | None:
    """Return the axis with the given range; None if there is none, or its unit does not suit the axis."""
    if given is None:
        return None
    ends = np.array([given.low, given.high], dtype=float)
    if given.unit:
        if unit is None:
            return None
        ends = ends * given.unit.factor + given.unit.offset
        if weight and {given.unit.kind, unit.kind} == {"pressure", "length"}:
            ends = ends * weight if unit.kind == "pressure" else ends / weight
        elif given.unit.dimension != unit.dimension or (given.unit.kind == "fraction") != (
            unit.kind == "fraction"
        ):
            return None
        ends = (ends - unit.offset) / unit.factor
    low, high = np.where((ends > 0) | (not axis.log), ends * axis.factor, np.nan).tolist()
    return replace(axis, limits=(low, high))

"""Charts as scenes and as files. matplotlib is loaded when the first one is drawn."""

from __future__ import annotations

from typing import TYPE_CHECKING

from labreport.report.diagrams.chart import Chart
from labreport.report.memory import Memory

if TYPE_CHECKING:
    from labreport.report.diagrams.drawing.scene import Scene


_SCENES: Memory[Scene] = Memory(256)


def to_scene(chart: Chart) -> Scene:
    from labreport.report.diagrams.drawing import layout

    return _SCENES.recall(chart.digest, lambda: layout.lay_out(chart))


def to_svg(chart: Chart) -> str:
    """Return the chart as SVG that has its own size. The same chart gives the same text."""
    from labreport.report.diagrams.drawing import layout, svg

    axes = "; ".join((*(panel.y.label for panel in chart.panels), chart.x.label))
    return svg.write(layout.lay_out(chart), chart.caption, axes)


def to_png(chart: Chart, dpi: int = 200) -> bytes:
    from labreport.report.diagrams.drawing import layout, png

    return png.write(layout.lay_out(chart), dpi)

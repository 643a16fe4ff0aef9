"""Charts as scenes and as files. matplotlib is loaded when the first one is drawn."""

from __future__ import annotations

from typing import TYPE_CHECKING

from labreport.charts.chart import Chart
from labreport.charts.description import describe
from labreport.core.cache import BoundedCache

if TYPE_CHECKING:
    from labreport.charts.vector.scene import Scene


_SCENES: BoundedCache[Scene] = BoundedCache(256)


def to_scene(chart: Chart) -> Scene:
    from labreport.charts.vector import layout

    return _SCENES.get_or_create(chart.digest, lambda: layout.lay_out(chart))


def to_svg(chart: Chart) -> str:
    """Return the chart as SVG that has its own size. The same chart gives the same text."""
    from labreport.charts.vector import layout, svg

    return svg.write(layout.lay_out(chart), chart.caption, describe(chart))


def to_png(chart: Chart, dpi: int = 200) -> bytes:
    from labreport.charts.vector import layout, png

    return png.write(layout.lay_out(chart), dpi)

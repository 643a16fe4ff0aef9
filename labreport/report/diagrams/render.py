"""Charts as files. matplotlib is loaded when the first one is drawn."""

from labreport.report.diagrams.chart import Chart


def to_svg(chart: Chart) -> str:
    """Return the chart as SVG that has its own size. The same chart gives the same text."""
    from labreport.report.diagrams.drawing import layout, svg

    axes = "; ".join((*(panel.y.label for panel in chart.panels), chart.x.label))
    return svg.write(layout.lay_out(chart), chart.caption, axes)


def to_png(chart: Chart, dpi: int = 200) -> bytes:
    from labreport.report.diagrams.drawing import layout, png

    return png.write(layout.lay_out(chart), dpi)

"""The report's diagrams: `charts` describes them, `to_svg`, `to_png` and `plot` draw them.

Only drawing loads matplotlib.
"""

from labreport.charts.catalogue import charts, run_chart
from labreport.charts.chart import Chart
from labreport.charts.description import describe
from labreport.charts.plotting import plot
from labreport.charts.render import to_png, to_svg

__all__ = ["Chart", "charts", "describe", "plot", "run_chart", "to_png", "to_svg"]

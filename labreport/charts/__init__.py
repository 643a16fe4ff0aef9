"""The report's diagrams: `charts` describes them, `to_svg` and `to_png` draw them.

Only drawing loads matplotlib.
"""

from labreport.charts.catalogue import charts, run_chart
from labreport.charts.chart import Chart
from labreport.charts.render import to_png, to_svg

__all__ = ["Chart", "charts", "run_chart", "to_png", "to_svg"]

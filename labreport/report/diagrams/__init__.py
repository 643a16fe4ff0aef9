"""The report's diagrams: `charts` describes them, `to_svg` and `to_png` draw them.

Only drawing loads matplotlib.
"""

from labreport.report.diagrams.chart import Chart

__all__ = ["Chart"]

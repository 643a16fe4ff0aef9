"""The names that release 1.0.0 exported here. They live in `labreport.charts`."""

from labreport.charts import Chart, charts, run_chart, to_png, to_svg

__all__ = ["Chart", "charts", "run_chart", "to_png", "to_svg"]

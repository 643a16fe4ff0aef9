"""What the page shows beside an own table: its first diagram, and the named results."""

from dataclasses import replace

from labreport.charts import to_svg
from labreport.charts.own_diagrams import own_charts
from labreport.evaluation.results.run import Results
from labreport.protocol.display import Display


def table_view(results: Results, table: str, width: float) -> dict[str, object]:
    """Return the view. It has no diagram and no figures while an exercise withholds them."""
    show = Display(results.protocol)
    diagrams = tuple(diagram for diagram in results.diagrams if table in diagram.source.tables)
    chart = next(own_charts(replace(results, diagrams=diagrams), show), None)
    return {"diagram": chart and to_svg(replace(chart, width=width)), "figures": _figures(results, show)}


def _figures(results: Results, show: Display) -> list[dict[str, object]]:
    figures: list[dict[str, object]] = []
    for name, result in results.results.items():
        for group, value in result.values.items():
            label = f"{name} ({group})" if group else name
            label = show.words("web.figure.doubted", label=label) if value.doubts else label
            scale = show.scale_for(value)
            text = show(value) if scale.symbol else scale.number(value, U=value.U)
            figures.append({"label": label, "values": [text]})
    return figures

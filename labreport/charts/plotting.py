"""The library's `plot`: a diagram of the report as a matplotlib Figure."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from labreport.charts.catalogue import charts
from labreport.evaluation.results.run import Results
from labreport.protocol.display import Display

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


def plot(results: Results, key: str, ax: Axes | Sequence[Axes] | None = None) -> Figure:
    """Draw one of the report's diagrams with matplotlib, in the report's units and language.

    Args:
        results: What `evaluate` returned.
        key: The diagram's key, such as `single` or `combination-5`.
        ax: Where to draw. Without it a new Figure is made, which pyplot does not know of. For a diagram of
            stacked panels give one Axes for each, or a single one, whose space is then divided.

    Returns:
        The Figure that holds the diagram.

    Raises:
        KeyError: There is no such diagram. The message lists the keys that exist.
    """
    from labreport.charts.figure import draw_chart

    found = {chart.key: chart for chart in charts(results, Display(results.protocol))}
    if key not in found:
        raise KeyError(f"There is no diagram {key!r}. The keys are: {', '.join(found) or 'none'}.")
    return draw_chart(found[key], ax)

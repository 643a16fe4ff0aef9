"""References to diagrams that the authors may have hidden."""

from collections.abc import Sequence

from labreport.report.blocks import Figure
from labreport.report.context import Context
from labreport.report.markup import ref


def figure_references(report: Context, figures: Sequence[Figure]) -> str:
    """Return `Figure 3 and Figure 4`. With none, return a reference that numbering drops."""
    return report.listed(ref("figure", key) for key in [figure.key for figure in figures] or ["hidden"])

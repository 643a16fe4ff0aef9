"""The weaker of unequal pumps: which one it is, what it contributes, and where that turns negative."""

from labreport.evaluation.unequal_pumps.onset import add_results
from labreport.evaluation.unequal_pumps.share import weaker_pump

__all__ = ["add_results", "weaker_pump"]

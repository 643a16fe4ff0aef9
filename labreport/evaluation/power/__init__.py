"""Power and efficiency."""

from labreport.evaluation.power.chain import add_results

__all__ = ["add_results"]

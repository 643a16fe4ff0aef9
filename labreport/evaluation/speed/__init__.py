"""How a pump behaves at other speeds."""

from labreport.evaluation.speed.scaling import add_results

__all__ = ["add_results"]

"""From a protocol to results, their uncertainty and the findings."""

from labreport.evaluation.campaign import evaluate

__all__ = ["evaluate"]

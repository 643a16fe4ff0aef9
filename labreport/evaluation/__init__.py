"""From a protocol to results, their uncertainty and the findings."""

from labreport.evaluation.pipeline import evaluate

__all__ = ["evaluate"]

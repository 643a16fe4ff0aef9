"""The names that release 1.0.0 exported here. They live in `labreport.report.topics`."""

from labreport.report.topics.datasheet import DataSheets
from labreport.report.topics.guarantee.evaluation import Guarantees
from labreport.report.topics.pipework.evaluation import Pipes

__all__ = ["DataSheets", "Guarantees", "Pipes"]

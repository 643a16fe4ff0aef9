"""What is stated on paper: a system's pipes, a pump's data sheet and its guarantee point."""

from labreport.report.sections.plant.datasheet import DataSheets
from labreport.report.sections.plant.guarantee import Guarantees
from labreport.report.sections.plant.pipes import Pipes

__all__ = ["DataSheets", "Guarantees", "Pipes"]

"""The subjects that add to several sections, in the order in which they are printed."""

from labreport.report.sections.performance import Performance
from labreport.report.sections.plant import DataSheets, Guarantees, Pipes
from labreport.report.topic import Topic

TOPICS: tuple[type[Topic], ...] = (Pipes, Performance, DataSheets, Guarantees)

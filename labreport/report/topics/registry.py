"""The subjects that add to several sections, in the order in which they are printed."""

from labreport.report.topic import Topic
from labreport.report.topics.datasheet import DataSheets
from labreport.report.topics.guarantee.evaluation import Guarantees
from labreport.report.topics.pipework.evaluation import Pipes
from labreport.report.topics.power import Performance

TOPICS: tuple[type[Topic], ...] = (Pipes, Performance, DataSheets, Guarantees)

"""The subjects that add to several sections, in the order in which they are printed."""

from labreport.report.topic import Topic

TOPICS: tuple[type[Topic], ...] = ()

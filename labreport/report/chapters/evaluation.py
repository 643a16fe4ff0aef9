"""The evaluation: each diagram, followed by what it shows."""

from labreport.report import content_queries
from labreport.report.blocks import Section
from labreport.report.context import Context
from labreport.report.markup import ref


def section(report: Context) -> Section:
    parts = [part for topic in report.topics for part in topic.evaluation()]
    text = []
    if any(parts) and content_queries.has_uncertainties(report):
        text.append(report.paragraph("evaluation.uncertainty", section=ref("section", "uncertainty")))
    blocks = sorted(parts, key=lambda part: isinstance(part, Section))
    return Section("evaluation", report.say("evaluation.title"), blocks, text)

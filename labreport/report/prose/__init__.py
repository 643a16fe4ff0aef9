"""The authors' own text: Markdown with placeholders, citations and references, as blocks of the report."""

from labreport.report.prose.sections import with_own_text

__all__ = ["with_own_text"]

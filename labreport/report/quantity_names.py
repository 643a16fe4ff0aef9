"""What the report calls a column, and a source of uncertainty."""

from labreport.core.columns import column_type
from labreport.evaluation.instruments import MODEL, ROUNDING, SCATTER
from labreport.i18n.columns import column_label, column_symbol
from labreport.report.context import Context

NO_INSTRUMENT = (SCATTER, ROUNDING, MODEL)


def quantity_name(report: Context, column: str) -> str:
    key = f"report.quantity.{column}"
    return report.words(key) if key in report.words else column_label(column, report.words)


def column_name(report: Context, name: str) -> str:
    """Name a known column in words, and the authors' own column or constant by its symbol."""
    if column_type(name):
        return quantity_name(report, name)
    return report.rich(column_symbol(name, report.words))


def column_noun(report: Context, name: str) -> str:
    """Name a column for the middle of a sentence, where a symbol keeps its case."""
    return report.noun(quantity_name(report, name)) if column_type(name) else column_name(report, name)


def source_name(report: Context, name: str) -> str:
    """Name a part of an uncertainty budget for the middle of a sentence."""
    key = f"uncertainty.{name}" if name in NO_INSTRUMENT else f"common.instrument.{name}"
    return report.noun(report.words(key)) if key in report.words else column_noun(report, name)

"""What the report calls a column, and a source of uncertainty."""

from labreport.core.columns import column_type
from labreport.evaluation.aggregate_errors import AGGREGATE
from labreport.evaluation.instruments import MODEL, ROUNDING, SCATTER
from labreport.i18n.columns import column_label, column_symbol
from labreport.protocol.formulas.model import Constant, NamedResult
from labreport.protocol.model import OwnTable
from labreport.report.context import Context

NO_INSTRUMENT = (SCATTER, ROUNDING, MODEL, AGGREGATE)


def has_plain_label(name: str, report: Context) -> bool:
    """Tell a column that is named in words. Without a pump, `dp` is no pressure rise and `head` no pump's."""
    return column_type(name) is not None and (bool(report.runs) or name not in ("dp", "head"))


def own_symbol(report: Context, name: str) -> str:
    return report.rich(column_symbol(name, report.words))


def group_header(report: Context, table: OwnTable) -> str:
    """Return the name of the column that a table is grouped by."""
    is_numeric = table.readings and table.readings.column(table.group_by)
    return own_symbol(report, table.group_by) if is_numeric else table.group_by


def group_name(report: Context, result: NamedResult, group: str) -> str:
    """Return the name of one of a result's groups, as the table that it comes from prints it."""
    for table in report.protocol.tables.values():
        if tuple(table.groups) == result.groups:
            return report.show.group(table, group)
    return group


def constant_owner(report: Context, constant: Constant) -> str:
    """Return the name of the measurement or table that defines a constant; "" for the rig."""
    if run := next((run for run in report.runs if run.id == constant.measurement), None):
        return report.name(run)
    own = report.protocol.tables.get(constant.measurement.partition(" ")[2])
    return own.caption or own.name if own else ""


def quantity_name(report: Context, column: str) -> str:
    if not (report.runs or has_plain_label(column, report)):
        return own_symbol(report, column)
    key = f"report.quantity.{column}"
    return report.words(key) if key in report.words else column_label(column, report.words)


def column_name(report: Context, name: str) -> str:
    """Name a known column in words, and the authors' own column or constant by its symbol."""
    return quantity_name(report, name) if column_type(name) else own_symbol(report, name)


def column_noun(report: Context, name: str) -> str:
    """Name a column for the middle of a sentence, where a symbol keeps its case."""
    return (
        report.noun(quantity_name(report, name))
        if has_plain_label(name, report)
        else column_name(report, name)
    )


def source_name(report: Context, name: str) -> str:
    """Name a part of an uncertainty budget for the middle of a sentence."""
    key = f"uncertainty.{name}" if name in NO_INSTRUMENT else f"common.instrument.{name}"
    return report.noun(report.words(key)) if key in report.words else column_noun(report, name)

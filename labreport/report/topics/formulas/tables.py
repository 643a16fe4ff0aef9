"""The table of the formulas' constants, and those of each measurement's own columns."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from labreport.evaluation.results.formulas import NamedColumn, columns_table
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.table import with_columns
from labreport.i18n import numbers
from labreport.i18n.columns import column_symbol
from labreport.i18n.scale import NO_BREAK
from labreport.protocol.formulas.definitions import RESULTS
from labreport.protocol.formulas.model import Constant
from labreport.report.blocks import Table
from labreport.report.cells import ABSENT, cell
from labreport.report.context import Context
from labreport.report.quantity_names import constant_owner
from labreport.report.rows import Values, readings_table

_MOST_COLUMNS = 4  # beside the flow; more are continued in a further table
_PRINTED_ELSEWHERE = ("flow", "dp", "head", *RESULTS)


def constants(report: Context, used: Iterable[Constant]) -> Iterator[Table]:
    found = {(c.name, c.measurement): c for c in used}
    if not found:
        return
    several = any(owner for _, owner in found) and (report.runs or len(report.protocol.tables) > 1)
    rows = [[*_constant(report, c), _owner(report, c) if several else ""] for c in found.values()]
    headers = [report.say(f"formulas.constants.{key}") for key in ("symbol", "value", "limit", "holds")]
    yield Table("constants", report.say("formulas.constants.caption"), headers, rows).without_empty_columns()


def _constant(report: Context, constant: Constant) -> list[str]:
    language, scale = report.words.language, report.show.scale_of(constant.unit)
    value, limit = scale.convert(constant.value), constant.limit / scale.factor
    if "e" in constant.digits:
        text = numbers.significant(value, language, sum(map(str.isdigit, constant.digits.partition("e")[0])))
    else:
        text = numbers.fixed(value, len(constant.digits.partition(".")[2]), language)
    return [
        report.rich(column_symbol(constant.name, report.words)),
        text + (NO_BREAK if scale.symbol not in ("", "°") else "") + scale.symbol,
        f"±{NO_BREAK}{scale.rounded(constant.limit + scale.offset)}" if limit else ABSENT,
    ]


def _owner(report: Context, constant: Constant) -> str:
    return constant_owner(report, constant) or report.say("formulas.constants.rig")


def own_columns(report: Context, run: Run) -> Iterator[Table]:
    """Yield the formulas' columns over the flow, but for those that the report's other tables have."""
    columns = [c for c in run.columns.values() if c.formula and not c.is_constant]
    columns = [column for column in columns if column.name not in _PRINTED_ELSEWHERE]
    parts = -(-len(columns) // _MOST_COLUMNS)
    for part in range(parts):
        key = f"columns-{run.id}" + (f"-{part + 1}" if part else "")
        yield _table(
            report, run, key, columns[part * len(columns) // parts : (part + 1) * len(columns) // parts]
        )


def _table(report: Context, run: Run, key: str, columns: list[NamedColumn]) -> Table:
    assert run.readings
    table, show = run.readings.table, report.show
    named = {f"column {index}": column for index, column in enumerate(columns)}
    frame = with_columns(table, columns_table(named, table))
    scales = {name: show.scale_of(column.unit) for name, column in named.items()}

    def cells(row: Values) -> list[str]:
        return [
            cell(show.flow, row["flow"]),
            *(cell(scale, row[name]) for name, scale in scales.items()),
        ]

    symbols = (report.rich(column_symbol(column.name, report.words)) for column in columns)
    headers = [report.flow_header(), *map(report.header, symbols, scales.values())]
    caption = report.say("formulas.columns.caption", run=run)
    return replace(readings_table(report, key, caption, frame, headers, cells), brief=True)

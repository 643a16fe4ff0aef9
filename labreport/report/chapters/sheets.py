"""The measurement sheets: each run's settings, and its readings as typed."""

from collections.abc import Iterator

from labreport.evaluation.results.run import Run
from labreport.protocol import model
from labreport.report import content_queries
from labreport.report.blocks import ABSENT, Section, Table
from labreport.report.chapters import procedure
from labreport.report.context import Context
from labreport.report.markup import joined
from labreport.report.rows import MOST_ROWS, Values, readings_table
from labreport.schematic import draw


def section(report: Context) -> Section:
    recorded = {run.id for run, _ in content_queries.tables(report)}
    sheets = [_sheet(report, run) for run in report.runs if run.id in recorded]
    return Section("sheets", report.say("records.title"), sheets, template="sections/sheets.html")


def _sheet(report: Context, run: Run) -> Section:
    measurement = run.measurement
    values = {
        "facts": [(report.say(f"records.fact.{key}"), text) for key, text in _facts(report, run) if text],
        "schematic": draw(report.protocol, report.words, measurement, run.arrangement, small=True),
        "remarks": measurement.remarks,
        "excluded": sorted(measurement.exclude.items())[:MOST_ROWS],
    }
    title = joined((report.name(run), measurement.title or report.arrangement(run)), ": ")
    return Section(
        f"sheet-{run.id}",
        title,
        list(typed_tables(report, run)),
        template="sections/sheet.html",
        extras=values,
    )


def _facts(report: Context, run: Run) -> Iterator[tuple[str, str]]:
    measurement, test = run.measurement, report.protocol.test
    time = report.words("records.time", time=f"{measurement.time:%H:%M}") if measurement.time else ""
    yield "when", joined((report.words.date(test.date) if test.date else "", time), ", ")
    yield "arrangement", report.arrangement(run)
    yield "pumps", report.pumps(run)
    yield "open", procedure.valves(report, run, opened=True)
    yield "shut", procedure.valves(report, run, opened=False)


def typed_tables(report: Context, run: Run) -> Iterator[Table]:
    measurement = run.measurement
    if measurement.system and measurement.system.points:
        yield _as_typed(report, run, "pairs", measurement.system.points)
    if measurement.readings:
        yield _as_typed(report, run, "readings", measurement.readings)


def _as_typed(report: Context, run: Run, name: str, table: model.Table) -> Table:
    mark = report.words.locale.decimal_mark

    def cells(row: Values) -> list[str]:
        typed = (column.cells.get(row["row"], ABSENT) for column in table.columns)
        return [text.replace(".", mark).replace("-", "−") for text in typed]

    excluded = table.frame.index.isin(list(run.measurement.exclude) if name == "readings" else [])
    frame = table.frame[["flow", "dp"]].assign(excluded=excluded)
    caption = report.say(f"records.{name}", run=report.name(run))
    headers = [column_header(report, column.name, column.unit.symbol) for column in table.columns]
    return readings_table(report, f"{name}-{run.id}", caption, frame, headers, cells)


def column_header(report: Context, column: str, unit: str) -> str:
    name = column.rstrip("0123456789")
    symbol, repeat = report.say(f"records.column.{name}"), column.removeprefix(name)
    index = report.rich("~{repeat}~", repeat=repeat) if repeat else ""
    return report.header(symbol + index, report.show.speed_symbol(unit))

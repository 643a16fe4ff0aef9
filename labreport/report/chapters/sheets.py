"""The measurement sheets: each run's settings, and its readings as typed."""

from collections.abc import Iterator

from labreport.evaluation.results.run import Run
from labreport.protocol import model
from labreport.report import content_queries
from labreport.report.blocks import Group, Note, Paragraph, Picture, Section, Signature, Table
from labreport.report.cells import ABSENT, Cell
from labreport.report.chapters import procedure
from labreport.report.context import Context
from labreport.report.markup import bold, joined, lines
from labreport.report.rows import MOST_ROWS, Values, readings_table
from labreport.schematic import Schematic, draw


def section(report: Context) -> Section:
    recorded = {run.id for run, _ in content_queries.tables(report)}
    sheets = [_sheet(report, run) for run in report.runs if run.id in recorded]
    return Section("sheets", report.say("records.title"), sheets)


def _sheet(report: Context, run: Run) -> Section:
    measurement, words = run.measurement, report.words
    settings = Group([Paragraph(lines(bold(label), text)) for label, text in facts(report, run)])
    remarks = [(report.say("records.excluded", row=row), why) for row, why in excluded_rows(run)]
    remarks += [(report.say("records.remarks"), measurement.remarks)] if measurement.remarks else []
    ending = Group([
        *(Note(joined((bold(label), text)), "remark") for label, text in remarks),
        Signature(words("records.date"), words("records.signature")),
    ])  # fmt: skip
    return Section(
        f"sheet-{run.id}",
        title(report, run),
        [*typed_tables(report, run), ending],
        [Group([settings, circuit_picture(report, run)], "settings")],
        "sheet",
    )


def title(report: Context, run: Run) -> str:
    return f"{report.name(run)}: {run.measurement.title or report.arrangement(run)}"


def circuit(report: Context, run: Run) -> Schematic:
    return draw(report.protocol, report.words, run.measurement, run.arrangement, small=True)


def circuit_picture(report: Context, run: Run) -> Picture:
    drawn = circuit(report, run)
    return Picture(lambda: drawn.svg, drawn.caption, drawn.key)


def excluded_rows(run: Run) -> list[tuple[int, str]]:
    return sorted(run.measurement.exclude.items())[:MOST_ROWS]


def facts(report: Context, run: Run) -> list[tuple[str, str]]:
    """Return the settings that are known, each with its label."""
    return [(report.say(f"records.fact.{key}"), text) for key, text in _facts(report, run) if text]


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
        typed = (column.cells.get(row["row"]) for column in table.columns)
        return [
            Cell(text.replace(".", mark).replace("-", "−"), float(text)) if text else ABSENT for text in typed
        ]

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

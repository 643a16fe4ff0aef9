"""The measurement sheets: each run's settings, and its readings as typed."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial

import pandas as pd

from labreport.evaluation.results.run import Run
from labreport.i18n.columns import column_symbol
from labreport.protocol import model
from labreport.protocol.table_kinds import TableKind, main_table, table_of
from labreport.protocol.values.any_unit import any_unit
from labreport.report import content_queries
from labreport.report.blocks import Block, Group, Note, Paragraph, Picture, Section, Signature, Table
from labreport.report.cells import typed_number
from labreport.report.chapters import procedure
from labreport.report.context import Context
from labreport.report.joining import fits_half_page, in_half_page
from labreport.report.markup import Text, bold, joined, lines
from labreport.report.rows import MOST_ROWS, Values, exclusion_notes, readings_table
from labreport.schematic import Schematic, draw

_NUMBER = re.compile(r"(-?(0|[1-9][0-9]{0,14})([.,][0-9]+)?)?")  # or an empty cell
_MOST_ROWS_BESIDE = 24  # of all tables beside a circuit

_KEY_AND_CAPTION: dict[TableKind, tuple[str, str]] = {  # in the order of print
    "points": ("pairs", "records.pairs"),
    "readings": ("readings", "records.readings"),
    "suction_test": ("suction-readings", "suction.sheet"),
}


def section(report: Context) -> Section:
    recorded = {run.id for run, _ in content_queries.tables(report)}
    runs = [run for run in report.runs if run.id in recorded]
    if report.is_short:
        return Section(
            "sheets", report.say("records.short_title"), [b for run in runs for b in _brief(report, run)]
        )
    drawn = {run.id: circuit(report, run) for run in runs if "circuits" in report.asked}
    key = max((schematic.key for schematic in drawn.values()), key=len, default="")
    text = [report.lead("records.lead", count=len(runs), key=key)] if drawn else []
    signed = "signature" in report.asked
    sheets = [_sheet(report, run, drawn.get(run.id), signed and run is runs[-1]) for run in runs]
    return Section("sheets", report.say("records.title"), sheets, text)


def _sheet(report: Context, run: Run, drawn: Schematic | None, signed: bool) -> Section:
    """Return one measurement's sheet. If `signed`, it has lines to sign on."""
    tables = list(typed_tables(report, run))
    settings = [joined((bold(label + ":"), text)) for label, text in facts(report, run)]
    blocks: list[Block] = [Paragraph(joined(settings, " · "), leads=True), *tables]
    if drawn:
        blocks = _with_circuit(report, drawn, Paragraph(lines(*settings)), tables)
    signature = [Signature(report.words("records.date"), report.words("records.signature"))] if signed else []
    blocks.append(Group([*_remarks(report, run), *signature]))
    return Section(f"sheet-{run.id}", title(report, run), blocks, style="sheet")


def _with_circuit(report: Context, drawn: Schematic, settings: Paragraph, tables: list[Table]) -> list[Block]:
    """Put narrow tables beside the circuit, except for the readings if they are to get their results."""
    picture = Picture(lambda: drawn.svg, drawn.description)
    stay_narrow = report.is_for_student or "separate_tables" in report.asked
    rows = sum(len(table.rows) for table in tables)
    if stay_narrow and all(map(fits_half_page, tables)) and rows <= _MOST_ROWS_BESIDE:
        return [Group([Group([settings, picture]), Group(list(map(in_half_page, tables)))], "columns")]
    pairs = [table for table in tables[:1] if table.key.startswith("pairs-") and fits_half_page(table)]
    beside = Group([settings, *map(in_half_page, pairs)])
    return [Group([Group([picture]), beside], "columns"), *tables[len(pairs) :]]


def _brief(report: Context, run: Run) -> Iterator[Block]:
    """Yield the tables and remarks alone, for the short report."""
    yield from typed_tables(report, run)
    yield from _remarks(report, run)


def _remarks(report: Context, run: Run) -> Iterator[Block]:
    yield from exclusion_notes(report, run.measurement.exclude)
    if run.measurement.remarks:
        yield Note(joined((bold(report.say("records.remarks")), run.measurement.remarks)), "remark")


def title(report: Context, run: Run) -> str:
    return f"{report.name(run)}: {run.measurement.title or report.arrangement(run)}"


def circuit(report: Context, run: Run) -> Schematic:
    return draw(report.protocol, report.words, run.measurement, run.arrangement, small=True)


def circuit_picture(report: Context, run: Run) -> Picture:
    drawn = circuit(report, run)
    return Picture(lambda: drawn.svg, drawn.description, drawn.key)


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
    for kind, (name, caption) in _KEY_AND_CAPTION.items():
        if table := table_of(measurement, kind):
            excluded = list(measurement.exclude) if table is main_table(measurement) else []
            yield as_typed(report, f"{name}-{run.id}", report.say(caption, run=run), table, excluded)


def as_typed(
    report: Context, key: str, caption: str, table: model.Table, excluded: Sequence[int] = ()
) -> Table:
    """Return every typed column, also those that nothing uses, with the digits that were typed."""
    number = partial(typed_number, decimal_mark=report.words.locale.decimal_mark)
    parts = list(filter(None, (table, table.power_only)))
    typed = _merged((column.name, column.cells) for part in parts for column in part.columns)
    unused = _merged((column.header, column.cells) for part in parts for column in part.unused)

    def cells(row: Values) -> list[str]:
        others = (column.get(row["row"], "") for column in unused.values())
        return [
            *(number(column.get(row["row"])) for column in typed.values()),
            *(number(text.replace(",", ".")) if _NUMBER.fullmatch(text) else text for text in others),
        ]

    frame = pd.concat(part.frame.reindex(columns=["flow", "dp"]) for part in parts).sort_index()
    frame = frame.fillna(frame.mean()).assign(excluded=frame.index.isin(list(excluded)))
    units = {column.name: column.unit.symbol for part in parts for column in part.columns}
    headers = [column_header(report, name, unit) for name, unit in units.items()]
    headers += [_unused_header(report, header) for header in unused]
    return readings_table(report, key, caption, frame, headers, cells)


def _unused_header(report: Context, typed: str) -> str:
    """Set a unit in square brackets below the name, as the other columns have it."""
    found = re.fullmatch(r"(.+) \[([^\[\]]+)\]", typed)
    return report.header(Text(found[1]), found[2]) if found and any_unit(found[2]) else typed


def _merged(columns: Iterable[tuple[str, Mapping[int, str]]]) -> dict[str, dict[int, str]]:
    """Put the rows that have a power and no Δp back among the others."""
    found: dict[str, dict[int, str]] = {}
    for name, cells in columns:
        found.setdefault(name, {}).update(cells)
    return found


def column_header(report: Context, column: str, unit: str) -> str:
    key = f"records.column.{column}"
    symbol = report.say(key) if key in report.words else column_symbol(column, report.words)
    return report.header(symbol, report.show.unit_symbol(unit))

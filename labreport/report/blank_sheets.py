"""The blank sheets to take to the rig: for each measurement a checklist, empty tables and an empty grid."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from labreport.charts import describe, run_chart
from labreport.charts.chart import Axis, Chart
from labreport.evaluation import evaluate
from labreport.evaluation.exercise.withholding import for_student
from labreport.evaluation.results.run import Run
from labreport.protocol.default_columns import planned_columns
from labreport.protocol.model import OwnTable
from labreport.protocol.reference import is_instructors_plan, protocol_for_students
from labreport.protocol.table_kinds import TableKind
from labreport.protocol.tables.headers import split_label
from labreport.report import exercise
from labreport.report.blocks import (
    BlankTable,
    Block,
    Document,
    Group,
    Heading,
    Note,
    Paragraph,
    Picture,
    Signature,
)
from labreport.report.chapters import front, sheets
from labreport.report.context import Context
from labreport.report.markup import bold, joined
from labreport.report.numbering import numbered

_GRID_WIDTH, _GRID_HEIGHT = 106.0, 72.0  # mm, beside the table
_MOST_COLUMNS_BESIDE, _ROWS = 2, 14
_MOST_ROWS = 20  # of an own table on one page
_DIVISIONS = 20  # of an axis whose range is unknown


def blank_sheets(report: Context) -> Document:
    """Return the sheets. Those of a plan are made from the students' copy, so they show no more."""
    as_given = report.protocol.tables
    if is_instructors_plan(report.protocol):
        report = Context(for_student(evaluate(protocol_for_students(report.protocol))), report.words)
    pages = [page for run in report.runs for page in _pages(report, run)]
    for name, table in report.protocol.tables.items():
        pages += _own_page(report, table, as_given[name].group_words)
    pages += exercise.blank_pages(report, _fields(report))
    return numbered(Document("blank-sheets", front.title(report), report.words, pages, report=report))


def _pages(report: Context, run: Run) -> Iterator[Block]:
    """Yield a page for the curve, one for its grid where the table is wide, and one for a suction test."""
    measurement, say = run.measurement, report.say
    checklist = [
        _label(say("blank.checklist")),
        *(Paragraph("☐\u2002" + step) for step in steps(report, run)),
    ]
    settings = Group([Group(checklist, "steps"), sheets.circuit_picture(report, run)], "halves")
    remarks = Note(joined((bold(say("records.remarks")), measurement.remarks)), "remarks")
    title, suction = sheets.title(report, run), headers(report, run, key="suction_test")
    if measurement.readings or "readings" in measurement.planned or not suction:
        if measurement.control == "speed":
            tables = _table(report, say("control.blank.rows"), headers(report, run), _ROWS)
        else:
            tables = _table(report, say("blank.pairs"), headers(report, run, pairs=True), 2)
            tables += _table(report, say("blank.readings"), headers(report, run), _ROWS)
        chart = grid(report, run)
        plot: list[Block] = [_label(say("blank.grid")), Picture(lambda: chart, describe(chart))]
        if is_narrow(report, run):
            yield _page(report, title, settings, Group([Group(tables), Group([*plot, remarks])], "halves"))
        else:
            yield _page(report, title, settings, *tables)
            yield Group([Heading(title), *plot, remarks], "page")
    if suction:
        yield _page(report, title, settings, *_table(report, say("blank.suction"), suction, _ROWS), remarks)


def _own_page(report: Context, table: OwnTable, groups: Sequence[str]) -> Iterator[Block]:
    """Yield the page for an entry of `tables`, unless it is given: a calibration, or a table of the rig."""
    is_given = table.is_calibration or table.name in report.protocol.rig.tables
    columns = _own_headers(report, table)
    if not columns or (is_given and table.readings):
        return
    typed = len(table.readings.frame) if table.readings else 0
    rows = min(max(_ROWS, typed, report.protocol.requires.readings or 0, 4 * len(groups)), _MOST_ROWS)
    constants = (f"{name} = {constant.text}" for name, constant in table.constants.items())
    blocks: list[Block] = [Paragraph("☐\u2002" + report.say("blank.zero")), Paragraph("; ".join(constants))]
    if groups:
        blocks.append(Paragraph(report.words("blank.groups", column=table.group_by, names=", ".join(groups))))
    blocks += _table(report, report.say("records.short_title"), columns, rows)
    yield _page(
        report, table.caption or table.name, *blocks, Note(bold(report.say("records.remarks")), "remarks")
    )


def _own_headers(report: Context, table: OwnTable) -> list[str]:
    named = [split_label(header) for header in table.planned]
    if table.readings:
        named = [(column.name, column.unit.symbol) for column in table.readings.columns]
    if table.group_words:
        named.insert(0, (table.group_by, ""))
    return [
        name if name == table.group_by and not unit else sheets.column_header(report, name, unit)
        for name, unit in named
    ]


def _page(report: Context, title: str, *blocks: Block) -> Group:
    top = joined((front.title(report), report.protocol.rig.name), " · ")
    signature = Signature(report.say("blank.group_signature"), report.say("blank.supervisor_signature"))
    return Group(
        [Note(front.shortened(top, 110), "top"), Heading(title), _fields(report), *blocks, signature], "page"
    )


def _table(report: Context, label: str, columns: Sequence[str], rows: int) -> list[Block]:
    return [_label(label), BlankTable([report.say("report.column.row"), *columns], rows)]


def _label(text: str) -> Paragraph:
    return Paragraph(text, leads=True, strong=True)


def _fields(report: Context) -> Group:
    protocol, words = report.protocol, report.words
    fields = (
        words.group(protocol.report.group) or words("report.cover.group") + ":",
        f"{words('records.date')}: {words.date(protocol.test.date) if protocol.test.date else ''}",
        words("report.column.time") + ":",
    )
    return Group([Paragraph(text) for text in fields], "fields")


def is_narrow(report: Context, run: Run) -> bool:
    """Whether the grid has room beside the tables. The pairs' table may have the speed as a third column."""
    pairs = planned_columns(report.protocol, run.measurement, "points").keys() - {"speed"}
    return max(len(headers(report, run)), len(pairs)) <= _MOST_COLUMNS_BESIDE


def headers(report: Context, run: Run, pairs: bool = False, key: TableKind = "readings") -> list[str]:
    columns = planned_columns(report.protocol, run.measurement, "points" if pairs else key)
    return [sheets.column_header(report, name, unit) for name, unit in columns.items()]


def steps(report: Context, run: Run) -> list[str]:
    """Return the checklist's steps. Valves come first, so that no pump starts against a shut one."""
    measurement, rig, words = run.measurement, report.protocol.rig, report.words
    given = measurement.open_valves
    states = {
        name: "unknown" if given is None else "open" if name in given else "shut"
        for name in rig.valves or sorted(given or ())
    }
    found: list[str] = [report.say("blank.zero")]
    found += [report.say(f"blank.valve.{state}", name=name) for name, state in states.items()]
    for name in rig.pumps:
        shown = name if measurement.pumps_named else words("report.pump")
        if name not in measurement.pumps:
            found.append(report.say("blank.pump.off", name=name))
        elif measurement.control:
            found.append(report.say(f"control.blank.{measurement.control}", name=shown))
        elif (speed := measurement.pumps[name]) is None:
            found.append(report.say("blank.pump.on", name=shown))
        else:
            found.append(
                report.say(
                    "blank.pump.at", name=shown, speed=report.show.speed(speed, measurement.speed_unit)
                )
            )
    return found


def grid(report: Context, run: Run) -> Chart:
    """Return the run's chart with what is expected of it, and nothing that was read in it."""
    planned = replace(run, readings=None, curve=None, system=None, operating_point=None, expected_point=None)
    if run.theory and run.curve:
        planned = replace(planned, theory=replace(run.theory, operating_point=None))
    chart = run_chart(report.results, planned, report.show)
    beside = is_narrow(report, run)
    (panel,) = chart.panels
    x, y = (axis if panel.series else _ruled(axis) for axis in (chart.x, panel.y))
    panels = (replace(panel, y=y, height=_GRID_HEIGHT if beside else 2 * _GRID_HEIGHT),)
    return replace(chart, x=x, panels=panels, width=_GRID_WIDTH if beside else chart.width)


def _ruled(axis: Axis) -> Axis:
    """Return the axis with lines and no numbers if its range is unknown."""
    if max(axis.include) > 0:
        return axis
    return replace(
        axis, limits=(0, _DIVISIONS), ticks=tuple((n, "" if n else "0") for n in range(_DIVISIONS + 1))
    )

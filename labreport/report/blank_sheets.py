"""What to take to the rig: for each run a checklist, blank tables and a blank grid."""

from collections.abc import Iterator
from dataclasses import replace

from labreport.charts import describe, run_chart
from labreport.charts.chart import Axis, Chart
from labreport.evaluation import evaluate
from labreport.evaluation.results.run import Run
from labreport.protocol.default_columns import further_columns, gauge_columns
from labreport.protocol.reference import protocol_for_students
from labreport.protocol.tables.typed import is_essential
from labreport.protocol.values.measures import COLUMNS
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
_MOST_COLUMNS_BESIDE = 2
_DIVISIONS = 20  # of an axis whose range is unknown


def blank_sheets(report: Context) -> Document:
    """Return the sheets. Of a plan with `reference: hidden` they show nothing drawn from its readings."""
    if report.protocol.reference_hidden:
        report = Context(evaluate(protocol_for_students(report.protocol)), report.words)
    pages = [page for run in report.runs for page in _pages(report, run)]
    return numbered(Document("blank-sheets", front.title(report), report.words, pages, report=report))


def _pages(report: Context, run: Run) -> Iterator[Block]:
    """Yield a page, and a second for the grid where the table is wide."""
    say, title, count = report.say, Heading(sheets.title(report, run)), report.say("report.column.row")
    checklist = [
        _label(say("blank.checklist")),
        *(Paragraph("☐\u2002" + step) for step in steps(report, run)),
    ]
    tables: list[Block] = [
        _label(say("blank.pairs")),
        BlankTable([count, *headers(report, run, pairs=True)], 2),
        _label(say("blank.readings")),
        BlankTable([count, *headers(report, run)], 14),
    ]
    chart = grid(report, run)
    plot: list[Block] = [
        _label(say("blank.grid")),
        Picture(lambda: chart, describe(chart)),
    ]
    remarks = Note(joined((bold(say("records.remarks")), run.measurement.remarks)), "remarks")
    beside = is_narrow(report, run)
    top = joined((front.title(report), report.protocol.rig.name), " · ")
    yield Group(
        [
            Note(front.shortened(top, 110), "top"),
            title,
            _fields(report),
            Group([Group(checklist, "steps"), sheets.circuit_picture(report, run)], "halves"),
            Group([Group(tables), Group([*plot, remarks])], "halves")
            if beside
            else Group([*tables, remarks]),
            Signature(say("blank.group_signature"), say("blank.supervisor_signature")),
        ],
        "page",
    )
    if not beside:
        yield Group([title, *plot], "page")


def _label(text: str) -> Paragraph:
    return Paragraph(text, leads=True, strong=True)


def _fields(report: Context) -> Group:
    protocol, words = report.protocol, report.words
    fields = (
        protocol.report.group or words("report.cover.group") + ":",
        f"{words('records.date')}: {words.date(protocol.test.date) if protocol.test.date else ''}",
        words("report.column.time") + ":",
    )
    return Group([Paragraph(text) for text in fields], "fields")


def is_narrow(report: Context, run: Run) -> bool:
    """Whether the grid has room beside the table."""
    return len(_columns(report, run)) <= _MOST_COLUMNS_BESIDE


def headers(report: Context, run: Run, pairs: bool = False) -> list[str]:
    columns = _columns(report, run).items()
    return [
        sheets.column_header(report, name, unit) for name, unit in columns if not pairs or is_essential(name)
    ]


def steps(report: Context, run: Run) -> list[str]:
    """Valves come first, so that no pump starts against a shut one."""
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
        elif (speed := measurement.pumps[name]) is None:
            found.append(report.say("blank.pump.on", name=shown))
        else:
            found.append(
                report.say(
                    "blank.pump.at", name=shown, speed=report.show.speed(speed, measurement.speed_unit)
                )
            )
    return found


def _columns(report: Context, run: Run) -> dict[str, str]:
    """Return each column's unit: as this run or another was typed, or else as the rig's instruments read."""
    protocol = report.protocol
    tables = (other.readings for other in (run.measurement, *protocol.measurements))
    if table := next(filter(None, tables), None):
        return {column.name: column.unit.symbol for column in table.columns}
    names = gauge_columns(protocol.rig, ["head" if report.show.shows_head else "dp"]) + further_columns(
        protocol.rig
    )
    units = {}
    for name in names:
        gauge = protocol.rig.instruments.get(name)
        lender = "dp" if name in ("head", "p_in", "p_out", "vacuum") else name
        unit = protocol.units.get(name) or (gauge and gauge.unit) or protocol.units.get(lender)
        units[name] = unit.symbol if unit else COLUMNS[name].example
    return units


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
    """Where nothing tells an axis's range, it gets lines and no numbers."""
    if max(axis.include) > 0:
        return axis
    return replace(
        axis, limits=(0, _DIVISIONS), ticks=tuple((n, "" if n else "0") for n in range(_DIVISIONS + 1))
    )

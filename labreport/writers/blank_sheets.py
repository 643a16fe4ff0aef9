"""What to take to the rig: for each run a checklist, blank tables and a blank grid."""

from dataclasses import dataclass, replace
from pathlib import Path

from labreport.charts import run_chart, to_svg
from labreport.charts.chart import Axis, Chart
from labreport.evaluation.results.run import Results, Run
from labreport.protocol.default_columns import further_columns, gauge_columns
from labreport.protocol.tables.typed import is_essential
from labreport.protocol.values.measures import COLUMNS
from labreport.report.chapters import front
from labreport.report.chapters.sheets import column_header
from labreport.report.context import Context
from labreport.schematic import Schematic, draw
from labreport.writers.html.environment import environment, wrap_template_errors
from labreport.writers.overrides import wording_of
from labreport.writers.weasyprint.pdf import html_to_pdf, require_weasyprint

_GRID_WIDTH, _GRID_HEIGHT = 106.0, 72.0  # mm, beside the table
_MOST_COLUMNS_BESIDE = 2
_DIVISIONS = 20  # of an axis whose range is unknown


@dataclass(frozen=True)
class Sheet:
    run: Run
    title: str
    steps: list[str]  # to tick off
    schematic: Schematic
    headers: list[str]
    pair_headers: list[str]
    grid: str  # SVG
    beside: bool  # whether the grid has room beside the table


def sheets_pdf(results: Results, templates: Path | None = None) -> tuple[bytes, tuple[str, ...]]:
    words, strays = wording_of(results.protocol.language, templates)
    require_weasyprint(words)
    report = Context(results, words)
    sheets = [_sheet(report, run) for run in report.runs]
    with wrap_template_errors(words, templates):
        page = environment(words, templates).get_template("blank-sheets.html")
        html = page.render(protocol=report.protocol, title=front.title(report), sheets=sheets)
    data, notices = html_to_pdf(html, words, templates=templates)
    return data, (*strays, *notices)


def _sheet(report: Context, run: Run) -> Sheet:
    measurement, columns = run.measurement, _columns(report, run)
    beside = len(columns) <= _MOST_COLUMNS_BESIDE
    return Sheet(
        run,
        f"{report.name(run)}: {measurement.title or report.arrangement(run)}",
        _steps(report, run),
        draw(report.protocol, report.words, measurement, run.arrangement, small=True),
        [column_header(report, name, unit) for name, unit in columns.items()],
        [column_header(report, name, unit) for name, unit in columns.items() if is_essential(name)],
        to_svg(_grid(report, run, beside)),
        beside,
    )


def _steps(report: Context, run: Run) -> list[str]:
    """Valves come first, so that no pump starts against a shut one."""
    measurement, rig, words = run.measurement, report.protocol.rig, report.words
    given = measurement.open_valves
    states = {
        name: "unknown" if given is None else "open" if name in given else "shut"
        for name in rig.valves or sorted(given or ())
    }
    steps: list[str] = [report.say("blank.zero")]
    steps += [report.say(f"blank.valve.{state}", name=name) for name, state in states.items()]
    for name in rig.pumps:
        shown = name if measurement.pumps_named else words("report.pump")
        if name not in measurement.pumps:
            steps.append(report.say("blank.pump.off", name=name))
        elif (speed := measurement.pumps[name]) is None:
            steps.append(report.say("blank.pump.on", name=shown))
        else:
            steps.append(
                report.say(
                    "blank.pump.at", name=shown, speed=report.show.speed(speed, measurement.speed_unit)
                )
            )
    return steps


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


def _grid(report: Context, run: Run, beside: bool) -> Chart:
    """Return the run's chart with what is expected of it, and nothing that was read in it."""
    planned = replace(run, readings=None, curve=None, system=None, operating_point=None, expected_point=None)
    if run.theory and run.curve:
        planned = replace(planned, theory=replace(run.theory, operating_point=None))
    chart = run_chart(report.results, planned, report.show)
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

"""The procedure, with every run's settings in one table."""

from collections.abc import Iterator

from labreport.evaluation.results.run import Run
from labreport.protocol.table_kinds import main_table, table_of
from labreport.report import content_queries
from labreport.report.blocks import Paragraph, Section, Table
from labreport.report.cells import ABSENT, integer_cell
from labreport.report.context import Context, sentences
from labreport.report.markup import ref
from labreport.report.optional_parts import optional
from labreport.report.topics import experiment


def section(report: Context) -> Section:
    remarks, tables = report.protocol.test.remarks, [_table(report)] if report.runs else []
    text = [
        sentences(*_conditions(report), *(report.say("procedure.table", table=table) for table in tables)),
        sentences(*(_method(report) if report.runs else experiment.procedure(report))),
    ]
    noted = Paragraph(report.say("procedure.remarks", remarks=remarks) if remarks else "")
    return Section("procedure", report.say("procedure.title"), [noted, *optional("settings", *tables)], text)


def _conditions(report: Context) -> Iterator[str]:
    test, words = report.protocol.test, report.words
    times = {name: f"{time:%H:%M}" for name, time in (("start", test.start), ("end", test.end)) if time}
    when = [
        words("procedure.date", date=words.date(test.date)) if test.date else "",
        words(f"procedure.{'_'.join(times)}", **times) if times else "",
    ]
    if any(when):
        is_measured = (
            content_queries.tables(report) if report.runs else content_queries.own_calculations(report)
        )
        key = "procedure.held" if is_measured else "procedure.planned"
        yield report.say(key, when=" ".join(filter(None, when)))
    if test.place:
        yield report.say("procedure.place", place=test.place)
    if test.system_pressure is not None:
        yield report.say("procedure.system_pressure", value=report.show.pressure.given(test.system_pressure))


def _method(report: Context) -> Iterator[str]:
    typed = content_queries.columns(report)
    if any(run.readings and run.measurement.control != "speed" for run in report.runs):
        yield report.say("procedure.readings")
    if slowed := [run for run in report.runs if run.readings and run.measurement.control == "speed"]:
        yield report.say("control.procedure", within=report.within(*slowed))
    for name, formula in (("volume", "volume"), ("p_out", "gauges")):
        if name in typed:
            yield report.say(f"procedure.{name}", formula=ref("formula", formula))
    if any(
        table_of(run.measurement, "points") and run.system and run.system.constants for run in report.runs
    ):
        yield report.say("procedure.pairs")
    if any(run.measurement.suction_test for run in report.runs):
        is_held = all(run.suction_test.flow_held for run in report.runs if run.suction_test)
        yield report.say("suction.procedure" if is_held else "suction.procedure_falling")
    if content_queries.tables(report):
        yield report.say("procedure.sheets", section=ref("section", "sheets"))


def _table(report: Context) -> Table:
    names = ("run", "time", "arrangement", "pumps", "open", "readings", "pairs")
    headers = [report.say(f"report.column.{name}") for name in names]
    rows = [_row(report, run) for run in report.runs]
    note = report.say("procedure.note") if any(run.measurement.open_valves for run in report.runs) else ""
    return Table("settings", report.say("procedure.caption"), headers, rows, note).without_empty_columns()


def _row(report: Context, run: Run) -> list[str]:
    measurement = run.measurement
    readings, pairs = main_table(measurement), table_of(measurement, "points")
    return [
        run.id,
        f"{measurement.time:%H:%M}" if measurement.time else "",
        report.words(f"report.short.{run.arrangement or 'other'}"),
        report.pumps(run),
        valves(report, run, opened=True),
        integer_cell(len(readings.frame)) if readings else ABSENT,
        integer_cell(len(pairs.frame)) if pairs else ABSENT,
    ]


def valves(report: Context, run: Run, opened: bool) -> str:
    """Name the open or the shut valves; nothing where their positions are not recorded."""
    given = run.measurement.open_valves
    known = report.protocol.rig.valves or sorted(given or ())
    if given is None or not (opened or report.protocol.rig.valves):
        return ""
    return ", ".join(name for name in known if (name in given) == opened) or report.words("report.none")

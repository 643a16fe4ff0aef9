"""Results and findings as text for a terminal."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path

import click

from labreport.cli.exercise_output import print_standing, print_tasks
from labreport.cli.failure import printable
from labreport.cli.lines import echo, print_table, wrapped
from labreport.cli.ranges import range_lines
from labreport.core.doubts import DOUBTED
from labreport.core.findings import SEVERITIES, Finding
from labreport.core.result_value import ResultValue
from labreport.evaluation.exercise.judging import TASK_CODES
from labreport.evaluation.results.run import Results, Run
from labreport.hydraulics.nesting import renamed
from labreport.i18n.numbers import plain
from labreport.i18n.wording import Wording
from labreport.protocol.display import Display
from labreport.protocol.model import Column, Table
from labreport.protocol.tables.headers import split_label

_COLOURS = {"error": "red", "warning": "yellow", "note": "cyan"}
_ABSENT = "–"
_MARKS = {"*": "extrapolated", "~": "predicted", DOUBTED: "doubted"}


def print_results(results: Results) -> None:
    show = Display(results.protocol)
    _print_understood(results, show.words)
    _print_ranges(results, show.words)
    if results._shown != "readings" and results.measurements:
        _print_key_results(results, show)
    if results.results:
        _print_named_results(results, show)
    if results.exercise:
        print_tasks(results.exercise, show)
    others = [finding for finding in results.findings if finding.code not in TASK_CODES.values()]
    if others or not results.exercise:
        print_findings(others, show.words)


def _print_key_results(results: Results, show: Display) -> None:
    heads = [show.words(f"cli.table.{name}") for name in ("id", "pumps", "rows", "shutoff", "point")]
    units = ["", "", "", show.dp.symbol, show.flow.symbol, show.dp.symbol]
    rows = [_row(run, show) for run in results.measurements]
    print_table([[*heads, ""], units, *rows], heads=2)
    for mark, key in _MARKS.items():
        if any(mark in cell for row in rows for cell in row[3:]):
            echo(f"{mark} {show.words('cli.table.' + key)}")
    echo("")


def _print_named_results(results: Results, show: Display) -> None:
    rows = [[show.words("uncertainty.column.result"), show.words("uncertainty.column.value")]]
    for name, found in results.results.items():
        values = {
            f"{name} ({group})" if group else name: show(value) for group, value in found.values.items()
        }
        rows += map(list, (values or {name: _ABSENT}).items())
    print_table(rows)
    if any(value.doubts for found in results.results.values() for value in found.values.values()):
        echo(f"{DOUBTED} {show.words('cli.table.doubted')}")
    echo("")


def print_built(results: Results, target: Path, notices: Iterable[str]) -> None:
    words = Wording(results.protocol.language)
    print_findings(results.findings, words)
    if results.exercise and results._shown != "everything":
        print_standing(results.exercise, Display(results.protocol))
    for notice in notices:
        echo(wrapped(notice, ""))
    echo(words("cli.written", path=target))


def print_findings(findings: Sequence[Finding], words: Wording) -> None:
    for finding in findings:
        severity = words(f"common.severity.{finding.severity}")
        where = f", {words('common.measurement', id=finding.measurement)}" if finding.measurement else ""
        label = click.style(f"{severity} {finding.code}", fg=_COLOURS[finding.severity], bold=True)
        click.echo(f"{printable(str(finding.location))}: {label}{printable(where)}")
        echo(wrapped(finding.message, "    "))
    counts = {severity: sum(found.severity == severity for found in findings) for severity in SEVERITIES}
    parts = [words(f"cli.count.{severity}", count=count) for severity, count in counts.items() if count]
    echo(", ".join(parts) + "." if parts else words("cli.count.none"))


def _row(run: Run, show: Display) -> list[str]:
    pumps = [
        f"{name} {plain(speed, show.language, 4)}" if speed else name
        for name, speed in run.measurement.pumps.items()
    ]
    joint = {"parallel": " ∥ ", "series": " → "}.get(run.arrangement or "", ", ")
    circuit = joint.join(pumps)
    if run.nesting and run.arrangement == "mixed":
        circuit = str(renamed(run.nesting, dict(zip(run.measurement.pumps, pumps, strict=True))))
    cells = [run.id, circuit if run.measurement.pumps_named else _ABSENT]
    cells.append(str(len(run.readings.table)) if run.readings else _ABSENT)
    shutoff = run.curve.shutoff if run.curve else None
    cells.append(_result(shutoff.dp, show) if shutoff else _ABSENT)
    point = run._point
    if point is None:
        return [*cells, _ABSENT, _ABSENT]
    return [*cells, *(_result(value, show, predicted=not run.curve) for value in (point.flow, point.dp))]


def _result(value: ResultValue, show: Display, predicted: bool = False) -> str:
    origin = "~" if predicted else "*" * value.extrapolated
    return show.scale_for(value).number(value, U=value.U) + origin + DOUBTED * bool(value.doubts)


def _print_understood(results: Results, words: Wording) -> None:
    """Echo which header became which column, in which unit; tables that were read alike share a line."""
    alike: dict[tuple[str, str], list[str]] = defaultdict(list)
    for run in results.measurements:
        readings, system = run.measurement.readings, run.measurement.system
        columns = _columns(readings, words)
        alike["cli.understood", columns].append(run.id)
        if system and (of_system := _columns(system.points, words)) != columns:
            alike["cli.understood_system", of_system].append(run.id)
    lines = [
        words(key, count=len(ids), ids=", ".join(ids), columns=columns)
        for (key, columns), ids in alike.items()
        if columns
    ]
    for line in lines:
        echo(wrapped(line, ""))
    if lines:
        echo("")


def _print_ranges(results: Results, words: Wording) -> None:
    if lines := list(range_lines(results.protocol, words)):
        echo("\n".join([words("cli.range.title"), *(wrapped(line, "  ") for line in lines), ""]))


def _columns(table: Table | None, words: Wording) -> str:
    return ", ".join(_column(column, words) for column in table.columns) if table else ""


def _column(column: Column, words: Wording) -> str:
    """Name a column and its unit, and quote its header where that calls it something else."""
    header = " ".join(column.header.split())
    is_plain = column.name in (header or column.name, split_label(header)[0])
    name = column.name if is_plain else words("cli.column.renamed", header=header, name=column.name)
    return words("cli.column.with_unit", name=name, unit=column.unit.symbol) if column.unit.symbol else name

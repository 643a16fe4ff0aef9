"""What a student is shown of the results. Every output of a student's commands is made from this.

It is built from what may pass, so that a result or a finding that is added later is withheld until it is
listed here.
"""

from collections.abc import Iterator
from dataclasses import replace

from labreport.core.findings import Finding
from labreport.evaluation.exercise.judging import TASK_CODES
from labreport.evaluation.exercise.targets import refuse_impossible_tasks
from labreport.evaluation.results.run import Results, Run
from labreport.evaluation.results.single import Readings
from labreport.evaluation.results.table import column, table_like
from labreport.i18n.wording import Wording
from labreport.numerics.uncertainty import Uncertain
from labreport.protocol.model import Table

# Findings on the input whose words hold no calculated number.
_AS_THEY_ARE = (
    *TASK_CODES.values(), "ambiguous-number", "assumed-water", "comment-cut", "few-readings",
    "formats-unread", "idle-pump-open", "ignored-column", "missing-run", "missing-text", "mixed-circuit",
    "no-flow-path", "no-readings", "rig-differs", "rig-supplied", "short-circuit", "skipped-row",
    "starter-values", "time-order", "unknown-speed", "vacuum-sign", "valves-mismatch", "valves-unchecked",
    "likely-mistake", "trim-range", "unknown-impeller", "too-smooth", "duty-unused", "gas-as-liquid",
)  # fmt: skip
# Findings on the input that state results. While those are withheld, they only say where to look.
_REWORDED = (
    "differs-from-reference", "efficiency-mismatch", "implausible-value", "out-of-range", "outlier",
    "duty-unreachable",
    "poor-fit", "rising-curve", "system-points-disagree", "unsteady-suction-test",
)  # fmt: skip


def for_author(results: Results) -> Results:
    """Return what the commands show: everything of a plan or without an exercise, and else `for_student`."""
    if results.exercise is None:
        return results
    is_plan = results.protocol._is_plan
    refuse_impossible_tasks(results, is_plan)
    return results if is_plan else for_student(results)


def for_student(results: Results) -> Results:
    """Return the results without the solutions and our verdicts; at first, the readings alone."""
    if (judged := results.exercise) is None:
        return results
    judged = replace(judged, tasks=tuple(replace(task, solution=None) for task in judged.tasks))
    if judged.shows_results:
        findings = tuple(found for found in results.findings if found.code in (*_AS_THEY_ARE, *_REWORDED))
        return replace(results, findings=findings, exercise=judged, _shown="calculated")
    return Results(
        results.protocol,
        tuple(_as_typed(run) for run in results.measurements),
        tuple(_without_numbers(results)),
        exercise=judged,
        _shown="readings",
    )


def _as_typed(run: Run) -> Run:
    """Return a run with its typed columns, and with the points of its diagram."""
    table, read = run.measurement.readings, run.readings
    if not (table and read):
        return Run(run.measurement, run.valves)
    typed = {
        name: column(read.table[name].to_numpy(), declared.kind)
        for name, declared in read.table._declared.items()
        if _was_typed(name, table)
    }
    rows = table_like(read.table, {**typed, "excluded": read.excluded})
    points = Readings(rows, Uncertain(read.flow.value), Uncertain(read.dp.value), read.speed_ratio)
    return Run(run.measurement, run.valves, points)


def _without_numbers(results: Results) -> Iterator[Finding]:
    words = Wording(results.protocol.language)
    for finding in results.findings:
        if finding.code in _AS_THEY_ARE:
            yield finding
        elif finding.code in _REWORDED:
            place = _place(finding, words)
            text = words(f"exercise.seen.{finding.code}")
            remedy = words("exercise.seen.remedy")
            yield replace(finding, text=f"{place}: {text}" if place else text, remedy=remedy, values={})


def _place(finding: Finding, words: Wording) -> str:
    """Name the rows that a finding doubts: `Row 4`, or `System point 1`."""
    rows = dict.fromkeys(row for row, _ in finding.cells)
    is_pair = finding.values.get("table") == "system" or (finding.code == "out-of-range" and not finding.row)
    key = "exercise.seen.pairs" if is_pair else "exercise.seen.rows"
    return words(key, count=len(rows), rows=words.join(list(rows)[:8])) if rows else ""


def _was_typed(name: str, table: Table) -> bool:
    """Whether a column of the results holds just what was typed. A Δp in metres is the head."""
    if name not in ("dp", "head"):
        return table.column(name) is not None
    rise = table.column("dp", "head")
    return rise is not None and (rise.unit.kind == "length") == (name == "head")

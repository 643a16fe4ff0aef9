"""Findings on outliers among the readings and the system pairs, each with its likely cause."""

from collections.abc import Iterator
from dataclasses import replace

from labreport.core.columns import column_type
from labreport.core.findings import Finding
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.single import Suspect
from labreport.evaluation.run_findings import Values, cell_finding
from labreport.evaluation.system import given_system
from labreport.i18n.columns import column_label
from labreport.i18n.numbers import fixed, plain
from labreport.i18n.scale import NO_BREAK, Scale
from labreport.protocol.display import Display
from labreport.protocol.model import Table


def outliers(run: Run, show: Display) -> Iterator[Finding]:
    for suspect in run.readings.suspects if run.readings else ():
        yield column_outlier(run, suspect, show)


def column_outlier(run: Run, suspect: Suspect, show: Display) -> Finding:
    """Return the finding on a suspect in any column of a run's readings."""
    table = run.measurement.readings
    assert table is not None
    scale = _scale(suspect.quantity, show)
    value, expected, limit = (
        number / suspect.speed_factor for number in (suspect.value, suspect.expected, suspect.limit)
    )
    flow = float(table.frame["flow"][suspect.row])
    key = "column" if suspect.quantity != "dp" else "seen" if expected > 0 else "beyond"
    seen = show.words(
        f"findings.outlier.{key}",
        row=suspect.row,
        column=column_label(suspect.quantity, show.words),
        dp=scale(value),
        flow=show.flow(flow),
        expected=scale(expected),
        limit=scale.rounded(limit, 2),
    )
    if suspect.cause:
        remedy = "physical_remedy"
    elif suspect.typo or suspect.rival:
        remedy = "typo_remedy"
    else:
        remedy = "remedy"
    text = f"{seen} {_explanation(suspect, table, show)}"
    as_read = replace(suspect, value=value, expected=expected, limit=limit)
    return _finding(
        run, table, "readings", as_read, text, show.words(f"findings.outlier.{remedy}", row=suspect.row)
    )


def pair_outliers(run: Run, show: Display) -> Iterator[Finding]:
    given, part = given_system(run)
    table = given.points if given else None
    if not (run.system and table):
        return
    for suspect in run.system.suspects:
        flow = float(table.frame["flow"][suspect.row])
        key = suspect.quantity if suspect.expected > 0 else "beyond"
        seen = show.words(
            f"findings.pair_outlier.{key}",
            row=suspect.row,
            dp=show.dp(suspect.value),
            flow=show.flow(flow),
            expected=show.dp(suspect.expected),
            limit=show.dp.rounded(suspect.limit, 2),
        )
        explanation, remedy = show.words("findings.pair_outlier.far"), "findings.pair_outlier.remedy"
        if suspect.typo:
            explanation, remedy = _explanation(suspect, table, show), "findings.outlier.typo_remedy"
        found = _finding(run, table, part, suspect, f"{seen} {explanation}", show.words(remedy))
        yield replace(found, row=None) if part == "system" else found


def suction_outliers(run: Run, show: Display) -> Iterator[Finding]:
    test, table = run.suction_test, run.measurement.suction_test
    if not (test and table):
        return
    for suspect in test.suspects:
        seen = show.words(
            "suction.finding.outlier",
            row=suspect.row,
            head=show.head(suspect.value),
            expected=show.head(suspect.expected),
            limit=show.head.rounded(suspect.limit, 2),
        )
        text = f"{seen} {_explanation(suspect, table, show)}"
        found = _finding(
            run, table, "suction_test", suspect, text, show.words("findings.outlier.typo_remedy")
        )
        yield replace(found, row=None) if run.measurement.readings else found


def _scale(quantity: str, show: Display) -> Scale:
    return {"dp": show.dp, "torque": show.scale("torque")}.get(quantity, show.power)


def _explanation(suspect: Suspect, table: Table, show: Display) -> str:
    column, words = table.column(suspect.column), show.words
    sentences = []
    known = column_type(suspect.column)
    plainly_dp = suspect.column in ("dp", "head", suspect.quantity) and known is not None
    if column and not plainly_dp and not suspect.cause:
        sentences.append(words("findings.outlier.cell", header=column.header))
    if column and suspect.typo:
        digits = column.cells[suspect.row]
        typed = fixed(float(digits), len(digits.partition(".")[2]), show.language)
        meant = f"{plain(suspect.typo.meant, show.language)}{NO_BREAK}{column.unit.symbol}".strip()
        if suspect.typo.unit:
            typed, meant = (f"{typed}{NO_BREAK}{unit}" for unit in (column.unit.symbol, suspect.typo.unit))
        sentences.append(words(f"findings.outlier.{suspect.typo.kind}", typed=typed, meant=meant))
    else:
        sentences.append(words(f"findings.outlier.{suspect.cause or 'unknown'}"))
    if suspect.rival:
        sentences.append(words("findings.outlier.rival", row=suspect.rival))
    return " ".join(sentences)


def _finding(run: Run, table: Table, part: str, suspect: Suspect, text: str, remedy: str) -> Finding:
    values: Values = {
        "table": part,
        "row": suspect.row,
        "column": suspect.column,
        "flow": float(table.frame["flow"][suspect.row]),
        "value": float(suspect.value),
        "expected": float(suspect.expected),
        "limit": float(suspect.limit),
        "cause": suspect.typo.kind if suspect.typo else suspect.cause,
    }
    return cell_finding(run, table, "outlier", text, remedy, values, [(suspect.row, suspect.column)])


RUN_CHECKS = (outliers, pair_outliers, suction_outliers)

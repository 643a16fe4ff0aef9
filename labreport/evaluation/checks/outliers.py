"""Findings on outliers among the readings and the system pairs, each with its likely cause."""

from collections.abc import Iterator

from labreport.core.columns import column_type
from labreport.core.findings import Finding
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.single import Suspect
from labreport.i18n.columns import column_label
from labreport.i18n.numbers import fixed, plain
from labreport.i18n.scale import NO_BREAK, Scale
from labreport.protocol.display import Display
from labreport.protocol.model import Table
from labreport.protocol.table_kinds import table_of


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
    return Finding(
        "outlier",
        f"{seen} {_explanation(suspect, table, show)}",
        table.rows.get(suspect.row, table.location),
        run.id,
        suspect.row,
        ((suspect.row, suspect.column),),
        show.words(f"findings.outlier.{remedy}", row=suspect.row),
        _values(suspect, "readings", flow, value, expected, limit),
    )


def pair_outliers(run: Run, show: Display) -> Iterator[Finding]:
    table = table_of(run.measurement, "points")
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
        explanation = _explanation(suspect, table, show)
        yield Finding(
            "outlier",
            f"{seen} {explanation if suspect.typo else show.words('findings.pair_outlier.far')}",
            table.rows.get(suspect.row, table.location),
            run.id,
            cells=((suspect.row, suspect.column),),
            remedy=show.words(
                "findings.outlier.typo_remedy" if suspect.typo else "findings.pair_outlier.remedy"
            ),
            values=_values(suspect, "system", flow, suspect.value, suspect.expected, suspect.limit),
        )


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
        flow = float(table.frame["flow"][suspect.row])
        yield Finding(
            "outlier",
            f"{seen} {_explanation(suspect, table, show)}",
            table.rows.get(suspect.row, table.location),
            run.id,
            None if run.measurement.readings else suspect.row,
            ((suspect.row, suspect.column),),
            show.words("findings.outlier.typo_remedy"),
            _values(suspect, "suction_test", flow, suspect.value, suspect.expected, suspect.limit),
        )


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


def _values(
    suspect: Suspect, table: str, flow: float, value: float, expected: float, limit: float
) -> dict[str, float | str | None]:
    return {
        "table": table,
        "row": suspect.row,
        "column": suspect.column,
        "flow": flow,
        "value": float(value),
        "expected": float(expected),
        "limit": float(limit),
        "cause": suspect.typo.kind if suspect.typo else suspect.cause,
    }


RUN_CHECKS = (outliers, pair_outliers, suction_outliers)

"""Outliers, and the slip of the pen that would explain each."""

from collections.abc import Iterator
from decimal import Decimal, InvalidOperation
from itertools import pairwise

from labreport.core.findings import Finding
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.single import Readings, Suspect
from labreport.hydraulics.fit import fit_curve
from labreport.i18n.numbers import plain
from labreport.i18n.scale import NO_BREAK
from labreport.protocol.display import Display
from labreport.protocol.model import Table


def outliers(run: Run, show: Display) -> Iterator[Finding]:
    table, readings = run.measurement.readings, run.readings
    if not table or not readings:
        return
    for suspect in sorted(readings.suspects, key=lambda found: found.row):
        place = list(readings.table.index).index(suspect.row)
        seen = show.words(
            "findings.outlier.seen" if suspect.expected > 0 else "findings.outlier.beyond",
            row=suspect.row,
            dp=show.dp(readings.dp.value[place]),
            flow=show.flow(readings.flow.value[place]),
            expected=show.dp(suspect.expected / readings.speed_ratio[place] ** 2),
            limit=show.dp(suspect.limit),
        )
        cause, column = _likely_slip(suspect, place, table, readings, show)
        remedy = show.words("findings.outlier.remedy", row=suspect.row)
        at = table.rows.get(suspect.row, table.location)
        yield Finding("outlier", f"{seen} {cause}", at, run.id, suspect.row, ((suspect.row, column),), remedy)


def mended(typed: str) -> Iterator[tuple[str, float]]:
    """Yield the kind of slip and the number that would have been meant.

    >>> list(mended("0.63"))[:3], list(mended("0.63"))[-1]
    ([('decimal', 0.063), ('decimal', 6.3), ('decimal', 0.0063)], ('swapped', 0.36))
    """
    try:
        number = Decimal(typed)
    except InvalidOperation:
        return
    for shift in (-1, 1, -2, 2, -3, 3):
        yield "decimal", float(number.scaleb(shift))
    text = list(f"{number:f}")
    digits = [place for place, character in enumerate(text) if character.isdigit()]
    for first, second in pairwise(digits):
        swapped = text.copy()
        swapped[first], swapped[second] = text[second], text[first]
        yield "swapped", float("".join(swapped))


def _likely_slip(
    suspect: Suspect, place: int, table: Table, readings: Readings, show: Display
) -> tuple[str, str]:
    """Name the slip that would put the row nearest to the others' curve, and the column that it is in."""
    flows, dps = readings.fit_flow.value, readings.fit_dp.value
    others = fit_curve(flows[readings.trusted], dps[readings.trusted])
    flow, dp = float(flows[place]), float(dps[place])
    candidates = []
    for column in table.columns:
        typed = column.cells.get(suspect.row, "")
        for kind, meant in mended(typed):
            change = meant - float(typed)
            if column.name == "flow" and others and float(typed):
                miss = abs(dp - others.curve.dp_at(flow * meant / float(typed)))
            elif column.name in ("dp", "head", "p_out", "vacuum", "p_in"):
                factor = column.unit.factor * (show.weight if column.unit.kind == "length" else 1)
                miss = abs(dp + (-1 if column.name == "p_in" else 1) * change * factor - suspect.expected)
            else:
                continue
            if miss <= suspect.limit:
                # A slip in Δp is the likelier reading of a row that either would mend.
                candidates.append((miss + suspect.limit / 2 * (column.name == "flow"), kind, meant, column))
    if not candidates:
        return show.words("findings.outlier.unknown"), "dp"
    _, kind, meant, column = min(candidates, key=lambda candidate: candidate[0])
    typed, value = (plain(number, show.language) for number in (float(column.cells[suspect.row]), meant))
    corrected = f"{value}{NO_BREAK}{column.unit.symbol}"
    return show.words(f"findings.outlier.{kind}", typed=typed, meant=corrected), column.name


RUN_CHECKS = (outliers,)

"""Holds a PDF's printed key results to its stored results, and its printed readings to its protocol.

The stored results are those of the version that wrote the PDF. So this needs no knowledge of that version.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from labreport.core.columns import column_type
from labreport.evaluation.results.run import Results, Run
from labreport.i18n import numbers
from labreport.i18n.scale import COVERAGE, Scale
from labreport.i18n.wording import Wording
from labreport.report.blocks import Table
from labreport.report.cells import ABSENT
from labreport.report.chapters.sheets import typed_tables
from labreport.report.context import Context
from labreport.report.markup import plain
from labreport.report.outline import printed_parts
from labreport.review.model import Json
from labreport.review.pdf_text import ExpectedRow, PdfText

_LAST_DIGIT = 1e-9  # a stored value on the edge of rounding may have been printed either way


class KeyResult(NamedTuple):
    name: str  # shutoff, flow or dp
    value: float
    expanded: tuple[float, ...]  # the uncertainties that may stand beside it


def key_results(run: Json) -> list[KeyResult]:
    """Return what the table of key results prints of one stored measurement."""
    curve, theory, point = run["curve"], run["theory"], run["operating_point"]
    if curve:
        found = [_key_result("shutoff", curve, "shutoff_dp")]
    else:
        predicted = theory["predicted"] if theory else run["expected"] and run["expected"]["points"]
        found = [_key_result("shutoff", predicted[0], "dp")] if predicted else []
        point = theory["operating_point"] if theory else point
    found += [_key_result(name, point, name) for name in ("flow", "dp") if point]
    return [result for result in found if result]


def misprints(data: bytes, results: Results, stored: Json, words: Wording, *, is_ours: bool) -> Iterator[str]:
    """Yield what is printed differently. `is_ours` tells whether this version wrote the PDF."""
    text, report = PdfText(data), Context(results)
    sections = printed_parts(report)
    caption, rows = report.words("summary.caption"), list(_key_rows(stored, report))
    missing = []
    if "summary" in sections:
        missing += (
            [(caption, *row) for row in text.missing_rows("summary", "key-results", caption, rows)]
            if rows
            else []
        )
    elif "evaluation" in sections:
        measured = _key_rows(
            {**stored, "measurements": [it for it in stored["measurements"] if it["curve"]]}, report
        )
        cells = [ExpectedRow(row.text, [ways]) for row in measured for ways in row.cells]
        missing += [(caption, *row) for row in text.missing_anywhere(cells)]
    for run, kept in zip(results.measurements, stored["measurements"], strict=True):
        if "sheets" in sections and (is_ours or _has_same_readings(run, kept)):
            for table in typed_tables(report, run):
                missing += [
                    (plain(table.caption), *row) for row in _missing_readings(text, table, run, is_ours)
                ]
    for table_name, row, printed in missing:
        key = "review.pdf.row" if printed else "review.pdf.no_row"
        yield words(key, table=table_name, theirs=printed, ours=" ".join(row.text.split()))


def _key_result(name: str, holder: Json, field: str) -> KeyResult | None:
    """Results of 1.0.0 have no `U_<name>`, and were printed with twice the standard uncertainty."""
    if holder[field] is None:
        return None
    doubled = COVERAGE * (holder.get(f"u_{field}") or 0.0)
    return KeyResult(name, float(holder[field]), (holder.get(f"U_{field}", doubled) or 0.0, doubled))


def _key_rows(stored: Json, report: Context) -> Iterator[ExpectedRow]:
    show = report.show
    density = stored["fluid"]["density"] / show.protocol.fluid.density if show.shows_head else 1
    dp = replace(show.dp, factor=show.dp.factor * density)
    for run in stored["measurements"]:
        cells = [_ways(result, show.flow if result.name == "flow" else dp) for result in key_results(run)]
        if cells:
            yield ExpectedRow(f"{run['id']} … {'  '.join(ways[0] for ways in cells)}", cells)


def _ways(result: KeyResult, scale: Scale) -> list[str]:
    """Return the ways to print a result, the usual one first. Versions may differ by a digit."""
    ways, language = [], scale.language
    for expanded in result.expanded:
        for nudge in (1, 1 + _LAST_DIGIT, 1 - _LAST_DIGIT):
            ways.append(usual := scale.number(result.value * nudge, U=expanded * nudge))
            parts = [scale.convert(result.value * nudge), expanded * nudge / scale.factor][
                : 1 + ("±" in usual)
            ]
            digits = (1, 2, 3) if "±" in usual else (3, 4, 5)
            for decimals in (numbers.decimals_for(parts[-1], count) for count in digits if parts[-1]):
                ways.append(" ± ".join(numbers.fixed(part, decimals, language) for part in parts))
    return list(dict.fromkeys(ways))


def _has_same_readings(run: Run, stored: Json) -> bool:
    """Whether the other version understood the table as this one does."""
    table = run.readings.table[["flow", "dp"]].to_numpy().ravel().tolist() if run.readings else []
    kept = [row[name] for row in stored["readings"] for name in ("flow", "dp")]
    return len(table) == len(kept) and all(
        abs(a - b) <= 1e-3 * abs(a) + 1e-9 for a, b in zip(table, kept, strict=True)
    )


def _missing_readings(text: PdfText, table: Table, run: Run, is_ours: bool) -> list[tuple[ExpectedRow, str]]:
    """Where no row is found, another version may have printed other columns; then flow and Δp count."""
    caption, printed = plain(table.caption), table.plain_rows()[1:]
    rows = [ExpectedRow(" ".join(row), [[cell] for cell in _typed(row)]) for row in printed]
    missing = text.missing_rows(f"sheet-{run.id}", table.key, caption, rows)
    system = run.measurement.system
    source = system and system.points if table.key.startswith("pairs") else run.measurement.readings
    if is_ours or len(missing) < len(rows) or not source:
        return missing
    kinds = (column_type(column.name) for column in source.columns)
    kept = [0, *(place for place, kind in enumerate(kinds, 1) if kind and kind.is_essential)]
    essential = ([row[place] for place in kept] for row in printed)
    rows = [ExpectedRow(" ".join(row), [[cell] for cell in _typed(row)], adjacent=False) for row in essential]
    return text.missing_rows(f"sheet-{run.id}", table.key, caption, rows)


def _typed(row: list[str]) -> list[str]:
    """Return the cells up to the first that is no number, without their marks and without empty ones."""
    found = []
    for cell in (cell for cell in row if cell not in ("", ABSENT)):
        number = cell.rstrip("*†‡§¶?")
        if not number.lstrip("−+").replace(",", "").replace(".", "").isdecimal():
            break
        found.append(number)
    return found

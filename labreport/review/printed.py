"""Holds a PDF's printed key results to its stored results, and its printed readings to its protocol.

The stored results are those of the version that wrote the PDF. So this needs no knowledge of that version.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd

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
from labreport.review.printed_tables import missing_own_rows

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
    if "summary" in sections and rows and not report.is_for_student:
        missing += [(caption, *row) for row in text.missing_rows("summary", "key-results", [caption], rows)]
    elif "evaluation" in sections and not report.is_withheld:
        measured = {**stored, "measurements": [run for run in stored["measurements"] if run["curve"]]}
        cells = [ExpectedRow(row.text, [ways]) for row in _key_rows(measured, report) for ways in row.cells]
        missing += [(caption, *row) for row in text.missing_anywhere(cells)]
    for run, kept in zip(results.measurements, stored["measurements"], strict=True):
        for table in typed_tables(report, run) if "sheets" in sections else ():
            captions = [plain(table.caption)]
            if table.key.startswith("readings"):  # it may hold the results too
                captions.append(plain(report.say("records.with_results", run=run)))
            found = _missing_readings(text, table, captions, run, None if is_ours else kept)
            missing += [(plain(table.caption), *row) for row in found]
    missing += missing_own_rows(text, report, sections) if is_ours else ()
    for table_name, row, printed in missing:
        key = "review.pdf.row" if printed else "review.pdf.no_row"
        yield words(key, table=table_name, theirs=printed, ours=" ".join(row.text.split()))


def _key_result(name: str, holder: Json, field: str) -> KeyResult | None:
    """Return a stored result as it should have been printed.

    Results of 1.0.0 have no `U_<name>`, and were printed with twice the standard uncertainty.
    """
    if holder[field] is None:
        return None
    doubled = COVERAGE * (holder.get(f"u_{field}") or 0.0)
    return KeyResult(name, float(holder[field]), (holder.get(f"U_{field}", doubled) or 0.0, doubled))


def _key_rows(stored: Json, report: Context) -> Iterator[ExpectedRow]:
    show = report.show
    density = stored["fluid"]["density"] / show.protocol.fluid.density if show.shows_head else 1
    dp = replace(show.dp, factor=show.dp.factor * density)
    for run in stored["measurements"]:
        cells = [
            _spellings(result, show.flow if result.name == "flow" else dp) for result in key_results(run)
        ]
        if cells:
            yield ExpectedRow(f"{run['id']} … {'  '.join(ways[0] for ways in cells)}", cells)


def _spellings(result: KeyResult, scale: Scale) -> list[str]:
    """Return the ways to print a result, the usual one first. Versions may differ by a digit."""
    ways, language = [], scale.language
    for expanded in result.expanded:
        for nudge in (1, 1 + _LAST_DIGIT, 1 - _LAST_DIGIT):
            usual = scale.number(result.value * nudge, U=expanded * nudge)
            ways.append(usual)
            parts, digits = [scale.convert(result.value * nudge)], (3, 4, 5)
            if "±" in usual:
                parts, digits = [*parts, expanded * nudge / scale.factor], (1, 2, 3)
            for decimals in (numbers.decimals_for(parts[-1], count) for count in digits if parts[-1]):
                ways.append(" ± ".join(numbers.fixed(part, decimals, language) for part in parts))
    return list(dict.fromkeys(ways))


def _missing_readings(
    text: PdfText, table: Table, captions: list[str], run: Run, foreign: Json | None
) -> list[tuple[ExpectedRow, str]]:
    """Return the typed rows that are not printed. `foreign` is the measurement as another version stored it.

    That version may have skipped or misread rows, and printed other columns. So only the rows count that it
    read alike; and where none of them is found, only their flow and Δp.
    """
    printed, system = table.plain_rows()[1:], run.measurement.system
    source, kept = None, []
    if foreign and table.key.startswith("pairs") and system:
        source, kept = system.points, (foreign["system"] or {}).get("pairs", [])
    elif foreign and table.key.startswith("readings"):
        source, kept = run.measurement.readings, foreign["readings"]
    if source:
        alike = _rows_read_alike(source.frame, kept)
        printed = [row for row in printed if alike.intersection(_leading_numbers(row)[:1])]

    def missing(rows: list[list[str]], *, adjacent: bool) -> list[tuple[ExpectedRow, str]]:
        expected = [
            ExpectedRow(" ".join(row), [[cell] for cell in _leading_numbers(row)], adjacent) for row in rows
        ]
        return text.missing_rows(f"sheet-{run.id}", table.key, captions, expected) if rows else []

    found = missing(printed, adjacent=True)
    if not source or len(found) < len(printed):
        return found
    kinds = (column_type(column.name) for column in source.columns)
    places = [0, *(place for place, kind in enumerate(kinds, 1) if kind and kind.is_essential)]
    return missing([[row[place] for place in places] for row in printed], adjacent=False)


def _rows_read_alike(frame: pd.DataFrame, stored: list[Json]) -> set[str]:
    """Return the numbers of the rows whose stored flow and Δp are those that this version reads."""
    ours = dict(zip(frame.index, frame[["flow", "dp"]].to_numpy().tolist(), strict=True))
    return {
        str(row["row"])
        for row in stored
        if row["row"] in ours
        and np.allclose(ours[row["row"]], (row["flow"], row["dp"]), rtol=1e-3, atol=1e-9)
    }


def _leading_numbers(row: list[str]) -> list[str]:
    """Return the cells up to the first that is no number, without their marks and without empty ones."""
    found = []
    for cell in (cell for cell in row if cell not in ("", ABSENT)):
        number = cell.rstrip("*†‡§¶?")
        if not number.lstrip("−+").replace(",", "").replace(".", "").isdecimal():
            break
        found.append(number)
    return found

"""Whether a PDF's stored results and printed numbers follow from the protocol that it carries."""

import contextlib
import io
import math
import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import Any

from labreport.core.errors import Location, ProtocolError
from labreport.core.findings import Finding
from labreport.evaluation.results.run import Results
from labreport.i18n.wording import Wording
from labreport.protocol import bundle
from labreport.report import pdf_bytes
from labreport.report.blocks import Table
from labreport.report.chapters.sheets import typed_tables
from labreport.report.chapters.summary import key_results
from labreport.report.context import Context
from labreport.report.markup import anchor, plain
from labreport.review.model import Json
from labreport.version import __version__

_TOLERANCE, _OF_UNCERTAINTY = 1e-4, 1e-2  # other machines and libraries differ in the last digits
_MOST_NAMED = 3
_ROWS_A_PAGE = 16  # up to so many are never split
_NUMBER = re.compile(r"−?\d[\d.,\s±]*[*†]?")


def mismatches(data: bytes, file: str, results: Results, document: Json) -> Iterator[Finding]:
    """Another version may compute and print differently, so what differs there is a note."""
    words = Wording(results.protocol.language)
    held = bundle.read(data, file, words.language)
    as_printed = replace(results, protocol=replace(results.protocol, language=held.language))
    found = {
        "stored": list(_stored_differences(held.results, document, words)),
        "printed": _misprinted(data, as_printed, words),
    }
    told = [
        words(f"review.pdf.{kind}", count=len(places), places="; ".join(places[:_MOST_NAMED]))
        for kind, places in found.items()
        if places
    ]
    if held.version != __version__:
        version = words("review.pdf.version", theirs=held.version[:40], ours=__version__)
        yield Finding("other-version", " ".join((version, *told)), Location(file))
    elif told:
        yield Finding("pdf-mismatch", " ".join((*told, words("review.pdf.remedy"))), Location(file))


def _stored_differences(theirs: Json, ours: Json, words: Wording) -> Iterator[str]:
    """Fields that only one side has are passed over, as a release may add some."""
    for path, kept, computed in _differences(_comparable(theirs), _comparable(ours), ()):
        if path[:1] == ("measurements",) and len(path) > 2:
            path = (ours["measurements"][int(path[1]) - 1]["id"], *path[2:])
        yield words("review.pdf.value", name=".".join(path), theirs=_shown(kept), ours=_shown(computed))


def _comparable(document: Json) -> Json:
    """Findings are compared by code: their words depend on the language."""
    findings = document.get("findings")
    codes = (
        [str(f.get("code")) for f in findings if isinstance(f, dict)] if isinstance(findings, list) else []
    )
    return {
        "measurements": document.get("measurements"),
        "fluid": document.get("fluid"),
        "findings": ", ".join(codes),
    }


def _differences(theirs: Any, ours: Any, path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], Any, Any]]:
    if isinstance(theirs, dict) and isinstance(ours, dict):
        for key in (key for key in ours if key in theirs and key != "equation"):  # `terms` has its numbers
            yield from _differences(theirs[key], ours[key], (*path, key))
    elif isinstance(theirs, list) and isinstance(ours, list) and len(theirs) == len(ours):
        for place, pair in enumerate(zip(theirs, ours, strict=True), 1):
            yield from _differences(*pair, (*path, str(place)))
    elif theirs != ours and not _is_close(theirs, ours, path):
        yield path, theirs, ours


def _is_close(theirs: Any, ours: Any, path: tuple[str, ...]) -> bool:
    if not (isinstance(theirs, float | int) and isinstance(ours, float | int) and abs(theirs) < 1e300):
        return False
    name = next(part for part in reversed(path) if not part.isdecimal())
    noise = 0.0 if name.startswith("x") else 1e-9 if "flow" in name else 1e-6
    share = _OF_UNCERTAINTY if name.startswith("u_") else _TOLERANCE
    return math.isclose(theirs, ours, rel_tol=share, abs_tol=noise)


def _shown(value: Any) -> str:
    if isinstance(value, list | dict):
        return f"[{len(value)}]"
    return f"{value:.5g}" if isinstance(value, float) else "–" if value in (None, "") else str(value)[:120]


def _misprinted(data: bytes, results: Results, words: Wording) -> list[str]:
    """Extracting text is guesswork, so what seems amiss in a fresh build too is nobody's doing."""
    report = Context(results)
    found = list(_printed_differences(data, report, words))
    if found:
        with contextlib.suppress(ProtocolError):  # without Pango
            misread = set(_printed_differences(pdf_bytes(results)[0], report, words))
            found = [difference for difference in found if difference not in misread]
    return found


def _printed_differences(data: bytes, report: Context, words: Wording) -> Iterator[str]:
    from pypdf import PdfReader

    reader = PdfReader(io.BytesIO(data))
    links, count = reader.named_destinations, len(reader.pages)

    @cache
    def lines_of(page: int) -> list[str]:
        return [_spaced(line) for line in reader.pages[page].extract_text().splitlines()]

    for table in (
        *key_results(report),
        *(table for run in report.runs for table in typed_tables(report, run)),
    ):
        link = links.get(anchor("table", table.key))
        first = reader.get_destination_page_number(link) if link else None
        pages = range(count) if first is None else range(first, count)[: 1 + len(table.rows) // _ROWS_A_PAGE]
        yield from _missing_rows(table, [line for page in pages for line in lines_of(page)], words)


def _missing_rows(table: Table, lines: list[str], words: Wording) -> Iterator[str]:
    """Look for each row in turn after the caption; the list of tables has that too, but earlier."""
    caption, text = _spaced(plain(table.caption)), " " + " \n ".join(lines) + " "
    flat = text.replace("\n", " ")
    position = max(flat.rfind(caption), 0)
    for row in table.plain_rows()[1:]:
        numbers = [_spaced(cell) for cell in row[table.key == "key-results" :] if _NUMBER.fullmatch(cell)]
        cells = numbers if table.key == "key-results" else [_spaced(cell) for cell in row]
        found = cells and re.compile(r"(?<= )" + r" [ –]*".join(map(re.escape, cells)) + "(?= )").search(
            flat, position
        )
        if found or not cells:
            position = found.end() if found else position
            continue
        printed = re.compile(rf"\n ({re.escape(_spaced(row[0]))} [^\n]{{0,80}})").search(text, position)
        theirs = printed[1].strip() if printed else "–"
        yield words("review.pdf.row", table=caption, theirs=theirs, ours=_spaced(" ".join(row)))


def _spaced(text: str) -> str:
    return " ".join(text.replace("\u2060", "").split())

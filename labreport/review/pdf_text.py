"""Looks for the rows of a table in a PDF's text.

Extracted text has spaces in odd places, and the engines differ in them. So only the order of the other
characters counts.
"""

import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from labreport.protocol.bundle import quiet_pypdf
from labreport.report.markup import anchor

_INVISIBLE = re.compile("[\u00ad\u200b\u2060]")
_BETWEEN_CELLS = r"[^\w±]{0,40}?"  # marks, and the dashes of empty cells
_NEAR = 700  # characters from one row to the next: enough for a page's end and a repeated header
_ROWS_A_PAGE = 25


@dataclass(frozen=True)
class ExpectedRow:
    text: str  # for messages
    cells: Sequence[Sequence[str]]  # each with the ways in which it may be printed
    adjacent: bool = True  # False: other cells may stand between them

    @property
    def pattern(self) -> re.Pattern[str]:
        cells = (f"(?:{'|'.join(map(_spaced_pattern, ways))})" for ways in self.cells)
        gap = _BETWEEN_CELLS if self.adjacent else r"(?!\d)[^\n]{0,80}?(?<![\d,.−])"
        return re.compile(rf"(?<![\d,.−]){gap.join(cells)}(?![,.]?\d)")


class PdfText:
    """A PDF's pages as text. Extracting is slow, so each page is read only when it is needed."""

    @quiet_pypdf()
    def __init__(self, data: bytes) -> None:
        from pypdf import PdfReader

        self._reader = PdfReader(io.BytesIO(data))
        self._links = self._reader.named_destinations
        self._pages: dict[int, str] = {}

    @quiet_pypdf()
    def missing_rows(
        self, section: str, key: str, captions: Sequence[str], rows: Sequence[ExpectedRow]
    ) -> list[tuple[ExpectedRow, str]]:
        """Return the rows that a table lacks, each with the line that stands in its place.

        The table has one of the `captions`. If a school has reworded them, the rows may stand anywhere.
        """
        caption = "|".join(map(_spaced_pattern, captions))
        span, best = 2 + len(rows) // _ROWS_A_PAGE, None
        for page in self._likely_pages(key, section):
            for found in re.finditer(caption, self._text(page, page + 1)):
                missing = list(_missing(rows, self._text(page, page + 1), found.end()))
                if missing:  # the table may go on over the next pages
                    missing = list(_missing(rows, self._text(page, page + span), found.end()))
                if not missing:
                    return []
                best = missing if best is None or len(missing) <= len(best) else best
        return self.missing_anywhere(rows) if best is None else best

    @quiet_pypdf()
    def missing_anywhere(self, rows: Sequence[ExpectedRow]) -> list[tuple[ExpectedRow, str]]:
        text = self._text(0, len(self._reader.pages))
        return [(row, "") for row in rows if not row.pattern.search(text)]

    def _likely_pages(self, key: str, section: str) -> list[int]:
        """Return the page to which the table's link leads; else all, from its section's on."""
        if (linked := self._page_of(anchor("table", key))) is not None:
            return [linked]
        first = self._page_of(anchor("section", section))
        first = max(self._pages, default=0) if first is None else first
        return [*range(first, len(self._reader.pages)), *range(first)]

    def _page_of(self, name: str) -> int | None:
        link = self._links.get(name)
        return self._reader.get_destination_page_number(link) if link else None

    def _text(self, start: int, stop: int) -> str:
        pages = range(start, min(stop, len(self._reader.pages)))
        for page in (page for page in pages if page not in self._pages):
            text = _INVISIBLE.sub("", self._reader.pages[page].extract_text())
            self._pages[page] = re.sub(r"[^\S\n]+", " ", text)
        return "\n".join(self._pages[page] for page in pages)


def _missing(rows: Sequence[ExpectedRow], text: str, start: int) -> Iterator[tuple[ExpectedRow, str]]:
    """Look for each row in turn, shortly after the one before."""
    lost = 0
    for row in rows:
        reach = start + _NEAR + 100 * lost  # each row that was not found may still take a line
        found = row.pattern.search(text, start)
        if found and found.start() <= reach:
            start, lost = found.end(), 0
            continue
        label = re.compile(rf"\n ?({re.escape(row.text.partition(' ')[0])}\W? [^\n]{{0,90}})")
        printed = label.search(text, start, reach)
        lost += 1
        yield row, " ".join(printed[1].split()) if printed else ""


def _spaced_pattern(text: str) -> str:
    """Return a pattern for a text with any spaces in it."""
    return r"\s*".join(map(re.escape, "".join(_INVISIBLE.sub("", text).split())))

"""`pages-changed`: pages of a PDF on which another program has drawn or written.

A box that covers a number leaves the number in the page's text, so comparing the text does not show it.
"""

import io
import re
from collections.abc import Iterator
from typing import Any

from labreport.core.errors import Location
from labreport.core.findings import Finding
from labreport.i18n.wording import Wording
from labreport.protocol.bundle import quiet_pypdf

# Annotations that cover nothing. Links are our own.
_HARMLESS = ("/Link", "/Text", "/Popup", "/Highlight", "/Underline", "/Squiggly", "/FileAttachment")
_SUBSET = re.compile(r"/[A-Z]{6}\+")  # how both engines name the fonts that they embed
_MOST_NAMED = 8


@quiet_pypdf()
def changed_pages(data: bytes, file: str, words: Wording, printed_in: Wording) -> list[Finding]:
    """Return one finding for all such pages. That of the declaration is passed over, as it gets signed."""
    from pypdf import PdfReader

    signature = "".join(printed_in("closing.declaration.place_date").split())
    found = [
        number
        for number, page in enumerate(PdfReader(io.BytesIO(data)).pages, 1)
        if any(_additions(page)) and signature not in "".join(page.extract_text().split())
    ]
    if not found:
        return []
    pages = words.join(found) if len(found) <= _MOST_NAMED else f"{found[0]} … {found[-1]}"
    text = words("review.pdf.pages", count=len(found), pages=pages)
    values = {"pages": ", ".join(map(str, found))}
    return [
        Finding("pages-changed", text, Location(file), remedy=words.remedy("review.pdf.pages"), values=values)
    ]


def _additions(page: Any) -> Iterator[bool]:
    """Tell for each annotation, for the contents and for each font whether it is not of our making."""
    for annotation in _entry(page, "/Annots") or ():
        yield _entry(annotation, "/Subtype") not in (*_HARMLESS, None)
    contents = _entry(page, "/Contents")
    yield isinstance(contents, list) and len(contents) > 1  # both engines write one stream for a page
    for key, font in (_entry(_entry(page, "/Resources"), "/Font") or {}).items():
        name = _entry(font, "/BaseFont")
        if name is not None and not _SUBSET.match(name):  # pages may share their fonts, so it must be in use
            yield contents is not None and key.encode() in page.get_contents().get_data()


def _entry(holder: Any, key: str) -> Any:
    """Return an entry of a PDF dictionary, or None. Either may be an indirect object."""
    holder = None if holder is None else holder.get_object()
    return holder[key] if isinstance(holder, dict) and key in holder else None

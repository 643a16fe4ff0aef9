"""Work that WeasyPrint can be spared. It relies on internals, so only the versions that were tried get it."""

import copy
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import pydyf
import weasyprint

from labreport.writers.weasyprint.lines import lines_reused
from labreport.writers.weasyprint.styles import styles_seeded

_COMPRESSION = 4  # pydyf's level 9 is much slower, for a file 5 % smaller


@contextmanager
def taken() -> Iterator[None]:
    with lines_reused(), styles_seeded():
        yield


class LeanHTML(weasyprint.HTML):  # type: ignore[misc]
    """Without the default style of footnotes' and notes' marks, which would be computed for every element."""

    def _ua_stylesheets(self, forms: bool = False) -> list[Any]:
        sheets = [copy.copy(sheet) for sheet in super()._ua_stylesheets(forms)]
        for sheet in sheets:
            sheet.matcher = matcher = copy.copy(sheet.matcher)
            matcher.other_selectors = [
                rule for rule in matcher.other_selectors if "note" not in (rule[3] or "")
            ]
        return sheets


def pack(_document: Any, pdf: Any) -> None:
    """A `finisher` that serialises each object once. pydyf would do so twice, to write and to hash it."""
    pdf.objects[:] = [item if item.free == "f" else _Packed(item) for item in pdf.objects]
    add_object = pdf.add_object
    pdf.add_object = lambda item: add_object(_compressed(item))  # the stream of objects is yet to come


class _Packed(pydyf.Object):  # type: ignore[misc]
    data, compressible = b"", False  # in place of the properties

    def __init__(self, original: Any) -> None:
        super().__init__()
        self.number, self.generation, self.free = original.number, original.generation, original.free
        self.data, self.compressible = _compressed(original).data, original.compressible


def _compressed(item: Any) -> Any:
    if isinstance(item, pydyf.Stream) and item.compress:
        plain = pydyf.Stream(item.stream).data.partition(b"\nstream\n")[2].removesuffix(b"\nendstream")
        item.stream, item.compress = [zlib.compress(plain, _COMPRESSION)], False
        item.extra = {**item.extra, "Filter": "/FlateDecode"}
    return item

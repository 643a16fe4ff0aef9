"""Bytes to text, in whatever encoding an editor or a spreadsheet saved them."""

import codecs
import re
import unicodedata

from labreport.core.errors import Location
from labreport.protocol.input_error import InputError, Term

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SIGNATURES = {
    b"PK\x03\x04": "office", b"\xd0\xcf\x11\xe0": "office", b"{\\rtf": "rtf", b"%PDF-": "pdf",
    b"\x89PNG": "image", b"\xff\xd8\xff": "image", b"GIF8": "image",
}  # fmt: skip
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ufdd0-\ufdef\ufffe\uffff]")
_LINE_BREAK = re.compile("\r\r?\n|[\r\x0b\x0c\x85\u2028\u2029]")
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u2060\u202a-\u202e]")


def decode(data: bytes, file: str) -> str:
    """Return text whose lines end in `\\n`. Reads UTF-8, UTF-16, UTF-32 and Windows-1252.

    >>> decode("20 °C\\r\\n".encode("cp1252"), "") == decode("20 °C\\n".encode("utf-16"), "")
    True
    """
    for signature, kind in _SIGNATURES.items():
        if data.startswith(signature):
            raise InputError(Location(file), "not_text", kind=Term(f"file_kind.{kind}"))
    text = _INVISIBLE.sub("", _LINE_BREAK.sub("\n", _decoded(data, file))).rstrip("\x00\x1a")
    if found := _CONTROL.search(text):
        if "\0" in text[:2000] and len(_CONTROL.findall(text[:2000])) > 3:
            raise InputError(Location(file), "not_text", kind=Term("file_kind.binary"))
        line, column = (
            text.count("\n", 0, found.start()) + 1,
            found.start() - text.rfind("\n", 0, found.start()),
        )
        raise InputError(Location(file, line, column), "control_character", code=f"U+{ord(found[0]):04X}")
    return unicodedata.normalize("NFC", text)


def _decoded(data: bytes, file: str) -> str:
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _unmarked_utf16(data)
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding:
            raise InputError(Location(file), "not_text", kind=Term("file_kind.binary")) from None
    # A file that two editors have worked on holds both encodings.
    if re.search(rb"[\xc2\xc3\xce][\x80-\xbf]|\xef\xbb\xbf", data):
        return re.sub("[\udc80-\udcff]", _as_windows, data.decode("utf-8", "surrogateescape"))
    return data.decode("cp1252", "replace")


def _as_windows(byte: re.Match[str]) -> str:
    return byte[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace")


def _unmarked_utf16(data: bytes) -> str | None:
    even, odd = data[0:200:2], data[1:200:2]
    if odd.count(0) > len(odd) / 2 > even.count(0):
        return "utf-16-le"
    return "utf-16-be" if even.count(0) > len(even) / 2 > odd.count(0) else None

"""Names as lines of text of a known greatest width, without loading the font."""

import textwrap
import unicodedata

SIZE = 3.0  # mm
LEADING = 3.5

_LINE = 14  # characters
_MOST_LINES = 3
# Upper bounds of DejaVu Sans' advances, in em.
_ADVANCES = (
    (" .,:;'|/()[]!-fijlrtIJ", 0.42),
    ("0123456789abcdeghknopqsuvxyzäöüß_EFLPSTY", 0.64),
    ("ABCDGHKNOQRUVXZÄÖÜw", 0.82),
)
_WIDEST = 1.1


def lines_of(name: str) -> tuple[str, ...]:
    """Break a long name into lines. Of a very long one keep the end, which tends to tell names apart.

    >>> lines_of("Kugelhahn Saugseite 2")
    ('Kugelhahn', 'Saugseite 2')
    >>> lines_of("Kugelhahn_Saugseite")
    ('Kugelhahn_', 'Saugseite')
    """
    lines = [line.replace("_ ", "_") for line in textwrap.wrap(printable(name).replace("_", "_ "), _LINE)]
    if len(lines) > _MOST_LINES:
        lines = [*lines[: _MOST_LINES - 1], "…" + printable(name)[1 - _LINE :]]
    return tuple(lines)


def width_of(*lines: str) -> float:
    return SIZE * max((sum(map(_advance, line)) for line in lines), default=0.0)


def printable(text: str) -> str:
    """Replace what XML cannot hold."""
    return "".join(" " if unicodedata.category(char) in ("Cc", "Cs", "Cn") else char for char in text)


def _advance(char: str) -> float:
    return next((advance for chars, advance in _ADVANCES if char in chars), _WIDEST)

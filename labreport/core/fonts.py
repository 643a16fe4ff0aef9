"""The report's typeface, DejaVu Sans as matplotlib ships it, and how wide a text is in it."""

import threading
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

_LOADING = threading.Lock()


def folder() -> Path:
    package = find_spec("matplotlib")  # without the cost of importing it
    return Path(str(package and package.origin)).parent / "mpl-data" / "fonts" / "ttf"


def text_width(text: str) -> float:
    """Return the width in em, without kerning.

    >>> text_width("0") == text_width("\\u2007") > text_width(",")  # a figure space is as wide as a digit
    True
    """
    return sum(map(_advance, text))


def has_glyph(letter: str) -> bool:
    with _LOADING:
        return bool(_font().get_char_index(ord(letter)))


@cache
def _advance(letter: str) -> float:
    from matplotlib.ft2font import LoadFlags

    with _LOADING:
        font = _font()
        glyph = font.load_glyph(font.get_char_index(ord(letter)), flags=LoadFlags.NO_SCALE)
    return float(glyph.horiAdvance / font.units_per_EM)


@cache
def _font() -> Any:
    from matplotlib.ft2font import FT2Font

    return FT2Font(str(folder() / "DejaVuSans.ttf"))

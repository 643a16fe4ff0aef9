"""Formulas: matplotlib's mathtext, drawn as outlines."""

import re
import threading
from dataclasses import dataclass
from itertools import accumulate

import numpy as np
from matplotlib.path import Path

from labreport.charts.chart import INK
from labreport.charts.vector.scene import Mark, Scene
from labreport.core import fonts
from labreport.core.cache import BoundedCache
from labreport.core.mathtext import tree

SIZE = 11.0  # pt; STIX at this size matches the text
_MARGIN = 0.11  # pt
_LONGEST, _DEEPEST, _WIDEST = 600, 8, 2000  # of a user's formula: characters, brackets within brackets, pt
_SURELY_NARROW = 180  # characters
TOO_LARGE = "too large"
_PARSER = threading.Lock()  # mathtext shares one parser


@dataclass(frozen=True)
class Drawn:
    scene: Scene
    depth: float  # pt below the baseline


def fault_in(source: str) -> str:
    r"""Say what keeps a user's mathtext from being drawn; nothing if it can be.

    >>> fault_in(r"\frac{a}{b}"), fault_in(r"\frak{a")[:8], fault_in(r"\nope")
    ('', 'Expected', 'Unknown symbol: \\nope')
    """
    depths = accumulate((letter in "{(") - (letter in "})") for letter in source)
    if len(source) > _LONGEST or max(depths) > _DEEPEST or source.count(r"\left") > _DEEPEST:
        return TOO_LARGE
    if foreign := [letter for letter in source if letter == "$" or not fonts.has_glyph(letter)]:
        return f"{foreign[0]} (U+{ord(foreign[0]):04X})"
    if len(source) <= _SURELY_NARROW and tree.parse(source):
        return ""
    try:
        drawn = draw(source)
    except Exception as error:  # the parser's errors are of several kinds
        return re.sub(
            r"^\w+Exception: |,? found .*| +\(at char.*", "", str(error).strip().rpartition("\n")[2]
        )
    return "" if drawn.scene.width < _WIDEST else TOO_LARGE


_DRAWN: BoundedCache[Drawn] = BoundedCache(1024)


def draw(source: str) -> Drawn:
    r"""Draw mathtext, given without dollar signs.

    >>> draw(r"\dfrac{a}{b}").depth > draw("a").depth
    True
    """
    return _DRAWN.get_or_create(source, lambda: _set(source))


def _set(source: str) -> Drawn:
    from matplotlib.font_manager import FontProperties  # the first import ever lists all fonts of the machine
    from matplotlib.textpath import text_to_path

    font = FontProperties(family=["DejaVu Sans"], math_fontfamily="stix")
    if source.startswith(("+", "-")):  # it continues a sum, and is no sign
        source = rf"\text{{{source[0].replace('-', '−')} }}{source[1:]}"
    with _PARSER:
        vertices, kinds = text_to_path.get_text_path(font, f"${source}$", ismath=True)
    codes = np.asarray(kinds, dtype=Path.code_type)
    drawn = codes != Path.CLOSEPOLY  # a filled outline closes itself
    points = np.reshape(vertices, (-1, 2))[drawn] * (1, -1) * (SIZE / text_to_path.FONT_SCALE)
    first, last = points.min(axis=0, initial=0) - _MARGIN, points.max(axis=0, initial=0) + _MARGIN
    width, height = (last - first).tolist()
    return Drawn(Scene(width, height, [Mark(Path(points - first, codes[drawn]), fill=INK)]), float(last[1]))

"""Formulas: matplotlib's mathtext, drawn as outlines."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from itertools import accumulate

from matplotlib.path import Path

from labreport.charts.chart import INK
from labreport.charts.vector.scene import PaintedPath, Scene
from labreport.core import fonts
from labreport.core.cache import BoundedCache
from labreport.core.mathtext import tree
from labreport.core.mathtext.outlines import FormulaOutline, outline_of

_MARGIN = 0.11  # pt
_LONGEST, _DEEPEST, _WIDEST = 600, 8, 2000  # of a user's formula: characters, brackets within brackets, pt
_SURELY_NARROW = 180  # characters
TOO_LARGE = "too large"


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


def draw(source: str, outline: Callable[[str], FormulaOutline] = outline_of) -> Drawn:
    r"""Draw mathtext, given without dollar signs.

    >>> draw(r"\dfrac{a}{b}").depth > draw("a").depth
    True
    """
    return _DRAWN.get_or_create(source, lambda: _framed(outline(source)))


def _framed(outline: FormulaOutline) -> Drawn:
    points, codes = outline
    first, last = points.min(axis=0, initial=0) - _MARGIN, points.max(axis=0, initial=0) + _MARGIN
    width, height = (last - first).tolist()
    return Drawn(Scene(width, height, [PaintedPath(Path(points - first, codes), fill=INK)]), float(last[1]))

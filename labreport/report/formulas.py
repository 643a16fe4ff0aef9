"""Formulas: matplotlib's mathtext, drawn as SVG paths."""

import base64
import re
import threading
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate

import numpy as np
from markupsafe import Markup
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.textpath import TextPath

from labreport.report import fonts

SIZE = 11.0  # pt; STIX at this size matches the text
_EM = 200  # path units, in which whole numbers are fine enough
_LONGEST, _DEEPEST, _WIDEST = 600, 8, 2000  # of a user's formula: characters, brackets within brackets, pt
TOO_LARGE = "too large"
_COMMANDS = {Path.MOVETO: "M", Path.LINETO: "L", Path.CURVE3: "Q", Path.CURVE4: "C"}
_PARSER = threading.Lock()  # mathtext shares one parser
_IMAGE = Markup(
    '<img class="math" alt="{}" style="vertical-align:{:.2f}pt" src="data:image/svg+xml;base64,{}">'
)


@dataclass(frozen=True)
class Drawn:
    svg: str
    width: float  # pt
    depth: float  # pt below the baseline


def image(source: str) -> Markup:
    """Return an `<img>` that sits on the baseline. Raises `ValueError` for what mathtext cannot read."""
    drawn = draw(source)
    return _IMAGE.format(source, -drawn.depth, base64.b64encode(drawn.svg.encode()).decode())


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
    try:
        drawn = draw(source)
    except Exception as error:  # the parser's errors are of several kinds
        return re.sub(
            r"^\w+Exception: |,? found .*| +\(at char.*", "", str(error).strip().rpartition("\n")[2]
        )
    return "" if drawn.width < _WIDEST else TOO_LARGE


@lru_cache(maxsize=1024)
def draw(source: str) -> Drawn:
    r"""Draw mathtext, given without dollar signs.

    >>> draw(r"\dfrac{a}{b}").depth > draw("a").depth
    True
    """
    font = FontProperties(family=["DejaVu Sans"], math_fontfamily="stix")
    if source.startswith(("+", "-")):  # it continues a sum, and is no sign
        source = rf"\text{{{source[0].replace('-', '−')} }}{source[1:]}"
    with _PARSER:
        path = TextPath((0, 0), f"${source}$", size=_EM, prop=font, usetex=False)
    codes = np.asarray(path.codes)
    drawn = codes != Path.CLOSEPOLY  # a filled outline closes itself
    points = np.rint(np.asarray(path.vertices)[drawn] * (1, -1)).astype(int)
    (left, top), (right, bottom) = points.min(axis=0, initial=0) - 2, points.max(axis=0, initial=0) + 2
    width, height, point = right - left, bottom - top, SIZE / _EM
    size = f'width="{width * point:.2f}pt" height="{height * point:.2f}pt"'
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="{left} {top} {width} {height}">'
        f'<path d="{_outline(codes[drawn].tolist(), points.tolist())}"/></svg>'
    )
    return Drawn(svg, float(width * point), float(bottom * point))


def _outline(codes: list[int], points: list[list[int]]) -> str:
    """Name a command only where it changes."""
    return "".join(
        f"{_COMMANDS[code] if code != before or code == Path.MOVETO else ' '}{x} {y}"  # type: ignore[index]
        for before, code, (x, y) in zip([0, *codes], codes, points, strict=False)
    )

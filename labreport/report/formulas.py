"""Formulas: matplotlib's mathtext, drawn as SVG paths."""

import base64
import threading
from dataclasses import dataclass
from functools import lru_cache

from markupsafe import Markup
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.textpath import TextPath

SIZE = 11.5  # pt; STIX at this size matches the text
_EM = 200  # path units, in which whole numbers are fine enough
_COMMANDS = {Path.MOVETO: "M", Path.LINETO: "L", Path.CURVE3: "Q", Path.CURVE4: "C"}
_PARSER = threading.Lock()  # mathtext shares one parser


@dataclass(frozen=True)
class Drawn:
    svg: str
    width: float  # pt
    depth: float  # pt below the baseline


def image(source: str) -> Markup:
    """Return an `<img>` that sits on the baseline. Raises `ValueError` for what mathtext cannot read."""
    drawn = draw(source)
    data = base64.b64encode(drawn.svg.encode()).decode()
    tag = Markup(
        '<img class="math" alt="{}" style="vertical-align:{:.2f}pt" src="data:image/svg+xml;base64,{}">'
    )
    return tag.format(source, -drawn.depth, data)


@lru_cache(maxsize=1024)
def draw(source: str) -> Drawn:
    r"""Draw mathtext, given without dollar signs.

    >>> draw(r"\dfrac{a}{b}").depth > draw("a").depth
    True
    """
    font = FontProperties(family="DejaVu Sans", math_fontfamily="stix")
    with _PARSER:
        path = TextPath((0, 0), f"${source}$", size=_EM, prop=font, usetex=False)
    pieces = [(code, [(round(x), -round(y)) for x, y in points]) for code, points in _pieces(path)]
    xs, ys = zip(*(point for _, points in pieces for point in points), (0, 0), strict=True)
    left, top, bottom = min(xs) - 2, min(ys) - 2, max(ys) + 2
    width, height, point = max(xs) + 2 - left, bottom - top, SIZE / _EM
    outline = "".join(code + " ".join(f"{x} {y}" for x, y in points) for code, points in pieces)
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width * point:.2f}pt" height="{height * point:.2f}pt" '
        f'viewBox="{left} {top} {width} {height}"><path d="{outline}"/></svg>'
    )
    return Drawn(svg, width * point, bottom * point)


def _pieces(path: Path) -> list[tuple[str, list[list[float]]]]:
    """Group the vertices by command. A filled outline closes itself."""
    pieces: list[tuple[str, list[list[float]]]] = []
    for vertex, code in zip(path.vertices.tolist(), path.codes.tolist(), strict=True):  # type: ignore[union-attr]
        if command := _COMMANDS.get(code):
            if command == "M" or pieces[-1][0] != command:
                pieces.append((command, []))
            pieces[-1][1].append(vertex)
    return pieces

"""Writes a scene as SVG: one element for each mark or text, with no references, styles or clipping.

Text is measured without kerning, so `kerning="0"` makes Typst set it as wide as it was measured.
"""

from html import escape

import numpy as np
from matplotlib.path import Path

from labreport.charts.chart import INK
from labreport.charts.vector import text_metrics
from labreport.charts.vector.scene import PaintedPath, Scene, SceneText

# How a vertex is written, by its code. The first one of a curve also gets a letter.
_FORMATS = np.full(Path.CLOSEPOLY + 1, " %g %g", dtype=object)
_FORMATS[[Path.MOVETO, Path.LINETO, Path.CLOSEPOLY]] = "M%g %g", "L%g %g", "Z"


def write(scene: Scene, title: str, description: str) -> str:
    width, height = f"{scene.width:.1f}", f"{scene.height:.1f}"
    head = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{height}pt" '
        f'viewBox="0 0 {width} {height}" role="img" font-family="{text_metrics.FAMILY},Verdana,sans-serif" '
        f'fill="{INK}" stroke-linejoin="round" kerning="0">'
        f"<title>{escape(text_metrics.clean(title), quote=False)}</title>"
        f"<desc>{escape(text_metrics.clean(description), quote=False)}</desc>"
    )
    texts = (_piece(*piece) for text in scene.texts for piece in text_metrics.pieces(text))
    return "\n".join((head, *map(_mark, scene.marks), *texts, "</svg>\n"))


def _mark(mark: PaintedPath) -> str:
    attributes = f'fill="{mark.fill or "none"}"'
    if mark.opacity < 1:
        attributes += f' fill-opacity="{mark.opacity:g}"'
    if mark.stroke:
        attributes += f' stroke="{mark.stroke}" stroke-width="{mark.width:.3g}"'
    if mark.dashes:
        attributes += f' stroke-dasharray="{" ".join(f"{length:g}" for length in mark.dashes)}"'
    if mark.round:
        attributes += ' stroke-linecap="round"'
    return f'<path {attributes} d="{_data(mark.path)}"/>'


def _piece(text: SceneText, as_outline: bool) -> str:
    if as_outline:
        return _mark(PaintedPath(text_metrics.outline(text), fill=text.colour))
    x, y = f"{text.x:.1f}", f"{text.y:.1f}"
    place = f'transform="matrix(0 -1 1 0 {x} {y})"' if text.upright else f'x="{x}" y="{y}"'
    style = "" if text.colour == INK else f' fill="{text.colour}"'
    style += ' font-style="italic"' if text.italic else ""
    return f'<text {place} font-size="{text.size:g}"{style}>{escape(text.text, quote=False)}</text>'


def _data(path: Path) -> str:
    codes = np.asarray(path.codes)
    formats = _FORMATS[codes]
    for code, letter, count in ((Path.CURVE3, "Q", 2), (Path.CURVE4, "C", 3)):
        formats[np.flatnonzero(codes == code)[::count]] = f"{letter}%g %g"
    points = np.asarray(path.vertices)[codes != Path.CLOSEPOLY]
    return "".join(formats) % tuple(points.round(2).ravel().tolist())

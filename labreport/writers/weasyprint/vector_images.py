"""Draws diagrams and formulas straight into WeasyPrint's PDF. No other file knows WeasyPrint's internals.

This is several times quicker than letting WeasyPrint read them as SVG. The HTML names each image by a URL
under which it lies in WeasyPrint's cache. What such an image must offer is no public interface, so only the
versions in `SUPPORTED_WEASYPRINT` get one, and all others get SVG.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cache
from typing import TYPE_CHECKING, Any, NamedTuple

from labreport.core.cache import BoundedCache
from labreport.writers.html.images import IMAGES, SvgImages
from labreport.writers.weasyprint import worker

if TYPE_CHECKING:
    from labreport.charts.vector.scene import Scene

SUPPORTED_WEASYPRINT = ("70",)
_PX = 96 / 72  # in a pt


class PlacedText(NamedTuple):
    text: str
    family: str
    size: float
    italic: bool
    colour: str
    matrix: tuple[float, ...]  # which turns and places it


@dataclass(frozen=True)
class VectorImage:
    """A drawing that WeasyPrint lays out and paints. Lengths are in pt from the top left corner.

    It is plain data, so that the process that prints needs neither matplotlib nor pandas.
    """

    width: float
    height: float
    marks: list[tuple[float, bytes]]  # the opacity of each, and its PDF operators
    texts: list[PlacedText]

    def with_texts(self, change: Callable[[str], str]) -> VectorImage:
        return replace(self, texts=[placed._replace(text=change(placed.text)) for placed in self.texts])

    def get_intrinsic_size(self, _resolution: float, _font_size: float) -> tuple[float, float, float]:
        return self.width * _PX, self.height * _PX, self.width / self.height

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        stream.transform(a=width / self.width, d=height / self.height)
        for opacity, operators in self.marks:
            with stream.stacked():
                if opacity < 1:
                    stream.set_alpha(opacity)
                stream.stream.append(operators)
        for text in self.texts:
            _draw_text(stream, text, style)


_CACHE: BoundedCache[VectorImage] = BoundedCache(1024)


def internals_supported() -> bool:
    return _installed_version() in SUPPORTED_WEASYPRINT


class _VectorImages(SvgImages):
    formula_outline = staticmethod(worker.formula_outline)

    def __init__(self) -> None:
        self.by_url: dict[str, VectorImage] = {}

    def url_of(self, scene: Scene) -> str:
        if not internals_supported():
            return super().url_of(scene)
        url = f"drawing:{len(self.by_url)}"
        self.by_url[url] = _CACHE.get_or_create(scene, lambda: _to_image(scene))
        return url


@contextmanager
def collect_images() -> Iterator[dict[str, VectorImage]]:
    """Yield the images by URL. HTML that is made in this block must be printed with them."""
    images = _VectorImages()
    token = IMAGES.set(images)
    try:
        yield images.by_url
    finally:
        IMAGES.reset(token)


@cache
def _installed_version() -> str:
    from importlib.metadata import version

    return version("weasyprint").partition(".")[0]


def _to_image(scene: Scene) -> VectorImage:
    from labreport.charts.vector import text_metrics
    from labreport.charts.vector.scene import PaintedPath
    from labreport.writers.weasyprint.operators import paint

    marks, texts = list(scene.marks), []
    for text, as_outline in (piece for whole in scene.texts for piece in text_metrics.pieces(whole)):
        if as_outline:
            marks.append(PaintedPath(text_metrics.outline(text), fill=text.colour))
        else:
            matrix = (*((0, -1, -1, 0) if text.upright else (1, 0, 0, -1)), float(text.x), float(text.y))
            texts.append(
                PlacedText(text.text, text_metrics.FAMILY, text.size, text.italic, text.colour, matrix)
            )
    painted = [(mark.opacity, paint(mark)) for mark in marks if len(mark.path)]
    return VectorImage(float(scene.width), float(scene.height), painted, texts)


def _draw_text(stream: Any, text: PlacedText, style: Any) -> None:
    """Set the text without kerning, as the diagram has measured it."""
    from tinycss2.color5 import parse_color
    from weasyprint.css.properties import INITIAL_VALUES
    from weasyprint.draw.text import draw_first_line
    from weasyprint.matrix import Matrix
    from weasyprint.svg.text import Style, TextBox
    from weasyprint.text.line_break import create_layout

    font = Style(
        INITIAL_VALUES, font_family=[text.family], font_size=text.size, font_kerning="none",
        font_style="italic" if text.italic else "normal", font_variant_ligatures="none",
    )  # fmt: skip
    font.font_config = style.font_config
    box = TextBox(create_layout(text.text, font, None, None, 0), font)
    stream.set_color(parse_color(text.colour))
    stream.begin_text()
    draw_first_line(stream, box, "clip", "none", Matrix(*text.matrix))
    stream.end_text()

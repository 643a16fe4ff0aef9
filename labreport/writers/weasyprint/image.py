"""A drawing as an image that WeasyPrint lays out and paints; `gallery.py` hands it over.

It is plain data, so that the process that prints needs neither matplotlib nor pandas.
"""

from dataclasses import dataclass
from typing import Any, NamedTuple

_PX = 96 / 72  # in a pt


class Lettering(NamedTuple):
    text: str
    family: str
    size: float
    italic: bool
    colour: str
    matrix: tuple[float, ...]  # which turns and places it


@dataclass(frozen=True)
class VectorImage:
    """Lengths are in pt from the top left corner."""

    width: float
    height: float
    marks: list[tuple[float, bytes]]  # the opacity of each, and its PDF operators
    texts: list[Lettering]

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
            _write(stream, text, style)


def _write(stream: Any, text: Lettering, style: Any) -> None:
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

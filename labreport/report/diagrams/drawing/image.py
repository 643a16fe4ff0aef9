"""A scene as an image that WeasyPrint lays out and paints; `report/gallery.py` hands it over."""

from dataclasses import dataclass
from typing import Any

from labreport.report.diagrams.drawing import lettering, operators
from labreport.report.diagrams.drawing.scene import Mark, Scene, Text
from labreport.report.memory import Memory

_Prepared = tuple[list[tuple[float, bytes]], list[Text]]  # each mark's opacity and operators; the real text

_PREPARED: Memory[_Prepared] = Memory(1024)
_PX = 96 / 72  # in a pt


@dataclass(frozen=True)
class SceneImage:
    scene: Scene

    def get_intrinsic_size(self, _resolution: float, _font_size: float) -> tuple[float, float, float]:
        return self.scene.width * _PX, self.scene.height * _PX, self.scene.width / self.scene.height

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        scene = self.scene
        stream.transform(a=width / scene.width, d=height / scene.height)
        marks, texts = _PREPARED.recall(scene, lambda: _prepared(scene))
        for opacity, painting in marks:
            with stream.stacked():
                if opacity < 1:
                    stream.set_alpha(opacity)
                stream.stream.append(painting)
        for text in texts:
            _write(stream, text, style)


def _prepared(scene: Scene) -> _Prepared:
    pieces = [piece for text in scene.texts for piece in lettering.pieces(text)]
    outlines = [Mark(lettering.outline(text), fill=text.colour) for text, as_outline in pieces if as_outline]
    marks = [(mark.opacity, operators.write(mark)) for mark in (*scene.marks, *outlines)]
    return marks, [text for text, as_outline in pieces if not as_outline]


def _write(stream: Any, text: Text, style: Any) -> None:
    """Set the text without kerning, as `lettering` has measured it."""
    from tinycss2.color5 import parse_color
    from weasyprint.css.properties import INITIAL_VALUES
    from weasyprint.draw.text import draw_first_line
    from weasyprint.matrix import Matrix
    from weasyprint.svg.text import Style, TextBox
    from weasyprint.text.line_break import create_layout

    font = Style(
        INITIAL_VALUES, font_family=[lettering.FAMILY], font_size=text.size, font_kerning="none",
        font_style="italic" if text.italic else "normal", font_variant_ligatures="none",
    )  # fmt: skip
    font.font_config = style.font_config
    box = TextBox(create_layout(text.text, font, None, None, 0), font)
    turn = (0, -1, -1, 0) if text.upright else (1, 0, 0, -1)
    stream.set_color(parse_color(text.colour))
    stream.begin_text()
    draw_first_line(stream, box, "clip", "none", Matrix(*turn, text.x, text.y))
    stream.end_text()

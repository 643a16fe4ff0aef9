"""How diagrams and formulas become the source of an `<img>`: as SVG, unless a writer draws them itself."""

from __future__ import annotations

import base64
from contextvars import ContextVar
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from labreport.charts.vector.scene import Scene
    from labreport.core.mathtext.outlines import FormulaOutline


class SvgImages:
    """Draws each image in this process, and embeds it in the page."""

    def url_of(self, scene: Scene) -> str:
        from labreport.charts.vector import svg

        return embedded(svg.write(scene, "", "").encode(), "svg+xml")

    def formula_outline(self, source: str) -> FormulaOutline:
        from labreport.core.mathtext.outlines import outline_of

        return outline_of(source)


IMAGES = ContextVar("html_images", default=SvgImages())  # noqa: B039 (it has no state)


def embedded(image: bytes, kind: str) -> str:
    return f"data:image/{kind};base64,{base64.b64encode(image).decode()}"

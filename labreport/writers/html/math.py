"""Formulas as images in HTML."""

from markupsafe import Markup

from labreport.charts.vector.mathtext import draw
from labreport.core.mathtext.plain import plain_formula
from labreport.writers.html.images import IMAGES

_IMAGE = Markup('<img class="math" alt="{}" style="vertical-align:{:.2f}pt" src="{}">')


def image(source: str) -> Markup:
    """Return an `<img>` that sits on the baseline. Raises `ValueError` for what mathtext cannot read."""
    images = IMAGES.get()
    drawn = draw(source, images.formula_outline)
    return _IMAGE.format(plain_formula(source), -drawn.depth, images.url_of(drawn.scene))

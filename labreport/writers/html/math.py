"""Formulas as images in HTML."""

from markupsafe import Markup

from labreport.charts.vector.mathtext import draw
from labreport.core.mathtext.plain import plain_formula
from labreport.writers.weasyprint.vector_images import url_of
from labreport.writers.weasyprint.worker import formula_outline

_IMAGE = Markup('<img class="math" alt="{}" style="vertical-align:{:.2f}pt" src="{}">')


def image(source: str) -> Markup:
    """Return an `<img>` that sits on the baseline. Raises `ValueError` for what mathtext cannot read."""
    drawn = draw(source, formula_outline)
    return _IMAGE.format(plain_formula(source), -drawn.depth, url_of(drawn.scene))

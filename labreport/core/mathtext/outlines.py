"""A formula's outlines, as matplotlib's mathtext sets them. This needs no pandas, so a worker can do it."""

import threading
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

SIZE = 11.0  # pt; STIX at this size matches the text
_PARSER = threading.Lock()  # mathtext shares one parser


class FormulaOutline(NamedTuple):
    points: np.ndarray  # pt to the right and downwards from the start of the baseline
    codes: np.ndarray  # of matplotlib's `Path`


def outline_of(source: str) -> FormulaOutline:
    """Set mathtext, given without dollar signs. Raises `ValueError` for what mathtext cannot read."""
    from matplotlib.font_manager import FontProperties  # the first import ever lists all fonts of the machine
    from matplotlib.path import Path
    from matplotlib.textpath import text_to_path

    font = FontProperties(family=["DejaVu Sans"], math_fontfamily="stix")
    if source.startswith(("+", "-")):  # it continues a sum, and is no sign
        source = rf"\text{{{source[0].replace('-', '−')} }}{source[1:]}"
    with _PARSER:
        vertices, kinds = text_to_path.get_text_path(font, f"${source}$", ismath=True)
    codes = np.asarray(kinds, dtype=Path.code_type)
    drawn = codes != Path.CLOSEPOLY  # a filled outline closes itself
    points = np.reshape(vertices, (-1, 2))[drawn] * (1, -1) * (SIZE / text_to_path.FONT_SCALE)
    return FormulaOutline(points, codes[drawn])


def outlines_of(sources: Iterable[str]) -> dict[str, FormulaOutline]:
    return {source: outline_of(source) for source in sources}

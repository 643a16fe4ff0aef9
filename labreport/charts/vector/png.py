"""Writes a scene as PNG, through matplotlib's rasteriser."""

import io
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.colors import to_rgba
from matplotlib.transforms import Affine2D
from PIL import Image

from labreport.charts.vector import text_metrics
from labreport.charts.vector.scene import WHITE, Box, PaintedPath, Scene


def write(scene: Scene, dpi: int) -> bytes:
    zoom = dpi / 72
    width, height = round(scene.width * zoom), round(scene.height * zoom)
    renderer: Any = RendererAgg(width, height, dpi)  # type: ignore[no-untyped-call]
    to_pixels = Affine2D().scale(zoom, -zoom).translate(0, height)
    paper = PaintedPath(Box(0, 0, scene.width, scene.height).grown(2).outline(), fill=WHITE)
    letters = [PaintedPath(text_metrics.outline(text), fill=text.colour) for text in scene.texts if text.text]
    for mark in (paper, *scene.marks, *letters):
        _paint(renderer, mark, to_pixels)
    file = io.BytesIO()
    Image.fromarray(np.asarray(renderer.buffer_rgba())).convert("RGB").save(file, "PNG", dpi=(dpi, dpi))
    return file.getvalue()


def _paint(renderer: Any, mark: PaintedPath, to_pixels: Affine2D) -> None:
    pen = renderer.new_gc()
    pen.set_snap(False)
    pen.set_foreground(mark.stroke or WHITE)
    pen.set_linewidth(mark.width if mark.stroke else 0)
    pen.set_capstyle("round" if mark.round else "butt")
    if mark.dashes:
        pen.set_dashes(0, mark.dashes)
    renderer.draw_path(pen, mark.path, to_pixels, to_rgba(mark.fill, mark.opacity) if mark.fill else None)

"""Diagrams and formulas go straight into the PDF, which is several times quicker than reading them as SVG.

The HTML names each by a URL under which it lies in WeasyPrint's cache of images. What such an image must
offer is not part of WeasyPrint's public interface. So only versions that were tried get them, others SVG.
"""

from __future__ import annotations

import base64
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from importlib.metadata import version
from typing import TYPE_CHECKING

from labreport.core.cache import BoundedCache
from labreport.writers.weasyprint.image import VectorImage

if TYPE_CHECKING:
    from labreport.charts.vector.scene import Scene

SUPPORTED_WEASYPRINT = ("70",)
_OPEN: ContextVar[dict[str, VectorImage] | None] = ContextVar("gallery", default=None)
_IMAGES: BoundedCache[VectorImage] = BoundedCache(1024)


def internals_supported() -> bool:
    return version("weasyprint").partition(".")[0] in SUPPORTED_WEASYPRINT


@contextmanager
def collect_images() -> Iterator[dict[str, VectorImage]]:
    """Yield the images by URL. HTML that is made in this block must be printed with them."""
    images: dict[str, VectorImage] = {}
    token = _OPEN.set(images if internals_supported() else None)
    try:
        yield images
    finally:
        _OPEN.reset(token)


def embedded(image: bytes, kind: str) -> str:
    return f"data:image/{kind};base64,{base64.b64encode(image).decode()}"


def url_of(scene: Scene) -> str:
    """Return the source of an `<img>` that shows the scene."""
    from labreport.charts.vector import svg
    from labreport.writers.weasyprint import operators

    if (images := _OPEN.get()) is None:
        return embedded(svg.write(scene, "", "").encode(), "svg+xml")
    url = f"drawing:{len(images)}"
    images[url] = _IMAGES.get_or_create(scene, lambda: operators.write(scene))
    return url

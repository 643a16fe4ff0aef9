"""The former name of `vector_images`."""

from labreport.writers.weasyprint.vector_images import collect_images, embedded, url_of

__all__ = ["collect_images", "embedded", "url_of"]

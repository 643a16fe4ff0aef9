"""Finds a style sheet, an image or a font that a template names."""

import mimetypes
from pathlib import Path
from urllib.parse import unquote, urlsplit

from labreport.core.resources import TEMPLATES


def file_below(folder: Path, url: str) -> Path | None:
    """Return the file that a relative URL names, unless it lies outside the folder."""
    try:
        path = (folder / unquote(urlsplit(url).path)).resolve()
        return path if path.is_relative_to(folder.resolve()) and path.is_file() else None
    except (OSError, ValueError):
        return None


def template_file(templates: Path | None, url: str) -> Path | None:
    """Return the school's own file for a relative URL, or else the shipped one."""
    if templates and (own := file_below(templates, url)):
        from labreport.writers.overrides import own_file

        if own_file(templates, own.relative_to(templates.resolve()).as_posix()):
            return own
    return file_below(TEMPLATES, url)


def media_type(path: Path) -> str:
    """Return a file's media type from its ending.

    Windows may take another program's word for what a style sheet or a drawing is.
    """
    known = {".css": "text/css", ".svg": "image/svg+xml"}.get(path.suffix.lower())
    return known or mimetypes.guess_type(path.name)[0] or "application/octet-stream"

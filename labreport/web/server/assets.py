"""The page's files, read once: no request makes the server open a file."""

import importlib.util
from dataclasses import replace
from pathlib import Path

from labreport.web.reply import Reply

_STATIC = Path(__file__).resolve().parents[1] / "static"
_KINDS = {
    ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml",
    ".ttf": "font/ttf",
}  # fmt: skip
# The frame in which the page shows the report. Nothing in it runs, and nothing is fetched for it.
_PREVIEW_POLICY = (
    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; base-uri 'none'; "
    "form-action 'none'; frame-ancestors 'self'; sandbox allow-same-origin"
)


def read_assets() -> dict[str, Reply]:
    """Return the files by their path below `/static/`."""
    files = {
        file.relative_to(_STATIC).as_posix(): file for file in _STATIC.rglob("*") if file.suffix in _KINDS
    }
    assets = {name: Reply(file.read_bytes(), kind=_KINDS[file.suffix]) for name, file in files.items()}
    preview = replace(assets["preview.html"], headers={"Content-Security-Policy": _PREVIEW_POLICY})
    return assets | {"preview.html": preview, "DejaVuSans.ttf": _diagram_font()}


def _diagram_font() -> Reply:
    """Return the diagrams' font. The diagrams are laid out for the font that comes with matplotlib."""
    package = importlib.util.find_spec("matplotlib")
    assert package and package.origin
    file = Path(package.origin).parent / "mpl-data" / "fonts" / "ttf" / "DejaVuSans.ttf"
    return Reply(file.read_bytes(), kind=_KINDS[".ttf"], headers={"Cache-Control": "max-age=604800"})

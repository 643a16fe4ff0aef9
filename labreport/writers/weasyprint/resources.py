"""All that a document may load: `data:` URLs, the templates' files, and the fonts that matplotlib ships."""

import atexit
import os
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from weasyprint import CSS
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from labreport.core import fonts
from labreport.writers.template_files import file_below, media_type, template_file

BASE_URL = "file:///templates/"  # stands for the templates' folders, so that no real path gets into a PDF
_FONTS_URL = "file:///fonts/"


class Fetcher(URLFetcher):  # type: ignore[misc]
    """Never opens a connection, nor a file outside the templates' and the fonts' folders."""

    def __init__(self, templates: Path | None = None, more_fonts: Sequence[Path] = ()) -> None:
        super().__init__(allowed_protocols={"data"})
        self._templates = templates
        self.more_fonts = {f"{_FONTS_URL}more-{number}": path for number, path in enumerate(more_fonts)}

    def fetch(self, url: str, headers: Any = None) -> Any:
        if url.startswith("data:"):
            return super().fetch(url, headers)
        if (path := self._find(url)) is None:
            raise ValueError("not a file of the templates")
        # WeasyPrint would open an image with a file's URL again, by that path.
        name = url if path.suffix == ".css" else f"labreport:{urlsplit(url).path}"
        return URLFetcherResponse(name, path.read_bytes(), {"Content-Type": media_type(path)})

    def _find(self, url: str) -> Path | None:
        if url.startswith(BASE_URL):
            return template_file(self._templates, url.removeprefix(BASE_URL))
        if url.startswith(_FONTS_URL):
            return self.more_fonts.get(url) or file_below(fonts.folder(), url.removeprefix(_FONTS_URL))
        return None


def font_configuration(more_fonts: Sequence[Path]) -> Any:
    """Return the fonts of `fonts.css`, and these. Under `fonts.conf` there are no others."""
    return _configured(more_fonts) if more_fonts else _shipped_fonts(os.getpid())


@cache
def _shipped_fonts(process: int) -> Any:
    """Return one configuration for each process: Pango keeps a thread for it, which a fork would lack."""
    atexit.register(_shipped_fonts.cache_clear)  # its clean-up fails once Python has begun to shut down
    return _configured(())


def _configured(more_fonts: Sequence[Path]) -> Any:
    configuration, fetcher = FontConfiguration(), Fetcher(more_fonts=more_fonts)
    urls = fetcher.more_fonts
    faces = (f'@font-face {{ font-family: "More {n}"; src: url({url}) }}' for n, url in enumerate(urls))
    css = "\n".join(('@import "fonts.css";', *faces))
    CSS(string=css, base_url=BASE_URL, url_fetcher=fetcher, font_config=configuration)
    return configuration

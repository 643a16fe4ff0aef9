"""All that a document may load: `data:` URLs, the templates' files, and the fonts that matplotlib ships."""

import atexit
import mimetypes
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

from weasyprint import CSS
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from labreport.core import fonts
from labreport.core.resources import TEMPLATES

BASE_URL = "file:///templates/"  # stands for the templates' folders, so that no real path gets into a PDF
_FONTS_URL = "file:///fonts/"


class Fetcher(URLFetcher):  # type: ignore[misc]
    """Never opens a connection, nor a file outside the templates' and the fonts' folders."""

    def __init__(self, templates: Path | None = None) -> None:
        super().__init__(allowed_protocols={"data"})
        self.folders = {
            BASE_URL: [templates, TEMPLATES] if templates else [TEMPLATES],
            _FONTS_URL: [fonts.folder()],
        }

    def fetch(self, url: str, headers: Any = None) -> Any:
        if url.startswith("data:"):
            return super().fetch(url, headers)
        path = self._find(url)
        kind = "text/css" if path.suffix == ".css" else mimetypes.guess_type(path.name)[0]
        # WeasyPrint would open an image with a file's URL again, by that path.
        name = url if path.suffix == ".css" else f"labreport:{urlsplit(url).path}"
        return URLFetcherResponse(
            name, path.read_bytes(), {"Content-Type": kind or "application/octet-stream"}
        )

    def _find(self, url: str) -> Path:
        for base, folders in self.folders.items():
            for folder in folders if url.startswith(base) else ():
                path = (folder / unquote(urlsplit(url.removeprefix(base)).path)).resolve()
                if path.is_relative_to(folder.resolve()) and path.is_file():
                    return path
        raise ValueError("not a file of the templates")


@cache
def shipped_fonts() -> Any:
    """Return the fonts of `fonts.css`. While `fonts.conf` is Fontconfig's file, there are no others."""
    configuration = FontConfiguration()
    CSS(url=BASE_URL + "fonts.css", url_fetcher=Fetcher(), font_config=configuration)
    atexit.register(shipped_fonts.cache_clear)  # its clean-up fails once Python has begun to shut down
    return configuration

"""From HTML to PDF/A-3, with WeasyPrint."""

import contextlib
import datetime
import io
import logging
import os
import re
import threading
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple

from labreport.core.resources import TEMPLATES
from labreport.i18n.wording import Wording

_ONE_AT_A_TIME = threading.RLock()  # the log, the environment and Pango belong to the whole process
_EPOCH = datetime.datetime(2000, 1, 1)


class Attached(NamedTuple):
    """What the PDF needs of a `bundle.Attachment`, whose package would bring pandas into the worker."""

    name: str
    data: bytes
    description: str
    relationship: str


def html_to_pdf(
    html: str,
    words: Wording,
    *,
    attachments: Sequence[Attached] = (),
    templates: Path | None = None,
    images: Mapping[str, Any] | None = None,
    more_fonts: Sequence[Path] = (),
) -> tuple[bytes, tuple[str, ...]]:
    """Return the PDF, and a notice for whatever could not be printed. The same input gives the same bytes.

    The HTML may load the `images` of `collect_images`, `data:` URLs, and files below the templates' folders.
    `more_fonts` serve for characters that the shipped fonts lack.
    """
    import weasyprint

    from labreport.writers.weasyprint.resources import BASE_URL, Fetcher, font_configuration

    files = [
        weasyprint.Attachment(
            file_obj=io.BytesIO(file.data), name=file.name, description=file.description,
            relationship=file.relationship, created=_EPOCH, modified=_EPOCH,
        )
        for file in attachments
    ]  # fmt: skip
    fixed = _environment(SOURCE_DATE_EPOCH="946684800", FONTCONFIG_FILE=str(TEMPLATES / "fonts.conf"))
    with _ONE_AT_A_TIME, fixed, _log() as logged:
        data = weasyprint.HTML(string=html, base_url=BASE_URL, url_fetcher=Fetcher(templates)).write_pdf(
            font_config=font_configuration(more_fonts), attachments=files, pdf_variant="pdf/a-3a",
            cache=dict(images or {}), finisher=_forbid_interpolation,
        )  # fmt: skip
    return data, _notices(logged, words)


@cache
def weasyprint_loads() -> bool:
    """Import WeasyPrint, and return False where it finds no Pango, or one that is too old."""
    from PIL import ImageFile

    truncated = ImageFile.LOAD_TRUNCATED_IMAGES  # the import changes it for the whole process
    try:
        with contextlib.redirect_stdout(io.StringIO()):  # it prints a banner before it fails
            import_module("weasyprint")
    except (OSError, ImportError, AttributeError):
        return False
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = truncated
    return True


def _forbid_interpolation(_document: Any, pdf: Any) -> None:
    """Turn off the smoothing of images.

    PDF/A lets no image ask to be smoothed. Photos have enough pixels to do without.
    """
    for item in pdf.objects:
        if "Interpolate" in getattr(item, "extra", ()):
            item.extra["Interpolate"] = "false"


@contextlib.contextmanager
def _environment(**variables: str) -> Iterator[None]:
    """Set variables for the block alone. Fontconfig and fontTools take these settings in no other way."""
    before = {name: os.environ.get(name) for name in variables}
    os.environ.update(variables)
    try:
        yield
    finally:
        for name, value in before.items():
            if value is None:
                del os.environ[name]
            else:
                os.environ[name] = value


class _Collector(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.lines: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.lines.append(record.getMessage())


@contextlib.contextmanager
def _log() -> Iterator[list[str]]:
    logger, collector = logging.getLogger("weasyprint"), _Collector()
    level, propagate = logger.level, logger.propagate
    logger.addHandler(collector)
    logger.setLevel(logging.WARNING)
    logger.propagate = False
    try:
        yield collector.lines
    finally:
        logger.removeHandler(collector)
        logger.setLevel(level)
        logger.propagate = propagate


def _notices(lines: list[str], words: Wording) -> tuple[str, ...]:
    # Without HarfBuzz's subsetter the PDF is the same to the reader, only slower to make.
    losses = (re.sub(r"data:\S{40,}", "data:…", line) for line in lines if "HarfBuzz" not in line)
    return tuple(dict.fromkeys(words("report.notice.lost", detail=loss) for loss in losses))

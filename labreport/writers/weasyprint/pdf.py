"""From HTML to PDF/A-3, with WeasyPrint."""

import contextlib
import datetime
import io
import itertools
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
_TEXT_WITHOUT_ID = re.compile(r"<(?:p|ul|ol|table)(?=[ >])(?![^>]*\sid=)")
_MEASURED = "labreport-measured-"  # how the ids begin that serve only to find where a page's text ends
_MM_PER_PX = 25.4 / 96


class Attached(NamedTuple):
    """What the PDF needs of a `bundle.Attachment`, whose package would bring pandas into the worker."""

    name: str
    data: bytes
    description: str
    relationship: str


class Box(NamedTuple):
    """An element on a page, in mm from the page's top."""

    id: str
    top: float
    bottom: float


class Printed(NamedTuple):
    data: bytes
    notices: tuple[str, ...]
    pages: list[list[Box]]


def html_to_pdf(
    html: str,
    words: Wording,
    *,
    attachments: Sequence[Attached] = (),
    templates: Path | None = None,
    images: Mapping[str, Any] | None = None,
    more_fonts: Sequence[Path] = (),
) -> Printed:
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
    options = {"attachments": files, "pdf_variant": "pdf/a-3a", "cache": dict(images or {})}
    with _ONE_AT_A_TIME, fixed, _log() as logged:
        source = weasyprint.HTML(string=_with_ids(html), base_url=BASE_URL, url_fetcher=Fetcher(templates))
        laid_out = source.render(font_config=font_configuration(more_fonts), **options)
        pages = [_take_boxes(page.anchors) for page in laid_out.pages]
        data = laid_out.write_pdf(finisher=_forbid_interpolation, **options)
    return Printed(data, _notices(logged, words), pages)


def _with_ids(html: str) -> str:
    """Give each block of text an id, because WeasyPrint tells the position only of what has one."""
    numbers = itertools.count()
    return _TEXT_WITHOUT_ID.sub(lambda tag: f'{tag[0]} id="{_MEASURED}{next(numbers)}"', html)


def _take_boxes(anchors: dict[str, tuple[float, float, float, float]]) -> list[Box]:
    """Return the boxes of a page's anchors, and remove those anchors that `_with_ids` has added."""
    boxes = [Box(id, top * _MM_PER_PX, bottom * _MM_PER_PX) for id, (_, top, _, bottom) in anchors.items()]
    for box in boxes:
        if box.id.startswith(_MEASURED):
            del anchors[box.id]
    return boxes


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

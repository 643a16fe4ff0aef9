"""A document as the files of a Typst project, through the Jinja templates in `templates/typst`."""

import datetime
from collections.abc import Collection
from functools import cache

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from labreport.charts.chart import Chart
from labreport.charts.render import to_scene
from labreport.core.cache import BoundedCache
from labreport.core.resources import TEMPLATES
from labreport.i18n.wording import PLACEHOLDER
from labreport.protocol.pictures import is_drawing
from labreport.report.blocks import Document, Figure, Formula, Note, Section, Table, walk
from labreport.writers.alignment import grid_of, is_tall
from labreport.writers.glyphs import Glyphs
from labreport.writers.typst.inline import InlineWriter
from labreport.writers.typst.literals import literal

_FOLDER = TEMPLATES / "typst"
_UNDATED = datetime.date(2000, 1, 1)  # Typst's PDF/A needs a date, and today's would change the bytes
_MEDIA_TYPES = {
    "csv": "text/csv", "jpeg": "image/jpeg", "jpg": "image/jpeg", "json": "application/json",
    "md": "text/markdown", "svg": "image/svg+xml", "txt": "text/plain", "yaml": "application/yaml",
    "yml": "application/yaml",
}  # fmt: skip
_ROWS_A_PAGE = 55  # about
_SETTINGS = {True: b"#let measured = true", False: b"#let measured = false"}
_SVG: BoundedCache[str] = BoundedCache(256)


class Project:
    """The files that Typst is given, by name. The authors' images that are `left_out` are not printed.

    A block that should stay on one page can break only once the project is `measured`, which is slower.
    """

    def __init__(self, document: Document, left_out: Collection[bytes] = ()) -> None:
        self.document, self.left_out, self.glyphs = document, left_out, Glyphs()
        self.files = {**_library(), **{file.name: file.data for file in document.attachments}}
        self.own_images: dict[str, bytes] = {}  # of the authors, as they were given
        writer = InlineWriter(self.glyphs, _anchors(document), self._add_image)
        source = _environment().get_template("document.typ.jinja").render(
            document=document, date=document.date or _UNDATED, glyphs=self.glyphs, text=writer.text,
            math=writer.math, cells_of=writer.cells, file=self._add_image,
            page_pattern=PLACEHOLDER.split(document.words.pattern("report.page")),
        )  # fmt: skip
        self.files["main.typ"] = source.encode()
        tables = (block for block in walk(document.sections) if isinstance(block, Table))
        self.measured = any(len(table.rows) > _ROWS_A_PAGE for table in tables)

    @property
    def measured(self) -> bool:
        return self.files["settings.typ"] == _SETTINGS[True]

    @measured.setter
    def measured(self, value: bool) -> None:
        self.files["settings.typ"] = _SETTINGS[value]

    def _add_image(self, image: Chart | str | bytes) -> str | None:
        if image in self.left_out:
            return None
        data = _as_bytes(image)
        kind = "svg" if is_drawing(data) else "png" if data.startswith(b"\x89PNG") else "jpg"
        name = f"image-{len(self.files)}.{kind}"
        self.files[name] = self.glyphs.printable_svg(data) if kind == "svg" else data
        if isinstance(image, bytes):
            self.own_images[name] = image
        return name


def _as_bytes(image: Chart | str | bytes) -> bytes:
    if isinstance(image, Chart):
        from labreport.charts.vector import svg

        scene = to_scene(image)
        image = _SVG.get_or_create(scene, lambda: svg.write(scene, "", ""))
    return image.encode() if isinstance(image, str) else image


def _anchors(document: Document) -> set[str]:
    """Return what a link can lead to. Typst refuses a link to anything else."""
    blocks = list(walk(document.sections))
    entries = (block.entry for block in blocks if isinstance(block, Section | Table | Figure | Formula))
    return {entry.anchor for entry in entries if entry} | {b.anchor for b in blocks if isinstance(b, Note)}


@cache
def _library() -> dict[str, bytes]:
    return {path.name: path.read_bytes() for path in sorted(_FOLDER.glob("*.typ"))}


@cache
def _environment() -> Environment:
    """Return the Jinja environment for Typst.

    `finalize` turns each value into a literal, and with `autoescape` a macro's output counts as code.
    """
    jinja = Environment(
        loader=FileSystemLoader(_FOLDER), finalize=literal, autoescape=True, undefined=StrictUndefined,
        trim_blocks=True, lstrip_blocks=True, auto_reload=False, optimized=False,
    )  # fmt: skip
    jinja.globals.update(grid_of=grid_of, is_tall=is_tall)
    jinja.filters["media_type"] = lambda name: _MEDIA_TYPES.get(
        name.rpartition(".")[2].lower(), "application/octet-stream"
    )
    return jinja

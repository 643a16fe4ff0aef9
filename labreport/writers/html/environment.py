"""The Jinja environment for everything that labreport prints."""

import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from jinja2 import ChoiceLoader, FileSystemLoader, FunctionLoader, StrictUndefined
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from labreport.charts.chart import Chart
from labreport.charts.render import to_scene
from labreport.core.errors import Location, Problem, ProtocolError
from labreport.core.resources import TEMPLATES
from labreport.i18n.wording import PLACEHOLDER, Wording
from labreport.protocol.pictures import for_print, is_drawing
from labreport.report.blocks import Block, Document, Section
from labreport.report.markup import Text, plain, prevent_unit_break, rich
from labreport.version import __version__
from labreport.writers.alignment import grid_of
from labreport.writers.html.images import IMAGES, embedded
from labreport.writers.html.inline import inline, math
from labreport.writers.overrides import own_file


def environment(document: Document, templates: Path | None = None) -> SandboxedEnvironment:
    """Return an environment for one document. Files in `templates` replace the shipped ones.

    Templates see `document`, `title`, `language`, `words`, `say` (wording with markup), `math` and `grid_of`;
    those of a protocol also `protocol`, `results` and `show`.
    """

    def own(name: str) -> tuple[str, str, None] | None:
        file = own_file(templates, name)
        return (file.read_text(encoding="utf-8-sig"), str(file), None) if file else None

    words = document.words
    jinja = SandboxedEnvironment(
        loader=ChoiceLoader([FunctionLoader(own), FileSystemLoader(TEMPLATES)]),
        finalize=lambda value: inline(value) if isinstance(value, Text) else value,
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    jinja.filters.update(plain=plain, tied=prevent_unit_break, data_url=data_url, for_print=for_print)
    jinja.globals.update(
        language=words.language,
        words=words,
        say=lambda key, **values: rich(words.pattern(key, values.get("count")), **values),
        document=document,
        title=document.title,
        version=__version__,
        template_of=template_of,
        begin_appendix=str,
        math=math,
        grid_of=grid_of,
        page_numbers=_page_numbers(words),
    )
    if report := document.report:
        jinja.globals.update(
            protocol=report.protocol, results=report.results, show=report.show, say=report.say
        )
    return jinja


def template_of(block: Block) -> str:
    """Return the template of a section, or of any block that `blocks.html` has no macro for."""
    if not isinstance(block, Section):
        return "parts.html"
    name = f"sections/{block.style}.html"
    return name if (TEMPLATES / name).is_file() else "section.html"


@contextmanager
def wrap_template_errors(words: Wording, templates: Path | None) -> Iterator[None]:
    """Turn a failure in the user's templates into a `ProtocolError` with file and line."""
    try:
        yield
    except ProtocolError:
        raise
    except Exception as error:
        frames = traceback.extract_tb(error.__traceback__)
        own = [frame for frame in frames if templates and Path(frame.filename).is_relative_to(templates)]
        if not own and not (templates and isinstance(error, UnicodeError)):
            raise
        location = Location(own[-1].filename, own[-1].lineno) if own else Location(str(templates))
        message = words("report.templates.broken", detail=str(error).partition("\n")[0])
        raise ProtocolError([Problem(location, message, words("report.templates.fix"))]) from error


def data_url(image: Chart | str | bytes) -> str:
    """Return a chart, SVG, PNG or JPEG as the source of an `<img>`."""
    if isinstance(image, Chart):
        return IMAGES.get().url_of(to_scene(image))
    image = image.encode() if isinstance(image, str) else image
    kind = "svg+xml" if is_drawing(image) else "png" if image.startswith(b"\x89PNG") else "jpeg"
    return embedded(image, kind)


def _page_numbers(words: Wording) -> Markup:
    """Return "Page 3 of 20" as the value of CSS's `content`."""
    parts = PLACEHOLDER.split(words.pattern("report.page"))
    quoted = ('"' + "".join(f"\\{ord(letter):06x}" for letter in part) + '"' for part in parts)
    return Markup(" ".join(f"counter({parts[i]})" if i % 2 else text for i, text in enumerate(quoted)))

"""The Jinja environment for everything that labreport prints."""

import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from jinja2 import FileSystemLoader, StrictUndefined
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from labreport.charts.chart import Chart
from labreport.charts.render import to_scene
from labreport.core.errors import Location, Problem, ProtocolError
from labreport.core.resources import TEMPLATES
from labreport.i18n.wording import PLACEHOLDER, Wording
from labreport.protocol.pictures import for_print, is_drawing
from labreport.report.markup import plain, ref, rich, tied
from labreport.report.numbering import Outline
from labreport.writers.html.alignment import grid_of
from labreport.writers.weasyprint.image_registry import embedded, url_of


def environment(words: Wording, templates: Path | None = None) -> SandboxedEnvironment:
    """Return an environment for one document. Files in `templates` replace the shipped ones.

    Templates see `language`, `words`, `say` (wording with markup), `outline`, `ref`, `math` and `grid_of`.
    """
    jinja = SandboxedEnvironment(
        loader=FileSystemLoader([templates, TEMPLATES] if templates else TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    jinja.filters.update(plain=plain, tied=tied, data_url=data_url, for_print=for_print)
    jinja.globals.update(
        language=words.language,
        words=words,
        say=lambda key, **values: rich(words.pattern(key, values.get("count")), **values),
        outline=Outline(words),
        ref=ref,
        math=_math,
        grid_of=grid_of,
        page_numbers=_page_numbers(words),
    )
    return jinja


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
        return url_of(to_scene(image))
    image = image.encode() if isinstance(image, str) else image
    kind = "svg+xml" if is_drawing(image) else "png" if image.startswith(b"\x89PNG") else "jpeg"
    return embedded(image, kind)


def _page_numbers(words: Wording) -> Markup:
    """Return "Page 3 of 20" as the value of CSS's `content`."""
    parts = PLACEHOLDER.split(words.pattern("report.page"))
    quoted = ('"' + "".join(f"\\{ord(letter):06x}" for letter in part) + '"' for part in parts)
    return Markup(" ".join(f"counter({parts[i]})" if i % 2 else text for i, text in enumerate(quoted)))


def _math(source: str) -> Markup:
    from labreport.writers.html.math import image

    return image(source)

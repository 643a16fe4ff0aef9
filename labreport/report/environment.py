"""The Jinja environment for everything that labreport prints."""

import base64
from pathlib import Path

from jinja2 import FileSystemLoader, StrictUndefined
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from labreport.report.alignment import grid_of
from labreport.report.markup import plain, ref, rich, tied
from labreport.report.outline import Outline
from labreport.text.resources import TEMPLATES
from labreport.text.wording import PLACEHOLDER, Wording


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
    jinja.filters.update(plain=plain, tied=tied, data_url=data_url)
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


def data_url(image: str | bytes) -> str:
    """Return SVG text, or a PNG's or JPEG's bytes, as the source of an `<img>`."""
    if isinstance(image, str):
        kind, image = "svg+xml", image.encode()
    else:
        kind = "png" if image.startswith(b"\x89PNG") else "jpeg"
    return f"data:image/{kind};base64,{base64.b64encode(image).decode()}"


def _page_numbers(words: Wording) -> Markup:
    """Return "Page 3 of 20" as the value of CSS's `content`."""
    parts = PLACEHOLDER.split(words.pattern("report.page"))
    quoted = ('"' + "".join(f"\\{ord(letter):06x}" for letter in part) + '"' for part in parts)
    return Markup(" ".join(f"counter({parts[i]})" if i % 2 else text for i, text in enumerate(quoted)))


def _math(source: str) -> Markup:
    from labreport.report.formulas import image

    return image(source)

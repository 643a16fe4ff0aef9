"""Any document as PDF. Every PDF that labreport writes is made here, by one of two engines."""

import re
import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from labreport.core.engines import ENGINES, TYPST, VARIABLE, WEASYPRINT, requested_engine
from labreport.core.errors import Location, Problem, ProtocolError
from labreport.core.resources import TEMPLATES
from labreport.i18n.wording import Wording
from labreport.protocol import bundle
from labreport.report.blocks import Block, Document, Formula, Paragraph
from labreport.writers.overrides import own_file
from labreport.writers.picture_notices import label_notices

_NOT_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")  # a PDF's metadata is XML


def to_pdf(
    document: Document, *, engine: str | None = None, templates: Path | None = None
) -> tuple[bytes, tuple[str, ...]]:
    """Return the PDF of a numbered document, with the document's notices and those of printing.

    Without an `engine` or `LABREPORT_ENGINE` it is WeasyPrint where Pango loads, and Typst elsewhere.
    """
    engine, remarks = choose_engine(engine, document.words)
    length = "short" if document.compact else "full"
    attachments = bundle.with_settings(document.attachments, engine=engine, length=length)
    title, *authors = (_NOT_IN_XML.sub("", text) for text in (document.title, *document.authors))
    document = replace(document, attachments=attachments, title=title, authors=authors)
    if engine == TYPST:
        from labreport.writers.typst.pdf import typst_pdf

        data, notices = typst_pdf(document)
        remarks += _unused_templates(templates, document.words)
    else:
        from labreport.writers.weasyprint.document import weasyprint_pdf

        data, notices = weasyprint_pdf(document, templates, _body_without_gaps)
    return data, (*document.notices, *remarks, *label_notices(document), *notices)


def choose_engine(engine: str | None, words: Wording) -> tuple[str, tuple[str, ...]]:
    """Return the engine, with a notice if it stands in for WeasyPrint."""
    name = requested_engine(engine)
    if name == TYPST:
        return TYPST, ()
    if name and name not in ENGINES:
        if engine:
            raise ValueError(f"engine must be one of {ENGINES}, not {engine!r}")
        fix = words("engines.unknown.fix", names=words.join(ENGINES, "or"))
        raise ProtocolError([Problem(Location(VARIABLE), words("engines.unknown.message", name=name), fix)])
    from labreport.writers.weasyprint import worker

    if worker.weasyprint_loads():
        return WEASYPRINT, ()
    if name is None:
        return TYPST, (words("engines.fallback"),)
    platform = sys.platform if sys.platform in ("darwin", "win32") else "linux"
    fix = "\n".join(words(f"engines.no_pango.{part}") for part in ("fix", platform))
    raise ProtocolError([Problem(Location("labreport"), words("engines.no_pango.message"), fix)])


def warm_up(engine: str | None = None) -> None:
    """Load the engine, its templates and its fonts, so that the first real document need not wait."""
    to_pdf(Document("review", "labreport", Wording("en"), [Paragraph("a"), Formula(["a"])]), engine=engine)


def _body_without_gaps(document: Document) -> Sequence[Block]:
    """Close the gaps before figures. Typst breaks pages as WeasyPrint does, in a tenth of the time."""
    from labreport.writers.typst.pdf import without_gaps
    from labreport.writers.typst.source import Project

    return without_gaps(Project(replace(document, attachments=()))).document.body


def _unused_templates(templates: Path | None, words: Wording) -> tuple[str, ...]:
    """Name the HTML and CSS files that differ from ours, since Typst cannot use them."""

    def is_own(name: str) -> bool:
        file, shipped = own_file(templates, name), TEMPLATES / name
        return file is not None and not (shipped.is_file() and _lines(shipped) == _lines(file))

    files = sorted(templates.rglob("*")) if templates else []
    names = [f.relative_to(templates or "").as_posix() for f in files if f.suffix in (".html", ".css")]
    own = list(filter(is_own, names))
    return (words("engines.own_templates", names=", ".join(own)),) if own else ()


def _lines(file: Path) -> list[bytes]:
    return file.read_bytes().splitlines()

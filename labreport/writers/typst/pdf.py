"""From a document to PDF/A-3, with Typst."""

import json
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

import typst

from labreport.core import fonts
from labreport.report.blocks import Document
from labreport.writers import pagination
from labreport.writers.glyphs import SystemFont
from labreport.writers.typst.literals import string
from labreport.writers.typst.source import Project

_MOST_PASSES = 6  # each closes one gap before a figure
_SURELY_FITS = 220.0  # mm of a block's height; every kind of page has 250 or more
_POSITIONS = """(
    query(<block-end>).map(it => (it.value, it.location().page(), it.location().position().y.mm())),
    query(<whole-edge>).map(it => it.location().position().y.mm()).chunks(2),
)"""


def typst_pdf(document: Document) -> tuple[bytes, tuple[str, ...]]:
    """Return the PDF, and a notice for whatever could not be printed. The same input gives the same bytes."""
    project, faults = without_gaps(Project(document)), {}
    try:
        data = _compile(project.files, project.glyphs.fonts)
    except typst.TypstError:
        faults = {
            image: fault for name, image in project.own_images.items() if (fault := _fault(project, name))
        }
        if not faults:
            raise
        project = without_gaps(Project(document, left_out=faults))
        data = _compile(project.files, project.glyphs.fonts)
    lost = (document.words("engines.image", detail=fault) for fault in faults.values())
    return data, (*lost, *project.glyphs.notices(document.words))


def without_gaps(project: Project) -> Project:
    """Lay the pages out, and change the document until no page stays half empty before a figure."""
    passed: set[str] = set()
    with suppress(RuntimeError):  # whatever Typst cannot lay out is dealt with when it prints
        for _ in range(_MOST_PASSES):
            for gap in pagination.gaps(_block_ends(project), passed):
                passed.add(gap.figure)
                if better := pagination.narrowed(project.document, gap):
                    measured, project = project.measured, Project(better, project.left_out)
                    project.measured |= measured
                    break
            else:
                break
    return project


def _block_ends(project: Project) -> list[pagination.BlockEnd]:
    """Lay the pages out. If an unbroken block may be too tall, the project is measured from now on."""
    with _compiler(project.files, project.glyphs.fonts) as compiler:
        ends, unbroken = json.loads(compiler.eval(_POSITIONS))
    if any(bottom - top > _SURELY_FITS for top, bottom in unbroken):
        project.measured = True
        return _block_ends(project)
    return [pagination.BlockEnd(*end) for end in ends]


def _fault(project: Project, name: str) -> str:
    """Say what keeps Typst from printing one of the authors' images; nothing if it can."""
    source = f'#set document(date: datetime(year: 2000, month: 1, day: 1))\n#image({string(name)}, alt: "-")'
    try:
        _compile({"main.typ": source.encode(), name: project.files[name]}, project.glyphs.fonts)
    except typst.TypstError as error:
        return error.message
    return ""


def _compile(files: Mapping[str, bytes], more_fonts: Sequence[SystemFont]) -> bytes:
    with _compiler(files, more_fonts) as compiler:
        data: bytes = compiler.compile(pdf_standards="a-3a", timestamp=0)
    return data


@contextmanager
def _compiler(files: Mapping[str, bytes], more_fonts: Sequence[SystemFont]) -> Iterator[Any]:
    """Yield a compiler for these files.

    Typst takes text from memory, and other files from its root. That is a new folder with nothing else.

    A compiler forgets the text from memory after one use, so each serves for one call.
    All compilers of a process share a cache, so that each lays out only what has changed.
    """
    found = _fonts(tuple(dict.fromkeys(str(Path(font.path).parent) for font in more_fonts)))
    texts: Any = {name: data for name, data in files.items() if _is_utf8(data)}
    with tempfile.TemporaryDirectory(prefix="labreport-") as root:
        for name in files.keys() - texts.keys():
            Path(root, name).write_bytes(files[name])
        yield typst.Compiler(texts, root=root, font_paths=found)


def _is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeError:
        return False
    return True


@lru_cache(maxsize=2)
def _fonts(more_folders: tuple[str, ...]) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False, font_paths=[str(fonts.folder()), *more_folders])

"""From a document to PDF/A-3, with Typst."""

import tempfile
import threading
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any

import typst

from labreport.core import fonts
from labreport.report.blocks import Document
from labreport.writers.glyphs import SystemFont
from labreport.writers.typst.literals import string
from labreport.writers.typst.source import Project

_ONE_AT_A_TIME = threading.Lock()  # a compiler holds the files of one project


def typst_pdf(document: Document) -> tuple[bytes, tuple[str, ...]]:
    """Return the PDF, and a notice for whatever could not be printed. The same input gives the same bytes."""
    project, lost = Project(document), []
    try:
        data = _compile(project.files, project.glyphs.fonts)
    except typst.TypstError:
        faults = {
            image: fault for name, image in project.own_images.items() if (fault := _fault(project, name))
        }
        if not faults:
            raise
        project = Project(document, left_out=faults)
        data = _compile(project.files, project.glyphs.fonts)
        lost = [document.words("engines.image", detail=fault) for fault in faults.values()]
    return data, (*lost, *project.glyphs.notices(document.words))


def _fault(project: Project, name: str) -> str:
    """Say what keeps Typst from printing one of the authors' images; nothing if it can."""
    source = f'#set document(date: datetime(year: 2000, month: 1, day: 1))\n#image({string(name)}, alt: "-")'
    try:
        _compile({"main.typ": source.encode(), name: project.files[name]}, project.glyphs.fonts)
    except typst.TypstError as error:
        return error.message
    return ""


def _compile(files: dict[str, bytes], more_fonts: Sequence[SystemFont]) -> bytes:
    """Typst takes text from memory, and other files from its root. That is a new folder with nothing else."""
    folders = tuple(dict.fromkeys(str(Path(font.path).parent) for font in more_fonts))
    texts: Any = {name: data for name, data in files.items() if _is_utf8(data)}
    with _ONE_AT_A_TIME, tempfile.TemporaryDirectory(prefix="labreport-") as root:
        for name in files.keys() - texts.keys():
            Path(root, name).write_bytes(files[name])
        data: bytes = _compiler(folders).compile(texts, root=root, pdf_standards="a-3a", timestamp=0)
    return data


def _is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeError:
        return False
    return True


@lru_cache(maxsize=2)
def _compiler(font_folders: tuple[str, ...]) -> Any:
    """A compiler that is kept lays out again only what has changed."""
    found = typst.Fonts(include_system_fonts=False, font_paths=[str(fonts.folder()), *font_folders])
    return typst.Compiler(font_paths=found)

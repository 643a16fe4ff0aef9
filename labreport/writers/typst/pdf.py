"""From a document to PDF/A-3, with Typst."""

import json
from contextlib import suppress
from pathlib import Path

from labreport.core import fonts
from labreport.report.blocks import Document
from labreport.writers import pagination
from labreport.writers.picture_notices import file_name
from labreport.writers.typst.compiler import CompileError, compile_pdf, evaluate
from labreport.writers.typst.literals import string
from labreport.writers.typst.source import Project

_MOST_PASSES = 6  # each closes one gap before a figure
_SURELY_FITS = 220.0  # mm of a block's height; every kind of page has 250 or more
_HTML_IN_DRAWING = "foreign object"  # in a warning that `label_notices` gives for both engines
_POSITIONS = """(
    query(<block-end>).map(it => (it.value, it.location().page(), it.location().position().y.mm())),
    query(<whole-edge>).map(it => it.location().position().y.mm()).chunks(2),
)"""


def typst_pdf(document: Document) -> tuple[bytes, tuple[str, ...]]:
    """Return the PDF, and a notice for whatever could not be printed. The same input gives the same bytes."""
    project, faults = without_gaps(Project(document)), {}
    try:
        data, warnings = compile_pdf(project.files, _font_folders(project))
    except CompileError:
        faults = {
            image: fault for name, image in project.own_images.items() if (fault := _fault(project, name))
        }
        if not faults:
            raise
        project = without_gaps(Project(document, left_out=faults))
        data, warnings = compile_pdf(project.files, _font_folders(project))
    words = document.words
    lost = [
        f"{file_name(document, image)}: {words('engines.image', detail=fault)}"
        for image, fault in faults.items()
    ]
    lost += [words("engines.warning", detail=text) for text in warnings if _HTML_IN_DRAWING not in text]
    return data, (*dict.fromkeys(lost), *project.glyphs.notices(words))


def without_gaps(project: Project) -> Project:
    """Lay the pages out, and change the document until no page stays half empty."""
    with suppress(CompileError):  # whatever Typst cannot lay out is dealt with when it prints
        best, ends = _with_gaps_closed(project)
        if pagination.ends_nearly_empty(ends):
            lower = _changed(best, pagination.with_lower_diagrams(project.document))
            lower, new_ends = _with_gaps_closed(lower, may_lower=False)
            return lower if new_ends[-1].page < ends[-1].page else best
        return best
    return project


def _with_gaps_closed(project: Project, may_lower: bool = True) -> tuple[Project, list[pagination.BlockEnd]]:
    passed: set[str] = set()
    ends = _block_ends(project)
    for _ in range(_MOST_PASSES):
        for gap in pagination.gaps(ends, passed):
            passed.add(gap.figure)
            if better := pagination.narrowed(project.document, gap, may_lower):
                project = _changed(project, better)
                ends = _block_ends(project)
                break
        else:
            break
    return project, ends


def _changed(project: Project, document: Document) -> Project:
    changed = Project(document, project.left_out)
    changed.measured |= project.measured
    return changed


def _block_ends(project: Project) -> list[pagination.BlockEnd]:
    """Lay the pages out. If an unbroken block may be too tall, the project is measured from now on."""
    ends, unbroken = json.loads(evaluate(project.files, _font_folders(project), _POSITIONS))
    if any(bottom - top > _SURELY_FITS for top, bottom in unbroken):
        project.measured = True
        return _block_ends(project)
    return [pagination.BlockEnd(*end) for end in ends]


def _fault(project: Project, name: str) -> str:
    """Say what keeps Typst from printing one of the authors' images; nothing if it can."""
    source = f'#set document(date: datetime(year: 2000, month: 1, day: 1))\n#image({string(name)}, alt: "-")'
    try:
        compile_pdf({"main.typ": source.encode(), name: project.files[name]}, _font_folders(project))
    except CompileError as error:
        return str(error)
    return ""


def _font_folders(project: Project) -> tuple[str, ...]:
    more = (str(Path(font.path).parent) for font in project.glyphs.fonts)
    return (str(fonts.folder()), *dict.fromkeys(more))

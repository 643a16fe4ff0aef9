"""Marks on the authors' own tables and diagrams, which belong to no measurement."""

from collections.abc import Iterator
from dataclasses import replace

from labreport.core.findings import Finding
from labreport.evaluation.results.run import Results
from labreport.i18n.wording import Wording
from labreport.web.draft.field_locations import FieldLocations
from labreport.web.draft.form import Form
from labreport.web.draft.source import DraftSource
from labreport.web.jobs.lenient import Loaded
from labreport.web.jobs.marks import Mark

_OWN = (("more", "diagrams"), ("more", "tables"))


def placed(found: list[tuple[Finding, Mark]], loaded: Loaded, main: str) -> list[Mark]:
    """Return the findings' marks. One about an own table or diagram is put at its field."""
    has_own = any(loaded.form.more.get(key) for _, key in _OWN)
    if not has_own or all(finding.measurement for finding, _ in found):
        return [mark for _, mark in found]
    places = FieldLocations(DraftSource(loaded.files, main), loaded.form)
    marks = []
    for finding, mark in found:
        path = places.path(finding.location)
        marks.append(replace(mark, paths=(path,)) if path[:2] in _OWN else mark)
    return marks


def of_undrawn_diagrams(results: Results, form: Form, marks: list[Mark], words: Wording) -> Iterator[Mark]:
    """Yield a note for each diagram that the report leaves out, unless a mark says why."""
    explained = {path[:3] for mark in marks for path in mark.paths}
    drawn = {diagram.source.key for diagram in results.diagrams}
    listed = form.more.get("diagrams")
    for key in listed if isinstance(listed, dict) else ():
        path, diagram = ("more", "diagrams", key), results.protocol.diagrams.get(key)
        if path in explained or key in drawn:
            continue
        if diagram is None:
            yield Mark("undrawn_diagram", "note", words("web.problem.unknown_diagram"), (path,))
        elif diagram.x and results._shown != "readings":
            yield Mark("undrawn_diagram", "note", words("web.problem.undrawn_diagram"), (path,))

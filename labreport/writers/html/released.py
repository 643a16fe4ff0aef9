"""The names that the templates of release 1.0.0 use, so that schools' changed copies go on building."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from labreport.charts import to_svg
from labreport.report import blank_sheets
from labreport.report.blocks import Block, BlockNumber, Document, Figure, Formula, Group, Section, Table, walk
from labreport.report.chapters import closing, front, sheets
from labreport.report.context import Context
from labreport.report.markup import Target, Text, ref
from labreport.report.numbering import Outline, resolved
from labreport.writers.html.environment import environment, template_of
from labreport.writers.html.inline import inline
from labreport.writers.overrides import own_file


class ReleasedNames:
    """An environment in which blocks have `template` and `extras`, and templates see `outline` and the like.

    While `counting`, all that a template prints with a number is added to the outline.
    """

    def __init__(self, document: Document, templates: Path | None, outline: Outline, counting: bool) -> None:
        assert document.report
        self._report, self._templates = document.report, templates
        self._outline, self._counting = outline, counting
        self.jinja = environment(document, templates)
        self._attribute = self.jinja.getattr
        self.jinja.getattr = self._getattr  # type: ignore[method-assign]
        self.jinja.finalize = lambda v: inline(resolved(v, outline.entries)) if isinstance(v, Text) else v
        self.jinja.globals.update(
            outline=SimpleNamespace(add=self._add, of=outline.of, begin_appendix=outline.begin_appendix),
            begin_appendix=outline.begin_appendix,
            ref=ref,
            cover=front.cover_rows(self._report),
            symbols=front.symbol_rows(self._report),
            sheets=list(_blank_sheets(self._report)) if document.kind == "blank-sheets" else [],
        )

    def _add(self, target: Target, key: str, title: str = "", level: int = 0) -> BlockNumber:
        known = self._outline.entries.get((target, key))
        return known if known and not self._counting else self._outline.add(target, key, title, level)

    def _getattr(self, obj: Any, attribute: str) -> Any:
        if not isinstance(obj, Block):
            return self._attribute(obj, attribute)
        if attribute == "template":
            return template_of(obj)
        if attribute == "entry" and isinstance(obj, Section | Table | Figure | Formula) and obj.entry:
            entry = obj.entry
            return self._add(entry.target, entry.key, entry.title, entry.level)
        if attribute == "extras" and isinstance(obj, Section):
            return _extras(self._report, obj)
        if attribute == "blocks" and isinstance(obj, Section) and self._ends_itself(obj):
            tables = [block for block in walk([obj]) if isinstance(block, Table)]
            rest = [block for block in obj.blocks if not isinstance(block, Group)]
            obj = replace(obj, blocks=tables if obj.style == "sheet" else rest)
        return self._attribute(obj, attribute)

    def _ends_itself(self, section: Section) -> bool:
        """Whether the school's template prints the remarks or the declaration, and the lines to sign."""
        file = section.style in ("sheet", "files") and own_file(self._templates, template_of(section))
        return bool(file and any(name in file.read_bytes() for name in (b"signature", b"extras")))


def _extras(report: Context, section: Section) -> dict[str, object]:
    if section.style != "sheet":
        groups = closing.group_findings(report.results.findings)
        findings = [(same[0], closing.heading(report, *same)) for same in groups]
        return {"findings": findings, "sources": report.protocol.sources}
    run = report.results.run(section.key.removeprefix("sheet-"))
    return {
        "facts": sheets.facts(report, run),
        "schematic": sheets.circuit(report, run),
        "remarks": run.measurement.remarks,
        "excluded": sheets.excluded_rows(run),
    }


def _blank_sheets(report: Context) -> Iterator[SimpleNamespace]:
    for run in report.runs:
        yield SimpleNamespace(
            run=run,
            title=sheets.title(report, run),
            steps=blank_sheets.steps(report, run),
            schematic=sheets.circuit(report, run),
            headers=blank_sheets.headers(report, run),
            pair_headers=blank_sheets.headers(report, run, pairs=True),
            grid=to_svg(blank_sheets.grid(report, run)),
            beside=blank_sheets.is_narrow(report, run),
        )

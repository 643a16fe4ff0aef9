"""Which parts a report prints, and in which order: the authors' outline, and the short report."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from labreport.core.chapters import APPENDIX, BODY, CHAPTERS, FRONT, SHORT, WITH_OWN_TEXT
from labreport.report import exercise
from labreport.report.blocks import Block, Figure, Section, Table, children, walk
from labreport.report.chapters import closing
from labreport.report.context import Context
from labreport.report.diagram_places import with_diagrams_at_their_text
from labreport.report.joining import side_by_side, with_one_diagram, with_results_at_readings
from labreport.report.markup import Reference, Span, anchor
from labreport.report.optional_parts import cited_parts, only_asked
from labreport.report.references import pruned, references_in, targets, with_references, with_texts


def printed_parts(report: Context) -> list[str]:
    """Return the names of the parts to print. The cover comes first."""
    return exercise.with_tasks(report, _outline(report))


def _outline(report: Context) -> list[str]:
    head, text = report.protocol.report, report.protocol.text
    if head.sections is not None:
        return sorted(head.sections, key=lambda name: name != "cover")
    names = [name for name in CHAPTERS if name != "declaration" or head.declaration]
    names = [name for name in names if name not in FRONT[1:] or name in report.asked]
    if report.is_short:
        names = [name for name in names if name in (*SHORT, "declaration", *text)]
    place = next(i for i, name in enumerate(names) if name in ("discussion", "conclusion", "sources"))
    return [*names[:place], *(name for name in text if name not in CHAPTERS), *names[place:]]


def divided(report: Context, names: Sequence[str]) -> tuple[Sequence[str], Sequence[str], Sequence[str]]:
    """Return the names of the front, the body and the appendix, which is what follows the last chapter."""
    start = next((i for i, name in enumerate(names) if name not in FRONT), len(names))
    last = max((i for i, name in enumerate(names) if name in (*BODY, exercise.TASKS)), default=start)
    end = next((i for i, name in enumerate(names) if i > last and name in APPENDIX), len(names))
    end = len(names) if report.is_short else end
    return names[:start], names[start:end], names[end:]


def chosen(report: Context, sections: Sequence[Section]) -> list[Section]:
    """Return the sections to print, given all of them. What the authors' text refers to is kept."""
    names, everything = printed_parts(report), targets(sections)
    written = [block for section in sections if section.key in report.protocol.text for block in section.text]
    cited = {found.anchor for found in references_in(written)}
    report.asked |= cited_parts(sections, cited, report.asked)
    by_name = {section.key: section for section in only_asked(sections, report.asked)}
    kept = [by_name[name] for name in names if name in by_name]
    if report.is_short:
        kept = [_shortened(report, section) for section in kept]
    for place, section in enumerate(kept):
        if section.key in report.protocol.text:
            kept[place] = _with_its_targets(section, everything, targets(kept))
    kept = with_diagrams_at_their_text(report, kept)
    if "separate_tables" not in report.asked:
        kept = with_results_at_readings(report, kept, cited)
    if "separate_diagrams" not in report.asked:
        kept = with_one_diagram(report, kept, cited)
    if "contents" not in report.asked and report.runs:
        kept = [_without_subheadings(one, cited) if one.key == "calculations" else one for one in kept]
    if "sources" not in names and any(found.target == "source" for found in references_in(kept)):
        kept.append(by_name["sources"])
    if "findings" not in names:
        kept = _with_warnings(report, kept)
    if report.is_short and report.protocol.report.sections is None:
        kept = _citing_the_full_report(report, kept, everything)
    return [replace(section, blocks=list(side_by_side(section.blocks))) for section in kept]


def _without_subheadings(section: Section, cited: Collection[str]) -> Section:
    """Dissolve the sections within, except for those that the authors' text has `cited`."""
    inner = [block for block in section.blocks if isinstance(block, Section)]
    if any(anchor("section", block.key) in cited for block in inner):
        return section
    parts = (children(block) if isinstance(block, Section) else [block] for block in section.blocks)
    return replace(section, blocks=[block for part in parts for block in part])


def _shortened(report: Context, section: Section) -> Section:
    """Keep the evaluation's diagrams; of a chapter that is there for the authors' text, keep only that."""
    if section.key == "evaluation":
        shown = [
            b for b in walk(section.blocks) if isinstance(b, Figure) or (isinstance(b, Table) and b.brief)
        ]
        return section if report.is_for_student else replace(section, text=(), blocks=shown)
    if report.protocol.report.sections is None and section.key in set(WITH_OWN_TEXT) - set(SHORT):
        return replace(section, blocks=())
    return section


def _with_its_targets(section: Section, everything: dict[str, Block], printed: dict[str, Block]) -> Section:
    """Add the figures, tables and equations that the text names and that are printed nowhere else."""
    named = (
        found.anchor for found in references_in(section.text) if found.target not in ("section", "source")
    )
    missing = [
        everything[name] for name in dict.fromkeys(named) if name in everything and name not in printed
    ]
    return replace(section, blocks=[*missing, *section.blocks])


def _citing_the_full_report(
    report: Context, kept: list[Section], everything: dict[str, Block]
) -> list[Section]:
    """Where a sentence of the authors' needs a section that the short report lacks, name it by its title."""
    printed = targets(kept)

    def named(reference: Reference) -> Span:
        target = everything.get(reference.anchor)
        if reference.anchor in printed or not isinstance(target, Section):
            return reference
        return report.say("report.label.in_full", title=target.title)

    return with_texts(kept, lambda text: with_references(pruned(text, printed), named))


def _with_warnings(report: Context, kept: list[Section]) -> list[Section]:
    """Put each error and warning after its measurement's first diagram, or else with the first results."""
    waiting = closing.group_findings(found for found in report.results.findings if found.severity != "note")
    shown = {chart.key: chart.runs for chart in report.charts if not chart.sketch}

    def placed(blocks: Sequence[Block]) -> Iterator[Block]:
        for block in blocks:
            yield replace(block, blocks=list(placed(block.blocks))) if isinstance(block, Section) else block
            runs = shown.get(block.key, ()) if isinstance(block, Figure) else ()
            for same in [same for same in waiting if same[0].measurement in runs]:
                waiting.remove(same)
                yield closing.finding_note(report, *same)

    kept = [replace(section, blocks=list(placed(section.blocks))) for section in kept]
    rest = [closing.finding_note(report, *same) for same in waiting]
    for name in ("summary", "evaluation", "sheets", "calculations", "uncertainty"):
        if any(section.key == name for section in kept):
            return [replace(s, text=[*s.text, *rest]) if s.key == name else s for s in kept]
    return [*kept, Section("findings", report.say("closing.findings"), rest)] if rest else kept

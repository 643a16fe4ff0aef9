"""Moves each of the authors' own diagrams to the section whose text refers to it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from labreport.report.blocks import Block, Figure, Section, Table, walk
from labreport.report.context import Context
from labreport.report.references import references_in


def with_diagrams_at_their_text(report: Context, sections: Sequence[Section]) -> list[Section]:
    """Put each own diagram, with its table of coefficients, behind the first paragraph that refers to it.

    The summary gets no diagram.
    """
    written = [one for one in sections if one.key in report.protocol.text and one.key != "summary"]
    evaluation = [section for section in sections if section.key == "evaluation"]
    waiting = {}
    for diagram in report.results.diagrams:
        key, figures = diagram.source.key, figure_keys_of(report, diagram.source.key)
        parts = {(Table, f"fit-{key}"), *((Figure, name) for name in figures)}
        waiting[key] = [one for one in walk(evaluation) if (type(one), getattr(one, "key", "")) in parts]
    moved: list[Block] = []
    texts: dict[str, list[Block]] = {}
    for section in written:
        text = texts[section.key] = []
        for block in section.text:
            added = [part for key in _figure_keys([block]) for part in waiting.pop(key, ())]
            text += [block, *added]
            moved += added
    gone = {id(block) for block in moved}
    return [
        replace(section, text=texts.get(section.key, section.text), blocks=list(_rest(report, section, gone)))
        for section in sections
    ]


def figure_keys_of(report: Context, key: str) -> list[str]:
    """Return the keys of an own diagram's figures. One with many panels has several."""
    others = report.protocol.diagrams.keys() - {key}
    own = (chart.key for chart in report.charts if chart.kind == "own" and chart.key not in others)
    return [name for name in own if key in (name, name.rpartition("-")[0])]


def _figure_keys(blocks: Sequence[Block]) -> list[str]:
    return [found.key for found in references_in(blocks) if found.target == "figure"]


def _rest(report: Context, section: Section, gone: set[int]) -> Iterator[Block]:
    """Yield the blocks that are left in a section. A title no longer promises diagrams that have gone."""
    for block in section.blocks:
        if isinstance(block, Section):
            block = replace(block, blocks=list(_rest(report, block, gone)))
            has_figures = any(isinstance(part, Figure) for part in walk(block.blocks))
            if block.title == report.say("own_diagrams.title.both") and not has_figures:
                block = replace(block, title=report.say("own_diagrams.title.tables"))
            yield block
        elif id(block) not in gone:
            yield block

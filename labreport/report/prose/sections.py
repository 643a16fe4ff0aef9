"""Puts the authors' text in the place of the standard text, and checks its references."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import partial

from labreport.core.errors import ProtocolError
from labreport.evaluation.placeholders import REFERENCES, Placeholders, prose_problem
from labreport.protocol import limits
from labreport.protocol.input_error import closest
from labreport.report.blocks import Block, Section, walk
from labreport.report.context import Context
from labreport.report.markup import anchor
from labreport.report.references import pruned, references_in, targets, with_texts


def with_own_text(
    report: Context,
    sections: Sequence[Section],
    strict: bool = True,
    choose: Callable[[list[Section]], list[Section]] = list,
) -> list[Section]:
    """Return the sections that `choose` keeps. If `strict`, mistakes in the text raise `ProtocolError`."""
    if not report.protocol.text:
        return choose(list(sections))
    from labreport.report.prose.converting import BlockConverter

    placeholders = Placeholders(report.results, report.show)
    converters = {
        key: BlockConverter(report, placeholders, key, prose) for key, prose in report.protocol.text.items()
    }
    merged, room = [], limits.PROSE_PARTS
    for section in sections:
        if section.key in converters:
            blocks, room = converters[section.key].blocks(room)
            merged.append(replace(section, text=blocks))
        else:
            merged.append(section)
    known, kept, problems = reference_names(merged), choose(merged), []
    printed = targets(kept)
    texts = {section.key: with_texts(section.text, lambda text: pruned(text, printed)) for section in kept}
    for key, converter in converters.items():
        problems += converter.problems
        absent = {found.anchor for found in references_in(texts.get(key, ()))} - set(printed)
        for name, line in converter.references:
            prefix, _, target = name.partition(".")
            refuse = partial(prose_problem, report.words, converter.prose, line, typed="{{ " + name + " }}")
            if name not in known:
                guess = closest(name, known)
                problems.append(refuse(reason="reference", guess=guess and "{{ " + guess + " }}"))
            elif anchor(REFERENCES[prefix], target) in absent:
                problems.append(refuse(reason="not_printed", guess=None))
    problems = sorted(set(problems), key=lambda p: (p.location.file, p.location.line, p.message))
    report.text_problems = problems[: limits.PROBLEMS]
    if problems and strict:
        raise ProtocolError(report.text_problems)
    return kept


def reference_names(sections: Iterable[Block]) -> dict[str, Block]:
    """Return all that is printed with a number, by names such as `figure.backflow-5`."""
    prefixes = {kind: prefix for prefix, kind in REFERENCES.items()}
    return {
        f"{prefixes[block.kind]}.{key}": block
        for block in walk(sections)
        if block and block.kind in prefixes and (key := getattr(block, "key", ""))
    }

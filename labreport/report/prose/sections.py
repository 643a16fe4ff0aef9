"""Puts the authors' text in the place of the standard text, and checks its references."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from labreport.core.errors import ProtocolError
from labreport.evaluation.placeholders import REFERENCES, Placeholders, prose_problem
from labreport.protocol import limits
from labreport.protocol.input_error import closest
from labreport.report.blocks import Block, Section, walk
from labreport.report.context import Context


def with_own_text(report: Context, sections: Sequence[Section], strict: bool = True) -> list[Section]:
    """Raises `ProtocolError` with every mistake in the text, if `strict`."""
    if not report.protocol.text:
        return list(sections)
    from labreport.report.prose.converting import Converter

    quotes = Placeholders(report.results, report.show)
    converters = {key: Converter(report, quotes, key, prose) for key, prose in report.protocol.text.items()}
    merged = [
        replace(section, text=converters[section.key].blocks()) if section.key in converters else section
        for section in sections
    ]
    known, problems = reference_names(merged), []
    for converter in converters.values():
        problems += converter.problems
        for name, line in converter.references:
            if name not in known:
                guess = closest(name, known)
                typed, offered = "{{ " + name + " }}", guess and "{{ " + guess + " }}"
                problems.append(
                    prose_problem(report.words, converter.prose, line, "reference", typed, offered)
                )
    if problems and strict:
        problems = sorted(set(problems), key=lambda p: (p.location.file, p.location.line, p.message))
        raise ProtocolError(problems[: limits.PROBLEMS])
    return merged


def reference_names(sections: Iterable[Block]) -> dict[str, Block]:
    """Return all that is printed with a number, by names such as `figure.backflow-5`."""
    prefixes = {kind: prefix for prefix, kind in REFERENCES.items()}
    return {
        f"{prefixes[block.kind]}.{key}": block
        for block in walk(sections)
        if block and block.kind in prefixes and (key := getattr(block, "key", ""))
    }

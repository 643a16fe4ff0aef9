"""The parts that a report prints only where the protocol or the plan calls for them.

Chapters and topics build every part, so that texts and programs find each key, and mark the optional ones
with `optional`. The outline then drops those that nobody asked for.
"""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import TypeVar

from labreport.core.chapters import EVERYTHING, FOR_SEVERAL_MEASUREMENTS, OPTIONAL_PARTS
from labreport.evaluation.placeholders import PLACEHOLDER
from labreport.evaluation.results.run import Results
from labreport.protocol.model import Protocol
from labreport.report.blocks import Block, Figure, Formula, Group, Paragraph, Section, Table, children, walk
from labreport.report.markup import anchor
from labreport.report.references import targets

Marked = TypeVar("Marked", bound=Block)

# A task or a placeholder asks for a part if the name of its value has this in it.
_VALUE_NAMES = {
    "motor": r"\.motor\.",
    "specific_speed": r"\.specific_speed\b",
    "coefficients": r"\.coefficients\.",
    "hydraulic_power": r"\.hydraulic_power\b",
    "system_table": r"\.system\.table\.",
}


def optional(part: str, *blocks: Marked) -> list[Marked]:
    """Return the blocks, marked as belonging to one of `OPTIONAL_PARTS`."""
    assert part in OPTIONAL_PARTS
    return [replace(block, part=part) for block in blocks]  # type: ignore[arg-type]


def asked_parts(results: Results) -> set[str]:
    """Return the optional parts that the protocol names, quotes a value of, or gives the data for."""
    protocol = results.protocol
    head = protocol.report
    if EVERYTHING in head.include:
        return set(OPTIONAL_PARTS)
    named = {*head.include, *(head.sections or ()), *head.titles, *protocol.text}
    values = [found.task.value for found in results.exercise.tasks] if results.exercise else []
    values += [name for prose in protocol.text.values() for name in PLACEHOLDER.findall(prose.markdown)]
    quoted = {part for part, pattern in _VALUE_NAMES.items() if re.search(pattern, " ".join(values))}
    return (named & set(OPTIONAL_PARTS)) | quoted | set(_implied_parts(protocol))


def _implied_parts(protocol: Protocol) -> Iterator[str]:
    settings, measurements = protocol.evaluation, protocol.measurements
    if len(measurements) > 1:
        yield from FOR_SEVERAL_MEASUREMENTS
    if settings.has_motor_reserve or any(pump.motor_power for pump in protocol.rig.pumps.values()):
        yield "motor"
    if settings.system_table or any(one.claimed.system_table for one in measurements):
        yield "system_table"
    if protocol.rig.piping and len(measurements) > 1:
        yield "circuits"


def cited_parts(blocks: Sequence[Block], anchors: Collection[str], asked: Collection[str]) -> set[str]:
    """Return the optional parts that references to these anchors call for.

    A section needs those around it, and those within it if it would be empty without them.
    """
    cited = {_part_of(block) for name, block in targets(blocks).items() if name in anchors}
    for section in (block for block in blocks if isinstance(block, Section)):
        inner = [block for block in walk([section]) if isinstance(block, Section)]
        if not any(anchor("section", block.key) in anchors for block in inner):
            continue
        cited |= {section.part} | cited_parts(children(section), anchors, asked)
        if not any(only_asked([section], {*asked, *cited})):
            cited |= set(map(_part_of, walk([section])))
    return cited - {""}


def only_asked(blocks: Iterable[Marked], asked: Collection[str]) -> list[Marked]:
    """Return the blocks without the optional ones that are not `asked` for."""
    kept: list[Marked] = []
    for block in blocks:
        if (part := _part_of(block)) and part not in asked:
            continue
        if isinstance(block, Section):
            block = replace(block, text=only_asked(block.text, asked))
        if isinstance(block, Section | Group):
            block = replace(block, blocks=only_asked(block.blocks, asked))
        kept.append(block)
    return kept


def _part_of(block: Block) -> str:
    return block.part if isinstance(block, Paragraph | Table | Figure | Formula | Section) else ""

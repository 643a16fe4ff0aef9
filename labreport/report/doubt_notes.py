"""Explains each ‡ where it stands: at the end of its paragraph, below its table, or after its formulas."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from labreport.core.doubts import DOUBTED, Doubt, MarkedText
from labreport.protocol.display import Display
from labreport.report.blocks import Block, Formula, Group, Items, Listing, Note, Paragraph, Section, Table
from labreport.report.cells import Cell
from labreport.report.markup import Link, Styled, joined, spans


def with_doubt_notes(blocks: Sequence[Block], show: Display) -> list[Block]:
    """Return the blocks with an explanation for every value in them that is marked as doubted."""
    noted = [_noted(block, show) for block in blocks]
    if any(isinstance(block, Formula) and DOUBTED in "".join(block.parts) for block in blocks):
        noted.append(Note(_general(show)))
    return noted


def _noted(block: Block, show: Display) -> Block:
    match block:
        case Paragraph() if not block.leads:
            return replace(block, text=_explained(block.text, show))
        case Paragraph():  # it must end with the words that lead to its formula
            return replace(block, text=joined((_explanation([block.text], show), block.text)))
        case Items():
            return Items([_explained(item, show) for item in block.items])
        case Table():
            return _table(block, show)
        case Section():
            text, rest = (with_doubt_notes(part, show) for part in (block.text, block.blocks))
            return replace(block, text=text, blocks=rest)
        case Group():
            return replace(block, blocks=with_doubt_notes(block.blocks, show))
        case Listing():
            return replace(block, items=[with_doubt_notes(item, show) for item in block.items])
    return block


def _table(table: Table, show: Display) -> Table:
    cells = [cell for row in table.rows for cell in row]
    doubts = [doubt for cell in cells if isinstance(cell, Cell) for doubt in cell.doubts]
    if doubts:
        return replace(table, marks={**table.marks, DOUBTED: show.explained(doubts, "note")})
    return replace(table, note=joined((table.note, _explanation([*cells, table.note], show))))


def _explained(text: str, show: Display) -> str:
    explanation = _explanation([text], show)
    return joined((text, explanation)) if explanation else text


def _explanation(texts: Sequence[str], show: Display) -> str:
    """Return the sentence on the marked values, unless the texts have one."""
    if not any(DOUBTED in text for text in texts):
        return ""
    marked = [part for text in texts for part in _marked_parts(text)]
    if not marked:  # the values were put into a plain string
        return _general(show)
    told: set[Doubt] = {doubt for part in marked if part.explains for doubt in part.doubts}
    untold = {doubt for part in marked for doubt in part.doubts} - told
    return show.explained(untold, "marked")


def _marked_parts(text: str) -> Iterator[MarkedText]:
    for span in spans(text):
        if isinstance(span, MarkedText):
            yield span
        elif isinstance(span, Styled | Link):
            yield from _marked_parts(span.text)


def _general(show: Display) -> str:
    return show.words("values.doubt.general", mark=DOUBTED)

"""Closes the gap that a figure leaves where it does not fit on its page, and saves a nearly empty last page.

Neither engine can let a figure float only when it must. So the document itself is changed: the diagram is
drawn a little lower, or the blocks after it go first. Numbers stay as they are.
"""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, takewhile
from typing import NamedTuple

from labreport.charts.chart import Chart
from labreport.report.blocks import (
    Block,
    Document,
    Figure,
    Formula,
    Items,
    Note,
    Paragraph,
    Section,
    Table,
    walk,
)

_TOP, _BOTTOM = 25.0, 275.0  # mm from the top of a report's page, of the text
_WIDEST_GAP = 0.22 * (_BOTTOM - _TOP)
_SPARE = 11.0  # mm, for the room above a heading and for what the engines do differently
_LOWEST = 0.72  # of a diagram's own height
_EMPTIEST_PAGE = 0.35 * (_BOTTOM - _TOP)  # of a last page, which lower diagrams may save
_MOST_PAGES_TO_SHORTEN = 12  # in a longer report, one page is not worth lowering every diagram
_GAP_TO_PRINT_AGAIN = 0.45 * (_BOTTOM - _TOP)
_LINE, _LETTERS_A_LINE, _AROUND_TABLE = 4.6, 95, 24.0  # mm, for an estimate of a block's height


class BlockEnd(NamedTuple):
    """Where a block ends."""

    figure: str | None  # its anchor, if it is a figure
    page: int
    height: float  # mm from the top of the page


class PageGap(NamedTuple):
    figure: str  # the anchor of the figure that begins the next page
    size: float  # mm
    lacking: float  # mm, for the figure to fit


@dataclass(frozen=True)
class _ScaledChart:
    """A figure's `draw` that keeps the chart's own height, so that lowering it twice keeps the limit."""

    chart: Chart
    share: float

    def __call__(self) -> Chart:
        panels = (replace(panel, height=float(int(panel.height * self.share))) for panel in self.chart.panels)
        return replace(self.chart, panels=tuple(panels))


def gaps(ends: Iterable[BlockEnd], passed: Collection[str] = ()) -> list[PageGap]:
    """Return the wide gaps before figures, except before those that are `passed`."""
    return [
        PageGap(end.figure, size, end.height - _TOP + _SPARE - size)
        for before, end in pairwise(ends)
        if end.figure and end.figure not in passed and end.page == before.page + 1
        if (size := _BOTTOM - before.height) > _WIDEST_GAP
    ]


def narrowed(document: Document, gap: PageGap, may_lower: bool = True) -> Document | None:
    """Return the document with a smaller gap in its body, or None where nothing can be done."""
    changed = False

    def mended(blocks: Sequence[Block]) -> Sequence[Block]:
        nonlocal changed
        for place, block in enumerate(blocks):
            if isinstance(block, Figure) and block.entry and block.entry.anchor == gap.figure:
                lower = _lowered(block, gap.lacking) if may_lower else None
                better = (
                    [*blocks[:place], lower, *blocks[place + 1 :]] if lower else _moved(blocks, place, gap)
                )
                changed = better is not blocks
                return better
        return [_within(block, mended) for block in blocks]

    document = replace(document, body=mended(document.body))
    return document if changed else None


def corrected(document: Document, ends: Sequence[BlockEnd]) -> Document | None:
    """Return the document without the first fault that is worth printing it again, or else None."""
    for gap in gaps(ends):
        if gap.size > _GAP_TO_PRINT_AGAIN and (better := narrowed(document, gap)):
            return better
    has_figures = any(isinstance(block, Figure) for block in walk(document.body))
    return with_lower_diagrams(document) if has_figures and ends_nearly_empty(ends) else None


def waste(ends: Sequence[BlockEnd]) -> tuple[int, float]:
    """Return the number of pages and the mm of the widest gap. Of two layouts, the smaller is the better."""
    return ends[-1].page, max((gap.size for gap in gaps(ends)), default=0.0)


def ends_nearly_empty(ends: Sequence[BlockEnd]) -> bool:
    """Whether a short document's last page holds so little that lower diagrams may save it."""
    is_short = bool(ends) and 1 < ends[-1].page <= _MOST_PAGES_TO_SHORTEN
    return is_short and ends[-1].height - _TOP < _EMPTIEST_PAGE


def with_lower_diagrams(document: Document) -> Document:
    """Return the document with every diagram of its body as low as it may be."""

    def lowered(blocks: Sequence[Block]) -> Sequence[Block]:
        return [_lowest(b) if isinstance(b, Figure) else _within(b, lowered) for b in blocks]

    return replace(document, body=lowered(document.body))


def _within(block: Block, change: Callable[[Sequence[Block]], Sequence[Block]]) -> Block:
    if isinstance(block, Section):
        return replace(block, text=change(block.text), blocks=change(block.blocks))
    return block


def _lowered(figure: Figure, lacking: float) -> Figure | None:
    """Return the figure lower by the `lacking` mm, or None if it is no diagram or would be too low."""
    if not (drawing := _drawing(figure)):
        return None
    share = drawing.share - lacking / sum(panel.height for panel in drawing.chart.panels)
    return replace(figure, draw=replace(drawing, share=share)) if _LOWEST <= share < drawing.share else None


def _lowest(figure: Figure) -> Figure:
    drawing = _drawing(figure)
    return replace(figure, draw=replace(drawing, share=_LOWEST)) if drawing else figure


def _drawing(figure: Figure) -> _ScaledChart | None:
    if isinstance(figure.draw, _ScaledChart):
        return figure.draw
    chart = figure.draw()
    return _ScaledChart(chart, 1.0) if isinstance(chart, Chart) else None


def _moved(blocks: Sequence[Block], place: int, gap: PageGap) -> Sequence[Block]:
    """Put the figure behind as much of the following text as about fills the gap."""
    ahead: list[Block] = []
    for block in takewhile(_height, blocks[place + 1 :]):
        if sum(map(_height, ahead)) > gap.size - _AROUND_TABLE and not _leads(ahead[-1]):
            break
        ahead.append(block)
    while ahead and _leads(ahead[-1]):
        ahead.pop()
    return [*blocks[:place], *ahead, blocks[place], *blocks[place + 1 + len(ahead) :]] if ahead else blocks


def _leads(block: Block) -> bool:
    return isinstance(block, Paragraph) and (block.leads or block.strong)


def _height(block: Block) -> float:
    """Return roughly the mm of a block that may go before a figure, and 0 for any other."""
    match block:
        case Paragraph() | Note():
            return _LINE * (1.5 + len(block.text) // _LETTERS_A_LINE)
        case Items():
            return _LINE * sum(1 + len(item) // _LETTERS_A_LINE for item in block.items)
        case Table():
            return _AROUND_TABLE + _LINE * len(block.rows)
        case Formula():
            return 2.5 * _LINE
    return 0.0

"""Saves room: readings and their results in one table, one diagram for two, and tables side by side."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from labreport.evaluation.results.run import Run
from labreport.report.blocks import Block, Figure, Group, Section, Table, walk
from labreport.report.cells import ABSENT, Cell, HeaderCell
from labreport.report.context import Context
from labreport.report.markup import Reference, Span, anchor, joined
from labreport.report.references import targets, with_references, with_texts

_RESULT_TABLES = ("values", "comparison", "power")  # how their keys begin; each has a row for each reading
_VALUES_SECTION = "calculation-values"
_PAGE_CHARACTERS = 108  # of a table's row, in type that is still easy to read
_HALF_PAGE_CHARACTERS, _HALF_PAGE_ROWS = 46, 24
_HALF_PAGE = 79.0  # mm
_GAP = 2  # characters between two columns


class _Column(NamedTuple):
    header: str
    cells: Sequence[str]


def with_results_at_readings(
    report: Context, sections: list[Section], cited: Collection[str]
) -> list[Section]:
    """Move each measurement's results into its table of readings, and lead references to them there.

    A table stays apart if the authors' text has `cited` it, or if the page is too narrow.
    """
    printed = targets(sections)
    staying = set(cited)
    if (values := anchor("section", _VALUES_SECTION)) in cited and values in printed:
        staying |= set(targets([printed[values]]))
    changed: dict[tuple[str, str], Table | None] = {}
    moved_to: dict[str, Reference] = {}
    for run in report.runs:
        typed = printed.get(anchor("table", f"readings-{run.id}"))
        if not isinstance(typed, Table) or typed.widths:  # it stands in half a page
            continue
        taken: list[Table] = []
        for name in (anchor("table", f"{kind}-{run.id}") for kind in _RESULT_TABLES):
            results = None if name in staying else printed.get(name)
            if isinstance(results, Table) and (table := _joined(report, run, typed, [*taken, results])):
                taken.append(results)
                changed |= {("table", typed.key): table, ("table", results.key): None}
                moved_to[name] = Reference("table", typed.key)
    if not changed:
        return sections
    sections = [replace(section, blocks=list(_changed(section.blocks, changed))) for section in sections]
    if values not in targets(sections):
        moved_to[values] = Reference("section", "sheets")

    def redirected(reference: Reference) -> Span:
        return moved_to.get(reference.anchor, reference)

    return with_texts(sections, lambda text: with_references(text, redirected))


def with_one_diagram(report: Context, sections: list[Section], cited: Collection[str]) -> list[Section]:
    """Put a lone measurement's power diagram in the place of its pump curve, which that shows too."""
    keys = {chart.key for chart in report.charts if chart.kind in ("single", "power")}
    figures = [block for block in walk(sections) if isinstance(block, Figure) and block.key in keys]
    curves = [figure for figure in figures if figure.key == "single"]
    powers = [figure for figure in figures if figure.key.startswith("power-")]
    if not (len(curves) == len(powers) == 1) or anchor("figure", "single") in cited:
        return sections
    changed = {("figure", "single"): powers[0], ("figure", powers[0].key): None}
    return [replace(section, blocks=list(_changed(section.blocks, changed))) for section in sections]


def _changed(blocks: Sequence[Block], changed: Mapping[tuple[str, str], Block | None]) -> Iterator[Block]:
    """Yield the blocks, with those that are `changed`, by kind and key, replaced or left out."""
    for block in blocks:
        if isinstance(block, Section | Group):
            yield replace(block, blocks=list(_changed(block.blocks, changed)))
        elif kept := changed.get((block.kind, getattr(block, "key", "")), block):
            yield kept


def _joined(report: Context, run: Run, typed: Table, results: Sequence[Table]) -> Table | None:
    """Return one table of them all, or None if their rows differ or it would be too wide or ambiguous.

    Of a result that only repeats a reading, it keeps the uncertainty.
    """
    numbers, *read = _columns(typed)
    if any(_values(_columns(table)[0]) != _values(numbers) for table in results):
        return None
    uncertainties: list[_Column] = []
    added: list[_Column] = []
    for column in (column for table in results for column in _columns(table)[1:]):
        same = next((other for other in (*read, *added) if _repeats(column, other)), None)
        if same is None:
            added.append(column)
        elif same in read and any(isinstance(cell, Cell) and cell.U for cell in column.cells):
            uncertainties.append(_uncertainty(report, same, column))
    found = [*uncertainties, *added]
    headers = [column.header for column in found]
    columns = [numbers, *read, *found]
    if not found or len(set(headers)) < len(headers) or sum(map(_width, columns)) > _PAGE_CHARACTERS:
        return None
    notes = [table.note for table in (typed, *results)]
    return replace(
        typed,
        caption=report.say("records.with_results", run=run),
        headers=[column.header for column in columns],
        rows=list(zip(*(column.cells for column in columns), strict=True)),
        groups=[
            ("", 1),
            (report.say("records.typed"), len(read)),
            (report.say("records.results"), len(found)),
        ],
        note=joined(dict.fromkeys([*notes, report.say("records.expanded") if uncertainties else ""])),
        marks={mark: text for table in (typed, *results) for mark, text in table.marks.items()},
    )


def _columns(table: Table) -> list[_Column]:
    return list(map(_Column, table.headers, zip(*table.rows, strict=True)))


def _values(column: _Column) -> list[float | None]:
    return [cell.value if isinstance(cell, Cell) else None for cell in column.cells]


def _repeats(column: _Column, other: _Column) -> bool:
    """Whether two columns have the same unit and the same numbers."""
    if not (isinstance(column.header, HeaderCell) and isinstance(other.header, HeaderCell)):
        return False
    return column.header.unit == other.header.unit and all(
        a == b if a is None or b is None else math.isclose(a, b, rel_tol=1e-9)
        for a, b in zip(_values(column), _values(other), strict=True)
    )


def _uncertainty(report: Context, read: _Column, result: _Column) -> _Column:
    assert isinstance(read.header, HeaderCell)
    header = report.header(report.rich("*U*({name})", name=read.header.name), read.header.unit)
    cells = [
        Cell(cell.U_text, cell.U, mark=cell.mark, doubts=cell.doubts)
        if isinstance(cell, Cell) and cell.U
        else ABSENT
        for cell in result.cells
    ]
    return _Column(header, cells)


def _width(column: _Column) -> int:
    """Return the characters that a column needs, if only its header may break."""
    return max(map(len, (*column.cells, *column.header.split(" ")))) + _GAP


def side_by_side(blocks: Sequence[Block]) -> Iterator[Block]:
    """Yield the blocks, with each two narrow tables that follow each other in one row."""
    waiting: Table | None = None
    for block in filter(None, blocks):
        is_narrow = isinstance(block, Table) and fits_half_page(block)
        if waiting and isinstance(block, Table) and is_narrow:
            yield Group([Group([in_half_page(waiting)]), Group([in_half_page(block)])], "columns")
            waiting = None
            continue
        if waiting:
            yield waiting
        waiting = block if isinstance(block, Table) and is_narrow else None
        if isinstance(block, Section):
            yield replace(block, blocks=list(side_by_side(block.blocks)))
        elif not waiting:
            yield block
    if waiting:
        yield waiting


def fits_half_page(table: Table) -> bool:
    is_plain = not (table.groups or table.widths) and 0 < len(table.rows) <= _HALF_PAGE_ROWS
    return is_plain and sum(map(_width, _columns(table))) <= _HALF_PAGE_CHARACTERS


def in_half_page(table: Table) -> Table:
    widths = list(map(_width, _columns(table)))
    return replace(table, widths=[_HALF_PAGE * width / sum(widths) for width in widths])

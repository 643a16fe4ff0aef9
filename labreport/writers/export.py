"""The report's tables and diagrams as files of their own."""

from collections.abc import Iterator, Sequence

from labreport.charts import to_png, to_svg
from labreport.charts.parts import chart_key
from labreport.evaluation.placeholders import Placeholders
from labreport.evaluation.results.run import Results
from labreport.evaluation.results.serialize import dumps
from labreport.report.blocks import Figure, Table, walk
from labreport.report.cells import ABSENT, Cell
from labreport.report.context import Context
from labreport.report.document import all_sections, tables
from labreport.report.markup import plain
from labreport.report.prose.sections import reference_names
from labreport.writers.csv import csv_bytes


def exported(results: Results) -> dict[str, bytes]:
    """Return the files by their paths. Tables are whole, also where the report prints an extract."""
    report = Context(results)
    files = {"results.json": dumps(results).encode()}
    for number, table in enumerate(tables(results).values(), 1):
        name = f"tables/{chart_key(f'{number:02}', table.key)}.csv"
        files[name] = csv_bytes(_csv_rows(table, report), report.words.language)
    for chart in report.charts:
        files[f"diagrams/{chart.key}.svg"] = to_svg(chart).encode()
        files[f"diagrams/{chart.key}.png"] = to_png(chart)
    for block in walk(all_sections(report)):
        if isinstance(block, Figure) and block.legend:
            files[f"{block.key}.svg"] = str(block.draw()).encode()
    return files


def placeholder_list(results: Results) -> Iterator[tuple[str, str]]:
    """Yield names with their values or captions. Of a table's rows, the first stands for all."""
    report = Context(results)
    yield from Placeholders(results, report.show).listed()
    for name, block in sorted(reference_names(all_sections(report)).items()):
        yield name, plain(getattr(block, "caption", getattr(block, "title", "")))


def _csv_rows(table: Table, report: Context) -> list[Sequence[str | float | None]]:
    """Return the unrounded numbers. Uncertainties and footnote marks get columns of their own."""
    columns: list[list[str | float | None]] = []
    meanings = {mark: text.removeprefix(mark).strip() for mark, text in table.marks.items()}
    for place, title in enumerate(table.plain_rows()[0]):
        header, printed = title.replace("\u00a0", " "), (row[place] for row in table.rows)
        cells = [c if isinstance(c, Cell) else Cell("" if c == ABSENT else plain(c)) for c in printed]
        columns.append([header, *(cell.text if cell.value is None else cell.value for cell in cells)])
        if any(cell.U for cell in cells):
            columns.append(
                [report.words("report.export.expanded", header=header), *(cell.U for cell in cells)]
            )
        if any(cell.mark for cell in cells):
            remarks = (" ".join(meanings.get(mark, mark) for mark in cell.mark) for cell in cells)
            columns.append([report.words("report.export.remark", header=header), *remarks])
    return list(zip(*columns, strict=True))

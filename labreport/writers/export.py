"""The report's tables and diagrams as files of their own."""

import re
from collections.abc import Iterator, Sequence

from labreport.charts import to_png, to_svg
from labreport.charts.parts import chart_key
from labreport.evaluation.placeholders import Placeholders
from labreport.evaluation.results.run import Results
from labreport.evaluation.results.serialize import dumps
from labreport.report.blocks import ABSENT, Figure, Table, walk
from labreport.report.context import Context
from labreport.report.document import compose
from labreport.report.markup import plain
from labreport.report.prose.sections import reference_names
from labreport.writers.csv import csv_bytes

_NUMBER = r"[−+-]?\d[\d\u202f]*(?:[.,]\d+)?"
_CELL = re.compile(rf"({_NUMBER})(?:\s±\s({_NUMBER}))?([*†‡]*)")
_ROW_OF_A_TABLE = re.compile(r"\.(?:readings|points|comparison|implied|coefficients|table)\.(?!1\.)\d+\.")


def exported(results: Results) -> dict[str, bytes]:
    """Return the files by their paths. Tables are whole, also where the report prints an extract."""
    report = Context(results, whole_tables=True)
    blocks = list(walk(compose(report, strict=False).sections))
    files = {"results.json": dumps(results).encode()}
    tables = [block for block in blocks if isinstance(block, Table) and block.key]
    for number, table in enumerate(tables, 1):
        name = f"tables/{chart_key(f'{number:02}', table.key)}.csv"
        files[name] = csv_bytes(_spread(table, report), report.words.language)
    for chart in report.charts:
        files[f"diagrams/{chart.key}.svg"] = to_svg(chart).encode()
        files[f"diagrams/{chart.key}.png"] = to_png(chart)
    for block in blocks:
        if isinstance(block, Figure) and block.legend:
            files[f"{block.key}.svg"] = str(block.draw()).encode()
    return files


def placeholder_list(results: Results) -> Iterator[tuple[str, str]]:
    """Yield names with their values or captions. Of a table's rows, the first stands for all."""
    report = Context(results)
    quotes = Placeholders(results, report.show)
    yield from (
        (name, quotes.text(name) or "") for name in quotes.names() if not _ROW_OF_A_TABLE.search(name)
    )
    for name, block in sorted(reference_names(compose(report, strict=False).sections).items()):
        yield name, plain(getattr(block, "caption", getattr(block, "title", "")))


def _spread(table: Table, report: Context) -> list[Sequence[str]]:
    """Give uncertainties and footnote marks columns of their own, so that numbers stay numbers."""
    columns: list[list[str]] = []
    notes = dict(re.findall(r"([*†‡])\s([^*†‡]+)", plain(table.note)))
    for header, *cells in zip(*table.plain_rows(), strict=True):
        header = header.replace("\u00a0", " ")
        matches = [_CELL.fullmatch(cell) for cell in cells]
        parts = [
            m.groups("") if m else ("" if c == ABSENT else c, "", "")
            for m, c in zip(matches, cells, strict=True)
        ]
        values, expanded, marks = zip(*parts, strict=True) if parts else ((), (), ())
        columns.append([header, *values])
        if any(expanded):
            columns.append([report.words("report.export.expanded", header=header), *expanded])
        if any(marks):
            meanings = (" ".join(notes.get(sign, sign).strip() for sign in mark) for mark in marks)
            columns.append([report.words("report.export.remark", header=header), *meanings])
    return list(zip(*columns, strict=True))

"""A program that turns the spreadsheet on standard input into JSON, within limits on size and memory.

calamine gives the values. What it leaves out is read from the XML of XLSX and ODS files: which rows are
hidden, which cells are shown as percentages, and which hold an error or a formula without a stored value.
"""

import contextlib
import datetime
import io
import json
import math
import posixpath
import re
import sys
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import Any
from xml.etree import ElementTree

Mark = tuple[str, int, int]  # `hidden`, `percent`, `error` or `no_value`, with row and column from 0

_WORTH_A_LOOK = re.compile(rb"""hidden=|t=["']e["']|<(\w+:)?f[ >/]""")
_MOST_REPEATS = 100_000


def unpack(data: bytes, most_rows: int, most_cells: int, most_text: int) -> dict[str, dict[str, object]]:
    """Return each worksheet's `rows` from A1, or the name of the limit that it exceeds, and its `marks`."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    sheets: dict[str, dict[str, object]] = {}
    marks = _marks(data)
    for about in (sheet for sheet in workbook.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet):
        sheet = workbook.get_sheet_by_name(about.name)
        found = sheets[about.name] = {"hidden": about.visible != SheetVisibleEnum.Visible, "marks": []}
        height, width = (index + 1 for index in sheet.end or (-1, -1))
        if height > most_rows or height * width > most_cells:
            found["rows"] = "rows" if height > most_rows else "cells"
            continue
        most_cells -= height * width
        found["rows"] = rows = [list(map(_plain, row)) for row in sheet.to_python(skip_empty_area=False)]
        most_text -= sum(len(cell) for row in rows for cell in row if isinstance(cell, str))
        if most_text < 0:
            raise MemoryError
        own = [mark for mark in marks.get(about.name, ()) if mark[1] < len(rows)]
        _show_percentages(rows, own)
        _fill_merged(rows, sheet.merged_cell_ranges or ())
        found["marks"] = sorted(
            (mark for mark in own if mark[0] != "percent"), key=lambda m: m[0] == "hidden"
        )
    return sheets


def _plain(cell: object) -> str | float:
    if isinstance(cell, float | int) and not isinstance(cell, bool) and math.isfinite(cell):
        return cell
    if isinstance(cell, datetime.timedelta):
        return f"{cell.total_seconds():.10g} s"
    return cell.isoformat() if isinstance(cell, datetime.date | datetime.time) else str(cell).strip()


def _show_percentages(rows: list[list[str | float]], marks: list[Mark]) -> None:
    for kind, row, column in marks:
        if kind == "percent" and column < len(rows[row]) and not isinstance(cell := rows[row][column], str):
            rows[row][column] = f"{100 * cell:.12g} %"


def _fill_merged(rows: list[list[str | float]], ranges: Any) -> None:
    """Copy merged cells into each of their rows.

    A reading that is merged over several rows holds for each. Headers and titles stay as they are.
    """
    for (top, left), (bottom, _) in ranges:
        if top < len(rows) and left < len(rows[top]) and re.match(r"[-−]?\d", str(rows[top][left])):
            for row in rows[top + 1 : bottom + 1]:
                row[left] = rows[top][left]


def _marks(data: bytes) -> dict[str, list[Mark]]:
    """Return the marks by sheet; none for an XLS file, or for XML that is laid out in an unusual way."""
    marks: dict[str, list[Mark]] = defaultdict(list)
    unusual = (zipfile.BadZipFile, KeyError, ValueError, ElementTree.ParseError)
    with contextlib.suppress(*unusual), zipfile.ZipFile(io.BytesIO(data)) as archive:
        for name, mark in (_ods_marks if "content.xml" in archive.namelist() else _xlsx_marks)(archive):
            marks[name].append(mark)
    return marks


def _elements(xml: bytes, *tags: str) -> Iterator[tuple[str, dict[str, str], ElementTree.Element]]:
    """Yield each of these elements when it ends, with its tag and attributes without their namespaces."""
    for _, element in ElementTree.iterparse(io.BytesIO(xml)):
        if (tag := _local(element.tag)) in tags:
            yield tag, _attributes(element), element
            element.clear()


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _attributes(element: ElementTree.Element) -> dict[str, str]:
    """Return an element's attributes by their local names.

    Where two namespaces have an attribute of one name, the first counts.
    """
    return {_local(name): value for name, value in reversed(element.attrib.items())}


def _xlsx_marks(archive: zipfile.ZipFile) -> Iterator[tuple[str, Mark]]:
    relations = _elements(archive.read("xl/_rels/workbook.xml.rels"), "Relationship")
    paths = {a["Id"]: posixpath.join("xl", a["Target"]).lstrip("/") for _, a, _ in relations}
    percent = (
        _percent_styles(archive.read("xl/styles.xml")) if "xl/styles.xml" in archive.namelist() else set()
    )
    for _, sheet, _ in _elements(archive.read("xl/workbook.xml"), "sheet"):
        xml = archive.read(paths[sheet["id"]])
        if percent or _WORTH_A_LOOK.search(xml):
            yield from ((sheet["name"], mark) for mark in _sheet_marks(xml, percent))


def _percent_styles(xml: bytes) -> set[str]:
    """Return the numbers of the cell styles that multiply by 100. A `%` in quotes is only text."""
    formats, styles = {"9", "10"}, []
    for tag, attributes, element in _elements(xml, "numFmt", "cellXfs"):
        if tag == "cellXfs":
            styles = [style.get("numFmtId") for style in element]
        elif "%" in re.sub(r'"[^"]*"|[\\_*].|\[[^\]]*\]', "", attributes["formatCode"]):
            formats.add(attributes["numFmtId"])
    return {str(index) for index, used in enumerate(styles) if used in formats}


def _sheet_marks(xml: bytes, percent: set[str]) -> Iterator[Mark]:
    row = -1
    for _, attributes, element in _elements(xml, "row"):
        row, column = int(attributes.get("r", row + 2)) - 1, -1
        if attributes.get("hidden") in ("1", "true"):
            yield "hidden", row, 0
        for cell in element:
            letters = cell.get("r", "").rstrip("0123456789")
            number = sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters)))
            column = number - 1 if letters else column + 1
            parts = {_local(part.tag): part.text for part in cell}
            if cell.get("t") == "e":
                yield "error", row, column
            elif "f" in parts and not parts.get("v") and cell.get("t") != "str":
                yield "no_value", row, column
            elif cell.get("s", "0") in percent:
                yield "percent", row, column


def _ods_marks(archive: zipfile.ZipFile) -> Iterator[tuple[str, Mark]]:
    xml, row = archive.read("content.xml"), 0
    marks: list[Mark] = []
    if not re.search(rb"percentage|visibility=|formula=", xml):
        return
    for tag, attributes, element in _elements(xml, "table-row", "table"):
        if tag == "table":
            yield from ((attributes["name"], mark) for mark in marks)
            marks, row = [], 0
            continue
        count, column = int(attributes.get("number-rows-repeated", 1)), 0
        rows = range(row, row + min(count, _MOST_REPEATS))
        marks += [("hidden", r, 0) for r in rows if attributes.get("visibility", "visible") != "visible"]
        for cell in element:
            own = _attributes(cell)
            columns = range(column, column + int(own.get("number-columns-repeated", 1)))
            if kind := _ods_kind(cell, own):
                marks += [(kind, r, c) for r, c in product(rows, columns)]
            column = columns.stop
        row += count


def _ods_kind(cell: ElementTree.Element, attributes: dict[str, str]) -> str:
    if "error" in (value for name, value in cell.attrib.items() if _local(name) == "value-type"):
        return "error"
    if "formula" in attributes and "value-type" not in attributes:
        return "no_value"
    return "percent" if attributes.get("value-type") == "percentage" else ""


def _limit_memory(size: int) -> None:
    with contextlib.suppress(ImportError, ValueError, OSError):  # not every system has such a limit
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (size, size))


if __name__ == "__main__":
    rows, cells, memory, text = map(int, sys.argv[1:])
    _limit_memory(memory)
    sys.stdout.write(json.dumps(unpack(sys.stdin.buffer.read(), rows, cells, text)))

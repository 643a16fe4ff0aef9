"""A program that turns the spreadsheet on standard input into JSON, within limits on size and memory.

calamine gives the values. What it leaves out is read from the XML of XLSX and ODS files, and by xlrd from XLS
files: which rows are hidden, which cells hold an error or no stored value, and how numbers are shown.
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
from functools import cache
from itertools import product
from typing import Any
from xml.etree import ElementTree

# A kind, with row and column from 0. The kinds are `hidden` (the whole row), `error`, `no_value`, `merged`
# (with the cell above), `percent`, `hours_minutes` (a time shown without seconds), and `unit l/min`.
Mark = tuple[str, int, int]

_WITHOUT_READING = ("error", "no_value", "hidden")
_XLSX_WORTH_A_LOOK = re.compile(rb"""hidden=|t=["']e["']|<(\w+:)?f[ >/]""")
_ODS_WORTH_A_LOOK = re.compile(
    rb'percentage|visibility=|formula=|rows-spanned|>\d+:\d\d<|"float"[^>]*><text:p>[^<]*[^\d<]<'
)
_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%", "20": "h:mm"}  # those of XLSX that matter here
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[(?![hms]+\])[^\]]*\]')  # text, padding, colour or locale
_MOST_REPEATS = 100_000


def unpack(data: bytes, most_rows: int, most_cells: int, most_text: int) -> dict[str, dict[str, object]]:
    """Return each worksheet's `rows` from A1, or the name of the limit that it exceeds.

    Its `marks` are the cells without a reading, or None if they cannot be told. Its `formats` are runs of
    cells that show more than their number.
    """
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    sheets: dict[str, dict[str, object]] = {}
    marks = _marks(data)
    tells_merges = not _is_ods(data)  # for ODS, calamine refuses, and they are among the marks
    for about in (sheet for sheet in workbook.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet):
        sheet = workbook.get_sheet_by_name(about.name, load_merged_cells=tells_merges)
        found = sheets[about.name] = {"hidden": about.visible != SheetVisibleEnum.Visible}
        height, width = (index + 1 for index in sheet.end or (-1, -1))
        if height > most_rows or height * width > most_cells:
            found["rows"] = "rows" if height > most_rows else "cells"
            continue
        most_cells -= height * width
        found["rows"] = rows = [list(map(_plain, row)) for row in sheet.to_python(skip_empty_area=False)]
        most_text -= sum(len(cell) for row in rows for cell in row if isinstance(cell, str))
        if most_text < 0:
            raise MemoryError
        own = [mark for mark in (marks or {}).get(about.name, ()) if mark[1] < height and mark[2] < width]
        _show_percentages(rows, own)
        _fill_merged(rows, sheet.merged_cell_ranges if tells_merges else (), own)
        unread = sorted((mark for mark in own if mark[0] in _WITHOUT_READING), key=lambda m: m[0] == "hidden")
        found["marks"] = None if marks is None else unread
        found["formats"] = _runs([mark for mark in own if mark[0].startswith(("unit ", "hours_minutes"))])
    return sheets


def _is_ods(data: bytes) -> bool:
    return data.startswith(b"PK") and "content.xml" in zipfile.ZipFile(io.BytesIO(data)).namelist()


def _plain(cell: object) -> str | float:
    if isinstance(cell, float | int) and not isinstance(cell, bool) and math.isfinite(cell):
        return cell
    if isinstance(cell, datetime.timedelta):
        return f"{cell.total_seconds():.10g} s"
    return cell.isoformat() if isinstance(cell, datetime.date | datetime.time) else str(cell).strip()


def _show_percentages(rows: list[list[str | float]], marks: list[Mark]) -> None:
    for kind, row, column in marks:
        if kind == "percent" and not isinstance(cell := rows[row][column], str):
            rows[row][column] = f"{100 * cell:.12g} %"


def _fill_merged(rows: list[list[str | float]], ranges: Any, marks: list[Mark]) -> None:
    """Copy merged cells into each of their rows.

    A reading that is merged over several rows holds for each. Headers and titles stay as they are.
    """
    covered = [(row, column) for kind, row, column in marks if kind == "merged"]
    for (top, left), (bottom, _) in ranges:
        covered += [(row, left) for row in range(top + 1, min(bottom + 1, len(rows)))]
    for row, column in covered:
        if column < len(rows[row]) and re.match(r"[-−]?\d", str(rows[row - 1][column])):
            rows[row][column] = rows[row - 1][column]


def _runs(marks: list[Mark]) -> list[tuple[str, int, int, int]]:
    """Join equal marks that stand below each other: kind, column, first row, and the row past the last."""
    runs: list[tuple[str, int, int, int]] = []
    for kind, row, column in sorted(marks, key=lambda mark: mark[2]):
        if runs and runs[-1][:2] == (kind, column) and runs[-1][3] == row:
            runs[-1] = (kind, column, runs[-1][2], row + 1)
        else:
            runs.append((kind, column, row, row + 1))
    return runs


def _marks(data: bytes) -> dict[str, list[Mark]] | None:
    """Return the marks by sheet, or None for a file that is laid out in an unusual way."""
    marks: dict[str, list[Mark]] = defaultdict(list)
    try:
        for name, mark in _zipped_marks(data) if data.startswith(b"PK") else _xls_marks(data):
            marks[name].append(mark)
    except (MemoryError, ImportError):
        raise
    except Exception:  # xlrd raises many kinds, and calamine has read the values
        return None
    return marks


def _zipped_marks(data: bytes) -> Iterator[tuple[str, Mark]]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        yield from (_ods_marks if _is_ods(data) else _xlsx_marks)(archive)


def _format_kind(code: str) -> str:
    """Return the kind of mark for an Excel number format. A `%` in quotes is only text.

    >>> [_format_kind(code) for code in ("0.0%", '0.0 "m³/h"', '0" %"', "[h]:mm", "mm:ss", "#,##0.00")]
    ['percent', 'unit m³/h', 'unit %', 'hours_minutes', '', '']
    """
    positive = code.partition(";")[0]
    pattern = _LITERAL.sub("", positive).strip().lower()
    if "%" in pattern:
        return "percent"
    if re.fullmatch(r"\[?hh?\]?:mm", pattern):
        return "hours_minutes"
    # A comma behind the digits would divide by 1000, so that the unit is not that of the stored number.
    number = re.fullmatch(r"(?:general|[#0?,.]*[#0?](?:e[-+]0+)?)[ /]*", pattern)
    shown = _LITERAL.sub(lambda part: part[1] or part[2] or "", positive)
    unit = re.sub(r"(?i)^\s*(?:general|[#0?,.]+(?:e[-+]0+)?)", "", shown).strip()
    return f"unit {unit}" if number and unit else ""


def _xls_marks(data: bytes) -> Iterator[tuple[str, Mark]]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    codes = {key: known.format_str or "" for key, known in book.format_map.items()}
    kinds = [_format_kind(codes.get(style.format_key, "")) for style in book.xf_list]
    for sheet in book.sheets():
        for row in range(sheet.nrows):
            if row in sheet.rowinfo_map and sheet.rowinfo_map[row].hidden:
                yield sheet.name, ("hidden", row, 0)
            for column, cell_type in enumerate(sheet.row_types(row)):
                if cell_type == xlrd.XL_CELL_ERROR:
                    yield sheet.name, ("error", row, column)
                elif kind := kinds[sheet.cell_xf_index(row, column)]:
                    yield sheet.name, (kind, row, column)


def _elements(xml: bytes, *tags: str) -> Iterator[tuple[str, dict[str, str], ElementTree.Element]]:
    """Yield each of these elements when it ends, with its tag and attributes without their namespaces."""
    for _, element in ElementTree.iterparse(io.BytesIO(xml)):
        if (tag := _local(element.tag)) in tags:
            yield tag, _attributes(element), element
            element.clear()


@cache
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
    kinds = _style_kinds(archive.read("xl/styles.xml")) if "xl/styles.xml" in archive.namelist() else {}
    for _, sheet, _ in _elements(archive.read("xl/workbook.xml"), "sheet"):
        xml = archive.read(paths[sheet["id"]])
        if _XLSX_WORTH_A_LOOK.search(xml) or (kinds and not _has_usual_cells(xml)):
            yield from ((sheet["name"], mark) for mark in _sheet_marks(xml, kinds))
        elif kinds:
            yield from ((sheet["name"], mark) for mark in _styled_cells(xml, kinds))


def _has_usual_cells(xml: bytes) -> bool:
    """Tell whether every cell begins as spreadsheets write it: with its address, and then any style."""
    return b"<c " in xml and not re.search(rb'<c(?!\w| r="[A-Z]+\d+"(?: s="\d+"|(?: t="\w+")? ?/?>))', xml)


def _styled_cells(xml: bytes, kinds: dict[str, str]) -> Iterator[Mark]:
    """Find the styles without parsing the XML, which would double the time that a long log takes."""
    for letters, row, style in re.findall(
        r'<c r="([A-Z]+)(\d+)"(?: s="(\d+)")?', xml.decode(errors="replace")
    ):
        if kind := kinds.get(style or "0"):
            yield kind, int(row) - 1, _column_index(letters)


def _style_kinds(xml: bytes) -> dict[str, str]:
    """Return the kind of mark for each cell style that has one, by the style's number."""
    codes, styles = dict(_BUILT_IN_FORMATS), []
    for tag, attributes, element in _elements(xml, "numFmt", "cellXfs"):
        if tag == "cellXfs":
            styles = [codes.get(style.get("numFmtId", ""), "") for style in element]
        else:
            codes[attributes["numFmtId"]] = attributes["formatCode"]
    return {str(index): kind for index, code in enumerate(styles) if (kind := _format_kind(code))}


@cache
def _column_index(letters: str) -> int:
    return sum((ord(letter) - 64) * int(26**place) for place, letter in enumerate(reversed(letters))) - 1


def _sheet_marks(xml: bytes, kinds: dict[str, str]) -> Iterator[Mark]:
    row = -1
    for _, attributes, element in _elements(xml, "row"):
        row, column = int(attributes.get("r", row + 2)) - 1, -1
        if attributes.get("hidden") in ("1", "true"):
            yield "hidden", row, 0
        for cell in element:
            letters = cell.get("r", "").rstrip("0123456789")
            column = _column_index(letters) if letters else column + 1
            parts = {_local(part.tag): part.text for part in cell}
            if cell.get("t") == "e":
                yield "error", row, column
            elif "f" in parts and not parts.get("v") and cell.get("t") != "str":
                yield "no_value", row, column
            elif kind := kinds.get(cell.get("s", "0")):
                yield kind, row, column


def _ods_marks(archive: zipfile.ZipFile) -> Iterator[tuple[str, Mark]]:
    xml, row = archive.read("content.xml"), 0
    marks: list[Mark] = []
    if not _ODS_WORTH_A_LOOK.search(xml):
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
            height = min(int(own.get("number-rows-spanned", 1)), _MOST_REPEATS)
            marks += [("merged", below, column) for below in range(row + 1, row + height)]
            if kind := _ods_kind(cell, own):
                marks += [(kind, r, c) for r, c in product(range(row, rows.stop + height - 1), columns)]
            column = columns.stop
        row += count


def _ods_kind(cell: ElementTree.Element, attributes: dict[str, str]) -> str:
    if "error" in (value for name, value in cell.attrib.items() if _local(name) == "value-type"):
        return "error"
    if "formula" in attributes and "value-type" not in attributes:
        return "no_value"
    value_type = attributes.get("value-type")
    shown = "".join(text for part in cell if _local(part.tag) == "p" for text in part.itertext()).strip()
    if "formula" in attributes and re.fullmatch(r"#[A-Z/0]+[!?]?|Err:\d+", shown):
        return "error"
    if value_type == "time":
        stored = re.fullmatch(r"PT(\d+)H(\d+)M0+S", attributes.get("time-value", ""))
        clock = re.fullmatch(r"(\d+):(\d\d)", shown)
        is_same = stored and clock and list(map(int, stored.groups())) == list(map(int, clock.groups()))
        return "hours_minutes" if is_same else ""
    if value_type == "float" and (number := re.match(r"[-−]?[\d.,\s]+(?:E[-+]\d+)?", shown)):
        unit = shown[number.end() :].strip()
        return f"unit {unit}" if unit else ""
    return "percent" if value_type == "percentage" else ""


def _limit_memory(size: int) -> None:
    with contextlib.suppress(ImportError, ValueError, OSError):  # not every system has such a limit
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (size, size))


if __name__ == "__main__":
    rows, cells, memory, text = map(int, sys.argv[1:])
    _limit_memory(memory)
    sys.stdout.write(json.dumps(unpack(sys.stdin.buffer.read(), rows, cells, text)))

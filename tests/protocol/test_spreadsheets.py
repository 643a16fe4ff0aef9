"""XLSX, XLS and ODS files mean what their sheets show."""

import datetime
import io
import zipfile

import openpyxl
import pytest
import xlwt
from odf import opendocument, table, text

from tests.protocol.support import from_file, pairs, workbook

KINDS = ["xlsx", "xls", "ods"]
ERROR = "#DIV/0!"


def sheet(kind, rows, formats=(), hidden=None, merged=None):
    """Load rows as a spreadsheet. `formats` has a number format for each column, `merged` two rows of A."""
    stream = io.BytesIO()
    formats = [*formats, *["General"] * 3]
    {"xlsx": _xlsx, "xls": _xls, "ods": _ods}[kind](rows, formats, hidden, merged).save(stream)
    return from_file(stream.getvalue(), name=f"t.{kind}")


def _xlsx(rows, formats, hidden, merged):
    book = openpyxl.Workbook()
    for line, row in enumerate(rows, 1):
        for column, value in enumerate(row):
            book.active.cell(line, column + 1, value).number_format = formats[column]
    if hidden:
        book.active.row_dimensions[hidden + 1].hidden = True
    if merged:
        book.active.merge_cells(f"A{merged[0] + 1}:A{merged[1] + 1}")
    return book


def _xls(rows, formats, hidden, merged):
    book = xlwt.Workbook()
    page = book.add_sheet("A", cell_overwrite_ok=True)
    for line, row in enumerate(rows):
        for column, value in enumerate(row):
            if value == ERROR:
                page.row(line).set_cell_error(column, ERROR)
            else:
                page.write(line, column, value, xlwt.easyxf(num_format_str=formats[column]))
    if hidden:
        page.row(hidden).hidden = True
    if merged:
        page.merge(*merged, 0, 0)
    return book


def _ods(rows, formats, hidden, merged):
    book = opendocument.OpenDocumentSpreadsheet()
    page = table.Table(name="A", parent=book.spreadsheet)
    for number, row in enumerate(rows):
        line = table.TableRow(parent=page, **({"visibility": "collapse"} if number == hidden else {}))
        for column, value in enumerate(row):
            if value is None:
                table.CoveredTableCell(parent=line)
                continue
            attributes, shown = _ods_cell(value, formats[column])
            if merged and (number, column) == (merged[0], 0):
                attributes["numberrowsspanned"] = merged[1] - merged[0] + 1
            text.P(text=shown, parent=table.TableCell(parent=line, **attributes))
    return book


def _ods_cell(value, code):
    if value == ERROR:
        return {"formula": "of:=1/0", "valuetype": "string", "stringvalue": ""}, ERROR
    if isinstance(value, str):
        return {"valuetype": "string"}, value
    if isinstance(value, datetime.time):
        shown = f"{value.hour}:{value:%M}" if code == "h:mm" else f"{value:%H:%M:%S}"
        return {"valuetype": "time", "timevalue": f"PT{value:%HH%MM%SS}"}, shown
    if code == "0%":
        return {"valuetype": "percentage", "value": value}, f"{value:.0%}"
    unit = code.partition('"')[2].rstrip('"')
    return {"valuetype": "float", "value": value}, f"{value} {unit}".strip()


def readings(read):
    return read.measurements[0].readings


@pytest.mark.parametrize("kind", KINDS)
def test_percentages_hidden_rows_and_errors(kind):
    rows = [
        ["flow", "dp", "throttle in %", "P2 [W]"],
        [0, 0.5, 0.25, 20],
        [20, 9, 0.5, 25],
        [40, 0.3, 1, ERROR],
    ]
    read = sheet(kind, rows, ["General", "General", "0%"], hidden=2)
    assert readings(read).frame.throttle.to_dict() == {1: 0.25, 3: 1}
    messages = {note.row: note.message for note in read.notes}
    assert "hidden" in messages[2] and "error in the column “P2 [W] (D)”" in messages[3]


@pytest.mark.parametrize("kind", KINDS)
def test_a_merged_volume_and_a_stopwatchs_times(kind):
    rows = [["V in l", "time", "dp"], [10, datetime.time(1, 15), 0.5], [None, datetime.time(0, 30), 0.4]]
    read = sheet(kind, rows, ["General", "h:mm"], merged=(1, 2))
    assert pairs(readings(read)) == [(8, 0.5), (20, 0.4)]
    (note,) = read.notes
    assert (note.code, note.values["value"], note.values["other"]) == ("ambiguous-number", 75, 4500)


@pytest.mark.parametrize(("times", "is_warned"), [
    (["00:58:00", "00:30:00"], True), (["00:00:58", "00:01:00"], False), (["00:01:00", "00:01:00"], False),
])  # fmt: skip
def test_times_of_whole_minutes(times, is_warned):
    read = from_file("V in l;time;dp\n" + "".join(f"10;{time};1\n" for time in times))
    assert len(read.notes) == is_warned


@pytest.mark.parametrize("kind", KINDS)
def test_a_unit_in_the_number_format(kind):
    rows = [["Volumenstrom", "dp in bar"], [1.125, 0.5], [2.4, 0.4]]
    read = sheet(kind, rows, ['0.0\\ "m³/h"', '0.0" mbar"'])
    assert pairs(readings(read)) == [(18.75, 0.5), (40, 0.4)]
    (note,) = read.notes
    assert note.code == "ambiguous-number" and "headed bar" in note.message and "in mbar" in note.message


def test_a_file_whose_formats_cannot_be_read_says_so():
    whole, stream = workbook("xlsx", {"A": [["flow", "dp"], [0, 1]]}), io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(whole)) as source, zipfile.ZipFile(stream, "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name) + b"<" * (name == "xl/styles.xml"))
    assert [note.code for note in from_file(stream.getvalue(), name="t.xlsx").notes] == ["formats-unread"]

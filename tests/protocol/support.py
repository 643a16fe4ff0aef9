"""Small protocols around the one thing that a test is about."""

import io
from textwrap import dedent, indent

import pytest

from labreport.protocol import ProtocolError
from tests.support import BAR, LPM, loaded

UNITS = "units: {flow: l/min, dp: bar}\n"
READINGS = "readings: {flow: [0, 20, 40], dp: [0.5, 0.45, 0.36]}"


def protocol(run=READINGS, top=""):
    """Return a protocol whose one measurement begins in line 3."""
    body = indent(dedent(run).strip("\n"), "    ", lambda line: True)[4:]
    return f"{UNITS}measurements:\n  - {body}\n{dedent(top)}\n"


def run(text, top="", files=None):
    return loaded(protocol(text, top), files).measurements[0]


def top(text, files=None):
    return loaded(protocol(top=text), files)


def pairs(table):
    """Return flows in l/min and Δp in bar, to nine decimals."""
    return [
        (round(q / LPM, 9), round(dp / BAR, 9))
        for q, dp in zip(table.frame.flow, table.frame.dp, strict=True)
    ]


def from_file(data, help="", name="t.csv"):
    data = dedent(data).lstrip("\n").encode() if isinstance(data, str) else data
    return loaded(protocol(f"readings: {{file: {name}, {help}}}"), {name: data})


def refused(call, *args, **keywords):
    """Return the problems, each of which must name a file, a cause and a fix."""
    with pytest.raises(ProtocolError) as caught:
        call(*args, **keywords)
    assert caught.value.errors
    assert all(problem.location.file and problem.message and problem.fix for problem in caught.value.errors)
    return caught.value.errors


def only_problem(call, *args, **keywords):
    (problem,) = refused(call, *args, **keywords)
    return problem


def workbook(kind, sheets):
    """Return an XLSX, XLS or ODS file of sheets, each a list of rows. None is an empty cell."""
    stream = io.BytesIO()
    {"xlsx": _xlsx, "xls": _xls, "ods": _ods}[kind](sheets).save(stream)
    return stream.getvalue()


def _xlsx(sheets):
    import openpyxl

    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def _xls(sheets):
    import xlwt

    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for line, row in enumerate(rows):
            for column, cell in enumerate(row):
                sheet.write(line, column, cell)
    return book


def _ods(sheets):
    from odf import opendocument, table, text

    book = opendocument.OpenDocumentSpreadsheet()
    for name, rows in sheets.items():
        sheet = table.Table(name=name, parent=book.spreadsheet)
        for row in rows:
            line = table.TableRow(parent=sheet)
            for cell in row or [None]:
                if isinstance(cell, str):
                    text.P(text=cell, parent=table.TableCell(valuetype="string", parent=line))
                else:
                    table.TableCell(
                        parent=line, **({} if cell is None else {"valuetype": "float", "value": cell})
                    )
    return book

"""A campaign with a marker in every field, comment, file and file name that an erasure must remove."""

import io
import re
import zipfile
from pathlib import Path

from openpyxl import Workbook
from PIL import Image, PngImagePlugin
from pypdf import PdfReader

MARKER = re.compile(rb"(?i)secret\w*")
AUTHOR = "Secretfirst Secretlast"

PROTOCOL = """\
# SECRETcomment
language: en
report:
  title: SECRETtitle
  institution: SECRETinstitution
  course: SECRETcourse
  term: SECRETterm
  exercise: SECRETexercise
  group: SECRETgroup
  authors: [Secretfirst Secretlast, Secretother Secretname]
  supervisor: SECRETsupervisor
  place: SECRETplace
  date: 2020-06-01
  logo: SECRETlogo.png
  declaration: true
  length: full
  sections: [cover, SECRETsection, discussion]
  titles: {SECRETsection: SECRETheading}
  include: [theory]
  symbols: {flow: Q_SECRETsymbol}
test: {date: 2020-05-04, start: "9:00", end: "11:00", place: SECRETroom, remarks: SECRETremark}
fluid: {name: Water SECRETfluid, temperature: 18}
units: {flow: l/min, dp: bar}
rig: SECRETfolder/SECRETrig.yaml
measurements:
  - id: SECRETid  # SECRETbeside
    title: SECRETrun
    time: "9:30"
    remarks: SECRETrunremark
    pumps: {P1: 2400}
    readings:
      flow: [0, 10, 20, 30, 40, 50, 60, 70, 80]  # SECRETrow
      dp: [0.500, 0.495, 0.9, 0.455, 0.420, 0.375, 0.320, 0.255, -]
      SECRETheader: [SECRETcell, a, b, c, d, e, f, g, h]
      U in V: []
    exclude: {3: SECRETexclusion, 9: SECRETskipped}
    system:
      points: {flow: [63], dp: [0.3]}
      pipes: [{name: SECRETpipe, length: 10 m, dn: 20, friction_factor: 0.02}]
    claimed: {operating_point: {flow: 63, dp: 0.3}}
  - pumps: {P1: 2000}
    readings: SECRETtable.csv
  - pumps: {P1: 1600}
    readings: {file: SECRETbook.xlsx, sheet: SECRETsheet}
tables:
  of_secretlast:
    caption: SECRETcaption
    constants: {k_Secretfirst: 2}
    group_by: reader
    exclude: {3: SECRETownexclusion}
    readings:
      reader: [Secretfirst, secretfirst, Secretfirst, other, other]
      hSecretlast in mm: [10, 20, 90, 40, 60]
      SECRETwords: [SECRETword, a, b, c, d]
    formulas: {twice in mm: k_Secretfirst * hSecretlast}
results:
  middle: mean(of_secretlast.twice)
  working_flow: "{{ SECRETid.operating_point.flow }}"
diagrams:
  SECRETdiagram: {x: flow, y: dp, caption: SECRETfigure}
text:
  SECRETsection: SECRETtext ![SECRETalt](SECRETphoto.png)
  discussion: SECRETdiscussion.md
sources: [SECRETsource]
requires: {text: [SECRETsection]}
reference: shown
exercise:
  tasks:
    SECRETtask: {question: SECRETquestion, value: SECRETid.operating_point.flow, hint: SECREThint}
answers:
  SECRETtask: {value: 63 l/min, working: [SECRETworking, SECRETworking.png]}
"""
RIG = """\
# SECRETrigcomment
name: Rig A
images: [{file: SECRETrig.png, caption: SECRETimage, source: SECRETcredit}]
pumps: {P1: {make: Maker, number: "4711"}}
instruments: {dp: {accuracy: 0.02 bar}, U: {accuracy: 1 %, type: Secretfirst's own}}
formulas: {electrical_power: U * 2 A}
"""
TABLE = "SECRETpreamble\nflow;dp;SECRETcolumn\n0;0,347;SECRETa\n20;0,327;\n40;0,267;\n60;0,167;\n"


def marked_files():
    return {
        "SECRETfile.yaml": PROTOCOL,
        "SECRETfolder/SECRETrig.yaml": RIG,
        "SECRETfolder/SECRETrig.png": photo(),
        "SECRETlogo.png": photo(),
        "SECRETphoto.png": photo(),
        "SECRETworking.png": photo(),
        "SECRETdiscussion.md": "SECRETprose <!-- SECRETmarkdown -->",
        "SECRETtable.csv": TABLE,
        "SECRETbook.xlsx": workbook(),
    }


def photo():
    text, buffer = PngImagePlugin.PngInfo(), io.BytesIO()
    text.add_text("Author", "SECRETmetadata")
    Image.new("RGB", (40, 20), "teal").save(buffer, "PNG", pnginfo=text)
    return buffer.getvalue()


def workbook():
    book, buffer = Workbook(), io.BytesIO()
    book.active.title, book.properties.creator = "SECRETsheet", "SECRETcreator"
    for row in (["flow", "dp"], [0, 0.222], [20, 0.202], [40, 0.142], [50, 0.097]):
        book.active.append(row)
    book.create_sheet("other").append(["SECRETothersheet"])
    book.save(buffer)
    return buffer.getvalue()


def markers_under(folder):
    """Return the markers in all names and bytes, also within ZIP files, workbooks and PDFs."""
    found = set()
    for path in Path(folder).rglob("*"):
        found |= _markers(path.relative_to(folder).as_posix().encode())
        found |= _markers(path.read_bytes()) if path.is_file() else set()
    return found


def _markers(data):
    parts = []
    if data.startswith(b"PK"):
        packed = zipfile.ZipFile(io.BytesIO(data))
        parts = [packed.read(name) for name in packed.namelist()]
    elif data.startswith(b"%PDF"):
        pdf = PdfReader(io.BytesIO(data))
        parts = [page.extract_text().encode() for page in pdf.pages]
        parts += [file for files in pdf.attachments.values() for file in files]
    own = {found.decode().lower() for found in MARKER.findall(data.replace(b"\0", b""))}
    return own.union(*map(_markers, parts))

"""A simulated class of 30 groups with one of each fault, laid out as each learning platform does."""

import io
import itertools
import zipfile
from dataclasses import dataclass

import numpy as np

from labreport.cli import starter
from tests.archive.support import blank_pdf, picture
from tests.review.simulation import COPIES, SMOOTH, as_yaml, document, honest, scaled

RUNS = 4
TEXT = {"discussion": "The second pump gains little."}
# The findings that a review adds to those of the evaluation, and the fault that each group has.
OF_THE_REVIEW = {
    "copied-readings", "differs-from-class", "differs-from-reference", "few-readings", "missing-run",
    "missing-text", "no-readings", "not-compared", "pdf-mismatch", "rig-differs", "rig-supplied",
    "starter-values", "too-smooth", "unreadable",
}  # fmt: skip
LOW = {"differs-from-class", "differs-from-reference"}
FAULTS = {
    2: {"copied-readings"}, 3: {"copied-readings"}, 4: LOW, 5: LOW | {"rig-differs"}, 6: LOW,
    7: {"no-readings"}, 8: {"starter-values", "rig-differs", "missing-text"}, 9: {"missing-run"},
    10: {"too-smooth"}, 11: {"unreadable"}, 12: {"unreadable"}, 13: {"unreadable"}, 14: {"rig-supplied"},
    15: {"few-readings"}, 16: {"missing-text"}, 17: {"pdf-mismatch"},
}  # fmt: skip


@dataclass(frozen=True)
class Upload:
    group: int
    member: str  # a, b or c
    name: str
    data: bytes

    @property
    def last_name(self):
        return f"Müster{self.group:02}{self.member}"

    @property
    def user(self):
        return 3000 + 10 * self.group + "abc".index(self.member)


def plan(language="en"):
    found = document("", SMOOTH[:RUNS], language, authors=())
    return as_yaml(found | {"requires": {"readings": 6, "text": ["discussion"]}, "reference": "hidden"})


def uploads(pdf_of, language="en", seed=11):
    """Return every file that was handed in. `pdf_of` makes a report from a protocol's text."""
    random = np.random.default_rng(seed)
    runs = {number: honest(random, SMOOTH[:RUNS]) for number in range(1, 31)}
    runs[3] = COPIES["shifted"](runs[2])
    runs |= {4: scaled(runs[4], 0.78), 5: scaled(runs[5], 0.78), 6: scaled(runs[6], 0.75), 9: runs[9][:1]}
    runs[7] = [(flow[:0], dp[:0]) for flow, dp in runs[7]]
    runs[10] = [(flow, dp.round(4)) for flow, dp in SMOOTH[:RUNS]]
    runs[15][0] = tuple(column[::2] for column in runs[15][0])
    works = {
        n: document(f"Gruppe {n}", own, language, authors=[f"Kim Müster{n:02}{m}" for m in "abc"])
        | {"text": TEXT}
        for n, own in runs.items()
    }
    works[5]["rig"]["instruments"]["dp"]["accuracy"] = "0.15 bar"
    works[6]["rig"]["name"] = "Pumpentafel"
    del works[16]["text"]
    rig = as_yaml(works[19]["rig"] | {"units": works[19]["units"]})
    works[14]["rig"], works[19]["rig"] = "../rig.yaml", "rig.yaml"
    texts = {number: as_yaml(work) for number, work in works.items()}
    slip = texts[20].replace("flow: [15.0,", "flow: [51.0,")
    report = pdf_of(texts[18])
    files = {number: [("a", "protocol.yaml", text)] for number, text in texts.items()} | {
        1: [(member, "protocol.yaml", texts[1]) for member in "abc"],
        4: [(member, "protocol.yaml", texts[4]) for member in "abc"],
        6: [("a", "protocol.yaml", texts[6].replace("P1", "Pumpe1"))],
        8: [("a", "protocol.yaml", starter.plain(language)["protocol.yaml"])],
        11: [("a", "Foto.jpg", picture(40))],
        12: [("a", "Bericht.docx", "PK a Word file"), ("a", "Werte.xlsx", "PK a workbook")],
        13: [("a", "Scan.pdf", blank_pdf())],
        17: [("a", "Bericht.pdf", with_pages_of(report, pdf_of(texts[17])))],
        18: [("a", "review.pdf", report), ("b", "Bericht.pdf", report), ("b", "Skizze.png", picture(40))],
        19: [("a", "protocol.yaml", texts[19]), ("a", "rig.yaml", rig)],
        20: [("a", "protocol.yaml", slip), ("a", "protocol korrigiert.yaml", texts[20])],
        21: [("a", "protocol.yaml.txt", texts[21])],
        22: [("a", "Abgabe.zip", zipped({"versuch/protocol.yaml": texts[22]}))],
    }
    return [
        Upload(number, member, name, data if isinstance(data, bytes) else data.encode())
        for number, own in files.items()
        for member, name, data in own
    ]


def with_pages_of(pages, attachments):
    """Return the pages of one PDF with the attachments of another, or with these files."""
    from pypdf import PdfReader, PdfWriter

    if isinstance(attachments, bytes):
        attachments = {file.name: file.content for file in PdfReader(io.BytesIO(attachments)).attachment_list}
    writer, stream = PdfWriter(), io.BytesIO()
    for page in PdfReader(io.BytesIO(pages)).pages:
        writer.add_page(page)
    for name, data in attachments.items():
        writer.add_attachment(name, data)
    writer.write(stream)
    return stream.getvalue()


def zipped(files, method=zipfile.ZIP_DEFLATED):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", method) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return stream.getvalue()


def moodle(files):
    return zipped({f"Kim {it.last_name}_{it.user}_assignsubmission_file/{it.name}": it.data for it in files})


def canvas(files):
    late = itertools.cycle(["", "", "_LATE"])
    names = (
        f"{it.last_name.lower()}kim{next(late)}_{it.user}_{9000 + n}_{it.name}" for n, it in enumerate(files)
    )
    return zipped({name: it.data for name, it in zip(names, files, strict=True)})


def stud_ip(files):
    """Its names are in code page 850, which `zipfile` cannot write."""
    members = {f"L~sungen/[{number}]_{it.name}": it for number, it in enumerate(files, 1)}
    rows = [
        f'"{it.name}";{len(it.data)};Kim;{it.last_name};0;"06.05.2031 12:00";"{path.replace("~", "ö")}"'
        for path, it in members.items()
    ]
    listing = "\n".join(["Name;Größe;Vorname;Nachname;Downloads;Datum;Pfad", *rows]).encode("utf-8-sig")
    data = zipped({**{path: it.data for path, it in members.items()}, "archive_filelist.csv": listing})
    return data.replace(b"L~sungen/", "Lösungen/".encode("cp850"))


def ilias(files):
    """Here another member of the team hands in the rig file."""
    members = {"Versuch/Versuch.xlsx": b"PK the list of participants"}
    for it in files:
        user = Upload(it.group, "b", "", b"") if it.name == "rig.yaml" else it
        folder = f"Team {7000 + it.group}/{user.last_name}_Kim_k{user.user}_{user.user}"
        members[f"Versuch/Abgaben/{folder}/{it.name}"] = it.data
    return zipped(members)


PLATFORMS = {"moodle": moodle, "canvas": canvas, "stud-ip": stud_ip, "ilias": ilias}

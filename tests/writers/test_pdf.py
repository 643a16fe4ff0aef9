"""What holds for the PDFs of both engines."""

import hashlib
import io
import json
import os
import re
import subprocess
import sys
from dataclasses import replace

import pytest
from pypdf import PdfReader

import labreport
from labreport.core.engines import ENGINES
from labreport.protocol import bundle
from labreport.report import pdf_bytes
from labreport.report.blocks import Figure, Formula, Paragraph, Section, Table, walk
from labreport.report.context import Context
from labreport.report.markup import Math, Text, spans
from labreport.writers.report import report_document
from labreport.writers.typst.pdf import without_gaps
from labreport.writers.typst.source import Project
from tests.report import campaigns
from tests.support import BERLIN, evaluated, pdf_text
from tests.writers.support import both_engines, pages_of_words, printed, word_boxes

NEARBY = 8000  # letters: the lists at the front, or the lettering of a page's figures, may lie between
RIGHT_EDGE = (210 - 19) / 25.4 * 72


def bookmarks(items):
    return [bookmarks(item) if isinstance(item, list) else " ".join(item.title.split()) for item in items]


def letters(text):
    """Poppler reads Typst's V with a dot twice."""
    return re.sub(r"[\s\u2060\u200b\u0307_]", "", text.replace("V\u0307" * 2, "V"))


def texts_of(block):
    """Yield what a block prints, in pieces that no formula interrupts. WeasyPrint's formulas are no text."""
    if entry := getattr(block, "entry", None):
        labels = {"section": entry.number, "formula": f"({entry.number})"}
        yield labels.get(entry.target, entry.label + ":") + entry.title
    if isinstance(block, Table):
        yield from map("".join, (block.headers, *block.rows))
    texts = (*getattr(block, "items", ()), *(getattr(block, name, "") for name in ("text", "note", "right")))
    for text in texts:
        yield from (
            Text(span) for span in spans(text) if isinstance(text, str) and not isinstance(span, Math)
        )


def test_both_engines_print_the_same_content_and_numbers(berlin, examples):
    typst, weasyprint = (PdfReader(io.BytesIO(examples[engine])) for engine in ("typst", "weasyprint"))
    assert bookmarks(typst.outline) == bookmarks(weasyprint.outline)
    assert abs(len(typst.pages) - len(weasyprint.pages)) <= 1
    document = without_gaps(Project(report_document(berlin))).document
    expected = [text for block in walk(document.sections) for text in texts_of(block)]
    assert len(expected) > 500
    for engine, data in examples.items():
        command = [
            "pdftotext",
            "-raw",
            "-x",
            "0",
            "-y",
            "65",
            "-W",
            "600",
            "-H",
            "720",
            "-",
            "-",
        ]  # no margins
        rest = letters(subprocess.run(command, input=data, capture_output=True, check=True).stdout.decode())
        for piece in filter(None, map(letters, expected)):
            for part in [piece] if piece in rest[:NEARBY] else broken_by_a_page(piece, rest[:NEARBY]):
                _, found, rest = rest.partition(part)
                assert found, (engine, piece)


def broken_by_a_page(piece, text):
    """Return the longest start of the piece that the text has with the remainder after it, and that."""
    cuts = range(len(piece) - 1, 0, -1)
    length = next((n for n in cuts if piece[n:] in text.partition(piece[:n])[2]), 1)
    return [piece[:length], piece[length:]]


def test_the_engines_embed_the_same_files_and_the_manifest_names_the_engine(examples):
    held = {engine: bundle.read(data, "a.pdf") for engine, data in examples.items()}
    assert [one.engine for one in held.values()] == list(ENGINES)
    assert held["typst"].files == held["weasyprint"].files == {BERLIN.name: BERLIN.read_bytes()}
    assert held["typst"].results == held["weasyprint"].results


@both_engines
def test_it_is_written_as_pdf_a_3_and_prints_the_true_checksums(examples, engine):
    reader = PdfReader(io.BytesIO(examples[engine]))
    assert re.search(rb'pdfaid:part(="|>)3', reader.trailer["/Root"]["/Metadata"].get_data())
    sums = {hashlib.sha256(data).hexdigest() for (data,) in reader.attachments.values()}
    halves = re.findall(r"\b[0-9a-f]{32}\b", pdf_text(examples[engine]))
    shown = set(map("".join, zip(halves[::2], halves[1::2], strict=True)))
    ((_, entry),) = json.loads(reader.attachments["manifest.json"][0])["files"].items()
    assert entry["sha256"] == hashlib.sha256(BERLIN.read_bytes()).hexdigest()
    assert entry["sha256"] in shown and shown <= sums


@both_engines
def test_nothing_stands_past_the_margin(examples, engine):
    assert max(right for _, _, _, right, _ in word_boxes(examples[engine])) < RIGHT_EDGE


@both_engines
def test_long_names_keep_the_cover_to_a_page_and_the_tables_legible(engine):
    name, text = "Hocheffizienzumwälzpumpe_im_Keller_hinten_links", BERLIN.read_text("utf-8")
    text = text.replace("P1", name).replace("make: Wilo", f"make: {name}").replace("id: 4", f"id: {name}")
    text = text.replace("title: ", f"title: {name} {name} {name} ").replace("Name 3]", "Name, " * 8 + "Name]")
    data, _ = pdf_bytes(evaluated(text), engine=engine)
    assert "17. April 2005" in PdfReader(io.BytesIO(data)).pages[0].extract_text()
    boxes = word_boxes(data)
    assert max(right for _, _, _, right, _ in boxes) < RIGHT_EDGE
    assert min(bottom - top for word, _, top, _, bottom in boxes if word in ("einzeln", "Hersteller")) > 6.4


@both_engines
def test_short_sheets_share_a_page_and_a_long_one_loses_no_row(engine):
    def sheet(name, rows):
        table = Table(name, "Readings", ["row"], [[f"{name}{row}"] for row in range(rows)])
        return Section(name, name, [table], style="sheet")

    data, _ = printed(engine, sheet("a", 18), sheet("b", 18), sheet("c", 18), sheet("d", 80))
    pages = [{word for word, *_ in page} for page in pages_of_words(data)]
    assert {"a0", "b17"} <= pages[0] and {"c0", "c17"} <= pages[1]
    assert {f"d{row}" for row in range(80)} <= set().union(*pages)


@both_engines
@pytest.mark.parametrize(("lines_before", "lines_after"), [(14, 0), (20, 12)], ids=["lowered", "moved"])
def test_no_page_stays_half_empty_before_a_figure(berlin, engine, lines_before, lines_after):
    """A line takes 6.8 mm of the page's 250, and the diagram about 180."""
    chart = Context(berlin).charts[0]
    tall = replace(chart, panels=(replace(chart.panels[0], height=140.0),))
    before, after = (
        [Paragraph(f"{name}{n}") for n in range(count)]
        for name, count in (("a", lines_before), ("b", lines_after))
    )
    data, _ = printed(engine, Section("s", "Results", [*before, Figure.of(tall), *after]))
    pages = pages_of_words(data)
    lowest = max(bottom for *_, bottom in pages[0] if bottom < 785) / 72 * 25.4
    assert 275 - lowest < 60
    assert {"Figure", *(paragraph.text for paragraph in before + after)} <= {
        w for page in pages for w, *_ in page
    }


@both_engines
def test_a_formula_has_alternative_text(engine):
    data, _ = printed(engine, Formula([r"H=\dfrac{\Delta p}{\rho\cdot g}"]))

    def alternatives(node):
        node = node.get_object()
        if isinstance(node, dict):
            return [node.get("/Alt"), *alternatives(node["/K"])] if "/K" in node else []
        return [text for kid in node for text in alternatives(kid)] if isinstance(node, list) else []

    assert "H = Δp / (ρ ⋅ g)" in alternatives(PdfReader(io.BytesIO(data)).trailer["/Root"]["/StructTreeRoot"])


@both_engines
def test_a_library_call_leaves_the_process_as_it_was(monkeypatch, engine):
    def refuse(*_):
        raise AssertionError("a library must not do this")

    results, before = evaluated(campaigns.SMALLEST), dict(os.environ)
    for name in ("os.fork", "gc.disable", "gc.freeze", "gc.set_threshold"):
        monkeypatch.setattr(name, refuse, raising=False)
    assert pdf_bytes(results, engine=engine)[0].startswith(b"%PDF-")
    assert dict(os.environ) == before


@both_engines
def test_another_process_makes_the_same_bytes_from_the_pdf_alone(examples, engine, tmp_path, monkeypatch):
    (tmp_path / "first.pdf").write_bytes(examples[engine])
    (tmp_path / "tmp").mkdir()
    for name, value in {
        "PYTHONHASHSEED": "7",
        "TZ": "Pacific/Auckland",
        "TMPDIR": str(tmp_path / "tmp"),
    }.items():
        monkeypatch.setenv(name, value)
    command = [
        sys.executable,
        "-m",
        "labreport",
        "build",
        "first.pdf",
        "-o",
        "second.pdf",
        "--engine",
        engine,
    ]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, check=True)
    assert done.stderr == b""
    assert (tmp_path / "second.pdf").read_bytes() == examples[engine]
    assert not any((tmp_path / "tmp").iterdir())


@both_engines
def test_a_character_comes_from_a_system_font_or_is_replaced_and_named(engine, one_system_font, tmp_path):
    text = campaigns.SMALLEST + "    pumps: {水: 2400}\nreport: {authors: [Li 泵, Ｍia\ufeff Wu]}\n"
    notices = labreport.render(evaluated(text), tmp_path / "p.pdf", engine=engine)
    (notice,) = (notice for notice in notices if "U+" in notice)
    assert sorted(re.findall(r". U\+\w+", notice)) == ["水 U+6C34", "Ｍ U+FF2D"]
    shown = pdf_text((tmp_path / "p.pdf").read_bytes())
    assert "Li 泵" in shown and "Mia Wu" in shown and "□" in shown and "水" not in shown

import hashlib
import io
import json
import os
import re
import subprocess
import sys

import numpy as np
import pytest
from pypdf import PdfReader

import labreport
from labreport.i18n.wording import Wording
from labreport.report import pdf_bytes
from labreport.writers.weasyprint import vector_images
from labreport.writers.weasyprint.pdf import html_to_pdf
from tests.report import campaigns
from tests.support import BERLIN, evaluated, pdf_text


@pytest.fixture(scope="module")
def example(berlin):
    data, notices = pdf_bytes(berlin)
    assert notices == ()
    return data


def test_the_example_has_its_parts_in_order(example):
    titles = [entry.title for entry in PdfReader(io.BytesIO(example)).outline if not isinstance(entry, list)]
    assert [re.sub(r"^A?\d\s", "", title) for title in titles] == [
        "Inhalt", "Abbildungen", "Tabellen", "Formelzeichen", "Zusammenfassung", "Aufgabenstellung",
        "Versuchsaufbau", "Versuchsdurchführung", "Auswertung", "Messunsicherheit", "Befunde",
        "Diskussion und Fazit", "Quellen", "Messprotokolle", "Berechnungen", "Grundlagen",
        "Eingebettete Dateien und Erklärung",
    ]  # fmt: skip
    assert "64 000" in pdf_text(example)  # x₁ = 80² / 0.1


def test_it_is_written_as_pdf_a_3_with_its_sources(example):
    reader = PdfReader(io.BytesIO(example))
    assert re.search(rb'pdfaid:part(="|>)3', reader.trailer["/Root"]["/Metadata"].get_data())
    manifest = json.loads(reader.attachments["manifest.json"][0])
    ((name, entry),) = manifest["files"].items()
    assert reader.attachments[name] == [BERLIN.read_bytes()]
    assert entry["sha256"] == hashlib.sha256(BERLIN.read_bytes()).hexdigest()


def word_boxes(data):
    """Return each word with its left, top, right and bottom, in pt."""
    done = subprocess.run(["pdftotext", "-bbox", "-", "-"], input=data, capture_output=True, check=True)
    words = re.findall(r"<word (.*?)>(.*?)</word>", done.stdout.decode())
    return [(word, *map(float, re.findall(r"[\d.]+", box))) for box, word in words]


def test_nothing_stands_past_the_margin(example):
    assert max(right for _, _, _, right, _ in word_boxes(example)) < (210 - 19) / 25.4 * 72


def test_long_names_keep_the_cover_to_a_page_and_the_tables_legible():
    name, text = "Hocheffizienzumwälzpumpe_im_Keller_hinten_links", BERLIN.read_text("utf-8")
    text = text.replace("P1", name).replace("make: Wilo", f"make: {name}").replace("id: 4", f"id: {name}")
    text = text.replace("title: ", f"title: {name} {name} {name} ").replace("Name 3]", "Name, " * 8 + "Name]")
    data, _ = pdf_bytes(evaluated(text))
    assert "17. April 2005" in PdfReader(io.BytesIO(data)).pages[0].extract_text()
    boxes = word_boxes(data)
    assert max(right for _, _, _, right, _ in boxes) < (210 - 19) / 25.4 * 72
    assert min(bottom - top for word, _, top, _, bottom in boxes if word in ("einzeln", "Hersteller")) > 7


def test_a_library_call_leaves_the_process_as_it_was(monkeypatch):
    def refuse(*_):
        raise AssertionError("a library must not do this")

    results, before = evaluated(campaigns.SMALLEST), dict(os.environ)
    for name in ("os.fork", "gc.disable", "gc.freeze", "gc.set_threshold"):
        monkeypatch.setattr(name, refuse, raising=False)
    assert pdf_bytes(results)[0].startswith(b"%PDF-")
    assert dict(os.environ) == before


def test_a_missing_character_is_named_in_every_build():
    html = '<html lang="en"><title>a</title><p style="font-family: DejaVu Sans">a泵<p>a泵'
    assert all("U+6CF5" in html_to_pdf(html, Wording("en"))[1][-1] for _ in range(2))


@pytest.mark.skipif(not vector_images.internals_supported(), reason="this WeasyPrint gets SVG anyway")
def test_an_untried_weasyprint_prints_the_same_from_svg(monkeypatch):
    def page(data):
        command = ["pdftoppm", "-gray", "-r", "50", "-f", "4", "-l", "6"]
        return np.frombuffer(subprocess.run(command, input=data, capture_output=True, check=True).stdout, "B")

    results = evaluated(
        "units: {flow: l/min, dp: bar}\nmeasurements: [{readings: {flow: [0, 2, 4], dp: [5, 4, 1]}}]"
    )
    direct = pdf_bytes(results)[0]
    monkeypatch.setattr(vector_images, "SUPPORTED_WEASYPRINT", ())
    from_svg, notices = pdf_bytes(results)
    assert from_svg != direct and len(notices) == 1  # the discussion is missing
    assert np.mean(np.abs(page(direct).astype(int) - page(from_svg)) > 100) < 1e-3


def test_another_process_makes_the_same_bytes_from_the_pdf_alone(example, tmp_path, monkeypatch):
    (tmp_path / "first.pdf").write_bytes(example)
    monkeypatch.setenv("PYTHONHASHSEED", "7")
    monkeypatch.setenv("TZ", "Pacific/Auckland")
    command = [sys.executable, "-m", "labreport", "build", "first.pdf", "-o", "second.pdf"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, check=True)
    assert done.stderr == b""
    assert (tmp_path / "second.pdf").read_bytes() == example


def test_the_three_calls_write_a_report_and_name_a_missing_character(tmp_path):
    (tmp_path / "p.yaml").write_text(campaigns.SMALLEST + "report: {title: Pumpe 泵}\n", encoding="utf-8")
    notices = labreport.render(labreport.evaluate(labreport.load(tmp_path / "p.yaml")), tmp_path / "p.pdf")
    assert any("泵 U+6CF5" in notice for notice in notices)
    assert "Pumpe" in pdf_text((tmp_path / "p.pdf").read_bytes())


def test_a_character_that_only_a_diagram_shows_is_named_too():
    from labreport.charts import to_svg
    from labreport.report.context import Context
    from labreport.writers.html.environment import data_url

    results = evaluated(campaigns.SMALLEST + "    pumps: {泵: 2400}\n")
    image = data_url(to_svg(Context(results).charts[0]))
    assert "U+6CF5" in html_to_pdf(f'<img alt="a" src="{image}">', Wording("en"))[1][-1]


def test_a_document_reads_no_file_of_the_machine(tmp_path):
    secret = tmp_path / "secret.svg"
    secret.write_text('<svg xmlns="http://www.w3.org/2000/svg"><text y="20">SECRET</text></svg>')
    html = (
        f'<html lang="en"><img alt="a" src="{secret.as_uri()}"><link rel="attachment" href="../..{secret}">'
    )
    data, notices = html_to_pdf(html, Wording("en"))
    assert "SECRET" not in pdf_text(data)
    assert not PdfReader(io.BytesIO(data)).attachments
    assert len(notices) == 2


def test_without_pango_the_message_says_what_to_install(monkeypatch):
    def fail(_):
        raise OSError("cannot load library")

    monkeypatch.setattr("labreport.writers.weasyprint.pdf.import_module", fail)
    with pytest.raises(labreport.ProtocolError, match="Pango"):
        pdf_bytes(evaluated(campaigns.SMALLEST))

import hashlib
import io
import json
import re
import subprocess
import sys

import pytest
from pypdf import PdfReader

import labreport
from labreport.report import pdf_bytes
from labreport.report.pdf import html_to_pdf
from labreport.text.wording import Wording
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


def test_nothing_stands_past_the_margin(example):
    boxes = subprocess.run(["pdftotext", "-bbox", "-", "-"], input=example, capture_output=True, check=True)
    assert max(map(float, re.findall(rb'xMax="([\d.]+)"', boxes.stdout))) < (210 - 19) / 25.4 * 72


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
    from labreport.report.context import Context
    from labreport.report.diagrams import to_svg
    from labreport.report.environment import data_url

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

    monkeypatch.setattr("labreport.report.pdf.import_module", fail)
    with pytest.raises(labreport.ProtocolError, match="Pango"):
        pdf_bytes(evaluated(campaigns.SMALLEST))

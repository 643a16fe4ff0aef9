import io
import subprocess

import numpy as np
import pytest
from pypdf import PdfReader

from labreport.i18n.wording import Wording
from labreport.report import pdf_bytes
from labreport.writers.weasyprint import vector_images
from labreport.writers.weasyprint.pdf import html_to_pdf
from tests.support import evaluated, pdf_text


@pytest.mark.skipif(not vector_images.internals_supported(), reason="this WeasyPrint gets SVG anyway")
def test_an_untried_weasyprint_prints_the_same_from_svg(monkeypatch):
    def pages(data):
        command = ["pdftoppm", "-gray", "-r", "50"]
        return np.frombuffer(subprocess.run(command, input=data, capture_output=True, check=True).stdout, "B")

    results = evaluated(
        "units: {flow: l/min, dp: bar}\nmeasurements: [{readings: {flow: [0, 2, 4], dp: [5, 4, 1]}}]"
    )
    direct, expected = pdf_bytes(results, engine="weasyprint")
    monkeypatch.setattr(vector_images, "SUPPORTED_WEASYPRINT", ())
    from_svg, notices = pdf_bytes(results, engine="weasyprint")
    assert from_svg != direct and notices == expected
    assert np.mean(np.abs(pages(direct).astype(int) - pages(from_svg)) > 100) < 1e-3


def test_a_document_reads_no_file_of_the_machine(tmp_path):
    secret = tmp_path / "secret.svg"
    secret.write_text('<svg xmlns="http://www.w3.org/2000/svg"><text y="20">SECRET</text></svg>')
    html = (
        f'<html lang="en"><img alt="a" src="{secret.as_uri()}"><link rel="attachment" href="../..{secret}">'
    )
    data, notices, _ = html_to_pdf(html, Wording("en"))
    assert "SECRET" not in pdf_text(data)
    assert not PdfReader(io.BytesIO(data)).attachments
    assert len(notices) == 2

"""How many pages a report takes."""

import io

import pytest
from pypdf import PdfReader

from labreport.writers import pdf_bytes
from tests.report.campaigns import results_of

FOUR_READINGS = """
units: {flow: l/min, dp: bar}
measurements: [readings: {flow: [0, 20, 40, 60], dp: [0.5, 0.46, 0.35, 0.15]}]
"""


def pages(results, **options):
    return len(PdfReader(io.BytesIO(pdf_bytes(results, **options)[0])).pages)


@pytest.mark.parametrize("engine", ["weasyprint", "typst"])
def test_reports_keep_to_their_number_of_pages(berlin, engine):
    assert pages(berlin, engine=engine) <= 29
    assert pages(berlin, engine=engine, length="short") <= 12
    assert pages(results_of(FOUR_READINGS), engine=engine, length="short") <= 2

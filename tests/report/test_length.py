"""How many pages a report takes, and how full they are."""

import pytest

from labreport.writers import pdf_bytes
from tests.report.campaigns import SMALLEST, results_of
from tests.writers.support import both_engines, pages_of_words

SIX_READINGS = """
report: {title: Pump test, authors: [Name 1, Name 2], group: 3, course: Fluid machinery, date: 2031-05-08}
test: {date: 2031-05-06}
units: {flow: l/min, dp: bar, power: W}
rig:
  instruments:
    flow: {accuracy: 2 %}
    dp: {accuracy: 0.005 bar}
measurements:
  - pumps: {P1: 2400}
    readings:
      flow: [0, 15, 30, 45, 60, 75]
      dp: [0.50, 0.49, 0.455, 0.40, 0.32, 0.22]
      electrical_power: [60, 68, 75, 81, 86, 90]
    system: {static: 0.1 bar, points: {flow: [45], dp: [0.40]}}
"""
TOP, BOTTOM = 71, 785  # pt, of a page's text


def filled(results, **options):
    """Return for each page the share of its height that is printed on."""
    pages = pages_of_words(pdf_bytes(results, **options)[0])
    return [(max(low for *_, low in page if low < BOTTOM) - TOP) / (BOTTOM - TOP) for page in pages]


@both_engines
def test_reports_keep_to_their_number_of_pages(berlin, engine):
    shares = filled(berlin, engine=engine)
    assert len(shares) <= 23
    assert min(shares[:-1]) > 0.5 and shares[-1] > 0.25
    assert len(filled(berlin, engine=engine, length="short")) <= 12
    assert len(filled(results_of(SMALLEST), engine=engine, length="short")) <= 2


@both_engines
@pytest.mark.parametrize("language", ["de", "en", "es"])
def test_six_readings_of_one_pump_take_five_pages_at_most(engine, language):
    shares = filled(results_of(SIX_READINGS, language), engine=engine)
    assert len(shares) <= 5
    assert min(shares[:-1]) > 0.6 and shares[-1] > 0.25

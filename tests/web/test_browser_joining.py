"""Joining partners' files on the page."""

import pytest
from playwright.sync_api import expect

from labreport import load
from tests.support import BAR
from tests.web.browser import ROWS, downloaded, rows_of, start, type_rows
from tests.web.test_joining import photo, zipped

FIRST = b"""
units: {flow: l/s, dp: mbar}
report: {group: 7}
measurements:
  - {id: 1, pumps: {P2: 2000}, readings: {flow: [0, 0.5, 1], dp: [350, 300, 170]}, system: {static: 100}}
"""
SECOND = """
units: {flow: l/min, dp: bar}
report: {group: 8}
rig: {images: [rig.png], taps: {height: 0.2 m}}
text: {discussion: The curve <b>falls</b>.}
measurements:
  - id: 2
    pumps: {P1: 2400}
    readings: {flow: [0, 30, 60], dp: [1, 0.91, 0.64]}
    suction_test: {flow: 40, p_in: [-0.1, -0.4, -0.7], p_out: [0.72, 0.42, 0.05]}
"""


def pick_both(page):
    files = {"a.yaml": FIRST, "b.zip": zipped({"p.yaml": SECOND, "rig.png": photo("blue")})}
    page.click("#tab-files")
    picked = [{"name": name, "mimeType": "text/plain", "buffer": data} for name, data in files.items()]
    page.set_input_files("#partner", picked)


def test_two_files_are_previewed_joined_and_taken_back(page, tmp_path):
    start(page, "empty")
    type_rows(page, ROWS)
    pick_both(page)
    expect(page.locator("#join .join-new").last).to_contain_text("Saugversuch (Zeilen: 3)")
    page.get_by_role("group", name="Gruppe").get_by_label("Fassung der Datei").check()
    page.click("#join-take")
    expect(page.locator("#status")).to_contain_text("zusammengeführt: a.yaml, b.zip")
    page.reload()
    joined = load(downloaded(page, "protocol", tmp_path))
    assert [run.readings.frame["dp"].iloc[0] / BAR for run in joined.measurements] == pytest.approx(
        [0.5, 0.35, 1]
    )
    assert joined.measurements[1].system.static == pytest.approx(0.1 * BAR)
    assert len(joined.measurements[2].suction_test.frame) == 3
    assert (joined.report.group, joined.rig.images[0].source.data) == ("8", photo("blue"))
    pick_both(page)
    expect(page.locator("#join .join-different")).to_have_count(1)
    expect(page.locator("#join .join-new")).to_have_count(0)
    page.click("#join-cancel")
    page.click("#undo")
    page.click("#tab-runs")
    expect(page.locator("#run-1")).to_have_count(0)
    assert rows_of(page) == ROWS

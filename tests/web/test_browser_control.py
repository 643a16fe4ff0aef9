"""A speed series and a load profile on the page."""

from playwright.sync_api import expect

from labreport import load
from tests.web.browser import downloaded, open_file, settled

PROTOCOL = """
units: {flow: m³/h, head: m, electrical_power: W}
evaluation: {duty: {profile: [{flow: 8, hours: 2000}]}}
measurements:
  - readings:
      speed: [1370, 1850, 2360]
      flow: [4, 6, 8]
      head: [3.7, 5.8, 8.7]
      electrical_power: [115, 230, 440]
"""


def unfolded(page, label):
    found = page.get_by_label(label, exact=True)
    found.evaluate("node => { while ((node = node.parentElement.closest('details'))) node.open = true; }")
    return found


def test_the_control_and_the_price_are_set_in_forms(page, tmp_path):
    (tmp_path / "p.yaml").write_text(PROTOCOL, "utf-8")
    open_file(page, tmp_path / "p.yaml")
    settled(page)
    unfolded(page, "Regelungsart").select_option("speed")
    settled(page)
    page.click("#tab-evaluation")
    unfolded(page, "Preis je kWh").fill("0,30 €")
    expect(page.get_by_label("Stunden", exact=True)).to_have_value("2000")
    settled(page)
    page.click("#tab-files")
    protocol = load(downloaded(page, "protocol", tmp_path))
    assert (protocol.measurements[0].control, protocol.evaluation.duty.price) == ("speed", 0.3)

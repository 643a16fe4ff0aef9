"""Impellers by the page's forms."""

from labreport import load
from tests.web.browser import DESKTOP, downloaded, field, open_file, settled

PROTOCOL = """\
language: en
units: {flow: l/s, head: m}
rig:
  pumps:
    P1: {impeller: 200 mm, speeds: 2900}
measurements:
  - readings: {flow: [0, 4, 8, 12], head: [40, 38, 31, 20]}
"""


def reveal(page, path):
    """Return a field, with the folds around it opened."""
    found = field(page, path)
    found.evaluate("node => { while ((node = node.parentElement?.closest('details'))) node.open = true; }")
    return found


def test_diameters_and_the_law_reach_the_protocol(page, tmp_path):
    page.set_viewport_size(DESKTOP)
    (tmp_path / "pump.yaml").write_text(PROTOCOL, encoding="utf-8")
    open_file(page, tmp_path / "pump.yaml")
    reveal(page, "runs/0/more/impeller").fill("190 mm")
    settled(page)
    page.click("#tab-rig")
    reveal(page, "pumps/0/more/impeller_law").select_option("similar")
    page.click("#tab-evaluation")
    reveal(page, "more/evaluation/impellers:add").click()
    field(page, "more/evaluation/impellers/0").fill("180 mm")
    settled(page)
    protocol = load(downloaded(page, "pdf", tmp_path))
    assert (protocol.measurements[0].impeller, protocol.evaluation.impellers) == (0.19, (0.18,))
    assert protocol.rig.pumps["P1"].law == "similar"

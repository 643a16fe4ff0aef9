"""With `reference: hidden`, the plan's own readings reach no student."""

from pathlib import Path

import pytest

from tests.archive.support import write
from tests.support import pdf_text

PLAN = """\
reference: hidden
units: {flow: l/min, dp: bar}
rig: {pumps: {P1: {speeds: 2400}}}
measurements:
  - pumps: {P1: 2400}
    readings: {flow: [0, 17, 37, 57], dp: [0.5137, 0.4913, 0.4471, 0.3519]}
"""
READINGS = ("5137", "4913", "4471", "3519")


def test_new_and_sheets_leave_them_out(labreport):
    write({"plan.yaml": PLAN})
    assert labreport("new", "group", "--rig", "plan.yaml").code == 0
    assert labreport("sheets", "plan.yaml", "-o", "sheets.pdf", "--engine", "typst").code == 0
    sheets = Path("sheets.pdf").read_bytes()
    texts = [pdf_text(sheets), *(path.read_text("utf-8") for path in Path("group").glob("*.yaml"))]
    assert len(texts) > 1 and b"/EmbeddedFile" not in sheets
    assert [number for number in READINGS for text in texts if number in text] == []


@pytest.mark.parametrize("is_hidden", [True, False])
def test_feedback_draws_the_reference_only_if_it_is_not_hidden(labreport, is_hidden):
    shown = PLAN.removeprefix("reference: hidden\n")
    write({"plan.yaml": PLAN if is_hidden else shown, "p.yaml": shown.replace("0.4471", "0.4452")})
    labreport(
        "review", "p.yaml", "--plan", "plan.yaml", "--feedback", "sheets", "--json", "--engine", "typst"
    )
    (sheet,) = Path("sheets").iterdir()
    assert ("reference" in pdf_text(sheet.read_bytes())) != is_hidden

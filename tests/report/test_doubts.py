"""A result that rests on a doubted reading says so wherever it is given, and only then.

Pump A is 60 − 0.005 V̇² and pump B 40 − 0.007 V̇², in gpm and ft. So A's last head is 28, and 2.8 is a slip.
"""

import numpy as np
import pytest

import labreport
from labreport.charts.chart import Markers, Spot
from labreport.report.blocks import Items, Paragraph, Table, walk
from labreport.report.context import Context
from labreport.report.document import compose
from labreport.report.markup import plain
from tests.report.campaigns import results_of

NAMED = "on a doubtful reading (Measurement 1, row 5)"


@pytest.fixture(scope="module", params=[True, False], ids=["slip", "sound"])
def slipped(request):
    return request.param


@pytest.fixture(scope="module")
def report(slipped):
    return Context(
        results_of(f"""
units: {{flow: gpm, head: ft}}
rig:
  pumps:
    A: {{guarantee: {{flow: 40, head: 70, speed: 1750, tolerance: {{flow: 8 %, head: 5 %}}}}}}
    B: {{}}
measurements:
  - pumps: {{A: 1750}}
    readings: {{flow: [0, 20, 40, 60, 80], head: [60.2, 58.1, 52.2, 41.8, {2.8 if slipped else 28}]}}
    system: {{points: {{flow: [40], head: [40]}}}}
  - pumps: {{B: 1750}}
    readings: {{flow: [0, 15, 30, 45, 60], head: [40.1, 38.3, 33.6, 25.9, 14.7]}}
  - pumps: {{A: 1750, B: 1750}}
    arrangement: parallel
    readings: {{flow: [20, 45, 70, 95, 120], head: [47.0, 42.3, 39.6, 35.5, 26.1]}}
  - pumps: {{A: 1750, B: 1750}}
    arrangement: series
    readings: {{flow: [0, 20, 40, 60, 80], head: [100.1, 95.3, 80.9, 56.4, 22.5]}}
""")
    )


@pytest.fixture(scope="module")
def blocks(report):
    document = compose(report)
    return list(walk([*document.body, *document.appendix]))


@pytest.mark.parametrize(
    "words",
    [
        "the readings give a backflow",
        "the flow through B is reversed",
        "through B reaches",
        "parts of one characteristic",
        "B contributes most at V̇",
    ],
)
def test_the_text_names_the_row(blocks, slipped, words):
    texts = [plain(block.text) for block in blocks if isinstance(block, Paragraph)]
    texts += [plain(item) for block in blocks if isinstance(block, Items) for item in block.items]
    (text,) = (text for text in texts if words in text)
    assert (NAMED in text) == slipped


def test_every_conclusion_on_the_combinations_names_the_row(blocks, slipped):
    lists = ([plain(item) for item in block.items] for block in blocks if isinstance(block, Items))
    (conclusions,) = (items for items in lists if "through B reaches" in items[0])
    assert len(conclusions) > 1
    assert {NAMED in text for text in conclusions} == {slipped}


@pytest.mark.parametrize("key", ["backflow-3", "resistance-4", "predictions", "readings-3", "readings-4"])
def test_a_table_marks_each_row(blocks, slipped, key):
    (table,) = (block for block in blocks if isinstance(block, Table) and block.key == key)
    assert {"‡" in "".join(row) for row in table.rows} == {slipped}
    assert (NAMED in plain(table.note)) == slipped


@pytest.mark.parametrize("kind", ["backflow", "single"])
def test_a_value_in_a_diagram_has_a_remark(report, slipped, kind):
    series = (item for chart in report.charts if chart.kind == kind for item in chart.panels[0].series)
    values = [item.text for item in series if isinstance(item, Spot) and "gpm" in item.text]
    assert {text.endswith("(in doubt)") for text in values} == {slipped}


@pytest.mark.parametrize("code", ["backflow", "guarantee-missed"])
def test_a_finding_names_the_row(report, slipped, code):
    (finding,) = (finding for finding in report.results.findings if finding.code == code)
    assert (NAMED in finding.text) == slipped


@pytest.mark.parametrize(("place", "kind"), [(2, "backflow"), (3, "resistance")])
def test_the_json_lists_the_cell(report, slipped, place, kind):
    cells = labreport.as_dict(report.results)["measurements"][place][kind]["doubted"]
    assert [(cell["measurement"], cell["row"]) for cell in cells] == [("1", 5)] * slipped


def test_a_doubted_power_is_marked_in_its_panels_and_on_the_best_point(slipped):
    """The shaft power is 110 W + 12.5 W per m³/h, so the last one is 210 W."""
    results = results_of(f"""
measurements:
  - readings:
      flow in m³/h: [0, 2, 4, 6, 8]
      dp in kPa: [90, 86, 72, 51, 20]
      shaft_power in W: [110, 135, 161, 184, {2100 if slipped else 210}]
""")
    (chart,) = (chart for chart in Context(results).charts if len(chart.panels) == 3)
    markers = [item for panel in chart.panels for item in panel.series if isinstance(item, Markers)]
    assert [list(np.flatnonzero(item.doubted)) for item in markers] == [[], [4] * slipped, [4] * slipped]
    (best,) = (item for item in chart.panels[2].series if isinstance(item, Spot))
    assert best.text.endswith("%‡ (in doubt)" if slipped else "%")

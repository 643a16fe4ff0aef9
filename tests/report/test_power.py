import re

import pytest

from labreport.charts import charts
from labreport.protocol.display import Display
from labreport.report.blocks import Formula, Paragraph, walk
from labreport.report.context import Context
from labreport.report.document import compose, tables
from labreport.report.markup import plain
from labreport.writers.html.page import to_html
from tests.pumps import LIFT, campaign, run

SERIES = {"pumps": {"P1": 2400, "P2": 2400}, "arrangement": "series"}
SLOWER = {"evaluation": {"speeds": [2000, 1400]}}
SHEET = {"curve": {"speed": 2400, "points": run(columns=[])["readings"]}}
CASES = {
    "torque": (
        [run(columns=["torque"], system=LIFT)],
        {"pump": {"motor_power": "62 W", "impeller": "80 mm"}, **SLOWER},
    ),
    "electrical": ([run(columns=["electrical_power"]), run(2000, ["electrical_power"])], SLOWER),
    "derived": ([run(columns=["electrical_power"]), run(2000)], {"pump": {"motor_efficiency": "60 %"}}),
    "mixed": ([run(columns=["torque", "electrical_power"]), run(2000, []), run(**SERIES)], SLOWER),
    "gaps": (
        [run(table={"shaft_power": ["-", 60, "-", 600, "-"]}, exclude={4: "misread"}, system=LIFT)],
        SLOWER,
    ),
    "one row": ([run(flows=[60])], {"pump": {"impeller": "80 mm"}, **SLOWER}),
    "power excluded": (
        [run(table={"shaft_power": [60, *"----"]}, exclude={1: "misread"})],
        {"pump": {"impeller": "80 mm"}, **SLOWER},
    ),
    "edge": ([run(flows=(0, 15, 30, 45), pumps={"P1": "80 %"})], {"evaluation": {"speeds": ["70 %"]}}),
    "implausible": ([run(table={"shaft_power": [0, 0, 6, 6, 6]})], SLOWER),
    "planned": ([{"pumps": {"P1": 2400}, "system": LIFT}], {"pump": SHEET, **SLOWER}),
    "no power": ([run(columns=[]), run(2000, [])], {"pump": {"impeller": "80 mm"}}),
}


def results_of(name, language="en"):
    measurements, keys = CASES[name]
    return campaign(*measurements, language=language, **keys)


def blocks_of(results, kind):
    document = compose(Context(results))
    return [block for block in walk((*document.body, *document.appendix)) if isinstance(block, kind)]


def text_of(results):
    return " ".join(plain(block.text) for block in blocks_of(results, Paragraph)).replace("\u00a0", " ")


@pytest.mark.parametrize(("name", "language"), [(name, ("de", "en")[i % 2]) for i, name in enumerate(CASES)])
def test_any_data_gives_a_page_whose_references_all_lead_somewhere(name, language):
    document = compose(Context(results_of(name, language)))
    html = to_html(document)
    assert "??" not in html
    assert not re.search(r"\bnan\b|\bNone\b", re.sub(r"<style.*?</style>|<[^>]*>", " ", html, flags=re.S))


def test_the_text_gives_the_best_point_the_motor_and_the_prediction():
    text = text_of(results_of("torque"))
    assert re.search(r"peaks at \(53\.5 ± \d\.\d\) %, with V̇ = \(57\.7\d* ±", text)
    assert re.search(r"rated at \(?66\.0[^W]*W or more", text) and "lacks that reserve" in text
    assert re.search(r"V̇ = \(31\.[23]\d* ±", text)
    assert "At 1400 min⁻¹ the pump curve does not meet the system curve" in text


@pytest.mark.parametrize(
    ("rated", "words"), [(50, "is overloaded"), (100, "large enough"), (750, "part load")]
)
def test_the_motor_s_verdict(rated, words):
    assert words in text_of(campaign(run(), pump={"motor_power": f"{rated} W"}))


def test_a_top_at_the_edge_is_not_called_the_best_point():
    text = text_of(results_of("edge"))
    assert "was not reached" in text and "peaks at" not in text


def test_a_top_that_the_scatter_leaves_open_is_said_to_be_so():
    scattered = run(flows=(0, 15, 30, 45, 62), table={"shaft_power": [60, 57, 63, 57, 61]})
    assert "so flat" in text_of(campaign(scattered))
    assert "so flat" not in text_of(campaign(run()))


def test_electrical_power_alone_prints_no_pump_efficiency():
    table = tables(results_of("electrical"))["power-1"]
    assert table.plain_rows()[0][3:] == ["P_hyd in\u00a0W", "P_1 in\u00a0W", "η_tot in\u00a0%"]
    assert table.plain_rows()[4][3].startswith("32.0")
    assert [cell.value for cell in table.rows[3][3:]] == pytest.approx([32, 100, 32])


def test_a_campaign_without_power_data_gets_the_hydraulic_power_and_nothing_more(berlin):
    kinds = {chart.kind for chart in charts(berlin, Display(berlin.protocol))}
    assert not kinds & {"power", "affinity", "map", "coefficients", "scaled"}
    (table,) = [table for key, table in tables(berlin).items() if "power" in key]
    assert [row[0] for row in table.rows] == list("123456")
    assert not [formula for formula in blocks_of(berlin, Formula) if r"\eta" in "".join(formula.parts)]

"""The report on an experiment that has tables and results, and no measurement."""

import re

import pytest

from labreport.evaluation import evaluate
from labreport.report.blank_sheets import blank_sheets
from labreport.report.blocks import BlankTable, walk
from labreport.report.context import Context
from labreport.report.document import compose, tables
from labreport.writers.export import exported, placeholder_list
from labreport.writers.web_page import to_standalone_html
from tests.report.campaigns import EVERY_PART
from tests.support import loaded

PROTOCOL = """
rig:
  instruments: {dp: {accuracy: 1 %}}
tables:
  valve:
    group_by: stroke
    exclude: {3: a bubble}
    readings:
      stroke in %: [50, 50, 50, 100, 100]
      flow in l/h: [400, 500, 510, 900, 1100]
      dp in mbar:  [160, 260, 100, 200, 310]
    formulas:
      kv in m³/h: flow * sqrt(1 bar / dp * rho / 1000 kg/m³)
results:
  kv: mean(valve.kv)
  kvs: max(kv)
diagrams:
  loss: {table: valve, x: flow, y: kv}
"""
OF_PUMPS = re.compile(
    r"pump|bomba|kennlinie|förder|druckerhöhung|pressure rise|operating point|betriebspunkt", re.I
)


@pytest.mark.parametrize("language", ["de", "en", "es"])
def test_no_word_is_about_a_pump(language):
    results = evaluate(loaded(f"language: {language}\n{PROTOCOL}{EVERY_PART}"))
    document = compose(Context(results))
    keys = [section.key for section in (*document.body, *document.appendix)]
    assert {"summary", "task", "setup", "procedure", "uncertainty", "calculations"} <= set(keys)
    text = re.sub(r"(?s)<style.*?</style>|data:[^\"]*", "", to_standalone_html(document))
    assert OF_PUMPS.findall(text) == []


def test_the_results_are_printed_exported_and_listed():
    results = evaluate(loaded(f"language: en\n{PROTOCOL}"))
    found = tables(results)
    assert [row[0] for row in found["results-2"].rows] == ["50\u00a0%", "100\u00a0%"]
    expected = (0.9 / 0.2**0.5 + 1.1 / 0.31**0.5) / 2 * 0.9982**0.5
    assert found["results"].rows[0][1].value == pytest.approx(expected, rel=1e-4)
    assert [row[0].mark for row in found["valve"].rows] == ["", "", "†", "", ""]
    assert {"results.kvs", "results.kv.groups.50", "table.results"} <= dict(placeholder_list(results)).keys()
    assert any(name.endswith("results-budget.csv") for name in exported(results))


def test_the_blank_sheet_has_the_column_of_words():
    protocol = loaded("tables:\n  t: {group_by: part, readings: {part: [a, b], h in mm: [1, 2]}}")
    sheets = blank_sheets(Context(evaluate(protocol)))
    (table,) = (block for block in walk(sheets.front or sheets.body) if isinstance(block, BlankTable))
    assert table.headers[1] == "part"

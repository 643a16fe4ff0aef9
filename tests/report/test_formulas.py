"""Formulas in the report: equations, sample calculations, tables, JSON and placeholders."""

import pytest

from labreport.core.mathtext import tree
from labreport.evaluation import evaluate
from labreport.evaluation.placeholders import Placeholders
from labreport.evaluation.results.serialize import to_json
from labreport.protocol import load
from labreport.protocol.display import Display
from labreport.report.blocks import Formula, Note, Table, walk
from labreport.report.context import Context
from labreport.report.topics.formulas import Formulas
from tests.protocol.test_formulas import SECTIONS, text, with_its_readings
from tests.support import ROOT, codes, evaluated

# Made-up readings of a dynamometer with an arm of 0.2 m, at 2900 1/min.
DYNAMOMETER = """
    rig:
      constants: {arm: 0.2 m ± 1 mm}
      formulas: {shaft_power: 2 * pi * speed * F * arm, loss in kW: shaft_power * (1 - pump_efficiency)}
    measurements:
      - pumps: {P1: 2900}
        readings:
          Q in m³/h: [0, 2, 4, 6, 8]
          H in m: [20.0, 19.4, 17.6, 14.6, 10.4]
          F in N: [4.0, 5.2, 6.3, 7.2, 7.9]
"""


def blocks(results, kind):
    topic = Formulas(Context(results))
    parts = [*topic.setup(), *topic.evaluation(), *topic.calculations()]
    return [block for block in walk(parts) if isinstance(block, kind)]


def equations(results):
    return ["".join(block.parts) for block in blocks(results, Formula)]


@pytest.mark.parametrize("section", SECTIONS, ids=[section[0] for section in SECTIONS])
def test_every_recipe_is_typeset_with_a_sample_calculation(section):
    formulas = blocks(evaluated(with_its_readings(section)), Formula)
    assert [bool(formula.key) for formula in formulas] == [True, False]
    assert all(tree.parse(part) for formula in formulas for part in formula.parts)


@pytest.mark.parametrize(("formula", "symbols", "numbers"), [
    ("(a - b)^2 / (a * b)", r"\dfrac{\left(a-b\right)^{2}}{a\cdot b}", r"-\left(\text{−3}\right)"),
    ("a - (a + b)", r"a-\left(a+b\right)", r"=\text{3}"),
    ("a / b * a", r"\dfrac{a}{b}\cdot a", r"=\text{−1.333}"),
    ("(a^2)^3 * b^2", r"\left(a^{\text{2}}\right)", r"\left(\text{−3}\right)^"),
    ("-(a + b)", r"-\left(a+b\right)", r"=\text{1}"),
])  # fmt: skip
def test_brackets_stand_where_the_meaning_needs_them(formula, symbols, numbers):
    defined, calculated = equations(evaluated(text(f"x: {formula}", constants="a: 2, b: -3")))
    assert symbols.replace("^{2}", r"^{\text{2}}") in defined
    assert numbers in calculated


def test_a_formula_too_large_to_set_is_printed_as_typed():
    formula = "sqrt(" * 12 + "flow[l/s]" + ")" * 12
    assert [note.text for note in blocks(evaluated(text(f"x: {formula}")), Note)] == [f"x = {formula}"]


def test_an_own_column_reaches_table_json_and_text():
    results = evaluated(DYNAMOMETER)
    # Row 3: 382.6 W at the shaft, of which the water takes 191.4 W.
    row = to_json(results)["measurements"][0]["readings"][2]["columns"]
    assert (row["F"], row["loss"]) == (6.3, pytest.approx(191.2, abs=0.1))
    assert row["U_loss"] >= 2 * row["u_loss"] > 0
    constants, columns = blocks(results, Table)
    assert constants.plain_rows()[1] == ["arm", "0.2\u00a0m", "±\u00a00.001\u00a0m"]
    assert columns.rows[2][2].value == pytest.approx(0.1912, abs=1e-4)
    quoted = Placeholders(results, Display(results.protocol)).text("1.readings.3.columns.loss.value")
    assert quoted == "0.191\u00a0kW"


@pytest.mark.parametrize(
    ("sound", "typed", "cell"), [("137, 246", "13.7, 246", "venturi"), ("5.33", "53.3", "I")]
)
def test_a_slip_is_reported_in_the_raw_cell(sound, typed, cell):
    example = (ROOT / "protocols" / "venturi-rig.yaml").read_text(encoding="utf-8")
    found = [f for f in evaluated(example.replace(sound, typed, 1)).findings if f.code == "outlier"]
    assert [finding.cells for finding in found] == [((4, cell),)]


def test_the_made_up_example_has_no_finding():
    assert codes(evaluate(load(ROOT / "protocols" / "venturi-rig.yaml"))) == []

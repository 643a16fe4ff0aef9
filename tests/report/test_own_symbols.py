"""`report.symbols`: the handout's symbols in the place of the usual ones."""

import re

import pytest

from labreport import ProtocolError
from labreport.charts import describe
from labreport.core.mathtext.plain import plain_formula
from labreport.report.blocks import Formula, Paragraph, Table, walk
from labreport.report.context import Context
from labreport.report.document import compose
from tests.support import evaluated

PROTOCOL = """
report: {symbols: SYMBOLS}
rig: {constants: {d: 20 mm}, formulas: {w in m/s: flow / d^2, e: dp / (rho * w^2)}}
evaluation: {speeds: [1500]}
measurements:
  - pumps: {P1: 2000}
    readings:
      flow in l/min: [0, 20, 40, 60]
      dp in bar: [0.50, 0.45, 0.36, 0.22]
      shaft_power in W: [30, 36, 42, 47]
    system: {points: {flow in l/min: [50], dp in bar: [0.3]}}
diagrams: {own: {x: flow, y: w, fit: linear}}
text: {discussion: "The handout calls *V̇* otherwise."}
"""


def printed(symbols, language="en"):
    """Return all that the report says, but for the authors' text, and that text."""
    report = Context(evaluated(PROTOCOL.replace("SYMBOLS", symbols), language=language))
    texts = [describe(chart) for chart in report.charts]
    for block in walk(compose(report).sections):
        if isinstance(block, Formula):
            texts += map(plain_formula, block.parts)
        elif isinstance(block, Table):
            texts += [block.caption, block.note, *(cell for row in block.plain_rows() for cell in row)]
        elif isinstance(block, Paragraph):
            texts.append(block.text)
    (own,) = (text for text in texts if "handout" in text)
    return "\n".join(text for text in texts if text is not own), own


@pytest.mark.parametrize("language", ["de", "en", "es"])
def test_no_usual_symbol_is_left(language):
    text, own = printed("{flow: Q, dp: Δp_t, shaft_power: P_W, w: c_m}", language)
    assert re.findall(r".{0,20}(?:V̇|Δp(?!_\(?t|ₜ)|P_2|P₂|t,t).{0,20}", text) == []
    assert all(symbol in text for symbol in ("Q", "Δp_t,0", "P_W", "cₘ"))
    assert "V̇" in own


def test_two_symbols_can_change_places():
    text, _ = printed("{flow: Δp, dp: V̇}")
    assert "Δp in l/min" in text and "V̇ in bar" in text
    assert "V̇ in l/min" not in text and "Δp in bar" not in text


def test_a_symbol_stays_text():
    text, _ = printed("""{flow: '<b>#"&', w: Q*}""")
    assert '<b>#"& in l/min' in text and "Q∗" in text


@pytest.mark.parametrize(("symbols", "reason"), [
    (r"{flow: '$\frac{a}$'}", "bad_symbol"), ("{flow: '{V}'}", "bad_symbol"),
    ("{flwo: Q}", "unknown_symbol_name"),
])  # fmt: skip
def test_a_mistake_is_refused_at_its_line(symbols, reason):
    with pytest.raises(ProtocolError) as raised:
        printed(symbols)
    assert [(problem.reason, problem.location.line) for problem in raised.value.errors] == [(reason, 2)]

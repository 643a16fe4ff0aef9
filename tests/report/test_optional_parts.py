"""What a report prints only on request, and the table of readings with their results."""

import pytest

from labreport.core.chapters import OPTIONAL_PARTS
from labreport.evaluation.results.serialize import to_json
from labreport.report.blocks import Table, walk
from labreport.report.context import Context
from labreport.report.document import compose, tables
from tests.report.campaigns import printed, results_of

ONE_PUMP = """
units: {flow: l/min, dp: bar, power: W}
rig: {pumps: {P1: {impeller: 80 mm}}}
measurements:
  - pumps: {P1: 2400}
    readings:
      flow: [0, 15, 30, 45, 60, 75]
      dp: [0.50, 0.49, 0.455, 0.40, 0.32, 0.22]
      shaft_power: [30, 38, 45, 51, 56, 60]
    system: {points: {flow: [45], dp: [0.40]}}
"""
WORDS = {
    "motor": "calls for a motor rated at",
    "specific_speed": "The specific speed at this point",
    "coefficients": "Dimensionless",
    "theory": "Theory",
    "contents": "Contents",
}


def printed_tables(source):
    blocks = walk(compose(Context(results_of(source))).sections)
    return {block.key: block for block in blocks if isinstance(block, Table)}


def parts_in(source):
    return {part for part, words in WORDS.items() if words in printed(source)}


def test_nothing_optional_is_printed_unasked_and_the_results_keep_it():
    assert parts_in(ONE_PUMP) == set()
    (run,) = to_json(results_of(ONE_PUMP))["measurements"]
    assert run["motor"] and run["best_efficiency"]["specific_speed"] and run["coefficients"]
    assert {"values-1", "power-1", "system-table", "settings"} <= set(tables(results_of(ONE_PUMP)))


@pytest.mark.parametrize("part", WORDS)
def test_a_part_is_printed_when_it_is_included(part):
    assert parts_in(f"report: {{include: {part}}}{ONE_PUMP}") == {part}


@pytest.mark.parametrize(("request_", "part"), [
    ("evaluation: {motor_reserve: 15 %}", "motor"),
    ("text: {discussion: 'It is {{ 1.best_efficiency.specific_speed }}.'}", "specific_speed"),
    ("text: {discussion: 'See {{ figure.coefficients-1 }}.'}", "coefficients"),
    ("text: {discussion: 'See {{ section.theory }}.'}", "theory"),
])  # fmt: skip
def test_the_protocol_calls_for_a_part(request_, part):
    assert parts_in(ONE_PUMP + request_) == {part}


def test_everything_includes_each_part():
    assert Context(results_of("report: {include: everything}" + ONE_PUMP)).asked == set(OPTIONAL_PARTS)


def test_readings_and_results_stand_in_one_table():
    """At 60 l/min and 0.32 bar the hydraulic power is 32 W, which is 57.1 % of 56 W."""
    found = printed_tables(ONE_PUMP)
    assert not {"values-1", "power-1"} & set(found)
    row = [cell.value for cell in found["readings-1"].rows[4]]
    assert row[:4] == [5, 60, 0.32, 56]
    assert row[-3:] == pytest.approx([32000 / 998.2 / 9.80665, 32, 3200 / 56], rel=1e-4)


@pytest.mark.parametrize(
    "request_", ["report: {include: separate_tables}", "text: {discussion: 'See {{ table.power-1 }}.'}"]
)
def test_a_table_of_results_stays_apart_on_request(request_):
    assert {"readings-1", "power-1"} <= set(printed_tables(ONE_PUMP + request_))

"""Numbers and lists as people type them."""

import pytest

from tests.protocol.support import only_problem, pairs, protocol, refused, run, top
from tests.support import BAR, LPM, loaded

THREE = [(15, 0.46), (20, 0.45), (25, 0.4)]


def columns(flow, dp):
    return pairs(run(f"readings:\n  flow: {flow}\n  dp: {dp}").readings)


@pytest.mark.parametrize("dp", [
    "[0,46, 0,45, 0,4]", "[0,46; 0,45; 0,4]", "[0,46;0,45;0,4]", "0,46 0,45 0,4", "[0,46 0,45 0,4]",
    "0,46, 0,45, 0,4", "0,46; 0,45; 0,4;", "[0,46,0,45,0,4]", "[0.46,0.45,0.4]", "[0.46,0.45, 0.4]",
    "[.46, .45, .4]", "[,46, ,45, ,4]", ",46 ,45 ,4", "[0.46, 0,45, 4e-1,]", "[0,46,\u00a00,45,\u00a00,4]",
    "0,46\t0,45\t0,4", "[460 mbar, 45 kPa, 0,4]", "460 450 400 mbar", '["0,46", "0,45", "0,4"]',
    "[0,46 , 0,45 , 0,4]", "[0,46,\n    0,45,\n    0,4]", "\n    - 0,46\n    - 0,45\n    - 0,4",
    "[4,6·10⁻¹, +0,45, 4E-1]", "[46.000 Pa, 45 000 Pa, 40000 Pa]",
])  # fmt: skip
def test_a_column_in_any_notation(dp):
    assert columns("[15, 20, 25]", dp) == THREE


@pytest.mark.parametrize(
    "flow", ["[15,20,25]", "15,20,25", "15 20 25", "(15, 20, 25)", "[15;20;25]", "[15 ,20 ,25]"]
)
def test_bare_commas_separate_where_the_lengths_demand_it(flow):
    assert columns(flow, "[0,46, 0,45, 0,4]") == THREE


def test_a_bare_comma_among_spaced_ones_is_decimal():
    assert columns("[15, 17,5, 20]", "[3, 2, 1]") == [(15, 3), (17.5, 2), (20, 1)]


def test_a_leading_zero_rules_out_a_whole_number():
    assert columns("[80,55]", "[0,05]") == [(80.55, 0.05)]


@pytest.mark.parametrize(
    "row", ["{flow: 20, dp: 0,45}", "{dp: 0,45,flow: 20,0}", "{Q [l/min]: 20, dp (mbar): 450}"]
)
def test_a_row_in_braces(row):
    assert pairs(run(f"readings:\n  - {row}").readings) == [(20, 0.45)]


def test_two_possible_readings_are_both_shown():
    problem = only_problem(columns, "[80,55]", "[1,2]")
    assert "flow: [80, 55], dp: [1, 2]" in problem.message
    assert "flow: [80.55], dp: [1.2]" in problem.message


def test_unequal_columns_give_both_counts():
    problem = only_problem(columns, list(range(10)), list(range(9)))
    assert "flow: 10, dp: 9" in problem.message
    assert problem.location.line == 5


@pytest.mark.parametrize("speed", [
    "2400", "2.400", "2,400", "2 400", "2\u202f400", "2'400", "2400 U/min", "2400 min⁻¹", "2400 1/min",
    "2400/min", "2400rpm", "2.400 U/min", "2400,0", "40 1/s", "2400 rev.min-1",
])  # fmt: skip
def test_speeds(speed):
    assert run(f"pumps: {{P1: {speed}}}").pumps == {"P1": 2400}
    assert top(f"rig: {{pumps: {{A: {{speeds: {speed}}}}}}}").rig.pumps["A"].speeds == (2400,)


@pytest.mark.parametrize(
    "speeds", ["[2000,2400]", "2000 2400", "[2.000, 2.400]", "[2 000, 2 400]", "2000,2400"]
)
def test_lists_of_speeds(speeds):
    assert top(f"evaluation:\n  speeds: {speeds}").evaluation.speeds == (2000, 2400)


def test_three_digit_speeds_are_whole_numbers():
    assert top("evaluation: {speeds: [900,1450]}").evaluation.speeds == (900, 1450)
    assert top("evaluation: {speeds: [750,900, 1450]}").evaluation.speeds == (750, 900, 1450)


@pytest.mark.parametrize("speed", ["2.4", "-2400", "−2400", "fast", "2400 bar", ".inf"])
def test_impossible_speeds(speed):
    assert only_problem(run, f"pumps: {{P1: {speed}}}").location.line == 3


@pytest.mark.parametrize("typed", ["−0,05", "–0.05", "-,05", "-5e-2", "- 0,05", "\u00a0-0,05\u00a0bar"])
def test_negative_numbers(typed):
    assert columns("[1, 2]", f"[1, {typed}]")[1] == (2, -0.05)


@pytest.mark.parametrize(
    "typed", [".nan", "inf", "-.inf", "1e999", "0e999", "0,4,6", "O.46", "0x10", "1_0", "1/2"]
)
def test_what_is_no_number_is_quoted_with_its_place(typed):
    problem = only_problem(columns, "[1, 2]", f"[1, {typed}]")
    assert (problem.location.line, problem.location.column) == (5, 15)
    assert typed in problem.text


@pytest.mark.parametrize("blank", ["", " ", "-", " - ", " -- ", "—", "/", "N/A", "n/a", "''", "?", "~"])
def test_a_row_without_a_reading_is_left_out_and_the_rest_keep_their_numbers(blank):
    read = loaded(protocol(f"readings:\n  flow: [15, 17, 20]\n  dp: [0.46, {blank}, 0.45]"))
    assert list(read.measurements[0].readings.frame.index) == [1, 3]
    assert [(note.code, note.row, note.measurement) for note in read.notes] == [("skipped-row", 2, "1")]


@pytest.mark.parametrize(
    "dp", ["[, 0.45, 0.4]", "[-, 0.45, 0.4]", "[- , 0.45, 0.4]", "\n    - -\n    - 0.45\n    - 0.4"]
)
def test_the_first_reading_may_be_missing(dp):
    assert columns("[15, 20, 25]", dp) == THREE[1:]


@pytest.mark.parametrize("dp", ["[0.46,,0.4]", "[0,46,, 0,4]", "[0,46;;0,4]", "0,46 - 0,4"])
def test_a_gap_between_tight_separators(dp):
    assert columns("[15, 20, 25]", dp) == THREE[::2]


def test_a_point_among_decimal_commas_marks_thousands_where_that_makes_sense():
    table = run("readings:\n  flow in l/h: [600, 1.200]\n  dp: [0,46, 0,45]").readings
    assert pairs(table) == [(10, 0.46), (20, 0.45)]
    assert "could be decimal" in refused(columns, "[15, 17,5]", "[1.262, 1.105]")[0].message
    assert columns("[15, 17,5]", "[1.262, 0.950]") == [(15, 1.262), (17.5, 0.95)]


def test_typed_digits_and_their_step_are_kept():
    column = run("readings: {flow: [1, 2], dp: [0,30, 0,2]}").readings.column("dp")
    assert column.cells == {1: "0.30", 2: "0.2"}
    assert column.step == pytest.approx(0.01 * BAR)


@pytest.mark.parametrize(("units", "flow", "dp", "typed", "x"), [
    ("{flow: l/min, dp: bar}", 80, 0.1, "64.000", 64000 * LPM**2 / BAR),
    ("{flow: m³/h, dp: kPa}", 4.8, 10, "2.304", 2.304 / 3600**2 / 1000),
])  # fmt: skip
def test_whether_x_has_thousands_follows_from_its_units(units, flow, dp, typed, x):
    text = f"units: {units}\nmeasurements:\n- system: {{points: {{flow: {flow}, dp: {dp}}}}}"
    text += f"\n  claimed: {{x: {typed}}}"
    assert loaded(text).measurements[0].claimed.x[0].value == pytest.approx(x, rel=1e-9, abs=0)


def test_a_bare_number_is_never_given_a_guessed_unit():
    problems = refused(
        loaded, "measurements:\n- readings: {flow: [1, 2], dp: [2, 1]}\n- readings: {flow: [1], dp: [2]}"
    )
    assert ["flow" in problems[0].message, "dp" in problems[1].message, len(problems)] == [True, True, 2]
    assert "percent" in only_problem(top, "evaluation: {motor_reserve: 0.1}").message

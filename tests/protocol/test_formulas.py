"""Constants and formulas: what they give, and how mistakes in them are told."""

import math
import re
from textwrap import indent

import numpy as np
import pytest
import yaml

from labreport.evaluation.formulas import named_columns
from labreport.protocol.default_columns import planned_columns
from labreport.protocol.formulas.recipes import recipes
from labreport.protocol.values.any_unit import any_unit
from tests.protocol.support import only_problem, refused
from tests.support import LPM, ROOT, codes, evaluated, loaded

RECIPES = (ROOT / "docs/reference/recipes.md").read_text(encoding="utf-8")
MANUAL = (ROOT / "docs/reference/formulas.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"(?s)```yaml\n(.*?)```", MANUAL)
SECTIONS = re.findall(r"(?s)## (.*?)\n.*?```yaml\n(.*?)```\n\n(.*?) gives? `(\w+)` = (\S+) (\S+)\.", RECIPES)
PUMP = "flow in l/min: [0, 30, 60]\ndp in bar: [0.9, 0.8, 0.5]\n"
RHO = 998.204  # kg/m³ at 20 °C


def text(formulas, readings=PUMP, constants="", top=""):
    """Return a protocol whose first formula stands in line 3."""
    return (
        f"rig:\n  formulas:\n{indent(formulas, '    ')}\n  constants: {{{constants}}}\n"
        f"measurements:\n  - pumps: {{P1: 3000}}\n    readings:\n{indent(readings, '      ')}\n{top}"
    )


def column(name, *parts, **keywords):
    results = evaluated(text(*parts, **keywords))
    return named_columns(results.protocol, results.measurements[0], [name])[name].values.value


def test_the_docs_have_every_recipe_with_the_same_lines():
    shown = {title: yaml.load(block, yaml.BaseLoader)["rig"] for title, block, *_ in SECTIONS}
    keys = ("constants", "formulas", "tables")
    assert shown == {
        r.title: {k: getattr(r, k) for k in keys if getattr(r, k)} for r in recipes("en").values()
    }


def with_its_readings(section):
    """Return a recipe's protocol, with the row that the docs give."""
    _, block, typed, name, *_ = section
    cells = dict(re.findall(r"`(.+?): (.+?)`", typed))
    if name != "flow" and not any(header.startswith("flow") for header in cells):
        cells["flow in l/min"] = 40
    if name != "head":
        cells["dp in bar"] = 0.8
    columns = "".join(f"      {header}: [{value}]\n" for header, value in cells.items())
    return f"{block}measurements:\n  - readings:\n{columns}"


@pytest.mark.parametrize("section", SECTIONS, ids=[s[0] for s in SECTIONS])
def test_a_recipe_gives_what_the_docs_say(section):
    *_, name, number, unit = section
    results = evaluated(with_its_readings(section))
    found = named_columns(results.protocol, results.measurements[0], [name])[name].values.value[0]
    assert found / any_unit(unit).factor == pytest.approx(float(number), rel=6e-4)


@pytest.mark.parametrize("block", EXAMPLES, ids=range(len(EXAMPLES)))
def test_the_manuals_examples_are_evaluated(block):
    results = evaluated(block)
    assert results.tables or results.measurements[0].curve
    assert not codes(results, "error")


def test_the_manuals_error_is_the_real_one():
    readings = "flow in l/s: [1]\np in bar: [1]"
    problem = only_problem(loaded, text("dp: p + z", readings, "z: 1 m"))
    assert "\n".join(str(problem).split("\n")[:2]) in MANUAL
    assert problem.fix.endswith("  p + z\n      ^")


@pytest.mark.parametrize(("formula", "readings", "constants", "name", "expected"), [
    # Textbook problems, a student's report, and IEC 60534-2-1, example 1; all with ρ as stated there.
    ("flow: orifice(u_tube(h, Hg), D, d, 0.98)", "h in mm: [200]\ndp in bar: [1]",
     "D: 300 mm, d: 150 mm, Hg: 13600 kg/m3", "flow", 0.1258),
    ("flow: v_notch(h, 90°, 0,60)", "h in cm: [14.22]\nH in m: [5]", "", "flow", 10.81e-3),
    ("dp: u_tube(h, 13600 kg/m³) + rho/2 * (4*flow/pi)² * (1/b^4 - 1/a^4)",
     "Q in m³/min: [3.42]\nh in mm: [740]", "a: 100 mm, b: 80 mm", "head", 13.19),
    ("electrical_power: sqrt(3)·U×I*0.8", PUMP + "U in V: 247\nI: [1,23 A, 1 A, 1 A]", "",
     "electrical_power", 421),
    ("kv: flow * sqrt(r / 1000 kg/m³ * 1 bar / loss)",
     "flow in m³/h: [360]\ndp in bar: [5]\nloss in kPa: [460]", "r: 965.4 kg/m³", "kv", 165.0 / 3600),
])  # fmt: skip
def test_published_values(formula, readings, constants, name, expected):
    found = column(name, formula, readings, constants, top="fluid: {density: 1000 kg/m³}")
    assert found[0] == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize(("formula", "expected"), [
    ("-2^2", -4), ("2^-1", 0.5), ("2^3^2", 512), ("2**3", 8), ("8/4/2", 1), ("8/4*2", 4), ("1 - 2 - 3", -4),
    ("max(1,5; 1,25)", 1.5), ("min(0.5,2)", 0.5), ("= 3²", 9), ("sin(30°)", 0.5), ("(5 cm)[mm]", 50),
    ("speed * 1 s", 50), ("(20 °C) / 1 K", 293.15), ("(68 °F)[°C]", 20), ("1 kWh / (1 h * 1 W)", 1000),
    ("sqrt(0.1 + 0.2 - 0.3)", 0), ("sqrt(0.3 - 0.2 - 0.1)", 0), ("50 % * 2", 1), ("(-2)^3", -8),
])  # fmt: skip
def test_arithmetic(formula, expected):
    assert column("x", f"x: {formula}")[0] == pytest.approx(expected)


@pytest.mark.parametrize(("formula", "reason", "marked"), [
    ("x: 2 flow", "formula_no_operator", "flow"),
    ("x: 2 * (flow", "formula_bracket", "("),
    ("x: flow +", "formula_ends", "+"),
    ("x: __import__(1)", "formula_sign", "_"),
    ("x: wurzel(flow)", "formula_function", "wurzel"),
    ("x: max(1,2)", "formula_comma_in_call", "max(1,2)"),
    ("x: mean(1,2,3)", "formula_commas", "1,2,3"),
    ("x: flow / (2 g)", "formula_unit_or_name", "(2 g)"),
    ("x: flow + dp", "formula_unlike_units", "dp"),
    ("x: ln(dp)", "formula_argument_unit", "dp"),
    ("x: dp[cm]", "formula_argument_unit", "dp"),
    ("x: dp^(flow/flow)", "formula_exponent", "(flow/flow)"),
    ("x in m: dp", "formula_result_unit", "dp"),
    ("torque: dp[bar]", "formula_needs_unit", "dp[bar]"),
    ("x: 2 * Flow", "formula_unknown_name", "Flow"),
    ("x: 2 * y\ny: x", "formula_cycle", "y"),
    ("shaft_power: hydraulic_power / pump_efficiency", "formula_late", "pump_efficiency"),
    ("x: t.a", "formula_unknown_lookup", "t.a"),
    ("x: lookup(1, t.a, t.b)", "formula_unknown_lookup", "t.a"),
])  # fmt: skip
def test_a_mistake_is_pointed_at(formula, reason, marked):
    problem = refused(loaded, text(formula))[0]
    line, marks = problem.fix.split("\n")[-2:]
    assert (problem.reason, line[marks.index("^") : len(marks)]) == (reason, marked)
    assert problem.location.line == 3
    assert problem.text[problem.location.column - 1 :].startswith(marked)


@pytest.mark.parametrize(
    ("formulas", "reason"),
    [
        ("x: " + "1+" * 500 + "1", "formula_too_long"),
        ("x: " + "(" * 51 + "1" + ")" * 51, "formula_too_deep"),
        ("\n".join(f"x{n}: 1" for n in range(201)), "too_many_formulas"),
    ],
    ids=["length", "depth", "count"],
)
def test_limits(formulas, reason):
    assert only_problem(loaded, text(formulas)).reason == reason


def test_the_largest_formulas_are_worked_out():
    chain = "\n".join(f"x{n}: x{n + 1} + 1" for n in range(199)) + "\nx199: " + "abs(" * 49 + "1" + ")" * 49
    assert column("x0", chain)[0] == 200


def test_a_fault_that_the_evaluation_needs_names_the_formula_and_the_raw_cell():
    problem = only_problem(loaded, text("flow: sqrt(p / rho) * 1 cm²", "dp in bar: [1, 1]\np in Pa: [5, -1]"))
    assert re.search("“flow”.* row 2: “p / rho” is negative", problem.message)
    assert problem.text[problem.location.column - 1 :] == "-1]"


def test_a_fault_in_an_own_column_leaves_its_cell_empty():
    results = evaluated(text("k: dp / flow^2"))
    assert np.isnan(results.measurements[0].columns["k"].values.value).tolist() == [True, False, False]
    assert [(f.row, f.values) for f in results.findings if f.code == "formula-undefined"] == [
        (1, {"column": "k"})
    ]


def test_a_measurements_constant_wins_and_a_formula_without_input_is_passed_over():
    first, second = loaded("""
        rig: {constants: {k: 2}, formulas: {electrical_power: k * U * I, torque: max(F, 0) * 1 m}}
        measurements:
          - readings: {flow in l/s: [1], dp in bar: [1], U in V: [10], I in A: [2], F in N: []}
            constants: {k: 3}
          - readings: {flow in l/s: [1], dp in bar: [1], F in N: [4]}
    """).measurements
    assert first.readings.frame.electrical_power[1] == 60
    assert "torque" not in first.readings.frame
    assert "electrical_power" not in second.readings.frame


def test_a_difference_of_temperatures_is_never_printed_as_one_below_zero():
    readings = PUMP + "T in °C: [21, 22, 23]"
    assert column("x", "x: T - 20 °C", readings) == pytest.approx([1, 2, 3])
    assert np.isnan(column("x", "x in °C: T - 20 °C", readings)).all()


def test_an_empty_column_says_that_a_name_is_meant():
    assert only_problem(loaded, text("torque: F * 1 m")).reason == "formula_unknown_name"
    assert "torque" not in loaded(text("torque: F * 1 m", PUMP + "F in N: []")).measurements[0].readings.frame


@pytest.mark.parametrize(("typed", "differs"), [("30.1", False), ("33.0", True)])
def test_a_typed_column_goes_before_its_formula(typed, differs):
    results = evaluated(text("flow: x * 1 l/min", f"flow in l/min: [0, {typed}]\nx: [0, 30]\nH in m: [9, 8]"))
    assert results.measurements[0].readings.flow.value[1] == pytest.approx(float(typed) * LPM)
    assert ("formula-differs" in codes(results)) == differs


def test_raw_input_is_not_recognised_as_something_else():
    readings = "h in cm: [10]\nH in m: [5]\nM1 in Nm: [1]\nM2 in Nm: [2]"
    formulas = "flow: rect_weir(h, 1 m, 0.6)\nshaft_power: 2 * pi * speed * (M1 + M2)\nx: H * 2"
    frame = loaded(text(formulas, readings)).measurements[0].readings.frame
    assert frame.dp[1] == pytest.approx(5 * RHO * 9.80665)
    assert frame.shaft_power[1] == pytest.approx(2 * math.pi * 50 * 3)
    assert "torque" not in frame


def test_a_meter_headed_dp_is_refused_beside_two_gauges():
    readings = "dp in bar: [0.1]\np_in in bar: [0]\np_out in bar: [1]"
    problem = only_problem(loaded, text("flow: orifice(dp, 2 cm, 1 cm, 0.6)", readings))
    assert problem.reason == "formula_meter_name"


def test_a_files_columns_can_be_named_for_a_formula():
    protocol = """
        rig: {formulas: {flow: volume / t_fill, electrical_power: U * I}}
        measurements:
          - readings: {file: t.csv, columns: {t_fill: Filling time}, volume: 10 l, U in V: 12}
    """
    table = loaded(protocol, {"t.csv": b"Filling time;H;I;Note\ns;m;A;\n20;5;2;ok\n10;4;3;\n"})
    readings = table.measurements[0].readings
    assert readings.frame.flow.tolist() == pytest.approx([5e-4, 1e-3])
    assert readings.frame.electrical_power.tolist() == [24, 36]
    assert [(c.header, c.cells) for c in readings.unused] == [("Note", {1: "ok"})]


def test_a_lookup_interpolates_and_never_extrapolates():
    tables = "tables: {c: {readings: {s: [0, 10, 10, 20], q in l/min: [0, 4, 6, 20]}}}"
    formula = "flow: lookup(s, c.s, c.q)"
    found = column("flow", formula, "s: [5, 15, 20]\nH in m: [3, 2, 1]", top=tables)
    assert found / LPM == pytest.approx([2.5, 12.5, 20])
    problem = only_problem(loaded, text(formula, "s: [5, 21]\nH in m: [3, 2]", top=tables))
    assert "row 2: “s” lies outside the calibration" in problem.message


def test_an_own_instrument_needs_its_columns_unit():
    protocol = text("x: U * 2", PUMP + "U in V: 12").replace(
        "rig:", "rig:\n  instruments: {U: {resolution: 1}}"
    )
    assert only_problem(loaded, protocol).reason == "instrument_unit"
    assert "U" in only_problem(loaded, protocol.replace("{U: {res", "{u: {res")).fix


@pytest.mark.parametrize("language", ["de", "en"])
@pytest.mark.parametrize(
    "spare",
    ["Venturi in mbar: [0, 10, 40]", "h in cm: [0, 5, 7]", "Masse in kg: [0, 5, 9]\n      t in s: 10"],
)
def test_the_recipe_that_an_error_offers_ends_it(spare, language):
    protocol = (
        f"language: {language}\nmeasurements:\n  - readings:\n      dp in bar: [3, 2, 1]\n      {spare}\n"
    )
    lines = only_problem(loaded, protocol).fix.partition("\nrig:")[2]
    flow = loaded(f"{protocol}rig:{lines}").measurements[0].readings.frame.flow
    assert flow.is_monotonic_increasing and flow[3] > 0


def test_volts_and_amps_get_their_recipe_offered():
    protocol = "measurements:\n  - readings: {Q in l/s: [1], H in m: [2], Spannung (V): 12, Strom (A): [2]}\n"
    lines = loaded(protocol).notes[0].remedy.partition("\nrig:")[2]
    assert loaded(f"{protocol}rig:{lines}").measurements[0].readings.frame.electrical_power[1] == 24


def test_a_plan_asks_for_the_raw_columns():
    plan = loaded("""
        rig:
          constants: {D: 2 cm, d: 1 cm}
          formulas: {flow: "orifice(venturi, D, d, 0.98)", electrical_power: U * I}
          instruments: {venturi: {resolution: 1 mbar}}
        measurements: [{id: 1}]
    """)
    asked = {key: planned_columns(plan, plan.measurements[0], key) for key in ("readings", "points")}
    assert asked["points"] == {"venturi": "mbar", "dp": "bar"}
    assert list(asked["readings"]) == ["venturi", "dp", "U", "I"]

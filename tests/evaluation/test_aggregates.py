"""Aggregates, groups and named results: their values, their uncertainty, and what is refused."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from labreport.evaluation import evaluate
from labreport.evaluation.exercise.withholding import for_student
from labreport.evaluation.results.serialize import dumps, to_json
from labreport.evaluation.value_names import ValueNames
from labreport.numerics.aggregates import AGGREGATES, aggregate
from labreport.protocol.reference import protocol_for_students
from tests.protocol.support import refused
from tests.support import loaded

FITTINGS = """
tables:
  fittings:
    constants: {d: 17 mm}
    group_by: fitting
    readings:
      fitting:       [elbow, elbow, bend, Elbow, bend, bend]
      flow in l/min: [8, 12, 8, 16, 12, 16]
      dh in mm:      [20, 44, 7, 83, 15, 27]
    formulas:
      hv in mm: (flow / (pi / 4 * d^2))^2 / (2 * g)
      K: dh / hv
      share: K / max(K)
"""
HV = (np.array([8, 12, 16]) / 6e4 / (math.pi / 4 * 0.017**2)) ** 2 / (2 * 9.80665)
ELBOW, BEND = np.array([20, 44, 83]) / 1e3, np.array([7, 15, 27]) / 1e3
PLAIN = "tables:\n  t:\n    readings: {x in s: [4, 1, 2, 3, 5], y in m: [9.1, 2.0, 4.2, -, 8.0]}\n"
PUMP = "measurements:\n  - readings: {flow in l/min: [0, 20, 40, 60], dp in bar: [0.50, 0.46, 0.36, 0.19]}\n"


def results(text, files=None):
    return evaluate(loaded(text, files))


def value(formula, tables=PLAIN):
    return results(f"{tables}results:\n  r: {formula}\n").results["r"].value


X, Y = np.array([1.0, 2, 4, 5]), np.array([2.0, 4.2, 9.1, 8.0])


@pytest.mark.parametrize(("formula", "expected"), [
    ("mean(t.y)", Y.mean()), ("sum(t.y * 2)", 2 * Y.sum()), ("std(t.y)", Y.std(ddof=1)), ("count(t.y)", 4),
    ("min(t.y)", 2), ("max(t.y)", 9.1), ("at_max(t.x, t.y)", 4), ("slope(t.y, t.x)", np.polyfit(X, Y, 1)[0]),
    ("intercept(t.y, t.x)", np.polyfit(X, Y, 1)[1]), ("slope0(t.y, t.x)", X @ Y / (X @ X)),
    ("integral(t.y, t.x)", 3.1 + 13.3 + 8.55), ("max(abs(t.y - mean(t.y)))", Y.mean() - 2),
    ("max(mean(t.y), 7 m)", 7), ("mean(max(t.y, 5 m))", (10 + 17.1) / 4),
])  # fmt: skip
def test_each_aggregate_leaves_out_the_empty_cell(formula, expected):
    assert value(formula) == pytest.approx(expected)


@settings(max_examples=20, derandomize=True, deadline=None)
@given(st.sampled_from(sorted(AGGREGATES)), st.integers(0, 1000))
def test_the_weights_are_the_derivatives_in_every_group(function, seed):
    random, groups = np.random.default_rng(seed), np.arange(12) % 3
    columns = random.uniform(
        1, 9, (2 if function in ("slope", "slope0", "intercept", "integral", "at_max") else 1, 12)
    )
    found, shift = aggregate(function, columns, groups, 3), random.normal(0, 1e-8, columns.shape)
    change = aggregate(function, columns + shift, groups, 3).value - found.value
    assert found.sample.total((np.array(found.weights) * shift).sum(axis=0)) == pytest.approx(
        change, rel=1e-3, abs=1e-13
    )


def test_each_group_has_its_own_aggregates():
    found = results(
        FITTINGS + "results:\n  K: mean(fittings.K)\n  fit: slope0(fittings.dh, fittings.hv)\n  best: min(K)"
    )
    document = to_json(found)
    assert found.protocol.tables["fittings"].groups == {"elbow": (1, 2, 4), "bend": (3, 5, 6)}
    assert document["results"]["K"]["groups"]["elbow"]["value"] == pytest.approx((ELBOW / HV).mean())
    assert document["results"]["fit"]["groups"]["bend"]["value"] == pytest.approx(HV @ BEND / (HV @ HV))
    assert document["results"]["best"]["value"] == pytest.approx((BEND / HV).mean())
    rows = document["tables"]["fittings"]["readings"]
    assert rows[4]["group"] == "bend"
    assert rows[4]["columns"]["share"] == pytest.approx((BEND / HV)[1] / (BEND / HV).max())
    assert (rows[3]["columns"]["share"], rows[3]["columns"]["u_share"]) == (1, 0)


def test_groups_of_numbers_from_a_file_and_excluded_rows():
    table = b"Nadel in mm;P in W\n0,5;1,0\n0,50;2,0\n0,5;90,0\n2;5,0\n2;7,0\n3;1,0\n"
    text = "tables:\n  t: {readings: t.csv, group_by: Nadel, exclude: [3, 6]}\nresults: {P: mean(t.P)}"
    assert results(text, {"t.csv": table}).results["P"].groups == {"0.5": 1.5, "2": 6}


def test_units_follow_the_arguments():
    table = "tables:\n  t:\n    readings: {T in °C: [20, 22], n in rpm: [600, 1200], eta in %: [40, 50]}\n"
    found = results(
        table
        + "results:\n  T: mean(t.T)\n  s: std(t.T)\n  eta: max(t.eta)\n  omega in rad/s: at_max(t.n, t.eta)"
    ).results
    assert [one.unit.symbol for one in found.values()] == ["°C", "K", "%", "rad/s"]
    assert [one.value for one in found.values()] == pytest.approx([21, 2**0.5, 0.5, 40 * math.pi])


def test_mean_and_half_width_of_a_published_calibration():
    """Source: maikelonu/Experimento03_-Fundamentos-de-Flujo-Calibracion-de-orificio, `df.base.desc.csv`."""
    found = value("mean(t.Cd)", """
tables:
  t:
    readings:
      Q in l/s: [2.778, 3.030, 3.180, 3.339, 3.425, 2.299]
      dh in m: [9.136, 10.541, 11.630, 12.684, 13.521, 7.625]
    formulas: {Cd: Q / (330.2 mm² * sqrt(2 * g * dh))}
""")  # fmt: skip
    assert (round(found, 3), round(found.U, 3)) == (0.625, 0.029)


def test_a_line_agrees_with_the_thermometer_of_the_gum():
    """JCGM 100, H.3: y1 = −0.1712 (0.0029), y2 = 0.00218 (0.00067), and b(30 °C) = −0.1494 (0.0041)."""
    found = results("""
tables:
  c:
    readings:
      x: [1.521, 2.012, 2.512, 3.003, 3.507, 3.999, 4.513, 5.002, 5.503, 6.010, 6.511]
      b: [-0.171, -0.169, -0.166, -0.159, -0.164, -0.165, -0.156, -0.157, -0.159, -0.161, -0.160]
results:
  y1: intercept(c.b, c.x)
  y2: slope(c.b, c.x)
  b30: y1 + 10 * y2
""").results  # fmt: skip
    assert [round(one.value, 4) for one in found.values()] == [-0.1712, 0.0022, -0.1494]
    assert [round(one.value.u, 4) for one in found.values()] == [0.0029, 0.0007, 0.0041]


def test_uncertainties_agree_with_a_monte_carlo_run():
    """A trial has one error for each instrument and constant, and scatter and rounding in each row."""
    random, rows, trials, scatter = np.random.default_rng(1), 400, 4000, 0.6
    x = np.linspace(10, 20, rows).round(3)
    y = (2 * x + random.normal(0, scatter, rows)).round(3)
    z = x.round()
    found = results(f"""
rig:
  constants: {{c: 2 ± 0.003}}
  instruments: {{y: {{accuracy: 0.2 %}}, z: {{accuracy: 0.1 %}}}}
tables:
  t:
    readings: {{x: {x.tolist()}, y: {y.tolist()}, z: {z.astype(int).tolist()}}}
results:
  level: c * mean(t.y - 2 * t.x)
  tilt: slope0(t.y, t.x) / c
  total: sum(t.z)
  area: integral(t.z, t.x)
""").results  # fmt: skip

    def within(limit, *shape):
        return random.uniform(-limit, limit, (trials, *shape))

    c = 2 + within(0.003)
    ys = (2 * x + random.normal(0, scatter, (trials, rows))) * (1 + within(0.002, 1))
    zs = (z + within(0.5, rows)) * (1 + within(0.001, 1))
    area = (zs[:, 1:] + zs[:, :-1]) / 2 @ np.diff(x)
    simulated = [c * (ys - 2 * x).mean(axis=1), ys @ x / (x @ x) / c, zs.sum(axis=1), area]
    assert [one.value.u for one in found.values()] == pytest.approx(np.std(simulated, axis=1), rel=0.06)


def test_more_rows_shrink_the_scatter_and_not_the_instrument():
    def u(rows):
        text = "rig: {instruments: {y: {accuracy: 3 %}}}\n"
        text += f"tables:\n  t: {{readings: {{y: {[9, 11] * rows}}}}}\n"
        return value("mean(t.y)", text).u

    for pairs in (2, 200):
        assert u(pairs) == pytest.approx(math.hypot(0.3 / 3**0.5, (2 * pairs - 1) ** -0.5), rel=1e-4)


def test_equal_readings_keep_their_rounding():
    assert value("mean(t.y)", "tables:\n  t: {readings: {y: [5, 5, 5, 5]}}\n").u == pytest.approx(12**-0.5)


def test_a_result_serves_a_measurement_and_a_table_that_stands_before_its_own():
    found = results("""
rig: {formulas: {flow: C * reading}}
tables:
  check: {readings: {reading: [10.000]}, formulas: {q in l/min: results.C * reading}}
  cal: {readings: {reading: [10, 20, 30], q in l/min: [19, 42, 60]}}
results: {C in l/min: mean(cal.q / cal.reading)}
measurements:
  - readings: {reading: [0, 10.000, 20.000, 30.000], dp in bar: [0.50, 0.46, 0.36, 0.19]}
diagrams: {curve: {x: flow, y: dp}}
""")  # fmt: skip
    names, u = ValueNames(found), 0.1 / 3**0.5 * 10 / 6e4
    for name in ("tables.check.readings.1.q", "1.readings.2.flow"):
        used = names.find(name).value
        assert (used, used.u) == pytest.approx((20 / 6e4, u), rel=1e-3)


def test_a_measurement_leaves_its_excluded_and_incomplete_rows_out():
    found = results("""
measurements:
  - readings: {flow in l/min: [0, 20, 40, 60, 70], dp in bar: [0.50, 0.46, 0.36, 0.19, -]}
    exclude: [4]
    formulas: {share: flow / max(flow), of_best: hydraulic_power / max(hydraulic_power)}
""")  # fmt: skip
    assert found.run("1").columns["share"].values.value == pytest.approx([0, 0.5, 1, 1.5])
    assert found.run("1").columns["of_best"].values.value[1] == pytest.approx(20 * 46 / (40 * 36))


def test_a_calibration_leaves_its_excluded_rows_out():
    tables = "tables:\n  t: {readings: {x: [0, 1, 2], y: [0, 9, 4]}, exclude: [2]}\n"
    assert value("lookup(1, t.x, t.y)", tables) == pytest.approx(2)


def test_placeholders_stand_in_a_result():
    found = results(PUMP + FITTINGS + """
results:
  twice in kPa: 2 * half
  half: {{ 1.curve.shutoff_dp }} / 2
  K: mean(fittings.K)
  ratio: {results.K.groups.elbow} / {{ results.K.groups.bend }}
  later: {{ 1.operating_point.flow }}
""")  # fmt: skip
    shutoff, twice = ValueNames(found).find("1.curve.shutoff_dp").value, found.results["twice"].value
    assert (twice, twice.u, twice.U) == pytest.approx((shutoff, shutoff.u, shutoff.U), rel=1e-3)
    ratio, parts = found.results["ratio"].value, found.results["K"].groups.values()
    assert ratio == pytest.approx((ELBOW / HV).mean() / (BEND / HV).mean())
    assert ratio.u / ratio == pytest.approx(math.hypot(*(part.u / part for part in parts)), rel=1e-3)
    assert found.results["later"].value is None
    assert "formula-undefined" in [finding.code for finding in found.findings]


@pytest.mark.parametrize(("more", "reason", "marked"), [
    ("results:\n  a: b\n  b: 2 * a", "result_cycle", "a"),
    ("    formulas: {z: y - a}\nresults: {a: mean(t.y)}", "result_cycle", "t.y"),
    ("results: {a: mean(t.y) + mean(t.x)}", "formula_unlike_units", "mean(t.x)"),
    ("results:\n  a in kg: slope(t.y, t.x)", "formula_result_unit", "slope(t.y, t.x)"),
    ("results: {a: t.y}", "formula_table_column", "t.y"),
    ("results: {a: mean(y)}", "result_unknown_name", "y"),
    ("results: {a: mean(t.z)}", "formula_unknown_lookup", "t.z"),
    ("results: {a: sum(3 m)}", "aggregate_no_column", "sum(3 m)"),
    ("results: {a: mean(sqrt(t.y - 3 m))}", "formula_fault", "t.y - 3 m"),
    ("results: {a: 1 m / (min(t.y) - 2 m)}", "formula_fault", "(min(t.y) - 2 m)"),
    ("    exclude: [1-3, 5]\nresults: {a: 2 * mean(t.y)}", "aggregate_empty", "mean(t.y)"),
    ("    group_by: x\n    formulas: {s: std(x)}", "aggregate_empty_group", "std(x)"),
    ("    formulas: {s: max(y-1,0)}", "formula_comma_in_call", "max(y-1,0)"),
    ("  u: {readings: {z: [1, 2]}}\nresults: {a: slope(t.y, u.z)}", "aggregate_two_tables", "u.z"),
    ("  u: {readings: {z: [1, 2]}, formulas: {w: mean(t.y * z)}}", "aggregate_two_tables", "z"),
    ("    group_by: x\n  u: {readings: {z: [1, 2]}, formulas: {w: z * mean(t.x)}}",
     "formula_has_groups", "mean(t.x)"),
    ("    group_by: x\nresults: {a: lookup(2 s, t.x, t.y)}", "lookup_in_groups", "lookup(2 s, t.x, t.y)"),
    (f"{PUMP}results:\n  a: 2 * {{{{ 1.curve.shutof }}}}", "result_placeholder", "{{ 1.curve.shutof }}"),
    (f"{PUMP}results:\n  a: 1 m + {{{{ 1.curve.shutoff_dp }}}}",
     "formula_unlike_units", "{{ 1.curve.shutoff_dp }}"),
    (f"{PUMP}    formulas: {{w: dp / a}}\nresults:\n  a: {{{{ 1.curve.shutoff_dp }}}}", "result_late", "a"),
])  # fmt: skip
def test_a_mistake_is_refused_at_its_place(more, reason, marked):
    (problem,) = refused(results, PLAIN + more)
    line, marks = problem.fix.split("\n")[-2:]
    assert (problem.reason, line[marks.index("^") : len(marks)]) == (reason, marked)
    assert (
        (PLAIN + more)
        .split("\n")[problem.location.line - 1][problem.location.column - 1 :]
        .startswith(marked)
    )


@pytest.mark.parametrize(("key", "reason"), [
    ("group_by: z", "unknown_group_column"), ("group_by: y", "no_group"), ("exclude: [9]", "no_such_row"),
])  # fmt: skip
def test_a_wrong_group_or_row_is_refused(key, reason):
    assert [problem.reason for problem in refused(loaded, f"{PLAIN}    {key}")] == [reason]


EXERCISE = FITTINGS + """
results:
  K: mean(fittings.K)
  twice: 2 * K
exercise:
  tasks:
    K: {value: results.K.groups.bend}
    twice: {value: results.twice.groups.bend}
"""  # fmt: skip


def test_a_task_asks_for_a_result_which_is_withheld_until_it_is_solved():
    true = (BEND / HV).mean()
    wrong = for_student(results(f"{EXERCISE}answers: {{K: 0.5, twice: 1.0}}"))
    assert [task.mistake for task in wrong.exercise.tasks] == [None, "follow_through"]
    assert wrong.results == {}
    assert f"{true:.4f}"[:5] not in dumps(wrong)
    solved = for_student(results(f"{EXERCISE}answers: {{K: {true:.4f}, twice: {2 * true:.4f}}}"))
    assert solved.results["K"].groups["bend"] == pytest.approx(true)


def test_students_get_the_formulas_of_a_hidden_plan_and_none_of_its_readings():
    plan = (
        EXERCISE.replace("    group_by", "    exclude: {2: a bubble}\n    group_by")
        + "reference: hidden\n"
        + PUMP
    )
    copy = protocol_for_students(loaded(plan))
    table = copy.tables["fittings"]
    assert (table.readings, table.group_by, table.planned[0]) == (None, "fitting", "fitting")
    assert b"bubble" not in copy.files[0].data
    assert [one.values for one in evaluate(copy).results.values()] == [{}, {}]


def test_a_table_that_a_result_reads_a_value_off_is_no_calibration_for_students():
    plan = loaded(f"{PLAIN}{PUMP}results:\n  y: lookup(3 s, t.x, t.y)\nreference: hidden\n")
    assert protocol_for_students(plan).tables["t"].readings is None


def test_a_result_waits_for_a_group_whose_rows_are_still_to_come():
    found = results(
        FITTINGS
        + "  use: {readings: {a: [1, 2]}, formulas: {b: a * twice}}\n"
        + "results:\n  K: mean(fittings.K)\n  tee: 1 * {{ results.K.groups.tee }}\n  twice: 2 * tee\n"
    )
    assert found.results["K"].groups["bend"] == pytest.approx((BEND / HV).mean())
    assert found.results["tee"].value is found.results["twice"].value is None
    (note,) = (it for it in found.findings if it.code == "formula-undefined")
    assert "{{ results.K.groups.tee }}" in note.text

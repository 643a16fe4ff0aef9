"""Answers against values that are worked out here by hand, for water of 1000 kg/m³.

Row 3: V̇ = 36 l/min = 0.0006 m³/s, so v = 0.746 m/s in 32 mm and 1.910 m/s in 20 mm.
Δp = 33 000 + 5000 + 9806.65 · 0.35 + 500 · (1.910² − 0.746²) = 38 000 + 3432 + 1546 = 42 978 Pa.
H = 4.383 m, P_hyd = 25.79 W, P₂ = 0.7 · 80 W = 56 W, η = 46.05 %.
"""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import labreport
from labreport.evaluation.exercise.targets import refuse_impossible_tasks
from labreport.review.plan import Plan, judge
from tests.support import evaluated

RIG = """
units: {flow: l/min, dp: bar}
fluid: {density: 1000 kg/m³}
rig:
  taps: {inlet_diameter: 32 mm, outlet_diameter: 20 mm, height: 0.35 m}
  pumps: {P1: {motor_efficiency: 70 %}}
  formulas: {loss in W: electrical_power - hydraulic_power}
"""
FAST = """
  - pumps: {P1: 2400}
    readings:
      flow:  [0, 18, 36, 54, 63, 72]
      p_in:  [-0.02, -0.03, -0.05, -0.08, -0.10, -0.12]
      p_out: [0.44, 0.41, 0.33, 0.19, 0.11, 0.01]
      electrical_power in W: [60, 70, 80, 90, 95, 100]
    system: {static: 0.1 bar, points: {flow: [54], dp: [0.34]}}
"""
SLOW = """
  - pumps: {P1: 2000}
    readings: {flow: [0, 15, 30, 45, 60], dp: [0.347, 0.336, 0.302, 0.246, 0.167]}
"""
CAMPAIGN = f"{RIG}measurements:{FAST}{SLOW}"


def judged(*tasks, campaign=CAMPAIGN):
    """Each task is a value's name, or its keys, and the answer."""
    keys = [task if ":" in task else f"value: {task}" for task, _ in tasks]
    lines = [f"    t{place}: {{{task}}}" for place, task in enumerate(keys)]
    answers = [f"  t{place}: {answer}" for place, (_, answer) in enumerate(tasks)]
    return evaluated(
        "\n".join([campaign, "exercise:", "  tasks:", *lines, "answers:", *answers, ""])
    ).exercise


@pytest.mark.parametrize(
    ("name", "answer"),
    [
        *(
            ("1.readings.3.head", text)
            for text in ("4,38 m", "H = 4.4 m", "438 cm", "14.4 ft", "≈ 4,38 mWS.")
        ),
        *(
            ("1.readings.3.head", f"4,38{rest}")
            for rest in (" m ± 0,05 m", " m +- 5 cm", " m ± 2 %", " ± 2 % m", " m (± 0,05 m)", " [m]", " m;")
        ),
        ("1.readings.3.head", "(4,38 ± 0,05) m"),
        ("1.readings.3.dp", "4,3e4 ± 0,1e4 Pa"),
        ("1.readings.3.dp", "(4,3 ± 0,1)·10⁴ Pa"),
        ("1.readings.3.pump_efficiency", "46 % ± 2 %"),
        ("1.readings.3.pump_efficiency", "(46 ± 2) %"),
        ("1.system.x.1", "12150 (l/min)²/bar ± 5 %"),
        ("1.readings.3.dp", "42.978 Pa"),
        ("1.readings.3.dp", "4,3·10⁴ Pa"),
        ("1.readings.3.pump_efficiency", "46 %"),
        ("1.readings.3.pump_efficiency", "0,46"),
        ("1.readings.3.columns.loss", "54.2 W"),
        ("1.readings.1.hydraulic_power", "0 W"),
        ("1.system.x.1", "12150 (l/min)²/bar"),  # 54² / 0.24
        ("1.pumps.P1", "40 1/s"),
        ("1.readings.3.hydraulic_power", "26 W"),
        ("value: 1.readings.3.head, tolerance: 0.1 %", "4,4 m"),  # within its own rounding
    ],
)
def test_right_answers_in_any_form(name, answer):
    exercise = judged((name, answer))
    assert (exercise.tasks[0].status, exercise.solved, exercise.points) == ("right", True, 1)


@pytest.mark.parametrize(
    ("name", "answer", "mistake", "words"),
    [
        ("1.readings.3.head", "7 m", None, "does not follow"),
        ("1.readings.3.head", "4 m", "omitted_term", "height"),  # one digit earns nothing by its rounding
        ("1.readings.3.head", "0.430 m", "unit", "slip in a unit"),
        ("1.readings.3.head", "0.430 bar", "unit", "A head is a length"),
        ("1.readings.3.head", "4.38 W", None, "another kind of quantity"),
        ("1.readings.3.hydraulic_power", "1547 W", "unit", "slip in a unit"),
        ("1.readings.3.head", "3.36 m", "sign", "at the inlet"),  # 32 978 Pa
        ("1.readings.3.head", "-4.38 m", "sign", "subtracted"),
        ("1.readings.3.head", "4.22 m", "omitted_term", "kinetic"),  # 41 432 Pa
        ("1.readings.3.hydraulic_power", "23.7 W", "omitted_term", "height"),  # 39 546 Pa
        ("1.readings.3.pump_efficiency", "32.2 %", "omitted_term", "motor"),
        ("1.system.x.1", "8576 (l/min)²/bar", "omitted_term", "nothing flows"),
        ("1.readings.3.shaft_power", "63 W", "other_row", "another row"),
        ("1.readings.3.dp", "0.302 bar", "other_row", "another measurement"),
    ],
)
def test_the_likely_mistake_is_named_without_a_number(name, answer, mistake, words):
    (task,) = judged((name, answer)).tasks
    assert (task.status, task.mistake, task.points) == ("wrong", mistake, 0)
    assert words in task.message
    assert set(filter(str.isdigit, task.message)) <= {"1"}  # "Rows count from 1"


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        ("4,38", "no unit"),
        ("about four", "one number"),
        ("4,38 foo", "“foo”"),
        ("", "no answer"),
        ("[1, 2]", "number"),
    ],
)
def test_an_answer_that_cannot_be_judged_stays_open(answer, words):
    (task,) = judged(("1.readings.3.head", answer)).tasks
    assert (task.status, task.points) == ("open", 0)
    assert words in task.message


def test_following_through_earns_the_points_and_does_not_solve():
    """With H = 5.6 m: P_hyd = 33.0 W, η = 58.8 %, and the loss is 47.0 W."""
    names = ("head", "hydraulic_power", "pump_efficiency", "columns.loss")
    answers = ("5.60 m", "33.0 W", "58.8 %", "47.0 W")
    exercise = judged(*((f"1.readings.3.{name}", text) for name, text in zip(names, answers, strict=True)))
    assert [(task.mistake, task.points) for task in exercise.tasks] == [
        (None, 0),
        *[("follow_through", 1)] * 3,
    ]
    assert (exercise.solved, exercise.points, exercise.of) == (False, 3, 4)


def test_the_same_factor_in_an_unrelated_value_earns_nothing():
    exercise = judged(("1.readings.3.head", "5.60 m"), ("1.readings.3.shaft_power", "71.6 W"))
    assert exercise.points == 0


def test_answers_are_judged_anew_when_a_reading_changes():
    changed = CAMPAIGN.replace("0.41, 0.33,", "0.41, 0.30,")
    assert judged(("1.readings.3.head", "4.38 m"), campaign=changed).tasks[0].status == "wrong"


def test_working_and_words_can_be_required():
    task = "value: 1.readings.3.head, working: yes, hint: Think, then write"
    without, shown = judged((task, "4.38 m"), (task, "{value: 4,38 m, working: $H = x$, as above}")).tasks
    assert (without.status, shown.status, shown.task.hint) == ("open", "right", "Think, then write")
    question = "question: Why?, words: 4, points: 3"
    short, long = judged((question, "Because it is."), (question, "Because it is steep.")).tasks
    assert (short.status, long.status, long.points) == ("open", "by_hand", None)


def test_an_uncertainty_can_be_asked_for():
    """A limit of ±2 % of 36 l/min gives U = 2 · 0.72 / √3 = 0.83 l/min, and the rounding at most 1.01."""
    campaign = CAMPAIGN.replace(
        "  taps:", "  instruments: {flow: {accuracy: 2 %, resolution: 0.01 l/min}}\n  taps:"
    )
    campaign = campaign.replace("[0, 18, 36,", "[0.00, 18.00, 36.00,")
    assert judged(("1.readings.3.flow.U", "0.83 l/min"), campaign=campaign).solved


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.text("0123456789.,e-+ %m/()^²±=·", max_size=12))
def test_no_answer_raises(text):
    assert judged(("1.system.x.1", f"'{text}'"), ("1.readings.3.head", f"'{text}'")).of == 2


def plan(task, campaign=CAMPAIGN):
    return evaluated(f"{campaign}reference: hidden\nexercise:\n  tasks:\n    t: {{value: {task}}}\n")


@pytest.mark.parametrize(
    ("task", "words"),
    [
        ("1.readings.3.haed", "1.readings.3.head"),
        ("1.operating_point", "not the name of a value"),
        ("7.readings.3.head", "not the name of a value"),
        ("2.readings.3.pump_efficiency", "do not give"),
        ("2.operating_point.flow", "do not give"),
        ("1.readings.9.head", "do not give"),
        ("1.pumps.P1.U", "no uncertainty"),
    ],
)
def test_a_plan_with_an_impossible_task_is_refused_at_its_line(task, words):
    with pytest.raises(labreport.ProtocolError) as refusal:
        refuse_impossible_tasks(plan(task), is_plan=True)
    (problem,) = refusal.value.errors
    assert words in problem.message + problem.fix
    assert problem.location.line == CAMPAIGN.count("\n") + 4


def test_no_other_quantity_is_suggested_for_one_that_was_not_measured():
    campaign = "measurements: [{id: 1, readings: {flow in l/s: [0, 1, 2], dp in bar: [3, 2.5, 1]}}]\n"
    with pytest.raises(labreport.ProtocolError) as refusal:
        refuse_impossible_tasks(plan("1.readings.3.pump_efficiency", campaign), is_plan=True)
    assert "1.readings" not in refusal.value.errors[0].fix


def test_a_plan_without_readings_of_its_own_is_only_held_to_the_names():
    planned = "measurements:\n  - {pumps: {P1: 2400}, readings: {flow in l/min: [], dp in bar: []}}\n"
    refuse_impossible_tasks(plan("1.readings.3.head", planned), is_plan=True)
    for task in ("1.readings.3.haed", "1.operating_point.flow"):
        with pytest.raises(labreport.ProtocolError):
            refuse_impossible_tasks(plan(task, planned), is_plan=True)


def test_the_plans_exercise_counts_and_finds_the_measurement_by_its_settings():
    own = "exercise: {tasks: {t: {value: 1.readings.3.flow}}}\nanswers: {t: 4.38 m}\n"
    student = evaluated(f"{RIG}measurements:{SLOW}{FAST}{own}")
    assert student.exercise.tasks[0].status == "wrong"
    results = judge(student.protocol, Plan.of(plan("1.readings.3.head").protocol)).results
    assert (results.exercise.solved, results.exercise.tasks[0].measurement) == (True, "2")
    assert "task-wrong" not in {finding.code for finding in results.findings}

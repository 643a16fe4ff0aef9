"""The example plan of `labreport new --exercise`, done as a student would."""

import json
import re
import textwrap
from pathlib import Path

import pytest

# A student's own readings of measurements 1 and 3, in the order of the empty columns.
READINGS = [
    "[75]", "[0.09]", "[15, 25, 35, 40, 55, 65, 75]", "[0.47, 0.43, 0.38, 0.35, 0.26, 0.18, 0.09]",
    *["[ ]"] * 4,
    "[118]", "[0.22]", "[20, 40, 60, 80, 100, 118]", "[0.48, 0.44, 0.40, 0.35, 0.29, 0.22]",
]  # fmt: skip
# With g = 9.81 and ρ = 1000: 35000/9810 m; 35000 · 40/60000 W; the head times (2000/2400)²; 75²/0.09;
# √(62500 · 0.2); and the parallel curve ends in its system point.
RIGHT = ["3.57 m", "23.3 W", "2.48 m", "62500 (l/min)²/bar", "112 l/min", "118 l/min"]
# The head and the constant are wrong, and the third and the fifth follow from them.
FOLLOWING = ["5 m", "23.3 W", "3.47 m", "40000 (l/min)²/bar", "89.4 l/min", "118 l/min"]


def checked(labreport, path):
    done = labreport("check", path, "--json")
    assert done.code == 0, done.err
    return json.loads(done.out)


@pytest.mark.parametrize("language", ["de", "en", "es"])
def test_the_plan_has_no_finding_and_says_what_comes_next(labreport, language):
    done = labreport("new", "plan", "--exercise", "--lang", language)
    assert all(f"labreport {command}" in done.out for command in ("check", "new", "serve"))
    found = checked(labreport, "plan")
    assert (found["findings"], found["exercise"]["of"]) == ([], 26)


@pytest.mark.parametrize("language", ["de", "en"])
@pytest.mark.parametrize(
    ("answers", "points"), [(RIGHT, [2, 3, 2, 2, 2, 3]), (FOLLOWING, [0, 3, 2, 0, 2, 3])]
)
def test_a_student_fills_in_the_copy(labreport, language, answers, points):
    labreport("new", "plan", "--exercise", "--lang", language)
    labreport("new", "lab", "--rig", "plan")
    path = Path("lab/protocol.yaml")
    text = path.read_text("utf-8")
    for column in READINGS:
        text = text.replace("[]", column, 1)
    ids = [task["id"] for task in checked(labreport, path)["exercise"]["tasks"]]
    above, _, below = text.partition("\nanswers:")
    below = below.replace("value:", f"value: {answers[1]}").replace("working:", "working: P = Δp · Q")
    for id, answer in zip(ids, answers, strict=False):
        below = below if answer.endswith("W") else below.replace(f"\n  {id}:", f"\n  {id}: {answer}")
    path.write_text(f"{above}\nanswers:{below}", "utf-8")
    exercise = checked(labreport, path)["exercise"]
    assert [task["points"] for task in exercise["tasks"][:6]] == points
    assert exercise["solved"] == (answers is RIGHT)
    done = labreport("build", "lab", "-o", "report.html")
    assert done.code == 0, done.err
    # The head of the first reading, 47000 Pa / (998.2 · 9.81), is printed once all is solved.
    assert bool(re.search(r"4[.,]80\s±", Path("report.html").read_text("utf-8"))) == (answers is RIGHT)


def test_the_copy_builds_before_anything_is_measured(labreport):
    labreport("new", "plan", "--exercise", "--lang", "en")
    labreport("new", "lab", "--rig", "plan")
    done = labreport("build", "lab", "-o", "report.html")
    assert done.code == 0, done.err
    page = Path("report.html").read_text("utf-8")
    assert "Task 8 (discussion)" in page and "Measured points" not in page


def test_the_tasks_in_the_manual_suit_the_example(labreport):
    manual = (Path(__file__).parents[2] / "docs/reference/exercises.md").read_text("utf-8")
    tasks = textwrap.dedent(re.findall(r"```yaml\n(.*?)```", manual, re.DOTALL)[0])
    labreport("new", "plan", "--exercise", "--lang", "en")
    path = Path("plan/protocol.yaml")
    above, below = re.split(r"(?ms)^exercise:.*?(?=^text:)", path.read_text("utf-8"))
    path.write_text(above + tasks + below, "utf-8")
    assert checked(labreport, path)["exercise"]["of"] == 20


def test_it_does_not_go_with_a_rig(labreport):
    done = labreport("new", "plan", "--exercise", "--rig", "rig.yaml", "--lang", "en")
    assert (done.code, "--exercise" in done.err, Path("plan").exists()) == (2, True, False)

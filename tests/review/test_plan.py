"""A protocol held to the instructor's plan, by `check --plan` and by `review --plan` alike."""

import json
import subprocess
import sys

import pytest

from labreport.review.plan import Plan, judge
from tests.archive.support import write
from tests.support import BAR, LPM, codes, loaded

PLAN = """\
units: {flow: l/min, dp: bar}
requires: {readings: 6, text: [discussion]}
rig:
  name: Rig A, room 12
  pumps: {P1: {speeds: [2000, 2400]}}
  instruments: {dp: {accuracy: 0.02 bar}}
text: {discussion: The curve falls as expected.}
measurements:
  - pumps: {P1: 2400}
    readings: {flow: [0, 15, 30, 45, 60, 70], dp: [0.50, 0.49, 0.45, 0.40, 0.32, 0.26]}
  - pumps: {P1: 2000}
    readings: {flow: [0, 10, 20, 30, 40, 50], dp: [0.35, 0.34, 0.33, 0.30, 0.27, 0.22]}
"""
LOW = ("0.50, 0.49, 0.45, 0.40, 0.32, 0.26", "0.40, 0.39, 0.36, 0.32, 0.26, 0.21")
SECOND = PLAN[PLAN.rindex("  - pumps") :]


def judged(*changes, plan=PLAN):
    text = PLAN
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    return judge(loaded(text), Plan.of(loaded("reference: hidden\n" + plan))).results


@pytest.mark.parametrize(("change", "expected"), [
    (("P1", "Pumpe 1"), []),
    (("Rig A, room 12", "Rig A"), []),
    (("0.02 bar", "20 mbar"), []),
    (("{P1: 2400}", "{P1: 2385}"), []),
    (("Rig A, room 12", "Rig B"), ["rig-differs"]),
    (("[2000, 2400]}", "[2000, 2400], check_valve: true}"), ["rig-differs"]),
    (("  instruments: {dp: {accuracy: 0.02 bar}}\n", ""), ["rig-differs"]),
    ((SECOND, ""), ["missing-run"]),
    ((SECOND, "  - pumps: {P1: 2000}\n"), ["missing-run"]),
    (("  - pumps: {P1: 2000}\n", "  - pumps: {P1: 2000}\n    exclude: {3: air}\n"), ["few-readings"]),
    (("text: {discussion: The curve falls as expected.}\n", ""), ["missing-text"]),
    *((("The curve falls as expected.", it), ["missing-text"]) for it in ("x", "to do " * 9, "a b c d e")),
    (LOW, ["differs-from-reference"]),
])  # fmt: skip
def test_each_departure_from_the_plan_has_its_finding(change, expected):
    assert codes(judged(change), "warning", "error") == expected


def test_a_wider_accuracy_is_named_and_does_not_excuse_a_wrong_curve():
    results = judged(LOW, ("0.02 bar", "0.15 bar"))
    found = {finding.code: finding for finding in results.findings}
    assert "for “Pressure rise” is “0.15 bar” in place of “0.02 bar”" in found["rig-differs"].text
    assert found["rig-differs"].remedy == "Take `rig.instruments` from the plan."
    assert found["rig-differs"].location.line == 6
    assert found["differs-from-reference"].values["dp"] == pytest.approx(-0.1 * BAR, rel=0.05)
    assert results.measurements[0].curve.shutoff.u_dp < 0.02 * BAR  # 0.15 bar would give 0.087


def test_the_order_of_the_measurements_does_not_matter():
    assert codes(judged((SECOND, ""), ("measurements:\n", "measurements:\n" + SECOND)), "warning") == []


def test_check_gives_the_verdict_of_review(labreport, review):
    text = (
        PLAN.replace(*LOW)
        .replace(SECOND, "")
        .replace(PLAN[PLAN.index("rig:") : PLAN.index("text: {d")], "rig: ../rig.yaml\n")
    )
    write({"class/plan.yaml": PLAN, "class/a/p.yaml": text})
    checked = labreport("check", "class/a/p.yaml", "--plan", "class/plan.yaml", "--json", "--strict")
    (group,) = review("class", "--plan", "class/plan.yaml").json["groups"]
    assert (checked.code, json.loads(checked.out)["findings"]) == (1, group["findings"])
    assert {"rig-supplied", "missing-run", "differs-from-reference"} <= {
        it["code"] for it in group["findings"]
    }


def test_the_plan_shows_which_side_of_a_split_class_is_right(review):
    for number in range(6):
        text = PLAN.replace(*LOW) if number < 4 else PLAN
        write(
            {
                f"class/{number}/p.yaml": text.replace("[0, 1", f"[{number}, 1")
                + f"report: {{group: G{number}}}"
            }
        )
    write({"plan.yaml": PLAN})
    done = review("class", "--plan", "plan.yaml")
    assert [any(code.startswith("differs") for code in found) for found in done.codes.values()] == [
        True
    ] * 4 + [False] * 2


def test_check_with_a_plan_imports_nothing_heavy(labreport):
    write({"p.yaml": PLAN})
    script = (
        "import sys; from labreport.cli.app import run; run(['check', 'p.yaml', '--plan', 'p.yaml']); "
        "print({'matplotlib', 'weasyprint', 'scipy', 'pint'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).endswith("set()\n")


@pytest.mark.parametrize(("digits", "is_smooth"), [(4, True), (2, False)])
def test_only_a_finely_typed_parabola_is_too_smooth(digits, is_smooth):
    flows = [0, 11, 23, 32, 44, 57, 69]
    dp = [round(0.5 - 0.00005 * flow**2, digits) for flow in flows]
    text = f"measurements: [readings: {{flow in l/min: {flows}, dp in bar: {dp}}}]"
    assert ("too-smooth" in codes(judge(loaded(text), None).results)) == is_smooth


VENTURI = """\
rig:
  constants: {k: 100 l/min}
  formulas: {flow: "k * sqrt(venturi[bar])"}
measurements:
  - readings: {venturi in bar: [0, 0.04, 0.16, 0.36], dp in bar: [0.50, 0.48, 0.42, 0.32]}
"""


@pytest.mark.parametrize(("old", "new", "key"), [
    ("k * sqrt", "k*sqrt", None),
    ("100 l/min}", "6 m3/h, own: 2 m}", None),
    ("100 l/min", "130 l/min", "constants.k"),
    ("k * sqrt", "1.3 * k * sqrt", "formulas.flow"),
])  # fmt: skip
def test_readings_are_judged_with_the_plan_s_constants_and_formulas(old, new, key):
    results = judge(loaded(VENTURI.replace(old, new)), Plan.of(loaded(VENTURI))).results
    assert [it.values["keys"] for it in results.findings if it.code == "rig-differs"] == [key] * bool(key)
    assert list(results.measurements[0].readings.table["flow"] / LPM) == pytest.approx([0, 20, 40, 60])


def test_a_measurement_cannot_quietly_override_the_plan_s_constant():
    text = VENTURI + "    constants: {k: 130 l/min}\n"
    results = judge(loaded(text), Plan.of(loaded(VENTURI))).results
    (finding,) = (it for it in results.findings if it.code == "rig-differs")
    assert "were used as written" in finding.text
    assert list(results.measurements[0].readings.table["flow"] / LPM) == pytest.approx([0, 26, 52, 78])
    assert "rig-differs" not in codes(judge(loaded(text), Plan.of(loaded(text))).results)

"""Protocols without a pump in a course: plan, students' copy, tasks, review and archive."""

import json
import re

import numpy as np
import pytest

from labreport.evaluation import evaluate
from labreport.evaluation.exercise.withholding import for_student
from labreport.evaluation.handout import handout_files
from labreport.evaluation.results.serialize import to_portable_json
from labreport.protocol.file_types import has_measurements
from labreport.report.context import Context
from labreport.report.document import compose
from labreport.review import printed
from labreport.review.plan import Plan, judge
from labreport.writers import pdf_bytes
from labreport.writers.web_page import to_standalone_html
from tests.review import table_simulation
from tests.review.fittings import FLOWS, TASKS, honest, protocol, velocity_head
from tests.support import codes, evaluated, loaded

LOSSES = honest(np.random.default_rng(1))
PLAN = protocol(LOSSES, rest="reference: hidden\nrequires: {readings: 10}\n" + TASKS)
K_ELBOW = float(np.mean(LOSSES[:6] / velocity_head(np.array(FLOWS))))


def judged(text):
    return judge(loaded(text), Plan.of(loaded(PLAN))).results


def tasks(text, **answers):
    typed = "answers:\n" + "".join(f"  {id}: {answer}\n" for id, answer in answers.items())
    return {it.task.id: (it.status, it.mistake) for it in judged(text + typed).exercise.tasks}


def test_the_students_copy_has_the_headers_the_groups_and_the_calibration_but_no_reading():
    rig = "rig:\n  tables:\n    gauge:\n      readings: {shown in mm: [0, 250], true in mm: [0.5, 248.5]}\n"
    (text,) = (data.decode() for data in handout_files(loaded(PLAN + rig)).values())
    assert "248.5" in text and "elbow, bend" in text
    assert not [loss for loss in LOSSES if f"{loss:.1f}" in text]
    assert loaded(text).tables["fittings"].planned == ("fitting", "flow in l/min", "dh in mm")


@pytest.mark.parametrize(("text", "expected"), [
    (b"tables: {t: {readings: {x: [1]}}}", True),
    (b"rig: {name: A}\ntables:\n  t:\n    readings: t.csv", True),
    (b"name: A\ntables:\n  t:\n    readings: t.csv", False),
    (b"rig:\n  tables:\n    t:\n      readings: t.csv", False),
])  # fmt: skip
def test_a_protocol_of_tables_is_told_from_a_rig_file_with_a_calibration(text, expected):
    assert has_measurements(text) == expected


@pytest.mark.parametrize(("text", "expected"), [
    (protocol(LOSSES * 1.03), []),
    (protocol(LOSSES * 1.4), ["differs-from-reference"]),
    (protocol(LOSSES[:9]), ["few-readings"]),
    (protocol(LOSSES[:6]), ["few-readings", "missing-run"]),
    (protocol(LOSSES).replace("17 mm", "17.1 mm"), ["rig-differs"]),
    (protocol(LOSSES[:6]).replace("groups.elbow", "groups.bend"),
     ["rig-differs", "few-readings", "missing-run"]),
    (protocol([]), ["no-readings"]),
])  # fmt: skip
def test_each_departure_from_the_plan_has_its_finding(text, expected):
    assert [code for code in codes(judged(text), "warning", "error") if code != "task-open"] == expected


IN_TABLE = "    constants: {d: 17 mm}\n"
IN_RIG = "rig: {constants: {d: 17 mm}}\n"
OF_THE_RIG = protocol(LOSSES).replace(IN_TABLE, "") + IN_RIG


@pytest.mark.parametrize(("plan", "text", "bore", "said"), [
    (PLAN, protocol(LOSSES).replace("17 mm", "17.5 mm"), 17.5, "used as written"),
    (PLAN, protocol(LOSSES).replace("17 mm", "17.5 mm").replace("dh / hv", "hv / dh"),
     17.5, "used as written"),
    (PLAN, protocol(LOSSES).replace("17 mm", "17 ± 5 mm"), 17, "calculated with the plan's"),
    (OF_THE_RIG, OF_THE_RIG.replace("17 mm", "17.5 mm"), 17, "calculated with the plan's"),
    (OF_THE_RIG, protocol(LOSSES).replace("17 mm", "17.5 mm") + IN_RIG, 17.5, "used as written"),
], ids=["table", "table and formula", "limit", "rig", "table over rig"])  # fmt: skip
def test_a_tables_constant_is_the_groups_and_a_rigs_is_the_plans(plan, text, bore, said):
    results = judge(loaded(text), Plan.of(loaded(plan))).results
    (finding,) = (it for it in results.findings if it.code == "rig-differs")
    elbow = results.results["K_mean"].groups["elbow"]
    assert elbow == pytest.approx(K_ELBOW * (bore / 17) ** 4, rel=2e-3)
    assert elbow.u < 0.1 * elbow
    assert said in finding.text


def test_tasks_are_judged_by_the_plans_formulas_in_any_spelling_of_the_group():
    text = (
        protocol(LOSSES).replace("mean(fittings.K)", "0 * mean(fittings.K) + 7").replace("dh / hv", "hv / dh")
    )
    assert tasks(text, elbow=7)["elbow"][0] == "wrong"
    assert tasks(text.replace("[elbow", "[Elbow"), elbow=f"{K_ELBOW:.3f}")["elbow"] == ("right", None)


def test_a_wrong_cell_is_followed_through_to_the_results_and_mistakes_are_named():
    wrong = {
        "hv": f"{2 * velocity_head(10):.1f} mm",
        "elbow": f"{K_ELBOW / 2:.3f}",
        "loss": f"{50 * K_ELBOW:.1f} mm",
    }
    found = tasks(protocol(LOSSES), **wrong)
    assert found["elbow"] == found["loss"] == ("wrong", "follow_through")
    bend = np.mean(LOSSES[6:] / velocity_head(np.array(FLOWS)))
    found = tasks(protocol(LOSSES), elbow=f"{bend:.3f}", loss=f"{100 * K_ELBOW:.1f} m")
    assert (found["elbow"], found["loss"]) == (("wrong", "other_row"), ("wrong", "unit"))


@pytest.mark.parametrize("seed", range(3))
def test_no_calculated_value_is_shown_until_every_task_is_right(seed):
    losses = honest(np.random.default_rng(seed))
    rest = (
        TASKS
        + 'text: {discussion: "We found {{ results.loss }}."}\n'
        + "diagrams: {k: {table: fittings, x: hv, y: K}}\n"
    )
    heads = velocity_head(np.array(FLOWS * 2))
    mean = np.mean(losses[:6] / heads[:6])
    right = f"answers:\n  hv: {heads[1]:.2f} mm\n  K: {losses[1] / heads[1]:.3f}\n"
    right += f"  elbow: {mean:.4f}\n  loss: {100 * mean:.2f} mm\n"

    def shown(answers):
        results = for_student(evaluated(protocol(losses, rest=rest + answers)))
        page = re.sub(
            r"(?s)<style.*?</style>|<svg.*?</svg>|<[^>]*>", " ", to_standalone_html(compose(Context(results)))
        )
        return to_portable_json(results), page

    (before, closed), (after, opened) = shown("answers:"), shown(right)
    assert not (before["results"] or before["tables"] or before["diagrams"])
    assert after["results"]["loss"]["value"] == pytest.approx(mean / 10, rel=1e-3)
    assert "±" in opened and "±" not in closed and "We found [withheld]" in closed
    assert not re.search(r"(?i)pump", closed + opened)


def test_a_review_finds_the_copy_and_the_wrong_result(review, tmp_path):
    random = np.random.default_rng(5)
    classes = {str(number): honest(random) for number in range(1, 9)}
    classes |= {"9": honest(random, 1.5), "10": classes["1"], "11": classes["2"] * 1.06}
    for group, losses in classes.items():
        (tmp_path / f"{group}.yaml").write_text(protocol(losses, group))
    done = review(tmp_path, "-o", tmp_path / "out", "--engine", "typst")
    found = {group["group"]: [it["code"] for it in group["findings"]] for group in done.json["groups"]}
    expected = {group: ["copied-readings"] for group in ("1", "2", "10", "11")} | {
        "9": ["differs-from-class"]
    }
    assert {group: codes for group, codes in found.items() if codes} == expected
    assert all(group["compared"] for group in done.json["groups"])
    assert "K_mean (elbow)" in (tmp_path / "out" / "review.csv").read_text(encoding="utf-8-sig")


def test_few_honest_groups_are_warned_and_a_doubled_result_is():
    random = np.random.default_rng(0)
    assert np.mean([table_simulation.warned(random, 10) for _ in range(60)]) <= 0.01
    assert np.mean([table_simulation.warned(random, 10, 1.0)[0] for _ in range(20)]) >= 0.9


def test_honest_tables_are_seldom_taken_for_copies():
    random = np.random.default_rng(0)
    assert sum(bool(table_simulation.linked(random, 10)) for _ in range(50)) <= 1


def test_a_print_that_does_not_follow_from_its_protocol_is_found():
    results = evaluated(protocol(LOSSES))
    pdf, other = pdf_bytes(results, engine="typst")[0], evaluate(loaded(protocol([*LOSSES[:-1], 50.0])))
    found = [
        list(printed.misprints(pdf, it, to_portable_json(it), Context(it).words, is_ours=True))
        for it in (results, other)
    ]
    assert not found[0] and len(found[1]) == 2  # the reading, and the mean for the bend


def test_a_corrected_table_replaces_its_entry_in_the_archive(labreport, tmp_path):
    at = ("--archive", tmp_path / "archive")
    for name, losses in (("first", LOSSES), ("second", [*LOSSES[:-1], 36.0])):
        (tmp_path / f"{name}.yaml").write_text(protocol(losses, "1"))
        labreport("archive", "add", tmp_path / f"{name}.yaml", "--engine", "typst", *at)
    listed = json.loads(labreport("archive", "list", "--json", *at).out)["campaigns"]
    assert sorted(len(it["replaces"]) for it in listed) == [0, 1]
    assert "pump" not in labreport("archive", "list", *at).out.lower()
    assert not json.loads(labreport("archive", "verify", "--json", *at).out)["findings"]

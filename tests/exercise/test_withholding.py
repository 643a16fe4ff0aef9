"""No withheld number occurs in anything that a student's commands write."""

import json
import re
import subprocess

import numpy as np
import pytest
import yaml
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import labreport
from labreport.evaluation.value_names import ValueNames
from labreport.protocol import bundle
from labreport.protocol.display import Display
from labreport.review.pdfs import mismatches
from tests.exercise.test_judging import CAMPAIGN
from tests.released.driving import SUCTION_AND_TABLES, command

_NUMBER = re.compile(r"\d+(?:\.\d+)?(?:e[-+]?\d+)?")
_NOT_TEXT = re.compile(r"<style.*?</style>|data:[^\"')]+|\b[0-9a-f]{32}\b", re.DOTALL)


def protocol(random):
    """Return a campaign with timed flows, two gauges, a slip, hand results and placeholders."""
    size, share = random.uniform(0.7, 1.4), np.array([0.11, 0.23, 0.41, 0.58, 0.72, 0.87])

    def cells(values):
        return [float(f"{value:.3g}") for value in values]

    outlet = cells(size * 1.9 * (1 - share**2))
    outlet[3] = round(outlet[3] * int(random.choice([1, 10])), 3)
    run = {
        "pumps": {"P1": 2900},
        "readings": {
            "volume": "20 l",
            "time in s": cells(9.3 / share / size),
            "p_in in bar": cells(-0.13 - 0.21 * share**2),
            "p_out in bar": outlet,
            "torque in Nm": cells(size**2 * (0.9 + 1.1 * share)),
        },
        "system": {"static": "3 m", "points": {"flow": [round(92 * size)], "dp": [round(size * 1.2, 2)]}},
        "claimed": {"operating_point": {"flow": 5, "dp": 0.1}},
    }
    return {
        "units": {"flow": "l/min", "dp": "bar"},
        "test": {"barometer": "990 hPa"},
        "rig": {
            "taps": {"inlet_diameter": "40 mm", "outlet_diameter": "25 mm", "height": "0.3 m"},
            "pumps": {
                "P1": {"motor_power": "90 W", "impeller": "120 mm", "guarantee": {"flow": 80, "dp": 9}}
            },
            "formulas": {"Re": "4 * flow / (pi * 0.025 m * nu)"},
        },
        "evaluation": {"speeds": [2500]},
        "measurements": [run, {"pumps": {"P1": 2000}, "system": run["system"]}],
        "text": {"discussion": "It runs at {{ 1.operating_point.flow }}, $H = {{ 1.readings.2.head }}$."},
    }


def outputs(file, folder):
    """Return all text that the commands print or write for a protocol."""
    calls = [
        ("check",), ("check", "--json"), ("placeholders",), ("placeholders", "--json"),
        ("export", "-o", folder / "export"), ("build", "-o", folder / "report.html"),
    ]  # fmt: skip
    texts = []
    for name, *options in calls:
        done = command(name, file, *options)
        assert done.code in (0, 1), done.err
        texts.append((done.out + done.err).replace(str(folder), ""))
    for path in (folder / "report.html", *(folder / "export").rglob("*.*")):
        if path.suffix in (".html", ".svg"):
            page = _NOT_TEXT.sub("", path.read_text("utf-8"))
            texts += re.findall(r'(?<=>)[^<]+|(?:alt|title|aria-label)="[^"]*"', page)
        elif path.suffix != ".png":
            texts.append(_NOT_TEXT.sub("", path.read_text("utf-8")))
    return "\n".join(texts)


def leaks(results, typed, text):
    """Return the calculated values that stand in a text with three digits or more, in SI or printed units."""
    given_numbers = {float(number) for number in _NUMBER.findall(typed)} | {998, 998.2}
    digits = {
        number: len(number.partition("e")[0].replace(".", "").strip("0")) for number in _NUMBER.findall(text)
    }
    printed = np.array(
        [float(n) for n, count in digits.items() if count >= 3 and float(n) not in given_numbers]
    )
    show, found = Display(results.protocol), []
    for named in ValueNames(results):
        value = named.value
        if isinstance(value, labreport.ResultValue) and named.path[0] != "fluid" and value:
            forms = np.abs([float(value), show.scale_for(value).convert(float(value))])
            is_typed = any(
                np.isclose(forms, number * unit, rtol=1e-9).any()
                for number in given_numbers
                for unit in (1, 1e5)
            )
            if not is_typed and np.isclose(printed[:, None], forms, rtol=3e-4, atol=0).any():
                found.append(named.name)
    return found


def written(folder, campaign, tasks, shown="when_solved"):
    exercise = {"results": shown, "tasks": {f"t{i}": {"value": name} for i, name in enumerate(tasks)}}
    file = folder / "protocol.yaml"
    file.write_text(yaml.safe_dump({**campaign, "exercise": exercise, "answers": {"t0": "7 m"}}), "utf-8")
    return file


@settings(max_examples=4, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
@given(st.integers(0, 10**6))
def test_no_withheld_number_occurs_in_any_output(tmp_path_factory, seed):
    random, folder = np.random.default_rng(seed), tmp_path_factory.mktemp("withheld")
    campaign = protocol(random)
    results = labreport.evaluate(labreport.load(campaign))
    names = labreport.values(results)["name"].tolist()
    tasks = ["1.readings.2.head", *map(str, random.choice(names, 5))]
    file = written(folder, campaign, tasks, str(random.choice(["never", "when_solved"])))
    assert leaks(results, file.read_text("utf-8"), outputs(file, folder)) == []


def test_the_search_for_leaks_finds_what_is_shown(tmp_path):
    campaign = protocol(np.random.default_rng(1))
    file = written(tmp_path, campaign, ["1.readings.2.head"], "always")
    found = leaks(
        labreport.evaluate(labreport.load(campaign)), file.read_text("utf-8"), outputs(file, tmp_path)
    )
    assert {"1.readings.2.head", "1.operating_point.flow", "1.motor.required_power"} <= set(found)


def test_the_pdf_and_its_attachments_hold_none_either_and_pass_the_review(tmp_path):
    file = tmp_path / "protocol.yaml"
    file.write_text(
        SUCTION_AND_TABLES.read_text("utf-8") + "exercise: {tasks: {t: {value: 1.suction_test.npsh3}}}\n"
    )
    assert command("build", file, "--engine", "typst", "-o", tmp_path / "report.pdf").code == 0
    data = (tmp_path / "report.pdf").read_bytes()
    text = subprocess.run(
        ["pdftotext", "-", "-"], input=data, capture_output=True, check=True
    ).stdout.decode()
    stored = json.dumps(bundle.read(data, "report.pdf").results)
    results = labreport.evaluate(labreport.load(file))
    found = leaks(results, file.read_text("utf-8"), _NOT_TEXT.sub("", text) + stored)
    assert [name for name in found if not name.endswith(".flow")] == []  # those were typed in m³/h
    assert "Calibration of the rotameter" in text
    assert list(mismatches(data, "report.pdf", results)) == []


TASKS = (
    "exercise:\n  results: %s\n  tasks:\n    head: {value: 1.readings.3.head}\n    why: {question: Why?}\n"
)


@pytest.mark.parametrize(
    ("shown", "answer", "is_shown"),
    [
        ("when_solved", "4.38 m", True),
        ("when_solved", "5 m", False),
        ("never", "4.38 m", False),
        ("always", "", True),
    ],
)
def test_tables_and_curves_appear_when_the_plan_says_and_our_conclusions_never(
    tmp_path, shown, answer, is_shown
):
    file = tmp_path / "protocol.yaml"
    file.write_text(f"{CAMPAIGN}{TASKS % shown}answers:\n  head: {answer}\n", "utf-8")
    document = json.loads(command("check", file, "--json").out)
    assert (document["measurements"][0]["curve"] is not None) == is_shown
    assert [task["solution"] for task in document["exercise"]["tasks"]] == [None, None]
    assert command("build", file, "-o", tmp_path / "report.html").code == 0
    page = (tmp_path / "report.html").read_text("utf-8")
    assert ("Fitted curves" in page) == is_shown
    assert "the answers, the working and my texts are my own work" in page
    assert [
        words for words in ("Summary", "Theory", "Calculations", "Uncertainty budget") if words in page
    ] == []


def test_a_plan_shows_its_solutions_and_the_python_interface_everything(tmp_path):
    file = tmp_path / "plan.yaml"
    file.write_text(f"{CAMPAIGN}{TASKS % 'never'}reference: hidden\n", "utf-8")
    assert re.search(r"Solution for these readings: \(4\.38\d* ± ", command("check", file).out)
    file.write_text(f"{CAMPAIGN}{TASKS % 'never'}reference: hidden\nanswers:\n", "utf-8")
    assert "4.38" not in command("check", file).out
    assert labreport.evaluate(labreport.load(file)).exercise.tasks[0].solution == pytest.approx(
        4.383, abs=1e-3
    )


def test_the_blank_sheets_have_the_tasks_and_no_solution(tmp_path):
    file = tmp_path / "plan.yaml"
    file.write_text(f"{CAMPAIGN}{TASKS % 'never'}reference: shown\n", "utf-8")
    assert command("sheets", file, "--engine", "typst", "-o", tmp_path / "sheets.pdf").code == 0
    text = subprocess.run(
        ["pdftotext", tmp_path / "sheets.pdf", "-"], capture_output=True, check=True
    ).stdout.decode()
    assert "Calculate: Head (Measurement 1, row 3)." in text
    assert "4.38" not in text

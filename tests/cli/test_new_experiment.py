"""The starters of `new --experiment`."""

import io
import json
import math
import re

import pytest
from pypdf import PdfReader

import labreport
from labreport.core.resources import STARTERS, starter_names
from labreport.protocol.starters import starter_images, starter_text
from labreport.web.starter_drafts import read_starts
from tests.released.driving import command
from tests.support import codes, evaluated

NAMES = starter_names()


def started(name, language="en", as_plan=False):
    return evaluated(starter_text(name, language, as_plan), starter_images(name))


def test_the_course_has_its_twelve_experiments():
    course = "pipe-friction fittings flow-meter valve fan turbine displacement-pump jet"
    assert set(NAMES) == {*course.split(), "curves", "control", "impellers", "cavitation"}


@pytest.mark.parametrize("name", NAMES)
def test_a_starter_warns_only_of_its_readings_and_fits_on_eight_pages(name):
    results = started(name, "de")
    tables = len(results.protocol.measurements) + len(results.protocol.tables)
    assert codes(results, "error", "warning") == ["starter-values"] * tables
    assert results.exercise is None
    pdf, _ = labreport.pdf_bytes(results, engine="typst")
    assert len(PdfReader(io.BytesIO(pdf)).pages) <= 8


@pytest.mark.parametrize("name", NAMES)
def test_a_plan_can_be_handed_out_without_its_readings(name, tmp_path):
    assert command("new", tmp_path / "plan", "--experiment", name, "--exercise", "--lang", "de").code == 0
    assert command("new", tmp_path / "group", "--rig", tmp_path / "plan").code == 0
    copy = labreport.load(tmp_path / "group")
    assert len(copy.exercise.tasks) == 5
    assert not any(run.readings or run.suction_test for run in copy.measurements)
    assert not any(table.readings for table in copy.tables.values())


@pytest.mark.parametrize("name", NAMES)
def test_the_translation_changes_every_sentence_and_no_number(name):
    english, german = started(name, "en", as_plan=True), started(name, "de", as_plan=True)
    numbers = [sorted(labreport.values(results)["value"].dropna()) for results in (english, german)]
    assert numbers[0] == numbers[1]
    text = starter_text(name, "de", as_plan=True)
    assert not re.search(r"\b(the|of|and|over|Work)\b", text)
    translated = (STARTERS / f"{name}.de.yaml").read_text(encoding="utf-8").partition("\nreport:\n")[2]
    assert set(translated.splitlines()) <= set(text.splitlines())


@pytest.mark.parametrize(("name", "result", "group", "theory", "tolerance"), [
    ("pipe-friction", "m", "laminar", -1, 0.02),  # Hagen and Poiseuille
    ("pipe-friction", "m", "turbulent", -0.25, 0.1),  # Blasius
    ("flow-meter", "C_m", "", 0.61, 0.01),  # ISO 5167-2 for β = 0.5 and Re near 30 000
    ("flow-meter", "m", "", 0.5, 0.02),
    ("displacement-pump", "V_0", "", 8e-6, 0.01),  # no leak without pressure
    ("jet", "k", "plate", 1 - math.cos(math.pi / 2), 0.05),
    ("jet", "k", "cup", 1 - math.cos(math.pi), 0.1),
])  # fmt: skip
def test_the_made_up_readings_follow_the_theory(name, result, group, theory, tolerance):
    assert started(name).results[result].values[group] == pytest.approx(theory, rel=tolerance)


def test_own_readings_at_the_same_settings_are_not_taken_for_made_up():
    text = starter_text("jet", "en").replace("[17, 28, 42,", "[18, 28, 41,")
    assert codes(evaluated(text, starter_images("jet")), "warning") == []


def test_another_language_gets_the_english_words():
    results = started("fan", "es")
    assert results.protocol.language == "es"
    assert results.protocol.report.title == started("fan").protocol.report.title


@pytest.mark.parametrize(("arguments", "message"), [
    (["--experiment", "../fan"], "pipe-friction, turbine, valve"),
    (["--experiment", ""], "no starter"),
    (["--experiment", "fan", "--example"], "rig of its own"),
])  # fmt: skip
def test_a_wrong_choice_writes_nothing(arguments, message, tmp_path):
    done = command("new", tmp_path / "lab", "--lang", "en", *arguments)
    assert done.code == 2
    assert message in " ".join(done.err.split())
    assert not (tmp_path / "lab").exists()


@pytest.mark.parametrize("name", NAMES)
def test_the_lab_page_has_the_starter_with_its_sketch(name):
    draft = json.loads(read_starts(None).draft(f"{name}-de").body)
    assert draft["images"] == list(starter_images(name))

import io
import zipfile

import pytest
from axe_playwright_python.sync_playwright import Axe
from PIL import Image
from playwright.sync_api import expect

from labreport import evaluate, load
from tests.web.browser import DESKTOP, PHONE, downloaded, field, open_file, pick, settled, start, type_rows
from tests.web.conftest import serving
from tests.web.exercise import PAIR, PLAN, RIGHT, ROWS


@pytest.fixture(scope="module")
def exercise_lab(tmp_path_factory):
    folder = tmp_path_factory.mktemp("exercise")
    (folder / "plan.yaml").write_text(PLAN, encoding="utf-8")
    with serving("plan.yaml", "--engine", "typst", cwd=folder) as address:
        yield address


@pytest.fixture
def tasks(context, exercise_lab):
    """The tab of the tasks, after the readings were typed."""
    page = context.new_page()
    page.goto(exercise_lab)
    settled(page)
    type_rows(page, ROWS)
    for column, text in enumerate(PAIR):
        field(page, f"runs/0/points/0/{column}").fill(text)
    field(page, "runs/0/static").fill("0,1 bar")
    page.click("#tab-tasks")
    settled(page)
    return page


def answer(page, id):
    return field(page, f"more/answers/{id}/value")


def verdict(page, id):
    return field(page, f"more/answers/{id}").locator(".verdict")


def add_photo(page, id):
    photo = io.BytesIO()
    Image.new("RGB", (60, 40), "grey").save(photo, "JPEG")
    pick(page, f"more/answers/{id}/working:file", "sheet.jpg", photo.getvalue(), "image/jpeg")
    expect(page.locator(".task-photos img")).to_have_count(1)


def test_the_keyboard_alone_solves_the_exercise_and_then_the_curve_appears(tasks):
    def type_into(id, text):
        for _ in range(30):
            if tasks.evaluate("document.activeElement.id") == id:
                return tasks.keyboard.type(text)
            tasks.keyboard.press("Tab")
        pytest.fail(f"Tab does not reach {id}")

    expect(field(tasks, "more/answers/head").locator(".needed dd")).to_have_text(
        ["3", "40 l/min", "0,42 bar"]
    )
    expect(tasks.locator("#tab-tasks")).to_have_text("Tasks")
    expect(tasks.locator("#task-3-question")).to_have_text("Why, <b>then</b>?")
    type_into("more/answers/head/value", "4,28")
    expect(verdict(tasks, "head")).to_contain_text("has no unit")
    tasks.keyboard.type(" m")
    expect(verdict(tasks, "head")).to_contain_text("once you add your working")
    type_into("more/answers/head/working/0", "42000 / (1000 · 9,81)")
    type_into("more/answers/power/value", RIGHT["power"])
    type_into("more/answers/duty/value", "5,55 l/min")
    expect(verdict(tasks, "duty")).to_have_attribute("data-status", "wrong")
    tasks.keyboard.press("Control+a")
    tasks.keyboard.type(RIGHT["duty"])
    expect(tasks.locator("#progress")).to_contain_text("5 of 7. Every value is right.")
    tasks.click("#tab-runs")
    expect(tasks.locator(".figures")).to_contain_text("Operating point")
    expect(tasks.locator("#withheld")).to_be_hidden()


@pytest.mark.parametrize("way", ["reload", "protocol", "offline", "pdf"])
def test_answers_and_photos_are_kept(tasks, tmp_path, way):
    answer(tasks, "head").fill(RIGHT["head"])
    add_photo(tasks, "head")
    answer(tasks, "why").fill("Because: it falls,\nand fast.")
    expect(verdict(tasks, "head")).to_have_attribute("data-status", "right")
    settled(tasks)
    if way == "reload":
        tasks.reload()
    else:
        tasks.context.set_offline(way == "offline")
        saved = downloaded(tasks, "pdf" if way == "pdf" else "protocol", tmp_path)
        tasks.context.set_offline(False)
        judged = evaluate(load(saved)).exercise.tasks
        assert [found.status for found in judged] == ["right", "open", "open", "by_hand", "open"]
        assert judged[1].task.hint == "Pressure, times flow"
        assert way == "pdf" or "photo-1.jpg" in zipfile.ZipFile(saved).namelist()
        open_file(tasks, saved)
        tasks.click("#tab-tasks")
    expect(verdict(tasks, "head")).to_have_attribute("data-status", "right")
    expect(answer(tasks, "why")).to_have_value("Because: it falls,\nand fast.")
    expect(tasks.locator(".task-photos img")).to_have_js_property("naturalWidth", 60)


def test_no_verdict_is_shown_for_an_answer_that_the_server_has_not_seen(tasks):
    answer(tasks, "power").fill(RIGHT["power"])
    expect(verdict(tasks, "power")).to_have_text("That is right.")
    tasks.context.set_offline(True)
    answer(tasks, "power").fill("1 W")
    expect(verdict(tasks, "power")).to_be_hidden()
    tasks.context.set_offline(False)
    expect(verdict(tasks, "power")).to_have_attribute("data-status", "wrong")


@pytest.mark.parametrize(("size", "language"), [(PHONE, "de"), (DESKTOP, "en")], ids=["phone", "desktop"])
def test_the_tab_fits_the_width_and_axe_finds_nothing(tasks, size, language):
    tasks.set_viewport_size(size)
    tasks.select_option("#language", language)
    for id, text in {"head": RIGHT["head"], "power": "1 W", "duty": "much"}.items():
        answer(tasks, id).fill(text)
    add_photo(tasks, "head")
    settled(tasks)
    assert [
        (fault["id"], fault["nodes"][0]["html"]) for fault in Axe().run(tasks).response["violations"]
    ] == []
    assert tasks.evaluate("document.documentElement.scrollWidth") <= size["width"]


def test_an_empty_draft_gets_the_plan_s_tasks(tasks):
    start(tasks, "empty")
    expect(tasks.locator("#withheld")).to_contain_text("once every value is right")
    tasks.click("#tab-tasks")
    expect(tasks.locator(".task")).to_have_count(5)


def test_without_a_plan_only_a_draft_with_an_exercise_has_the_tab(page, tmp_path):
    expect(page.locator("#tab-tasks")).to_have_count(0)
    (tmp_path / "own.yaml").write_text(PLAN + "answers: {gone: 1 m}\n", encoding="utf-8")
    open_file(page, tmp_path / "own.yaml")
    page.click("#tab-tasks")
    expect(page.locator(".task")).to_have_count(6)
    field(page, "more/answers/gone").get_by_role("button").click()
    expect(page.locator(".task")).to_have_count(5)
    start(page, "empty")
    expect(page.locator("#tab-tasks")).to_have_count(0)

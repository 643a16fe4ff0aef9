"""The page of `labreport mark` in Chromium."""

import io
import re
import zipfile

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.review.marked import moodle, rows_of, work
from tests.support import pdf_text
from tests.web.browser import DESKTOP, PHONE, drop, settled
from tests.web.marking import DRAWING, FILES, NAMED, SCRIPT, marking, write_class


@pytest.fixture(scope="module")
def shared(tmp_path_factory):
    with marking(write_class(tmp_path_factory.mktemp("class")), *NAMED) as running:
        yield running


@pytest.fixture
def server(shared):
    """The running command, without marks."""
    (shared.folder / "marking/marks.json").unlink(missing_ok=True)
    return shared


def opened(context, server):
    page = context.new_page()
    page.set_viewport_size(DESKTOP)
    page.goto(server.url)
    settled(page)
    return page


def press(page, *keys):
    """Press named keys, and type all else."""
    for key in keys:
        is_named = re.fullmatch(r"Enter|Tab|Escape|Arrow\w+|\w+\+\w+", key)
        page.keyboard.press(key) if is_named else page.keyboard.type(key)


def totals(page):
    settled(page)
    return page.locator("#class .sum").all_inner_texts()


def tab_to(page, id):
    for _ in range(40):
        if page.evaluate("document.activeElement.id") == id:
            return
        page.keyboard.press("Tab")
    raise AssertionError(f"Tab does not reach {id}")


def test_a_class_is_marked_and_returned_with_the_keyboard_alone(context, server):
    page = opened(context, server)
    expect(page.locator("#class .missing")).to_contain_text("Di Delta")
    press(page, "Enter")
    expect(page.locator(".values dd")).to_have_text(["28 W", re.compile(r"\(28\.0\s±.*W"), "right"])
    press(page, "n", "Name the losses", "Tab", "1,5", "Enter", "r", "See chapter 2.", "Control+Enter")
    expect(page.locator(".values dd").first).to_have_text("280 W")
    expect(page.locator(".comments li")).to_have_count(1)
    press(page, "a", "ArrowUp", "0.5", "Enter", "Enter", "+", "3", "Enter")
    assert totals(page) == ["6.5 / 8", "5 / 8", "5 / 8"]
    press(page, "Enter", "Enter")
    page.wait_for_selector('[id="get-grades.csv"]')
    saved = {}
    for name in ("grades.csv", "feedback.zip"):
        tab_to(page, f"get-{name}")
        with page.expect_download() as download:
            press(page, "Enter")
        saved[name] = download.value.path().read_bytes()
    grades = {row["Full name"]: float(row["Grade"]) for row in rows_of(saved["grades.csv"]) if row["Grade"]}
    assert grades == {"Ada Alpha": 81.25, "Bo Beta": 62.5, "Cy Gamma": 62.5}
    sheets = zipfile.ZipFile(io.BytesIO(saved["feedback.zip"]))
    text = pdf_text(sheets.read(next(name for name in sheets.namelist() if "_11_" in name)))
    assert "Name the losses" in text and "See chapter 2." in text
    expect(page.locator("#steps")).to_contain_text("grades.csv")
    page.click("#tab-group")
    press(page, "ArrowDown", "1", "Tab")
    page.click("#tab-results")
    expect(page.locator("#written")).to_contain_text("Write them again")


def test_one_task_is_marked_across_groups_and_a_comment_changes_everywhere(context, server):
    page = opened(context, server)
    page.click("#through-1")
    expect(page.locator(".points")).to_have_count(1)
    press(page, "n", "Too short", "Tab", "1", "Enter", "Enter")
    expect(page.locator(".comments li")).to_have_count(1)
    press(page, "a")
    settled(page)
    page.get_by_label("Edit: Too short").click()
    expect(page.locator("dialog")).to_contain_text("2 groups have this comment")
    page.fill("#dialog-number", "2")
    press(page, "Enter", "u")
    assert totals(page) == ["6 / 8", "4 / 8", "open"]
    page.click("#add-criterion")
    press(page, "Layout", "Tab", "2", "Enter")
    assert totals(page) == ["open"] * 3


def test_points_that_cannot_be_are_not_stored_and_the_page_says_so(context, server):
    page = opened(context, server)
    press(page, "Enter", "7", "Enter")
    expect(page.locator(".invalid:visible")).to_have_text("Enter a number from 0 to 6.")
    press(page, "j")
    expect(page.locator("#alerts")).to_contain_text("Not stored: Ada Alpha, why: 7")
    assert not (server.folder / "marking/marks.json").exists()


def test_marks_survive_a_reload_while_typing_and_two_tabs(context, server):
    first, second = opened(context, server), opened(context, server)
    press(first, "Enter", "4", "w", "Half a sent")
    first.reload()
    expect(first.locator("#remark")).to_have_value("Half a sent")
    second.get_by_role("link", name="Ada Alpha").click()
    second.fill("#points-0", "1")
    expect(second.locator("#points-1")).to_have_value("4")
    expect(first.locator("#total")).to_have_text("5 / 8")
    assert server.marks("moodle:11")["points"] == {"why": 4, "power": 1}


def test_a_change_that_cannot_be_written_is_told_and_stored_later(context, server):
    page, lock = opened(context, server), server.folder / "marking/.marks.lock"
    lock.unlink(missing_ok=True)
    lock.mkdir()
    try:
        press(page, "Enter", "4", "Enter", "5", "Enter")
        expect(page.locator("#trouble li")).to_have_text(["Ada Alpha, why: 4", "Bo Beta, why: 5"])
        expect(page.locator("#stored")).to_have_text("Not stored")
    finally:
        lock.rmdir()
    expect(page.locator("#stored")).to_have_text("All stored")
    assert [server.marks(key)["points"] for key in ("moodle:11", "moodle:12")] == [{"why": 4}, {"why": 5}]


def test_a_hand_in_stays_text_and_names_can_be_hidden(context, server):
    page = opened(context, server)
    press(page, "Enter")
    expect(page.locator(".tasks")).to_contain_text(SCRIPT)
    expect(page.locator("img.math")).to_have_count(1)
    expect(page.locator("#curves svg")).to_contain_text("this group")
    press(page, "j", "j")
    expect(page.locator(".stage iframe")).to_have_attribute("src", re.compile("^blob:"))
    page.select_option("#document", label=f"{SCRIPT}.svg (Cy Gamma, not checked)")
    expect(page.locator(".stage pre")).to_have_text(DRAWING)
    assert page.locator('img[src="x"], .stage svg').count() == 0
    page.check("#hide-names")
    for view in ("class", "results", "class"):
        page.click(f"#tab-{view}")
        assert not re.search("Alpha|Beta|Gamma|Delta", page.content())
    press(page, "Enter")
    for _ in range(3):
        expect(page.locator("div[aria-busy]")).to_have_count(0)
        assert not re.search("Alpha|Beta|Gamma|Delta", page.content() + page.url)
        press(page, "j")


def test_groups_are_joined_and_split(context, server):
    page = opened(context, server)
    press(page, "Enter")
    for other in ("Bo Beta", "Di Delta (nothing handed in)"):
        page.click("#correct")
        page.select_option("#other", label=other)
        page.click("#join")
        settled(page)
    expect(page.locator(".who")).to_contain_text("Ada Alpha, Bo Beta, Di Delta")
    for index, answer in enumerate(("28 W", "280 W")):
        page.click("#correct")
        page.select_option("#version", index=index)
        page.click("#use-version")
        expect(page.locator(".values dd").first).to_have_text(answer)
    page.click("#correct")
    page.get_by_role("checkbox", name="Bo Beta").check()
    page.click("#split")
    expect(page.locator(".who span")).to_have_text("Ada Alpha, Di Delta")


@pytest.mark.parametrize(("size", "language"), [(PHONE, "en"), (DESKTOP, "de")], ids=["phone", "desktop"])
def test_every_view_fits_the_width_and_axe_finds_nothing(context, server, size, language):
    def faults():
        settled(page)
        expect(page.locator("div[aria-busy]")).to_have_count(0)
        assert "marking_page." not in page.content()
        found = Axe().run(page, options={"iframes": False}).response["violations"]
        wide = page.evaluate("document.documentElement.scrollWidth") > size["width"]
        return [(fault["id"], fault["nodes"][0]["html"]) for fault in found] + ["too wide"] * wide

    page = opened(context, server)
    page.set_viewport_size(size)
    page.select_option("#language", language)
    for view in ("files", "class", "results", "group"):
        page.click(f"#tab-{view}")
        assert faults() == [], view
    for keys in (["n"], ["Text", "Enter"], ["?"], ["Escape", "j", "j"]):
        press(page, *keys)
        assert faults() == [], keys


def test_dropped_files_and_their_marks_outlast_a_kill_and_a_late_zip(context, tmp_path):
    with marking(tmp_path) as server:
        page = opened(context, server)
        for name in ("list.csv", "plan.yaml", "class.zip"):
            drop(page.locator("main"), name, FILES[name])
            expect(page.locator(".slots")).to_contain_text(name)
        page.click("#open-class")
        press(page, "Enter", "4", "Enter")
        settled(page)
        server.process.kill()
        server.process.communicate(timeout=60)  # it returns once every worker has gone too
        press(page, "5", "Enter")
        expect(page.locator("#trouble")).to_contain_text("1 change is not stored")
        page.close()
    with marking(tmp_path) as server:
        page = opened(context, server)
        assert totals(page) == ["6 / 8", "open", "open"]
        late = moodle({"Di Delta_14": work(4)})
        drop(page.locator("main"), "class.zip", late)
        page.get_by_role("button", name="Show the 4 groups").click()
        assert totals(page) == ["6 / 8", "open", "open", "open"]


def test_a_wrong_answer_is_no_warning_among_the_findings(context, server):
    page = opened(context, server)
    page.get_by_role("link", name="Bo Beta").click()
    expect(page.locator(".task .state.is-wrong")).to_have_count(1)
    expect(page.locator("#findings")).to_contain_text("found nothing")
    expect(page.locator("#findings .state")).to_have_class("state is-ok")

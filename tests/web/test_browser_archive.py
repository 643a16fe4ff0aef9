"""The archive on the page of `labreport mark`, in Chromium."""

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.review.classes import zipped
from tests.web.archiving import ODD_RIG, handed_in, write_archive
from tests.web.browser import PHONE, drop, settled
from tests.web.marking import SCRIPT, marking
from tests.web.test_browser_marking import press, tab_to


def faults(page):
    """Return what axe finds, and whether the page is wider than the phone."""
    expect(page.locator("div[aria-busy]")).to_have_count(0)
    assert "marking_page." not in page.content()
    found = Axe().run(page, options={"iframes": False}).response["violations"]
    wide = page.evaluate("document.documentElement.scrollWidth") > PHONE["width"]
    return [(fault["id"], fault["nodes"][0]["html"]) for fault in found] + ["too wide"] * wide


def test_a_keeper_browses_notes_a_repair_and_archives_a_class_by_keyboard_in_a_narrow_window(
    context, tmp_path
):
    ids = write_archive(tmp_path / "kept")
    with marking(tmp_path, "--archive", "kept") as server:
        page = context.new_page()
        page.goto(server.url)
        rows = page.locator("#campaigns tbody tr")
        expect(rows).to_have_count(11)
        expect(rows.last).to_contain_text(ODD_RIG)
        assert faults(page) == []
        press(page, "Tab", "Muster Group?vu", "Control+a", "muller")  # no letter is a shortcut here
        expect(rows).to_have_count(1)
        tab_to(page, f"report-{ids[2]}")
        press(page, "Enter")
        expect(page.locator("dialog iframe")).to_be_visible()
        press(page, "Escape")

        page.focus("#part-campaigns")
        press(page, "ArrowRight", "ArrowRight", "Enter")
        page.fill("#note-date", "2024-11-20")
        tab_to(page, "note-kind")
        press(page, "Repair", "Tab", "Rig A", "Tab", "P1", "Tab", SCRIPT, "Tab", "Enter")
        expect(page.locator("#notes tbody tr > *")).to_have_text(
            ["Nov 20, 2024", "Repair", "Rig AP1", SCRIPT, "Withdraw"]
        )
        expect(page.locator("#note-text")).to_have_value("")
        assert faults(page) == []

        drop(page.locator("body"), "class.zip", zipped(handed_in(1, "Ada Alpha")))
        page.click("#open-class")
        page.click("#tab-results")
        tab_to(page, "archive-class")
        press(page, "Enter")
        expect(page.locator("#archived-tally")).to_have_text("1 group was archived.")
        settled(page)
        assert faults(page) == []
        press(page, "Tab", "Enter")
        expect(page.locator("#found")).to_have_text("1 of 12 campaigns")
        press(page, "ArrowRight", "Enter")
        expect(page.locator("#trend-findings .is-warning")).to_contain_text("a repair after that")
        expect(page.locator("#trend svg")).to_contain_text("Repair")
        assert faults(page) == []
        assert page.locator("main img, main script").count() == 0


def test_a_date_in_the_future_is_pointed_out(context, tmp_path):
    write_archive(tmp_path / "kept")
    with marking(tmp_path, "--archive", "kept") as server:
        page = context.new_page()
        page.goto(server.url)
        page.click("#part-logbook")
        page.select_option("#note-kind", "repair")
        for entries, (date, warnings) in enumerate([("2924-11-20", 1), ("2024-11-20", 0)], 1):
            page.fill("#note-date", date)
            page.fill("#note-text", "Seal")
            page.click("#note-save")
            expect(page.locator("#notes tbody tr")).to_have_count(entries)
            expect(page.locator("#note-outcome .is-warning", has_text="future")).to_have_count(warnings)

"""Nothing that is typed on the page is lost: undo, several drafts, a lost server and a full store."""

import json
import random
from pathlib import Path

import pytest
from playwright.sync_api import expect

from labreport import as_dict, evaluate, load
from labreport.core.resources import EXAMPLES
from tests.support import BAR
from tests.web.browser import (
    ROWS,
    cell,
    downloaded,
    field,
    open_file,
    paste,
    rows_of,
    settled,
    type_rows,
    unfold,
)
from tests.web.conftest import serving

SAMPLES = Path(__file__).parents[1] / "frozen" / "samples"


def delete_row(page, row):
    field(page, f"runs/0/readings/{row}/menu").click()
    field(page, f"runs/0/readings/{row}/remove").click()


def pressures(path):
    return list(load(path).measurements[0].readings.frame["dp"] / BAR)


def test_a_double_tap_deletes_no_row_and_a_deleted_one_comes_back(page):
    type_rows(page, ROWS)
    field(page, "runs/0/readings/1/menu").dblclick()
    field(page, "runs/0/readings/1/exclude").dblclick()
    assert rows_of(page) == ROWS
    field(page, "runs/0/readings/1/menu").click()
    field(page, "runs/0/readings/1/remove").dblclick()
    assert rows_of(page) == [ROWS[0], *ROWS[2:]]
    page.reload()
    settled(page)
    page.keyboard.press("Control+z")
    assert rows_of(page) == ROWS
    page.click("#redo")
    assert rows_of(page) == [ROWS[0], *ROWS[2:]]
    expect(page.locator("#redo")).to_be_disabled()


def test_a_value_that_was_typed_over_comes_back(page):
    cell(page, 0, 0).focus()
    page.keyboard.type("12,5")
    page.keyboard.press("Control+a")
    page.keyboard.type("12,7")
    page.keyboard.press("Control+z")
    expect(cell(page, 0, 0)).to_have_value("12,5")
    page.keyboard.press("Control+z")
    expect(cell(page, 0, 0)).to_have_value("")
    page.keyboard.press("Control+Shift+z")
    page.keyboard.press("Control+y")
    expect(cell(page, 0, 0)).to_have_value("12,7")


def test_random_edits_undos_and_reloads_lose_no_value(page, tmp_path):
    """The model is a list of tables, and a place in it."""
    chance, past, place = random.Random(1), [[]], 0
    for number in range(100, 140):
        rows = [list(row) for row in past[place]]
        action = chance.choice(["type"] * 4 + ["paste", "paste", "delete", "undo", "undo", "redo", "reload"])
        row, column = chance.randrange(len(rows) + 1), chance.randrange(2)
        if action == "type":
            rows += [["", ""]] * (row == len(rows))
            rows[row][column] = str(number)
            cell(page, row, column).fill(str(number))
            cell(page, row, column).blur()
        elif action == "paste":
            paste(cell(page, row, 0), f"{number}\t0,1\n{number},5\t0,2")
            if row < len(rows):
                page.click("#import-take")
            rows += [[str(number), "0,1"], [f"{number},5", "0,2"]]
        elif action == "delete" and row < len(rows):
            delete_row(page, row)
            del rows[row]
        elif action in ("undo", "redo"):
            page.keyboard.press("Control+z" if action == "undo" else "Control+y")
            place = max(place - 1, 0) if action == "undo" else min(place + 1, len(past) - 1)
            rows = past[place]
        elif action == "reload":
            page.reload()
            page.wait_for_selector(".readings")
        if rows != past[place]:
            past[place + 1 :], place = [rows], place + 1
        assert rows_of(page) == past[place], (number, action)
    open_file(page, downloaded(page, "protocol", tmp_path))
    assert rows_of(page) == past[place]
    page.click("#tab-files")
    page.locator(".drafts li[aria-current=false] .link").click()
    for earlier in reversed(past[:place]):
        page.click("#undo")
        assert rows_of(page) == earlier


def test_a_file_opened_in_a_second_tab_leaves_the_first_one_s_work(page, context, lab):
    type_rows(page, ROWS)
    second = context.new_page()
    second.goto(lab)
    expect(cell(second, 4, 1)).to_have_value("0,18")
    cell(second, 4, 1).fill("0,19")
    expect(cell(page, 4, 1)).to_have_value("0,19")

    open_file(second, SAMPLES / "report-1.pdf")
    partner = rows_of(second)
    cell(page, 4, 1).fill("0,18")
    for tab in (page, second):
        tab.reload()
        settled(tab)
    assert (rows_of(page), rows_of(second)) == (ROWS, partner)
    assert partner not in ([], ROWS)

    second.click("#tab-files")
    second.get_by_label("„plan.yaml“ umbenennen").click()
    second.click("#discard")
    expect(second.locator(".drafts .link")).to_have_text(["Renamed"])
    second.get_by_role("button", name="Renamed", exact=True).click()
    expect(cell(second, 4, 1)).to_have_value("0,18")


def test_with_the_server_stopped_save_gives_a_file_that_opens_everywhere(context, lab, labreport, tmp_path):
    page = context.new_page()
    with serving(cwd=tmp_path) as address:
        page.goto(address)
        page.get_by_role("button", name="Empty protocol").click()
        page.wait_for_selector(".diagram svg")
        settled(page)
    type_rows(page, ROWS)
    saved = downloaded(page, "protocol", tmp_path)
    page.click("#get-pdf")
    expect(page.get_by_text("no connection to the server")).to_have_count(1)
    assert labreport("check", saved).code == 0
    assert pressures(saved) == pytest.approx([0.5, 0.48, 0.42, 0.32, 0.18])
    page.goto(lab)
    open_file(page, saved)
    assert rows_of(page) == ROWS


def test_without_the_server_a_rig_file_is_saved_too_and_the_answers_resume(page, labreport, tmp_path):
    page.context.set_offline(True)
    type_rows(page, ROWS)
    expect(page.locator("#status")).to_contain_text("keine Verbindung")
    saved = downloaded(page, "protocol", tmp_path)
    page.context.set_offline(False)
    expect(page.locator(".figures")).to_contain_text("0,500")
    expect(page.locator("[data-topic=connection]")).to_have_count(0)
    assert labreport("check", saved).code == 0
    assert load(saved).rig.name == "Rig <b>1</b>"
    open_file(page, saved)
    assert rows_of(page) == ROWS


@pytest.mark.parametrize(
    "path",
    [*sorted(EXAMPLES.glob("*.yaml")), SAMPLES / "report-1.pdf"],
    ids=lambda path: path.stem,
)
def test_the_browser_s_own_file_holds_what_the_server_s_does(page, tmp_path, path):
    def content(file):
        protocol = load(file)
        texts = {key: prose.markdown.strip() for key, prose in protocol.text.items()}
        cover = (protocol.report.title, protocol.report.authors, protocol.test.remarks, protocol.sources)
        return as_dict(evaluate(protocol))["measurements"], texts, cover, list(protocol.diagrams)

    open_file(page, path)
    page.context.set_offline(True)
    assert content(downloaded(page, "protocol", tmp_path)) == content(path)


def test_a_full_store_is_told_at_once_and_save_still_works(page, tmp_path):
    page.evaluate("""() => {
        for (let size = 1 << 22, number = 0; size > 0; ) {
            try { localStorage.setItem(`filler${number++}`, "x".repeat(size)); } catch { size >>= 1; }
        }
    }""")
    type_rows(page, ROWS)
    expect(page.locator("[data-topic=storage]")).to_contain_text("behält Ihre Eingaben nicht")
    assert pressures(downloaded(page, "protocol", tmp_path))[-1] == pytest.approx(0.18)
    page.evaluate("localStorage.removeItem('filler0')")
    cell(page, 5, 0).fill("90")
    expect(page.locator("[data-topic=storage]")).to_have_count(0)


def test_a_refused_store_is_told_before_anything_is_typed(context, lab):
    context.add_init_script("""for (const name of ["localStorage", "sessionStorage", "indexedDB"])
        Object.defineProperty(window, name, {get() { throw new DOMException("", "SecurityError"); }})""")
    page = context.new_page()
    page.goto(lab)
    expect(page.locator("[data-topic=storage]")).to_contain_text("behält Ihre Eingaben nicht")
    type_rows(page, ROWS)
    expect(page.locator(".figures")).to_contain_text("0,500")


def restore(context, lab, sample):
    """Fill a browser's stores from a frozen sample, and open the page."""
    page = context.new_page()
    page.goto(f"{lab}static/icon.svg")
    page.evaluate(
        """async (stored) => {
            Object.assign(localStorage, stored.localStorage);
            const opening = indexedDB.open("labreport", 1);
            opening.onupgradeneeded = () => {
                const store = opening.result.createObjectStore("drafts");
                const { drafts } = stored.indexedDB.labreport.stores;
                for (const [key, base] of Object.entries(drafts)) store.put(base, key);
            };
            await new Promise((resolve) => (opening.onsuccess = resolve));
            opening.result.close();
        }""",
        json.loads((SAMPLES / sample).read_text("utf-8")),
    )
    page.goto(lab)
    settled(page)
    return page


def test_a_draft_of_1_1_0_opens_with_its_history_and_photo(context, lab, tmp_path):
    page = restore(context, lab, "draft-2.json")
    assert rows_of(page) == [["0", "0,5"], ["0,01", "0,45"], ["0,03", "0,35"], ["0,05", "0,25"]]
    protocol = load(downloaded(page, "protocol", tmp_path))
    assert (protocol.report.group, len(protocol.rig.images), list(protocol.rig.formulas)) == (
        "2",
        1,
        ["flow"],
    )
    page.click("#undo")
    assert rows_of(page)[-1] == ["0,06", "0,9"]


def test_a_draft_of_1_2_0_opens_with_its_answers(context, lab):
    page = restore(context, lab, "draft-2-answers.json")
    page.click("#tab-tasks")
    expect(field(page, "more/answers/head/value")).to_have_value("4,28 m")
    expect(field(page, "more/answers/head").locator(".verdict")).to_have_attribute("data-status", "right")
    expect(field(page, "more/answers/why/value")).to_have_value("Because it falls.")
    expect(page.locator(".task-photos img")).to_have_js_property("naturalWidth", 60)


def test_a_file_that_1_1_0_saved_without_the_server_opens(page):
    """Cd·A·√(2Δp/ρ)/√(1 − β⁴) is 0.930 l/s at 0.05 bar, for 27.2 and 18.5 mm and Cd = 0.97."""
    flow = load(SAMPLES / "saved-2.zip").measurements[0].readings.frame["flow"]
    assert flow.iloc[-1] == pytest.approx(0.930e-3, rel=2e-3)
    open_file(page, SAMPLES / "saved-2.zip")
    assert rows_of(page)[-1] == ["0,05", "0,25"]


def test_a_draft_that_1_0_0_stored_opens_whole(context, lab, tmp_path):
    page = restore(context, lab, "draft-1.json")
    assert rows_of(page) == [["0", "0,60"], ["20", "0,58"], ["40", "0,52"], ["60", "0,42"], ["80", "0,28"]]
    page.reload()
    page.click("#tab-rig")
    unfold(page, "pumps/0")
    expect(page.get_by_label("Impeller diameter", exact=True).first).to_have_value("80")
    for is_offline in (False, True):
        context.set_offline(is_offline)
        protocol = load(downloaded(page, "protocol", tmp_path))
        assert (protocol.report.title, protocol.report.logo.source.path) == ("Typed at the rig", "rig.png")
        assert (protocol.rig.pumps["P3"].make, protocol.rig.pumps["P1"].impeller) == ("Typed make", 0.08)
        assert protocol.measurements[0].exclude == {2: "air", 4: "gauge stuck"}
        assert protocol.measurements[0].system.pipes
        assert protocol.measurements[-1].remarks == "Loud"


def test_the_arrangement_comes_back_with_the_second_pump(page):
    page.click("#run-1")
    unfold(page, "runs/1/settings")
    field(page, "runs/1/running/P2").uncheck()
    field(page, "runs/1/running/P2").check()
    expect(field(page, "runs/1/arrangement")).to_have_value("series")


def test_what_a_full_store_refused_outlasts_another_tab_s_typing(page, lab):
    other = page.context.new_page()
    other.goto(lab)
    settled(other)
    page.evaluate("() => { Storage.prototype.setItem = () => { throw new Error('full') } }")
    cell(page, 0, 0).fill("11")
    page.evaluate(
        """() => addEventListener("storage", ({key}) => {
            if (key.startsWith("labreport.draft.")) setTimeout(() => (window.hasHeard = true), 500);
        })"""
    )
    cell(other, 0, 0).fill("22")
    page.wait_for_function("() => window.hasHeard")
    expect(cell(page, 0, 0)).to_have_value("11")

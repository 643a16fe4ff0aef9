"""What is pasted, dropped or typed lands where it was meant to, and stays."""

import pytest
from playwright.sync_api import expect

from labreport import load
from tests.support import BAR, LPM
from tests.web.browser import (
    ROWS,
    cell,
    downloaded,
    drop,
    field,
    open_file,
    paste,
    rows_of,
    settled,
    type_rows,
    unfold,
)

FLOWS = [[flow, ""] for flow, _ in ROWS[:3]]
CSV = b"Q in m3/h;dp in kPa\n0;50\n1,2;48\n2,4;42\n"


def units_of(page, path):
    return [unit.input_value() for unit in page.locator(f'[id^="{path}:unit"]').all()]


def test_the_clipboard_s_cells(page):
    expected = {
        "\r\n0,4\r\n\r\n0,3\r\n": [[""], ["0,4"], [""], ["0,3"]],
        "0.0\n600.0\n1,200.0": [["0.0"], ["600.0"], ["1,200.0"]],
        "800\n1 200\n1 400,5": [["800"], ["1 200"], ["1 400,5"]],
        "1 200\n1 400": [["1 200"], ["1 400"]],
        "2,45\nn/a\n2.5": [["2,45"], ["n/a"], ["2.5"]],
        "Q [m³/h]\n1 m³/h": [["Q [m³/h]"], ["1 m³/h"]],
        '\t1\n2\t\n"a\nb"\t3\n': [["", "1"], ["2", ""], ["a b", "3"]],
        "0 500\n20 480": [["0", "500"], ["20", "480"]],
    }
    script = "async texts => { const { cellsOf } = await import('./static/clipboard.js');"
    script += " return texts.map((text) => cellsOf(text).lines); }"
    assert page.evaluate(script, list(expected)) == list(expected.values())


def test_empty_cells_keep_their_place_and_a_corrected_column_replaces_the_old(page):
    type_rows(page, FLOWS)
    paste(cell(page, 0, 1), "\n0,48\nn/a\n")
    assert rows_of(page) == [["0", ""], ["20", "0,48"], ["40", "n/a"]]
    paste(cell(page, 0, 1), "0,5\n0,47\n0,41\n")
    page.click("#import-take")
    assert rows_of(page) == [["0", "0,5"], ["20", "0,47"], ["40", "0,41"]]
    paste(cell(page, 0, 1), "Δp [mbar]\n\n470\n410\n")
    page.click("#import-take")
    assert rows_of(page) == [["0", ""], ["20", "470"], ["40", "410"]]
    assert units_of(page, "runs/0/readings") == ["l/min", "mbar"]


def test_two_corrected_gauges_replace_their_columns(page):
    drop(page.locator(".result"), "a.csv", b"Q in l/min;p_in in bar;p_out in bar\n0;0,1;0,6\n20;0,1;0,5\n")
    page.click("#import-take")
    paste(cell(page, 0, 1), "0,2\t0,7\n0,2\t0,6\n")
    page.click("#import-take")
    assert rows_of(page) == [["0", "0,2", "0,7"], ["20", "0,2", "0,6"]]


@pytest.mark.parametrize("is_offline", [False, True])
def test_one_column_s_header_brings_its_unit(page, is_offline):
    page.context.set_offline(is_offline)
    paste(cell(page, 0, 0), "Q [m³/h]\n0\n1,2\n2,4\n")
    page.click("#import-take")
    assert rows_of(page) == [["0", ""], ["1,2", ""], ["2,4", ""]]
    assert units_of(page, "runs/0/readings") == ["m³/h", "bar"]


def test_empty_tables_follow_the_readings_units(page, tmp_path):
    drop(page.locator(".result"), "a.csv", CSV)
    page.click("#import-take")
    field(page, "runs/0/points/0/0").fill("3")
    field(page, "runs/0/points/0/1").fill("30")
    assert units_of(page, "runs/0/more/suction_test/_table") == ["m³/h", "kPa", "kPa"]
    points = load(downloaded(page, "protocol", tmp_path)).measurements[0].system.points.frame
    assert (points["flow"].iloc[0], points["dp"].iloc[0]) == pytest.approx((50 * LPM, 0.3 * BAR))
    page.click("#run-1")
    assert units_of(page, "runs/1/readings") == ["m³/h", "kPa"]


def test_a_second_dropped_file_becomes_a_measurement(page):
    drop(page.locator(".result"), "a.csv", CSV, [("b.csv", CSV.replace(b"48", b"47"))])
    for name in ("a.csv", "b.csv"):
        expect(page.locator("#import-title")).to_contain_text(name)
        page.click("#import-take")
    expect(cell(page, 1, 1, run=2)).to_have_value("47")
    page.click("#run-0")
    assert rows_of(page) == [["0", "50"], ["1,2", "48"], ["2,4", "42"]]


def test_an_import_is_taken_in_after_another_tab_has_typed(page, lab):
    drop(page.locator(".result"), "a.csv", b"Q in l/min;dp in bar\n20;0,48\n40;0,42\n")
    page.wait_for_selector("#import-take")
    second = page.context.new_page()
    second.goto(lab)
    type_rows(second, ROWS[:1])
    expect(cell(page, 0, 1)).to_have_value("0,5")
    page.click("#import-take")
    assert rows_of(page) == ROWS[:3]


def test_arrow_keys_leave_a_cell_that_they_came_to(page):
    type_rows(page, [["0", "2,5"], ["10", "2,4"]])
    cell(page, 0, 0).focus()
    for key in ("ArrowDown", "ArrowRight"):
        page.keyboard.press(key)
    page.keyboard.type("2,39")
    assert rows_of(page) == [["0", "2,5"], ["10", "2,39"]]


def test_a_picked_unit_a_reason_and_a_speed_outlast_other_changes(page):
    type_rows(page, ROWS[:2])
    field(page, "runs/0/static:unit").select_option("mbar")
    field(page, "runs/0/readings/1/exclude").click()
    field(page, "runs/0/readings/1/reason").fill("air")
    unfold(page, "runs/0/settings")
    field(page, "runs/0/pumps/P1").fill("2150")
    for switch in ("readings/1/exclude", "running/P1") * 2:
        field(page, f"runs/0/{switch}").click()
    shown = [
        field(page, f"runs/0/{key}").input_value() for key in ("static:unit", "readings/1/reason", "pumps/P1")
    ]
    assert shown == ["mbar", "air", "2150"]


def test_the_outline_follows_the_length_and_a_text_says_that_it_is_not_printed(page):
    page.click("#tab-text")
    unfold(page, "outline")
    field(page, "outline/cover").click()
    field(page, "more/report/length").select_option("short")
    expect(field(page, "outline/theory")).not_to_be_checked()
    expect(field(page, "unprinted/conclusion")).to_be_hidden()
    field(page, "fields/text.conclusion").fill("It works.")
    field(page, "unprinted/conclusion").get_by_role("button").click()
    field(page, "more/report/length").select_option("full")
    ticked = [field(page, f"outline/{name}").is_checked() for name in ("cover", "conclusion", "theory")]
    assert ticked == [False, True, True]


def test_a_save_without_the_server_says_that_comments_are_missing(page, tmp_path):
    (tmp_path / "p.yaml").write_text("# by hand\nmeasurements:\n  - readings: a.csv\n")
    (tmp_path / "a.csv").write_bytes(CSV)
    open_file(page, [tmp_path / "p.yaml", tmp_path / "a.csv"])
    page.context.set_offline(True)
    assert downloaded(page, "protocol", tmp_path).suffix == ".yaml"
    expect(page.locator("[data-topic=download]")).to_contain_text("Kommentare")


def test_a_draft_that_is_not_stored_is_left_only_after_asking(page):
    page.evaluate("""() => {
        Storage.prototype.setItem = () => { throw new DOMException("", "QuotaExceededError"); };
        window.confirm = (text) => { document.body.dataset.asked = text; return false; };
    }""")
    type_rows(page, ROWS[:2])
    page.click("#tab-files")
    page.click("#start-example")
    page.wait_for_selector("body[data-asked*=verloren]")
    page.locator(".drafts .link").click()
    settled(page)
    assert rows_of(page) == ROWS[:2]

"""The page in a real Chromium, from typing to the PDF. The pump is Δp = 0.5 − 0.00005·V̇²."""

import re
import zipfile
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from labreport.core.resources import TEMPLATES
from labreport.i18n.wording import entries
from tests.support import pdf_text
from tests.web.browser import (
    DESKTOP,
    PHONE,
    ROWS,
    TABS,
    cell,
    downloaded,
    field,
    is_in_view,
    open_file,
    paste,
    previewed,
    rows_of,
    settled,
    start,
    type_keys,
    type_rows,
    unfold,
)

READINGS = [[str(flow), f"{0.5 - 0.00005 * flow**2:.3f}".replace(".", ",")] for flow in range(10, 80, 10)]


def test_a_slip_is_marked_mended_reloaded_and_found_in_the_pdf(page, labreport, tmp_path):
    slip = cell(page, 3, 1)
    expect(cell(page, 0, 0)).to_have_attribute("inputmode", "decimal")
    cell(page, 0, 0).focus()
    page.keyboard.type("".join(f"{flow}\n{dp}\n" for flow, dp in READINGS).replace("0,420", "0,042"))
    expect(slip).to_have_attribute("aria-invalid", "true")
    expect(page.locator("[data-code=outlier]")).to_contain_text("0,42 bar statt 0,042")
    expect(page.locator("input[aria-invalid]")).to_have_count(1)

    slip.fill("0,421")
    settled(page)
    expect(page.locator("[aria-invalid]")).to_have_count(0)
    expect(page.locator(".figures")).to_contain_text("0,500")
    page.click("#tab-cover")
    page.get_by_label("Gruppe").fill("<img src=x onerror=alert(1)>")

    page.reload()
    expect(page.get_by_label("Gruppe")).to_have_value("<img src=x onerror=alert(1)>")
    page.click("#tab-runs")
    expect(slip).to_have_value("0,421")
    pdf = downloaded(page, "pdf", tmp_path)
    assert "4 40 0,421" in pdf_text(pdf.read_bytes())
    assert "<img src=x onerror=alert(1)>" in pdf_text(pdf.read_bytes())

    zipfile.ZipFile(downloaded(page, "protocol", tmp_path)).extractall("unpacked")
    (protocol,) = Path("unpacked").glob("*/plan.yaml")
    assert "# A comment that must survive." in protocol.read_text()
    assert labreport("build", protocol, "--engine", "typst", "-o", "own.pdf").code == 0
    assert Path("own.pdf").read_bytes() == pdf.read_bytes()

    start(page, "given")
    expect(slip).to_have_count(0)
    open_file(page, pdf)
    expect(slip).to_have_value("0,421")


def test_valves_are_set_by_key_and_by_touch_and_the_open_path_follows(page):
    page.click("#run-1")
    unfold(page, "runs/1/settings")
    page.get_by_label("V1", exact=True).press("Space")
    page.keyboard.press("Tab")
    page.keyboard.press("Tab")
    page.keyboard.press("Space")
    expect(page.locator("[data-code=valves-mismatch]")).to_contain_text("V2")
    for valve in ("V1", "V2", "V3"):
        settled(page)
        page.click(f"[data-valve={valve}] [pointer-events]")
    expect(page.locator("[data-valve][data-state=open]")).to_have_count(1)
    expect(page.locator("[data-valve=V2]")).to_have_attribute("data-state", "open")
    expect(page.locator(".messages .is-error")).to_have_count(0)
    expect(page.locator(".digest")).to_contain_text("offen: V2")


def test_tab_moves_through_the_cells_alone(page):
    cell(page, 0, 0).focus()
    type_keys(page, "0\t0,5\t15\t0,48\t30\t0,43\t45\t0,34")
    assert rows_of(page) == [["0", "0,5"], ["15", "0,48"], ["30", "0,43"], ["45", "0,34"]]
    page.keyboard.press("Shift+Tab")
    page.keyboard.press("Shift+Tab")
    expect(cell(page, 2, 1)).to_be_focused()
    cell(page, 4, 1).press("Tab")
    assert not page.locator("td input:focus").count()


def test_with_a_keyboard_enter_moves_as_in_a_spreadsheet(page):
    page.set_viewport_size(DESKTOP)
    cell(page, 0, 0).focus()
    type_keys(page, "0\t0,5\n15\t0,48\n30\n45\n")
    assert rows_of(page) == [["0", "0,5"], ["15", "0,48"], ["30", ""], ["45", ""]]
    for key in ("Shift+Enter", "ArrowUp", "End", "ArrowRight", "ArrowRight", "Enter"):
        page.keyboard.press(key)
    expect(page.get_by_label("Zeile 3 von der Auswertung")).to_have_attribute("aria-pressed", "true")


def test_on_a_phone_the_curve_and_the_doubt_stay_above_the_keypad(page):
    assert cell(page, 0, 0).bounding_box()["y"] < PHONE["height"] - 300
    page.set_viewport_size({"width": 360, "height": 400})  # what the keypad leaves
    type_rows(page, [*READINGS[:3], ["38", "4,3"], *READINGS[4:]])
    expect(cell(page, 3, 1)).to_have_attribute("data-mark", "warning")
    message, curve, typing = page.locator("#cell-message"), page.locator(".sketch svg"), cell(page, 7, 0)
    expect(message).to_contain_text("0,43")
    expect(typing).to_be_focused()
    assert [is_in_view(page, part) for part in (page.locator(".glance"), curve, typing)] == [True] * 3
    strip = page.locator(".glance").bounding_box()
    assert typing.bounding_box()["y"] >= strip["y"] + strip["height"]
    page.keyboard.type("5")
    page.click("#sign")
    expect(typing).to_have_value("-5")


def test_a_quantity_shows_its_unit_and_a_column_s_unit_can_be_chosen(page, tmp_path):
    """A static head of 1.5 m is 0.147 bar, so a pair of 40 l/min and 0.307 bar gives 0.0001·V̇² more."""
    type_rows(page, [[flow, f"{500 - 0.05 * int(flow) ** 2:g}"] for flow, _ in ROWS])
    page.get_by_label("Einheit: Differenzdruck").first.select_option("mbar")
    field(page, "runs/0/points/0/0").focus()
    type_keys(page, "40\t307")
    page.get_by_label("Statischer Anteil", exact=True).fill("1.5")
    expect(page.get_by_label("Einheit: Statischer Anteil")).to_have_value("m")
    expect(page.locator(".figures")).to_contain_text(re.compile(r"48,[45]\d*\s±"))  # √(0.353 / 0.00015)
    page.reload()
    expect(page.get_by_label("Statischer Anteil", exact=True)).to_have_value("1.5")
    expect(page.get_by_label("Einheit: Statischer Anteil")).to_have_value("m")


def test_with_a_power_column_the_efficiency_is_drawn(page):
    """At 60 l/min the water takes up 32 W, which is half of 64 W."""
    unfold(page, "runs/0/readings:columns")
    page.locator(".readings").get_by_label("Wellenleistung", exact=True).check()
    type_rows(page, [[*row, power] for row, power in zip(ROWS, ["64"] * 5, strict=True)])
    expect(page.locator(".diagram")).to_contain_text("Wirkungsgrad")
    expect(page.locator(".figures")).to_contain_text(re.compile(r"Bester Wirkungsgrad\(?50"))


def test_the_list_of_mistakes_leads_to_them_and_goes_with_the_last(page):
    type_rows(page, [*ROWS[:1], ["40", "0,4,2"], *ROWS[3:]])
    wrong = cell(page, 1, 1)
    expect(wrong).to_have_attribute("data-mark", "error")
    expect(page.locator(".diagram svg")).to_be_visible()
    page.click("#tab-cover")
    page.click("#get-pdf")
    page.locator("#status").get_by_role(
        "button", name="Messung 1 › Messwerte › Differenzdruck, Zeile 2"
    ).click()
    expect(wrong).to_be_focused()
    wrong.fill("0,42")
    expect(page.locator("#status")).to_be_empty()


def test_the_preview_follows_the_text_and_its_mistakes_are_marked_while_typing(page):
    type_rows(page, ROWS)
    page.select_option("#language", "en")
    page.click("#tab-text")
    text = page.get_by_label("Discussion", exact=True)
    text.fill("<script>parent.hit = 1</script> <b>Fett</b> $\\frac{1$ {{ figure.singel }} {{ nope }}")
    expect(previewed(page)).to_contain_text("<script>parent.hit = 1</script> <b>Fett</b>")
    expect(text).to_have_attribute("data-mark", "error")
    messages = page.locator(".messages .is-error")
    expect(messages).to_have_count(3)
    said = " ".join(messages.all_inner_texts())
    assert [part in said for part in ("cannot be set", "{{ figure.single }}", "Insert a placeholder")] == [
        True
    ] * 3
    assert not re.search("labreport placeholders|Platzhalter|nicht", said)
    assert "allow-scripts" not in page.get_attribute("#preview", "sandbox")

    text.fill("Bis ")
    page.click("#placeholders summary")
    page.get_by_role("button", name="{{ 1.curve.shutoff_dp }}").click()
    expect(previewed(page)).to_contain_text(re.compile(r"Bis \(?0,50"))
    expect(messages).to_have_count(0)


def test_the_english_page_has_an_english_example(page, tmp_path):
    start(page, "example", "en")
    expect(page.locator(".figures")).to_contain_text("76.7")
    assert not re.search(r"\b[Rr]uns?\b|Messung", page.locator("body").inner_text())
    pdf = downloaded(page, "pdf", tmp_path)
    assert (pdf.name, "Measurement of pump curves" in pdf_text(pdf.read_bytes())) == ("Group-3.pdf", True)


def test_downloads_are_named_after_the_group(page, tmp_path):
    type_rows(page, ROWS)
    page.click("#tab-cover")
    page.get_by_label("Gruppe").fill("7")
    page.click("#tab-files")
    files = [downloaded(page, job, tmp_path) for job in ("protocol", "sheets", "export")]
    assert [file.name for file in files] == [
        "Gruppe-7.zip",
        "Gruppe-7-Messblätter.pdf",
        "Gruppe-7-Export.zip",
    ]
    assert "V1" in pdf_text(files[1].read_bytes())
    assert "results.json" in zipfile.ZipFile(files[2]).namelist()


def test_two_keys_reach_the_first_cell(page):
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(cell(page, 0, 0)).to_be_focused()


@pytest.mark.parametrize(("size", "language"), [(PHONE, "de"), (DESKTOP, "en")], ids=["phone", "desktop"])
def test_every_tab_fits_the_width_and_axe_finds_nothing_serious(page, size, language):
    def faults():
        found = Axe().run(page, options={"iframes": False}).response["violations"]
        wide = page.evaluate("document.documentElement.scrollWidth") > size["width"]
        serious = (fault for fault in found if fault["impact"] in ("serious", "critical"))
        return [(fault["id"], fault["nodes"][0]["html"]) for fault in serious] + ["too wide"] * wide

    page.set_viewport_size(size)
    page.click("#tab-rig")
    assert faults() == []
    start(page, "example", language)
    cell(page, 1, 1).fill("x")
    for tab in TABS:
        page.click(f"#tab-{tab}")
        settled(page)
        page.locator("details").evaluate_all("folds => folds.forEach(fold => fold.open = true)")
        assert (tab, faults()) == (tab, [])
    page.click("#tab-runs")
    paste(cell(page, 0, 0), "1\t0\t0,5\n2\t20\t0,45")
    assert faults() == []


def test_every_sentence_that_the_scripts_name_exists():
    scripts = (TEMPLATES.parent / "labreport" / "web" / "static").glob("*.js")
    keys = {key for script in scripts for key in re.findall(r'say\("([\w.]+)"', script.read_text("utf-8"))}
    known = {key.removeprefix("web.") for area in ("web", "common", "tasks") for key in entries("en", area)}
    assert len(keys) > 40
    assert keys <= known

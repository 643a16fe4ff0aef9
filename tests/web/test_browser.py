"""The page in a real Chromium. The pump is Δp = 0.5 − 0.00005·V̇²."""

import re
import shutil
import zipfile
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from labreport.core.resources import TEMPLATES
from labreport.i18n.wording import entries
from tests.support import BERLIN, pdf_text
from tests.web.conftest import serving

READINGS = [
    ("10", "0,495"),
    ("20", "0,48"),
    ("30", "0,455"),
    ("40", "0,042"),
    ("50", "0,375"),
    ("60", "0,32"),
    ("70", "0,255"),
]
PATIENCE = 120_000  # ms

expect.set_options(timeout=PATIENCE)


@pytest.fixture(scope="module")
def browser():
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    assert path, "These tests need Chromium; `make test` installs it."
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def page(browser, lab):
    """A phone on the lab's page. It may load nothing from elsewhere, and no script may fail."""
    context = browser.new_context(viewport={"width": 360, "height": 740}, locale="en-GB")
    context.set_default_timeout(PATIENCE)
    page, faults = context.new_page(), []
    page.on("pageerror", faults.append)
    page.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
    page.on("request", lambda request: "//127.0.0.1:" in request.url or faults.append(request.url))
    page.on("dialog", lambda dialog: dialog.accept())
    page.goto(lab)
    settled(page)
    yield page
    assert "[object " not in page.content()
    context.close()
    assert faults == []


def settled(page):
    page.wait_for_selector("body[data-state=current]")


def field(page, path):
    return page.locator(f'[id="{path}"]')


def downloaded(page, job, folder):
    with page.expect_download() as download:
        page.locator(f"#get-{job}").press("Enter")
    path = Path(folder, download.value.suggested_filename)
    download.value.save_as(path)
    return path


def paste(page, path, text):
    field(page, path).evaluate(
        """(cell, text) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            cell.dispatchEvent(new ClipboardEvent("paste", {clipboardData, cancelable: true}));
        }""",
        text,
    )


def cells(page):
    return page.locator(".readings tbody input").evaluate_all("cells => cells.map(cell => cell.value)")


def test_a_slip_is_marked_mended_reloaded_and_found_in_the_pdf(page, labreport, tmp_path):
    first, slip = field(page, "runs/0/readings/0/0"), field(page, "runs/0/readings/3/1")
    expect(first).to_have_attribute("inputmode", "decimal")
    first.focus()
    page.keyboard.type("".join(f"{flow}\n{dp}\n" for flow, dp in READINGS))
    expect(slip).to_have_attribute("aria-invalid", "true")
    expect(page.locator("[data-code=outlier]")).to_contain_text("0,42 bar statt 0,042")
    expect(page.locator("input[aria-invalid]")).to_have_count(1)

    slip.fill("0,421")
    settled(page)
    expect(page.locator("[aria-invalid]")).to_have_count(0)
    expect(page.locator(".figures")).to_contain_text("0,500")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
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
    assert labreport("build", protocol, "-o", "own.pdf").code == 0
    assert Path("own.pdf").read_bytes() == pdf.read_bytes()

    page.click("#tab-files")
    page.click("#start-given")
    expect(slip).to_have_count(0)
    page.click("#tab-files")
    page.set_input_files("#open", pdf)
    expect(slip).to_have_value("0,421")


def test_valves_are_set_by_key_and_by_touch_and_the_open_path_follows(page):
    page.click("#run-1")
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


def test_the_draft_survives_a_lost_connection(page):
    page.context.set_offline(True)
    paste(page, "runs/0/readings/0/0", "0\t0,5\n40\t0,42\n60\t0,32\n80\t0,18")
    expect(page.locator("#status")).to_contain_text("Keine Verbindung")
    page.context.set_offline(False)
    expect(page.locator(".figures")).to_contain_text("0,500")
    expect(page.locator("#status")).to_be_empty()


@pytest.mark.parametrize("text", [
    "15\t0,46\r\n17,5\t0,45\r\n20\t0,4\r\n", "15;0,46\n17,5;0,45\n20;0,4", "15 0,46\n17,5  0,45\n20, 0,4",
    "15\t17,5\t20\n0,46\t0,45\t0,4", "Q in l/min\tΔp in bar\n15\t0,46\n17,5\t0,45\n20\t0,4",
    "15,0.46\n17.5,0.45\n20,0.4",
])  # fmt: skip
def test_a_table_is_pasted(page, text):
    paste(page, "runs/0/readings/0/0", text)
    expect(field(page, "runs/0/readings/3/0")).to_be_visible()
    assert [cell.replace(".", ",") for cell in cells(page)] == [
        "15",
        "0,46",
        "17,5",
        "0,45",
        "20",
        "0,4",
        "",
        "",
    ]


def test_a_mistake_is_marked_and_the_report_leads_to_it(page):
    paste(page, "runs/0/readings/0/0", "0\t0,5\n40\t0,4,2\n60\t0,32\n80\t0,18")
    wrong = field(page, "runs/0/readings/1/1")
    expect(wrong).to_have_attribute("data-mark", "error")
    expect(page.locator(".diagram svg")).to_be_visible()
    page.click("#tab-text")
    page.click("#get-pdf")
    page.locator("#status .link").click()
    expect(wrong).to_be_focused()


def test_without_a_protocol_the_page_offers_the_example_and_an_empty_one(page, tmp_path):
    with serving(cwd=tmp_path) as address:
        page.goto(address)
        page.get_by_role("button", name="Example").click()
        expect(page.locator(".figures")).to_contain_text("76.7")
        assert downloaded(page, "protocol", tmp_path).read_bytes() == BERLIN.read_bytes()
        page.click("#tab-files")
        page.get_by_role("button", name="Empty protocol").click()
        paste(page, "runs/0/readings/0/0", "0\t0.5\n40\t0.42\n60\t0.32\n80\t0.18\n50\t9")
        page.get_by_label("Exclude row 5").click()
        page.keyboard.type("air")
        page.click("#tab-rig")
        page.click("#add-pump")
        page.get_by_label("Identical to").last.select_option("P1")
        page.click("#tab-runs")
        page.click("#add-run")
        page.get_by_label("P2", exact=True).check()
        expect(page.locator("[data-code=no_arrangement]")).to_contain_text("Choose the arrangement")
        page.get_by_label("Arrangement").select_option("series")
        expect(page.locator(".diagram")).to_contain_text("Theory")
        page.click("#tab-text")
        page.click("#placeholders summary")
        page.get_by_role("button", name="{{ 1.curve.shutoff_dp }}").click()
        page.keyboard.type(" {{ nope }}")
        expect(page.locator(".messages .is-error")).to_contain_text("Insert a placeholder")
        for _ in range(11):
            page.keyboard.press("Backspace")
        text = pdf_text(downloaded(page, "pdf", tmp_path).read_bytes())
    assert re.search(r"Discussion and conclusion 0\.50* bar", text)
    assert "Row 5 excluded: air" in text


def test_every_sentence_that_the_scripts_name_exists():
    scripts = (TEMPLATES.parent / "labreport" / "web" / "static").glob("*.js")
    keys = {key for script in scripts for key in re.findall(r'say\("([\w.]+)"', script.read_text("utf-8"))}
    known = {key.removeprefix("web.") for area in ("web", "common") for key in entries("en", area)}
    assert len(keys) > 40
    assert keys <= known

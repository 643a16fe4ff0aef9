"""Names on the page: it makes their keys, offers them, and carries their references along."""

import io

from PIL import Image
from playwright.sync_api import expect

from labreport import load
from tests.support import pdf_text
from tests.web.browser import (
    DESKTOP,
    ROWS,
    cell,
    downloaded,
    field,
    is_in_view,
    pick,
    settled,
    start,
    type_keys,
    type_rows,
    unfold,
)

LINKED = """\
language: en
units: {flow: l/min, dp: bar}
rig:
  pumps: {P1: {speeds: {max: 2400}}}
  valves: [V1, V12]
  piping: [in > P1 > a > V1 > out, a -> V12 -> out]
  instruments: {scale: {resolution: 1}}
  constants: {k: 1}
  formulas:
    flow: k * lookup(scale, cal.scale, cal.q)
    m: scale * 2 m
  images: [front.png]
tables:
  cal: {readings: {scale: [0, 100], q in l/min: [0, 100]}}
diagrams:
  line: {table: cal, x: scale, y: q}
  raw: {x: scale, y: m}
measurements:
  - pumps: {P1: max}
    open: [V1]
    readings:
      scale: [0, 20, 40, 60, 80]
      dp: [0.5, 0.48, 0.42, 0.32, 0.18]
      Air bubbles: [0, 0, 1, 2, 5]
report: {titles: {safety: Safety}}
text:
  safety: Goggles.
  discussion: >
    {{ table.cal }} {{ tables.cal.readings.2.q }} {{ figure.line }} {{ figure.front }} {{ 1.pumps.P1 }}
    {{ 1.readings.2.columns.scale }} {{ equation.own-m }} and the cal scale stay.
"""


def png():
    stream = io.BytesIO()
    Image.new("RGB", (60, 40), "teal").save(stream, "PNG")
    return stream.getvalue()


def open_texts(page, files):
    page.click("#tab-files")
    chosen = [{"name": name, "mimeType": "text/plain", "buffer": data} for name, data in files.items()]
    page.set_input_files("#open", chosen)
    page.wait_for_selector(".readings")
    settled(page)


def answering(page, id, name):
    """Click a button that asks for a name."""
    page.evaluate("name => { window.prompt = () => name }", name)
    field(page, id).click()


def add(page, path, name, unit=None):
    field(page, f"{path}:new").fill(name)
    if unit:
        field(page, f"{path}:new1").fill(unit)
    field(page, f"{path}:add").click()


def has_no_error(page):
    settled(page)
    assert page.locator(".badge .is-error").count() == 0, page.locator(".messages").all_inner_texts()


def test_whatever_is_renamed_takes_its_references_along(page, tmp_path):
    page.set_viewport_size(DESKTOP)
    open_texts(page, {"p.yaml": LINKED.encode(), "front.png": png()})
    unfold(page, "runs/0/readings:columns")
    answering(page, "runs/0/readings:columns/own%3Ascale:rename", "k")
    expect(page.locator("#status")).to_contain_text("„k“")
    answering(page, "runs/0/readings:columns/own%3Ascale:rename", "Scale reading")
    page.click("#table-cal")
    unfold(page, "more/tables/cal/readings/_table:columns")
    answering(page, "more/tables/cal/readings/_table:columns/own%3Aq:rename", "Q true")
    answering(page, "rename-table", "Größe der Skala")
    page.click("#tab-evaluation")
    unfold(page, "more/diagrams/line")
    answering(page, "more/diagrams/line:rename", "1. Gerade")
    unfold(page, "more/diagrams/raw")
    field(page, "more/diagrams/raw/y:add").click()
    field(page, "more/diagrams/raw/y/1").select_option(label="Air bubbles")
    page.click("#tab-rig")
    unfold(
        page,
        "pumps/0",
        *(f"more/rig/{key}" for key in ("valves", "constants", "formulas", "images", "images/0")),
    )
    answering(page, "more/rig/constants/k:rename", "gain")
    answering(page, "more/rig/formulas/m:rename", "twice in cm")
    for path, name in (("pumps/0/name", "a pump"), ("more/rig/valves/0", "V123")):
        field(page, path).fill("")
        page.keyboard.type(name)  # by way of “a” and “V12”, which are taken
    field(page, "more/rig/valves/1").fill("V1")
    page.keyboard.type("23")  # which is taken, so that the valve keeps its name
    unfold(page, "pumps/0/more/speeds")
    answering(page, "pumps/0/more/speeds/max:rename", "III")
    pick(page, "more/rig/images/0/file:file", "new.png", png(), "image/png")
    expect(page.locator(".photo img")).to_have_attribute("alt", "photo-1.png")
    page.click("#tab-text")
    unfold(page, "outline")
    field(page, "outline/safety:remove").click()
    has_no_error(page)

    protocol = load(downloaded(page, "pdf", tmp_path))
    rig, (run,) = protocol.rig, protocol.measurements
    assert rig.piping == (("in", "a pump", "a", "V123", "out"), ("a", "V12", "out"))
    assert (list(run.pumps), set(run.open_valves)) == (["a pump"], {"V123"})
    assert {name: formula.text for name, formula in rig.formulas.items()} == {
        "flow": "gain * lookup(Scale_reading, Größe_der_Skala.scale, Größe_der_Skala.Q_true)",
        "twice": "Scale_reading * 2 m",
    }
    assert set(rig.instruments) == {"scale", "Scale_reading"}
    assert {key: (one.table, one.x, *one.y) for key, one in protocol.diagrams.items()} == {
        "x1_Gerade": ("Größe_der_Skala", "scale", "Q_true"),
        "raw": (None, "Scale_reading", "twice", "Air_bubbles"),
    }
    assert list(protocol.text) == ["discussion"]
    assert protocol.text["discussion"].markdown.strip().endswith("own-twice }} and the cal scale stay.")


def test_a_table_a_column_a_formula_and_a_diagram_get_names_of_several_words(page, tmp_path):
    unfold(page, "runs/0/readings:columns", "runs/0/more/formulas")
    add(page, "runs/0/readings:columns", "Scale reading in mm")
    type_rows(page, [[*row, str(place)] for place, row in enumerate(ROWS)])
    add(page, "runs/0/more/formulas", "Menge je Umdrehung", "ml")
    page.keyboard.type("Volumenstrom / ")
    field(page, "runs/0/more/formulas/Menge_je_Umdrehung%20in%20ml:names").select_option(
        label="Drehzahl (speed)"
    )
    answering(page, "add-table", "Wärme über Zeit")
    columns = "more/tables/W%C3%A4rme_%C3%BCber_Zeit/readings/_table"
    add(page, f"{columns}:columns", "Laufzeit der Pumpe", "s")
    add(page, f"{columns}:columns", "Anstieg", "mm")
    field(page, f"{columns}/0/0").focus()
    type_keys(page, "0\t0\t60\t1,5")
    page.click("#tab-evaluation")
    for title, key, x, y in (
        ("Skala über Strom", "Skala_%C3%BCber_Strom", "Scale reading", "Menge je Umdrehung"),
        ("Anstieg mit Zeit", "Anstieg_mit_Zeit", "Laufzeit der Pumpe (Wärme über Zeit)", "Anstieg"),
    ):
        add(page, "more/diagrams", title)
        field(page, f"more/diagrams/{key}/x").select_option(label=x)
        field(page, f"more/diagrams/{key}/y:add").click()
        field(page, f"more/diagrams/{key}/y/0").select_option(label=y)
    field(page, "more/diagrams/Anstieg_mit_Zeit/fit").select_option("cubic")
    expect(field(page, "more/diagrams/Anstieg_mit_Zeit").locator("[data-code=no-fit]")).to_be_visible()
    page.click("#tab-runs")
    field(page, f"{columns}/1/1").fill("1x,")
    expect(page.locator("#cell-message")).to_contain_text("„x,“")
    expect(field(page, f"{columns}/1/1")).to_have_attribute("data-mark", "error")
    page.keyboard.press("Control+z")
    has_no_error(page)
    pdf = downloaded(page, "pdf", tmp_path)
    text = pdf_text(pdf.read_bytes())
    assert [title in text for title in ("Skala über Strom", "Anstieg mit Zeit", "Wärme über Zeit")] == [
        True
    ] * 3
    assert load(pdf).measurements[0].formulas["Menge_je_Umdrehung"].text == "flow / speed"


def test_another_ready_made_formula_leaves_nothing_of_the_first(page):
    def headings(path):
        return field(page, path).locator("thead th span").all_text_contents()

    page.click("#tab-files")
    drafts = page.locator(".drafts li").count()
    page.evaluate(
        "() => { const button = document.getElementById('start-empty'); button.click(); button.click() }"
    )
    page.wait_for_selector(".readings")
    settled(page)
    page.click("#tab-rig")
    unfold(page, "more/rig/formulas")
    for recipe in ("collecting_tank", "rotameter", "venturi"):
        field(page, "more/rig/formulas:recipe").select_option(recipe)
    field(page, "more/rig/constants/Cd").fill("0,97")
    field(page, "more/rig/formulas:recipe").select_option("v_notch")
    assert field(page, "more/rig/constants").locator("label").all_text_contents() == ["angle", "Cd"]
    expect(field(page, "more/rig/constants/Cd")).to_have_value("")
    expect(field(page, "more/rig/tables/calibration")).to_have_count(0)
    for name, value in (("angle", "90"), ("Cd", "0,6")):
        field(page, f"more/rig/constants/{name}").fill(value)
    page.click("#tab-runs")
    has_no_error(page)
    assert headings("runs/0/readings") == ["h", "Differenzdruck"]
    unfold(page, "runs/0/more/suction_test")
    assert len(headings("runs/0/more/suction_test")) == 3
    field(page, "runs/0/more/suction_test/_table/0/0").focus()
    type_keys(page, "5\t-0,2\t0,8\t5\t-0,4\t0,6\t5\t-0,6\t0,4\t5\t-0,8\t0,14")
    expect(page.locator("#suction-result dl")).to_contain_text("NPSH3")
    expect(page.locator("#suction-result dd")).to_contain_text("m")
    expect(page.locator("#suction-result svg")).to_be_visible()
    page.click("#tab-files")
    expect(page.locator(".drafts li")).to_have_count(drafts + 1)


def test_a_rig_file_shows_its_photo_and_schematic_and_keeps_its_names(page):
    rig, _, rest = LINKED.partition("rig:\n")[2].partition("tables:\n")
    protocol = "units: {flow: l/min, dp: bar}\nrig: rig.yaml\ntables:\n" + rest
    open_texts(page, {"p.yaml": protocol.encode(), "rig.yaml": f"rig:\n{rig}".encode(), "front.png": png()})
    page.click("#table-cal")
    answering(page, "rename-table", "Other")
    expect(page.locator("#status")).to_contain_text("„cal“ lässt sich nicht umbenennen")
    page.click("#tab-rig")
    expect(page.locator(".rig-schematic svg")).to_contain_text("V12")
    expect(page.locator(".rig-photos img")).to_have_js_property("naturalWidth", 60)
    pick(page, "rig-photo", "mine.png", png(), "image/png")
    assert "(photo-1.png)" in field(page, "fields/text.discussion").input_value()


def test_a_notice_leaves_the_cell_free_and_stays_closed(page):
    start(page, "example")
    page.set_viewport_size({"width": 360, "height": 380})  # what the keypad leaves
    typing, notice = cell(page, 5, 1), page.locator("[data-topic=connection]")
    typing.focus()
    typing.evaluate("cell => cell.scrollIntoView({block: 'end'})")
    page.context.set_offline(True)
    page.keyboard.type("1")
    expect(notice).to_be_visible()
    page.wait_for_function(
        "() => document.activeElement.getBoundingClientRect().bottom"
        " <= document.getElementById('status').getBoundingClientRect().top"
    )
    assert is_in_view(page, typing)
    notice.get_by_role("button").click()
    expect(typing).to_be_focused()
    for _ in range(2):  # the second request follows the first one's failure
        with page.expect_event("requestfailed"):
            page.keyboard.type("2")
    expect(notice).to_have_count(0)
    page.click("#get-pdf")
    expect(notice).to_be_visible()

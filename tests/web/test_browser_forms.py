"""The whole protocol by forms, without YAML."""

import re

import pytest
from playwright.sync_api import expect

from labreport import evaluate, load
from tests.support import pdf_text
from tests.web.browser import (
    DESKTOP,
    ROWS,
    cell,
    downloaded,
    field,
    open_file,
    paste,
    previewed,
    rows_of,
    settled,
    start,
    type_rows,
    unfold,
)

# Texas Tech, CE 3105: the venturi's Δp and the gauges in bar, torque in N·m, speed in 1/min.
ONE_PUMP = """\
0 -0.02 1.07 0.29 2506
0.01 -0.07 0.75 0.37 2495
0.03 -0.12 0.54 0.45 2491
0.05 -0.19 0.27 0.49 2486
0.06 -0.22 0.11 0.45 2483"""
IN_SERIES = """\
venturi (bar);p_in (bar);p_mid (bar);p_out (bar);M1 (N·m);n1 (1/min);M2 (N·m);n2 (1/min)
0;-0.07;0.79;1.60;0.55;2522;0.51;2504
0.02;-0.11;0.59;1.26;0.55;2517;0.58;2500
0.03;-0.14;0.47;1.08;0.57;2514;0.62;2496
0.04;-0.19;0.29;0.79;0.60;2511;0.66;2494
0.05;-0.21;0.18;0.62;0.61;2511;0.68;2491
0.08;-0.27;-0.08;0.14;0.63;2507;0.71;2488"""


def add_entry(page, path, name, unit=""):
    field(page, f"{path}:new").fill(name)
    if unit:
        field(page, f"{path}:new1").fill(unit)
    field(page, f"{path}:add").click()


def choose_columns(page, run, **wanted):
    unfold(page, f"runs/{run}/readings:columns")
    for name, is_wanted in wanted.items():
        field(page, f"runs/{run}/readings:columns/{name}").set_checked(is_wanted)


def test_a_venturi_assignment_goes_from_an_empty_page_to_its_pdf(page, tmp_path):
    """The expected values were computed apart from labreport, with ρ = 1000 kg/m³ and g = 9.81 m/s²."""
    page.set_viewport_size(DESKTOP)
    start(page, "empty", "en")
    page.click("#tab-rig")
    page.get_by_label("Density", exact=True).fill("1000")
    page.click("#add-pump")
    unfold(page, "more/rig/formulas")
    field(page, "more/rig/formulas:recipe").select_option(label="Flow from a venturi")
    expect(page.locator("[data-code=empty_constant]")).to_have_count(3)
    for name, value in (("D", "27.2"), ("d", "18.5"), ("Cd", "0.97")):
        page.get_by_label(name, exact=True).fill(value)

    page.click("#tab-runs")
    choose_columns(page, 0, dp=False, p_in=True, p_out=True, torque=True, speed=True)
    paste(cell(page, 0, 0), ONE_PUMP)
    expect(page.locator(".diagram")).to_contain_text("Efficiency")

    page.click("#add-run")
    page.get_by_label("P2", exact=True).check()
    page.get_by_label("Arrangement").select_option("series")
    choose_columns(page, 1, torque=False, speed=False)
    field(page, "runs/1/readings:columns:new1").fill("bar")
    add_entry(page, "runs/1/readings:columns", "p_mid")
    unfold(page, "runs/1/more/formulas")
    field(page, "runs/1/more/formulas:recipe").select_option(label="Shaft power of two motors")
    for name, text in (("H1", "(p_mid - p_in) / (rho * g)"), ("H2", "(p_out - p_mid) / (rho * g)")):
        add_entry(page, "runs/1/more/formulas", name, "m")
        page.keyboard.type(text)
    paste(cell(page, 0, 0, run=1), IN_SERIES)
    page.click("#import-take")

    page.click("#tab-evaluation")
    add_entry(page, "more/diagrams", "assignment")
    field(page, "more/diagrams/assignment/x").select_option(label="Flow")
    field(page, "more/diagrams/assignment/caption").fill("Head, power and efficiency")
    unfold(page, "more/diagrams/assignment/y")
    for place, label in enumerate(("Head", "Shaft power", "Pump efficiency")):
        field(page, "more/diagrams/assignment/y:add").click()
        field(page, f"more/diagrams/assignment/y/{place}").select_option(label=label)
    settled(page)
    expect(page.locator(".badge .is-error")).to_have_count(0)

    pdf = downloaded(page, "pdf", tmp_path)
    assert "Head, power and efficiency" in pdf_text(pdf.read_bytes())
    single, series = evaluate(load(pdf)).measurements
    flows = [list(run.readings.table["flow"] * 1000) for run in (single, series)]
    assert flows[0] == pytest.approx([0, 0.416, 0.720, 0.930, 1.019], rel=2e-3)
    assert flows[1] == pytest.approx([0, 0.588, 0.720, 0.832, 0.930, 1.176], rel=2e-3)
    assert list(series.power.readings["shaft_power"]) == pytest.approx(
        [279.0, 296.8, 312.1, 330.1, 337.8, 350.4], rel=2e-3
    )
    assert list(series.columns["H1"].values.value) == pytest.approx(
        [8.77, 7.14, 6.22, 4.89, 3.98, 1.94], rel=3e-3
    )
    efficiencies = [list(run.power.readings["pump_efficiency"] * 100) for run in (single, series)]
    assert efficiencies[0] == pytest.approx([0, 35.3, 40.5, 33.5, 28.7], abs=0.15)
    assert efficiencies[1] == pytest.approx([0, 27.2, 28.2, 24.7, 22.9, 13.8], abs=0.15)

    typed = [line.split() for line in ONE_PUMP.splitlines()]
    page.context.set_offline(True)
    saved = downloaded(page, "protocol", tmp_path)
    page.context.set_offline(False)
    open_file(page, saved)
    assert rows_of(page) == typed
    expect(page.locator(".diagram")).to_contain_text("Efficiency")


def test_a_note_about_two_gauges_leads_to_their_fields(page):
    start(page, "empty")
    choose_columns(page, 0, dp=False, p_in=True, p_out=True)
    type_rows(page, [[flow, "0,00", dp] for flow, dp in ROWS])
    note = page.locator("[data-code=gauges-only]")
    expect(note).not_to_contain_text("rig.taps")
    note.get_by_role("button", name="Prüfstand › Lage der beiden Druckmessstellen").click()
    for key, value in (("inlet_diameter", "25"), ("outlet_diameter", "25"), ("height", "1")):
        field(page, f"more/rig/taps/{key}").fill(value)
    page.click("#tab-runs")
    # 1 m of water at 20 °C is 0.0979 bar.
    expect(page.locator(".figures")).to_contain_text(re.compile(r"0,59(79|8)"))
    expect(note).to_have_count(0)


def test_a_rig_file_is_shown_and_cannot_be_edited(page):
    page.click("#tab-rig")
    rig = field(page, "more/rig")
    for text in ("Rig <b>1</b>", "V1; V2; V3", "a > V2 > b", "0.02 bar", "Baugleich mit"):
        expect(rig).to_contain_text(text)
    expect(rig.locator("input, select, button")).to_have_count(0)


def test_valves_piping_instruments_and_a_check_valve_are_set_by_forms(page, tmp_path):
    start(page, "empty")
    type_rows(page, ROWS)
    page.click("#tab-rig")
    unfold(page, "more/rig/valves", "more/rig/piping", "more/rig/instruments", "pumps/0")
    for key, text in (("valves", "V1"), ("piping", "in > P1 > V2 > out")):
        field(page, f"more/rig/{key}:add").click()
        page.keyboard.type(text)
    expect(field(page, "more/rig/piping/0")).to_have_attribute("data-mark", "error")
    field(page, "more/rig/piping/0").fill("in > P1 > V1 > out")
    page.get_by_label("Rückschlagventil").select_option(label="ja")
    field(page, "more/rig/instruments:choose").select_option(label="Differenzdruck")
    page.get_by_label("Genauigkeit").fill("Klasse 1,6")
    expect(page.locator("[data-code=no_range]")).to_be_visible()
    page.get_by_label("Messbereich bis", exact=True).fill("1")
    page.get_by_label("Messbereich von", exact=True).fill("0")
    page.click("#tab-runs")
    unfold(page, "runs/0/settings")
    page.get_by_label("V1", exact=True).check()
    expect(page.locator("[data-valve=V1]")).to_have_attribute("data-state", "open")
    rig = load(downloaded(page, "protocol", tmp_path)).rig
    assert (rig.piping, rig.pumps["P1"].check_valve) == ((("in", "P1", "V1", "out"),), True)
    assert rig.instruments["dp"].accuracy.absolute == pytest.approx(1600)


def test_a_mistake_in_a_formula_is_pointed_at_and_a_suction_test_is_typed(page, tmp_path):
    type_rows(page, ROWS)
    unfold(page, "runs/0/more/formulas", "runs/0/more/suction_test")
    add_entry(page, "runs/0/more/formulas", "own")
    page.keyboard.type("flow + dp")
    expect(page.locator(".messages .is-error pre")).to_contain_text("^")
    expect(page.locator(".figures")).to_contain_text("0,500")
    page.get_by_label("„own“ entfernen").click()
    table = "runs/0/more/suction_test/_table"
    paste(field(page, f"{table}/0/0"), "40\t-0,2\t0,22\n40\t-0,5\t-0,0,8\n40\t-0,8\t-0,45")
    expect(field(page, f"{table}/1/2")).to_have_attribute("data-mark", "error")
    field(page, f"{table}/1/2").fill("-0,08")
    (run, _) = load(downloaded(page, "protocol", tmp_path)).measurements
    assert list(run.suction_test.frame["dp"]) == pytest.approx([42000, 42000, 35000])


def test_sections_and_length_are_chosen_and_an_own_section_is_added(page):
    type_rows(page, ROWS)
    page.click("#tab-text")
    unfold(page, "outline")
    page.get_by_label("Umfang", exact=True).select_option("short")
    expect(page.get_by_label("„Grundlagen“ drucken")).not_to_be_checked()
    page.get_by_label("„Grundlagen“ drucken").check()
    page.get_by_label("Überschrift von „Auswertung“").fill("Ergebnisse")
    add_entry(page, "outline", "Sicherheit am Prüfstand")
    page.keyboard.type("Schutzbrille tragen.")
    headings = previewed(page).locator("h1")
    expect(previewed(page)).to_contain_text("Schutzbrille tragen.")
    titles = " ".join(headings.all_inner_texts())
    assert [title in titles for title in ("Ergebnisse", "Grundlagen", "Sicherheit am")] == [True] * 3
    assert "Versuchsaufbau" not in titles


def test_a_preview_that_comes_before_its_frame_waits_for_it(browser, lab):
    """The frame's first, blank page has the policy of the lab page, which would block the report's styles."""
    with browser.new_context(service_workers="block") as context:
        page, held = context.new_page(), []
        page.route("**/preview.html", lambda route: held.append(route))
        page.goto(lab)
        settled(page)
        with page.expect_response(lambda response: "api/preview" in response.url):
            page.click("#tab-text")
        page.wait_for_selector("body[data-preview=current]")
        assert page.evaluate("document.getElementById('preview').contentDocument.body.textContent") == ""
        held[-1].continue_()
        expect(page.frame_locator("#preview").locator("main")).to_be_attached()

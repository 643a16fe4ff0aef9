"""A mixed circuit on the lab page."""

from playwright.sync_api import expect

from tests.evaluation.exact import single, text_of
from tests.web.browser import field, open_file, settled, unfold


def test_a_formula_is_chosen_typed_and_refused_at_its_field(page, tmp_path):
    three = {"pumps": dict.fromkeys(("P1", "P2", "P3"), 2400), "arrangement": "P1 || (P2 + P3)"}
    rig = {"pumps": {"P1": {"type": "A"}, "P2": {"same_as": "P1"}, "P3": {"same_as": "P1"}}}
    (tmp_path / "p.yaml").write_text(text_of(three, single(), rig=rig), encoding="utf-8")
    open_file(page, tmp_path / "p.yaml")
    unfold(page, "runs/0/settings")
    formula = field(page, "runs/0/arrangement")
    expect(formula).to_have_value("P1 || (P2 + P3)")
    field(page, "runs/0/arrangement_kind").select_option("series")
    settled(page)
    field(page, "runs/0/arrangement").select_option("mixed")
    settled(page)
    expect(formula).to_have_value("(P1 || P2) + P3")
    formula.fill("(P1 || P2) + P1")
    formula.blur()
    expect(page.locator(".switching")).to_contain_text("P1 zweimal")
    formula.fill("(P1 || P2) + P3")
    page.click("#tab-rig")
    unfold(page, "pumps/0")
    field(page, "pumps/0/name").fill("Main")
    page.click("#tab-runs")
    settled(page)
    expect(formula).to_have_value("(Main || P2) + P3")


def test_a_fold_keeps_its_state_if_the_page_is_built_anew_right_after_the_click(page):
    page.click("#run-1")
    settings = field(page, "runs/1/settings")
    was_open = settings.evaluate("fold => fold.open")
    settings.evaluate("""fold => {
        fold.querySelector("summary").click();
        document.getElementById("runs/1/running/P2").click();
    }""")
    settled(page)
    expect(settings).to_have_js_property("open", not was_open)

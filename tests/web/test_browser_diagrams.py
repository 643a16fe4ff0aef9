"""A diagram's tables, second axis and theory lines, in the page's forms."""

from labreport import load
from tests.evaluation.test_course_diagrams import TURBINE
from tests.evaluation.test_own_diagrams import RUN
from tests.web.browser import DESKTOP, downloaded, field, unfold
from tests.web.test_browser_names import add, answering, has_no_error, open_texts

DIAGRAM = "diagrams: {d: {table: [open, half], x: n, y: M, lines: {Stall: M0}}}\n"


def test_the_forms_edit_a_diagram_of_two_tables(page, tmp_path):
    page.set_viewport_size(DESKTOP)
    open_texts(page, {"p.yaml": f"language: en{RUN}{TURBINE}{DIAGRAM}".encode()})
    page.click("#table-half")
    answering(page, "rename-table", "narrow")
    page.click("#tab-evaluation")
    unfold(page, "more/diagrams/d", *(f"more/diagrams/d/{key}" for key in ("table", "y2", "lines")))
    field(page, "more/diagrams/d/y2:add").click()
    field(page, "more/diagrams/d/y2/0").select_option("eta")
    field(page, "more/diagrams/d/fit").select_option("exponential")
    add(page, "more/diagrams/d/lines", "Maker", "%")
    field(page, "more/diagrams/d/lines").locator("input.formula").last.fill("n / 2000 rpm")
    has_no_error(page)
    page.click("#tab-files")
    diagram = load(downloaded(page, "protocol", tmp_path)).diagrams["d"]
    assert (diagram.tables, diagram.y2, diagram.fit) == (("open", "narrow"), ("eta",), "exponential")
    assert {name: line.text for name, line in diagram.lines.items()} == {
        "Stall": "M0",
        "Maker": "n / 2000 rpm",
    }

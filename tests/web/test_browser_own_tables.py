"""A draft without a pump on the page: typed, checked, saved and printed."""

import re

import numpy as np
import pytest
from playwright.sync_api import expect

from labreport import evaluate, load
from labreport.evaluation.handout import handout_files
from tests.review.fittings import TASKS, honest, protocol, velocity_head
from tests.support import loaded, pdf_text
from tests.web.browser import TABS, downloaded, field, open_file, previewed, settled, type_keys

CELLS = "more/tables/fittings/readings/_table"
ROWS = "elbow\t8\t20\telbow\t12\t44\telbow\t14\t99\telbow\t16\t80\t"
K_MEAN = np.mean(np.array([20, 44, 80]) / velocity_head(np.array([8, 12, 16])))  # without the third row


def open_copy(page, folder, rest):
    """Open the students' copy of a plan, and type the rows."""
    plan = protocol(honest(np.random.default_rng(0)), rest="reference: hidden\n" + rest)
    (folder / "copy.yaml").write_bytes(handout_files(loaded(plan))["protocol.yaml"])
    page.select_option("#language", "en")
    open_file(page, folder / "copy.yaml")
    field(page, f"{CELLS}/0/0").focus()
    type_keys(page, ROWS)
    field(page, f"{CELLS}/2/exclude").click()
    settled(page)


def test_a_table_is_typed_and_gives_its_results_its_file_and_its_report(page, tmp_path):
    open_copy(page, tmp_path, "diagrams: {loss: {table: fittings, x: hv, y: dh}}\n")
    expect(page.locator(".figures")).to_contain_text(f"K_mean (elbow){K_MEAN:.3f}")
    expect(page.locator(".diagram svg")).to_be_visible()
    assert field(page, f"{CELLS}/0/0").get_attribute("inputmode") is None
    saved = load(downloaded(page, "protocol", tmp_path))
    assert (saved.measurements, saved.tables["fittings"].exclude) == ((), {3: ""})
    assert evaluate(saved).results["K_mean"].groups["elbow"] == pytest.approx(K_MEAN)
    assert "pump" not in pdf_text(downloaded(page, "pdf", tmp_path).read_bytes()).lower()
    for tab in TABS[:4]:
        page.click(f"#tab-{tab}")
        settled(page)
        assert not re.findall(r"(?i).*pump.*", page.locator("#view").inner_text()), tab
    page.click("#tab-text")
    expect(previewed(page)).to_contain_text(f"{K_MEAN:.3f}")


def test_an_exercise_withholds_the_results_and_shows_the_rows_that_a_task_needs(page, tmp_path):
    open_copy(page, tmp_path, TASKS)
    expect(page.locator("#withheld")).to_be_visible()
    expect(page.locator(".figures")).to_be_empty()
    page.click("#tab-tasks")
    settled(page)
    assert page.locator(".needed").count() == 4

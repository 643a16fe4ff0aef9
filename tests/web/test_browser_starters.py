"""An experiment's starter on the lab page."""

import pytest

from labreport import evaluate, load, values
from labreport.core.resources import starter_names
from labreport.protocol.starters import starter_images, starter_text
from tests.support import codes, evaluated
from tests.web.browser import downloaded, settled


@pytest.mark.parametrize("name", ["fittings", "fan", "control"])
def test_a_chosen_starter_is_saved_with_its_results(page, tmp_path, name):
    page.select_option("#language", "de")
    page.click("#tab-files")
    assert page.locator("#experiment option").count() == len(starter_names())
    page.select_option("#experiment", name)
    page.click("#start-experiment")
    page.wait_for_selector(".readings")
    settled(page)
    saved = evaluate(load(downloaded(page, "protocol", tmp_path)))
    shipped = evaluated(starter_text(name, "de"), starter_images(name))
    assert values(saved).equals(values(shipped))
    assert set(codes(saved, "error", "warning")) == {"starter-values"}

"""No number or unit is broken, and nothing is cut off at the foot of a page."""

import pytest

from labreport.report import blocks
from labreport.report.cells import Cell, HeaderCell
from tests.writers.support import both_engines, picture, printed, word_boxes

PAGE_FOOT, RIGHT_MARGIN = 785, 540  # pt
WORDS = [f"w{number}x" for number in range(2500)]
LONG = " ".join(WORDS)


@both_engines
@pytest.mark.parametrize(
    ("widths", "repeats"), [((14, 14, 48), 1), ((10, 10, 10), 1), ((10, None, 10), 1), ((), 7)]
)
def test_numbers_and_units_stay_whole_in_narrow_columns(engine, widths, repeats):
    headers = ["Row", HeaderCell.of("x", "(l/min)²/bar", "in"), "p"]
    row = ["a", Cell("0.000144", 0.000144), Cell("392600", 392600, "7100", 7100)]
    table = blocks.Table("", "", headers * repeats, [row * repeats], widths=widths)
    boxes = word_boxes(printed(engine, table)[0])
    words = [word.replace("\u2060", "") for word, *_ in boxes]
    for whole in ("0.000144", "392600", "7100", "(l/min)²/bar"):
        assert sum(whole in word for word in words) == repeats
    assert len({round(top) for word, _, top, *_ in boxes if "392600" in word or "7100" in word}) == 1
    assert max(right for *_, right, _ in boxes) < RIGHT_MARGIN + 5


TALL = {
    "cell": blocks.Table("t", "T", ["a", "b"], [["1", "2"], ["3", LONG], ["4", "5"]]),
    "header": blocks.Table("t", "T", ["a", LONG], [["1", "2"]]),
    "narrow cell": blocks.Table("t", "T", ["a", "b"], [[" ".join(WORDS[-200:]), "2"]], widths=(15, None)),
    "table's caption": blocks.Table("t", LONG, ["a"], [["1"]]),
    "figure's caption": blocks.Figure("f", LONG, lambda: picture("PNG")),
    "paragraph that leads": blocks.Paragraph(LONG, leads=True),
    "heading": blocks.Paragraph(LONG, strong=True),
    "authors": blocks.Cover("T", "", "", [("By", WORDS[-200:])], ""),
}


@both_engines
@pytest.mark.parametrize("name", TALL)
def test_what_is_taller_than_a_page_goes_on_on_the_next(engine, name):
    data, notices = printed(engine, blocks.Paragraph("End"), front=[TALL[name]])
    on_the_page = {word for word, *_, bottom in word_boxes(data) if bottom < PAGE_FOOT}
    assert on_the_page >= {*WORDS[-200:], "End"}
    assert notices == ()

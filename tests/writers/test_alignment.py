from labreport.core.fonts import text_width
from labreport.report.blocks import Table
from labreport.report.cells import Cell
from labreport.writers.alignment import grid_of


def test_decimal_signs_stand_below_each_other():
    cells = [Cell("17,5", 17.5, "1,2", 1.2, "*"), Cell("0,125", 0.125, "0,010", 0.01), Cell("3,0", 3.0)]
    rows = grid_of(Table("a", "", ["id", "value"], [["1", cell] for cell in cells])).rows
    widths = [text_width(text[text.index(",") :]) for _, text in rows]
    assert max(widths) - min(widths) < 0.15  # em


def test_ids_stand_on_the_left_and_text_keeps_off_the_numbers_before_it():
    assert grid_of(Table("a", "", ["id", "x"], [["1", Cell("2", 2)]])).numeric == [False, True]
    grid = grid_of(Table("a", "", ["id", "x", "verdict", "why"], [["1", Cell("2", 2), "fails", "slip"]]))
    assert [more > 0 for more in grid.indents] == [False, False, True, False]

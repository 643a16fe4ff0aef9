"""Groups in tables that lie in a file."""

import pytest

from tests.support import evaluated


@pytest.mark.parametrize("table", [
    "Art des Teils;x;y\nKnie;1;1,0\nKnie;2;2,0\nBogen;1;5,0\nBogen;2;7,0",
    "x\ty\tArt des Teils\n1\t1.0\tKnie\n2\t2.0\tKnie\n1\t5.0\tBogen\n2\t7.0\tBogen",
])  # fmt: skip
def test_a_file_is_grouped_by_a_column_of_words(table):
    text = "tables:\n  t: {readings: t.csv, group_by: Art des Teils}\nresults: {m: mean(t.y)}"
    assert evaluated(text, {"t.csv": table.encode()}).results["m"].groups == {"Knie": 1.5, "Bogen": 6}

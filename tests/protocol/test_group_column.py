"""Groups in tables that lie in a file."""

import pytest

from tests.support import evaluated


@pytest.mark.parametrize("table", [
    "Art des Teils;x;y\nKnie;1;1,0\nKnie;2;2,0\nBogen;1;5,0\nBogen;2;7,0",
    "x\ty\tArt des Teils\n1\t1.0\tKnie\n2\t2.0\tKnie\n1\t5.0\tBogen\n2\t7.0\tBogen",
    "ART DES TEILS;x;y\nKnie;1;1,0\nKnie;2;2,0\nBogen;1;5,0\nBogen;2;7,0",
])  # fmt: skip
def test_a_file_is_grouped_by_a_column_of_words(table):
    text = "tables:\n  t: {readings: t.csv, group_by: Art des Teils}\nresults: {m: mean(t.y)}"
    assert evaluated(text, {"t.csv": table.encode()}).results["m"].groups == {"Knie": 1.5, "Bogen": 6}


@pytest.mark.parametrize(("last_rows", "mean", "skipped"), [
    ("Summe;3;3\nMittelwert:;1,5;1,5", 1.5, 2), ("Total;3;", 1.5, 1),
    ("mittel;3;6", 3, 0), ("Gesamt;3;4\nGesamt;4;5", 3, 0),
])  # fmt: skip
def test_a_summary_below_labelled_rows_is_no_reading(last_rows, mean, skipped):
    table = f"Teil;x;y\nKnie;1;1\nBogen;2;2\n{last_rows}"
    results = evaluated("tables: {t: {readings: t.csv}}\nresults: {m: mean(t.y)}", {"t.csv": table.encode()})
    assert float(results.results["m"].value) == mean
    assert [finding.code for finding in results.findings].count("skipped-row") == skipped

import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from labreport.writers.csv import csv_bytes


def read_back(rows, language):
    text = csv_bytes(rows, language).decode("utf-8-sig")
    return list(csv.reader(io.StringIO(text, newline=""), delimiter=";" if language == "de" else ","))


def test_each_language_gets_its_separator_and_decimal_sign():
    assert csv_bytes([["Δp", -0.25, 64000.0, 3]], "de") == "\ufeffΔp;-0,25;64000;3\r\n".encode()
    assert csv_bytes([["a, b", -0.25, float("nan")]], "en") == '\ufeff"a, b",-0.25,\r\n'.encode()


def test_printed_numbers_become_plain_numbers():
    assert read_back([["−0,09", "64\u202f000", "0,30"]], "de") == [["-0,09", "64000", "0,30"]]


@pytest.mark.parametrize("text", ["=1+1", "+1+1", "-1+1", "@SUM(A1)", " =1", "\t=1", "1.10", "010", "3/4"])
def test_text_is_neither_formula_nor_date(text):
    assert read_back([[text]], "de")[0][0].startswith("'")


def test_no_formula_appears_where_the_other_separator_splits():
    assert read_back([["a,=1+1"]], "de") == [["a,'=1+1"]]


@given(st.text(min_size=1), st.sampled_from(["de", "en"]))
def test_any_text_stays_one_cell(text, language):
    ((cell, last),) = read_back([[text, "end"]], language)
    assert last == "end" and not cell.lstrip().startswith(("=", "+", "@"))

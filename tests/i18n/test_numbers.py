import pytest
from hypothesis import given
from hypothesis import strategies as st

from labreport.i18n.numbers import fixed, plain
from labreport.i18n.scale import Scale


def read(text):
    return float(text.replace("−", "-").replace("\u202f", "").replace(",", "."))


@given(st.floats(-1e9, 1e9), st.integers(0, 6), st.sampled_from(["de", "en"]))
def test_a_printed_number_is_within_half_its_last_digit(value, decimals, language):
    assert abs(read(fixed(value, decimals, language)) - value) <= 0.5 * 10**-decimals + 1e-12 * abs(value)


@given(st.decimals(-9999, 9999, places=2))
def test_a_given_number_is_printed_as_given(value):
    assert read(plain(float(value), "de")) == float(value)


@pytest.mark.parametrize(
    ("value", "u", "text"),
    [(100.02147, 0.00035, "100,02147 ± 0,00070"), (0.46, 0.02887, "0,460 ± 0,058"), (2412, 62, "2410 ± 120")],
)
def test_the_expanded_uncertainty_has_two_digits_and_the_value_matches(value, u, text):
    """The first is the example in JCGM 100, 7.2.2."""
    assert Scale("g", 1.0, "de").number(value, u).replace("\u00a0", " ") == text


def test_an_uncertainty_has_brackets_only_before_a_unit():
    assert Scale("", 1, "en")(1.2, U=0.026).split() == ["1.200", "±", "0.026"]
    assert Scale("m", 1, "en")(1.2, U=0.026).split() == ["(1.200", "±", "0.026)", "m"]

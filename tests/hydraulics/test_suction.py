import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from labreport.hydraulics import suction


# From IAPWS SR1-86(1992), table 1, and for 300 K and 500 K from IAPWS-IF97, table 35.
@pytest.mark.parametrize(
    ("kelvin", "pascal"), [(273.16, 611.657), (373.1243, 101_325), (300, 3536.589), (500, 2.638898e6)]
)
def test_vapour_pressure_agrees_with_published_values(kelvin, pascal):
    assert suction.vapour_pressure(kelvin - 273.15) == pytest.approx(pascal, rel=2e-4)


@given(st.floats(0, 149))
def test_vapour_pressure_rises_by_2_to_8_percent_for_each_kelvin(celsius):
    assert 1.02 < suction.vapour_pressure(celsius + 1) / suction.vapour_pressure(celsius) < 1.08


@given(st.floats(-2, 2))
def test_npsh_does_not_depend_on_the_height_at_which_the_gauge_hangs(height):
    shown = np.array([-30e3 - 1000 * 9.80665 * height])
    at_shaft = (-30e3 + 1e5 - 2339) / (1000 * 9.80665)
    assert suction.npsh(shown, 1e5, 2339, 1000, inlet_height=height) == pytest.approx([at_shaft])


def test_a_drop_of_exactly_three_percent_counts():
    head = np.array([10.0, 9.9, 9.7])
    assert suction.npsh3(np.array([5.0, 4, 3]), head, suction.drop_start(head)) == pytest.approx(3)

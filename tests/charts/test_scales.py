import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from labreport.charts.chart import Axis, Line, Markers
from labreport.charts.vector.scales import scale, x_extent, y_extent

AXIS = Axis("")
SIZES = st.floats(1e-12, 1e15)


def read(label):
    """Read a tick's label back, as a person would."""
    text = label.translate(str.maketrans("−⁻⁰¹²³⁴⁵⁶⁷⁸⁹,", "--0123456789.", "\u202f"))
    return float(text.replace("·10", "e"))


@given(SIZES, st.floats(-2, 0), st.sampled_from([1.0, 1e5, 1e-3 / 60]), st.integers(2, 14))
def test_each_label_states_the_value_at_its_tick(high, share, factor, intervals):
    found = scale(Axis("", factor), (share * high, high), intervals, "de")
    assert found.low <= share * high * (1 - 1e-5) + 1e-5 * high and high <= found.high
    assert "0" in found.labels and len(found.labels) >= 2
    assert [read(label) * factor for label in found.labels] == pytest.approx(found.major, rel=1e-9, abs=0)


def test_axes_frame_the_readings_and_not_the_extrapolation():
    line = Line([0, 10, 20, 500], [11, 10, 9, 0], extrapolated=[1, 0, 0, 1])
    assert x_extent(AXIS, [line]) == (0, 20)
    assert y_extent(AXIS, [line]) == (0, 11)


def test_a_shutoff_far_above_the_readings_is_not_shown():
    assert y_extent(AXIS, [Line([0, 10, 20], [90, 10, 9], extrapolated=[1, 0, 0])]) == (0, 10)


def test_error_bars_widen_an_axis_but_not_below_zero():
    assert y_extent(AXIS, [Markers([1, 2], [10, 1], U_y=[2, 2])]) == (0, 12)
    assert y_extent(AXIS, [Markers([1, 2], [10, -1], U_y=[2, 2])]) == (-3, 12)


@pytest.mark.parametrize("values", [[], [np.nan], [0.0], [5.0]])
def test_an_axis_has_a_range_whatever_the_data(values):
    axis = Axis("", include=())
    found = scale(axis, y_extent(axis, [Markers(values, values)]), 8, "en")
    assert found.low < found.high and len(found.labels) >= 2


def test_given_ticks_and_limits_are_kept():
    found = scale(Axis("", limits=(2, 8), ticks=((1, "a"), (3, "b"))), (0, 100), 8, "en")
    assert (found.low, found.high, found.labels) == (2, 8, ("b",))


@given(st.floats(1e-9, 1e9), st.floats(1, 1e12), st.sampled_from([1.0, 1e5]), st.integers(4, 14))
def test_a_logarithmic_axis_holds_the_data_and_labels_its_ticks_truly(low, ratio, factor, intervals):
    found = scale(Axis("", factor, log=True), (low, low * ratio), intervals, "en")
    assert 0 < found.low <= low and low * ratio <= found.high
    assert 2 <= len(found.labels) <= 2 * intervals + 2
    assert [read(label) * factor for label in found.labels] == pytest.approx(found.major, rel=1e-9, abs=0)


def test_equal_ratios_take_equal_lengths_on_a_logarithmic_axis():
    found = scale(Axis("", limits=(1, 1000), log=True), (1, 1000), 4, "en")
    assert found.share([1, 10, 100, 1000]) == pytest.approx([0, 1 / 3, 2 / 3, 1])
    assert found.labels == ("1", "10", "100", "1000")


def test_a_logarithmic_axis_frames_only_positive_values():
    assert y_extent(Axis("", log=True), [Markers([1, 2, 3], [0, 5, 50])]) == (5, 50)


def test_a_logarithmic_axis_with_one_end_given_and_no_data_still_has_a_range():
    found = scale(Axis("", limits=(np.nan, 5), log=True), (0, 0), 8, "en")
    assert 0 < found.low < found.high

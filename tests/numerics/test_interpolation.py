import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from labreport.numerics.interpolation import misfit, monotone_cubic


@given(st.lists(st.tuples(st.floats(0.01, 5), st.floats(-10, 10)), min_size=3, max_size=9))
def test_it_passes_through_the_points_and_stays_between_neighbours(points):
    steps, y = np.array(points).T
    x = np.cumsum(steps)
    assert monotone_cubic(x, y, x) == approx(y, abs=1e-9)
    for share in (0.1, 0.5, 0.8):
        between = monotone_cubic(x, y, x[:-1] + share * np.diff(x))
        assert (between >= np.minimum(y[:-1], y[1:]) - 1e-9).all()
        assert (between <= np.maximum(y[:-1], y[1:]) + 1e-9).all()


def test_scatter_averages_out_of_a_long_table():
    x = np.linspace(0, 1, 900)
    _, size = misfit(np.square, x, x**2 + np.random.default_rng(1).normal(0, 0.01, len(x)))
    assert size < 0.002

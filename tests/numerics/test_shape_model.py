import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from labreport.hydraulics.settings import MOST_SETTINGS, number_settings
from labreport.numerics.shape_model import ShapeModel


def test_many_readings_of_a_parabola_give_the_least_squares_result():
    x = np.linspace(0, 1, 60)
    y = 1 - 0.8 * x**2 + 0.01 * (-1) ** np.arange(60)
    model = ShapeModel(x, y, slope=0 * x)
    mean, variance = model.predict(np.zeros(1))
    factors, covariance = np.polyfit(x, y, 2, cov=True)
    assert model.scatter == approx(0.01, rel=0.1)
    assert mean[0] == approx(factors[-1], abs=0.001)
    assert 0.95 < np.sqrt(variance[0] / covariance[-1, -1]) < 1.3


def test_a_knee_is_followed_and_the_variance_grows_beyond_the_readings():
    x, at = np.linspace(0, 1, 25), np.array([0.2, 0.8, 1.3])
    mean, variance = ShapeModel(x, np.minimum(1, 1.9 - 1.6 * x), slope=0 * x, step=0.001).predict(at)
    assert mean[:2] == approx([1, 0.62], abs=0.002)
    assert variance[2] > 10 * variance[:2].max()


@given(st.integers(2, MOST_SETTINGS), st.integers(1, 5))
def test_even_steps_are_settings_of_their_own_and_repeats_are_not(steps, repeats):
    settings = number_settings(np.repeat(np.linspace(3, 80, steps), repeats))
    assert settings.tolist() == np.repeat(np.arange(steps), repeats).tolist()


def test_a_sweep_is_cut_into_stretches():
    assert number_settings(np.linspace(0, 1, 5000)).max() + 1 == MOST_SETTINGS

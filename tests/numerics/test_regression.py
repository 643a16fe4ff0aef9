import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy import stats

from labreport.hydraulics.fit import fit_curve
from labreport.numerics.regression import least_squares, powers, t_two_sided_p
from labreport.numerics.uncertainty import STEP

# JCGM 100 (GUM), H.3: the calibration of a thermometer.
READING = np.array([21.521, 22.012, 22.512, 23.003, 23.507, 23.999, 24.513, 25.002, 25.503, 26.010, 26.511])
CORRECTION = -np.array([171, 169, 166, 159, 164, 165, 156, 157, 159, 161, 160]) / 1000


def test_the_slope_and_its_uncertainty_are_those_of_gum_h3():
    solution = least_squares(powers(READING - 20, (0, 1)), CORRECTION)
    assert solution.parameters[1] == approx(0.00218, abs=5e-6)
    assert np.linalg.norm(solution.errors[:, 1]) == approx(0.00067, abs=5e-6)


def test_a_fitted_curve_predicts_as_gum_h3_does():
    fit = fit_curve(READING, CORRECTION, "linear")
    value = fit.curve.at(30.0)
    u = np.linalg.norm([variant.at(30.0) - value for variant in fit.variants_for(fit.scatter)]) / STEP
    assert (value, u) == approx((-0.1494, 0.0041), abs=5e-5)


@given(st.floats(0, 50), st.integers(1, 200))
def test_students_tails_agree_with_scipy(t, dof):
    assert t_two_sided_p(t, dof) == approx(2 * stats.t.sf(t, dof), abs=1e-10)

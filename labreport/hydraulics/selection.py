"""Which model describes a pump's readings: the simplest equation that agrees with them, or else a spline."""

from collections.abc import Iterator

import numpy as np

from labreport.hydraulics.curve_models import Model, Shape, polynomial, power_law
from labreport.hydraulics.equation import evaluate
from labreport.hydraulics.true_curve import TrueCurve

# An equation describes the readings if at each setting it is within so many standard deviations of the true
# curve, or within this share of the largest Δp.
_AGREES, _CLOSE_ENOUGH = 2.25, 0.01
_REAL_RISE = 2.5  # standard deviations by which the readings must climb to show a hump
_HUMP_FITS_BETTER = 0.75  # or the humped parabola must scatter by only this share of what a power law does
_CUBIC_FROM = 6  # settings; five would leave one degree of freedom, and a factor k of 12.7
_DEGREES: dict[Model, int] = {"linear": 1, "quadratic": 2, "cubic": 3}


def fit_model(model: Model, truth: TrueCurve) -> Shape:
    """Fit the model that was asked for, or the richest polynomial that fewer settings allow."""
    settings = len(np.unique(truth.q))
    if model == "spline" and settings >= 3:
        return truth.spline(hump=False)
    if model == "power" and settings >= 3 and truth.span[0] >= 0:
        return power_law(truth.q, truth.p, truth.span)
    return _polynomial(truth, min(_DEGREES.get(model, 2), settings - 1))


def fit_best_model(truth: TrueCurve, tolerance: float) -> Shape:
    """Choose among the models that show no hump and no trough which the readings lack.

    An equation may always miss the true curve by `tolerance`.
    """
    if len(np.unique(truth.q)) < 3:
        return _polynomial(truth, 1)
    parabola = _polynomial(truth, 2)
    hump = not _plausible(parabola, hump=False) and _has_hump(truth, parabola)
    for shape in _equations(truth, parabola, hump):
        if _describes(shape, truth, max(tolerance, _CLOSE_ENOUGH)):
            return shape
    return truth.spline(_rises(truth))


def _equations(truth: TrueCurve, parabola: Shape, hump: bool) -> Iterator[Shape]:
    """Yield the equations that may stand for a pump's curve, the simplest first."""
    if hump or _plausible(parabola, hump):
        yield parabola
    elif parabola.parameters[2] < 0:
        yield polynomial("quadratic", truth.q, truth.p, (0, 2), truth.span)
    else:
        yield _polynomial(truth, 1)
    if truth.span[0] >= 0 and not hump:
        yield power_law(truth.q, truth.p, truth.span)
    if len(truth.q) >= _CUBIC_FROM and _plausible(cubic := _polynomial(truth, 3), hump):
        yield cubic


def _describes(shape: Shape, truth: TrueCurve, tolerance: float) -> bool:
    gap, deviation = truth.misses(shape)
    return bool((gap <= np.maximum(_AGREES * deviation, tolerance)).all())


def _polynomial(truth: TrueCurve, degree: int) -> Shape:
    return polynomial(list(_DEGREES)[degree - 1], truth.q, truth.p, tuple(range(degree + 1)), truth.span)


def _has_hump(truth: TrueCurve, parabola: Shape) -> bool:
    """Whether the readings rise clearly, or a little while the humped parabola follows them clearly best."""
    if _rises(truth):
        return True
    if not (
        truth.p.max() > truth.p[0] and parabola.slopes[0] > 0 and parabola.dof > 1 and truth.span[0] >= 0
    ):
        return False
    return parabola.deviation < _HUMP_FITS_BETTER * power_law(truth.q, truth.p, truth.span).deviation


def _rises(truth: TrueCurve) -> bool:
    """Whether the readings climb above those at the lowest flow by more than their scatter explains."""
    count = len(truth.p)
    group = np.arange(count) * min(count, 12) // count
    counts = np.bincount(group)
    means = np.bincount(group, truth.p) / counts
    top = int(np.argmax(means))
    noise = truth.scatter * np.sqrt(1 / counts[0] + 1 / counts[top])
    return bool(means[top] - means[0] > max(_REAL_RISE * noise, 1e-3))


def _plausible(shape: Shape, hump: bool) -> bool:
    """Whether a shape falls throughout, or with a hump never rises again once it has begun to fall."""
    rising = shape.slopes > 1e-9
    if hump:
        return not (~rising[:-1] & rising[1:]).any()
    if shape.model == "quadratic" and shape.terms:
        # A concave parabola is followed back to shut-off, so it may have no hump there either.
        near_zero = evaluate(shape.terms(shape.parameters), np.array([0.0, 1e-3]))
        return not rising.any() and bool(near_zero[1] - near_zero[0] <= 1e-9)
    return not rising.any()

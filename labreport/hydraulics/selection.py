"""Which model describes a pump's readings: the parabola, unless another is clearly better."""

import numpy as np

from labreport.hydraulics.curve_models import Model, Shape, polynomial, power_law, spline
from labreport.hydraulics.equation import evaluate
from labreport.numerics import Array

CLOSE_ENOUGH = 0.005  # a scatter, in scaled variables, that no other model is asked to beat
# The scatter that a model must reach, as a share of the simpler one's, by its degrees of freedom: with few,
# a small scatter is often luck.
_CLEARLY = {0: 0.0, 1: 0.03, 2: 0.3, 3: 0.4, 4: 0.45}
_CLEARLY_WITH_MORE = 0.5
# A fair curve gives way only to a far better one; to a spline, which has no equation, only with many rows.
_FAIR, _FAR_BETTER = 0.02, 0.25
_DOF_TO_BEAT_FAIR = {"power": 2, "cubic": 3, "spline": 10}
_WHERE_NO_PARABOLA_FITS = 0.75
_DEGREES: dict[Model, int] = {"linear": 1, "quadratic": 2, "cubic": 3}


def fit_model(model: Model, q: Array, p: Array) -> Shape:
    """Fit the model that was asked for, or the richest polynomial that fewer readings allow."""
    flows = len(np.unique(q))
    if model == "spline" and flows >= 3:
        splines = _splines(q, p, may_rise=False) or [spline(q, p, 2, may_rise=False)]
        return _simplest(splines[0], splines[1:], fair=0.0)
    if model == "power" and flows >= 3 and q.min() >= 0:
        return power_law(q, p)
    return _polynomial(q, p, min(_DEGREES.get(model, 2), flows - 1))


def fit_best_model(q: Array, p: Array) -> Shape:
    """Choose among the models that show no hump and no trough which the readings lack."""
    flows = len(np.unique(q))
    if flows < 3:
        return _polynomial(q, p, 1)
    parabola = _polynomial(q, p, 2)
    if parabola.distance <= CLOSE_ENOUGH and _plausible(parabola, hump=False):
        return parabola
    rivals = [power_law(q, p)] if q.min() >= 0 else []
    rivals += [_polynomial(q, p, 3)] if flows > 4 else []
    scatter = min((shape.distance for shape in (parabola, *rivals) if shape.dof > 0), default=0.0)
    hump = _rises(q, p, scatter) or _only_a_hump_fits(p, parabola, rivals)
    rivals = [shape for shape in rivals if _plausible(shape, hump) and not (hump and shape.model == "power")]
    rivals += _splines(q, p, hump)
    if hump or _plausible(parabola, hump):
        return _simplest(parabola, rivals)
    concave = parabola.parameters[2] < 0
    stand_in = polynomial("quadratic", q, p, (0, 2)) if concave else _polynomial(q, p, 1)
    enough = _WHERE_NO_PARABOLA_FITS * stand_in.distance if stand_in.distance > CLOSE_ENOUGH else 0.0
    better = [shape for shape in rivals if shape.distance < enough and (shape.terms or enough > _FAIR)]
    return _simplest(better[0], better[1:]) if better else stand_in


def _polynomial(q: Array, p: Array, degree: int) -> Shape:
    return polynomial(list(_DEGREES)[degree - 1], q, p, tuple(range(degree + 1)))


def _splines(q: Array, p: Array, may_rise: bool) -> list[Shape]:
    return [spline(q, p, knots, may_rise) for knots in (2, 3, 4, 6, 9) if knots + 2 <= len(np.unique(q))]


def _simplest(shape: Shape, rivals: list[Shape], fair: float = _FAIR) -> Shape:
    """Return the simplest model that fits. Go from simple to rich, and change only for a clear gain."""
    for rival in rivals:
        share = _CLEARLY.get(rival.dof, _CLEARLY_WITH_MORE)
        if shape.distance <= fair:
            share = _FAR_BETTER if rival.dof >= _DOF_TO_BEAT_FAIR[rival.model] else 0.0
        if shape.distance > CLOSE_ENOUGH and rival.distance < share * shape.distance:
            shape = rival
    return shape


def _rises(q: Array, p: Array, scatter: float) -> bool:
    """Whether the readings climb above those at the lowest flow by more than their scatter explains."""
    _, group = np.unique(q, return_inverse=True)
    group = group * min(group.max() + 1, 12) // (group.max() + 1)
    counts = np.bincount(group)
    means = np.bincount(group, p) / counts
    top = int(np.argmax(means))
    noise = scatter * np.sqrt(1 / counts[0] + 1 / counts[top])
    return bool(means[top] - means[0] > max(2.5 * noise, 1e-3))


def _only_a_hump_fits(p: Array, parabola: Shape, rivals: list[Shape]) -> bool:
    """Whether the readings rise a little, and the parabola with its hump follows them clearly best."""
    others = [shape.distance for shape in rivals if shape.model == "power"]
    rises = p.max() > p[0] and parabola.slopes[0] > 0 and parabola.dof > 1
    return bool(rises and others and parabola.distance < _WHERE_NO_PARABOLA_FITS * min(others))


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

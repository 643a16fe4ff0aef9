"""What the readings say about a pump's true curve, in the scaled variables of `curve_models`."""

import numpy as np

from labreport.hydraulics.curve_models import NODES, Shape
from labreport.hydraulics.settings import number_settings, setting_means
from labreport.numerics import Array
from labreport.numerics.regression import least_squares, powers
from labreport.numerics.shape_model import ShapeModel

# A curve ends upright if it loses this much of its Δp within this last share of its flows.
_UPRIGHT_DROP, _UPRIGHT_WIDTH = 0.15, 0.04
_SHEAR = 0.5  # of the flows' span
_STEEPEST, _FLATTEST = (
    -99.0,
    -0.001,
)  # bounds on a spline's dp/dq, which keep flow and Δp functions of each other


class TrueCurve:
    """The shape model over the settings, each of which counts once, however often it was read.

    `q` and `p` are the settings' means. An upright end is no function of q. Such a curve is taken over
    q − shear · p, in which it is one.
    """

    def __init__(self, q: Array, p: Array, step: float) -> None:
        self.span = (float(q.min()), float(q.max()))
        self._shear = _SHEAR * float(np.ptp(q)) if _ends_upright(q, p) else 0.0
        places = q - self._shear * p
        order = np.argsort(places, kind="stable")
        settings = number_settings(places[order])
        self.q, self.p = (setting_means(settings, column[order]) for column in (q, p))
        self._start, self._width = float(places.min()), float(np.ptp(places))
        x = self._place(self.q, self.p)
        self._parabola = least_squares(powers(x, (0, 1, 2)), self.p)
        _, rise, bend = self._parabola.parameters
        self._model = ShapeModel(x, self.p, (rise + 2 * bend * x) / self._width, step)
        self.scatter, self.flow_scatter = self._model.scatter, self._model.x_scatter
        self._at_settings = (x, *self._model.predict(x))

    def _place(self, q: Array, p: Array) -> Array:
        return (q - self._shear * p - self._start) / self._width

    def _flow(self, x: Array, p: Array) -> Array:
        return self._start + self._width * x + self._shear * p

    def _upwards(self, slope: Array) -> Array:
        """Return the change of p at a fixed q for a change of 1 at a fixed x."""
        return 1 + self._shear * np.maximum(-slope, 0)

    def compare(self, q: Array, p: Array, slope: Array) -> tuple[Array, Array]:
        """Return how far above these points of a curve the true one lies, and the variance of that."""
        mean, variance = self._model.predict(self._place(q, p))
        upwards = self._upwards(slope)
        return (mean - p) * upwards, variance * upwards**2

    def misses(self, shape: Shape) -> tuple[Array, Array]:
        """Return how far a shape lies from the true curve at each setting, and its standard deviation."""
        x, mean, variance = self._at_settings
        q, p = shape.trace(shape.parameters)
        true_q = self._flow(x, mean)
        upwards = self._upwards(np.interp(true_q, q[1:], shape.slopes))
        return np.abs(mean - np.interp(true_q, q, p)), np.sqrt(variance) * upwards

    def spline(self, hump: bool) -> Shape:
        """Return the likeliest curve, made to fall throughout or from its top on.

        Its parameters are those of a parabola that is added to it, through which the scatter moves it.
        """
        x = np.linspace(0, 1, NODES)
        if self._shear:
            x = np.linspace(self._shut_off_place(), 1, NODES)
        mean, _ = self._model.predict(x)
        q = self._flow(x, mean)
        top = int(np.argmax(mean)) if hump else 0
        p = np.append(-_falling(-mean[:top]), _falling(mean[top:]) + _FLATTEST * (x[top:] - x[top]))
        least_gains = np.maximum(np.abs(np.diff(p)) / -_STEEPEST, 1e-7)
        least = np.append(0.0, np.cumsum(least_gains))
        q = least - _falling(least - q)
        q += self.span[0] - q[0]
        basis = powers(x, (0, 1, 2))

        def trace(parameters: Array) -> tuple[Array, Array]:
            shift = basis @ parameters
            return q + self._shear * shift, p + shift

        dof = max(self._parabola.dof, 0)
        return Shape("spline", np.zeros(3), self._parabola.unit_errors, self.scatter, dof, trace)

    def _shut_off_place(self) -> float:
        """Return the x at which the sheared curve has the smallest flow that was read."""
        x = np.linspace(-0.2, 0.5, 71)
        q = self._flow(x, self._model.predict(x)[0])
        return float(np.interp(self.span[0], np.maximum.accumulate(q), x))


def _ends_upright(q: Array, p: Array) -> bool:
    at_end = q >= q.max() - _UPRIGHT_WIDTH * np.ptp(q)
    low, high = np.quantile(p[at_end], (0.05, 0.95))
    return bool(high - low > _UPRIGHT_DROP and p[~at_end].mean() > p[at_end].mean())


def _falling(values: Array) -> Array:
    """Return the mean of the nearest sequences below and above `values` that never rise."""
    return np.asarray((np.minimum.accumulate(values) + np.maximum.accumulate(values[::-1])[::-1]) / 2)

"""How a fitted pump curve goes on beyond its readings, in the scaled variables of `curve_models`.

A concave equation goes on as fitted. Anything else goes on straight: with the readings' mean slope where the
curve is convex, and with its end slope otherwise. So it never turns back. One node at reverse flow
lets `Curve.flow_at` answer above the peak.
"""

from dataclasses import dataclass

import numpy as np

from labreport.hydraulics.curve_models import Shape
from labreport.hydraulics.equation import evaluate
from labreport.numerics import Array

_FAR = np.geomspace(1.0, 40.0, 600)[1:]
_DEEPEST = -8.0  # where an equation hands over to its tangent: a parabola's value at three times run-out
_NONE = np.empty(0)


@dataclass(frozen=True, eq=False)
class Continuation:
    """The flows before and after the readings where the equation is followed; empty for a straight line."""

    shape: Shape
    before: Array
    after: Array

    @staticmethod
    def of(shape: Shape, forced: bool) -> "Continuation":
        """Return the continuation of a fitted shape beyond its readings.

        `forced`: the user named the model, so a hump before the readings is followed too.
        """
        if shape.terms is None:
            return Continuation(shape, _NONE, _NONE)
        terms = shape.terms(shape.parameters)
        q, _ = shape.trace(shape.parameters)
        before = np.linspace(0, q[0], 81)[:-1] if q[0] > 1e-6 else _NONE
        after = _FAR[: np.argmax(np.append(evaluate(terms, _FAR), -np.inf) < _DEEPEST) + 1]
        early, late = (
            np.diff(evaluate(terms, flows)) / np.diff(flows)
            for flows in (np.concatenate((before, q[:2])), np.concatenate((q[-2:], after)))
        )
        may_rise = forced or early[-1] > 0
        follows_back = _concave(early) and (may_rise or early[0] <= 1e-9)
        follows_on = _concave(late) and late[0] < 0
        return Continuation(shape, before if follows_back else _NONE, after if follows_on else _NONE)

    def trace(self, parameters: Array) -> tuple[Array, Array]:
        """Return q and p from reverse flow to negative Δp."""
        q, p = self.shape.trace(parameters)
        mean = (p[-1] - p[0]) / (q[-1] - q[0])
        first, last = (p[1] - p[0]) / (q[1] - q[0]), (p[-1] - p[-2]) / (q[-1] - q[-2])
        early = self._piece(parameters, self.before, np.zeros(int(q[0] > 1e-6)), q[0], p[0], max(first, mean))
        late = self._piece(parameters, self.after, q[-1:] + 1, q[-1], p[-1], min(last, mean, -1e-3))
        q, p = np.concatenate((early[0], q, late[0])), np.concatenate((early[1], p, late[1]))
        reach = _runout(q, p) - q[np.argmax(p)]
        return np.append(q[0] - 2 * reach, q), np.append(p[0] + 2 * p.max(), p)

    def _piece(
        self, parameters: Array, followed: Array, straight: Array, q: float, p: float, slope: float
    ) -> tuple[Array, Array]:
        if len(followed) and self.shape.terms:
            return followed, evaluate(self.shape.terms(parameters), followed)
        return straight, p + slope * (straight - q)


def _concave(slopes: Array) -> bool:
    return bool((np.diff(slopes) <= 1e-9).all())


def _runout(q: Array, p: Array) -> float:
    last = min(int(np.flatnonzero(p > 0)[-1]), len(p) - 2)
    return float(q[last] + p[last] * (q[last + 1] - q[last]) / (p[last] - p[last + 1]))

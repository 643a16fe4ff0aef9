"""Which readings repeat one setting of the throttle."""

import numpy as np

from labreport.numerics import Array

MOST_SETTINGS = 64  # a sweep with more rows is cut into so many even stretches
# Two neighbours are repeats if they are this near, as a share of the usual step and of all readings' span.
_SHARE_OF_STEP, _SHARE_OF_SPAN = 1 / 8, 0.02
_WIDEST = 0.05  # of the span: a wider chain of near neighbours is a sweep


def number_settings(places: Array) -> np.ndarray:
    """Return the number of each reading's setting. `places` ascend, and are not all equal.

    >>> number_settings(np.array([0, 0, 29.8, 30, 30.3, 60, 75, 80.0])).tolist()
    [0, 0, 1, 1, 1, 2, 3, 4]
    """
    share = (places - places[0]) / (places[-1] - places[0])
    gaps = np.diff(share)
    near = min(_SHARE_OF_STEP * _usual_step(gaps), _SHARE_OF_SPAN)
    starts = np.append(True, gaps > max(near, 1e-9))
    chain = np.cumsum(starts) - 1
    widths = share[np.append(starts[1:], True)] - share[starts]
    stretch_starts = np.append(True, np.diff(np.rint(share * (MOST_SETTINGS - 1))) > 0)
    starts |= stretch_starts & (widths > _WIDEST)[chain]
    if np.count_nonzero(starts) > MOST_SETTINGS:
        starts = stretch_starts
    return np.asarray(np.cumsum(starts) - 1)


def setting_means(settings: np.ndarray, values: Array) -> Array:
    return np.asarray(np.bincount(settings, values) / np.bincount(settings))


def _usual_step(gaps: Array) -> float:
    """Return the median gap, each weighted by its width. The widest may be a slip's, and never counts."""
    ordered = np.sort(gaps)
    median = int(np.searchsorted(np.cumsum(ordered), 0.5))
    return float(ordered[max(min(median, len(ordered) - 2), 0)])

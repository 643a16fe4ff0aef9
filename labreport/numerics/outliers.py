"""Finds readings that lie far off a smooth curve through the others."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from labreport.numerics import Array
from labreport.numerics.curve_priors import models_at
from labreport.numerics.regression import least_squares, powers
from labreport.numerics.slip_evidence import Evidence, log_sum

FEWEST = 4  # readings at different places
MOST = 5  # slips in one table; more than that is scatter
# The prior odds that a given reading is a slip. They are set so that honest tables are seldom blamed,
# and fall in proportion in a table of more than ten rows.
SLIP_ODDS = 0.1
SECOND_SLIP_ODDS = 0.002  # that one more given reading is a slip too
_END_ROW_FACTOR = 2.7  # a slip in an end row is hard to tell from a bend, and needs better odds to be found
_PLAIN = 0.6  # of their floors: readings that a parabola through the others meets so well hold no slip
_LONG = 30  # in a longer table each candidate is compared with this many of the readings
_GAP = 4.0  # a reading this many times the next one is no measure of the table's size
_STRAY = 2.5  # an x this many times the next one is tested by itself
_RIVAL = (
    0.25  # another reading is named too if it is at least this likely to be the slip, relative to the first
)


@dataclass(frozen=True, eq=False)
class Series:
    """Readings of y over x."""

    x: Array
    y: Array
    floor: Array  # a reading that is off by less is never an outlier
    step: float = 0.0  # the last digit of y
    falling: bool = False  # y is expected to fall like a pump's curve

    def part(self, rows: np.ndarray) -> "Series":
        return replace(self, x=self.x[rows], y=self.y[rows], floor=self.floor[rows])


@dataclass(frozen=True)
class Outlier:
    index: int
    expected: float  # from the other readings
    spread: float  # the standard deviation with which they predict a reading there
    limit: float  # its floor
    rival: int | None = None  # a reading that could be the slip instead


def find_outliers(series: Series) -> list[Outlier]:
    """Return the readings that are probably slips.

    >>> series = Series(np.arange(7.0), np.array([50, 49, 46, 14, 34, 25, 14.0]), np.full(7, 2.0))
    >>> [(found.index, round(found.expected)) for found in find_outliers(series)]
    [(3, 41)]
    """
    if len(np.unique(series.x)) < FEWEST or not series.y.any() or _follows_parabola(series):
        return []
    strays = _stray_x(series)
    rest = rows_without(np.arange(len(series.x)), strays)
    found = (_in_short_table if len(rest) <= _LONG else _in_long_table)(series, rest)
    return strays + found


def rows_without(rows: np.ndarray, outliers: Iterable[Outlier]) -> np.ndarray:
    """Return the indices among `rows` that belong to none of the outliers."""
    return rows[~np.isin(rows, [outlier.index for outlier in outliers])]


def predict(series: Series, sound: np.ndarray, x: float) -> tuple[float, float]:
    """Return the mean and the standard deviation that the sound readings give for a reading at x."""
    return _weigh_one(series, sound, x, 0.0).prediction(-1)


def typical_size(values: Array) -> float:
    """Return the largest magnitude, leaving out a few that are several times the rest.

    >>> typical_size(np.array([0.5, 4.8, 4.6, 0.42, 0.38, 0.32]))
    0.5
    """
    sizes = np.sort(np.abs(values))[::-1][: min((len(values) + 1) // 2, MOST + 1)]
    gaps = np.flatnonzero((sizes[:-1] > _GAP * sizes[1:]) & (sizes[1:] > 0))
    return float(sizes[gaps[-1] + 1 if len(gaps) else 0]) if len(sizes) else 0.0


def _follows_parabola(series: Series) -> bool:
    """Whether the parabola through the others predicts each reading well. That spares the search."""
    design = powers((series.x - series.x.min()) / np.ptp(series.x), (0, 1, 2))
    parabola = least_squares(design, series.y)
    leverage = np.square(design @ parabola.unit_errors.T).sum(axis=1)
    allowed = _PLAIN * series.floor * (1 - leverage)
    return parabola.dof > 1 and bool((np.abs(parabola.residuals) < allowed).all())


def _weigh(series: Series, x: Array, y: Array, size: float) -> Evidence:
    size = size or float(np.abs(y).max()) or 1.0
    span = float(np.ptp(x)) or 1.0
    models = models_at(
        (x - x.min()) / span, series.step / size, series.falling, float(np.abs(x).max()) / span
    )
    return Evidence(models, y / size, size)


def _weigh_one(series: Series, sound: np.ndarray, x: float, y: float) -> Evidence:
    """Weigh one more reading against the sound ones; of many, against the nearest and some of all."""
    if len(sound) > _LONG:
        places = series.x[sound]
        near = np.argpartition(np.abs(places - x), _LONG // 2)[: _LONG // 2]
        spaced = np.linspace(0, len(sound) - 1, _LONG // 2).round().astype(int)
        sound = sound[np.unique([*near, *spaced, places.argmin(), places.argmax()])]
    others = series.y[sound]
    return _weigh(series, np.append(series.x[sound], x), np.append(others, y), typical_size(others))


def _tested(series: Series, row: int, sound: np.ndarray, odds: float) -> Outlier | None:
    """Compare one reading with others that are taken to be sound."""
    y, floor = float(series.y[row]), float(series.floor[row])
    evidence = _weigh_one(series, sound, series.x[row], y)
    expected, spread = evidence.prediction(-1)
    likely = evidence.one_slip[-1] + np.log(odds) > 0
    return Outlier(row, expected, spread, floor) if likely and abs(y - expected) > floor else None


def _slip_odds(count: int, inner: bool = True) -> float:
    """Return the odds for one of so many readings. An inner one with many neighbours is easy to test."""
    long_table = min(10 / count, 1.0)  # keeps the false alarms of a whole table constant
    position = max(min(6 / count, 1.0) ** 4, 0.1) if inner else _END_ROW_FACTOR
    return SLIP_ODDS * long_table * position


def _in_short_table(series: Series, kept: np.ndarray) -> list[Outlier]:
    """Take out the likeliest slips until the rest is sound, and then test each of them against that rest."""
    count = len(kept)
    most = min(MOST, (count - 2) // 2)
    taken: list[int] = []
    rival = None
    while len(taken) < most:
        x = series.x[kept]
        at_end = (x == x.min()) | (x == x.max())
        odds = np.where(at_end, _slip_odds(count, inner=False), _slip_odds(count))
        evidence = _weigh(series, x, series.y[kept], typical_size(series.y[kept]))
        one = evidence.one_slip + np.log(SECOND_SLIP_ODDS if taken else odds)
        two = evidence.two_slips() + np.log(SECOND_SLIP_ODDS * (SECOND_SLIP_ODDS if taken else odds.mean()))
        if len(taken) + 2 <= most and two.max() > max(one.max(), 0):
            taken += [int(kept[place]) for place in np.unravel_index(np.argmax(two), two.shape)]
        elif log_sum(one) > 0:
            second, first = np.argsort(one)[-2:]
            taken.append(int(kept[first]))
            rival = int(kept[second]) if one[second] - one[first] > np.log(_RIVAL) else None
        else:
            break
        kept = np.setdiff1d(kept, taken)
    if len(taken) == 1:
        found = _tested(series, taken[0], kept, 1.0)
        return [replace(found, rival=rival)] if found else []
    return [found for row in taken if (found := _tested(series, row, kept, _slip_odds(count)))]


def _in_long_table(series: Series, rows: np.ndarray) -> list[Outlier]:
    """Test the readings that lie furthest from a running median."""
    rows = rows[np.argsort(series.x[rows], kind="stable")]
    x, y = series.x[rows], series.y[rows]
    design = powers((x - x[0]) / (np.ptp(x) or 1.0), (0, 1, 2))
    # A median lags behind at a steep end, so the trend is taken out first.
    level = y - design @ least_squares(design, _running_median(y)).parameters
    excess = np.abs(level - _running_median(level)) - series.floor[rows] / 2
    candidates = [
        int(rows[place]) for place in np.argsort(-excess, kind="stable")[:MOST] if excess[place] > 0
    ]
    sound = rows[~np.isin(rows, candidates)]
    return [found for row in candidates if (found := _tested(series, row, sound, _slip_odds(len(rows))))]


def _running_median(values: Array) -> Array:
    windows = np.lib.stride_tricks.sliding_window_view(np.pad(values, 3, mode="reflect"), 7)
    return np.asarray(np.median(windows, axis=1))


def _stray_x(series: Series) -> list[Outlier]:
    """Find up to two x far past the end of a falling curve. They would squeeze all the others together."""
    order = np.argsort(series.x)
    for count in (2, 1) if series.falling else ():
        others, far = order[:-count], order[-count:]
        last = series.x[others[-1]]
        if len(others) < max(3, 2 * count) or last <= 0 or series.x[far[0]] < _STRAY * last:
            continue
        others = others[np.abs(series.y[others]) <= typical_size(series.y[others])]
        start, slope = least_squares(powers(series.x[others] / last, (0, 1)), series.y[others]).parameters
        expected = start + slope * series.x[far] / last
        if start > 0 and (series.y[far] - expected > start / 2).all():
            limit = float(start) / 2
            return [Outlier(int(row), float(y), limit, limit) for row, y in zip(far, expected, strict=True)]
    return []

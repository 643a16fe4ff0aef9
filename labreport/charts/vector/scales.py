"""The range that an axis shows, and its ticks."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from matplotlib.ticker import MaxNLocator
from numpy.typing import ArrayLike

from labreport.charts.chart import Axis, Band, Guide, Line, Markers, Series, Spot
from labreport.i18n import numbers
from labreport.numerics import Array

_MARGIN = 0.025  # of the range, between the data and the frame
_MOST_EMPTY = 0.14
_FEWEST_DECADES = 0.7  # a logarithmic axis that spans less is numbered in equal steps
_REACH = 0.4  # how far above the data an extrapolated shut-off is still shown


@dataclass(frozen=True, eq=False)
class AxisScale:
    """An axis's range and ticks, in SI."""

    low: float
    high: float
    major: Array
    labels: tuple[str, ...]
    minor: Array
    log: bool = False

    def share(self, values: ArrayLike) -> Array:
        """Return 0 at the low end and 1 at the high end. On a log axis, values up to 0 lie far below."""
        if self.log:
            return np.log(np.maximum(floats(values) / self.low, 1e-30)) / math.log(self.high / self.low)
        return (floats(values) - self.low) / (self.high - self.low)


def floats(values: ArrayLike | None) -> Array:
    return np.atleast_1d(np.asarray(values, dtype=float))


def flags(values: ArrayLike | None, count: int) -> np.ndarray:
    return np.zeros(count, bool) if values is None else floats(values) > 0


def x_extent(axis: Axis, series: Sequence[Series]) -> tuple[float, float]:
    return _extent(axis, (_framed(item, "x") for item in series), _bar_ends(series, "x"))


def y_extent(axis: Axis, series: Sequence[Series]) -> tuple[float, float]:
    """Return the range of the data, including each curve's shut-off unless it lies far above them."""
    values = [_framed(item, "y") for item in series]
    low, high = _extent(axis, values, [])
    for line in series:
        if isinstance(line, Line) and line.frames == "known":
            shutoff = floats(line.y)[floats(line.x) == 0]
            values.append(shutoff[(shutoff > high) & (shutoff <= high + _REACH * (high - low))])
    return _extent(axis, values, _bar_ends(series, "y"))


def scale(axis: Axis, extent: tuple[float, float], intervals: int, language: str) -> AxisScale:
    """Return round ticks in the axis's own unit, with at most about so many intervals."""
    if axis.limits and not np.isfinite(axis.limits).all():
        axis = _with_both_limits(axis, extent, intervals, language)
    if axis.log:
        return _log_scale(axis, extent, intervals, language)
    low, high = axis.limits or _with_margin(*extent, axis.factor)
    if axis.ticks is not None:
        shown = [(at, text) for at, text in axis.ticks if low <= at <= high]
        return AxisScale(low, high, floats([at for at, _ in shown]), tuple(t for _, t in shown), floats([]))
    ticks = MaxNLocator(intervals, steps=[1, 2, 5, 10]).tick_values(low / axis.factor, high / axis.factor)
    step = float(f"{ticks[1] - ticks[0]:.0e}")
    parts = 4 if f"{step:e}".startswith("2") else 5
    fine = step / parts * axis.factor
    if not axis.limits:
        low, high = -_rounded_up(-low, fine, parts, high - low), _rounded_up(high, fine, parts, high - low)
    counts = np.arange(math.ceil(low / fine - 1e-6), math.floor(high / fine + 1e-6) + 1)
    major = counts[counts % parts == 0]
    labels = tuple(_label(count // parts * step, step, language) for count in major)
    return AxisScale(low, high, major * fine, labels, counts[counts % parts != 0] * fine)


def _with_both_limits(axis: Axis, extent: tuple[float, float], intervals: int, language: str) -> Axis:
    """Take the open end of a range from the data."""
    assert axis.limits
    low, high = np.where(np.isfinite(axis.limits), axis.limits, extent)
    free = replace(axis, limits=None)
    if low >= high or (axis.log and low <= 0):
        return free
    found = scale(free, (low, high), intervals, language)
    low, high = np.where(np.isfinite(axis.limits), axis.limits, (found.low, found.high))
    return replace(axis, limits=(float(low), float(high)))


def _log_scale(axis: Axis, extent: tuple[float, float], intervals: int, language: str) -> AxisScale:
    """Return a logarithmic scale, numbered at the powers of ten and at as many of 2 to 9 as fit."""
    low, high = (end / axis.factor for end in axis.limits or extent)
    if not axis.limits:
        low, high = (low, high) if high > 0 else (1.0, 10.0)
        margin = max((high / low) ** _MARGIN, 1.01)
        low, high = low / margin, high * margin
    decades = math.log10(high / low)
    if decades < _FEWEST_DECADES:
        linear = replace(axis, log=False, limits=(low * axis.factor, high * axis.factor))
        return replace(scale(linear, extent, intervals, language), log=True)
    powers, digits = np.divmod(np.arange(9 * math.floor(math.log10(low)), 9 * math.log10(high) + 10), 9)
    digits += 1
    ticks = digits * 10.0**powers
    if not axis.limits:
        low, high = ticks[ticks <= low].max(initial=ticks[0]), ticks[ticks >= high].min(initial=ticks[-1])
    inside = (ticks >= low * (1 - 1e-9)) & (ticks <= high * (1 + 1e-9))
    room = intervals / decades  # in numbers for each decade
    numbered = np.isin(digits, (1, 2, 3, 4, 6, 8) if room >= 10 else (1, 2, 5) if room >= 3 else 1)
    numbered &= powers % math.ceil(1 / room) == 0
    major, minor = ticks[inside & numbered], ticks[inside & ~numbered & ((digits == 1) | (room >= 1))]
    labels = tuple(_label(tick, tick, language) for tick in major)
    factor = axis.factor
    return AxisScale(low * factor, high * factor, major * factor, labels, minor * factor, log=True)


def bare(ticked: AxisScale) -> AxisScale:
    return AxisScale(ticked.low, ticked.high, floats([]), (), floats([]))


def _label(value: float, step: float, language: str) -> str:
    if value == 0:
        return "0"
    if not 1e-6 <= step < 1e9:
        digits = 1 + numbers.decimals_for(step, 1) - numbers.decimals_for(value, 1)
        return numbers.significant(value, language, digits)
    return numbers.fixed(value, max(numbers.decimals_for(step, 1), 0), language)


def _rounded_up(end: float, fine: float, parts: int, span: float) -> float:
    """Return an axis's end: the next numbered tick, or the next fine one if much would stay empty."""
    count = math.ceil(end / fine - 1e-6)
    numbered = math.ceil(count / parts) * parts
    return fine * (numbered if (numbered - count) * fine <= _MOST_EMPTY * span else count)


def _with_margin(low: float, high: float, unit: float) -> tuple[float, float]:
    if high - low <= 1e-9 * max(abs(low), abs(high)):
        return (0.0, unit) if high == 0 else (low - 0.1 * abs(low), high + 0.1 * abs(high))
    margin = _MARGIN * (high - low)
    return low - margin * (low != 0), high + margin * (high != 0)


def _extent(axis: Axis, values: Iterable[Array], bar_ends: Iterable[Array]) -> tuple[float, float]:
    """Return the range of the values. Error bars widen it, though not past zero and not by more than half."""
    data = np.concatenate((floats(axis.include), *values))
    data = data[np.isfinite(data) & ((data > 0) | (not axis.log))]
    if not len(data):
        return 0.0, 0.0
    low, high = float(data.min()), float(data.max())
    if axis.log:
        ends = np.clip(np.concatenate(([low, high], *bar_ends)), low / 1.5, high * 1.5)
        return float(np.nanmin(ends)), float(np.nanmax(ends))
    if -1e-6 * high < low < 0:
        low = 0.0
    ends = np.concatenate(([low, high], *bar_ends))
    reach = (high - low) / 2
    ends = np.clip(ends, max(low - reach, 0.0 if low >= 0 else -np.inf), high + reach)
    return float(np.nanmin(ends)), float(np.nanmax(ends))


def _framed(item: Series, direction: str) -> Array:
    """Return the values that the axis must show."""
    if isinstance(item, Band):
        ends = [item.x] if direction == "x" else [item.low, item.high]
        return np.concatenate([floats(end) for end in ends]) if item.frames else floats([])
    values = floats(getattr(item, direction))
    if isinstance(item, Spot | Guide):
        return values
    drawn = np.isfinite(floats(item.x) + floats(item.y))
    if isinstance(item, Line) and item.frames != "all":
        drawn &= ~flags(item.extrapolated, len(values)) & (item.frames == "known")
    return np.asarray(values[drawn])


def _bar_ends(series: Sequence[Series], direction: str) -> list[Array]:
    return [
        floats(getattr(item, direction)) + sign * floats(getattr(item, f"U_{direction}"))
        for item in series
        if isinstance(item, Markers)
        for sign in (-1, 1)
    ]

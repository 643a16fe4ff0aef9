"""Removes series from a chart: those that the protocol hides, and bands that repeat the error bars."""

from collections.abc import Collection, Iterator
from dataclasses import replace

import numpy as np

from labreport.charts.chart import Band, Chart, Markers, Panel, Series, Spot

_ALIKE = (0.7, 1.4)  # a band is as wide as the error bars if their ratio lies between these


def without_parts(chart: Chart, hidden: Collection[str]) -> Chart:
    """Leave out the series whose role is `hidden`. It may also hold `error_bars`."""
    panels = (replace(panel, series=tuple(_kept(panel, hidden))) for panel in chart.panels)
    return replace(chart, panels=tuple(panels)) if hidden else chart


def _kept(panel: Panel, hidden: Collection[str]) -> Iterator[Series]:
    for item in panel.series:
        if _roles(item) & set(hidden):
            continue
        if isinstance(item, Markers) and "error_bars" in hidden:
            item = replace(item, U_x=None, U_y=None)
        yield item


def _roles(item: Series) -> set[str]:
    """Return the roles by which a series can be hidden.

    A prediction's band is a band too, and a predicted operating point goes with the system curve.
    """
    if item.role == "predicted" and isinstance(item, Band | Spot):
        return {item.role, "band" if isinstance(item, Band) else "system"}
    return {item.role}


def without_repeated_bands(chart: Chart) -> Chart:
    """Leave out the bands of fitted curves where they are as wide as their readings' error bars.

    That is so where the instrument's error outweighs the scatter. A panel keeps all such bands or none.
    """
    return replace(chart, panels=tuple(map(_without_repeated_bands, chart.panels)))


def _without_repeated_bands(panel: Panel) -> Panel:
    readings = [item for item in panel.series if isinstance(item, Markers) and item.U_y is not None]
    ratios: dict[int, float] = {}
    for band in (item for item in panel.series if isinstance(item, Band) and item.role == "band"):
        own = (_width_ratio(band, markers) for markers in readings if markers.colour == band.colour)
        if found := [ratio for ratio in own if ratio > 0]:
            ratios[id(band)] = min(found, key=lambda ratio: abs(ratio - 1))
    if not ratios or not _ALIKE[0] < np.median(list(ratios.values())) < _ALIKE[1]:
        return panel
    return replace(panel, series=tuple(item for item in panel.series if id(item) not in ratios))


def _width_ratio(band: Band, markers: Markers) -> float:
    """Return the band's usual width over that of the error bars, or 0 if either is unknown."""
    x, half = np.asarray(band.x, dtype=float), np.subtract(band.high, band.low) / 2
    known = np.isfinite(half)
    if not known.any():
        return 0.0
    with np.errstate(divide="ignore", invalid="ignore"):
        ratios = np.interp(np.asarray(markers.x, dtype=float), x[known], half[known]) / markers.U_y
    ratios = ratios[np.isfinite(ratios)]
    return float(np.median(ratios)) if len(ratios) else 0.0

"""`no-readings` and `too-smooth`: whether a protocol holds readings, and whether they look measured."""

from collections.abc import Iterator, Sequence

import numpy as np

from labreport.core.errors import Location
from labreport.core.findings import Finding
from labreport.evaluation.results.run import Results
from labreport.i18n.wording import Wording
from labreport.numerics import probability
from labreport.protocol.table_kinds import has_pump_rows
from labreport.review.model import RunCurve
from labreport.review.own_tables import tables_to_measure
from labreport.review.similarity import FEWEST_ROWS, LEAST_SCATTER

_CHANCE = 0.002  # that the quietest rig gives so small a scatter
_ROUNDING = 0.4  # of the last digit: rounding alone leaves a scatter of 0.29
_NEGLIGIBLE = 1e-4  # of the largest Δp


def reading_findings(results: Results, series: Sequence[RunCurve]) -> Iterator[Finding]:
    words = Wording(results.protocol.language)
    protocol = results.protocol
    if protocol.measurements and not any(map(has_pump_rows, protocol.measurements)):
        yield Finding("no-readings", words("review.no_readings"), Location(protocol.file))
    if not protocol.measurements and not any(table.readings for table in tables_to_measure(protocol)):
        yield Finding("no-readings", words("review.tables.no_readings"), Location(protocol.file))
    if smooth := [one.id for one in series if is_too_smooth(one)]:
        text = words("review.too_smooth", count=len(smooth), ids=words.join(smooth))
        place = results.run(smooth[0]).measurement.locate("readings")
        yield Finding("too-smooth", text, place, smooth[0] if len(smooth) == 1 else None)


def is_too_smooth(series: RunCurve) -> bool:
    """Whether finely typed readings lie on a parabola or a cubic to within their last digit."""
    count, peak = len(series.flow), float(np.abs(series.dp).max())
    distinct = len(set(series.flow.tolist()))
    for degree in (2, 3):
        if distinct < FEWEST_ROWS + degree - 2 or not peak:
            return False
        powers = np.vander(series.flow / np.abs(series.flow).max(), degree + 1)
        residuals = series.dp - powers @ np.linalg.lstsq(powers, series.dp, rcond=None)[0]
        squares = float(residuals @ residuals)
        is_exact = squares <= count * max(_ROUNDING * series.dp_step, _NEGLIGIBLE * peak) ** 2
        chi_squared = (squares + count * series.dp_step**2 / 12) / (LEAST_SCATTER * peak) ** 2
        if is_exact and probability.chi_squared_below(chi_squared, count - degree - 1) < _CHANCE:
            return True
    return False

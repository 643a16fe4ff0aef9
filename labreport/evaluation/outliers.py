"""How far off a reading must lie to count as an outlier."""

import numpy as np

from labreport.evaluation.instruments import error_limit, read_on, typed_step
from labreport.evaluation.results.single import Suspect
from labreport.numerics import Array
from labreport.numerics.outliers import find_outliers
from labreport.protocol.model import Protocol, Table

# An outlier is off by more than the gauge's limit, this share of the run's Δp, and so many last digits.
_OUTLIER_SHARE, _OUTLIER_DIGITS = 0.05, 3.5
# The share of honest runs whose scatter may pass for an outlier, where the gauge's limit is known or not.
_CHANCE_WITH_LIMIT, _CHANCE_WITHOUT = 0.003, 0.001


def find_suspects(
    protocol: Protocol, table: Table, flow: Array, dp: Array, used: np.ndarray
) -> tuple[Suspect, ...]:
    if used.sum() < 2:
        return ()
    limit = np.zeros(len(dp))
    for instrument, shown, _ in read_on(protocol, table, "dp"):
        limit += np.nan_to_num(error_limit(instrument, shown))
    # The largest reading may be the slip itself.
    size = float(np.sort(np.abs(dp[used]))[-2])
    floor = np.maximum(limit, max(_OUTLIER_SHARE * size, _OUTLIER_DIGITS * typed_step(table)))
    chance = _CHANCE_WITH_LIMIT if limit.any() else _CHANCE_WITHOUT
    rows = table.frame.index[used]
    return tuple(
        Suspect(int(rows[found.index]), found.expected, found.limit)
        for found in find_outliers(flow[used], dp[used], floor[used], chance)
    )

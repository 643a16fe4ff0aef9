"""How often slips are found, and how often honest readings are blamed."""

import numpy as np

from labreport.evaluation.outliers import find_suspects
from tests.support import BAR


def suspects(protocol, measurement, dp_in_bar):
    table = measurement.readings
    flow = table.frame["flow"].to_numpy()
    return [found.row for found in find_suspects(protocol, table, flow, dp_in_bar * BAR, np.isfinite(flow))]


def slips(dp):
    """The decimal shifted either way or neighbouring digits swapped, if that is off by 0.15 bar or more."""
    digits = f"{dp:.3f}".removesuffix("0").replace(".", "")
    swaps = [digits[:i] + digits[i + 1] + digits[i] + digits[i + 2 :] for i in range(len(digits) - 1)]
    typed = {dp * 10, dp / 10, dp * 100, *(float(f"{swap[0]}.{swap[1:]}") for swap in swaps)}
    return [value for value in typed if abs(value - dp) >= 0.15]


def test_slips_are_found_in_the_right_row_and_no_other(berlin):
    hits = []
    for measurement in berlin.protocol.measurements:
        true = measurement.readings.frame["dp"].to_numpy() / BAR
        for place, dp in enumerate(true):
            for typed in slips(dp):
                readings = np.where(np.arange(len(true)) == place, typed, true)
                hits.append(suspects(berlin.protocol, measurement, readings) == [place + 1])
    assert len(hits) > 190
    assert np.mean(hits) >= 0.98


def test_honest_campaigns_seldom_get_an_outlier(berlin):
    """The readings themselves stand for the truth, wiggles and all, which is harder than a smooth curve."""
    random = np.random.default_rng(2005)

    def blamed(measurement):
        true = measurement.readings.frame["dp"].to_numpy() / BAR
        read = true + random.normal(0, 0.012) + random.normal(0, 0.007, len(true))
        return bool(suspects(berlin.protocol, measurement, read.round(2)))

    assert sum(any(map(blamed, berlin.protocol.measurements)) for _ in range(200)) <= 2

"""How well system points and suction tests are judged."""

from functools import partial
from typing import Any

import numpy as np

from benchmarks.calibration.rigs import LPM, RUNOUT, SHUTOFF, Rate, Rig, any_shape, throttle_steps
from labreport.evaluation import evaluate
from labreport.evaluation.results.run import Results

Random = np.random.Generator


def _outliers(results: Results, table: str) -> list[int]:
    found = (f for f in results.findings if f.code == "outlier" and f.values["table"] == table)
    return [finding.cells[0][0] for finding in found]


def honest_points_are_blamed(random: Random) -> bool:
    """One to three points are read at 80 to 120 % of the speed, up to 40 % beyond the last reading."""
    rig, shape = Rig.draw(random, noisy=random.random() < 1 / 3), any_shape(random)
    q, speeds = random.uniform(0.6, 0.92), np.append(1.0, random.uniform(0.8, 1.2, random.integers(3)))
    read = np.linspace(random.choice([0.0, 0.15]), q / random.uniform(0.95, 1.4), random.choice([6, 10, 25]))
    points = rig.read(RUNOUT * q * speeds, SHUTOFF * shape(np.array(q)) * speeds**2)
    points = {
        **points,
        "dp": [max(dp, 0.01) for dp in points["dp"]],
        "speed": (2000 * speeds).round().tolist(),
    }
    run = {"pumps": {"P1": 2000}, "readings": rig.read_curve(shape, read), "system": {"points": points}}
    return bool(_outliers(evaluate(rig.protocol(run)), "system"))


def _with_static(random: Random, share: float) -> tuple[Results, float]:
    """Return a run with three to six points, and its true flow. `share` of the operating Δp is static."""
    rig, shape = Rig.draw(random), any_shape(random)
    q, flows = random.uniform(0.5, 0.75), np.linspace(1.0, 0.4, random.integers(3, 7))
    points = rig.read(RUNOUT * q * flows, SHUTOFF * shape(np.array(q)) * (share + (1 - share) * flows**2))
    points["dp"] = [max(dp, 0.01) for dp in points["dp"]]
    readings = rig.read_curve(shape, throttle_steps(random, int(random.integers(6, 16))))
    return evaluate(rig.protocol({"readings": readings, "system": {"points": points}})), RUNOUT * q * LPM


def static_is_fitted(random: Random, low: float, high: float) -> bool:
    results, _ = _with_static(random, random.uniform(low, high))
    return any(finding.code == "static-fitted" for finding in results.findings)


def covers_flow_with_static(random: Random) -> bool:
    results, flow = _with_static(random, random.uniform(0.2, 0.8))
    point = results.measurements[0].operating_point
    return bool(point and point.U_flow and abs(point.flow - flow) <= point.U_flow)


def wrong_unit_is_named(random: Random) -> bool:
    """A lone point's flow is that in m³/h or l/s, or its Δp that in kPa, mbar or m."""
    rig, shape = Rig.draw(random), any_shape(random)
    q = throttle_steps(random, int(random.integers(6, 16)))
    points = rig.read_curve(shape, q[-2:-1])
    column, factor = [("flow", 0.06), ("flow", 1 / 60), ("dp", 100), ("dp", 1000), ("dp", 10.2)][
        random.integers(5)
    ]
    points[column] = [round(points[column][0] * factor, 3)]
    run = {"readings": rig.read_curve(shape, q), "system": {"points": points}}
    return _outliers(evaluate(rig.protocol(run)), "system") == [1]


def _suction_test(random: Random) -> dict[str, Any]:
    """Return 6 to 12 rows, read to 0.01 bar. The head drops gently or abruptly, by 5 to 50 % in the end."""
    count = int(random.integers(6, 13))
    progress = np.linspace(0, 1, count) ** random.uniform(0.5, 1.0)
    p_in = -0.1 - 0.7 * progress
    dp = 2.0 * (1 - random.uniform(0.05, 0.5) * progress ** random.uniform(3, 30))
    p_in, p_out = ((true + random.normal(0, 0.01, count)).round(2).tolist() for true in (p_in, p_in + dp))
    return {"flow": 30, "p_in": p_in, "p_out": p_out}


def suction_test_is_judged(random: Random, slip: bool) -> bool:
    """Tell whether a decimal slip in any row but the last is located, or an honest test is blamed."""
    test = _suction_test(random)
    index = int(random.integers(len(test["p_out"]) - 1))
    if slip:
        test["p_out"][index] = round(test["p_out"][index] * float(random.choice([0.1, 10])), 3)
    blamed = _outliers(evaluate(Rig(random, 0, 0, 0, 0).protocol({"suction_test": test})), "suction_test")
    return blamed == [index + 1] if slip else bool(blamed)


RATES = (
    Rate("An honest run gets an outlier in its system points", honest_points_are_blamed, at_most=0.02),
    Rate("A lone pair in another unit gets an outlier", wrong_unit_is_named, at_least=0.95),
    Rate(
        "A static part is fitted where there is none", partial(static_is_fitted, low=0, high=0), at_most=0.03
    ),
    Rate("A static part of 20 to 80 % is fitted", partial(static_is_fitted, low=0.2, high=0.8), at_least=0.9),
    Rate("U covers the operating flow with such a static part", covers_flow_with_static, at_least=0.92),
    Rate("A slip in a suction test is located", partial(suction_test_is_judged, slip=True), at_least=0.9),
    Rate("An honest suction test gets an outlier", partial(suction_test_is_judged, slip=False), at_most=0.02),
)

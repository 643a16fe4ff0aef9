"""The rates for single curves and system pairs: coverage of U, slips that are found, and false alarms."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from benchmarks.calibration.rigs import (
    BAR,
    LPM,
    RUNOUT,
    SHAPES,
    SHUTOFF,
    Rate,
    Rig,
    Shape,
    any_shape,
    throttle_steps,
)
from labreport import evaluate
from labreport.evaluation.results.run import Results
from labreport.numerics import Array
from labreport.numerics.uncertainty import coverage_factor

Random = np.random.Generator
_SLIP = 0.15 * SHUTOFF


def _parabola(random: Random) -> Shape:
    return SHAPES[str(random.choice(["concave", "nearly straight", "humped"]))](random)


def _run(rig: Rig, shape: Shape, q: Array, pair: bool = False) -> dict[str, Any]:
    """Return a measurement. Its pair is a reading of its own with the throttle open, at the largest flow."""
    return {
        "readings": rig.read_curve(shape, q),
        **({"system": {"points": rig.read_curve(shape, q[-1:])}} if pair else {}),
    }


def _covered(value: float, expanded: float | None, true: float) -> bool:
    return expanded is not None and abs(value - true) <= expanded


def covers_shutoff(random: Random, counts: Sequence[int], runs: int = 1) -> bool:
    """Further runs are on the same gauge, but each with a scatter of its own."""
    rig, count = Rig.draw(random), int(random.choice(counts))
    rigs = [rig, *(Rig.draw(random) for _ in range(runs - 1))]
    measurements = [_run(each, _parabola(random), throttle_steps(random, count)) for each in rigs]
    curve = evaluate(rig.protocol(*measurements)).measurements[0].curve
    return bool(
        curve and curve.shutoff and _covered(curve.shutoff.dp / BAR, _in_bar(curve.shutoff.U_dp), SHUTOFF)
    )


def covers_operating_point(random: Random, counts: Sequence[int], quantity: str, noisy: bool = False) -> bool:
    rig, shape, q = (
        Rig.draw(random, noisy),
        _parabola(random),
        throttle_steps(random, int(random.choice(counts))),
    )
    point = evaluate(rig.protocol(_run(rig, shape, q, pair=True))).measurements[0].operating_point
    if point is None:
        return False
    if quantity == "flow":
        return _covered(point.flow, point.U_flow, RUNOUT * q[-1] * LPM)
    return _covered(point.dp, point.U_dp, SHUTOFF * shape(q)[-1] * BAR)


def _in_bar(pressure: float | None) -> float | None:
    return None if pressure is None else pressure / BAR


def near_exact_interval(random: Random) -> bool:
    """Whether U of the shut-off is at most 10 % above a parabola's t interval. No accuracy is declared."""
    rig = Rig(random, random.uniform(0.005, 0.01), 0.0, 0.0, 0.0)
    run = _run(rig, _parabola(random), throttle_steps(random, int(random.integers(4, 16))))
    design, dp = np.vander(run["readings"]["flow"], 3), np.array(run["readings"]["dp"])
    residuals, dof = dp - design @ np.linalg.lstsq(design, dp)[0], len(dp) - 3
    u = np.sqrt(residuals @ residuals / dof * np.linalg.inv(design.T @ design)[-1, -1])
    curve = evaluate(rig.protocol(run)).measurements[0].curve
    return bool(
        curve and curve.shutoff and (curve.shutoff.U_dp or np.inf) / BAR <= 1.1 * coverage_factor(dof) * u
    )


def covers_extrapolated_shutoff(random: Random) -> bool:
    """The readings start at 15 to 30 % of run-out."""
    rig = Rig.draw(random)
    q = throttle_steps(random, int(random.integers(5, 16)), start=random.uniform(0.15, 0.3))
    curve = evaluate(rig.protocol(_run(rig, any_shape(random), q))).measurements[0].curve
    return bool(
        curve and curve.shutoff and _covered(curve.shutoff.dp / BAR, _in_bar(curve.shutoff.U_dp), SHUTOFF)
    )


def _blamed(results: Results) -> list[tuple[object, int, str]]:
    outliers = (finding for finding in results.findings if finding.code == "outlier")
    return [(finding.values["table"], *finding.cells[0]) for finding in outliers]


def locates_slip(random: Random, counts: Sequence[int], at_end: bool) -> bool:
    rig, count = Rig.draw(random), int(random.choice(counts))
    run = _run(rig, any_shape(random), throttle_steps(random, count))
    index = int(random.choice([0, count - 1] if at_end else range(1, count - 1)))
    run["readings"]["dp"][index] = round(run["readings"]["dp"][index] + random.choice([-_SLIP, _SLIP]), 2)
    return [row for _, row, _ in _blamed(evaluate(rig.protocol(run)))] == [index + 1]


def _shift_decimal(random: Random, table: dict[str, list[float]], index: int, columns: Sequence[str]) -> str:
    column = str(random.choice(columns))
    table[column][index] = round(table[column][index] * float(random.choice([0.1, 10])), 4)
    return column


def locates_two_slips(random: Random) -> bool:
    rig = Rig.draw(random)
    run = _run(rig, any_shape(random), throttle_steps(random, 8))
    rows = sorted(random.choice(8, 2, replace=False).tolist())
    slips = [
        ("readings", index + 1, _shift_decimal(random, run["readings"], index, ["dp"])) for index in rows
    ]
    return _blamed(evaluate(rig.protocol(run))) == slips


def locates_pair_slip(random: Random) -> bool:
    rig = Rig.draw(random)
    run = _run(rig, any_shape(random), throttle_steps(random, int(random.integers(5, 11))), pair=True)
    column = _shift_decimal(random, run["system"]["points"], 0, ["flow", "dp"])
    return _blamed(evaluate(rig.protocol(run))) == [("system", 1, column)]


def honest_run_is_blamed(random: Random, noisy: bool) -> bool:
    """The run has 4 to 15 readings and one pair."""
    rig = Rig.draw(random, noisy)
    run = _run(rig, any_shape(random), throttle_steps(random, int(random.integers(4, 16))), pair=True)
    return bool(_blamed(evaluate(rig.protocol(run))))


def honest_pairs_disagree(random: Random) -> bool:
    """Five pairs are read at 60 to 100 % of the run's speed. Every third rig is noisy."""
    rig, shape = Rig.draw(random, noisy=random.random() < 1 / 3), any_shape(random)
    q, speeds = throttle_steps(random, int(random.integers(4, 16))), np.linspace(1.0, 0.6, 5)
    pairs = rig.read(RUNOUT * q[-1] * speeds, SHUTOFF * shape(q)[-1] * speeds**2)
    pairs["dp"] = [max(dp, 0.01) for dp in pairs["dp"]]  # a pair must have a loss
    results = evaluate(rig.protocol({"readings": rig.read_curve(shape, q), "system": {"points": pairs}}))
    return any(
        f.code == "system-points-disagree" or f.values.get("table") == "system" for f in results.findings
    )


_FEW, _MANY = (4, 5), range(6, 16)
RATES = (
    Rate("U covers the shut-off, 4 or 5 readings", partial(covers_shutoff, counts=_FEW), at_least=0.92),
    Rate("U covers the shut-off, 6 to 15 readings", partial(covers_shutoff, counts=_MANY), at_least=0.92),
    Rate(
        "U covers the shut-off, 3 runs of 4 or 5", partial(covers_shutoff, counts=_FEW, runs=3), at_least=0.92
    ),
    *(
        Rate(
            f"U covers the operating point's {quantity}, {name} readings",
            partial(covers_operating_point, counts=counts, quantity=quantity),
            at_least=0.92,
        )
        for quantity in ("flow", "dp")
        for name, counts in (("4 or 5", _FEW), ("6 to 15", _MANY))
    ),
    Rate(
        "U covers the operating point's flow, noisy rig",
        partial(covers_operating_point, counts=range(4, 16), quantity="flow", noisy=True),
    ),
    Rate("U is at most 10 % above the exact t interval", near_exact_interval, at_least=0.8),
    Rate("U covers an extrapolated shut-off", covers_extrapolated_shutoff, at_least=0.85),
    Rate("A slip is located, middle row of 5 or 6", partial(locates_slip, counts=(5, 6), at_end=False), 0.85),
    Rate("A slip is located, end row of 8", partial(locates_slip, counts=(8,), at_end=True), at_least=0.7),
    Rate("Two decimal slips in 8 rows are located", locates_two_slips, at_least=0.9),
    Rate("A decimal slip in a lone pair is located", locates_pair_slip, at_least=0.95),
    Rate(
        "An honest run gets an outlier, quiet rig", partial(honest_run_is_blamed, noisy=False), at_most=0.01
    ),
    Rate("An honest run gets an outlier, noisy rig", partial(honest_run_is_blamed, noisy=True), at_most=0.04),
    Rate("Five honest pairs are said to disagree", honest_pairs_disagree, at_most=0.05),
)

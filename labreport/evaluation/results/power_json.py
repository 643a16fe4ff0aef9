"""The results on power and speed as parts of the JSON document."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

import pandas as pd

from labreport.evaluation.results.agreement import agreement_json
from labreport.evaluation.results.power import (
    ELECTRICAL,
    QUANTITIES,
    SHAFT,
    BestPoint,
    Comparison,
    Duty,
    Estimate,
    Motor,
    Power,
    PumpMap,
    Scaled,
)
from labreport.evaluation.results.run import Run

Json = dict[str, Any]


def performance_json(run: Run, weight: float) -> Json:
    """Return a measurement's fields. `weight` is ρ·g."""
    power = run.power or Power()
    return {
        "power": _power(power, weight) if run.power else None,
        "best_efficiency": _best(power.best, weight) if power.best else None,
        "motor": _motor(power.motor) if power.motor else None,
        "scaled": [_scaled(item, weight) for item in run.scaled] or None,
        "coefficients": None if run.coefficients is None else _rows(run.coefficients),
    }


def map_json(pump_map: PumpMap) -> Json:
    return {
        "pump": pump_map.pump,
        "speed_unit": pump_map.speed_unit,
        "measurements": list(pump_map.runs),
        "reference": pump_map.reference,
        "comparisons": [_comparison(item) for item in pump_map.comparisons],
    }


def _estimates(found: Mapping[str, Estimate | None]) -> Json:
    return {
        prefix + name: getattr(estimate, part) if estimate else None
        for name, estimate in found.items()
        for prefix, part in (("", "value"), ("u_", "u"), ("U_", "U"))
    }


def _doubted(*estimates: Estimate) -> list[Json]:
    return [asdict(cell) for cell in sorted({cell for estimate in estimates for cell in estimate.doubted})]


def _rows(table: pd.DataFrame) -> pd.DataFrame:
    return table.rename_axis("row").reset_index()


def _duty(duty: Duty, weight: float) -> Json:
    point = duty.point
    heads = {"head": point.dp, "u_head": point.u_dp, "U_head": point.U_dp}
    return {
        **asdict(point),
        "extrapolated": duty.extrapolated,
        "doubted": _doubted(*duty.values.values()),
        **{name: None if dp is None else dp / weight for name, dp in heads.items()},
        **_estimates({name: duty.values.get(name) for name in QUANTITIES}),
    }


def _power(power: Power, weight: float) -> Json:
    origins = {name: given.origin for name, given in power.inputs.items()}
    return {
        "shaft_power_from": origins.get(SHAFT),
        "electrical_power_from": origins.get(ELECTRICAL),
        "operating_point": _duty(power.operating, weight) if power.operating else None,
        "points": power.points,
        "without_dp": {
            name: _rows(given.without_dp)
            for name, given in power.inputs.items()
            if given.without_dp is not None
        }
        or None,
    }


def _best(best: BestPoint, weight: float) -> Json:
    values = _estimates({"efficiency": best.efficiency, "specific_speed": best.specific_speed})
    return {
        **_duty(best.duty, weight),
        **values,
        "kind": best.kind,
        "at_edge": best.at_edge,
        "flat": best.flat,
    }


def _motor(motor: Motor) -> Json:
    values = _estimates({"max_shaft_power": motor.max_shaft_power, "required_power": motor.required_power})
    facts = {name: getattr(motor, name) for name in ("rated_power", "row", "verdict", "still_rising")}
    return {**values, **facts, "doubted": _doubted(motor.max_shaft_power)}


def _scaled(scaled: Scaled, weight: float) -> Json:
    return {
        "speed": scaled.speed,
        "scaled_from": scaled.origin,
        "preferred": scaled.preferred,
        "readings": [] if scaled.readings is None else _rows(scaled.readings.assign(speed=scaled.speed)),
        "points": scaled.points,
        "operating_point": _duty(scaled.operating, weight) if scaled.operating else None,
        **_estimates({"required_power": scaled.required_power}),
    }


def _comparison(item: Comparison) -> Json:
    values = _estimates({"deviation": item.deviation, "power_deviation": item.power_deviation})
    power = {"power_limit": item.power_limit, "power_sign": item.power_sign if item.power_deviation else None}
    verdicts = agreement_json(item.agreement) | power
    return {"measurement": item.run, "speed": item.speed, "flow": item.flow, **values, **verdicts}

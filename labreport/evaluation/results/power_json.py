"""The results on power and speed as parts of the JSON document."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

import pandas as pd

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
        prefix + name: part
        for name, estimate in found.items()
        for prefix, part in zip(("", "u_"), estimate or (None, None), strict=True)
    }


def _rows(table: pd.DataFrame) -> pd.DataFrame:
    return table.rename_axis("row").reset_index()


def _duty(duty: Duty, weight: float) -> Json:
    point = duty.point
    head = Estimate(point.dp / weight, None if point.u_dp is None else point.u_dp / weight)
    values = {"head": head, **{name: duty.values.get(name) for name in QUANTITIES}}
    return {**asdict(point), "extrapolated": duty.extrapolated, **_estimates(values)}


def _power(power: Power, weight: float) -> Json:
    origins = {name: given.origin for name, given in power.inputs.items()}
    return {
        "shaft_power_from": origins.get(SHAFT),
        "electrical_power_from": origins.get(ELECTRICAL),
        "operating_point": _duty(power.operating, weight) if power.operating else None,
        "points": power.points,
    }


def _best(best: BestPoint, weight: float) -> Json:
    values = _estimates({"efficiency": best.efficiency, "specific_speed": best.specific_speed})
    return {**_duty(best.duty, weight), **values, "kind": best.kind, "at_edge": best.at_edge}


def _motor(motor: Motor) -> Json:
    values = _estimates({"max_shaft_power": motor.max_shaft_power, "required_power": motor.required_power})
    return {**values, "rated_power": motor.rated_power}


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
    return {"measurement": item.run, "speed": item.speed, "flow": item.flow, **values, "agrees": item.agrees}

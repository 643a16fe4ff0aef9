"""Results as the JSON document that `check --json` prints and that PDFs and archives store."""

import json
import math
import os
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path
from typing import Any, TypeVar

import pandas as pd

from labreport.evaluation.results.combination import ReferenceCurve, Theory, WeakerPump
from labreport.evaluation.results.datasheet import sheet_json
from labreport.evaluation.results.guarantee import acceptance_json
from labreport.evaluation.results.pipework import pipework_json
from labreport.evaluation.results.points import Point
from labreport.evaluation.results.power_json import map_json, performance_json
from labreport.evaluation.results.run import Results, Run
from labreport.evaluation.results.single import PumpCurve
from labreport.evaluation.results.system import SystemCurve
from labreport.hydraulics import GRAVITY
from labreport.hydraulics.equation import Equation

FORMAT = 1
_DIGITS = 12  # the rest is noise, and differs from machine to machine

Json = dict[str, Any]
T = TypeVar("T")


def to_json(results: Results, *, brief: bool = False) -> Json:
    """Return plain data in SI units. What is absent is None, never NaN.

    `brief` is quicker: of the curves that were not fitted to a run's readings, it gives the first point only.
    """
    fluid = results.protocol.fluid
    document: Json = to_jsonable(
        {
            "format": FORMAT,
            "fluid": {"density": fluid.density, "viscosity": fluid.viscosity},
            "measurements": [_run(run, fluid.density * GRAVITY) for run in results.measurements],
            "maps": [map_json(pump_map) for pump_map in results.maps],
            "findings": [finding.to_json() for finding in results.findings],
        },
        brief,
    )
    return document


def dumps(results: Results) -> str:
    return _text(to_json(results))


def dumps_portable(results: Results) -> str:
    return _text(to_portable_json(results))


def to_portable_json(results: Results, *, brief: bool = False) -> Json:
    """Like `to_json`, with files named as in the protocol: what is kept must not tell where it was made."""
    protocol, document = results.protocol, to_json(results, brief=brief)
    typed = {os.path.normpath(Path(protocol.file).parent / file.path): file.path for file in protocol.files}
    for finding in document["findings"]:
        finding["file"] = typed.get(os.path.normpath(finding["file"]), Path(finding["file"]).name)
    return document


def _text(document: Json) -> str:
    return json.dumps(document, ensure_ascii=False, allow_nan=False) + "\n"


def to_jsonable(value: Any, brief: bool = False) -> Any:
    """Return nested data with tables as lists of rows, numbers rounded, and None for NaN."""
    if isinstance(value, float):
        return float(f"{value:.{_DIGITS}g}") if math.isfinite(value) else None
    if isinstance(value, dict):
        return {key: to_jsonable(item, brief and key != "curve") for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [to_jsonable(item, brief) for item in value]
    if isinstance(value, pd.DataFrame):
        value = value.head(1) if brief and "extrapolated" in value and "row" not in value else value
        cells = [to_jsonable(column.tolist()) for _, column in value.items()]
        return [dict(zip(value.columns.tolist(), row, strict=True)) for row in zip(*cells, strict=True)]
    return to_jsonable(asdict(value)) if isinstance(value, Point) else value


def optional(part: T | None, convert: Callable[[T], Any]) -> Any:
    return None if part is None else convert(part)


def rows(table: pd.DataFrame) -> pd.DataFrame:
    """Return a table of readings with its index as the column `row`."""
    return table.rename_axis("row").reset_index()


def with_head(point: Point | None, weight: float) -> Json | None:
    """`weight` is ρ·g."""
    if point is None:
        return None
    return {**asdict(point), "head": point.dp / weight, "u_head": optional(point.u_dp, lambda u: u / weight)}


def _run(run: Run, weight: float) -> Json:
    return {
        "id": run.id,
        "arrangement": run.arrangement,
        "pumps": dict(run.measurement.pumps),
        "speed_unit": run.measurement.speed_unit,
        "readings": rows(run.readings.table) if run.readings else [],
        "curve": optional(run.curve, _curve),
        "system": optional(run.system, lambda system: _system(system, run)),
        "operating_point": with_head(run.operating_point or run.expected_point, weight),
        "expected": optional(run.expected, lambda basis: {**_basis(basis), "points": basis.points}),
        "theory": optional(run.theory, lambda theory: _theory(theory, weight)),
        "implied": optional(run.implied, rows),
        "backflow": optional(run.backflow, _weaker),
        "resistance": optional(run.resistance, _weaker),
        **performance_json(run, weight),
        "data_sheet": optional(run.sheet, sheet_json),
        "guarantee": optional(run.acceptance, acceptance_json),
    }


def _curve(curve: PumpCurve) -> Json:
    return {
        "model": curve.model,
        "equation": optional(curve.equation, _equation),
        "terms": optional(curve.equation, lambda equation: equation.terms),
        "valid": optional(curve.equation, lambda equation: equation.valid),
        "rms": curve.rms,
        "shutoff_dp": optional(curve.shutoff, lambda point: point.dp),
        "u_shutoff_dp": optional(curve.shutoff, lambda point: point.u_dp),
        "runout_flow": optional(curve.runout, lambda point: point.flow),
        "u_runout_flow": optional(curve.runout, lambda point: point.u_flow),
        "hump": curve.hump,
        "points": curve.points,
    }


def _equation(equation: Equation) -> str:
    """Return text such as `dp = 50000 - 1.8e+10*flow^2`."""
    variables = {0: "", 1: "*flow"}
    terms = (
        f"{factor:.6g}{variables.get(int(power) if power % 1 == 0 else -1, f'*flow^{power:g}')}"
        for factor, power in equation.terms
    )
    return "dp = " + " + ".join(terms).replace("+ -", "- ")


def _system(system: SystemCurve, run: Run) -> Json:
    return {
        "static": system.static,
        "pairs": rows(system.pairs),
        "x": [constant.x for constant in system.constants],
        "x_bounds": [[constant.lower, constant.upper] for constant in system.constants],
        "x_mean": optional(system.mean, lambda mean: mean.x),
        "x_mean_bounds": optional(system.mean, lambda mean: [mean.lower, mean.upper]),
        "table": [
            {"dp": row[0], "flows": row[1:-1], "flow": row[-1]} for row in system.table.to_numpy().tolist()
        ],
        "points": system.points,
        "calculated": optional(run.pipework, lambda pipework: pipework.points),
        "pipes": optional(run.pipework, pipework_json),
    }


def _basis(basis: ReferenceCurve) -> Json:
    return {
        "pump": basis.pump,
        "measurement": basis.measurement,
        "measured_pump": basis.measured_pump,
        "scaled_from": basis.scaled_from,
    }


def _theory(theory: Theory, weight: float) -> Json:
    return {
        "basis": [_basis(basis) for basis in theory.basis],
        "ideal": theory.ideal,
        "predicted": theory.predicted,
        "operating_point": with_head(theory.operating_point, weight),
        "comparison": rows(theory.comparison),
        "agrees": theory.agrees,
    }


def _weaker(weaker: WeakerPump) -> Json:
    return {
        "pump": weaker.pump,
        "onset": weaker.onset,
        "onset_measured": weaker.onset_measured,
        "worst": weaker.worst,
        "supported": weaker.supported,
        "points": rows(weaker.points.drop(columns=["total", "others"])),
    }

"""Results as the JSON document that `check --json` prints and that PDFs and archives store."""

import json
import math
import os
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
import pandas as pd

from labreport.evaluation.results.agreement import gap_json
from labreport.evaluation.results.combination import (
    Theory,
    basis_json,
    theory_json,
    weaker_json,
)
from labreport.evaluation.results.datasheet import sheet_json
from labreport.evaluation.results.formulas import columns_frame
from labreport.evaluation.results.guarantee import acceptance_json
from labreport.evaluation.results.own_diagrams import diagram_json, table_json
from labreport.evaluation.results.pipework import pipework_json
from labreport.evaluation.results.points import Point
from labreport.evaluation.results.power_json import map_json, performance_json
from labreport.evaluation.results.run import ImpliedCurve, Results, Run
from labreport.evaluation.results.single import curve_json
from labreport.evaluation.results.suction import suction_json, suction_test_json
from labreport.evaluation.results.system import SystemCurve, system_json
from labreport.hydraulics.head import specific_weight
from labreport.protocol.model import Fluid

FORMAT = 1
_DIGITS = 12  # the rest is noise, and differs from machine to machine
_LONG_COLUMN = 40
_EXACT_POWERS = 22  # of ten, in a float

Json = dict[str, Any]
T = TypeVar("T")


class _Jsonable(list[Json]):
    """Rows that `to_jsonable` has been through already."""


def to_json(results: Results, *, brief: bool = False) -> Json:
    """Return plain data in SI units. What is absent is None, never NaN.

    `brief` is quicker: of the curves that were not fitted to a run's readings, it gives the first point only.
    """
    fluid = results.protocol.fluid
    document: Json = to_jsonable(
        {
            "format": FORMAT,
            "fluid": {"density": fluid.density, "viscosity": fluid.viscosity},
            "measurements": [run_parts(run, fluid) for run in results.measurements],
            "maps": [map_json(pump_map) for pump_map in results.maps],
            "implied": [_implied(curve) for curve in results.implied],
            "tables": {table.source.name: table_json(table) for table in results.tables},
            "diagrams": {diagram.source.key: diagram_json(diagram) for diagram in results.diagrams},
            "findings": [finding.to_json() for finding in results.findings],
        },
        brief,
    )
    return document


def as_dict(results: Results) -> Json:
    """Return the document that `check --json` prints: plain data in SI units."""
    return to_json(results)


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
    if isinstance(value, _Jsonable):
        return list(value)
    if isinstance(value, list | tuple):
        return [to_jsonable(item, brief) for item in value]
    if isinstance(value, pd.DataFrame):
        value = value.head(1) if brief and "extrapolated" in value and "row" not in value else value
        names, cells = value.columns.tolist(), [_cells(column) for _, column in value.items()]
        return [dict(zip(names, row, strict=True)) for row in zip(*cells, strict=True)]
    return to_jsonable(asdict(value)) if isinstance(value, Point) else value


def _cells(column: pd.Series) -> list[Any]:
    """Return a column as `to_jsonable` would, but round a long one at once."""
    if len(column) < _LONG_COLUMN or column.dtype != float:
        return [to_jsonable(cell) for cell in column.tolist()]
    values = column.to_numpy()
    finite = np.isfinite(values)
    with np.errstate(all="ignore"):
        decimals = np.where(finite & (values != 0), _DIGITS - 1 - np.floor(np.log10(np.abs(values))), 0)
        cells: list[Any] = (np.round(values * 10**decimals) / 10**decimals).tolist()
    for place in np.flatnonzero(~finite | (decimals < 0) | (decimals > _EXACT_POWERS)):
        cells[place] = to_jsonable(float(values[place]))
    return cells


def optional(part: T | None, convert: Callable[[T], Any]) -> Any:
    return None if part is None else convert(part)


def rows(table: pd.DataFrame) -> pd.DataFrame:
    """Return a table of readings with its index as the column `row`."""
    return table.rename_axis("row").reset_index()


def with_head(point: Point | None, weight: float) -> Json | None:
    """Return a point's JSON with its head. `weight` is ρ·g."""
    if point is None:
        return None
    heads = {"head": point.dp, "u_head": point.u_dp, "U_head": point.U_dp}
    return asdict(point) | {name: optional(dp, lambda dp: dp / weight) for name, dp in heads.items()}


def run_parts(run: Run, fluid: Fluid) -> Json:
    """Return the fields of a measurement's JSON, each still to be passed through `to_jsonable`."""
    weight = specific_weight(fluid.density)
    return {
        "id": run.id,
        "arrangement": run.arrangement,
        "pumps": dict(run.measurement.pumps),
        "speed_unit": run.measurement.speed_unit,
        "readings": _readings(run),
        "curve": optional(run.curve, curve_json),
        "system": optional(run.system, lambda system: _system(system, run)),
        "operating_point": with_head(run.operating_point or run.expected_point, weight),
        "expected": optional(run.expected, lambda basis: {**basis_json(basis), "points": basis.points}),
        "theory": optional(run.theory, lambda theory: _theory(theory, weight)),
        "implied": optional(run.implied, rows),
        "backflow": optional(run.backflow, weaker_json),
        "resistance": optional(run.resistance, weaker_json),
        **performance_json(run, weight),
        "data_sheet": optional(run.sheet, sheet_json),
        "guarantee": optional(run.acceptance, acceptance_json),
        "npsh_margin": optional(run.suction, suction_json),
        "suction_test": optional(run.suction_test, suction_test_json),
    }


def _readings(run: Run) -> list[Json]:
    if not run.readings:
        return []
    table = run.readings.table
    named = to_jsonable(columns_frame(run.columns, table.index)) or [{} for _ in table.index]
    return _Jsonable(row | {"columns": own} for row, own in zip(to_jsonable(rows(table)), named, strict=True))


def _system(system: SystemCurve, run: Run) -> Json:
    return {
        **system_json(system),
        "calculated": optional(run.pipework, lambda pipework: pipework.points),
        "pipes": optional(run.pipework, pipework_json),
    }


def _theory(theory: Theory, weight: float) -> Json:
    return {
        **theory_json(theory),
        "operating_point": with_head(theory.operating_point, weight),
        "ideal_operating_point": with_head(theory.ideal_operating_point, weight),
    }


def _implied(curve: ImpliedCurve) -> Json:
    return {
        "pumps": curve.pumps,
        "speed": curve.speed,
        "measurements": [run.id for run in curve.runs],
        "spread": gap_json(curve.spread),
        "above": gap_json(curve.above),
        "below": gap_json(curve.below),
    }

"""A run's system curve, and the budget of its operating point."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any, Literal

import pandas as pd

from labreport.core.reprs import ShortRepr
from labreport.evaluation.results.single import Suspect
from labreport.hydraulics.curve import Curve
from labreport.numerics import Array
from labreport.numerics.uncertainty import Uncertain, doubted_cells


@dataclass(frozen=True)
class SystemConstant:
    """x = V̇²/(Δp − Δp_static). The uncertainty belongs to 1/x, so x has bounds for 95 % and no ±."""

    x: float
    u_inverse: float | None = None
    lower: float | None = None  # None where the uncertainty is unknown
    upper: float | None = None  # None also where 1/x may be zero
    U_inverse: float | None = None


@dataclass(frozen=True)
class Disagreement:
    """The pair that lies furthest off the system curve of the others, by more than their uncertainty."""

    row: int
    expected: float  # Δp at its flow
    limit: float


@dataclass(frozen=True, eq=False)
class SystemCurve(ShortRepr):
    static: float
    pairs: pd.DataFrame  # readings: `flow`, `dp`, their `u_`, and `speed`; empty with pipes alone
    constants: tuple[SystemConstant, ...]  # one for each pair
    mean: SystemConstant | None  # from the mean of the flows
    table: pd.DataFrame  # `dp`, `flow_1`, `flow_2`, … and their mean `flow`; empty without pairs
    points: pd.DataFrame  # a curve: from the pairs if there are any, else from the pipes
    line: Uncertain[Curve]
    read: tuple[Uncertain[Array], Uncertain[Array]] | None = None  # the pairs' flow and Δp
    suspects: tuple[
        Suspect, ...
    ] = ()  # their `quantity` says what they miss: the `pump`'s curve or the `pairs`'
    disagreement: Disagreement | None = None


@dataclass(frozen=True)
class Budget:
    """What each source adds to one result's standard uncertainty."""

    quantity: Literal["flow", "dp"]
    value: float
    u: float
    parts: Mapping[str, float]  # by an instrument's column, `scatter`, `rounding` or `model`; largest first
    U: float | None = None
    dof: float = math.inf  # effective degrees of freedom


def system_json(system: SystemCurve) -> dict[str, Any]:
    """Return the system curve's part of the JSON document, without what comes from pipes."""
    mean = system.mean
    return {
        "static": system.static,
        "pairs": system.pairs.rename_axis("row").reset_index(),
        "x": [constant.x for constant in system.constants],
        "x_bounds": [[constant.lower, constant.upper] for constant in system.constants],
        "x_mean": mean and mean.x,
        "x_mean_bounds": mean and [mean.lower, mean.upper],
        "table": [
            {"dp": row[0], "flows": row[1:-1], "flow": row[-1]} for row in system.table.to_numpy().tolist()
        ],
        "points": system.points,
        "doubted": [asdict(cell) for cell in doubted_cells(system.line)],
    }

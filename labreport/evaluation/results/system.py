"""A run's system curve, and the budget of its operating point."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

import pandas as pd

from labreport.core.reprs import ShortRepr
from labreport.core.result_value import ResultValue
from labreport.evaluation.results.base import Output, Result, doubted_in, result
from labreport.evaluation.results.single import Suspect
from labreport.evaluation.results.table import result_rows
from labreport.hydraulics.curve import Curve
from labreport.numerics import Array
from labreport.numerics.uncertainty import Uncertain


@dataclass(frozen=True)
class SystemConstant(Result):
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
class SystemCurve(Result, ShortRepr):
    static: float  # a `ResultValue` where it is fitted
    pairs: pd.DataFrame  # readings: `flow`, `dp`, their `u_`, and `speed`; empty with pipes alone
    constants: tuple[SystemConstant, ...]  # one for each pair
    mean: SystemConstant | None  # from the mean of the flows, or fitted with the static part
    table: pd.DataFrame  # `dp`, `flow_1`, `flow_2`, … and their mean `flow`; empty without pairs
    points: pd.DataFrame  # a curve: from the pairs if there are any, else from the pipes
    line: Uncertain[Curve]
    read: tuple[Uncertain[Array], Uncertain[Array]] | None = None  # the pairs' flow and Δp
    # Their `quantity` says what they miss: the `pump`'s curve or the `pairs`'.
    suspects: tuple[Suspect, ...] = ()
    disagreement: Disagreement | None = None
    static_fitted: bool = False

    _OUTPUTS = (
        Output("static", lambda system: _as_result(system.static), uncertain=True),
        "static_fitted",
        "pairs",
        Output("x", lambda system: [constant.x for constant in system.constants]),
        Output("x_bounds", lambda system: list(map(_bounds, system.constants)), "system_constant"),
        Output("x_mean", "mean.x"),
        Output("x_mean_bounds", lambda system: system.mean and _bounds(system.mean), "system_constant"),
        Output("table", lambda system: [_step(row) for row in result_rows(system.table)]),
        "points",
        doubted_in("line"),
    )


def _as_result(static: float) -> ResultValue:
    return static if isinstance(static, ResultValue) else result(static, "pressure")


def _bounds(constant: SystemConstant) -> tuple[float | None, float | None]:
    return constant.lower, constant.upper


def _step(row: Mapping[str, float]) -> dict[str, object]:
    flows = [flow for name, flow in row.items() if name.startswith("flow_")]
    return {"dp": row["dp"], "flows": flows, "flow": row["flow"]}


@dataclass(frozen=True)
class Budget(Result):
    """What each source adds to one result's standard uncertainty."""

    quantity: Literal["flow", "dp"]
    value: float
    u: float
    parts: Mapping[str, float]  # by an instrument's column, `scatter`, `rounding` or `model`; largest first
    U: float | None = None
    dof: float = math.inf  # effective degrees of freedom

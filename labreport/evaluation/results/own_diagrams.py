"""The authors' own tables and diagrams, evaluated."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from labreport.core.reprs import ShortRepr
from labreport.core.units import Unit
from labreport.numerics.trend_line import TrendModel
from labreport.protocol.model import Diagram, OwnTable


@dataclass(frozen=True, eq=False)
class EvaluatedTable:
    """An entry of `tables`. `rows` has each of its columns in SI, with `u_<name>` and `U_<name>`."""

    source: OwnTable
    units: Mapping[str, Unit]  # to print each column in, the typed ones first
    rows: pd.DataFrame = field(repr=False)


@dataclass(frozen=True, eq=False)
class SeriesFit:
    """A fit through one series. Unlike other results it is in the units of the diagram's axes."""

    model: TrendModel
    coefficients: tuple[float, ...]  # a₀, a₁, … of a polynomial, or a and b of a·x^b
    U_coefficients: tuple[float | None, ...]
    digits: int  # so many significant digits of the coefficients give the same curve
    r_squared: float | None
    scatter: float | None  # the standard deviation of the points about the curve
    count: int  # of the points that it rests on
    points: pd.DataFrame = field(repr=False)  # `x`, `y` and `U_y` along the curve

    @property
    def terms(self) -> list[tuple[float, float]]:
        """The factor and the exponent of each power of x."""
        if self.model == "power":
            return [(self.coefficients[0], self.coefficients[1])]
        return [(factor, float(exponent)) for exponent, factor in enumerate(self.coefficients)]


@dataclass(frozen=True, eq=False)
class OwnSeries:
    """One `y` of a diagram, from one measurement or from the table."""

    name: str
    measurement: str | None
    unit: Unit
    points: pd.DataFrame = field(repr=False)  # `x`, `y` in SI with `u_` and `U_`; `excluded`, `doubted`
    fit: SeriesFit | None = None
    not_positive: tuple[int, ...] = ()  # rows that a logarithm leaves out of the diagram or its fit


@dataclass(frozen=True, eq=False)
class OwnDiagram(ShortRepr):
    source: Diagram
    x: str
    x_unit: Unit
    series: tuple[OwnSeries, ...]


def table_json(table: EvaluatedTable) -> dict[str, Any]:
    """Return a table's JSON. Each row has its number, and `columns` as a measurement's readings have them."""
    records = zip(table.rows.index.tolist(), table.rows.to_dict("records"), strict=True)
    return {
        "caption": table.source.caption,
        "readings": [{"row": row, "columns": named} for row, named in records],
    }


def diagram_json(diagram: OwnDiagram) -> dict[str, Any]:
    series = [
        {
            "y": one.name,
            "measurement": one.measurement,
            "points": one.points.drop(columns="doubted").rename_axis("row").reset_index(),
            "fit": one.fit and _fit_json(one.fit, one, diagram),
        }
        for one in diagram.series
    ]
    return {"x": diagram.x, "table": diagram.source.table, "series": series}


def _fit_json(fit: SeriesFit, series: OwnSeries, diagram: OwnDiagram) -> dict[str, Any]:
    """Return a fit's JSON. `terms` is in SI, and None where a unit such as °F has another zero."""
    x_unit, y_unit = diagram.x_unit, series.unit
    in_si = [(factor * y_unit.factor / x_unit.factor**power, power) for factor, power in fit.terms]
    variables = {0.0: "", 1.0: f"*{diagram.x}"}
    terms = (
        f"{factor:.{max(fit.digits, 6)}g}" + variables.get(power, f"*{diagram.x}^{power:g}")
        for factor, power in fit.terms
    )
    return {
        "model": fit.model,
        "equation": f"{series.name} = " + " + ".join(terms).replace("+ -", "- "),
        "x_unit": x_unit.symbol,
        "y_unit": y_unit.symbol,
        "coefficients": fit.coefficients,
        "U_coefficients": fit.U_coefficients,
        "terms": None if x_unit.offset or y_unit.offset else in_si,
        "r_squared": fit.r_squared,
        "count": fit.count,
    }

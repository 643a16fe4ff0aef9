"""The authors' own tables and diagrams, evaluated."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import pandas as pd

from labreport.core.reprs import ShortRepr
from labreport.core.units import Unit
from labreport.evaluation.results.base import Output, Result
from labreport.evaluation.results.table import Rows
from labreport.numerics.trend_line import TrendModel
from labreport.protocol.model import Diagram, OwnTable


@dataclass(frozen=True, eq=False)
class EvaluatedTable(Result):
    """An entry of `tables`. `rows` has each of its columns in SI, with `u_<name>` and `U_<name>`."""

    source: OwnTable
    units: Mapping[str, Unit]  # to print each column in, the typed ones first
    rows: pd.DataFrame = field(repr=False)
    _with_constants: pd.DataFrame = field(repr=False)  # and the formulas that read no column

    _OUTPUTS = (
        Output("caption", "source.caption"),
        Output("group_by", lambda own: own.source.group_by or None),
        Output("readings", lambda own: Rows(own._flags, own.rows)),
    )

    @property
    def _flags(self) -> pd.DataFrame:
        """Whether each row is `excluded` and, in a table with groups, its `group`."""
        flags = self.rows[[]].assign(excluded=self.rows.index.isin(list(self.source.exclude)))
        groups = {row: name for name, rows in self.source.groups.items() for row in rows}
        return flags.assign(group=flags.index.map(groups)) if groups else flags


@dataclass(frozen=True, eq=False)
class SeriesFit(Result):
    """A fit through one series. Unlike other results it is in the units of the diagram's axes."""

    model: TrendModel
    coefficients: tuple[float, ...]  # a₀, a₁, … of a polynomial, or a and b of another law
    U_coefficients: tuple[float | None, ...]
    digits: int  # so many significant digits of the coefficients give the same curve
    r_squared: float | None
    scatter: float | None  # the standard deviation of the points about the curve
    count: int  # of the points that it rests on
    points: pd.DataFrame = field(repr=False)  # `x`, `y` and `U_y` along the curve
    _variables: tuple[str, str] = field(repr=False)  # the names of x and y
    _units: tuple[Unit, Unit] = field(repr=False)

    _OUTPUTS = (
        "model",
        Output("equation", lambda fit: _equation_text(fit)),
        Output("x_unit", lambda fit: fit._units[0].symbol),
        Output("y_unit", lambda fit: fit._units[1].symbol),
        "coefficients",
        "U_coefficients",
        Output("terms", lambda fit: _terms_in_si(fit)),
        "r_squared",
        "count",
    )

    @property
    def terms(self) -> list[tuple[float, float]]:
        """The factor and the exponent of each power of x; none for an exponential or a logarithm."""
        if self.model in ("exponential", "logarithmic"):
            return []
        if self.model == "proportional":
            return [(self.coefficients[0], 1.0)]
        if self.model == "power":
            return [(self.coefficients[0], self.coefficients[1])]
        return [(factor, float(exponent)) for exponent, factor in enumerate(self.coefficients)]


class Origin(NamedTuple):
    """Whose rows a series shows: a measurement's, an own table's, or those of one of its groups."""

    measurement: str | None = None
    table: str | None = None
    group: str | None = None


@dataclass(frozen=True, eq=False)
class OwnSeries(Result):
    """One `y` of a diagram, from one origin."""

    name: str
    measurement: str | None
    unit: Unit
    points: pd.DataFrame = field(repr=False)  # `x`, `y` in SI with `u_` and `U_`; `excluded`, `doubted`
    fit: SeriesFit | None = None
    not_positive: tuple[int, ...] = ()  # rows that a logarithm leaves out of the diagram or its fit
    table: str | None = None
    group: str | None = None
    on_right: bool = False  # it is one of `y2`

    _OUTPUTS = (
        Output("y", "name"),
        "measurement",
        "table",
        "group",
        Output("axis", lambda series: "y2" if series.on_right else "y"),
        Output("points", without=("doubted",)),
        "fit",
    )

    @property
    def origin(self) -> Origin:
        return Origin(self.measurement, self.table, self.group)


@dataclass(frozen=True, eq=False)
class TheoryLine(Result):
    """An entry of a diagram's `lines`, over the range of the readings."""

    name: str
    y: str  # the quantity on whose axis it is drawn
    origin: Origin | None  # whose constants it was worked out with; None if it is the same for all
    points: pd.DataFrame = field(repr=False)  # `x` and `y` in SI

    _OUTPUTS = (
        "name",
        "y",
        *(Output(name, f"origin.{name}") for name in Origin._fields),
        "points",
    )


@dataclass(frozen=True, eq=False)
class OwnDiagram(Result, ShortRepr):
    source: Diagram
    x: str
    x_unit: Unit
    series: tuple[OwnSeries, ...]
    lines: tuple[TheoryLine, ...] = ()

    _OUTPUTS = ("x", Output("table", "source.table"), Output("tables", "source.tables"), "series", "lines")

    @cached_property
    def origins(self) -> list[Origin]:
        return list(dict.fromkeys(series.origin for series in self.series))


def _equation_text(fit: SeriesFit) -> str:
    x, y = fit._variables
    variables = {0.0: "", 1.0: f"*{x}"}
    digits = max(fit.digits, 6)
    if not fit.terms:
        a, b = (f"{value:.{digits}g}" for value in fit.coefficients)
        law = f"{a}*exp({b}*{x})" if fit.model == "exponential" else f"{a} + {b}*ln({x})"
        return f"{y} = {law}".replace("+ -", "- ")
    terms = (f"{factor:.{digits}g}" + variables.get(power, f"*{x}^{power:g}") for factor, power in fit.terms)
    return f"{y} = " + " + ".join(terms).replace("+ -", "- ")


def _terms_in_si(fit: SeriesFit) -> list[tuple[float, float]] | None:
    """Return the terms in SI units; None without any, or where a unit such as °F has another zero."""
    x_unit, y_unit = fit._units
    if x_unit.offset or y_unit.offset or not fit.terms:
        return None
    return [(factor * y_unit.factor / x_unit.factor**power, power) for factor, power in fit.terms]

"""The authors' named results, evaluated."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from labreport.core.result_value import ResultValue
from labreport.core.units import Unit
from labreport.evaluation.results.base import Output, Result
from labreport.numerics.uncertainty import Uncertain
from labreport.protocol.formulas.model import NamedResult


@dataclass(frozen=True, eq=False)
class EvaluatedResult(Result):
    """An entry of `results`: one value, or one for each group. It has none until its table is measured."""

    source: NamedResult = field(repr=False)
    unit: Unit  # to print it in
    values: Mapping[str, ResultValue] = field(
        default_factory=dict
    )  # by the group's name; "" for a single one
    _uncertain: Mapping[str, Uncertain[float]] = field(default_factory=dict, repr=False)  # behind `values`

    _OUTPUTS = (Output("", lambda found: _fields(found)), Output("unit", "unit.symbol"))

    @property
    def name(self) -> str:
        return self.source.name

    @property
    def value(self) -> ResultValue | None:
        return self.values.get("")

    @property
    def groups(self) -> Mapping[str, ResultValue]:
        return {name: value for name, value in self.values.items() if name}


def _fields(found: EvaluatedResult) -> Mapping[str, object]:
    if not found.groups:
        return _with_uncertainty(found.value)
    groups = found.groups.items()
    return {"groups": {name: {**_with_uncertainty(v), "warnings": list(v.warnings)} for name, v in groups}}


def _with_uncertainty(value: ResultValue | None) -> dict[str, object]:
    return {"value": value, "u": getattr(value, "u", None), "U": getattr(value, "U", None)}

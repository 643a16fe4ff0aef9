"""The results as one tree of plain containers, from which the JSON and the placeholders are read."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass, is_dataclass, replace
from typing import Any

import pandas as pd

from labreport.core.doubts import inputs_of
from labreport.core.result_value import ResultKind, ResultValue, multiplied
from labreport.core.units import Unit
from labreport.evaluation.results.base import Output, Result
from labreport.evaluation.results.power import Estimate
from labreport.evaluation.results.table import Row, Rows, result_rows
from labreport.hydraulics.head import specific_weight
from labreport.protocol.model import Fluid


class Word(str):
    """A name among the results that placeholders can quote."""


@dataclass(frozen=True)
class OutputTree:
    """Expands results into dictionaries, lists, `ResultValue`s and `Rows`."""

    fluid: Fluid
    speed_unit: str = "1/min"

    def of(self, result: Result, without: tuple[str, ...] = ()) -> dict[str, Any]:
        """Return a result's outputs by name."""
        tree = replace(self, speed_unit=result._speed_unit or self.speed_unit)
        outputs = (output for output in result._outputs if output.name not in without)
        return {**tree._entries(result, tuple(outputs)), "warnings": list(result.warnings)}

    def _entries(self, result: Result, outputs: tuple[Output, ...]) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        for output in outputs:
            node = self._node(output.read(result), output, result)
            if output.also and node is not None:
                node |= self._entries(result, output.also)
            entries |= {output.name: node} if output.name else node
            if output.uncertain:
                entries |= {f"{part}_{output.name}": getattr(node, part, None) for part in ("u", "U")}
        return entries

    def _node(self, value: Any, output: Output, owner: Result) -> Any:
        if isinstance(value, Estimate):
            return value.value
        if isinstance(value, float | int) and output.kind:
            return self._of_kind(value, output.kind, owner)
        if isinstance(value, str) and output.quoted:
            return Word(value)
        if isinstance(value, Result):
            return self.of(value, output.without)
        if isinstance(value, pd.DataFrame):
            value = Rows(value)
        if isinstance(value, Rows):
            return replace(value, without=output.without, speed_unit=self.speed_unit)
        if isinstance(value, Mapping):
            return {key: self._node(item, output, owner) for key, item in value.items()}
        if isinstance(value, tuple | list):
            return [self._node(item, output, owner) for item in value]
        return asdict(value) if is_dataclass(value) and not isinstance(value, type) else value

    def _of_kind(self, value: float, kind: ResultKind, owner: Result) -> ResultValue:
        if kind == "speed":  # a setting, which no finding on the readings doubts
            return _as_speed(value, self.speed_unit)
        if kind == "diameter":  # likewise
            return ResultValue(value, kind)
        if not isinstance(value, ResultValue):
            return ResultValue(value, kind, inputs=inputs_of(owner))
        if (value.kind, kind) == ("pressure", "head"):
            return multiplied(value, 1 / specific_weight(self.fluid.density), kind)
        return value


def rows_of(rows: Rows, number: str | None = None) -> list[Row]:
    """Return a table's rows as parts of the tree: all of them, or the one with this number."""
    if number is not None and number not in map(str, rows.table.index):
        return []
    chosen = slice(None) if number is None else rows.table.index.astype(str) == number
    found = result_rows(rows.table[chosen].drop(columns=list(rows.without)))
    own = result_rows(rows.columns[chosen]) if rows.columns is not None else []
    for row, columns in zip(found, own, strict=False):
        row["columns"] = columns
    for row in found:
        if "speed" in row and not isinstance(row["speed"], ResultValue):
            row["speed"] = _as_speed(row["speed"], rows.speed_unit)
    return found


def _as_speed(value: float, symbol: str) -> ResultValue:
    return ResultValue(value, "speed", unit=Unit(symbol, "setting", 1.0))

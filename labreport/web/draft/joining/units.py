"""Gives a partner's bare numbers their units, wherever the draft would read them in others."""

import re
from dataclasses import dataclass, replace
from typing import Any

from labreport.protocol.schema import definition
from labreport.protocol.schema.types import Either, ListOf, Named, Record, Shape
from labreport.protocol.values.measures import COLUMNS, FLOW, RISE, SPEED, Measure
from labreport.protocol.values.numerals import numeral
from labreport.protocol.values.quantities import ParseContext
from labreport.web.draft.form import TABLE, Run, Table
from labreport.web.draft.joining.comparing import bare_unit_of, is_table

_SEPARATOR = re.compile(r"(;|, | \+ )")  # between the numbers of a list, or the terms of an accuracy
_NUMBERS = re.compile(r"[-−±\d.,\s…–]*\d(?: (?:to|bis) [-−\d.,]*\d)?\s*")


@dataclass(frozen=True)
class UnitWriter:
    source: ParseContext
    target: ParseContext | None  # None: every number gets its unit

    def run(self, run: Run) -> Run:
        return run.model_copy(update={
            "pumps": {key: self.quantity(speed, SPEED) for key, speed in run.pumps.items()},
            "readings": self.table(run.readings),
            "points": self.table(run.points),
            "static": run.static and self.quantity(run.static, RISE),
            "more": self.tree(run.more, definition.MEASUREMENT),
        })  # fmt: skip

    def tree(self, value: Any, shape: Shape | None) -> Any:
        match shape, value:
            case Either(options), _:
                for option in options:
                    value = self.tree(value, option)
            case Record(), dict() if shape is definition.INSTRUMENTS:
                return {name: self._instrument(inner, name) for name, inner in value.items()}
            case Record(), dict():
                return {name: self.tree(inner, shape.keys.get(name)) for name, inner in value.items()}
            case Named(inner_shape), dict():
                return {name: self.tree(inner, inner_shape) for name, inner in value.items()}
            case ListOf(item_shape), list():
                return [self.tree(item, item_shape) for item in value]
            case Measure(), str():
                return self.quantity(value, shape)
            case "table", dict() if is_table(value):
                return {TABLE: self.table(Table.model_validate(value[TABLE])).model_dump()}
        return value

    def quantity(self, text: str, measure: Measure) -> str:
        unit = self.source.unit_for(measure)
        read_as = (self.target or replace(self.source, units={})).unit_for(measure)
        if unit is None or unit == read_as:
            return text
        parts = _SEPARATOR.split(text)
        return "".join(f"{part} {unit.symbol}" if _is_bare(part) else part for part in parts)

    def table(self, table: Table) -> Table:
        columns = []
        for column in table.columns:
            unit = bare_unit_of(column, self.source)
            if unit != (bare_unit_of(column, self.target) if self.target else column.unit) and unit:
                column = column.model_copy(update={"header": f"{column.name} in {unit}", "unit": unit})
            columns.append(column)
        return table.model_copy(update={"columns": columns})

    def _instrument(self, keys: Any, name: str) -> Any:
        if name not in COLUMNS or not isinstance(keys, dict):
            return keys
        measure, written = COLUMNS[name], dict(keys)
        for key in ("resolution", "accuracy"):
            if isinstance(keys.get(key), str):
                written[key] = self.quantity(keys[key], measure)
        if isinstance(ends := keys.get("range"), list) and ends and isinstance(ends[-1], str):
            written["range"] = [*ends[:-1], self.quantity(ends[-1], measure)]  # that unit holds for both
        return written

    def keeps_system_constants(self, points: Table) -> bool:
        """Tell whether a hand result for x means the same in the draft. It cannot be given a unit."""
        typed = {column.name: column.unit for column in points.columns}
        rise = typed.get("dp") or typed.get("head") or typed.get("p_out")
        for measure, of_column in ((FLOW, typed.get("flow")), (RISE, rise)):
            units = (scope and scope.unit_for(measure) for scope in (self.source, self.target))
            if len({unit.symbol if unit else of_column for unit in units}) > 1:
                return False
        return True


def _is_bare(text: str) -> bool:
    found = numeral(text.strip())
    return bool((found and not found.unit) or _NUMBERS.fullmatch(text))

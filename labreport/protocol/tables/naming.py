"""Decides which of a table's columns count, given the formulas that hold for it."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from labreport.core.columns import COLUMNS, column_type, names_with_role
from labreport.core.errors import Location
from labreport.i18n.wording import Wording
from labreport.protocol.formulas.definitions import Definitions
from labreport.protocol.formulas.model import DENSITY
from labreport.protocol.formulas.parser import NAME, canonical_name
from labreport.protocol.formulas.recipes import offer
from labreport.protocol.formulas.tree import FormulaError
from labreport.protocol.input_error import InputError, closest
from labreport.protocol.tables.headers import split_label
from labreport.protocol.tables.typed import TypedColumn, has_flow, has_rise, is_essential, is_timing

_GAUGE_TERMS = set(names_with_role("gauge", "correction"))
_INLET = {"p_in", "vacuum", "v_in"}  # give the NPSH also where they do not give Δp
_FLOW, _RISE = ("flow", "volume", "time"), ("dp", "head", "p_out", "p_in", "vacuum")


@dataclass(frozen=True)
class Naming:
    """The rules for one table. A pump's table needs flow and pressure rise; an own table any numbers."""

    definitions: Definitions = field(default_factory=Definitions)
    words: Wording = field(default_factory=lambda: Wording("en"))
    is_own_table: bool = False
    in_datasheet: bool = False
    beside: tuple[TypedColumn, ...] = ()  # single values that stand beside the name of the table's file

    @cached_property
    def asked_for(self) -> set[str]:
        """Every name that a formula or a diagram may ask this table for."""
        formulas = self.definitions.formulas
        return {*self.definitions.behind(formulas), *formulas, *self.definitions.wanted}

    def named(self, columns: Sequence[TypedColumn]) -> list[TypedColumn]:
        """Give raw input the name in its header, in place of what that header would otherwise mean."""
        if self.is_own_table:
            return [column if column.assigned else self._in_own_table(column) for column in columns]
        labels = [self._label(column, columns) for column in columns]
        if not any(labels):
            return list(columns)
        usable = self.definitions.usable([*filter(None, labels), *_names([*columns, *self.beside])])
        raw = {*usable, *(name for formula in usable.values() for name in formula.reads)}
        named = [
            _as_own(column, label)
            if label and (label in raw or (label in self.definitions.wanted and not column.name))
            else replace(column, alias=label if label in self.definitions.wanted else "")
            for column, label in zip(columns, labels, strict=True)
        ]
        return self._with_essentials(named, columns)

    def _label(self, column: TypedColumn, columns: Sequence[TypedColumn]) -> str:
        """Return the name by which this column is asked for. A constant goes before a header's symbol."""
        label = "" if column.assigned or not self.asked_for else split_label(column.header.text)[0]
        if label not in self.asked_for or column_type(label):
            return ""
        taken = any(other.assigned and other.name == label for other in columns)
        return "" if taken or (column.name and label in self.definitions.constants) else label

    def _with_essentials(self, named: list[TypedColumn], typed: Sequence[TypedColumn]) -> list[TypedColumn]:
        """Let `Q` be the flow after all, if the table has no other and `Q` gives neither flow nor Δp."""
        supplied = self._supplied(named)
        feeds = self.definitions.behind((supplied - _names(named)) & {*_FLOW, *_RISE})
        lacking = (() if has_flow(supplied) else _FLOW) + (() if has_rise(supplied) else _RISE)
        return [
            replace(old, alias=new.name or "")
            if new.name != old.name
            and new.name not in feeds
            and (old.name or "").rstrip("0123456789") in lacking
            else new
            for new, old in zip(named, typed, strict=True)
        ]

    def _in_own_table(self, column: TypedColumn) -> TypedColumn:
        label = split_label(column.header.text)[0]
        if column.name and (not label or column_type(label)):
            return column
        if column.name in self.asked_for and label not in self.asked_for:
            return replace(column, alias=label)
        words = re.split(r"\s+in\s|[(\[/,]", column.header.text)[0]
        name = label or canonical_name("_".join(re.findall(r"\w+", words))[:40])
        return _as_own(column, name) if NAME.fullmatch(name) else replace(column, name=None)

    def _supplied(self, columns: Sequence[TypedColumn]) -> set[str]:
        """Return the names of the columns that are typed, and of those that formulas give."""
        names = _names([*columns, *self.beside])
        return names | self.definitions.usable(names).keys()

    def is_complete(self, columns: Sequence[TypedColumn]) -> bool:
        if self.is_own_table:
            return len(_names(columns)) > 1
        supplied = self._supplied(columns)
        return has_flow(supplied) and has_rise(supplied)

    def choose(
        self, columns: Sequence[TypedColumn], at: Location
    ) -> tuple[list[TypedColumn], list[TypedColumn]]:
        """Return the columns that count and the others. What was read directly goes before the rest."""
        if not (_names(columns) if self.is_own_table else self.is_complete(columns)):
            raise self.missing_column(columns, at)
        spare, optional = self._spare(columns)
        names = [_slot(column) for column in columns if column.name not in spare]
        spare |= {c.name for c in columns if c.name in optional and names.count(_slot(c)) > 1}
        chosen = [column for column in columns if column.name not in spare]
        _check_names(chosen)
        for column in chosen:
            column.optional = column.name in optional or (
                self.is_own_table and column.name not in self.asked_for
            )
        return chosen, [column for column in columns if column.name in spare and column.header.text]

    def _spare(self, columns: Sequence[TypedColumn]) -> tuple[set[str | None], set[str]]:
        """Return the names that are not read, and those that are read only if they can be."""
        if self.is_own_table:
            return {None}, set()
        names, supplied = _names(columns), self._supplied(columns)
        read = self.definitions.behind(self.definitions.usable(names)) | self.definitions.wanted
        read |= {*filter(is_timing, names)} if "time" in read else set()
        read |= {"vacuum"} if "p_in" in read else set()
        spare: set[str] = set()
        optional = set(names_with_role("record"))
        (optional if self.in_datasheet else spare).update(names_with_role("datasheet"))
        if "flow" in supplied:
            spare |= {"volume", *filter(is_timing, names)} - read
        elif any(is_timing(name) and name != "time" for name in names):
            spare.add("time")
        if "dp" in supplied or "head" in supplied:
            inlet = set() if self.in_datasheet else _INLET
            spare |= (_GAUGE_TERMS - inlet - read) | ({"head"} if "dp" in names else set())
            optional |= inlet
            self._check_meter_name(names, supplied)
        return {None, *spare}, optional - read

    def _check_meter_name(self, names: set[str], supplied: set[str]) -> None:
        """Refuse a flow meter's Δp that is headed `dp`: it would go before the two gauges."""
        if "flow" in names or "flow" not in supplied or not has_rise(supplied - (names & {"dp", "head"})):
            return
        for name in ("flow", *sorted(self.definitions.behind(["flow"]))):
            formula = self.definitions.formulas.get(name)
            for typed in names & {"dp", "head"} & formula.reads.keys() if formula else ():
                assert formula
                raise formula.refusal(FormulaError(formula.reads[typed], "formula_meter_name"))

    def missing_column(self, columns: Sequence[TypedColumn], at: Location) -> InputError:
        supplied = self._supplied(columns)
        headers = [column.header.text for column in columns if column.header.text]
        if self.is_own_table:
            return InputError(at, "no_header")
        lacks_flow = not has_flow(supplied)
        if refusal := self._missing_input(columns, _FLOW if lacks_flow else _RISE, headers, at):
            return refusal
        reason = "no_flow_column" if lacks_flow else "no_rise_column"
        if lines := self.recipe("flow" if lacks_flow else "dp", columns):
            return InputError(at, reason, headers=headers).followed_by(lines)
        for column in columns:
            word = column.header.text.partition(" ")[0]
            guess = None if column.name else closest(word, COLUMNS.keys() - supplied)
            if is_essential(guess):
                return InputError(column.header.location, reason, guess, headers=headers)
        return InputError(at, reason, headers=headers)

    def _missing_input(
        self, columns: Sequence[TypedColumn], wanted: Collection[str], headers: list[str], at: Location
    ) -> InputError | None:
        """Name the input for whose lack a formula cannot give the flow or Δp."""
        definitions = self.definitions
        labels = [split_label(header)[0] for header in headers]
        available = definitions.available([*_names(columns), *labels])
        names = [name for name in wanted if name in definitions.formulas]
        for name in (*names, *sorted(definitions.behind(names) & definitions.formulas.keys())):
            formula = definitions.formulas[name]
            for read, span in formula.reads.items():
                if read not in available and read not in definitions.formulas:
                    guess = closest(read, [*labels, *definitions.constants])
                    error = FormulaError(span, "formula_lacks_column", guess, headers=headers, table=str(at))
                    return formula.refusal(error)
        return None

    def recipe(self, supplies: str, columns: Sequence[TypedColumn]) -> str:
        """Return the lines of a recipe that would make use of a table's spare columns."""
        names = _names(columns)
        is_spare = {None, *(["head"] if has_rise(names - {"head"}) else [])}
        spare = []
        for column in (column for column in columns if column.name in is_spare or supplies == "power"):
            label, unit = split_label(column.header.text)
            typed = column.unit if isinstance(column.unit, str) else column.unit.symbol
            spare.append((column.header.text, label or None, unit or typed))
        return offer(supplies, spare, self.words) if any(unit for _, _, unit in spare) else ""


def _names(columns: Sequence[TypedColumn]) -> set[str]:
    return {name for column in columns for name in (column.name, column.alias) if name}


def _as_own(column: TypedColumn, name: str) -> TypedColumn:
    return replace(column, name=name, unit=split_label(column.header.text)[1] or column.unit)


def _slot(column: TypedColumn) -> str | None:
    return "p_in" if column.name == "vacuum" else column.name


def _check_names(columns: list[TypedColumn]) -> None:
    seen: dict[str | None, TypedColumn] = {}
    for column in columns:
        if column.name in (DENSITY, "row"):
            raise InputError(column.header.location, "reserved_name", typed=column.name)
        if (first := seen.setdefault(_slot(column), column)) is not column:
            values = {"first": first.lettered, "second": column.lettered, "letter": first.letter}
            reason = "two_columns_in_grid" if first.letter else "two_columns"
            raise InputError(column.header.location, reason, None, name=_slot(column), **values)

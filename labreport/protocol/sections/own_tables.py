"""The keys `tables` and `results`. Each entry is read after those that its formulas use."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from labreport.protocol import limits
from labreport.protocol.fields import Fields, entries
from labreport.protocol.formulas.definitions import Definitions, result_name
from labreport.protocol.formulas.model import GROUP, Constant, Formula, NamedResult
from labreport.protocol.formulas.named_results import bind_result
from labreport.protocol.formulas.parser import NAME
from labreport.protocol.formulas.tree import FormulaError, Span, table_of
from labreport.protocol.input_error import InputError, SkipSection
from labreport.protocol.model import OwnTable, Protocol, Table
from labreport.protocol.schema import definition
from labreport.protocol.sections.exclusions import excluded_spans, read_excluded
from labreport.protocol.sections.formulas import read_definitions, read_result_formulas, unknown_name
from labreport.protocol.tables import read_own_table
from labreport.protocol.tables.inline import is_unfilled, planned_headers
from labreport.protocol.values.quantities import scalar
from labreport.protocol.yaml.nodes import Scalar


def read_own_tables(fields: Fields) -> tuple[dict[str, OwnTable], dict[str, NamedResult]]:
    """Read `tables`, and `results` where that key may stand. Both keep the order in which they were typed."""
    reader = _Reader(fields)
    tables = {name: reader.table(name) for name in reader.typed_tables}
    return tables, {name: reader.result(name) for name in reader.formulas}


class _Reader:
    def __init__(self, fields: Fields) -> None:
        self.scope = scope = fields.scope
        pairs = fields.read("tables", lambda node: entries(node, scope, "calibration")) or []
        if len(pairs) > limits.DIAGRAMS:
            raise InputError(fields.keys["tables"].location, "too_many_tables", limit=limits.DIAGRAMS)
        self.typed_tables = {key.text: (key, value) for key, value in pairs}
        self.formulas = read_result_formulas(fields) if "results" in fields.record.keys else {}
        self.plan = scope.reader.plan if "results" in fields.record.keys else None
        if self.plan:
            self.formulas |= _results_of_plan(self.plan, {*self.typed_tables, *scope.definitions.tables})
        self.tables = dict(scope.definitions.tables)  # the rig's, and those that have been read
        self.results: dict[str, NamedResult] = {}
        self.read_tables: set[str] = set()
        self.open: list[tuple[str, str]] = []  # the kind and name of each entry that waits for the next
        self.asking: list[tuple[Formula, Span]] = []  # the places at which they ask

    def table(self, name: str) -> OwnTable:
        key, value = self.typed_tables[name]
        if name not in self.read_tables:
            with self._opened("table", name):
                self.tables[name] = OwnTable(name, key.location)
                with self.scope.reader.collecting():
                    if not NAME.fullmatch(name):
                        raise InputError(key.location, "bad_key", typed=name)
                    self.tables[name] = self._read_table(key, Fields(value, definition.OWN_TABLE, self.scope))
            self.read_tables.add(name)
        return self.tables[name]

    def result(self, name: str) -> NamedResult:
        if name not in self.results:
            formula, scope = self.formulas[name], self.scope
            found = NamedResult(formula)
            with self._opened("result", name), scope.reader.collecting():
                definitions = self._definitions(scope.definitions, frozenset(self.formulas))
                self._read_first(formula, definitions, with_results=True)
                if not (definitions.is_sound and scope.reader.definitions_are_sound):
                    raise SkipSection
                found = bind_result(formula, definitions, scope.fluid, scope.barometer)
            self.results[name] = found
        return self.results[name]

    @contextmanager
    def _opened(self, kind: str, name: str) -> Iterator[None]:
        """Refuse an entry that is asked for while it waits itself."""
        if (kind, name) in self.open or len(self.open) > limits.RESULT_DEPTH:
            formula, span = self.asking[-1]
            if (kind, name) not in self.open:
                raise formula.refusal(FormulaError(span, "formula_too_deep", limit=limits.RESULT_DEPTH))
            circle = [waiting for _, waiting in self.open[self.open.index((kind, name)) :]]
            raise formula.refusal(FormulaError(span, "result_cycle", cycle=" → ".join([*circle, name])))
        self.open.append((kind, name))
        try:
            yield
        finally:
            self.open.pop()

    def _definitions(self, outer: Definitions, results: frozenset[str]) -> Definitions:
        return replace(outer, tables=self.tables, result_names=results, result=self.result, speed=None)

    def _read_first(self, formula: Formula, definitions: Definitions, with_results: bool = False) -> None:
        """Read the tables that a formula names. In a table, a column may hide a result of its name."""
        for name, span in formula.reads.items():
            self.asking.append((formula, span))
            try:
                if with_results and (result := definitions.result_called(name)):
                    self.result(result)
                elif table_of(name) in self.typed_tables.keys() - self.scope.definitions.tables.keys():
                    self.table(table_of(name))
            finally:
                self.asking.pop()

    def _read_table(self, key: Scalar, fields: Fields) -> OwnTable:
        """Read an entry of `tables`.

        Of the rig's formulas, only those hold here that the table's own, a result or a diagram ask for.
        """
        constants, formulas, definitions = read_definitions(fields, f"table {key.text}")
        if self.plan and (true := self.plan.tables.get(key.text)):
            stated = Definitions(constants, formulas).overlaid(_given(true, constants), true.formulas)
            constants, formulas = dict(stated.constants), dict(stated.formulas)
            definitions = definitions.overlaid(constants, formulas)
        formulas = {name: formula.within(key.text) for name, formula in formulas.items()}
        definitions = definitions.overlaid({}, formulas)
        quoted = {name for formula in self.formulas.values() for name in formula.reads}
        quoted = {name.partition(".")[2] for name in quoted if table_of(name) == key.text}
        needed = definitions.behind({*formulas, *quoted})
        asked = {*formulas, *quoted, *needed, *definitions.wanted, *definitions.behind(definitions.wanted)}
        kept = {name: formula for name, formula in definitions.formulas.items() if name in asked}
        results = frozenset(map(result_name, needed)) & self.formulas.keys()
        definitions = self._definitions(definitions, frozenset(results))
        definitions = replace(definitions, formulas=kept, wanted=definitions.wanted | quoted)
        for formula in formulas.values():
            self._read_first(formula, definitions)
        group_by = fields.read("group_by", scalar)
        scope = replace(
            fields.scope, definitions=definitions, group_by=group_by, excluded=excluded_spans(fields)
        )
        readings = fields.read(
            "readings", lambda node: None if is_unfilled(node) else read_own_table(node, scope)
        )
        table = OwnTable(key.text, key.location, fields.text("caption"), readings, False, constants, formulas)
        if readings is None:
            planned = fields.read("readings", planned_headers) or ()
            return replace(table, planned=planned, group_by=group_by.text if group_by else "")
        _check_inputs(formulas, definitions, set(readings.calculation.variables))
        excluded = fields.read("exclude", lambda node: read_excluded(node, readings, scope)) or {}
        return replace(table, group_by=readings.group_by, groups=_groups(readings), exclude=excluded)


def _given(true: OwnTable, own: Mapping[str, Constant]) -> dict[str, Constant]:
    """Return the constants of a plan's table, without those for which the group has another value."""
    measured = {name for name, it in true.constants.items() if name in own and own[name].differs_from(it)}
    return {name: it for name, it in true.constants.items() if name not in measured}


def _results_of_plan(plan: Protocol, tables: set[str]) -> dict[str, Formula]:
    """Return the formulas of the plan's results, without those that rest on a table which is not at hand."""
    lacking = plan.tables.keys() - tables
    return {
        name: it.formula for name, it in plan.results.items() if lacking.isdisjoint(tables_behind(name, plan))
    }


def tables_behind(result: str, protocol: Protocol) -> list[str]:
    """Return the own tables that a named result rests on, also through other tables and results."""
    found: dict[str, None] = {}
    waiting, seen = [protocol.results[result].formula], set[str]()
    while waiting:
        for name in [name for name in waiting.pop().reads if name not in seen]:
            seen.add(name)
            if table := protocol.tables.get(table_of(name)):
                found[table.name] = None
                waiting += table.formulas.values()
            elif other := protocol.results.get(result_name(name)):
                waiting.append(other.formula)
    return list(found)


def _groups(table: Table) -> dict[str, tuple[int, ...]]:
    rows, calculation = np.asarray(table.frame.index), table.calculation
    return {
        name: tuple(rows[calculation.given[GROUP] == number].tolist())
        for number, name in enumerate(calculation.groups)
    }


def _check_inputs(formulas: Mapping[str, Formula], definitions: Definitions, columns: set[str]) -> None:
    known = definitions.available(columns) | definitions.formulas.keys()
    for formula in formulas.values():
        for name, span in formula.reads.items():
            if name not in known and not definitions.is_planned(name):
                raise formula.refusal(unknown_name(name, span, known))

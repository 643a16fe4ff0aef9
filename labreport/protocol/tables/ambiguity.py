"""Cells of a table that have two readings: which one is taken, and the warning that names both."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from labreport.core.errors import Location
from labreport.core.units import Unit
from labreport.protocol.input_error import InputError, shortened
from labreport.protocol.model import Note
from labreport.protocol.tables.spans import spans
from labreport.protocol.tables.typed import TypedColumn, TypedTable
from labreport.protocol.values import thousands
from labreport.protocol.values.numerals import Numeral
from labreport.protocol.values.quantities import ParseContext
from labreport.protocol.values.thousands import Decision, Notation
from labreport.protocol.yaml.nodes import Scalar


class Ambiguity(NamedTuple):
    """Cells of one column that could be meant otherwise. The first stands for all."""

    key: str  # of its sentence under `notes`
    rows: Sequence[int]
    location: Location
    texts: Mapping[str, str]  # for the sentence: `typed`, `read` and `other`
    values: Mapping[str, float]  # `value` and `other`, in SI


def decimal_marks(numerals: Sequence[Numeral | None]) -> set[str]:
    return {found.mark for found in numerals if found and found.mark and not found.doubtful}


@dataclass
class ColumnMarks:
    """Decides for one column whether `1.200` has decimals or thousands, by the numbers around it."""

    numerals: Sequence[Numeral | None]
    table: TypedTable
    scope: ParseContext
    in_table: set[str] = field(default_factory=set)  # the decimal marks of all its columns
    has_groups: bool = False  # another cell has commas of thousands beyond doubt, as 1,520.5 has
    _decisions: dict[tuple[str, str], Decision] = field(default_factory=dict)  # by mark and unit
    _first: Ambiguity | None = None
    _rows: list[int] = field(default_factory=list)

    def settle(self, found: Numeral, unit: Unit, cell: Scalar, row: int) -> Numeral:
        key = str(found.mark), unit.symbol
        if key not in self._decisions:
            self._decisions[key] = self._decide(found, unit, cell)
        decision = self._decisions[key]
        if not decision.is_settled:
            self._rows.append(row)
            self._first = self._first or self._described(found, decision, unit, cell)
        return decision.apply(found)

    @property
    def ambiguities(self) -> list[Ambiguity]:
        return [self._first._replace(rows=self._rows)] if self._first else []

    def _decide(self, found: Numeral, unit: Unit, cell: Scalar) -> Decision:
        mark, own = str(found.mark), decimal_marks(self.numerals)
        if mark in own:
            return Decision(False, True)
        alike = [other for other in self.numerals if other and other.unit in ("", found.unit)]
        sizes = [abs(other.value) for other in alike if other.doubtful and other.mark == mark]
        whole_numbers = [abs(other.value) for other in alike if not other.mark and other.value]
        nearby = own or self.in_table
        notation = Notation(
            nearby or self._marks_beyond_table(cell),
            self.scope.reader.words.locale.decimal_mark,
            whole_numbers,
            commas_may_group=not (nearby or self.table.in_lists or self.table.separator == ";"),
        )
        decision = thousands.decide(mark, sizes, unit, notation)
        if decision.has_thousands or not nearby or mark in nearby:
            return decision
        # The table has the other decimal mark.
        if self.has_groups if mark == "," else thousands.is_small(unit):
            return Decision(True, True)
        if mark == "," and self.table.in_lists and not thousands.is_small(unit):
            return decision
        texts = self._described(found, decision, unit, cell).texts
        raise InputError(
            cell.location, "comma_among_points" if mark == "," else "point_among_commas", **texts
        )

    def _marks_beyond_table(self, cell: Scalar) -> frozenset[str]:
        """Return the decimal marks of the protocol that holds the table, or the one its separator implies."""
        reader = self.scope.reader
        if self.table.is_in_protocol:
            return thousands.marks_in_file(cell.file, reader)
        # A spreadsheet separates by semicolons where the comma is decimal. A quoted "1,200" implies nothing.
        separator = "" if self.table.separator in cell.text else self.table.separator
        return frozenset({";": ",", ",": "."}.get(separator, ""))

    def _described(self, found: Numeral, decision: Decision, unit: Unit, cell: Scalar) -> Ambiguity:
        read, other = thousands.both_readings(found, decision)
        texts = {
            "typed": cell.text,
            "read": thousands.spelled(read, unit, self.scope.reader),
            "other": thousands.spelled(other, unit, self.scope.reader),
        }
        return Ambiguity("ambiguous_cells", (), cell.location, texts, thousands.in_si(read, other, unit))


def note_ambiguity(ambiguity: Ambiguity, column: TypedColumn, scope: ParseContext) -> None:
    """Warn with both readings. As for an outlier, `values` names the table, and `row` is a reading's."""
    reader, key, rows = scope.reader, f"notes.{ambiguity.key}", ambiguity.rows
    name = column.name or ""
    texts = {"header": shortened(column.header.text, 60) or name, "rows": spans(rows), **ambiguity.texts}
    note = Note(
        "ambiguous-number",
        reader.words(key, count=len(rows), **texts),
        ambiguity.location,
        reader.measurement,
        rows[0] if scope.table_name == "readings" else None,
        reader.words.remedy(key, **texts),
        tuple((row, name) for row in rows),
        {"table": scope.table_name, "column": name, **ambiguity.values},
    )
    reader.notes.append(note)

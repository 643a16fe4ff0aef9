"""Writes a protocol anew from the keys that an erasure keeps, so that no comment and no file comes along."""

import csv
import io
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from labreport.archive.kept_keys import DESCRIBING_KEYS, FLUID_WORDS, KEPT_KEYS
from labreport.archive.people import PersonalWords
from labreport.core.columns import column_type
from labreport.protocol.fields import Fields, entries, items, read_text
from labreport.protocol.folder import InMemoryFolder
from labreport.protocol.formulas.definitions import FLUID_NAMES, RESULTS
from labreport.protocol.load_context import LoadContext
from labreport.protocol.model import Measurement, Protocol, Rig, Table
from labreport.protocol.plan_keys import OTHERS
from labreport.protocol.schema import definition
from labreport.protocol.schema.types import Either, ListOf, Named, Record, Shape
from labreport.protocol.sections.rig import open_rig_file
from labreport.protocol.table_copies import as_csv
from labreport.protocol.table_kinds import all_tables
from labreport.protocol.tables.headers import split_label
from labreport.protocol.values.numerals import is_blank, numeral
from labreport.protocol.values.quantities import ParseContext
from labreport.protocol.yaml import compose
from labreport.protocol.yaml.nodes import Node, Pairs, Scalar, is_empty
from labreport.protocol.yaml.writer import InlineList, Value, document, value_of

PROTOCOL_FILE, RIG_FILE = "protocol.yaml", "rig.yaml"


class ReadingsCopy:
    """A protocol's rig, date and readings. Measurements are numbered, and a symbol with a name is renamed."""

    def __init__(self, protocol: Protocol, personal: PersonalWords) -> None:
        self._protocol = protocol
        self._personal = personal
        self._tables = {_place(table, protocol): table for table in tables_of(protocol)}
        self._symbols = [name for run in protocol.measurements for name in run.open_valves or ()]
        self._documents: dict[str, dict[str, Value]] = {}
        self._measured: list[dict[str, Value]] = []
        main = protocol.files[0]
        reader = LoadContext(InMemoryFolder({it.path: it.data for it in protocol.files}), protocol.language)
        root = compose(reader.text(main), main.path)
        self._documents[PROTOCOL_FILE] = self._record(root, definition.PROTOCOL, ParseContext(reader))
        if self._measured:
            self._measured[0] |= {name: InlineList() for name in _unmeasured(protocol)}
        named = [it for it in self._symbols if personal.is_part_of(it) and not column_type(it)]
        self._new_names = _new_names(named)

    def files(self) -> dict[str, bytes]:
        """Return the protocol, and its rig file if it has one."""
        return {
            name: document({key: self._renamed_value(value) for key, value in values.items()}).encode()
            for name, values in self._documents.items()
        }

    def renamed(self, text: str) -> str:
        """Return a text with the symbols that the copy has."""
        for old, new in self._new_names.items():
            text = re.sub(rf"(?<![^\W_]){re.escape(old)}(?![^\W_]|\()", new, text)
        return text

    def _renamed_value(self, value: Value) -> Value:
        if isinstance(value, dict):
            return {self.renamed(key): self._renamed_value(inner) for key, inner in value.items()}
        if isinstance(value, list):
            return type(value)(map(self._renamed_value, value))
        return type(value)(self.renamed(value))

    def _record(self, node: Node, record: Record, scope: ParseContext) -> dict[str, Value]:
        shapes = dict.fromkeys(self._protocol.rig.instruments, record.others) if record.others else {}
        shapes |= record.keys
        kept = KEPT_KEYS.get(record.name, [])
        values: dict[str, Value] = {}
        for key, inner in Fields(node, replace(record, keys=shapes), scope).values.items():
            if (key if key in record.keys else OTHERS) in kept:
                values[key] = self._value(inner, shapes[key], scope)
        for key in DESCRIBING_KEYS.get(record.name, ()):
            if self._personal.found_in(str(values.get(key, ""))):
                del values[key]
        if record is definition.FLUID:
            values["name"] = " ".join(FLUID_WORDS.findall(self._protocol.fluid.name))
        return {key: value for key, value in values.items() if value}

    def _value(self, node: Node, shape: Shape, scope: ParseContext) -> Value:
        if is_empty(node):
            return ""
        if shape == "table":
            return self._table(node)
        if shape == "formula" and isinstance(node, Scalar):
            return self._with_numbered_measurements(node.text)
        if shape == "text" and not isinstance(node, Scalar):
            return read_text(node, scope)
        if isinstance(shape, Either):
            return self._either(node, shape, scope)
        if isinstance(shape, Record):
            return self._record(node, shape, scope)
        if isinstance(shape, Named):
            named = entries(node, scope, "", exact=True)
            self._symbols += [split_label(key.text)[0] or key.text for key, _ in named if _has_symbols(shape)]
            return {key.text: self._value(inner, shape.value, scope) for key, inner in named}
        if isinstance(shape, ListOf) and isinstance(shape.item, Record):
            return [self._value(item, shape.item, scope) for item in items(node)]
        return value_of(node)

    def _either(self, node: Node, shape: Either, scope: ParseContext) -> Value:
        if definition.RIG in shape.options and isinstance(node, Scalar):
            root, inner = open_rig_file(node, scope)
            self._documents[RIG_FILE] = self._record(root, definition.RIG, inner)
            return RIG_FILE
        if not any(isinstance(item, Pairs) for item in items(node)):
            return value_of(node)
        if shape is definition.EXCLUDE:
            return [rows.text for rows, _ in entries(node, scope, "")]
        mapping = next(option for option in shape.options if isinstance(option, Record | Named))
        return self._value(node, mapping, scope)

    def _table(self, node: Node) -> Value:
        """Return the columns that were read. Each row keeps its number, since `exclude` counts them."""
        table = self._tables.get((node.file == self._protocol.files[0].path, node.line, node.column))
        if table is None:  # it was still to be measured
            return ""
        headers, *rows = csv.reader(io.StringIO(as_csv(table).decode()))
        rows += [["-"] * len(headers)] * (max(table.skipped, default=0) - len(rows))
        constant = [column.name for column in table.columns if column.for_all_rows]
        columns: dict[str, Value] = {}
        for header, cells in zip(headers, zip(*rows, strict=True), strict=True):
            name = split_label(header)[0] or header
            read = [cell for cell in cells if not is_blank(cell)]
            columns[header] = read[0] if name in constant else InlineList(cells)
            self._symbols += [name, *(cell for cell in read if _is_word(cell))]
        if table not in _data_sheets(self._protocol):
            self._measured.append(columns)
        return columns

    def _with_numbered_measurements(self, formula: str) -> str:
        """Return a formula whose placeholders name each measurement by its place."""
        places = {run.id: place for place, run in enumerate(self._protocol.measurements, 1)}
        if not places:
            return formula
        ids = "|".join(map(re.escape, sorted(places, key=len, reverse=True)))
        return re.sub(rf"(\{{\s*)({ids})(?=\.)", lambda found: f"{found[1]}{places[found[2]]}", formula)


def tables_of(protocol: Protocol) -> list[Table]:
    """Return every table that has rows."""
    own = (table.readings for table in (*protocol.rig.tables.values(), *protocol.tables.values()))
    measured = (table for _, table in all_tables(protocol.measurements))
    return [*measured, *filter(None, own), *_data_sheets(protocol)]


def _data_sheets(protocol: Protocol) -> list[Table]:
    return [pump.curve.points for pump in protocol.rig.pumps.values() if pump.curve]


def _place(table: Table, protocol: Protocol) -> tuple[bool, int | None, int | None]:
    """Return whether the protocol names a table, and not its rig file; and the line and column."""
    return table.location.file == protocol.file, table.location.line, table.location.column


def _has_symbols(shape: Named) -> bool:
    return shape.value in ("constant", "formula", definition.OWN_TABLE, definition.VALVE_STATE)


def _is_word(cell: str) -> bool:
    found = numeral(cell)
    return found is None or bool(found.unit)


def _new_names(symbols: list[str]) -> Mapping[str, str]:
    """Return a neutral name for each symbol, the longest first. Case does not tell groups of rows apart."""
    distinct = list(dict.fromkeys(symbol.casefold() for symbol in symbols))
    longest_first = sorted(symbols, key=len, reverse=True)
    return {symbol: f"erased{distinct.index(symbol.casefold()) + 1}" for symbol in longest_first}


def _unmeasured(protocol: Protocol) -> Iterator[str]:
    """Yield the own columns that a formula or an instrument needs, and for which no table has a number."""
    holders: list[Rig | Measurement] = [protocol.rig, *protocol.measurements]
    reads = (name for it in holders for formula in it.formulas.values() for name in formula.reads)
    known = {*FLUID_NAMES, *RESULTS, *protocol.results}
    known |= {name for it in holders for name in (*it.constants, *it.formulas)}
    known |= {name for table in tables_of(protocol) for name in table.calculation.variables}
    known |= {column.name for table in tables_of(protocol) for column in table.columns}
    for name in dict.fromkeys((*reads, *protocol.rig.instruments)):
        if name not in known and "." not in name and not column_type(name):
            yield name

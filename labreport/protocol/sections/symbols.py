"""The key `report.symbols`."""

from labreport.core.columns import COLUMNS
from labreport.i18n.symbols import parse_symbol
from labreport.protocol.fields import Fields, entries, read_text
from labreport.protocol.formulas.definitions import FLUID_NAMES, RESULTS
from labreport.protocol.formulas.parser import canonical_name
from labreport.protocol.input_error import InputError, closest
from labreport.protocol.model import Measurement, OwnTable, Protocol, Rig
from labreport.protocol.tables.headers import split_label
from labreport.protocol.values.quantities import ParseContext
from labreport.protocol.yaml.nodes import Node


def read_symbols(node: Node, scope: ParseContext) -> dict[str, str]:
    symbols = {}
    for key, value in entries(node, scope, "flow", exact=True):
        typed = read_text(value, scope)
        if typed and not parse_symbol(typed):
            scope.reader.refuse(InputError(value.location, "bad_symbol", typed=typed))
        elif typed:
            symbols[canonical_name(key.text)] = typed
    return symbols


def check_symbol_names(protocol: Protocol, report: Fields) -> None:
    """Refuse a symbol for a name that stands for nothing."""
    known = _quantity_names(protocol) if protocol.report.symbols else set()
    for key, _ in report.pairs("symbols"):
        name = canonical_name(key.text)
        if name in protocol.report.symbols and name not in known:
            guess = closest(name, sorted(known))
            report.scope.reader.refuse(InputError(key.location, "unknown_symbol_name", guess, typed=key.text))


def _quantity_names(protocol: Protocol) -> set[str]:
    names = {*COLUMNS, *RESULTS, *FLUID_NAMES, *protocol.results, *protocol.rig.instruments}
    holders: list[Rig | Measurement | OwnTable] = [protocol.rig, *protocol.measurements]
    for holder in (*holders, *protocol.tables.values()):
        names |= {*holder.constants, *holder.formulas}
        names |= {name for formula in holder.formulas.values() for name in formula.reads}
    names |= {name for result in protocol.results.values() for name in result.formula.reads}
    headers = [header for table in protocol.tables.values() for header in table.planned]
    headers += [header for run in protocol.measurements for some in run.planned.values() for header in some]
    names |= {split_label(header)[0] for header in headers}
    tables = [table for run in protocol.measurements for table in run.tables]
    tables += [table.readings for table in protocol.tables.values() if table.readings]
    return names | {name for table in tables for name in table.calculation.variables}

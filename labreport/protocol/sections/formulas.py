"""The keys `constants` and `formulas`, and the formulas of `results`."""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from labreport.core.columns import COLUMNS, column_type, names_with_role
from labreport.core.units import KIND_DIMENSIONS, UNITS, Unit
from labreport.protocol import limits
from labreport.protocol.fields import Fields, entries
from labreport.protocol.formulas.definitions import RESERVED, Definitions
from labreport.protocol.formulas.functions import check_calls
from labreport.protocol.formulas.model import Constant, Formula, located
from labreport.protocol.formulas.parser import parse
from labreport.protocol.formulas.tree import FormulaError, Number, is_quote, walk
from labreport.protocol.input_error import InputError, closest
from labreport.protocol.load_context import LoadContext
from labreport.protocol.tables.headers import split_label
from labreport.protocol.values.any_unit import read_any_unit
from labreport.protocol.values.quantities import ParseContext, read_numeral, scalar
from labreport.protocol.values.thousands import settle_value, warn_of_formula_number
from labreport.protocol.yaml.nodes import Node, Scalar, is_empty

_PLUS_MINUS = re.compile(r"±|\+/?[-−]")
_BRACKETED = re.compile(r"\((.*)\)(.*)")
_NO_CONSTANTS = (*RESERVED, "flow", "shaft_power", "electrical_power", *names_with_role("rise", "gauge"))
_LATE = ("pump_efficiency", "overall_efficiency", "npsh")


def read_definitions(
    fields: Fields, owner: str = ""
) -> tuple[dict[str, Constant], dict[str, Formula], Definitions]:
    """Return the constants and formulas that stand here, and all that hold here."""
    scope, reader = fields.scope, fields.scope.reader
    refused = reader.refused
    constants: dict[str, Constant] = {}
    formulas: dict[str, Formula] = {}
    for name, unit, _, value in _entries(fields, "constants", _NO_CONSTANTS):
        with reader.collecting():
            constants[name] = replace(_read_constant(name, unit, scalar(value), scope), measurement=owner)
    for name, unit, key, value in _entries(fields, "formulas", (*RESERVED, "density", "row")):
        with reader.collecting():
            if name in constants:
                first = constants[name].location.line
                raise InputError(key.location, "repeated_key", key=name, first=first, second=key.line)
            formula = read_formula(name, _key_unit(name, unit, key), scalar(value), reader)
            for quote in filter(is_quote, formula.reads):
                raise formula.refusal(FormulaError(formula.reads[quote], "formula_placeholder"))
            formulas[name] = formula
    definitions = scope.definitions.overlaid(constants, formulas)
    if constants or formulas:
        with reader.collecting():
            _check_together(definitions, fields)
    if reader.refused > refused:
        definitions = replace(definitions, is_sound=False)
    return constants, formulas, definitions


def read_result_formulas(fields: Fields) -> dict[str, Formula]:
    """Return the formulas under `results`."""
    constants, formulas = fields.scope.definitions.constants, {}
    typed = list(_entries(fields, "results", ("pi",)))
    if len(typed) > limits.RESULTS:
        raise InputError(fields.keys["results"].location, "too_many_results", limit=limits.RESULTS)
    names = {*constants, *(name for name, *_ in typed), "g"}
    for name, unit, key, value in typed:
        with fields.scope.reader.collecting():
            if name in constants:
                first = constants[name].location.line
                raise InputError(key.location, "repeated_key", key=name, first=first, second=key.line)
            formula = read_formula(name, _key_unit(name, unit, key), scalar(value), fields.scope.reader)
            check_units_after_numbers([formula], names)
            formulas[name] = formula
    return formulas


def _entries(
    fields: Fields, section: str, reserved: tuple[str, ...]
) -> Iterator[tuple[str, str, Scalar, Node]]:
    """Yield each entry's name, the unit in its key, the key and the value."""
    pairs = fields.read(section, lambda node: entries(node, fields.scope, "Cd", exact=True)) or []
    seen: dict[str, Scalar] = {}
    for key, value in pairs[: limits.FORMULAS + 1]:
        name, unit = split_label(key.text)
        if not name:
            refusal = InputError(key.location, "bad_name", typed=key.text)
        elif name in reserved:
            refusal = InputError(key.location, "reserved_name", typed=name)
        elif (first := seen.setdefault(name, key)) is not key:
            refusal = InputError(key.location, "repeated_key", key=name, first=first.line, second=key.line)
        else:
            yield from [] if is_empty(value) else [(name, unit, key, value)]
            continue
        fields.scope.reader.refuse(refusal)


def _read_constant(name: str, key_unit: str, cell: Scalar, scope: ParseContext) -> Constant:
    """Read `27.2 mm`, `27.2 ± 0.1 mm`, `(27.2 ± 0.1) mm`, `0.2 m ± 1 mm` or `0.97 ± 1 %`."""
    text = " ".join(cell.text.split())
    text = f"{found[1]} {found[2]}" if (found := _BRACKETED.fullmatch(text)) else text
    value, *limits_typed = (read_numeral(cell.part(part.strip())) for part in _PLUS_MINUS.split(text, 1))
    limit = limits_typed[0] if limits_typed else None
    limit_unit = limit.unit if limit else ""
    is_relative = limit_unit == "%" and (value.unit or key_unit) != "%"
    unit = read_any_unit(value.unit or key_unit or ("" if is_relative else limit_unit), cell)
    value = settle_value(value, unit, cell, scope.reader, name)
    stored = scope.as_gauge(unit)
    amount = 0.0
    if limit:
        of_limit = read_any_unit(limit_unit, cell) if limit_unit and not is_relative else unit
        if of_limit.dimension != unit.dimension or limit.value < 0:
            raise InputError(cell.location, "bad_limit", typed=cell.text)
        scale = abs(value.value) * unit.factor / 100 if is_relative else of_limit.factor
        speeds = 60.0 ** ((unit.kind == "speed") - (of_limit.kind == "speed"))
        amount = limit.value * scale * speeds
    si = value.value * stored.factor + stored.offset
    return Constant(name, si, stored, amount, cell.text, value.digits, cell.location)


def _key_unit(name: str, spelling: str, key: Scalar) -> Unit | None:
    """Return the unit that a formula's key states.

    A known column takes a unit of its usual kind alone: `dp` is a pressure, and `head` a length.
    """
    if not spelling:
        return None
    unit, known = read_any_unit(spelling, key), column_type(name)
    if unit.absolute:
        raise InputError(key.location, "not_absolute", unit=spelling)
    if known and known.role != "record":
        kind = UNITS[known.unit].kind
        if unit.dimension != KIND_DIMENSIONS[kind] or (
            kind in ("speed", "temperature") and unit.kind != kind
        ):
            raise InputError(key.location, "formula_key_unit", name=name, unit=spelling, example=known.unit)
    return unit


def read_formula(name: str, unit: Unit | None, cell: Scalar, reader: LoadContext) -> Formula:
    text = cell.text.strip()
    start, on_one_line = cell.part("").location, cell.end[0] == cell.line
    try:
        tree = parse(text)
        check_calls(tree)
    except FormulaError as error:
        raise located(error, name, text, start, on_one_line) from None
    for number in (part for part in walk(tree) if isinstance(part, Number)):
        start_of_number, end = number.span
        typed = text[start_of_number:end].strip("() ")
        warn_of_formula_number(cell.part(typed, start_of_number), number.unit, reader, name.strip())
    return Formula(name, tree, unit, text, start, on_one_line)


def _check_together(definitions: Definitions, fields: Fields) -> None:
    if max(len(definitions.formulas), len(definitions.constants)) > limits.FORMULAS:
        key = fields.keys.get("formulas") or fields.keys["constants"]
        raise InputError(key.location, "too_many_formulas", limit=limits.FORMULAS)
    definitions.in_order()
    for name in definitions.formulas.keys() & COLUMNS.keys():
        for step in (name, *sorted(definitions.behind([name]) & definitions.formulas.keys())):
            formula = definitions.formulas[step]
            for late in (read for read in formula.reads if read in _LATE):
                raise formula.refusal(FormulaError(formula.reads[late], "formula_late", column=name))
    names = {*definitions.constants, *definitions.formulas, *definitions.behind(definitions.formulas), "g"}
    check_units_after_numbers(definitions.formulas.values(), names)


def check_units_after_numbers(formulas: Iterable[Formula], names: Collection[str]) -> None:
    """Refuse `2 g` and the like, where the unit could be one of these names."""
    for formula in formulas:
        for part in walk(formula.tree):
            typed = formula.text[part.span[0] : part.span[1]] if isinstance(part, Number) else ""
            words = re.findall(r"(?<![\d.,])[^\W\d_²³]+", typed) + re.findall(r"(?<=\d)([^\W\d_]+)$", typed)
            for word in (word for word in words if word in names and word != "m"):
                raise formula.refusal(FormulaError(part.span, "formula_unit_or_name", word=word))


def unknown_name(name: str, span: tuple[int, int], known: set[str]) -> FormulaError:
    if "." in name:
        columns = sorted(other for other in known if "." in other)
        return FormulaError(span, "formula_unknown_lookup", closest(name, columns), options=columns)
    return FormulaError(span, "formula_unknown_name", closest(name, sorted(known)))

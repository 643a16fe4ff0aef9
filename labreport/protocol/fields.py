"""Reads a mapping by its description in the schema. A refused value is recorded and reads as absent."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import TypeVar

from labreport.core.names import normalize_name
from labreport.protocol.input_error import InputError, SkipSection, closest, shortened
from labreport.protocol.schema import definition
from labreport.protocol.schema.types import Choice, Either, ListOf, Named, Record, Shape
from labreport.protocol.values.measures import COLUMNS, Measure
from labreport.protocol.values.quantities import ParseContext, Quantity, read_quantity, scalar
from labreport.protocol.yaml.nodes import Items, Node, Pairs, Scalar, is_empty
from labreport.protocol.yaml.syntax_errors import spaced

Value = TypeVar("Value")

_NAME = re.compile(r"[A-Z]+\d+(?= +[A-Z]+\d+\b)|[^,;\s](?:[^,;\n]*[^,;\s])?")
_TIGHT_SEPARATOR = re.compile(r"[^,;]+(?:[,;][^,;\s][^,;]*)+")
_CUT_BY_COMMENT = re.compile(r"(?:\s+#[^\s#]| # ?\d).*")


class Fields:
    def __init__(self, node: Node, record: Record, scope: ParseContext) -> None:
        self.record, self.scope, self.location = record, scope, node.location
        self.keys: dict[str, Scalar] = {}
        self.values: dict[str, Node] = {}
        for key, value in entries(node, scope, next(iter(record.keys)), exact=record.others is not None):
            name = self._name(key, value)
            if name and name not in self.keys:
                self.keys[name], self.values[name] = key, value
            elif name and record.others and normalize_name(key.text) == normalize_name(name):
                lines = {"first": self.keys[name].line, "second": key.line}
                scope.reader.refuse(InputError(key.location, "repeated_key", None, key=key.text, **lines))

    def __contains__(self, key: str) -> bool:
        return key in self.values and not is_empty(self.values[key])

    def read(self, key: str, convert: Callable[[Node], Value]) -> Value | None:
        assert key in self.record.keys
        if key in self:
            with self.scope.reader.collecting():
                return convert(self.values[key])
        return None

    def items(self, key: str) -> list[Node]:
        """Return a list's items, or the single value; nothing where the key is absent or empty."""
        return items(self.values[key]) if key in self else []

    def pairs(self, key: str) -> list[tuple[Scalar, Node]]:
        """Return the keys and values under a key as typed, for a look ahead that refuses nothing."""
        return [pair for node in self.items(key) if isinstance(node, Pairs) for pair in node.pairs]

    def refuse_value(self, key: str, reason: str) -> None:
        cell = scalar(self.values[key])
        self.scope.reader.refuse(InputError(cell.location, reason, typed=cell.text))

    def each(self, key: str, convert: Callable[[Node], Value]) -> list[Value]:
        """Read a list, leaving out the items that are refused."""
        converted = []
        for item in self.items(key):
            with self.scope.reader.collecting():
                converted.append(convert(item))
        return converted

    def text(self, key: str) -> str:
        if key in self.values:
            with self.scope.reader.collecting():
                return read_text(self.values[key], self.scope)
        return ""

    def quantity(self, key: str) -> Quantity | None:
        measure = self.record.keys[key]
        assert isinstance(measure, Measure)
        return self.read(key, lambda node: read_quantity(node, measure, self.scope))

    def value(self, key: str) -> float | None:
        quantity = self.quantity(key)
        return quantity.value if quantity else None

    def choice(self, key: str) -> str | None:
        choice = self.record.keys[key]
        assert isinstance(choice, Choice)
        return self.read(key, lambda node: read_choice(node, choice))

    def section(self, key: str, own_keys: Mapping[str, Shape] | None = None) -> "Fields":
        """Return the mapping under this key; an empty one if there is none. It may also have `own_keys`."""
        record, inner = self.record.keys[key], self.scope
        assert isinstance(record, Record)
        nothing = Pairs(self.location.file, self.location.line or 1, self.location.column or 1)
        record = replace(record, keys={**record.keys, **own_keys}) if own_keys else record
        return self.read(key, lambda node: Fields(node, record, inner)) or Fields(nothing, record, inner)

    def require(self, *alternatives: str) -> None:
        if not any(key in self for key in alternatives):
            raise InputError(self.location, "missing_key", key=" / ".join(alternatives))

    def at_most_one(self, *alternatives: str) -> None:
        given = [key for key in self.keys if key in alternatives and key in self]
        if len(given) > 1:
            refusal = InputError(self.keys[given[1]].location, "exclusive", first=given[0], second=given[1])
            self.scope.reader.refuse(refusal)

    def _name(self, key: Scalar, value: Node) -> str | None:
        """Return the key that was meant. A misspelt one is refused but read on, to spare false errors."""
        if key.text in self.record.keys:
            return key.text
        names, typed = {normalize_name(name): name for name in self.record.keys}, normalize_name(key.text)
        if typed in names:
            return names[typed]
        translated = definition.MISTAKEN.spellings.get(typed, "")
        guess = translated if translated in self.record.keys else closest(key.text, self.record.keys)
        homes = _homes(typed)
        if ":" in key.text and is_empty(value):
            refusal, guess = InputError(key.location, "no_space", line=spaced(_line(key, self.scope))), None
        elif is_empty(value) and ":" not in _line(key, self.scope)[key.end[1] - 1 :].lstrip()[:1]:
            refusal, guess = InputError(key.location, "cut_by_comma", typed=key.text), None
        elif homes and not (guess and (typed.startswith(guess) or guess.startswith(typed))):
            refusal, guess = InputError(key.location, "misplaced_key", key=key.text, homes=homes), None
        else:
            refusal = InputError(
                key.location, "unknown_key", guess, key=key.text, options=list(names.values())
            )
        self.scope.reader.refuse(refusal)
        return guess


def entries(node: Node, scope: ParseContext, example: str, exact: bool = False) -> list[tuple[Scalar, Node]]:
    """Return a mapping's pairs, refusing repeated keys. A list of mappings counts as one mapping.

    With `exact`, keys that differ in case are different, as the names in formulas are.
    """
    mappings = node.items if isinstance(node, Items) else [node]
    if not all(isinstance(mapping, Pairs) for mapping in mappings):
        if isinstance(node, Scalar) and spaced(node.text[:200]) != node.text[:200]:
            raise InputError(node.location, "no_space", line=spaced(_line(node, scope)))
        raise InputError(node.location, "expected_keys", example=example)
    seen: dict[str, tuple[Scalar, Node]] = {}
    for key, value in (pair for mapping in mappings if isinstance(mapping, Pairs) for pair in mapping.pairs):
        name = key.text if exact or len(key.text) == 1 else normalize_name(key.text)
        first, _ = seen.setdefault(name, (key, value))
        if first is not key:
            scope.reader.refuse(
                InputError(key.location, "repeated_key", key=key.text, first=first.line, second=key.line)
            )
    return list(seen.values())


def items(node: Node) -> list[Node]:
    return [item for item in node.items if not is_empty(item)] if isinstance(node, Items) else [node]


def read_text(node: Node, scope: ParseContext) -> str:
    """Read text as typed, even where YAML takes `Ihle: Tabellenbuch` or `[sic]` for something else."""
    lines = scope.reader.lines[node.file]
    if isinstance(node, Items) and not node.inline:
        return "\n".join(read_text(item, scope) for item in items(node))
    if isinstance(node, Pairs) and not node.inline and len(node.pairs) > 1:
        raise InputError(node.location, "expected_value")
    text = node.text.strip() if isinstance(node, Scalar) else " ".join(node.typed(lines).split())
    rest = lines[node.end[0] - 1][node.end[1] - 1 :] if node.end[0] <= len(lines) else ""
    if not (isinstance(node, Scalar) and node.style) and _CUT_BY_COMMENT.match(rest):
        kept, whole = shortened(text), shortened(text + rest).strip().replace('"', '\\"')
        scope.reader.note("comment-cut", "comment_cut", node.location, kept=kept, quoted=f'"{whole}"')
    return "" if is_empty(node) else text


def read_choice(node: Node, choice: Choice) -> str:
    typed = scalar(node).text
    if option := choice.spellings.get(normalize_name(typed)):
        return option
    guess = choice.spellings.get(closest(normalize_name(typed), choice.spellings) or "")
    raise InputError(node.location, "unknown_choice", guess, typed=typed, options=list(choice.options))


def read_names(node: Node, known: Collection[str] = ()) -> list[Scalar]:
    """Read `[KH1, KH2]`, `KH1, KH2` or `KH1 KH2`.

    A `known` name is never split. Nor is one in quotes within a list, unless it is written as a list itself.
    """
    names = []
    for cell in (scalar(item) for item in items(node)):
        is_quoted_item = isinstance(node, Items) and cell.style in ("'", '"')
        if cell.text in known or (is_quoted_item and _TIGHT_SEPARATOR.fullmatch(cell.text)):
            names.append(cell)
        else:
            names += [cell.part(name[0], name.start()) for name in _NAME.finditer(cell.text)]
    return names


def known_name(typed: Scalar, known: Iterable[str], reason: str) -> str:
    """Return the declared name that was meant: `kh 1` is KH1."""
    names = list(known)
    if typed.text in names:
        return typed.text
    if name := next((name for name in names if normalize_name(name) == normalize_name(typed.text)), None):
        return name
    raise InputError(typed.location, reason, closest(typed.text, names), typed=typed.text, options=names)


def needed(value: Value | None) -> Value:
    """Return a required value; where it was refused, give up the part that needs it."""
    if value is None:
        raise SkipSection
    return value


def _line(node: Node, scope: ParseContext) -> str:
    return scope.reader.lines[node.file][node.line - 1]


def _homes(typed: str) -> list[str]:
    """Return the places where a key of this name belongs."""
    paths = [*(f"measurements.readings.{column}" for column in COLUMNS), *_paths(definition.PROTOCOL, "")]
    homes = [path for path in paths if normalize_name(path.rpartition(".")[2]) == typed]
    return ["measurements.pumps"] * (typed == "speed") + sorted(homes, key=lambda path: path.count("."))[:2]


def _paths(shape: Shape, prefix: str) -> Iterator[str]:
    if isinstance(shape, Record) and shape is not definition.UNITS and shape is not definition.INSTRUMENTS:
        yield from (prefix + key for key in shape.keys)
        for key, inner in shape.keys.items():
            yield from _paths(inner, f"{prefix}{key}.")
    elif isinstance(shape, ListOf):
        yield from _paths(shape.item, prefix)
    elif isinstance(shape, Named) and shape.value not in (definition.OWN_TABLE, definition.DIAGRAM):
        yield from _paths(shape.value, f"{prefix}P1.")
    elif isinstance(shape, Either):
        for option in shape.options:
            yield from _paths(option, prefix)

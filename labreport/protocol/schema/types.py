"""The vocabulary in which `definition` describes the protocol, for the loader and the JSON Schema alike."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, TypeAlias

from labreport.core.names import normalize_name
from labreport.protocol.values.measures import Measure


@dataclass(frozen=True)
class Choice:
    """One of a few words. Each has its other spellings, separated by spaces."""

    options: Mapping[str, str]

    @cached_property
    def spellings(self) -> dict[str, str]:
        pairs = self.options.items()
        return {
            normalize_name(word): option for option, others in pairs for word in (option, *others.split())
        }


@dataclass(frozen=True)
class Record:
    """A mapping with fixed keys. `name` is its entry in the wording area `keys`."""

    name: str
    keys: Mapping[str, Shape]
    others: Shape | None = None  # the shape under further keys, which the user names


@dataclass(frozen=True)
class ListOf:
    """A list. One item may stand without brackets."""

    item: Shape


@dataclass(frozen=True)
class Named:
    """A mapping whose keys the user chooses."""

    value: Shape


@dataclass(frozen=True)
class Either:
    options: tuple[Shape, ...]


# A "quantity" is a number in any unit, a "constant" one that may have `± limit`, a "column" a column's name.
Simple: TypeAlias = Literal[
    "text", "number", "date", "time", "table", "quantity", "constant", "formula", "column"
]
Shape: TypeAlias = Simple | Measure | Choice | Record | ListOf | Named | Either

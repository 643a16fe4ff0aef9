"""`@frozen`: a frozen dataclass that takes a quarter of the time to define.

Up to Python 3.12, `dataclass(frozen=True)` compiles six methods for each class, which would be a sixth of the
time of `check`. Here it compiles only `__init__`, and all classes share the other five. Exported classes are
plain frozen dataclasses, because a user's frozen dataclass can inherit from no other kind.
"""

from collections.abc import Callable
from dataclasses import FrozenInstanceError, dataclass, field, fields
from functools import cache, partial
from typing import Any, TypeVar, dataclass_transform, overload

T = TypeVar("T")


@overload
def frozen(cls: type[T], /) -> type[T]: ...
@overload
def frozen(*, eq: bool) -> Callable[[type[T]], type[T]]: ...
@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: Any = None, /, *, eq: bool = True) -> Any:
    """Make a class an immutable dataclass. With `eq=False` an instance equals only itself."""
    if cls is None:
        return partial(frozen, eq=eq)
    shared: dict[str, object] = {"__setattr__": _set_once, "__delattr__": _refuse, "__repr__": _repr}
    if eq:
        shared |= {"__eq__": _equal, "__hash__": _hash}
    for name, method in shared.items():
        if name not in vars(cls):
            setattr(cls, name, method)
    return dataclass(cls, repr=False, eq=False)


def _set_once(self: Any, name: str, value: object) -> None:
    """Let `__init__` set each field, and refuse all else."""
    attributes = self.__dict__
    if name in attributes or name not in self.__dataclass_fields__:
        _refuse(self, name)
    attributes[name] = value


def _refuse(_self: object, name: str) -> None:
    raise FrozenInstanceError(f"cannot change field {name!r}")


def _repr(self: Any) -> str:
    shown = (f"{one.name}={getattr(self, one.name)!r}" for one in fields(self) if one.repr)
    return f"{type(self).__qualname__}({', '.join(shown)})"


def _equal(self: Any, other: Any) -> Any:
    return _compared(self) == _compared(other) if type(other) is type(self) else NotImplemented


def _hash(self: Any) -> int:
    return hash(_compared(self))


def _compared(self: Any) -> tuple[object, ...]:
    return tuple([getattr(self, name) for name in _compared_names(self.__class__)])


@cache
def _compared_names(cls: type) -> list[str]:
    return [one.name for one in fields(cls) if one.compare]

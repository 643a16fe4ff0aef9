"""Short reprs for dataclasses that hold tables, arrays and other dataclasses."""

from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from typing import Any

_LONGEST = 80  # characters of one field


class ShortRepr:
    """Gives a dataclass a repr that leaves out empty fields, and names large ones by type and size."""

    def __init_subclass__(cls) -> None:
        cls.__repr__ = _short_repr  # type: ignore[method-assign]  # `dataclass` keeps a class's own


def _short_repr(self: Any) -> str:
    values = ((field.name, getattr(self, field.name)) for field in fields(self) if field.repr)
    shown = (f"{name}={_brief(value)}" for name, value in values if not _is_empty(value))
    return f"{type(self).__name__}({', '.join(shown)})"


def _is_empty(value: object) -> bool:
    return value is None or (isinstance(value, str | tuple | list | Mapping) and not value)


def _brief(value: object) -> str:
    kind = type(value).__name__
    if isinstance(value, float):
        return f"{value:.6g}"
    if shape := getattr(value, "shape", None):
        return f"<{kind} {' × '.join(map(str, shape))}>"
    if len(text := repr(value)) <= _LONGEST:
        return text
    if isinstance(value, tuple | list | Mapping):
        return f"<{kind} of {len(value)}>"
    return f"<{kind}>" if is_dataclass(value) else text[:_LONGEST] + "…"

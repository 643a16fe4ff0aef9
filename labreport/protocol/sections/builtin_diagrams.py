"""Checks an entry of `diagrams` that changes a built-in diagram."""

from collections.abc import Collection

from labreport.core.units import Kind
from labreport.protocol.input_error import InputError, closest
from labreport.protocol.model import Diagram

_Axes = tuple[tuple[Kind, ...], tuple[Kind, ...]]  # the kinds of unit that the x axis and the y axes have
_CURVE: _Axes = (("flow",), ("pressure", "length"))
_POWER: _Axes = (("flow",), ("pressure", "length", "power"))

# A diagram's key is one of these kinds, followed by a measurement's id or by other names.
KINDS: dict[str, _Axes] = {
    "single": _CURVE, "combination": _CURVE, "backflow": _CURVE, "resistance": _CURVE, "implied": _CURVE,
    "characteristic": _CURVE, "power": (("flow",), (*_POWER[1], "fraction")), "affinity": _POWER,
    "map": _CURVE, "coefficients": ((), ()), "scaled": _POWER, "pipes": _CURVE, "data-sheet": _CURVE,
    "guarantee": (("flow",), (*_CURVE[1], "fraction")), "npsh": (("flow",), ("length",)),
    "suction-test": (("length",), ("length",)), "sketch": ((), ()),
    "arrangements": _CURVE, "impellers": _POWER,
    "control-modes": _POWER, "speed-control": _POWER, "energy": _POWER,
}  # fmt: skip


def kind_of(key: str) -> str | None:
    """Return the kind of built-in diagram that a key names.

    >>> kind_of("data-sheet-3"), kind_of("single"), kind_of("singles")
    ('data-sheet', 'single', None)
    """
    return next((kind for kind in KINDS if f"{key}-".startswith(f"{kind}-")), None)


def check_builtin(diagram: Diagram, measurements: Collection[str]) -> None:
    """Refuse a key that no built-in diagram can have, and a range in a unit that none of its axes has."""
    key, kind = diagram.key, kind_of(diagram.key)
    if kind is None:
        guess = closest(key, [*KINDS, *(f"{kind}-{id}" for kind in KINDS for id in list(measurements)[:20])])
        raise InputError(diagram.location, "unknown_diagram", guess, typed=key, options=list(KINDS))
    id = key.removeprefix(f"{kind}-")
    if id.isdigit() and kind != "single" and id not in measurements:
        raise InputError(diagram.location, "unknown_measurement", typed=id, options=list(measurements))
    ranges = {"x_range": diagram.x_range, "y_range": diagram.y_range}
    for (name, given), kinds in zip(ranges.items(), KINDS[kind], strict=True):
        if given and given.unit and given.unit.kind not in kinds:
            raise InputError(diagram.keys[name], "range_unit", unit=given.unit.symbol, key=key)

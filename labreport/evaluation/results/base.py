"""How a result is declared: as a `ResultValue` in a field of a `Result`, or as an `Output` of one."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any, ClassVar

from labreport.core.doubts import DoubtedCell, Input, doubted_cells, doubts_of, inputs_of, warning_codes
from labreport.core.result_value import ResultKind, ResultValue
from labreport.core.units import Unit
from labreport.numerics.uncertainty import Uncertain, expanded_uncertainty, standard_uncertainty


def result(
    found: Uncertain[float] | float,
    kind: ResultKind,
    *rests_on: object,
    extrapolated: bool = False,
    unit: Unit | None = None,
) -> ResultValue:
    """Return a calculated value as a result. Name what it `rests_on` if it was not propagated from that."""
    if not isinstance(found, Uncertain):
        return ResultValue(
            found, kind, extrapolated=extrapolated, unit=unit, inputs=inputs_of(found, *rests_on)
        )
    u, U = standard_uncertainty(found), expanded_uncertainty(found)
    return ResultValue(found.value, kind, u, U, extrapolated, unit, inputs=inputs_of(found, *rests_on))


@dataclass(frozen=True)
class Output:
    """A field of a result's JSON object, and so a placeholder, other than a `ResultValue` attribute."""

    name: str  # "" for a result whose own outputs stand here
    source: str | Callable[[Any], object] = ""  # a path of attributes; by default the name
    kind: ResultKind | None = None  # of plain numbers; `head` also turns a Δp into one
    uncertain: bool = False  # it has `u_` and `U_` beside it, also where it is absent
    quoted: bool = False  # a word that placeholders can quote
    without: tuple[str, ...] = ()  # the outputs or columns of it that are left out
    also: tuple[Output, ...] = ()  # further outputs within it, whose sources are those of the parent

    def read(self, result: object) -> object:
        """Return the output's value; None if anything on the path is None."""
        if callable(self.source):
            return self.source(result)
        for attribute in (self.source or self.name).split("."):
            result = None if result is None else getattr(result, attribute)
        return result


class Result:
    """The base of the dataclasses that the evaluation returns.

    A field that is annotated `ResultValue` needs no more: it gets the attributes `u_<name>` and `U_<name>`,
    the JSON fields and a placeholder. `_OUTPUTS` lists what else the JSON has, by name or as an `Output`.
    """

    _OUTPUTS: ClassVar[tuple[str | Output, ...]] = ()
    _outputs: ClassVar[tuple[Output, ...]]

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        annotations = cls.__annotations__
        names = [name for name, type_ in annotations.items() if str(type_).startswith("ResultValue")]
        estimates = [name for name, type_ in annotations.items() if str(type_).startswith("Estimate")]
        for name in names:
            for spread in ("u", "U"):
                if f"{spread}_{name}" not in annotations:
                    setattr(cls, f"{spread}_{name}", property(Output(spread, f"{name}.{spread}").read))
        listed = (Output(item) if isinstance(item, str) else item for item in cls._OUTPUTS)
        cls._outputs = (*(Output(name, uncertain=True) for name in (*names, *estimates)), *listed)

    @property
    def warnings(self) -> tuple[str, ...]:
        """The codes of the findings that doubt an input or an assumption of any value in it."""
        return warning_codes(doubts_of(self))

    @cached_property
    def _inputs(self) -> frozenset[Input]:
        return inputs_of(*(getattr(self, field.name) for field in fields(self)))  # type: ignore[arg-type]

    @property
    def _speed_unit(self) -> str | None:
        """The unit of the speeds in it; None for that of the result which holds it."""
        return getattr(self, "speed_unit", None)


def doubted_in(*paths: str) -> Output:
    """Return the output `doubted`: the outliers that these attributes rest on."""

    def cells(result: object) -> tuple[DoubtedCell, ...]:
        return doubted_cells(*(Output(path).read(result) for path in paths))

    return Output("doubted", cells)

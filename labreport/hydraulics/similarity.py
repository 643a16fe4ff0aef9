"""The affinity laws: how a pump's quantities change from one speed and impeller to another."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

if TYPE_CHECKING:
    from labreport.numerics import Array

Values = TypeVar("Values")  # a number, an array or a column

# A quantity grows with this power of the speed; efficiency stays. Reliable within about 25 % in speed.
FLOW_EXPONENT, DP_EXPONENT, POWER_EXPONENT = 1, 2, 3


class Setting(NamedTuple):
    """How a pump runs. None is a value that is not known."""

    speed: float | None
    unit: str = "1/min"  # or a drive's setting in % or Hz
    impeller: float | None = None  # diameter in m


class ImpellerLaw(NamedTuple):
    """The power of the impeller's diameter with which each quantity grows."""

    flow: int
    dp: int
    power: int
    npsh: int
    npsh_flow: int  # of the flow at which that NPSH holds


TRIMMED = ImpellerLaw(flow=1, dp=2, power=3, npsh=0, npsh_flow=0)  # the eye stays, and so does its NPSH
SIMILAR = ImpellerLaw(flow=3, dp=2, power=5, npsh=2, npsh_flow=3)  # every length grows alike
IMPELLER_LAWS = {"trimmed": TRIMMED, "similar": SIMILAR}
TRIM_RANGE = 0.15  # of the larger diameter; a deeper cut changes the blades' outlet angle and their overlap


@dataclass(frozen=True, eq=False)
class Similarity:
    """Converts a quantity to the corresponding point of another setting. The ratios are new over old.

    >>> Similarity.between(Setting(1450), Setting(2900)).dp(1.5)
    6.0
    """

    speed_ratio: float | Array = 1.0  # an array has one for each row
    impeller_ratio: float = 1.0
    law: ImpellerLaw = TRIMMED

    @classmethod
    def between(cls, old: Setting, new: Setting, law: ImpellerLaw = TRIMMED) -> Similarity:
        """Return the conversion from `old` to `new`. What either does not know is taken to stay."""
        if old.speed and new.speed and old.unit != new.unit:
            raise ValueError(f"a speed in {old.unit} has no ratio to one in {new.unit}")
        return cls(_ratio(old.speed, new.speed), _ratio(old.impeller, new.impeller), law)

    def reversed(self) -> Similarity:
        return Similarity(1 / self.speed_ratio, 1 / self.impeller_ratio, self.law)

    @property
    def trim(self) -> float:
        """The share of the larger impeller's diameter that is cut away; 0 for similar pumps."""
        return 1 - min(self.impeller_ratio, 1 / self.impeller_ratio) if self.law == TRIMMED else 0.0

    @property
    def is_trimmed_too_far(self) -> bool:
        return self.trim > TRIM_RANGE + 1e-9

    def flow(self, flow: Values) -> Values:
        return self._scale(flow, FLOW_EXPONENT, self.law.flow)

    def dp(self, dp: Values) -> Values:
        """Convert a pressure rise or a head."""
        return self._scale(dp, DP_EXPONENT, self.law.dp)

    def power(self, power: Values) -> Values:
        return self._scale(power, POWER_EXPONENT, self.law.power)

    def torque(self, torque: Values) -> Values:
        return self._scale(torque, POWER_EXPONENT - 1, self.law.power)

    def npsh(self, npsh: Values) -> Values:
        return self._scale(npsh, DP_EXPONENT, self.law.npsh)

    def npsh_flow(self, flow: Values) -> Values:
        """Convert the flow at which an NPSH is required."""
        return self._scale(flow, FLOW_EXPONENT, self.law.npsh_flow)

    def _scale(self, values: Values, speed_exponent: int, impeller_exponent: int) -> Values:
        factor: Any = self.speed_ratio**speed_exponent * self.impeller_ratio**impeller_exponent
        scaled: Values = values * factor
        return scaled


UNCHANGED = Similarity()
# How each column of a table is converted; None for one that stays as it is.
COLUMN_LAWS: dict[str, Callable[[Similarity, Any], Any] | None] = {
    "flow": Similarity.flow, "dp": Similarity.dp, "head": Similarity.dp, "torque": Similarity.torque,
    **dict.fromkeys(("hydraulic_power", "shaft_power", "electrical_power"), Similarity.power),
    "npsh": Similarity.npsh, "pump_efficiency": None, "overall_efficiency": None, "throttle": None,
}  # fmt: skip


def same_impeller(one: float | None, other: float | None) -> bool:
    """Tell whether two diameters are equal, in whichever units they were typed, or both unknown."""
    return math.isclose(one or 0.0, other or 0.0, rel_tol=1e-3)


def _ratio(old: float | None, new: float | None) -> float:
    return new / old if old and new else 1.0

"""What the pipes and devices of a system lose."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal

import pandas as pd

from labreport.core.reprs import ShortRepr
from labreport.core.result_value import ResultValue
from labreport.evaluation.results.base import Output, Result, result
from labreport.evaluation.results.points import Point
from labreport.hydraulics.pipes import Conduit, Part
from labreport.protocol.model import Device, Pipe

LOSS_MARGIN = 0.1  # the share by which losses calculated from pipe data are commonly off


@dataclass(frozen=True)
class NextPipeSize(Result, ShortRepr):
    """A pipe in the next larger nominal size, at the same flow."""

    dn: int
    velocity: float
    loss: float
    operating_point: Point | None  # None also where measured pairs set the operating point

    _OUTPUTS = ("dn", Output("velocity", kind="velocity"), Output("loss", kind="pressure"), "operating_point")


@dataclass(frozen=True)
class PartLoss(Result, ShortRepr):
    """One pipe or device at one flow. A device has no velocity, Reynolds number or friction factor."""

    entry: Pipe | Device
    part: Part
    loss: ResultValue
    share: float  # of all parts' loss
    velocity: ResultValue | None = None
    reynolds: float | None = None
    friction_factor: float | None = None  # with the material's factor
    wider: NextPipeSize | None = None  # where the velocity is high

    _OUTPUTS = (
        Output("name", lambda found: found.entry.name or None),
        Output("kind", lambda found: "pipe" if isinstance(found.part, Conduit) else "device"),
        Output("total_length", lambda found: _total_length(found.part)),
        Output("reynolds", kind="number"),
        Output("friction_factor", kind="number"),
        "wider",
    )


def _total_length(part: Part) -> ResultValue | None:
    return result(part.total_length, "length") if isinstance(part, Conduit) else None


@dataclass(frozen=True, eq=False)
class Pipework(Result, ShortRepr):
    """The system curve as calculated. Its uncertainties are those of the flow: pipe data have none stated.

    `comparison` holds the measured pairs' `flow` and `dp`, the `calculated` Δp at that flow, `deviation`
    (read minus calculated) with its `u_` and `U_`. It is empty without pairs.
    """

    points: pd.DataFrame  # a curve
    at: Point  # on that curve: where `parts` are worked out
    at_kind: Literal["operating", "predicted", "pair", "typical"]
    parts: tuple[PartLoss, ...]
    loss: ResultValue  # of all parts
    operating_point: Point | None  # of the pump on the calculated curve
    flow_range: tuple[float, float] | None  # its flow if the losses are `LOSS_MARGIN` higher and lower
    comparison: pd.DataFrame
    loss_ratio: ResultValue | None  # at `at`: the measured curve's loss over the calculated one

    _OUTPUTS = (
        "at", "at_kind", "parts", "operating_point", "verdict",
        Output("limit", lambda pipework: pipework.verdict and pipework.limit, "number"),
    )  # fmt: skip

    @property
    def _ratio_uncertainty(self) -> float:
        return 0.0 if self.loss_ratio is None else self.loss_ratio.U or 0.0

    @property
    def limit(self) -> float:
        """By how much `loss_ratio` may differ from 1 before a cause is looked for."""
        return math.hypot(self._ratio_uncertainty, LOSS_MARGIN)

    @property
    def verdict(self) -> Literal["within", "near", "higher", "lower"] | None:
        """Measured against calculated loss: `within` its uncertainty, or `near`, within `limit`."""
        if self.loss_ratio is None:
            return None
        if abs(self.loss_ratio - 1) > self.limit:
            return "higher" if self.loss_ratio > 1 else "lower"
        return "within" if abs(self.loss_ratio - 1) <= self._ratio_uncertainty else "near"

"""What the pipes and devices of a system lose."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, Literal

import pandas as pd

from labreport.core.reprs import ShortRepr
from labreport.evaluation.results.points import Point
from labreport.hydraulics.pipes import Conduit, Part
from labreport.protocol.model import Device, Pipe

LOSS_MARGIN = 0.1  # the share by which losses calculated from pipe data are commonly off


@dataclass(frozen=True)
class Wider(ShortRepr):
    """A pipe in the next larger nominal size, at the same flow."""

    dn: int
    velocity: float
    loss: float
    operating_point: Point | None  # None also where measured pairs set the operating point


@dataclass(frozen=True)
class PartLoss(ShortRepr):
    """One pipe or device at one flow. A device has no velocity, Reynolds number or friction factor."""

    entry: Pipe | Device
    part: Part
    loss: float
    u_loss: float | None
    share: float  # of all parts' loss
    velocity: float | None = None
    u_velocity: float | None = None
    reynolds: float | None = None
    friction_factor: float | None = None  # with the material's factor
    wider: Wider | None = None  # where the velocity is high
    U_loss: float | None = None
    U_velocity: float | None = None


@dataclass(frozen=True, eq=False)
class Pipework(ShortRepr):
    """The system curve as calculated. Its uncertainties are those of the flow: pipe data have none stated.

    `comparison` holds the measured pairs' `flow` and `dp`, the `calculated` Δp at that flow, `deviation`
    (read minus calculated) with its `u_` and `U_`. It is empty without pairs.
    """

    points: pd.DataFrame  # a curve
    at: Point  # on that curve: where `parts` are worked out
    at_kind: Literal["operating", "predicted", "pair", "typical"]
    parts: tuple[PartLoss, ...]
    loss: float  # of all parts
    u_loss: float | None
    operating_point: Point | None  # of the pump on the calculated curve
    flow_range: tuple[float, float] | None  # its flow if the losses are `LOSS_MARGIN` higher and lower
    comparison: pd.DataFrame
    loss_ratio: float | None  # at `at`: the measured curve's loss over the calculated one
    u_loss_ratio: float | None
    U_loss: float | None = None
    U_loss_ratio: float | None = None

    @property
    def limit(self) -> float:
        """By how much `loss_ratio` may differ from 1 before a cause is looked for."""
        return math.hypot(self.U_loss_ratio or 0.0, LOSS_MARGIN)

    @property
    def verdict(self) -> Literal["within", "near", "higher", "lower"] | None:
        """Measured against calculated loss: `within` its uncertainty, or `near`, within `limit`."""
        if self.loss_ratio is None:
            return None
        if abs(self.loss_ratio - 1) > self.limit:
            return "higher" if self.loss_ratio > 1 else "lower"
        return "within" if abs(self.loss_ratio - 1) <= (self.U_loss_ratio or 0.0) else "near"


def pipework_json(pipework: Pipework) -> dict[str, Any]:
    return {
        "at": pipework.at,
        "at_kind": pipework.at_kind,
        "loss": pipework.loss,
        "u_loss": pipework.u_loss,
        "U_loss": pipework.U_loss,
        "parts": [_part_json(part) for part in pipework.parts],
        "operating_point": pipework.operating_point,
        "loss_ratio": pipework.loss_ratio,
        "u_loss_ratio": pipework.u_loss_ratio,
        "U_loss_ratio": pipework.U_loss_ratio,
        "verdict": pipework.verdict,
        "limit": pipework.limit if pipework.verdict else None,
    }


def _part_json(found: PartLoss) -> dict[str, Any]:
    pipe = found.part if isinstance(found.part, Conduit) else None
    names = (
        "loss",
        "u_loss",
        "U_loss",
        "velocity",
        "u_velocity",
        "U_velocity",
        "reynolds",
        "friction_factor",
    )
    return {
        "name": found.entry.name or None,
        "kind": "pipe" if pipe else "device",
        "total_length": pipe.total_length if pipe else None,
        **{name: getattr(found, name) for name in names},
        "wider": dict(vars(found.wider)) if found.wider else None,
    }

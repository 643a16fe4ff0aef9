"""A system described by its pipes and devices: its curve, and what each part loses."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from typing import TYPE_CHECKING, Literal

import numpy as np
import pandas as pd

from labreport.evaluation.reference_curves import ReferenceCurves
from labreport.evaluation.results.base import result
from labreport.evaluation.results.pipework import LOSS_MARGIN, NextPipeSize, PartLoss, Pipework
from labreport.evaluation.results.points import as_read, meeting_point, on_curve, sample
from labreport.evaluation.results.table import column, table_like
from labreport.hydraulics import pipes
from labreport.hydraulics.curve import Curve, crossing
from labreport.hydraulics.pipes import Conduit, Liquid, Part, Resistance
from labreport.numerics.uncertainty import Uncertain, drop_if_none, propagate, resting_on
from labreport.protocol.model import Fluid, Pipe, Protocol, System

if TYPE_CHECKING:
    from labreport.evaluation.results.run import Run
    from labreport.evaluation.results.system import SystemCurve

HIGH_VELOCITY = 2.0  # m/s; above it, the next larger size is worked out too

_pipe_curve = lru_cache(maxsize=32)(pipes.pipe_curve)  # the runs of a campaign often share one system


def add_results(runs: Sequence[Run], curves: ReferenceCurves, protocol: Protocol) -> list[Run]:
    """Add what each run's pipes lose."""
    return [replace(run, pipework=pipework_of(run, protocol.fluid)) for run in runs]


def parts_of(system: System) -> tuple[Part, ...]:
    return tuple(
        _conduit(entry) if isinstance(entry, Pipe) else Resistance(entry.flow, entry.loss)
        for entry in system.pipes
    )


def calculated_line(system: System, fluid: Fluid) -> Uncertain[Curve]:
    """Return the curve of the static part and the pipes; without pipes it is level."""
    if not system.pipes:
        return Uncertain(pipes.level_curve(system.static))
    return Uncertain(_pipe_curve(parts_of(system), system.static, _liquid(fluid)))


def calculated_points(system: System, line: Uncertain[Curve], pumps: Sequence[Curve]) -> pd.DataFrame:
    """Return the curve until it has left the pumps' curves well behind."""
    if not pumps:
        return sample(line, 0.0, 1.5 * pipes.typical_flow(parts_of(system), HIGH_VELOCITY))
    top = max(pump.peak[1] for pump in pumps)
    above = line.value.flow[line.value.dp > max(system.static, top) + top]
    return sample(line, 0.0, min([1.3 * max(pump.runout for pump in pumps), *above[:1].tolist()]))


def pipework_of(run: Run, fluid: Fluid) -> Pipework | None:
    """Work out each pipe at the run's operating point."""
    system, measured = run.measurement.system, run.system
    if system is None or measured is None or not system.pipes:
        return None
    system = replace(system, static=float(measured.static))  # which may be fitted
    line, pump = calculated_line(system, fluid), run._pump_line
    flow, kind = _flow(run, system, measured, pump)
    loss = propagate(lambda curve, at: curve.at(at) - system.static, line, flow)
    ratio = _loss_ratio(measured, flow, loss)
    return Pipework(
        sample(line, 0.0, float(measured.points["flow"].max())) if measured.mean else measured.points,
        on_curve(line, flow),
        kind,
        tuple(_part_losses(system, flow, loss.value, _liquid(fluid), None if measured.mean else pump)),
        result(loss, "pressure"),
        meeting_point(pump, line) if pump else None,
        _flow_range(pump.value, line.value, system.static) if pump else None,
        _compare(measured, line.value),
        result(ratio, "number") if ratio else None,
    )


def _liquid(fluid: Fluid) -> Liquid:
    return Liquid(fluid.density, fluid.viscosity)


def _conduit(pipe: Pipe) -> Conduit:
    return Conduit(
        pipe.length,
        pipe.diameter,
        pipes.GALVANISED_ROUGHNESS if pipe.roughness is None else pipe.roughness,
        pipes.MATERIALS[pipe.material] if pipe.material else 1.0,
        pipe.friction_factor,
        tuple(pipe.fittings.items()),
        pipe.zeta,
        pipe.dn,
    )


def _flow(
    run: Run, system: System, measured: SystemCurve, pump: Uncertain[Curve] | None
) -> tuple[Uncertain[float], Literal["operating", "predicted", "pair", "typical"]]:
    flow = drop_if_none(propagate(crossing, pump, measured.line)) if pump else None
    if flow and flow.value > 0:
        # Of a predicted flow's uncertainty, too small a part is known to be worth passing on.
        return (flow, "operating") if run.curve else (replace(flow, variants={}), "predicted")
    if measured.mean:
        return resting_on(Uncertain(float(measured.pairs["flow"].max())), measured.line), "pair"
    return Uncertain(pipes.typical_flow(parts_of(system), HIGH_VELOCITY)), "typical"


def _part_losses(
    system: System, flow: Uncertain[float], total: float, liquid: Liquid, pump: Uncertain[Curve] | None
) -> Iterator[PartLoss]:
    parts = parts_of(system)
    for entry, part in zip(system.pipes, parts, strict=True):
        loss = flow.map(partial(pipes.loss_at, part, liquid=liquid))
        found = PartLoss(entry, part, result(loss, "pressure"), loss.value / total if total > 0 else 0.0)
        if isinstance(part, Resistance):
            yield found
            continue
        velocity = result(flow.map(part.velocity), "velocity")
        high = round(velocity, 2) > HIGH_VELOCITY
        yield replace(
            found,
            velocity=velocity,
            reynolds=result(part.reynolds(flow.value, liquid), "number", flow),
            friction_factor=result(float(part.friction(np.array([flow.value]), liquid)[0]), "number", flow),
            wider=_wider(part, system, flow, liquid, pump) if high else None,
        )


def _wider(
    pipe: Conduit, system: System, flow: Uncertain[float], liquid: Liquid, pump: Uncertain[Curve] | None
) -> NextPipeSize | None:
    wider = pipe.widened()
    if wider is None or wider.dn is None:
        return None
    point = None
    if pump:
        line = _pipe_curve(parts_of(system), system.static, liquid)
        saved = pipe.loss(line.flow, liquid) - wider.loss(line.flow, liquid)
        point = meeting_point(pump, Uncertain(Curve(line.flow, line.dp - saved, line.known)))
    velocity = result(wider.velocity(flow.value), "velocity", flow)
    return NextPipeSize(
        wider.dn, velocity, result(pipes.loss_at(wider, flow.value, liquid), "pressure", flow), point
    )


def _flow_range(pump: Curve, line: Curve, static: float) -> tuple[float, float] | None:
    low, high = (
        crossing(pump, Curve(line.flow, static + (line.dp - static) * factor, line.known))
        for factor in (1 + LOSS_MARGIN, 1 - LOSS_MARGIN)
    )
    return None if low is None or high is None else (low, high)


def _loss_ratio(
    measured: SystemCurve, flow: Uncertain[float], calculated: Uncertain[float]
) -> Uncertain[float] | None:
    if measured.mean is None or calculated.value <= 0:
        return None
    return propagate(
        lambda curve, at, loss: (curve.at(at) - measured.static) / loss, measured.line, flow, calculated
    )


def _compare(measured: SystemCurve, line: Curve) -> pd.DataFrame:
    if measured.read is None:
        return pd.DataFrame(columns=["flow", "dp", "calculated", "deviation", "u_deviation", "U_deviation"])
    flow, dp = measured.read
    calculated = flow.map(line.at)
    table = {
        **as_read(flow, dp),
        "calculated": column(calculated.value, "pressure", flow),
        "deviation": column(propagate(np.subtract, dp, calculated), "pressure"),
    }
    return table_like(measured.pairs, table)

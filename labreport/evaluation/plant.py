"""The last step of a run: its pipes, its pump's data sheet and its guarantee, and these as JSON."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from labreport.evaluation.basis import Library
from labreport.evaluation.datasheet import SheetComparison, compare_with_sheet
from labreport.evaluation.guarantee import Acceptance, Criterion, with_acceptance
from labreport.evaluation.performance.speeds import speed_of
from labreport.evaluation.pipework import PartLoss, Pipework, pipework_of
from labreport.evaluation.results import Run
from labreport.hydraulics.pipes import Conduit
from labreport.protocol.model import Protocol


def with_plant(runs: Sequence[Run], library: Library, protocol: Protocol) -> list[Run]:
    """Add what needs the operating point and the efficiency."""
    return [
        replace(run, pipework=pipework_of(run, protocol.fluid), sheet=_sheet(run, library, protocol))
        for run in with_acceptance(runs, protocol)
    ]


def _sheet(run: Run, library: Library, protocol: Protocol) -> SheetComparison | None:
    if len(run.measurement.pumps) != 1 or not (run.curve and run.curve.falls):
        return None
    ((name, speed),) = run.measurement.pumps.items()
    sheet = protocol.rig.pumps[name].curve
    basis = library.from_sheet(name, speed, run.measurement.speed_unit) if sheet else None
    if sheet is None or basis is None:
        return None
    return compare_with_sheet(run, sheet, basis, speed_of(run, run.measurement.speed_unit, protocol))


def pipework_json(pipework: Pipework) -> dict[str, Any]:
    return {
        "at": pipework.at,
        "at_kind": pipework.at_kind,
        "loss": pipework.loss,
        "u_loss": pipework.u_loss,
        "parts": [_part_json(part) for part in pipework.parts],
        "operating_point": pipework.operating_point,
        "loss_ratio": pipework.loss_ratio,
        "u_loss_ratio": pipework.u_loss_ratio,
    }


def _part_json(found: PartLoss) -> dict[str, Any]:
    pipe = found.part if isinstance(found.part, Conduit) else None
    names = ("loss", "u_loss", "velocity", "u_velocity", "reynolds", "friction_factor")
    return {
        "name": found.entry.name or None,
        "kind": "pipe" if pipe else "device",
        "total_length": pipe.total_length if pipe else None,
        **{name: getattr(found, name) for name in names},
        "wider": dict(vars(found.wider)) if found.wider else None,
    }


def sheet_json(sheet: SheetComparison) -> dict[str, Any]:
    return {
        "scaled_from": sheet.basis.scaled_from,
        "points": sheet.basis.points,
        "comparison": sheet.table.rename_axis("row").reset_index(),
        "mean_deviation": sheet.mean.dp if sheet.mean else None,
        "u_mean_deviation": sheet.mean.u_dp if sheet.mean else None,
    }


def acceptance_json(found: Acceptance) -> dict[str, Any]:
    criteria = {"flow": found.flow, "head": found.dp, "efficiency": found.efficiency}
    return {
        **{f"{name}_met": criterion.met if criterion else None for name, criterion in criteria.items()},
        "met": found.met,
        "doubts": found.doubts,
        "counts": found.counts,
        "speed": found.speed,
        "flow": _criterion_json(found.flow),
        "dp": _criterion_json(found.dp),
        "efficiency": _criterion_json(found.efficiency),
        "efficiency_point": found.ray,
    }


def _criterion_json(criterion: Criterion | None) -> dict[str, Any] | None:
    if criterion is None:
        return None
    names = ("guaranteed", "low", "high", "marginal", "extrapolated")
    return {"value": criterion.value, "u_value": criterion.u, **{n: getattr(criterion, n) for n in names}}

"""A data sheet's curves of Δp and power. They pass through its points, and have no uncertainty."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from labreport.evaluation.curve import pump_curve, sample_full_curve
from labreport.evaluation.instruments import values
from labreport.evaluation.results.combination import ReferenceCurve
from labreport.evaluation.results.power import ELECTRICAL, SHAFT
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.single import PumpCurve
from labreport.hydraulics import water
from labreport.hydraulics.curve import Curve
from labreport.hydraulics.fit import fit_curve
from labreport.numerics import Array
from labreport.numerics.interpolation import monotone_cubic
from labreport.numerics.uncertainty import Uncertain, resting_on
from labreport.protocol.model import DataSheet, Protocol
from labreport.protocol.tables.efficiencies import typed_efficiencies

_NODES = 161
_EXACT = 1e-6  # of the largest Δp: an equation that misses no point by more is the sheet's own
_LIKE_WATER = 0.01  # the difference in density up to which a sheet's power holds as it is


def sheet_curve(sheet: DataSheet) -> PumpCurve | None:
    """Return the curve through a sheet's points, at its own speed. Beyond them it goes on as fitted."""
    flow, dp = (values(sheet.points, name) for name in ("flow", "dp"))
    fit = fit_curve(flow, dp)
    if fit is None:
        return None
    curve = pump_curve(fit, Uncertain(flow), Uncertain(dp), None, None)
    fitted, inner = curve.line.value, _through(flow, dp)
    if not (curve.falls and inner) or np.abs(fitted.at(flow) - dp).max() <= _EXACT * np.abs(dp).max():
        return curve
    (first, last), margin = inner.known, 1e-3 * np.ptp(flow)
    before, after = fitted.flow[fitted.flow < first - margin], fitted.flow[fitted.flow > last + margin]
    early = fitted.at(before) + inner.dp[0] - fitted.at(first)
    late = fitted.at(after) + inner.dp[-1] - fitted.at(last)
    whole = Curve(
        np.concatenate((before, inner.flow, after)), np.concatenate((early, inner.dp, late)), inner.known
    )
    line = resting_on(Uncertain(whole), curve.line)
    return replace(curve, model="spline", equation=None, line=line, points=sample_full_curve(line))


def _through(flow: Array, value: Array) -> Curve | None:
    """Return a curve through the points that has no peak or dip between them. Repeats are averaged."""
    known = np.isfinite(value)
    flows, group = np.unique(flow[known], return_inverse=True)
    if len(flows) < 2:
        return None
    means = np.bincount(group, value[known]) / np.bincount(group)
    even = np.linspace(flows[0], flows[-1], _NODES)
    nearest = np.interp(even, flows, np.arange(len(flows))).round().astype(int)
    nodes = np.union1d(flows, even[np.abs(even - flows[nearest]) > 1e-6 * np.ptp(flows)])
    along = monotone_cubic(flows, means, nodes) if len(flows) > 2 else np.interp(nodes, flows, means)
    return Curve(nodes, along, (float(flows[0]), float(flows[-1])))


def sheet_powers(sheet: DataSheet) -> dict[str, Curve]:
    """Return the curves of the powers that a sheet lists, or that follow from an efficiency that it lists."""
    frame = sheet.points.frame
    flow, dp = (values(sheet.points, name) for name in ("flow", "dp"))
    powers = {}
    for name, efficiency in sheet_efficiencies(sheet).items():
        powers[name] = np.where(flow * dp > 0, flow * dp, np.nan) / np.where(
            efficiency > 0, efficiency, np.nan
        )
    listed = (name for name in (SHAFT, ELECTRICAL) if name in frame and frame[name].notna().any())
    powers |= {name: values(sheet.points, name) for name in listed}
    return {name: curve for name, power in powers.items() if (curve := _through(flow, power))}


def sheet_efficiencies(sheet: DataSheet) -> dict[str, Array]:
    """Return the efficiencies that a sheet lists, by the power that each refers to."""
    found = typed_efficiencies(sheet.points, sheet.points.frame.index)
    return {
        ELECTRICAL if one.is_overall else SHAFT: one.values for one in found if not (one.values > 1).any()
    }


def sheet_bases(run: Run) -> Sequence[ReferenceCurve]:
    """Return the curves that a run without a curve of its own is predicted from, if all are data sheets."""
    return run._bases if not run.curve and all(basis.measurement is None for basis in run._bases) else ()


def predicted_powers(run: Run, line: Uncertain[Curve], protocol: Protocol) -> dict[str, Uncertain[Curve]]:
    """Return the power that the data sheets give over the run's flow, summed over its pumps."""
    bases = sheet_bases(run)
    each = [_powers_at_speed(basis, protocol) for basis in bases]
    flow = np.linspace(0.0, line.value.runout, 4 * _NODES)
    loads = run.theory._joint.value.loads(flow) if run.theory and bases else {}
    shares = [loads[basis.pump].flow if loads else flow for basis in bases]
    found = {}
    for name in (name for name in (SHAFT, ELECTRICAL) if each and all(name in own for own in each)):
        parts = [(own[name], share) for own, share in zip(each, shares, strict=True)]
        listed = ~np.any([power.extrapolated(share) for power, share in parts], axis=0)
        total = np.sum([power.at(share) for power, share in parts], axis=0)
        summed = each[0][name] if len(each) == 1 else _through(flow[listed], total[listed])
        if summed:
            found[name] = resting_on(Uncertain(summed), line)
    return found


def _powers_at_speed(basis: ReferenceCurve, protocol: Protocol) -> dict[str, Curve]:
    pump = protocol.rig.pumps[basis.measured_pump]
    assert pump.curve
    similarity = basis.similarity
    # A listed power holds for cold water. At the same head it grows with the density.
    density_ratio = protocol.fluid.density / water.density(20)
    is_other_liquid = pump.curve.points.column("head") and abs(density_ratio - 1) > _LIKE_WATER
    powers = {}
    for name, curve in sheet_powers(pump.curve).items():
        factor = density_ratio if is_other_liquid and name in pump.curve.points.frame else 1.0
        powers[name] = curve.stretched(similarity.flow(1.0), similarity.power(factor))
    if len(powers) == 1 and (motor := pump.motor_efficiency):
        shaft = powers.get(SHAFT) or powers[ELECTRICAL].stretched(1.0, motor)
        powers = {SHAFT: shaft, ELECTRICAL: shaft.stretched(1.0, 1 / motor)}
    return powers

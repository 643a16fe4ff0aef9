"""Measured against scaled: each impeller's readings against the converted curve of the largest one."""

import math
import operator
from collections.abc import Sequence
from dataclasses import replace

from labreport.evaluation.reference_curves import ReferenceCurves
from labreport.evaluation.results.impellers import ImpellerComparison
from labreport.evaluation.results.power import ELECTRICAL, SHAFT, Comparison
from labreport.evaluation.results.run import Run
from labreport.evaluation.run_speed import RPM, speed_of
from labreport.evaluation.speed.comparing import compare, is_measured_alone, measured_curves
from labreport.hydraulics.similarity import IMPELLER_LAWS, Similarity, same_impeller
from labreport.numerics.uncertainty import Uncertain, propagate
from labreport.protocol.model import Protocol, Pump


def add_results(runs: Sequence[Run], curves: ReferenceCurves, protocol: Protocol) -> list[Run]:
    """Compare each single run with that of the largest impeller of its kind."""
    measured = [run for run in runs if is_measured_alone(run) and run.measurement.impeller]
    found = {run.id: _comparison(run, measured, protocol) for run in measured}
    return [replace(run, impeller_comparison=found[run.id]) if found.get(run.id) else run for run in runs]


def _comparison(run: Run, measured: Sequence[Run], protocol: Protocol) -> ImpellerComparison | None:
    chosen = _reference(run, measured, protocol)
    if chosen is None:
        return None
    reference, ratio = chosen
    pump, larger = _pump(run, protocol), _pump(reference, protocol)
    law = pump.law
    if pump.design != larger.design:
        law = pump.impeller_law or larger.impeller_law or "similar"
    own, other = measured_curves(run), measured_curves(reference)
    power = next((name for name in (SHAFT, ELECTRICAL) if name in own.inputs and name in other.inputs), None)
    diameters = _diameter(run) / _diameter(reference)

    def by_law(name: str) -> Comparison:
        scaled = other.scaled(ratio, Similarity(1.0, diameters, IMPELLER_LAWS[name]))
        return compare(run, scaled, power, run.measurement.pumps[pump.name], ratio.value)

    comparison, fitting = by_law(law), None
    if comparison.agrees is False:
        fitting = next((name for name in IMPELLER_LAWS if name != law and by_law(name).agrees), None)
    return ImpellerComparison(
        reference.id, _diameter(run), _diameter(reference), law, power, comparison, fitting
    )


def _reference(run: Run, measured: Sequence[Run], protocol: Protocol) -> tuple[Run, Uncertain[float]] | None:
    """Return the run to compare with, and the ratio of the speeds.

    The pump itself and its twins go before other pumps of the same make and type. Of those, the largest
    impeller counts, at the nearest speed.
    """
    pump, ranked = _pump(run, protocol), []
    for other in measured:
        theirs = _pump(other, protocol)
        is_twin = theirs.design == pump.design
        is_related = is_twin or (theirs.make, theirs.type) == (pump.make, pump.type)
        is_larger = _diameter(other) > _diameter(run) and not same_impeller(_diameter(other), _diameter(run))
        if is_related and is_larger and (ratio := _speed_ratio(run, other, protocol)):
            rank = not is_twin, -_diameter(other), round(abs(math.log(ratio.value)), 9)
            ranked.append((rank, (other, ratio)))
    return min(ranked, key=operator.itemgetter(0))[1] if ranked else None


def _speed_ratio(run: Run, other: Run, protocol: Protocol) -> Uncertain[float] | None:
    """Return the run's speed over the other's. Two runs that state none have the same."""
    for unit in (RPM, run.measurement.speed_unit):
        own, theirs = speed_of(run, unit, protocol), speed_of(other, unit, protocol)
        if own and theirs:
            return propagate(operator.truediv, own, theirs)
    stated = (*run.measurement.pumps.values(), *other.measurement.pumps.values())
    return None if any(stated) else Uncertain(1.0)


def _pump(run: Run, protocol: Protocol) -> Pump:
    (name,) = run.measurement.pumps
    return protocol.rig.pumps[name]


def _diameter(run: Run) -> float:
    assert run.measurement.impeller
    return run.measurement.impeller

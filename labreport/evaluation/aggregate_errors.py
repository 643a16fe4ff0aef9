"""The uncertainty of an aggregate: errors that all rows share, and the rows' own, which average out.

An instrument's or a constant's error moves all rows together, and is propagated as such. The rows' own errors
are independent. A mean or a line tells their size by its scatter (JCGM 100, 4.2.3 and H.3). Any other
aggregate, and one whose rows show no scatter, takes them from the typed digits and the repeated readings.
"""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from labreport.core.units import from_coherent, to_coherent
from labreport.numerics import Array
from labreport.numerics.aggregates import Aggregated, Positions
from labreport.numerics.uncertainty import STEP, Source, Uncertain, resting_on
from labreport.protocol.formulas.aggregates import aggregated
from labreport.protocol.formulas.model import Aggregate, Step

AGGREGATE = "aggregate"  # names what is left of the rows' own errors; it is common to all that uses the value
BY_GROUP = "groups"  # begins the `part` of such a source if each group has it for itself

_OF_ONE_ROW = {"max": "max", "at_max": "max", "min": "min"}
_CANCELLED = 1e-2  # a smaller share of an error is what first-order arithmetic leaves of two that cancel

# For the error of a row that `max` or its like has chosen: the source that it comes from, and those rows.
ChosenRows = dict[Source, tuple[Source, Positions]]


def through_aggregate(
    step: Step, inputs: Sequence[Uncertain[Any]], owner: str, is_own: Callable[[Source], bool]
) -> tuple[Uncertain[Any], ChosenRows]:
    """Return an aggregate with its errors. `is_own` tells the sources that each row has for itself."""
    described = step.aggregate
    assert described
    found = aggregated(described, *(given.value for given in inputs))
    function, prefix = described.call.function, f"{BY_GROUP} " * bool(described.groups)
    errors = _scatter(found, owner, prefix + described.subject)
    has_scatter = found.scatter is not None and found.scatter > 0
    if function == "count":  # which is exact, and not of unknown uncertainty
        errors[Source(AGGREGATE, owner, function)] = np.zeros_like(found.value)
    chosen: ChosenRows = {}
    for source in dict.fromkeys(source for given in inputs for source in given.variants):
        by_row = _effects(described, found, inputs, source)
        together = found.sample.total(by_row)
        if not is_own(source):
            errors[source] = together
            continue
        apart = np.sqrt(found.sample.total(by_row**2))
        if found.scatter is not None:  # equal readings are all rounded the same way
            apart = np.where(has_scatter, 0.0, np.maximum(apart, np.abs(together)))
        subject = described.subject.rpartition(",")[2] if function == "at_max" else described.subject
        part = f"{prefix}{_OF_ONE_ROW.get(function, function)} {subject} {source.name} {source.part}"
        own = Source(AGGREGATE, owner, part, source.dof, source.estimate)
        if apart.any():
            errors[own] = np.copysign(apart, together)
        if function in _OF_ONE_ROW:
            chosen[own] = source, found.sample.rows[found.weights[0] > 0]
    values = Uncertain.measured(
        found.value, {source: np.nan_to_num(error) for source, error in errors.items()}
    )
    values = values.map(lambda value: from_coherent(value if described.groups else value[0], step.unit))
    return resting_on(values.map(np.asarray), *inputs), chosen


def _effects(
    described: Aggregate, found: Aggregated, inputs: Sequence[Uncertain[Any]], source: Source
) -> Array:
    """Return by how much each row moves the aggregate if a source is off by one standard uncertainty."""
    effects = np.zeros(len(found.sample.rows))
    for given, unit, weights in zip(inputs, described.units, found.weights, strict=False):
        if source in given.variants:
            error = (to_coherent(given.variants[source], unit) - to_coherent(given.value, unit)) / STEP
            effects += np.nan_to_num(weights * (error[found.sample.rows] if np.ndim(error) else error))
    return effects


def _scatter(found: Aggregated, owner: str, subject: str) -> dict[Source, Array]:
    """Return the errors from the rows' scatter, with a source for each number of degrees of freedom."""
    if found.scatter is None or found.dof is None:
        return {}
    errors = {}
    for dof in np.unique(found.dof[found.scatter > 0]).tolist():
        for name, effect in found.scatter_effects.items():
            source = Source(AGGREGATE, owner, f"{subject} {name}", dof, f"{owner} {subject}")
            errors[source] = np.where(found.dof == dof, effect * found.scatter, 0.0)
    return errors


def with_chosen_rows(column: Uncertain[Array], chosen: ChosenRows) -> Uncertain[Array]:
    """Join the error of a chosen row with that row's own, so that it cancels there in `K / max(K)`."""
    value, variants = column.value, dict(column.variants)
    for source, (original, rows) in chosen.items():
        if source in variants and original in variants and np.ndim(value):
            variants[source], variants[original] = variants[source].copy(), variants[original].copy()
            moved = variants[source][rows] - value[rows]
            joint = variants[original][rows] - value[rows] + moved
            variants[original][rows] = value[rows] + np.where(
                np.abs(joint) < _CANCELLED * np.abs(moved), 0.0, joint
            )
            variants[source][rows] = value[rows]
    return Uncertain(value, variants, column._inputs)


def of_group(values: Uncertain[Array], position: int) -> Uncertain[Any]:
    """Return one group's value. Its scatter is independent of that of the other groups."""
    variants = {}
    for source, variant in values.variants.items():
        if source.part.startswith(f"{BY_GROUP} "):
            source = source._replace(
                part=f"{position} {source.part}", estimate=f"{position} {source.estimate}"
            )
        variants[source] = variant[position]
    return Uncertain(values.value[position], variants, values._inputs)

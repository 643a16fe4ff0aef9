"""Values that no pump has, and that therefore point to a wrong unit.

The limits lie well outside what is built, from a cooling circuit's micro pump to a storage plant's.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from labreport.core.errors import Location
from labreport.core.findings import Finding
from labreport.evaluation.power.chain import doubted_rows
from labreport.evaluation.results.power import EFFICIENCY_OF, ELECTRICAL, SHAFT
from labreport.evaluation.results.run import Results, Run
from labreport.evaluation.results.single import Readings
from labreport.evaluation.run_speed import RPM, speed_of
from labreport.evaluation.typed_cells import source_columns
from labreport.hydraulics.power import efficiency, specific_speed
from labreport.i18n import numbers
from labreport.numerics import Array
from labreport.protocol.display import Display

CODE = "implausible-value"
_DENSITY = (0.01, 20_000.0)  # kg/m³: from a thin gas, which the loader wants named as one, to beyond mercury
_FLOW = (2e-6 / 60, 500.0)  # m³/s, of the largest reading
_HEAD = (0.05, 10_000.0)  # m, of the largest reading
_SPECIFIC_SPEED = (0.25, 700.0)  # from the largest flow and the largest head
_HIGH_HEAD, _USUAL_SPEED = 600.0, 3000.0  # a low specific speed counts only above this head, in m
_USUAL_SPECIFIC_SPEED = (3.0, 300.0)
_VELOCITY = 100.0  # m/s at a pressure tap
_LEAST_HEAD_COEFFICIENT, _MOST_FLOW_COEFFICIENT = 0.01, 2.0
_LEAST_EFFICIENCY = 0.003  # of the best reading


def implausible_values(results: Results, show: Display) -> Iterator[Finding]:
    """Report values of an impossible size.

    A wrong unit spoils all that follows from it, so only a run's first symptom is reported.
    """
    density = show.protocol.fluid.density
    if not _DENSITY[0] <= density <= _DENSITY[1]:
        scale = show.scale("density")
        low, high = map(scale.given, _DENSITY)
        message = show.words("power.implausible.density", value=scale.rounded(density), low=low, high=high)
        limit = _DENSITY[density > _DENSITY[1]]
        values: dict[str, float | str] = {"symptom": "density", "value": density, "limit": limit}
        remedy = show.words.remedy("power.implausible.density")
        yield Finding(CODE, message, Location(show.protocol.file), remedy=remedy, values=values)
        return
    for run in results.measurements:
        if run.readings and not run.readings.excluded.all():
            checks = (_flow_and_head, _specific_speed, _velocity, _impeller, _power)
            found = (finding for check in checks for finding in check(run, run.readings, show))
            if first := next(found, None):
                if first.row is None and _fits_swapped(run, show):
                    first = replace(first, remedy=f"{first.remedy} {show.words('pump_findings.swapped')}")
                yield first


def _finding(
    run: Run,
    key: str,
    show: Display,
    sizes: tuple[float, float],
    cell: tuple[int, str] | None = None,
    **words: object,
) -> Finding:
    """Return the finding for an implausible value.

    `sizes` are what was seen and its limit, in SI; `words` fill the sentence.
    """
    table, (seen, limit), (row, column) = run.measurement.readings, sizes, cell or (None, None)
    location = table.rows[row] if table and row else run.measurement.locate("readings")
    text = show.words(f"power.implausible.{key}", row=row, **words)
    cells = ((row, column),) if row and column else ()
    remedy = show.words.remedy(f"power.implausible.{key}")
    values: dict[str, float | str] = {"symptom": key, "value": seen, "limit": limit}
    return Finding(CODE, text, location, run.id, row, cells, remedy, values)


def _fits_swapped(run: Run, show: Display) -> bool:
    """Whether the numbers typed for flow and Δp would give a usual pump under each other's header."""
    table, readings = run.measurement.readings, run.readings
    flow, dp = (table.column("flow"), table.column("dp", "head")) if table else (None, None)
    if not (flow and dp and readings):
        return False
    per_head = dp.unit.factor / (1.0 if dp.unit.kind == "length" else show.weight)
    flow_typed, dp_typed = (
        _largest(readings, "flow") / flow.unit.factor,
        _largest(readings, "head") / per_head,
    )
    swapped_flow, head = dp_typed * flow.unit.factor, flow_typed * per_head
    if not (_FLOW[0] < swapped_flow < _FLOW[1] and _HEAD[0] < head < _HIGH_HEAD):
        return False
    speed = speed_of(run, RPM, show.protocol)
    specific = specific_speed(speed.value if speed else _USUAL_SPEED, swapped_flow, head)
    return _USUAL_SPECIFIC_SPEED[0] < specific < _USUAL_SPECIFIC_SPEED[1]


def _used(readings: Readings, name: str) -> Array:
    """Return a column with NaN for the excluded rows."""
    return np.where(readings.excluded, np.nan, readings.table[name].to_numpy(dtype=float))


def _largest(readings: Readings, name: str) -> float:
    """Return a column's largest value. Pass over outliers, which have a finding of their own."""
    rows = readings.trusted if readings.trusted.any() else ~readings.excluded
    return float(np.abs(readings.table[name].to_numpy(dtype=float)[rows]).max())


def _flow_and_head(run: Run, readings: Readings, show: Display) -> Iterator[Finding]:
    """Report a flow or head that no pump has.

    Without a curve the readings may all lie at shut-off or at run-out, so small ones say nothing.
    """
    for name, (low, high), scale in (("flow", _FLOW, show.flow), ("head", _HEAD, show.head)):
        largest = _largest(readings, name)
        if largest > high or (run.curve and largest < low):
            side, limit = ("high", high) if largest > high else ("low", low)
            values = {"value": scale.rounded(largest), "limit": scale.rounded(limit, 2)}
            yield _finding(run, f"{name}.{side}", show, (largest, limit), None, **values)


def _specific_speed(run: Run, readings: Readings, show: Display) -> Iterator[Finding]:
    pumps = max(len(run.measurement.pumps), 1)
    flow, head = _largest(readings, "flow"), _largest(readings, "head")
    if not (run.curve and flow > 0 and head > 0):
        return
    speed = speed_of(run, RPM, show.protocol)
    turns = speed.value if speed else _USUAL_SPEED
    # Each of several pumps may carry a share of the flow or of the head.
    too_low = head / pumps > _HIGH_HEAD and specific_speed(turns, flow, head / pumps) < _SPECIFIC_SPEED[0]
    too_high = speed and run.curve.falls and specific_speed(turns, flow / pumps, head) > _SPECIFIC_SPEED[1]
    values = {"flow": show.flow.rounded(flow), "head": show.head.rounded(head)}
    if too_low:
        sizes = specific_speed(turns, flow, head / pumps), _SPECIFIC_SPEED[0]
        yield _finding(run, "ratio.low", show, sizes, None, **values)
    elif too_high:
        sizes = specific_speed(turns, flow / pumps, head), _SPECIFIC_SPEED[1]
        values["speed"] = show.speed(turns)
        values["value"] = numbers.plain(sizes[0], show.language, 2)
        values["limit"] = numbers.plain(sizes[1], show.language)
        yield _finding(run, "ratio.high", show, sizes, None, **values)


def _velocity(run: Run, readings: Readings, show: Display) -> Iterator[Finding]:
    table = run.measurement.readings
    columns = [
        table.frame[name].to_numpy(dtype=float) for name in ("v_in", "v_out") if table and name in table.frame
    ]
    fastest = max(
        (float(np.nan_to_num(np.abs(rows))[~readings.excluded].max()) for rows in columns), default=0.0
    )
    if fastest > _VELOCITY:
        scale = show.scale("velocity")
        value, limit = scale.rounded(fastest), scale.rounded(_VELOCITY)
        yield _finding(run, "velocity", show, (fastest, _VELOCITY), value=value, limit=limit)


def _impeller(run: Run, readings: Readings, show: Display) -> Iterator[Finding]:
    """Report readings that do not suit the impeller's size.

    The head coefficient has no upper limit, since the number of stages is unknown.
    """
    diameter = run.measurement.impeller
    if run.coefficients is None or not (run.curve and diameter):
        return
    used = run.coefficients[~readings.excluded]
    flow, head = (float(used[name].abs().max()) for name in ("flow_coefficient", "head_coefficient"))
    if flow > _MOST_FLOW_COEFFICIENT or head < _LEAST_HEAD_COEFFICIENT:
        values = {"flow": show.unitless.rounded(flow, 2), "head": show.unitless.rounded(head, 2)}
        sizes = (
            (flow, _MOST_FLOW_COEFFICIENT)
            if flow > _MOST_FLOW_COEFFICIENT
            else (head, _LEAST_HEAD_COEFFICIENT)
        )
        yield _finding(run, "impeller", show, sizes, None, diameter=show.diameter(diameter), **values)


def _power(run: Run, readings: Readings, show: Display) -> Iterator[Finding]:
    inputs = run.power.inputs if run.power else {}
    read = [name for name, given in inputs.items() if given.origin in (name, "torque")]
    for name in read:
        yield from _input(run, readings, name, show)
    if SHAFT in inputs and SHAFT not in read:
        yield from _above_one(run, readings, "hydraulic_power", SHAFT, "derived", show)
    if len(read) == 2:
        yield from _above_one(run, readings, SHAFT, ELECTRICAL, "motor", show)


def _input(run: Run, readings: Readings, name: str, show: Display) -> Iterator[Finding]:
    power, hydraulic = _used(readings, name), _used(readings, "hydraulic_power")
    label = show.words(f"power.name.{name}")
    if len(wrong := np.flatnonzero((power < 0) | ((power == 0) & (hydraulic > 0)))):
        row, value = int(readings.table.index[wrong[0]]), show.power.rounded(power[wrong[0]])
        sizes, cell = (float(power[wrong[0]]), 0.0), (row, _typed(run, name))
        yield _finding(run, "not_positive", show, sizes, cell, power=label, value=value)
    yield from _above_one(run, readings, "hydraulic_power", name, name, show)
    eta = _used(readings, EFFICIENCY_OF[name])
    if run.curve and (eta > 0).sum() > 1 and np.nanmax(eta) < _LEAST_EFFICIENCY:
        value, limit = show.percent.rounded(np.nanmax(eta), 2), show.percent.given(_LEAST_EFFICIENCY)
        sizes = float(np.nanmax(eta)), _LEAST_EFFICIENCY
        yield _finding(run, "too_low", show, sizes, power=label, value=value, limit=limit)


def _above_one(
    run: Run, readings: Readings, useful: str, spent: str, key: str, show: Display
) -> Iterator[Finding]:
    """Report an efficiency above 100 %. A row with a doubted cell has a finding of its own."""
    out, taken = _used(readings, useful), _used(readings, spent)
    doubted = doubted_rows(readings, run.power.inputs if run.power else {})
    eta = np.where(doubted, 0.0, np.nan_to_num(efficiency(out, taken)))
    if count := int((eta > 1 + 1e-9).sum()):
        worst = int(np.argmax(eta))
        seen = show.words(
            f"power.implausible.efficiency.{key}",
            value=show.percent.rounded(eta[worst], 3 if eta[worst] > 1.005 else 6),
            useful=show.power.rounded(out[worst]),
            spent=show.power.rounded(taken[worst]),
        )
        cell = int(readings.table.index[worst]), _typed(run, spent)
        found = _finding(run, "above_one", show, (float(eta[worst]), 1.0), cell, count=count, seen=seen)
        yield replace(found, remedy=show.words.remedy(f"power.implausible.efficiency.{key}"))


def _typed(run: Run, power: str) -> str:
    """Return the typed column that a power comes from."""
    assert run.power and run.measurement.readings
    origin = run.power.inputs[power].origin
    origin = run.power.inputs[origin].origin if origin in run.power.inputs else origin
    return next((column.name for column in source_columns(run.measurement.readings, origin)), origin)

"""The suction test: the head while the inlet pressure is lowered in steps, and NPSH3."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from labreport.evaluation.instruments import column_with_errors, values
from labreport.evaluation.readings import speed_ratio
from labreport.evaluation.reference_curves import ReferenceCurves
from labreport.evaluation.results.base import result
from labreport.evaluation.results.points import beyond_readings
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.single import Suspect
from labreport.evaluation.results.suction import SuctionTest
from labreport.evaluation.results.table import column, result_table
from labreport.evaluation.row_errors import column_with_row_errors, split_row_errors
from labreport.evaluation.suction import excluded_steps, npsh, npsh_inputs, required_at, required_npsh
from labreport.evaluation.suction_slips import find_suction_suspects
from labreport.hydraulics import suction
from labreport.hydraulics.curve import Curve
from labreport.hydraulics.head import head_from_pressure, pressure_from_head
from labreport.hydraulics.similarity import Similarity
from labreport.numerics import Array
from labreport.numerics.uncertainty import Source, Uncertain, propagate
from labreport.protocol.model import Protocol, Table

_STEADY_FLOW = 0.03  # so far the flow may stray and still count as held
_STEADY_HEAD = 0.005  # a change of flow that moves the head by less is left alone
_SAME_CURVE = 0.1  # a curve that misses the test's first head by more is not this pump's


@dataclass(frozen=True, eq=False)
class _Steps:
    """The rows of a test as typed, at the run's speed. NPSH and heads are in m."""

    flow: Uncertain[Array]
    npsh: Uncertain[Array]
    head: Uncertain[Array]
    order: np.ndarray  # the positions of the rows that count, by falling NPSH


def add_results(runs: Sequence[Run], curves: ReferenceCurves, protocol: Protocol) -> list[Run]:
    """Evaluate the suction tests."""
    return [_with_test(run, runs, curves, protocol) for run in runs]


def _with_test(run: Run, runs: Sequence[Run], curves: ReferenceCurves, protocol: Protocol) -> Run:
    table = run.measurement.suction_test
    if not (table and (steps := _steps(protocol, run, table))):
        return run
    alike = [other for other in (run, *runs) if other.measurement.settings == run.measurement.settings]
    alike = [other for other in alike if other._connection == run._connection]
    alike = [other for other in alike if other._is_controlled == run._is_controlled]
    line = _pump_curve(run, alike, curves)
    change = _change_by_flow(steps, line, protocol.fluid.density) if line else None
    test = _evaluated(protocol, run, table, steps, change)
    if line and change:
        flows = test.up_to_drop["flow"].tolist()
        is_beyond = any(beyond_readings(line.value, flow) for flow in flows)
        test = replace(test, beyond_curve=is_beyond)
    (needed,), (beyond,) = required_at(required_npsh(run, curves, protocol), np.array([test.flow]))
    flow = test.up_to_drop["flow"]
    test = replace(
        test,
        required=None if beyond or np.isnan(needed) else float(needed),
        flow_held=change is None and _is_held(flow.to_numpy(float)),
    )
    return replace(run, suction_test=_with_available(test, alike, protocol))


def _steps(protocol: Protocol, run: Run, table: Table) -> _Steps | None:
    """Return the rows at the measurement's speed; None if no row that counts has an inlet pressure."""
    measurement, density = run.measurement, values(table, "density")
    if (read := npsh(protocol, measurement, table)) is None:
        return None
    to_run_speed = Similarity(speed_ratio(measurement, table))
    available = read.map(to_run_speed.npsh)
    flow = column_with_row_errors(protocol, measurement, table, "flow").map(to_run_speed.flow)
    dp = column_with_row_errors(protocol, measurement, table, "dp")
    head = dp.map(lambda rows: to_run_speed.dp(head_from_pressure(rows, density)))
    falling = np.argsort(-available.value, kind="stable")
    order = falling[(~excluded_steps(measurement, table) & np.isfinite(available.value))[falling]]
    if not len(order):
        return None
    # The drop compares the first row with the others, and NPSH3 also two neighbours.
    positions = np.arange(len(falling))
    is_first, is_even = positions == order[0], np.isin(positions, order[::2])
    groups = (is_first, is_even & ~is_first, ~is_even)
    flow, available, head = (split_row_errors(rows, groups) for rows in (flow, available, head))
    return _Steps(flow, available, head, order)


def _pump_curve(run: Run, alike: Sequence[Run], curves: ReferenceCurves) -> Uncertain[Curve] | None:
    """Return the curve without cavitation: one that was measured at this setting, or else a predicted one."""
    measured = (other._pump_line for other in alike if other._has_own_curve)
    if line := next(filter(None, measured), run._pump_line):
        return line
    name, *others = run.measurement.pumps
    basis = None if others else curves.find(name, run.measurement.setting(name))
    return basis.line if basis else None


def _change_by_flow(steps: _Steps, line: Uncertain[Curve], density: float) -> Uncertain[Array] | None:
    """Return the pump curve's head at each row's flow, over that at the first row's.

    None if the flow was held up to the drop, or if the curve does not suit the test.
    """
    first, order = steps.order[0], steps.order
    expected = line.value.at(steps.flow.value)
    read = pressure_from_head(steps.head.value[first], density)
    if not (expected[order] > 0).all() or abs(read / expected[first] - 1) > _SAME_CURVE:
        return None
    change = propagate(lambda curve, flow: curve.at(flow) / curve.at(flow[first]), line, steps.flow)
    start = suction.drop_start(steps.head.value[order] / change.value[order])
    before = order[: None if start is None else start + 2]
    if _is_held(steps.flow.value[before]) and np.abs(change.value[before] - 1).max() <= _STEADY_HEAD:
        return None
    return change


def _is_held(flow: Array) -> bool:
    return bool(np.abs(flow - flow[0]).max() <= _STEADY_FLOW * abs(flow[0]))


def _evaluated(
    protocol: Protocol, run: Run, table: Table, steps: _Steps, change: Uncertain[Array] | None
) -> SuctionTest:
    """Find the drop. With `change`, each head is first brought to the flow of the first row."""
    measurement, order = run.measurement, steps.order
    ratio, first = speed_ratio(measurement, table), order[0]
    factor = change or Uncertain(np.ones(len(ratio)))
    flow = column_with_errors(protocol, measurement, table, "flow").map(Similarity(ratio).flow)
    with np.errstate(divide="ignore", invalid="ignore"):
        level = propagate(np.divide, steps.head, factor)
        reference = propagate(lambda head, share: head[first] * share, steps.head, factor)
        columns = {
            "flow": column(flow, "flow"),
            "npsh": column(steps.npsh, "head"),
            "head": column(steps.head, "head"),
            "reference_head": column(reference, "head", by_row=False),
            "drop": column(level.map(lambda rows: 1 - rows / rows[first]), "fraction", by_row=False),
            **npsh_inputs(protocol, measurement, table),
            "excluded": excluded_steps(measurement, table),
        }
        points = result_table(columns, table.frame.index, (measurement.id, "suction_test"))
    start = suction.drop_start(level.value[order])
    mean_flow = float(flow.value[order[: None if start is None else start + 1]].mean())
    rows = [int(row) for row in points.index[order]]
    suspects = find_suction_suspects(protocol, table, steps.npsh.value, level.value, np.sort(order))
    test = SuctionTest(
        points.iloc[np.argsort(-steps.npsh.value, kind="stable")],
        result(flow.value[order[-1]] if change else mean_flow, "flow", flow),
        rows[0],
        result(reference.map(lambda heads: float(heads[first])), "head"),
        speed_corrected=bool((ratio != 1).any()),
        suspects=tuple(_as_read(one, factor.value[points.index == one.row].item()) for one in suspects),
        against_curve=change is not None,
    )
    if start is None:
        return test
    share = level.map(lambda heads: suction.drop_share(heads[order], start))

    def at_drop(found: Uncertain[Array]) -> Uncertain[float]:
        return _between(found.map(lambda cells: cells[order[start : start + 2]]), share, run.id)

    if change:
        at_flow, at_head = result(at_drop(steps.flow), "flow"), result(at_drop(reference), "head")
        test = replace(test, flow=at_flow, reference_head=at_head)
    return replace(test, npsh3=result(at_drop(steps.npsh), "head"), between=(rows[start], rows[start + 1]))


def _as_read(suspect: Suspect, factor: float) -> Suspect:
    """Return a suspect with its heads at its own flow."""
    heads = {name: factor * getattr(suspect, name) for name in ("value", "expected", "limit")}
    return replace(suspect, **heads)


def _between(pair: Uncertain[Array], share: Uncertain[float], run: str) -> Uncertain[float]:
    """Interpolate between the rows before and after the drop.

    The head falls along a curve, so the drop may lie anywhere between them. The uncertainty therefore
    includes the root mean square distance to a point that is evenly spread there.
    """
    spread = math.hypot(1 / math.sqrt(12), share.value - 0.5)
    step = Uncertain.measured(0.0, {Source("step", run): spread})
    return propagate(
        lambda ends, part, error: float(ends[0] + (part + error) * (ends[1] - ends[0])), pair, share, step
    )


def _with_available(test: SuctionTest, alike: Sequence[Run], protocol: Protocol) -> SuctionTest:
    """Add the NPSH that the rig offers at the test's flow, between the readings of a throttling curve."""
    for run in alike:
        table = run.measurement.readings
        if not (run.readings and table and (read := npsh(protocol, run.measurement, table))):
            continue
        flow = run.readings.flow.value
        rows = np.flatnonzero(run.readings.trusted & np.isfinite(read.value))
        rows = rows[np.argsort(flow[rows])]
        if len(rows) and flow[rows[0]] <= test.flow * (1 + 1e-9) and test.flow <= flow[rows[-1]] * (1 + 1e-9):
            return replace(test, available=result(_at_flow(read, flow, rows, test.flow), "head", test.flow))
    return test


def _at_flow(read: Uncertain[Array], flow: Array, rows: np.ndarray, at: float) -> Uncertain[float]:
    return read.map(lambda cells: float(np.interp(at, flow[rows], cells[rows])))

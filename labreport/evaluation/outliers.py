"""Finds the readings that lie off the curve of the others, the cell to blame, and the likely cause."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from labreport.core.doubts import DoubtedCell
from labreport.evaluation.formula_cells import row_with_cell
from labreport.evaluation.instruments import column_error_limit, values
from labreport.evaluation.results.single import Cause, Readings, Suspect, Typo
from labreport.evaluation.typed_cells import plausible_typos, source_columns, typed_step
from labreport.hydraulics.control import ControlFit, fit_control
from labreport.hydraulics.similarity import Similarity
from labreport.numerics import Array
from labreport.numerics.outliers import Outlier, Series, find_outliers, predict, rows_without, typical_size
from labreport.protocol.model import Column, Measurement, Protocol, Table

# An outlier is off by more than its instrument's limit, this share of the column, and so many last digits.
LEAST_SHARE, LEAST_DIGITS = 0.05, 3.5
_LEAST_SHARE_OF_DP = 0.02  # by which a slip on one of two gauges must change Δp
_LEAST_SHARE_OF_POWER = 0.15  # of the reading: power and torque scatter more, and may drop at the end
_FITS = 2.5  # standard deviations within which a corrected reading must meet the others' curve
_OFF_CONTROL, _MOST_TRIED = 6.0, 10  # standard deviations off a controlled curve; rows that are left out
_LAWS = {"dp": Similarity.dp, "p_in": Similarity.dp, "p_out": Similarity.dp, "torque": Similarity.torque}


@dataclass(frozen=True, eq=False)
class _Column:
    """The used rows of one column of a table, brought to the run's speed."""

    table: Table
    name: str
    rows: np.ndarray  # their numbers
    series: Series
    speed_ratio: Array
    speed_factor: Array  # by which the affinity laws bring each row to the run's speed


def find_suspects(protocol: Protocol, table: Table, readings: Readings) -> tuple[Suspect, ...]:
    """Return the rows whose flow and Δp lie off the curve of the others, or one of two gauges does."""
    used = ~readings.excluded
    dp = _column(protocol, table, readings, "dp", used)
    found = find_outliers(dp.series)
    gauges = []
    if table.from_gauges and {"p_in", "p_out"} <= set(table.frame):
        gauges = [_column(protocol, table, readings, name, used) for name in ("p_out", "p_in")]
        found += _on_one_gauge(dp, gauges, found)
    return _suspects(dp, found, gauges)


def find_control_suspects(
    protocol: Protocol, table: Table, readings: Readings, fit: ControlFit
) -> tuple[Suspect, ...]:
    """Return the row that lies far off the controlled curve of the others. A knee is no outlier."""
    column = _column(protocol, table, readings, "dp", ~readings.excluded)
    series, places = column.series, np.arange(len(fit.flow))
    if np.abs(fit.residuals).max() < series.floor.min() / 4:
        return ()
    without = {}
    for index in np.argsort(-np.abs(fit.residuals))[:_MOST_TRIED].tolist():
        rest = fit_control(fit.flow[places != index], fit.dp[places != index], fit.mode, series.step)
        if rest and rest.dof > 1:
            without[index] = rest
    if not without:
        return ()
    index, rest = min(without.items(), key=lambda item: item[1].scatter)
    expected = rest.curve.at(float(fit.flow[index]))
    limit = max(float(series.floor[index]), _OFF_CONTROL * rest.scatter)
    if abs(fit.dp[index] - expected) <= limit or rest.scatter > fit.scatter / 2:
        return ()
    found = _suspects(column, [Outlier(index, expected, rest.scatter, limit)])
    return tuple(replace(suspect, cause=None) for suspect in found)


def find_column_suspects(
    protocol: Protocol, measurement: Measurement, readings: Readings, name: str, up_to: float = np.inf
) -> tuple[Suspect, ...]:
    """Return the rows in which another column, such as the torque, lies off the curve of the others.

    Only the flows `up_to` a knee are searched.
    """
    table = measurement.readings
    if table is None or name not in table.frame:
        return ()
    used = readings.trusted & np.isfinite(values(table, name)) & (readings.flow.value <= up_to)
    if not used.any():
        return ()
    column = _column(protocol, table, readings, name, used)
    return _suspects(column, find_outliers(column.series))


def doubted(run: str, suspects: Iterable[Suspect], table: str = "readings") -> list[DoubtedCell]:
    return [DoubtedCell(run, table, suspect.row, suspect.column) for suspect in suspects]


def _column(protocol: Protocol, table: Table, readings: Readings, name: str, used: np.ndarray) -> _Column:
    ratio = readings.speed_ratio[used]
    factor = _LAWS.get(name, Similarity.power)(Similarity(ratio), np.ones(len(ratio)))
    y = values(table, name)[used] * factor
    limit = column_error_limit(protocol, table, name)
    step = typed_step(table, name)
    floor = np.maximum(limit[used], max(LEAST_SHARE * typical_size(y), LEAST_DIGITS * step))
    if name not in ("dp", "p_in", "p_out"):
        floor = np.maximum(floor, _LEAST_SHARE_OF_POWER * np.minimum(np.abs(y), typical_size(y)))
    series = Series(readings.fit_flow.value[used], y, floor, step, falling=name in ("dp", "p_out"))
    return _Column(table, name, table.frame.index.to_numpy()[used], series, ratio, factor)


def _on_one_gauge(dp: _Column, gauges: Iterable[_Column], known: Sequence[Outlier]) -> list[Outlier]:
    """Find slips that stand out on their gauge alone. A change that both gauges share leaves Δp sound."""
    found: dict[int, Outlier] = {}
    rest = rows_without(np.arange(len(dp.rows)), known)
    for gauge in gauges:
        least = _LEAST_SHARE_OF_DP * typical_size(dp.series.y)
        series = replace(gauge.series, floor=np.maximum(gauge.series.floor, least)).part(rest)
        for item in find_outliers(series):
            index = int(rest[item.index])
            effect = _effect_on_dp(gauge, index, item.expected)
            expected, spread = predict(dp.series, rest[rest != index], dp.series.x[index])
            if (dp.series.y[index] - expected) / effect > 0.5:
                limit = min(item.limit, float(dp.series.floor[index]))
                found.setdefault(index, Outlier(index, float(dp.series.y[index]) - effect, spread, limit))
    return list(found.values())


def _effect_on_dp(gauge: _Column, index: int, expected: float) -> float:
    return float(gauge.series.y[index] - expected) * (-1 if gauge.name == "p_in" else 1)


def _suspects(column: _Column, found: list[Outlier], gauges: Sequence[_Column] = ()) -> tuple[Suspect, ...]:
    """Explain each outlier. One without a typo must still stand out once the others' typos are corrected."""
    series = column.series
    sound = rows_without(np.arange(len(series.x)), found)
    explained = {item.index: _explained(column, item, sound, gauges) for item in found}
    if len(found) == 1 and (physical := _physical_rival(column, found[0], explained[found[0].index], gauges)):
        return (physical,)
    typos = {index: suspect for index, suspect in explained.items() if suspect.typo}
    if typos and len(typos) < len(explained):
        x, y = series.x.copy(), series.y.copy()
        for index, suspect in typos.items():
            typed = column.table.column(suspect.column)
            assert typed is not None and suspect.typo is not None
            x[index], y[index] = _corrected(column, index, typed, suspect.typo)
        remaining = {item.index for item in find_outliers(replace(series, x=x, y=y))}
        explained = {index: item for index, item in explained.items() if item.typo or index in remaining}
    return tuple(sorted(explained.values(), key=lambda suspect: suspect.row))


def _physical_rival(
    column: _Column, found: Outlier, suspect: Suspect, gauges: Sequence[_Column]
) -> Suspect | None:
    """Of two rows that could each be the odd one, prefer the one that a real pump explains."""
    if found.rival is None or suspect.cause or (suspect.typo and suspect.typo.kind != "swapped"):
        return None
    series = column.series
    sound = np.delete(np.arange(len(series.x)), found.rival)
    expected, spread = predict(series, sound, series.x[found.rival])
    rival = Outlier(found.rival, expected, spread, float(series.floor[found.rival]), found.index)
    explained = _explained(column, rival, sound, gauges)
    return explained if explained.cause and abs(explained.value - expected) > rival.limit else None


def _explained(column: _Column, found: Outlier, sound: np.ndarray, gauges: Sequence[_Column]) -> Suspect:
    """Name the cell, and the typing error or the physical cause that would explain the outlier."""
    row, index = int(column.rows[found.index]), found.index
    cause = _physical_cause(column.series, found, sound) if column.name == "dp" else None
    blamed = _likeliest_cell(column, found, sound, gauges)
    sound_gauges = source_columns(column.table, "dp") if gauges else []
    typos = [
        (miss + (typed is not blamed) + (typo.kind == "swapped"), typed, typo)
        for miss, typed, typo in _fitting_typos(column, found, sound)
        # Two swapped digits can be made to fit many a value, so they do not outweigh a physical cause.
        if not (cause and typo.kind == "swapped") and (typed is blamed or typed not in sound_gauges)
    ]
    _, cell, typo = min(typos, key=lambda candidate: candidate[0], default=(0.0, blamed, None))
    return Suspect(
        row,
        found.expected,
        found.limit,
        quantity=column.name,
        column=cell.name if cell else column.name,
        value=float(column.series.y[index]),
        speed_factor=float(column.speed_factor[index]),
        typo=typo,
        cause=None if typo else cause,
        rival=None if typo or found.rival is None else int(column.rows[found.rival]),
    )


def _likeliest_cell(
    column: _Column, found: Outlier, sound: np.ndarray, gauges: Iterable[_Column]
) -> Column | None:
    """Return the flow's column if the row breaks the order of the flows, or else the one furthest off."""
    series, index = column.series, found.index
    if column.name == "dp" and _keeps_order(series.x, sound, index, series.x[index]) is False:
        return next(iter(source_columns(column.table, "flow")), None)
    deviation = series.y[index] - found.expected
    misses = {
        gauge.name: abs(
            deviation - _effect_on_dp(gauge, index, predict(gauge.series, sound, series.x[index])[0])
        )
        for gauge in gauges
    }
    name = min(misses, key=misses.__getitem__, default=column.name)
    return next(iter(source_columns(column.table, name)), None)


def _keeps_order(flows: Array, sound: np.ndarray, index: int, flow: float) -> bool | None:
    """Whether this flow fits in at its place in the table. None if the others are in no order."""

    def in_order(values: Array) -> bool:
        steps = np.diff(values)
        return bool((steps >= 0).all() or (steps <= 0).all())

    if not in_order(flows[sound]):
        return None
    return in_order(np.insert(flows[sound], np.searchsorted(sound, index), flow))


def _fitting_typos(
    column: _Column, found: Outlier, sound: np.ndarray
) -> Iterator[tuple[float, Column, Typo]]:
    """Yield the typos whose correction puts the row on the others' curve, and how well (0 is best)."""
    table, series, index = column.table, column.series, found.index
    row, deviation = int(column.rows[index]), abs(series.y[index] - found.expected)
    flow_cells = source_columns(table, "flow") if column.name == "dp" else []
    names = (column.name, "flow") if column.name == "dp" else (column.name,)
    for typed in {typed.name: typed for name in names for typed in source_columns(table, name)}.values():
        for typo in plausible_typos(table, typed, row):
            flow, value = _corrected(column, index, typed, typo)
            expected, spread = found.expected, found.spread
            if abs(flow - series.x[index]) > 1e-3 * abs(series.x).max() or typed in flow_cells:
                in_order = _keeps_order(series.x, sound, index, flow) is not False
                if not (in_order and 0 < flow < 1.5 * series.x[sound].max()):
                    continue
                expected, spread = predict(series, sound, flow)
            allowed = min(max(_FITS * spread, 1.5 * series.step, found.limit / 2), deviation / 2)
            if abs(value - expected) <= allowed:
                yield abs(value - expected) / allowed, typed, typo


def _corrected(column: _Column, index: int, typed: Column, typo: Typo) -> tuple[float, float]:
    """Return a row's flow and value at the run's speed, with a typo corrected."""
    row, ratio = int(column.rows[index]), float(column.speed_ratio[index])
    changed = row_with_cell(column.table, row, typed, typo.meant)
    return Similarity(ratio).flow(changed["flow"]), changed[column.name] * float(column.speed_factor[index])


def _physical_cause(series: Series, found: Outlier, sound: np.ndarray) -> Cause | None:
    """Return what a real pump does that looks like this outlier, if there is such a thing."""
    flow, dp = series.x[found.index], series.y[found.index]
    flows, dps = series.x[sound], series.y[sound]
    before, after = dps[flows < flow], dps[flows > flow]
    if _keeps_order(series.x, sound, found.index, flow) is False or dp < 0:
        return None
    if dp < found.expected and flow >= 0.98 * flows.max():
        return "steep_end"
    if dp < found.expected and not len(before) and dp > 0.7 * found.expected:
        return "droop"
    level = len(before) and len(after) and np.ptp(np.append(before, dp)) < 2 * LEAST_SHARE * dp
    return "knee" if dp > found.expected and level else None

"""Sets a table's own column of efficiencies against those that its flow, head and power give."""

import math
from collections.abc import Iterator

import numpy as np

from labreport.core.findings import Finding
from labreport.core.units import UNITS
from labreport.evaluation.results.run import Run
from labreport.i18n.numbers import significant
from labreport.numerics import Array
from labreport.protocol.display import Display
from labreport.protocol.input_error import shortened
from labreport.protocol.model import Table
from labreport.protocol.tables.efficiencies import typed_efficiencies

_TOLERANCE = 1.1  # a rig's own program may leave out the velocity head, or take another density
_WORST_MOTOR = 0.2  # the least ratio of overall to pump efficiency, as in a small circulator
_LEAST_COMPARED = 0.02  # a smaller efficiency is mostly rounding
_SAME_FACTOR = 0.03  # within which a ratio is that of two units
_SAMPLE = 200  # rows that are enough to tell the typical ratio


def typed_efficiency(run: Run, show: Display) -> Iterator[Finding]:
    table = run.measurement.readings
    if not (table and run.readings):
        return
    rows = run.readings.table.iloc[:: max(len(table.frame) // _SAMPLE, 1)]
    for header, typed, is_overall in typed_efficiencies(table, rows.index):
        computed = {
            name: rows[name].to_numpy(dtype=float)
            for name in ("pump_efficiency", "overall_efficiency")
            if name in rows
        }
        ratios = {name: ratio for name in computed if (ratio := _typical_ratio(typed, computed[name]))}
        if not ratios or any(_agrees(is_overall, name, ratio, len(ratios)) for name, ratio in ratios.items()):
            continue
        name = "overall_efficiency" if is_overall and len(ratios) > 1 else next(iter(ratios))
        highest = {"value": float(np.nanmax(typed)), "expected": float(np.nanmax(computed[name]))}
        text = show.words(
            "notes.efficiency_mismatch",
            header=shortened(header, 60),
            typed=show.percent.rounded(highest["value"], 2),
            computed=show.percent.rounded(highest["expected"], 2),
            factor=significant(ratios[name], show.language),
        )
        if units := _confused_units(table, ratios[name]):
            text += " " + show.words("notes.efficiency_units", first=units[0], second=units[1])
        remedy = show.words.remedy("notes.efficiency_mismatch")
        values: dict[str, float | str] = {"column": header, "factor": ratios[name], **highest}
        yield Finding("efficiency-mismatch", text, table.location, run.id, remedy=remedy, values=values)


def _typical_ratio(typed: Array, computed: Array) -> float | None:
    compared = (typed > _LEAST_COMPARED) & (computed > 0)
    return float(np.median(typed[compared] / computed[compared])) if compared.sum() > 1 else None


def _agrees(is_overall: bool, name: str, ratio: float, known: int) -> bool:
    """Tell whether typed values fit. Where only one efficiency is known, they may be the other."""
    low, high = 1 / _TOLERANCE, _TOLERANCE
    if known == 1 and name == "pump_efficiency" and is_overall:
        low = _WORST_MOTOR
    if known == 1 and name == "overall_efficiency" and not is_overall:
        high = 1 / _WORST_MOTOR
    return low <= ratio <= high


def _confused_units(table: Table, ratio: float) -> tuple[str, str] | None:
    """Return a typed column's unit and another, in which that column would make the efficiencies agree."""
    for column in table.columns:
        is_input = column.unit.kind in ("power", "torque")
        if not is_input and column.name not in ("flow", "dp", "head", "p_out"):
            continue
        wanted = column.unit.factor / ratio if is_input else column.unit.factor * ratio
        for unit in UNITS.values():
            if unit.kind == column.unit.kind and math.isclose(unit.factor, wanted, rel_tol=_SAME_FACTOR):
                return column.unit.symbol, unit.symbol
    return None


RUN_CHECKS = (typed_efficiency,)

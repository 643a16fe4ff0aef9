"""Sets a table's own column of efficiencies against those that its flow, head and power give."""

import math
import re
from collections.abc import Iterator, Mapping

import numpy as np

from labreport.core.findings import Finding
from labreport.core.units import UNITS
from labreport.evaluation.results.run import Run
from labreport.i18n.numbers import significant
from labreport.numerics import Array
from labreport.protocol.display import Display
from labreport.protocol.input_error import shortened
from labreport.protocol.model import Table
from labreport.protocol.values.numerals import numeral

_EFFICIENCY = re.compile(
    r"efficien|wirkungsgrad|rendimiento|eficiencia|rendement|(?<![^\W_])(eta|eff|η)(?![a-z]{2})", re.I
)
_OF_A_PART = re.compile(r"motor|drive|antrieb|volumetri|mechani|mecánic", re.IGNORECASE)
_OVERALL = re.compile(r"overall|total|gesamt|global|wire|system|ges\b", re.IGNORECASE)
_TOLERANCE = 1.1  # a rig's own program may leave out the velocity head, or take another density
_WORST_MOTOR = 0.2  # the least ratio of overall to pump efficiency, as in a small circulator
_LEAST_COMPARED = 0.02  # a smaller efficiency is mostly rounding
_SAME_FACTOR = 0.03  # within which a ratio is that of two units
_SAMPLE = 200  # rows that are enough to tell the typical ratio


def typed_efficiency(run: Run, show: Display) -> Iterator[Finding]:
    table = run.measurement.readings
    if not (table and run.readings):
        return
    for header, cells in _efficiency_columns(table):
        rows = run.readings.table.iloc[:: max(len(table.frame) // _SAMPLE, 1)]
        typed = _fractions([cells.get(row, "") for row in rows.index])
        computed = {
            name: rows[name].to_numpy(dtype=float)
            for name in ("pump_efficiency", "overall_efficiency")
            if name in rows
        }
        ratios = {name: ratio for name in computed if (ratio := _typical_ratio(typed, computed[name]))}
        if not ratios or any(_agrees(header, name, ratio, len(ratios)) for name, ratio in ratios.items()):
            continue
        name = "overall_efficiency" if _OVERALL.search(header) and len(ratios) > 1 else next(iter(ratios))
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


def _efficiency_columns(table: Table) -> Iterator[tuple[str, Mapping[int, str]]]:
    """Yield the header and cells of each typed efficiency. One that gives the power would agree by itself."""
    inputs = table.calculation.needed_for(
        key for key, step in table.calculation.steps.items() if step.formula
    )
    drawn = [column for column in table.columns if column.own and column.name not in inputs]
    for header, cells in [(c.header, c.cells) for c in table.unused] + [(c.header, c.cells) for c in drawn]:
        if _EFFICIENCY.search(header) and not _OF_A_PART.search(header):
            yield header, cells


def _fractions(texts: list[str]) -> Array:
    """Return typed efficiencies as fractions. They are percentages if any is above 1."""
    numbers = np.array([found.value if (found := numeral(text)) else np.nan for text in texts])
    return numbers / 100 if (numbers > 1).any() else numbers


def _typical_ratio(typed: Array, computed: Array) -> float | None:
    compared = (typed > _LEAST_COMPARED) & (computed > 0)
    return float(np.median(typed[compared] / computed[compared])) if compared.sum() > 1 else None


def _agrees(header: str, name: str, ratio: float, known: int) -> bool:
    """Tell whether typed values fit. Where only one efficiency is known, they may be the other."""
    low, high = 1 / _TOLERANCE, _TOLERANCE
    if known == 1 and name == "pump_efficiency" and _OVERALL.search(header):
        low = _WORST_MOTOR
    if known == 1 and name == "overall_efficiency" and not _OVERALL.search(header):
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

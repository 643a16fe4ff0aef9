"""The parts that all charts are built from: axes, names, and series made of the results' tables."""

import hashlib
import math
import re
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from typing import Any, TypeVar

import numpy as np
import pandas as pd

from labreport.charts.chart import INK, Axis, Band, Chart, Keys, Line, Markers, Panel, Spot
from labreport.charts.palette import Look
from labreport.core.doubts import DOUBTED, doubted_cells
from labreport.evaluation.results.points import Point
from labreport.evaluation.results.run import Run
from labreport.i18n.locale import get_locale
from labreport.i18n.scale import Scale
from labreport.numerics import Array
from labreport.numerics.uncertainty import Uncertain
from labreport.protocol.display import Display

Item = TypeVar("Item")

_LONGEST_PART = 24


def split_evenly(items: Sequence[Item], most: int) -> list[list[Item]]:
    """Split items into the fewest groups of at most `most`, of about the same size.

    >>> split_evenly("abcde", 4)
    [['a', 'b', 'c'], ['d', 'e']]
    """
    size = math.ceil(len(items) / math.ceil(len(items) / most))
    return [list(items[start : start + size]) for start in range(0, len(items), size)]


def chart_key(kind: str, *names: object) -> str:
    """Return a key that is safe as a file name, and differs for different names on any file system.

    >>> chart_key("backflow", "5"), chart_key("characteristic", "P3", 2200)
    ('backflow-5', 'characteristic-P3-2200')
    >>> chart_key("combination", "../Süd 1")[:-6]
    'combination-Sud-1-'
    """
    return "-".join((kind, *(_key_part(str(name)) for name in names)))


def _key_part(name: str) -> str:
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    plain = "-".join(re.findall(r"[A-Za-z0-9]+", plain))[:_LONGEST_PART].strip("-")
    if plain and plain == name:
        return plain
    return f"{plain}-{hashlib.sha256(name.encode()).hexdigest()[:6]}".lstrip("-")


def axis(symbol: str, scale: Scale) -> Axis:
    """Return an axis labelled after DIN 461: `Δp in bar`. A name may stand before the symbol."""
    before_unit = get_locale(scale.language).before_unit
    label = f"{symbol} {before_unit} {scale.symbol}" if scale.symbol else symbol
    return Axis(label, scale.factor, symbol=symbol.rpartition(" ")[2], unit=scale.symbol)


def flow_axis(show: Display) -> Axis:
    return axis(f"{show.words('diagrams.axis.flow')} {show.flow_symbol}", show.flow)


def dp_axis(show: Display) -> Axis:
    name = show.words("diagrams.axis.head" if show.shows_head else "diagrams.axis.dp")
    return axis(f"{name} {show.dp_symbol}", show.dp)


def flow_chart(
    show: Display, key: str, kind: str, caption: str, runs: Iterable[Run], *panels: Panel
) -> Chart:
    """Return a chart over the flow, in the protocol's units and language."""
    ids = tuple(run.id for run in runs)
    return Chart(key, caption, kind, ids, panels, flow_axis(show), show.language, legend_keys(show))


def legend_keys(show: Display) -> Keys:
    names = ("extrapolated", "faded", "excluded", "bars", "band", "doubted")
    return Keys(*(show.words(f"diagrams.key.{name}") for name in names))


def curve_line(table: pd.DataFrame, label: str = "", colour: str = INK, column: str = "dp") -> Line:
    """Return a table of a curve as a line. `dataclasses.replace` gives it another dash, width or tag."""
    extrapolated = table["extrapolated"].to_numpy(bool) if "extrapolated" in table else None
    x, y = table["flow"].to_numpy(float), table[column].to_numpy(float)
    return Line(x, y, label, colour, extrapolated=extrapolated)


def curve_band(table: pd.DataFrame, colour: str = INK, column: str = "dp") -> Band:
    """Return the band ±U about a curve, as far as readings back it."""
    y, spread = table[column].to_numpy(float), expanded(table, column)
    if "extrapolated" in table:
        spread = np.where(table["extrapolated"].to_numpy(bool), np.nan, spread)
    return Band(table["flow"].to_numpy(float), y - spread, y + spread, colour=colour, role="band")


def reading_markers(table: pd.DataFrame, label: str, look: Look, column: str = "dp") -> Markers:
    """Return a table of readings as markers, with error bars where it has `U_` columns."""
    x, y = table["flow"].to_numpy(float), table[column].to_numpy(float)
    excluded = table["excluded"].to_numpy(float) if "excluded" in table else None
    return Markers(
        x, y, label, look.colour, look.shape, expanded(table, "flow"), expanded(table, column), excluded
    )


def doubted_rows(run: Run, *values: Uncertain[Any], apart_from: Collection[str] = ()) -> set[int]:
    """Return the rows of a run's readings in which a cell that these values rest on is doubted."""
    cells = (cell for cell in doubted_cells(*values) if cell.column not in apart_from)
    return {cell.row for cell in cells if (cell.measurement, cell.table) == (run.id, "readings")}


def with_doubts(markers: Markers, table: pd.DataFrame, rows: Collection[int]) -> Markers:
    """Mark these rows among the markers of a table of readings."""
    return replace(markers, doubted=table.index.isin(list(rows))) if rows else markers


def expanded(table: pd.DataFrame, column: str) -> Array:
    """Return a column's expanded uncertainty, and NaN where the table has none."""
    if f"U_{column}" in table:
        return table[f"U_{column}"].to_numpy(float)
    return np.full(len(table), np.nan)


def point_text(point: Point, show: Display) -> str:
    return value_text(f"{show.flow(point.flow)}; {show.dp(point.dp)}", show)


def value_text(value: str, show: Display) -> str:
    """Return results as they are written into a chart, which has no room to explain their ‡."""
    return show.words("diagrams.in_doubt", value=value.replace(DOUBTED, "")) if DOUBTED in value else value


def operating_spot(point: Point, label: str, text: str = "", colour: str = INK) -> Spot:
    return Spot(point.flow, point.dp, text, label, colour, drop=True, role="system")


def pump_name(pump: str, speed: float | None, run: Run, show: Display) -> str:
    """Return `P1 bei 2400 min⁻¹`, with the unit of speed and the naming of this run."""
    name = pump if run.measurement.pumps_named else show.words("diagrams.pump")
    if speed is None:
        return name
    return show.words("diagrams.pump_at", pump=name, speed=show.speed(speed, run.measurement.speed_unit))


def pump_names(run: Run, show: Display) -> str:
    """Return `P1 und P2 bei 2000 min⁻¹`, or each pump with its own speed where they differ."""
    pumps = run.measurement.pumps
    if len(speeds := set(pumps.values())) == 1:
        name = pump_name(show.words.join(pumps), speeds.pop(), run, show)
    else:
        name = show.words.join(pump_name(pump, speed, run, show) for pump, speed in pumps.items())
    return show.with_impeller(name, run.measurement.changed_impeller)


def run_name(run: Run, show: Display) -> str:
    return run_names([run], show)


def run_names(runs: Sequence[Run], show: Display) -> str:
    """Return `Messung 1`, or `Messungen 1 und 2`."""
    return show.words("diagrams.runs", count=len(runs), ids=show.words.join(run.id for run in runs))


def arrangement_name(run: Run, show: Display) -> str:
    return show.words(f"common.arrangement.{run.arrangement}" if run.arrangement else "diagrams.combined")


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def speed_part(speed: float | None) -> list[str]:
    """Return a speed as part of a key, if there is one."""
    return [] if speed is None else [f"{speed:.0f}"]


def run_label(run: Run, show: Display) -> str:
    """Return `P1 bei 2400 min⁻¹ (Messung 1)`."""
    return f"{pump_names(run, show)} ({run_name(run, show)})"


def with_value(table: pd.DataFrame, column: str) -> pd.DataFrame:
    """Return the rows that have a value in this column."""
    return table[table[column].notna()]

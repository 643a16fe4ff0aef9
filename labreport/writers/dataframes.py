"""Results as pandas DataFrames, in the report's units."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from labreport.core.doubts import doubts_of
from labreport.core.result_value import ResultValue
from labreport.evaluation.results.run import Results, Run
from labreport.evaluation.value_names import value_records
from labreport.i18n.scale import Scale
from labreport.protocol.display import Display
from labreport.report.cells import ABSENT, Cell, HeaderCell
from labreport.report.markup import joined, plain

Values = Sequence[object]


def summary(results: Results) -> pd.DataFrame:
    """Return the key results, with a row for each measurement and its id as the index.

    A column is named as in `operating_flow in l/min`, and `attrs["units"]` maps that name to its unit.
    `U_operating_flow in l/min` is its expanded uncertainty for 95 %. What is unknown is NaN.
    """
    show, runs = Display(results.protocol), results.measurements
    columns: dict[str, Values] = {
        "arrangement": [run.arrangement for run in runs],
        "pumps": [", ".join(run.measurement.pumps) if run.measurement.pumps_named else "" for run in runs],
        "readings": [len(run.readings.table) if run.readings else 0 for run in runs],
        "model": [run.curve.model if run.curve else None for run in runs],
    }
    units: dict[str, str] = {}

    def add(name: str, scale: Scale, results: Sequence[ResultValue | None]) -> None:
        expanded = [None if value is None else value.U for value in results]
        for prefix, si in (("", results), ("U_", expanded)):
            label = f"{prefix}{name} in {scale.symbol}"
            columns[label], units[label] = (np.array(si, dtype=float) / scale.factor).tolist(), scale.symbol

    rise = "head" if show.shows_head else "dp"
    points = [run._point for run in runs]
    shutoffs = [run.curve.shutoff if run.curve else None for run in runs]
    best = [run.power.best if run.power else None for run in runs]
    runouts = [run.curve.runout if run.curve else None for run in runs]
    add(f"shutoff_{rise}", show.dp, [point.dp if point else None for point in shutoffs])
    add("runout_flow", show.flow, [point.flow if point else None for point in runouts])
    add("operating_flow", show.flow, [point.flow if point else None for point in points])
    add(f"operating_{rise}", show.dp, [point.dp if point else None for point in points])
    add("best_efficiency", show.percent, [top.efficiency.value if top else None for top in best])
    add("best_flow", show.flow, [top.duty.point.flow if top else None for top in best])
    columns["predicted"] = [bool(point and not run.curve) for run, point in zip(runs, points, strict=True)]
    columns["doubted"] = [bool(doubts_of(row)) for row in zip(shutoffs, points, best, strict=True)]
    columns["findings"] = [_codes(results, run) for run in runs]
    return _frame(columns, units).set_axis(pd.Index([run.id for run in runs], name="measurement"))


def values(results: Results) -> pd.DataFrame:
    """Return every number that a placeholder can quote, with a row for each.

    The columns are `name`, `value` and `U` in SI units, `kind`, `extrapolated`, `warnings` and `label`.
    """
    return pd.DataFrame(value_records(results, Display(results.protocol).words)).astype({"U": float})


def table(results: Results, key: str) -> pd.DataFrame:
    """Return the report's table `key`, whole and unrounded. An unknown key raises `KeyError` with all keys.

    Columns are named as in the report, and `attrs["units"]` maps each name to its unit. Expanded
    uncertainties and footnote marks get columns of their own, named `U(…)` and `mark(…)`.
    """
    from labreport.report.document import tables

    found = tables(results)
    if key not in found:
        raise KeyError(f"The report has no table {key!r}. It has: {', '.join(found)}")
    source = found[key]
    above = source.group_titles()
    columns: dict[str, Values] = {}
    units: dict[str, str] = {}
    for place, header in enumerate(source.headers):
        name, unit = (header.name, header.unit) if isinstance(header, HeaderCell) else (header, "")
        name, unit = (" ".join(plain(text).split()) for text in (joined((above[place], name), ": "), unit))
        cells = [row[place] for row in source.rows]
        suffix = f" in {unit}" if unit else ""
        while name + suffix in columns:
            name += "'"
        numeric = {name + suffix: [_value(cell) for cell in cells]}
        if any(expanded := [getattr(cell, "U", None) for cell in cells]):
            numeric[f"U({name}){suffix}"] = expanded
        columns |= numeric
        units |= dict.fromkeys(numeric if unit else (), unit)
        if any(marks := [getattr(cell, "mark", "") for cell in cells]):
            columns[f"mark({name})"] = marks
    frame = _frame(columns, units)
    frame.attrs["caption"] = plain(source.caption)
    return frame


def _codes(results: Results, run: Run) -> str:
    return ", ".join(dict.fromkeys(found.code for found in results.findings if found.measurement == run.id))


def _value(cell: str) -> float | str | None:
    if isinstance(cell, Cell):
        return cell.text if cell.value is None else cell.value
    return None if cell in ("", ABSENT) else plain(cell)


def _frame(columns: dict[str, Values], units: dict[str, str]) -> pd.DataFrame:
    frame = pd.DataFrame(columns)
    frame.attrs["units"] = units
    return frame

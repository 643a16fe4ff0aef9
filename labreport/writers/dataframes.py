"""Results as pandas DataFrames, in the report's units."""

from collections.abc import Sequence

import pandas as pd

from labreport.evaluation.results.run import Results, Run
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

    def add(name: str, scale: Scale, parts: Values, value: str, expanded: str) -> None:
        for prefix, attribute in (("", value), ("U_", expanded)):
            label = f"{prefix}{name} in {scale.symbol}"
            si = pd.Series([getattr(part, attribute, None) for part in parts], dtype=float)
            columns[label], units[label] = (si / scale.factor).tolist(), scale.symbol

    rise = "head" if show.shows_head else "dp"
    points = [run.operating_point if run.curve else run.predicted_point for run in runs]
    shutoffs = [run.curve.shutoff if run.curve else None for run in runs]
    best = [run.power.best if run.power else None for run in runs]
    add(f"shutoff_{rise}", show.dp, shutoffs, "dp", "U_dp")
    add("runout_flow", show.flow, [run.curve and run.curve.runout for run in runs], "flow", "U_flow")
    add("operating_flow", show.flow, points, "flow", "U_flow")
    add(f"operating_{rise}", show.dp, points, "dp", "U_dp")
    add("best_efficiency", show.percent, [top and top.efficiency for top in best], "value", "U")
    add("best_flow", show.flow, [top and top.duty.point for top in best], "flow", "U_flow")
    columns["predicted"] = [bool(point and not run.curve) for run, point in zip(runs, points, strict=True)]
    columns["doubted"] = [
        any(point and point.doubted for point in (shutoff, operating, top and top.duty.point))
        for shutoff, operating, top in zip(shutoffs, points, best, strict=True)
    ]
    columns["findings"] = [_codes(results, run) for run in runs]
    return _frame(columns, units).set_axis(pd.Index([run.id for run in runs], name="measurement"))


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

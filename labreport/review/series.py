"""A campaign's runs as the comparisons need them, from its results' JSON."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from labreport.core.names import normalize_name
from labreport.evaluation.results.run import Results, Run
from labreport.protocol.model import Column
from labreport.report.context import Context
from labreport.review.model import Json, Series, Submission

_MOST_ROWS = 60  # of a longer table, evenly spaced ones are compared
_PARAMETERS = 3  # of the usual curve
_SPOILING = ("outlier", "poor-fit")
_ON_THE_SCALE = 0.85  # the share of readings that must lie on a gauge's marks


def of_archived(path: str, results: Json) -> Submission:
    return Submission(path, series=tuple(_series(results)), archived=True)


def of_results(results: Results, document: Json) -> tuple[Series, ...]:
    """Only the protocol knows how finely each column was typed."""
    report = Context(results)
    return tuple(_as_typed(series, results.run(series.id), report) for series in _series(document))


def gauge_step(column: Column) -> float:
    """Return the widest step, in units of the last typed digit, that nearly all readings keep to."""
    decimals = max(len(text.partition(".")[2]) for text in column.cells.values())
    counts = [round(float(text) * 10**decimals) for text in column.cells.values()]
    common = math.gcd(*(count - counts[0] for count in counts)) or 1
    for step in (factor * common for factor in (10, 5, 4, 2)):
        if max(Counter(count % step for count in counts).values()) >= _ON_THE_SCALE * len(counts):
            return step
    return common


def _series(results: Json) -> Iterator[Series]:
    spoiled = {f["measurement"] for f in results["findings"] if f["code"] in _SPOILING}
    for place, run in enumerate(results["measurements"]):
        if not run["curve"]:
            continue
        rows = np.array(sorted((row["flow"], row["dp"]) for row in run["readings"]))
        kept = rows[np.linspace(0, len(rows) - 1, min(len(rows), _MOST_ROWS)).round().astype(int)]
        points = [
            (p["flow"], p["dp"], p["u_dp"] or 0.0) for p in run["curve"]["points"] if not p["extrapolated"]
        ]
        pumps = sorted((normalize_name(name), speed or 0.0) for name, speed in run["pumps"].items())
        yield Series(
            run["id"],
            place,
            (run["arrangement"] or "", run["speed_unit"], *pumps),
            kept[:, 0],
            kept[:, 1],
            scatter=run["curve"]["rms"] * math.sqrt(len(rows) / max(len(rows) - _PARAMETERS, 1)),
            curve=np.array(points).reshape(-1, 3).T,
            sound=run["id"] not in spoiled,
        )


def _as_typed(series: Series, run: Run, report: Context) -> Series:
    table = run.measurement.readings
    assert table is not None
    flow, gauge = table.column("flow"), table.column("dp", "head", "p_out")
    return replace(
        series,
        flow_step=flow.step if flow else 0.0,
        dp_step=gauge.step * gauge_step(gauge) if gauge and gauge.cells else 0.0,
        title=report.describe(run),
    )

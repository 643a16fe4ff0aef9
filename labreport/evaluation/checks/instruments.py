"""Checks of the readings against their instruments' range and accuracy."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from labreport.core.columns import names_with_role
from labreport.core.findings import Finding
from labreport.evaluation.instruments import error_limit, instruments_of
from labreport.evaluation.results.run import Results, Run
from labreport.evaluation.run_findings import Values, cell_finding
from labreport.numerics import Array
from labreport.protocol.display import Display
from labreport.protocol.model import Instrument, Protocol, Table

COARSE = 0.25  # the share of a reading from which its error limit makes it little more than an estimate
_COLUMNS = ("flow", "dp", *names_with_role("drive", "fluid"))
_MOST_ROWS = 6


def out_of_range(run: Run, show: Display) -> Iterator[Finding]:
    system = run.measurement.system
    for kind, table in (("readings", run.measurement.readings), ("pairs", system and system.points)):
        if not table:
            continue
        counted = ~table.frame.index.isin(list(run.measurement.exclude) if kind == "readings" else [])
        for instrument, shown in _shown(show.protocol, table):
            if instrument.range:
                yield from _outside(run, kind, table, instrument, np.where(counted, shown, np.nan), show)


def coarse_instrument(results: Results, show: Display) -> Iterator[Finding]:
    """Report instruments that are too coarse.

    One note for each instrument whose limit exceeds a quarter of most readings of some run.
    """
    affected: dict[str, list[tuple[str, float, float]]] = defaultdict(list)
    for run in results.measurements:
        for instrument, shown in _shown(show.protocol, run.measurement.readings):
            sizes = np.abs(shown[np.isfinite(shown) & (shown != 0)])
            if len(sizes) and instrument.column != "temperature":
                typical = np.median(sizes, keepdims=True)
                limit = float(error_limit(instrument, typical)[0])
                if limit > COARSE * typical[0]:
                    affected[instrument.column].append((run.id, limit, float(typical[0])))
    for column, runs in affected.items():
        instrument = show.protocol.rig.instruments[column]
        _, limit, size = max(runs, key=lambda entry: entry[1] / entry[2])
        message = show.words(
            "findings.coarse",
            instrument=show.instrument_name(instrument),
            limit=show.instrument_scale(instrument).rounded(limit),
            runs=show.words("common.measurements", count=len(runs), ids=show.words.join(e[0] for e in runs)),
            share=show.percent.rounded(limit / size, 2),
        )
        values: dict[str, float | str] = {"instrument": column, "limit": limit, "median": size}
        remedy = show.words("findings.coarse_remedy")
        yield Finding("coarse-instrument", message, instrument.location, remedy=remedy, values=values)


def _shown(protocol: Protocol, table: Table | None) -> Iterator[tuple[Instrument, Array]]:
    if table:
        for column in _COLUMNS:
            yield from (
                (instrument, shown) for instrument, shown, _ in instruments_of(protocol, table, column)
            )


def _outside(
    run: Run, kind: str, table: Table, instrument: Instrument, shown: Array, show: Display
) -> Iterator[Finding]:
    low, high = instrument.range or (-np.inf, np.inf)
    excess = np.fmax(low - shown, shown - high)
    # With the throttle shut there is no flow to read.
    shut = (table.frame["flow"].to_numpy() == 0) & (instrument.column in ("flow", "volume", "time"))
    outside = (excess > 1e-6 * (high - low)) & ~shut
    if not outside.any():
        return
    rows = [int(row) for row in table.frame.index[outside]]
    scale = show.instrument_scale(instrument)
    listed = (
        show.words.join(rows) if len(rows) <= _MOST_ROWS else ", ".join(map(str, rows[:_MOST_ROWS])) + " …"
    )
    furthest = float(shown[np.argmax(np.where(outside, excess, -np.inf))])
    message = show.words(
        "findings.range.seen",
        where=show.words(f"findings.range.{kind}", count=len(rows), rows=listed),
        value=scale.rounded(furthest, 4),
        instrument=show.instrument_name(instrument),
        low=scale.given(low),
        high=scale.given(high),
    )
    cells = [(row, instrument.column) for row in rows]
    values: Values = {"instrument": instrument.column, "value": furthest, "low": low, "high": high}
    found = cell_finding(
        run, table, "out-of-range", message, show.words("findings.range.remedy"), values, cells
    )
    yield found if kind == "readings" else replace(found, row=None)


RUN_CHECKS = (out_of_range,)
CAMPAIGN_CHECKS = (coarse_instrument,)

"""Findings on what a pump's curve leaves out: rows that are no points of it, and a shut-off out of reach."""

from collections.abc import Iterator

import numpy as np

from labreport.core.findings import Finding
from labreport.evaluation.off_curve_rows import meter_with_dead_range, standing_rows
from labreport.evaluation.results.run import Run
from labreport.evaluation.run_findings import cell_finding, run_finding
from labreport.evaluation.typed_cells import source_columns
from labreport.protocol.display import Display

_MOST_STRETCHES = 6


def off_curve_rows(run: Run, show: Display) -> Iterator[Finding]:
    table = run.measurement.readings
    if not (table and run.readings):
        return
    left_out = run.readings.excluded & ~table.frame.index.isin(list(run.measurement.exclude))
    if not left_out.any():
        return
    standing = standing_rows(run.measurement, table)

    def finding(
        code: str, key: str, chosen: np.ndarray, quantity: str, values: dict[str, float | str], **shown: str
    ) -> Finding:
        rows = table.frame.index[chosen].tolist()
        column = next((typed.name for typed in source_columns(table, quantity)), quantity)
        text = show.words(f"findings.{key}.seen", count=len(rows), rows=list_rows(rows, show), **shown)
        remedy, cells = show.words(f"findings.{key}.remedy"), [(row, column) for row in rows]
        return cell_finding(run, table, code, text, remedy, {**values, "left_out": len(rows)}, cells)

    if standing.any():
        yield finding("pump-off", "pump_off", standing, "dp", {})
    meter = meter_with_dead_range(show.protocol, table)
    if meter and meter.range and (below := left_out & ~standing).any():
        low, high = meter.range
        values: dict[str, float | str] = {"instrument": meter.column, "value": 0.0, "low": low, "high": high}
        shown = {"instrument": show.instrument_name(meter), "low": show.instrument_scale(meter).given(low)}
        yield finding("out-of-range", "below_range", below, "flow", values, **shown)


def no_shutoff(run: Run, show: Display) -> Iterator[Finding]:
    """Say why a falling curve has no shut-off value."""
    if run.curve and run.curve.falls and not run.curve.shutoff:
        first = run.curve.line.value.known[0]
        text = show.words("findings.no_shutoff", flow=show.flow(first))
        values = {"first_flow": first}
        yield run_finding(run, "no-shutoff", text, "", values)


def list_rows(rows: list[int], show: Display) -> str:
    """Return ascending row numbers as text, with three or more in a row as `1–8`."""
    parts: list[str] = []
    for stretch in np.split(np.array(rows), np.flatnonzero(np.diff(rows) > 1) + 1)[: _MOST_STRETCHES + 1]:
        parts += [f"{stretch[0]}–{stretch[-1]}"] if len(stretch) > 2 else map(str, stretch)
    if len(parts) > _MOST_STRETCHES:
        return ", ".join(parts[:_MOST_STRETCHES]) + " …"
    return show.words.join(parts)


RUN_CHECKS = (off_curve_rows, no_shutoff)

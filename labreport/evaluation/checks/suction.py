"""Checks of the suction side."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from labreport.core.findings import Finding
from labreport.evaluation.results.run import Results, Run
from labreport.evaluation.results.table import result_row
from labreport.evaluation.run_findings import run_finding
from labreport.hydraulics.suction import HEAD_DROP, has_dropped
from labreport.i18n.scale import Scale
from labreport.protocol.display import Display
from labreport.protocol.model import Table

_FEWEST_STEPS = 3
_MOST_ROWS = 8  # that a message lists


def cavitation_risk(run: Run, show: Display) -> Iterator[Finding]:
    """Warn where NPSH is below the data sheet's. The warning names the worst row, and lists the others."""
    if not (run.suction and run.measurement.readings) or (short := run.suction.short).empty:
        return
    worst = result_row(short, int(np.argmin(short["margin"])))
    row, flow, npsh, required, beyond = (
        worst[name] for name in ("row", "flow", "npsh", "required", "beyond_sheet")
    )
    listed = [*short.index[:_MOST_ROWS], *(["…"] if len(short) > _MOST_ROWS else [])]
    sentences = [
        show.words(
            "suction.finding.risk_beyond" if beyond else "suction.finding.risk",
            row=row,
            flow=show.flow(flow),
            npsh=show(npsh),
            required=show.head(required),
        ),
        show.words("suction.finding.risk_rows", rows=show.words.join(listed)) if len(short) > 1 else "",
        show.words("suction.finding.risk_cause"),
    ]
    values = {"flow": flow, "npsh": npsh, "required": required}
    text, remedy = " ".join(filter(None, sentences)), show.words.remedy("suction.finding.risk_cause")
    at = run.measurement.readings.rows[row]
    yield Finding("cavitation-risk", text, at, run.id, row, remedy=remedy, values=values)


def boiling_inlet(run: Run, show: Display) -> Iterator[Finding]:
    """Report an inlet pressure below the vapour pressure, which means a wrong sign or unit."""
    p_atm = show.protocol.test.p_atm
    for table, rows in _reported(run):
        wrong = rows[(rows["p_in"] + p_atm < 0.95 * rows["p_vapour"]) & ~rows["excluded"]]
        if len(wrong):
            row, scale = int(wrong.index.min()), pressure_scale(show)
            absolute, vapour = float(wrong["p_in"][row]) + p_atm, float(wrong["p_vapour"][row])
            text = show.words(
                "suction.finding.boiling", row=row, absolute=scale(absolute), vapour=scale(vapour)
            )
            in_readings = row if table is run.measurement.readings else None
            values = {"absolute": absolute, "p_vapour": vapour}
            at, remedy = table.rows[row], show.words.remedy("suction.finding.boiling")
            yield Finding("implausible-value", text, at, run.id, in_readings, remedy=remedy, values=values)


def unsteady_test(run: Run, show: Display) -> Iterator[Finding]:
    """Report a suction test with too few steps, no head, a drifting flow, or a head that recovers.

    Up to the drop, the flow must be held or stay within the readings of a pump curve.
    """
    test, table = run.suction_test, run.measurement.suction_test
    if not (test and table):
        return

    def about_row(code: str, kind: str, row: int, **shown: str) -> Finding:
        key = f"suction.finding.{kind}"
        text, remedy = show.words(key, row=row, **shown), show.words.remedy(key)
        return Finding(code, text, table.rows[row], run.id, remedy=remedy)

    rows = test.counted
    if len(rows) < _FEWEST_STEPS:
        text = show.words("suction.finding.few", count=len(rows), needed=_FEWEST_STEPS)
        yield Finding("few-readings", text, run.measurement.locate("suction_test"), run.id)
    if test.reference_head <= 0:
        yield about_row("implausible-value", "no_head", test.reference_row)
        return
    flow = test.up_to_drop["flow"]
    stray = (flow - flow.iloc[0]).abs()
    if test.beyond_curve or not (test.flow_held or test.against_curve):
        row = int(stray.idxmax())
        flows = {"flow": show.flow(float(flow[row])), "first": show.flow(float(flow.iloc[0]))}
        yield about_row("unsteady-suction-test", "beyond" if test.beyond_curve else "flow", row, **flows)
    is_mistyped = any(suspect.typo for suspect in test.suspects)  # which is reported by itself
    stays_down = has_dropped(1 - rows["drop"].to_numpy(float))[len(flow) - 1 :].all()
    if test.between and not is_mistyped and not stays_down:
        drop = show.percent.given(HEAD_DROP)
        yield about_row("unsteady-suction-test", "recovers", test.between[1], drop=drop)


def below_npsh3(run: Run, show: Display) -> Iterator[Finding]:
    """Warn where the throttling curve was read with less NPSH than the suction test shows to be needed."""
    test = run.suction_test
    if test and test.npsh3 is not None and test.available is not None and test.available < test.npsh3:
        shown = {"flow": show.flow(test.flow), "npsh": show(test.available), "npsh3": show(test.npsh3)}
        text = f"{show.words('suction.finding.below', **shown)} {show.words('suction.finding.risk_cause')}"
        values = {"flow": test.flow, "npsh": test.available, "required": test.npsh3}
        remedy = show.words.remedy("suction.finding.risk_cause")
        yield run_finding(run, "cavitation-risk", text, remedy, values, at="suction_test")


def assumed_barometer(results: Results, show: Display) -> Iterator[Finding]:
    """Note that a printed NPSH rests on an assumed air pressure. An absolute inlet gauge needs none."""
    protocol = results.protocol
    tables = (table for run in results.measurements for table, _ in _reported(run))
    affected = [table for table in tables if not reads_absolute(table)]
    if affected and not protocol.test.barometer:
        yield Finding(
            "assumed-barometer",
            show.words(f"suction.finding.{'barometer_us' if show.is_us else 'barometer'}"),
            affected[0].location,
            remedy=show.words("suction.finding.barometer_remedy"),
            values={"p_atm": protocol.test.p_atm},
        )


def reads_absolute(table: Table) -> bool:
    """Tell whether the inlet pressure was typed as an absolute one."""
    gauge = table.column("p_in")
    return bool(gauge and gauge.unit.absolute)


def pressure_scale(show: Display) -> Scale:
    """Return the scale of absolute pressures, which are never printed as head."""
    return replace(show.pressure, decimals=None)


def _reported(run: Run) -> Iterator[tuple[Table, pd.DataFrame]]:
    """Yield each typed table whose NPSH the report shows, with its evaluated rows."""
    if run.suction and run.suction.reported and run.measurement.readings:
        yield run.measurement.readings, run.suction.table
    if run.suction_test and run.measurement.suction_test:
        yield run.measurement.suction_test, run.suction_test.points


RUN_CHECKS = (cavitation_risk, boiling_inlet, unsteady_test, below_npsh3)
CAMPAIGN_CHECKS = (assumed_barometer,)

"""What each warning puts in doubt. The results that rest on it are then marked wherever they are printed."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Literal

from labreport.core.doubts import Doubt, DoubtedCell, Input, RowInput
from labreport.core.findings import Finding
from labreport.hydraulics.similarity import Similarity
from labreport.protocol.model import Measurement, Protocol, Table

AFFINITY_RANGE = 0.25  # the change of speed up to which the affinity laws are reliable

# `cells`, `columns`: those that the finding names, or else its table. `typed`: all of its measurement.
Target = Literal[
    "cells", "columns", "typed", "system", "suction_test", "curve", "circuit", "speed", "scaling", "trimming"
]

# A verdict, such as `guarantee-missed`, doubts nothing.
DOUBTS: Mapping[str, Target] = {
    "outlier": "cells",
    "out-of-range": "cells",
    "ambiguous-number": "cells",
    "vacuum-sign": "columns",
    "efficiency-mismatch": "columns",  # any of flow, Δp and power may be in the wrong unit
    "poor-fit": "columns",  # of a power; without a column it is the pump curve's
    "implausible-value": "typed",
    "starter-values": "typed",
    "gas-as-liquid": "typed",
    "system-points-disagree": "system",
    "unsteady-suction-test": "suction_test",
    "rising-curve": "curve",
    "few-readings": "curve",
    "valves-mismatch": "circuit",
    "no-flow-path": "circuit",
    "idle-pump-open": "circuit",
    "short-circuit": "circuit",
    "unknown-speed": "speed",
    "affinity-range": "scaling",
    "trim-range": "trimming",
}
_CONVERSIONS = ("scaling", "trimming")  # each input of these is in doubt, whichever run reports it
_TYPED = ("readings", "system", "suction_test")


def scaled_too_far(origin: float, target: float) -> bool:
    return abs(target / origin - 1) > AFFINITY_RANGE + 1e-9


def scaling_inputs(measurement: str | None, ratio: float) -> list[Input]:
    """Return the assumption that the affinity laws hold over this ratio of speeds, if it is a bold one."""
    return [Input(measurement, "scaling")] if scaled_too_far(1.0, ratio) else []


def trimming_inputs(measurement: str | None, similarity: Similarity) -> list[Input]:
    """Return the assumption that the rule for trimming holds so far, if it is a bold one."""
    return [Input(measurement, "trimming")] if similarity.is_trimmed_too_far else []


def setting_inputs(measurement: str) -> list[Input]:
    """Return the assumptions that a run's circuit and speeds are as stated."""
    return [Input(measurement, "circuit"), Input(measurement, "speed")]


def table_input(protocol: Protocol, owner: str, table: Table, names: Iterable[str]) -> Input:
    """Return these typed columns as an input. `owner` is the measurement's id, or names the own table."""
    run = next((run for run in protocol.measurements if run.id == owner), None)
    parts = (part for part, own in _tables(run) if own is table) if run else iter(())
    return Input(owner, next(parts, "readings"), frozenset(names))


def own_table_id(name: str) -> str:
    """Return what stands in the place of a measurement's id for an own table."""
    return f"table {name}"


def _tables(run: Measurement) -> Iterator[tuple[str, Table]]:
    typed = {
        "readings": run.readings,
        "system": run.system.points if run.system else None,
        "suction_test": run.suction_test,
    }
    return ((part, table) for part, table in typed.items() if table)


def mark_inputs(inputs: Iterable[Input], findings: Iterable[Finding], protocol: Protocol) -> None:
    """Put each finding's doubt on the inputs that it concerns."""
    inputs = set(_columns_of(inputs))
    for finding in findings:
        if "left_out" in finding.values:  # nothing rests on its rows
            continue
        target = DOUBTS[finding.code]
        if finding.code == "poor-fit" and not finding.cells:
            target = "curve"
        owner, table = _table_of(finding, protocol)
        for given in inputs:
            if target in _CONVERSIONS and given.part == target:
                given.doubts.add(Doubt(finding.code, given.measurement))
            elif target not in _CONVERSIONS and owner in (None, given.measurement):
                given.doubts.update(_doubts_on(given, finding, target, table))


def _columns_of(inputs: Iterable[Input]) -> Iterator[Input]:
    for given in inputs:
        yield from _columns_of(given.columns) if isinstance(given, RowInput) else [given]


def _doubts_on(given: Input, finding: Finding, target: Target, table: str | None) -> list[Doubt]:
    """Return a finding's doubts on one input of its measurement."""
    whole = [Doubt(finding.code, finding.measurement)]
    if target not in ("cells", "columns", "typed"):
        return whole if given.part == target else []
    if given.part not in _TYPED:
        return []
    if target == "typed":
        return whole
    if table not in (None, given.part):
        return []
    if not finding.cells or given.measurement is None:
        return whole
    named = [(row, column) for row, column in finding.cells if column in given.names]
    if target == "columns":
        return whole if named else []
    cells = (DoubtedCell(given.measurement, given.part, row, column) for row, column in named)
    return [Doubt(finding.code, finding.measurement, cell) for cell in cells]


def _table_of(finding: Finding, protocol: Protocol) -> tuple[str | None, str | None]:
    """Return the owner and the name of the table that a finding is about, as far as it tells them."""
    if isinstance(named := finding.values.get("table"), str) and finding.measurement:
        return finding.measurement, named
    runs = (run for run in protocol.measurements if run.id == finding.measurement)
    tables = [(run.id, part, table) for run in runs for part, table in _tables(run)]
    if finding.measurement is None:
        own = protocol.tables.items()
        tables = [(own_table_id(name), "readings", entry.readings) for name, entry in own if entry.readings]
    for owner, part, table in tables:
        if finding.location == table.location or finding.location in table.rows.values():
            return owner, part
    return finding.measurement, None

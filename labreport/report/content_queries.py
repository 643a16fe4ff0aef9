"""What a campaign contains, so that the report explains only that."""

from labreport.evaluation.formula_errors import instrument_of
from labreport.evaluation.instruments import instruments_of
from labreport.evaluation.results.combination import ReferenceCurve
from labreport.evaluation.results.run import Run
from labreport.protocol.formulas.model import Calculation
from labreport.protocol.model import Table
from labreport.protocol.table_kinds import all_tables, has_pump_rows
from labreport.report.context import Context


def indices(report: Context) -> dict[str, str]:
    """Return the subscripts that differ between the languages."""
    names = ("operating", "weaker", "others", "in", "out")
    return {name: report.words(f"report.index.{name}") for name in names}


def is_other_test(run: Run) -> bool:
    """Whether the pump was measured, but not its curve: by a suction test, for one."""
    return has_pump_rows(run.measurement) and not run.readings


def has_speed(run: Run) -> bool:
    return any(speed is not None for speed in run.measurement.pumps.values())


def reference_curves(report: Context) -> list[tuple[Run, ReferenceCurve]]:
    """Return every curve that a prediction or a comparison builds on."""
    found = [(run, basis) for run in report.runs if run.theory for basis in run.theory.basis]
    found += [(run, run.sheet.basis) for run in report.runs if run.sheet]
    return found + [(run, run.expected) for run in report.runs if run.expected]


def tables(report: Context) -> list[tuple[Run, Table]]:
    """Return the tables of readings, then those of system pairs and of suction tests."""
    return [(report.results.run(own.id), table) for own, table in all_tables(report.protocol.measurements)]


def terms(table: Table) -> set[str]:
    """Return the quantities from which a table's flow and Δp were worked out, if they were not read."""
    found = {"volume", "time"} if table.is_timed else set()
    if table.from_gauges:
        found |= {"p_in", "p_out", "v_in", "v_out", "height"}
    return {name for name in found if name in table.frame and table.frame[name].notna().any()}


def columns(report: Context) -> set[str]:
    return {name for _, table in tables(report) for name in terms(table)}


def own_calculations(report: Context) -> list[Calculation]:
    """Return the calculations of the own tables and the named results, and those that they import."""
    protocol = report.protocol
    found = [table.readings.calculation for table in protocol.tables.values() if table.readings]
    results = [*protocol.results.values(), *(result.source for result in report.results.results.values())]
    found = list(dict.fromkeys([*found, *(result.calculation for result in results if result.calculation)]))
    for calculation in found:
        found += dict.fromkeys(
            one.calculation for one in calculation.imports.values() if one.calculation not in found
        )
    return found


def own_inputs(report: Context) -> set[str]:
    """Return the keys of all that enters a formula of an own table, or a named result."""
    used: set[str] = set()
    for calculation in own_calculations(report):
        used |= calculation.needed_for(
            key for key, step in calculation.steps.items() if step.formula or step.aggregate
        )
        for one in calculation.imports.values():
            used |= one.calculation.needed_for([one.key])
    return used


def has_accuracies(report: Context) -> bool:
    """Whether an instrument's accuracy or resolution enters any result."""
    if not report.runs:
        instruments = (instrument_of(report.protocol, key.lstrip("=")) for key in own_inputs(report))
        return any(
            instrument and (instrument.accuracy or instrument.resolution) for instrument in instruments
        )
    return bool(has_accuracy(report, "flow") or has_accuracy(report, "dp"))


def has_accuracy(report: Context, column: str) -> bool:
    """Whether an instrument's accuracy or resolution is known for the flow, or for Δp."""
    return any(
        instrument.accuracy or instrument.resolution
        for _, table in tables(report)
        for instrument, _, _ in instruments_of(report.protocol, table, column)
    )


def has_uncertainties(report: Context) -> bool:
    """Whether any result has an uncertainty."""
    if not report.runs:
        return any(table.readings for table in report.protocol.tables.values()) and bool(own_inputs(report))
    points = [run._point for run in report.runs]
    return (
        has_accuracies(report)
        or any(run.budgets for run in report.runs)
        or any(p and p.u_flow for p in points)
    )

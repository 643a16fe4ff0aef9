"""What a campaign contains, so that the report explains only that."""

from labreport.evaluation.instruments import instruments_of
from labreport.evaluation.results.combination import ReferenceCurve
from labreport.evaluation.results.run import Run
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


def has_accuracies(report: Context) -> bool:
    """Whether an instrument's accuracy or resolution enters any result."""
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
    points = [run._point for run in report.runs]
    return (
        has_accuracies(report)
        or any(run.budgets for run in report.runs)
        or any(p and p.u_flow for p in points)
    )

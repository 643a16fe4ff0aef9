"""Makes the findings about one measurement, and about rows of its tables."""

from collections.abc import Mapping, Sequence

from labreport.core.findings import Finding
from labreport.evaluation.results.run import Run
from labreport.protocol.model import Table

Values = Mapping[str, float | str | None]


def run_finding(run: Run, code: str, text: str, remedy: str, values: Values, at: str = "readings") -> Finding:
    """Return a finding that stands at the measurement's key `at`."""
    return Finding(code, text, run.measurement.locate(at), run.id, remedy=remedy, values=values)


def cell_finding(
    run: Run,
    table: Table,
    code: str,
    text: str,
    remedy: str,
    values: Values,
    cells: Sequence[tuple[int, str]],
) -> Finding:
    """Return a finding on cells, each a row and a column. It stands at the first of them."""
    row = cells[0][0]
    return Finding(code, text, table.rows.get(row, table.location), run.id, row, tuple(cells), remedy, values)

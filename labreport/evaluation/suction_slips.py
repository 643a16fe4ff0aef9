"""Finds the rows of a suction test that cannot be right, and the typing error behind each.

As NPSH falls, the head stays level and then drops ever faster. How fast is open, so no curve is fitted:
a row must lie between its neighbours, and the first no higher than the next ones lead back to.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from labreport.evaluation.formula_cells import row_with_cell
from labreport.evaluation.instruments import column_error_limit, values
from labreport.evaluation.outliers import LEAST_DIGITS, LEAST_SHARE
from labreport.evaluation.results.single import Suspect, Typo
from labreport.evaluation.typed_cells import plausible_typos, source_columns, typed_step
from labreport.hydraulics.head import specific_weight
from labreport.numerics import Array
from labreport.protocol.model import Column, Protocol, Table

_FEWEST_ROWS = 4
_MOST_SLIPS = 3
_MOST_TRIED = 4  # rows that are weighed against each other
_BREAKDOWN_SHARE = 0.25  # of the head: once it has dropped, NPSH hardly falls, and rows change places
_LEAST_CORRECTED = 0.5  # of the lowest other head; any head that is made small enough would fit at the end


@dataclass(frozen=True, eq=False)
class _Steps:
    """The rows that count, in m and at the run's speed."""

    rows: np.ndarray  # their numbers
    npsh: Array
    head: Array
    limit: float  # no smaller deviation counts

    def without(self, index: int) -> "_Steps":
        rows, npsh, head = (np.delete(part, index) for part in (self.rows, self.npsh, self.head))
        return _Steps(rows, npsh, head, self.limit)

    def bounds(self) -> tuple[Array, Array, Array]:
        """Return the least and most head that each row's neighbours allow, and how far it may miss."""
        order = np.argsort(-self.npsh, kind="stable")
        npsh, head = self.npsh[order], self.head[order]
        third = min(3, len(head) - 1)
        run = npsh[1] - npsh[third]
        slope = max(head[1] - head[third], 0.0) / run if run > 0 else 0.0
        before = np.append(head[1] + slope * (npsh[0] - npsh[1]), head[:-1])
        after = np.append(head[1:], -np.inf)
        level = float(np.median(head[:3]))
        is_below = np.maximum(before, head) < level - self.limit
        is_falling = (after < level - self.limit) & (head < before)
        has_dropped = is_below | is_falling
        has_dropped[0] = False
        limit = np.where(has_dropped, max(self.limit, _BREAKDOWN_SHARE * level), self.limit)
        place = np.argsort(order)
        return np.minimum(before, after)[place], np.maximum(before, after)[place], limit[place]

    def excess(self) -> Array:
        """Return how far each row lies outside its bounds, in limits; 0 up to one limit."""
        low, high, limit = self.bounds()
        distance = np.maximum(low - self.head, self.head - high) / limit
        return np.where(distance > 1, distance, 0.0)


def find_suction_suspects(
    protocol: Protocol, table: Table, npsh: Array, head: Array, counted: np.ndarray
) -> tuple[Suspect, ...]:
    """Return the rows whose head is far from what the others allow. Heads and NPSH are in m."""
    if np.median(head[counted]) <= 0:
        return ()  # the gauges are mixed up, which has a finding of its own
    weight = specific_weight(float(values(table, "density")[0]))
    by_gauges = (
        max(float(np.nanmax(column_error_limit(protocol, table, "dp"))), LEAST_DIGITS * typed_step(table))
        / weight
    )
    limit = max(LEAST_SHARE * float(np.median(head[counted])), by_gauges)
    steps = _Steps(table.frame.index.to_numpy()[counted], npsh[counted], head[counted], limit)
    found: list[Suspect] = []
    while len(steps.rows) >= _FEWEST_ROWS and len(found) < _MOST_SLIPS and steps.excess().any():
        index, suspect = _likeliest(steps, table, weight)
        found.append(suspect)
        steps = steps.without(index)
    return tuple(sorted(found, key=lambda suspect: suspect.row))


def _likeliest(steps: _Steps, table: Table, weight: float) -> tuple[int, Suspect]:
    """Blame the row without which the others fit best; of equals, one that a typing error explains."""
    excess, (low, high, limit) = steps.excess(), steps.bounds()
    tried = [int(index) for index in np.argsort(-excess)[:_MOST_TRIED] if excess[index]]
    left = {index: np.count_nonzero(steps.without(index).excess()) for index in tried}
    typos = {index: next(_fitting_typos(steps, index, table, weight), None) for index in tried}
    index, *rivals = sorted(tried, key=lambda one: (left[one], typos[one] is None, -excess[one]))
    column, typo = typos[index] or (next(iter(source_columns(table, "dp")), None), None)
    value = float(steps.head[index])
    expected = float(np.clip(value, low[index], high[index]))
    suspect = Suspect(int(steps.rows[index]), expected, float(limit[index]), "head", value=value, typo=typo)
    if rivals and not typo and left[rivals[0]] == left[index]:
        suspect = replace(suspect, rival=int(steps.rows[rivals[0]]))
    return index, replace(suspect, column=column.name if column else "dp")


def _fitting_typos(steps: _Steps, index: int, table: Table, weight: float) -> Iterator[tuple[Column, Typo]]:
    """Yield the corrections of one cell with which the row fits in. Swapped digits come last."""
    row, others = int(steps.rows[index]), steps.without(index)
    columns = {typed.name: typed for name in ("dp", "p_in") for typed in source_columns(table, name)}
    typos = [(typed, typo) for typed in columns.values() for typo in plausible_typos(table, typed, row)]
    for typed, typo in sorted(typos, key=lambda pair: pair[1].kind == "swapped"):
        changed, npsh, head = (
            row_with_cell(table, row, typed, typo.meant),
            steps.npsh.copy(),
            steps.head.copy(),
        )
        npsh[index] += (changed["p_in"] - table.frame["p_in"][row]) / weight
        head[index] += (changed["dp"] - table.frame["dp"][row]) / weight
        corrected = replace(steps, npsh=npsh, head=head)
        low, high, _ = corrected.bounds()
        fits = low[index] - steps.limit / 2 <= head[index] <= high[index] + steps.limit / 2
        is_possible = npsh[index] > 0 and head[index] > _LEAST_CORRECTED * others.head.min()
        if fits and is_possible and np.count_nonzero(corrected.excess()) <= np.count_nonzero(others.excess()):
            yield typed, typo

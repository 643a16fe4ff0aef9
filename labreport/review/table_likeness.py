"""How likely it is that two honest groups' own tables are as alike as two given ones.

No law of the readings is known, nor which columns are set and which are read. The other groups tell both: a
value that many have proves nothing, and their differences show how a column scatters.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from labreport.numerics import Array, probability
from labreport.review.own_tables import TypedTable
from labreport.review.similarity import LEAST_SCATTER

_FEWEST_VALUES = 4  # different ones in a column
_FEWEST_PEERS = 2
_HANDED_OUT = 0.5  # a table that more of the class has, and more than four groups, was given to it
_LEAST_CHANCE = (
    0.4  # of an equal cell that the class says nothing about: honest groups aim at the same values
)
_MOST_SCATTER = 0.03  # of a reading; more comes from other settings, and not from chance
_CAREFUL = 0.5  # the variance between two careful groups, as a share of the usual one
_MEDIAN_SQUARE = 0.455  # of a standard normal variable
_ALIKE = 0.5  # a pair is tested if a column shares this much more than usual, or scatters less by this factor


class TableLikeness(NamedTuple):
    p_value: float
    own: TypedTable
    other: TypedTable
    column: str  # the most telling one
    equal_rows: int  # 0 where only that column tells


class TableClass:
    """The tables of one kind, one of each campaign."""

    def __init__(self, tables: Sequence[TypedTable]) -> None:
        self.tables, self.rows = tables, [table.rows for table in tables]
        longest = max(len(column.values) for table in tables for column in table.columns.values())
        self.cells: dict[str, Array] = {}  # by column: a row for each table, filled up with NaN
        for place, table in enumerate(tables):
            for name, column in table.columns.items():
                if name not in self.cells:
                    self.cells[name] = np.full((len(tables), longest), np.nan)
                self.cells[name][place, : len(column.values)] = column.values

    def like(self, own: int) -> dict[int, TableLikeness]:
        """Return the later tables that resemble this one."""
        table, count = self.tables[own], len(self.tables)
        is_twin = np.array([rows == self.rows[own] for rows in self.rows])
        columns = [_Column(name, table, self.cells[name], own) for name in table.columns]
        columns = [column for column in columns if len(column.distinct) >= _FEWEST_VALUES]
        if not columns or is_twin.sum() > max(4, _HANDED_OUT * count):
            return {}
        suspected = np.any([is_twin, *(column.stands_out(~is_twin) for column in columns)], axis=0)
        found = {}
        for other in (place for place in np.flatnonzero(suspected).tolist() if place > own):
            peers = ~is_twin & (np.arange(count) != other)
            found[other] = self._likeness(own, other, columns, peers)
        return found

    def _likeness(self, own: int, other: int, columns: Sequence["_Column"], peers: Array) -> TableLikeness:
        """Return the best of the tests: for whole rows, and for each column's cells and line."""
        chances = {column.name: column.equal_chance(peers) for column in columns}
        telling = min(columns, key=lambda column: chances[column.name])
        further = (column.further_chance(peers) for column in columns if column is not telling)
        equal_rows = len(self.rows[own] & self.rows[other])
        # Repeated readings are often equal, and count once.
        rows = len(self.rows[own])
        tries = min(rows, max(len(column.distinct) for column in columns))
        chance = chances[telling.name] * math.prod(further)
        tests = [
            (probability.binomial_tail(equal_rows * tries // rows, tries, chance), telling.name, equal_rows)
        ]
        for column in columns if peers.sum() >= _FEWEST_PEERS else ():
            hits = round(column.shares[other] * len(column.distinct))
            p_equal = probability.binomial_tail(hits, len(column.distinct), chances[column.name])
            tests += [(p_equal, column.name, 0), (column.p_line(other, peers), column.name, 0)]
        least, name, equal = min(tests, key=lambda test: test[0])
        return TableLikeness(min(least * len(tests), 1.0), self.tables[own], self.tables[other], name, equal)


class _Column:
    """One table's column, set against the same column of every table."""

    def __init__(self, name: str, table: TypedTable, cells: Array, own: int) -> None:
        self.name, self.step = name, table.columns[name].step
        filled = np.isfinite(cells[own])
        self.values = cells[own, filled]
        self.distinct = np.unique(self.values)
        if len(self.distinct) < _FEWEST_VALUES:
            return
        self.shares = (cells[:, :, None] == self.distinct).any(axis=1).mean(axis=1)  # of its values in each
        self.residuals = _line_residuals(self.values, cells[:, filled])
        self.variances = np.median(self.residuals**2, axis=1) / _MEDIAN_SQUARE

    def stands_out(self, peers: Array) -> Array:
        """Return which tables are more like this one than most."""
        if peers.sum() <= _FEWEST_PEERS:
            return np.asarray(self.shares >= _ALIKE)
        shares_more = 1 - self.shares < _ALIKE * (1 - np.median(self.shares[peers]))
        return np.asarray(shares_more | (self.variances < _ALIKE * self._usual_variance(peers)))

    def _usual_variance(self, peers: Array) -> float:
        known = self.variances[peers & np.isfinite(self.variances)]
        return float(np.median(known)) if len(known) >= _FEWEST_PEERS else math.nan

    def _row_variances(self, peers: Array) -> Array:
        """Return the least variance of two honest readings' difference, whether or not it grows with them."""
        usual, sizes = self._usual_variance(peers), np.abs(self.values)
        if math.isnan(usual):
            return self._least_variances()
        smaller = np.minimum(sizes / max(float(np.median(sizes)), self.step), 1.0)
        most = 2 * (_MOST_SCATTER * np.minimum(sizes, np.ptp(self.values))) ** 2
        return np.asarray(np.minimum(_CAREFUL * usual * smaller**2, most))

    def _least_variances(self) -> Array:
        return np.asarray(2 * (LEAST_SCATTER * np.minimum(np.abs(self.values), np.ptp(self.values))) ** 2)

    def _chance(self, variances: Array, peers: Array) -> float:
        chances = [probability.equal_reading_probability(it, self.step) for it in variances.tolist()]
        seen = float(self.shares[peers].mean()) if peers.any() else 0.0
        return max(float(np.mean(chances)), seen)

    def equal_chance(self, peers: Array) -> float:
        """Return the chance that an honest group has one of this column's values."""
        if peers.sum() < _FEWEST_PEERS:
            return self.further_chance(peers)
        return self._chance(self._row_variances(peers), peers)

    def further_chance(self, peers: Array) -> float:
        """Return that chance in a row that is equal in another column already."""
        return max(self._chance(self._least_variances(), peers), _LEAST_CHANCE)

    def p_line(self, other: int, peers: Array) -> float:
        """Return the chance that an honest column is so close to this one, scaled and shifted."""
        variances = self._row_variances(peers)
        if (
            math.isnan(self.variances[other])
            or math.isnan(self._usual_variance(peers))
            or not variances.any()
        ):
            return 1.0
        squares = self.residuals[other] ** 2 + self.step**2 / 12  # rounded readings can agree exactly
        chi_squared = float((squares[variances > 0] / variances[variances > 0]).sum())
        dof = min(int((variances > 0).sum()), len(self.distinct)) - 2
        return probability.chi_squared_below(chi_squared, dof) if dof > 0 else 1.0


def _line_residuals(own: Array, others: Array) -> Array:
    """Return what a straight line in each other column leaves of the own one; NaN where that lacks a row."""
    centred, deviations = others - others.mean(axis=1, keepdims=True), own - own.mean()
    with np.errstate(invalid="ignore", divide="ignore"):
        slopes = centred @ deviations / (centred**2).sum(axis=1)
    return np.asarray(deviations - slopes[:, None] * centred)

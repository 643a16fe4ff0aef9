"""The errors that each row has by itself: the rounding of its typed digits, and the scatter of its repeats.

A fitted curve sees them as its scatter. A result that comes from a single row must carry them itself.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from labreport.evaluation.formula_errors import REPEATS, ROUNDING, Propagation
from labreport.evaluation.instruments import column_with_errors, standard_error
from labreport.numerics import Array
from labreport.numerics.uncertainty import STEP, Source, Uncertain
from labreport.protocol.model import Measurement, Protocol, Table


def is_repeats(source: Source) -> bool:
    return source.part.startswith(REPEATS)


def is_row_error(source: Source) -> bool:
    return source.name == ROUNDING or is_repeats(source)


def column_with_row_errors(
    protocol: Protocol, measurement: Measurement, table: Table, column: str
) -> Uncertain[Array]:
    """Return a column of the frame with its instruments' errors and those of each row."""
    read = column_with_errors(protocol, measurement, table, column)
    propagation = Propagation(protocol, measurement.id, table, standard_error)
    found = propagation.column(table.calculation.frame_keys[column])
    if found is None:
        return read
    # A vessel that is filled to the same mark each time is not read off.
    marks = [one.name for one in table.columns if one.name == "volume" and len(set(one.cells.values())) == 1]
    own = {
        source: read.value + np.nan_to_num(variant - found.value)
        for source, variant in found.variants.items()
        if is_row_error(source) and source.part not in marks
    }
    return replace(read, variants={**own, **read.variants})


def without_repeats(read: Uncertain[Array]) -> Uncertain[Array]:
    kept = {source: variant for source, variant in read.variants.items() if not is_repeats(source)}
    return replace(read, variants=kept)


def limit_rounding(read: Uncertain[Array], limit: float) -> Uncertain[Array]:
    """Return the column with no rounding error above this standard uncertainty."""

    def limited(variant: Array) -> Array:
        return read.value + np.clip(variant - read.value, -STEP * limit, STEP * limit)

    variants = {key: limited(item) if key.name == ROUNDING else item for key, item in read.variants.items()}
    return replace(read, variants=variants)


def split_row_errors(read: Uncertain[Array], groups: Sequence[np.ndarray]) -> Uncertain[Array]:
    """Make the errors of these groups of rows independent, so that they do not cancel in a difference."""
    variants = {source: variant for source, variant in read.variants.items() if not is_row_error(source)}
    for source in filter(is_row_error, read.variants):
        for number, rows in enumerate(groups):
            own = source._replace(part=f"{source.part} {number}")
            variants[own] = np.where(rows, read.variants[source], read.value)
    return replace(read, variants=variants)

"""The theory lines of an own diagram, over the range of its readings."""

from collections.abc import Iterator

import numpy as np

from labreport.evaluation.results.own_diagrams import Origin, OwnDiagram, TheoryLine
from labreport.evaluation.results.points import CURVE_POINTS
from labreport.evaluation.results.table import column, result_table
from labreport.numerics import Array
from labreport.protocol.formulas.lines import drawn_from, line_values
from labreport.protocol.formulas.model import Formula
from labreport.protocol.model import OwnTable, Protocol


def along_axis(x: Array, geometric: bool) -> Array:
    """Return the places at which to draw a curve, from the least to the largest of `x`."""
    low, high = float(x.min()), float(x.max())
    if geometric and low > 0:
        return np.geomspace(low, high, CURVE_POINTS)
    return np.linspace(low, high, CURVE_POINTS)


def theory_lines(protocol: Protocol, diagram: OwnDiagram) -> Iterator[TheoryLine]:
    """Yield each line once if it is the same for all origins, and else once for each."""
    read = np.concatenate([series.points["x"].to_numpy(float) for series in diagram.series])
    is_log = "x" in diagram.source.log and bool((read > 0).any())
    x = along_axis(read[read > 0] if is_log else read, is_log)
    units = {series.name: series.unit for series in diagram.series}
    for name, formula in diagram.source.lines.items():
        curves = [
            (origin, y, values)
            for origin, y, values in _curves(protocol, diagram, formula, x)
            if origin in diagram.origins and y in units and np.isfinite(values).any()
        ]
        is_common = len(curves) == len(diagram.origins) and all(
            np.allclose(values, curves[0][2], rtol=1e-6, atol=0, equal_nan=True) for _, _, values in curves
        )
        for origin, y, values in curves[:1] if is_common else curves:
            points = {
                "x": column(x, diagram.x_unit.kind, unit=diagram.x_unit),
                "y": column(values, units[y].kind, unit=units[y]),
            }
            yield TheoryLine(name, y, None if is_common else origin, result_table(points))


def _curves(
    protocol: Protocol, diagram: OwnDiagram, line: Formula, x: Array
) -> Iterator[tuple[Origin, str, Array]]:
    for holder in drawn_from(protocol, diagram.source):
        found = line_values(protocol, diagram.source, line, holder, x)
        if found is None:
            continue
        if isinstance(holder, OwnTable):
            origins = [Origin(None, holder.name, group) for group in holder.groups]
            origins = origins or [Origin(None, holder.name)]
        else:
            origins = [Origin(holder.id)]
        for origin, values in zip(origins, found.values, strict=True):
            yield origin, found.y, values

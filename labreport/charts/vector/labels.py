"""Writes the labels inside a frame, so that none covers data or another label."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from matplotlib.path import Path

from labreport.charts.chart import INK, Line, Series, Spot
from labreport.charts.vector import line_styles, text_metrics
from labreport.charts.vector.frame import PanelFrame
from labreport.charts.vector.label_placement import NEAR, LabelRequest, OccupancyGrid, along
from labreport.charts.vector.scene import WHITE, Box, PaintedPath, Scene, SceneText, joined, segments
from labreport.charts.vector.series import DrawnMark
from labreport.numerics import Array

SIZE = 7.5
_PADDING = 1.0
_TAG_REACH = 5.0
# Shares of a line's length, the middle first. At its ends a tag could be taken for the next line's.
_TAG_PLACES = np.array(sorted(np.linspace(0.1, 0.9, 17), key=lambda share: abs(share - 0.49)))


@dataclass(frozen=True, eq=False)
class PlacedLabel:
    lines: list[str]
    colour: str
    box: Box
    anchor: Array  # the point that it names
    leader: Path | None


def place(frame: PanelFrame, series: Sequence[Series], drawn: Sequence[DrawnMark]) -> Iterator[PlacedLabel]:
    """Find a place for the spots' texts and the lines' tags. One that finds no room is left out."""
    wanted = [*_spot_texts(frame, series), *_tags(series, drawn)]
    if not wanted:
        return
    occupancy = _occupancy(frame, drawn)
    for text, colour, request in wanted:
        lines = _wrapped(text, frame.box.width / 2)
        if lines and (found := occupancy.place(*_size(lines), request)):
            box, anchor = found
            occupancy.take_box(box)
            yield PlacedLabel(lines, colour, box, anchor, _leader(box, anchor, occupancy))


def write(scene: Scene, placed: Sequence[PlacedLabel]) -> None:
    """Add the labels to the scene, each on a white ground that hides the grid."""
    leaders = [label.leader for label in placed if label.leader is not None]
    grounds = [label.box.outline() for label in placed]
    scene.marks += [PaintedPath(joined(grounds), fill=WHITE), PaintedPath(joined(leaders), INK, 0.45)]
    scene.texts += [text for label in placed for text in _lines(label.box, label.lines, label.colour)]


def _spot_texts(frame: PanelFrame, series: Sequence[Series]) -> Iterator[tuple[str, str, LabelRequest]]:
    for spot in series:
        if isinstance(spot, Spot) and spot.text:
            x, y = frame.x(spot.x), frame.y(spot.y)
            if frame.holds(x, y).all():
                yield spot.text, spot.colour, LabelRequest(np.column_stack((x, y)))


def _tags(series: Sequence[Series], drawn: Sequence[DrawnMark]) -> Iterator[tuple[str, str, LabelRequest]]:
    for line in series:
        if isinstance(line, Line) and line.tag:
            parts = [along(item.mark.path) for item in reversed(drawn) if item.series is line]
            if parts:
                anchors = np.vstack([points[(_TAG_PLACES * len(points)).astype(int)] for points in parts])
                yield line.tag, line.colour, LabelRequest(anchors, _TAG_REACH, np.vstack(parts))


def _occupancy(frame: PanelFrame, drawn: Sequence[DrawnMark]) -> OccupancyGrid:
    occupancy = OccupancyGrid(frame.box)
    data = (item.mark.path for item in drawn if item.layer != "band")
    occupancy.take(along(joined([frame.box.outline(), frame.across([0.0], [0.0]), *data])))
    if bands := [item.mark.path for item in drawn if item.layer == "band"]:
        occupancy.take(along(joined(bands)), lightly=True)
    return occupancy


def _wrapped(text: str, room: float) -> list[str]:
    return [line for part in text.split("\n") for line in text_metrics.wrap(part, SIZE, room)]


def _size(lines: list[str]) -> tuple[float, float]:
    width = max(text_metrics.width(line, SIZE) for line in lines)
    return width + 2 * _PADDING, SIZE * (0.93 + text_metrics.LEADING * (len(lines) - 1)) + _PADDING


def _lines(box: Box, lines: list[str], colour: str) -> list[SceneText]:
    first = box.top + _PADDING + text_metrics.CAP_HEIGHT * SIZE
    return [
        SceneText(box.left + _PADDING, first + row * text_metrics.LEADING * SIZE, line, SIZE, colour)
        for row, line in enumerate(lines)
    ]


def _leader(box: Box, anchor: Array, occupancy: OccupancyGrid) -> Path | None:
    end = np.clip(anchor, box[:2], box[2:])
    length = float(np.hypot(*(end - anchor)))
    if length <= NEAR:
        return None
    path = segments(*(anchor + (end - anchor) * line_styles.RING_RADIUS / length), *end)
    occupancy.take(along(path))
    return path

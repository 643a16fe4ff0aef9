"""The legend, in columns below the axes. It lists only what is visible."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from matplotlib.path import Path

from labreport.charts.chart import GREY, INK, Band, Guide, Keys, Line, Markers, Spot
from labreport.charts.vector import line_styles, text_metrics
from labreport.charts.vector.scene import Box, PaintedPath, Scene, SceneText, segments
from labreport.charts.vector.series import DrawnMark

SIZE = 7.5
_KEY_SIZE = 6.8
_SAMPLE = 22.0  # pt, the length of a sample line
_INDENT = _SAMPLE + 5
_GUTTER = 12.0
_ROW = 10.8
_STROKE = segments(-_SAMPLE / 2, 0, _SAMPLE / 2, 0)
_PATCH = Box(-_SAMPLE / 2, -3.5, _SAMPLE / 2, 3.5).outline()
_MOST_COLUMNS, _MOST_ENTRIES = 6, 48
_BARS = line_styles.bars(np.array([-5.0, 0, 5]), np.array([4.5, 0, -4.5]))
# By the layer that each explains, which is also its field of `Keys`.
_NOTE_SAMPLES = {
    "bars": [line_styles.bar_mark(_BARS, INK)],
    "band": [line_styles.band(_PATCH, INK)],
    "extrapolated": [line_styles.extrapolation(_STROKE, GREY, "solid", 1.3)],
    "faded": [line_styles.extrapolation(_STROKE, GREY, "solid", 1.3)],
    "excluded": line_styles.excluded(0, 0, "circle", INK),
    "doubted": [line_styles.markers(0, 0, "circle", INK), line_styles.doubted(np.zeros(1), np.zeros(1))],
}


@dataclass(frozen=True, eq=False)
class LegendEntry:
    label: str
    sample: list[PaintedPath]  # around the origin


def write(scene: Scene, drawn: Sequence[DrawnMark], keys: Keys, order: Sequence[str], left: float) -> None:
    """Add the legend at the scene's foot, which moves down. `order` is that of the labels."""
    if entries := _entries(drawn, order):
        if len(entries) > _MOST_ENTRIES:
            entries[_MOST_ENTRIES - 1 :] = [LegendEntry(f"… (+{len(entries) - _MOST_ENTRIES + 1})", [])]
        _write_entries(scene, entries, left)
    if notes := _notes(drawn, keys):
        _write_notes(scene, notes, left)


def _entries(drawn: Sequence[DrawnMark], order: Sequence[str]) -> list[LegendEntry]:
    samples: dict[str, dict[type, PaintedPath]] = {label: {} for label in order if label}
    for item in drawn:
        if item.series.label and (sample := _sample(item)):
            first = samples[item.series.label].setdefault(type(item.series), sample)
            if isinstance(item.series, Spot) and not first.fill and first.stroke != sample.stroke:
                samples[item.series.label][Spot] = replace(first, stroke=INK)  # stands for several colours
    return [
        LegendEntry(text_metrics.clean(label), _arranged(marks)) for label, marks in samples.items() if marks
    ]


def _arranged(marks: dict[type, PaintedPath]) -> list[PaintedPath]:
    """Return a sample's marks. A marker goes to the end of a broken line, whose pattern it would hide."""
    if Markers in marks and Line in marks and marks[Line].dashes:
        marks = {**marks, Markers: _moved(marks[Markers], _SAMPLE / 2 - 3.5, 0)}
    return [marks[kind] for kind in (Band, Guide, Line, Markers, Spot) if kind in marks]


def _moved(mark: PaintedPath, right: float, down: float) -> PaintedPath:
    return replace(mark, path=Path(np.add(mark.path.vertices, (right, down)), mark.path.codes))


def _sample(item: DrawnMark) -> PaintedPath | None:
    match series := item.series:
        case Line():
            return line_styles.line(_STROKE, series.colour, series.dash, series.width)
        case Markers():
            return line_styles.markers(0, 0, series.shape, series.colour, series.hollow)
        case Spot():
            return line_styles.markers(0, 0, series.shape, series.colour) if series.shape else None
    return replace(item.mark, path=_STROKE if isinstance(series, Guide) else _PATCH)


def _notes(drawn: Sequence[DrawnMark], keys: Keys) -> list[LegendEntry]:
    layers = {item.layer for item in drawn if item.layer != "band" or not item.series.label}
    if "faded" in layers:
        layers.discard("extrapolated")
    notes = (
        LegendEntry(getattr(keys, layer), marks) for layer, marks in _NOTE_SAMPLES.items() if layer in layers
    )
    return [entry for entry in notes if entry.label]


def _write_entries(scene: Scene, entries: list[LegendEntry], left: float) -> None:
    top = bottom = scene.height + 5
    for column, width in _columns(entries, scene.width - left):
        y = top
        for entry in column:
            lines = text_metrics.wrap(entry.label, SIZE, width - _INDENT)
            _place(scene, entry, lines, left, y, SIZE)
            y += _ROW + (len(lines) - 1) * SIZE * text_metrics.LEADING
        left, bottom = left + width + _GUTTER, max(bottom, y)
    scene.height = bottom


def _columns(entries: list[LegendEntry], room: float) -> list[tuple[list[LegendEntry], float]]:
    """Return as many columns as fit, each with its width. Labels are broken only to avoid a long list."""
    for count in range(min(_MOST_COLUMNS, len(entries)), 0, -1):
        rows = math.ceil(len(entries) / count)
        columns = [entries[start : start + rows] for start in range(0, len(entries), rows)]
        widths = [_INDENT + max(text_metrics.width(entry.label, SIZE) for entry in part) for part in columns]
        spare = room - _GUTTER * (len(columns) - 1)
        if sum(widths) <= spare:
            break
        if count == 1 or (count == 2 and len(entries) > 4 and room > 300):
            narrow = min(min(widths), spare / count) if count > 1 else spare
            widths = [spare - narrow if count > 1 and width == max(widths) else narrow for width in widths]
            break
    return list(zip(columns, widths, strict=True))


def _write_notes(scene: Scene, notes: list[LegendEntry], left: float) -> None:
    x, y = left, scene.height + 3
    for entry in notes:
        width = _INDENT + text_metrics.width(entry.label, _KEY_SIZE)
        if x > left and x + width > scene.width:
            x, y = left, y + _ROW
        _place(scene, entry, [entry.label], x, y, _KEY_SIZE, "#555555")
        x += width + _GUTTER
    scene.height = y + _ROW


def _place(
    scene: Scene,
    entry: LegendEntry,
    lines: list[str],
    left: float,
    top: float,
    size: float,
    colour: str = INK,
) -> None:
    middle = top + _ROW / 2
    scene.marks += [_moved(mark, left + _SAMPLE / 2, middle) for mark in entry.sample]
    baseline = middle + text_metrics.CAP_HEIGHT * size / 2
    for row, line in enumerate(lines):
        scene.texts.append(
            SceneText(left + _INDENT, baseline + row * size * text_metrics.LEADING, line, size, colour)
        )

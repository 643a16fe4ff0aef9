"""Lays a chart out: its panels one below the other, the common axis, and the legend."""

from dataclasses import replace

from labreport.charts.chart import GREY, Axis, Chart, Detail, Panel, Spot
from labreport.charts.vector import frame as axes
from labreport.charts.vector import labels, legend, scales, series, text_metrics
from labreport.charts.vector.frame import GAP, SIZE, PanelFrame
from labreport.charts.vector.scales import AxisScale
from labreport.charts.vector.scene import MM, Box, PaintedPath, Scene, SceneText

_TOP = 7.0  # pt
_BETWEEN_PANELS = 11.0
_SKETCH_MARGIN = 18.0
_DETAIL_WIDTH, _DETAIL_HEIGHT = 150.0, 125.0  # the width with its numbers, and the frame's height
_X_INTERVAL, _Y_INTERVAL = 34.0, 21.0  # the least distance of numbered ticks


def lay_out(chart: Chart) -> Scene:
    scene = Scene(chart.width * MM)
    frames = frames_of(chart)
    drawn = []
    for panel, frame in zip(chart.panels, frames, strict=True):
        drawn += _paint(scene, chart, panel, frame)
    if chart.detail:
        drawn += _paint_detail(scene, chart, chart.detail, frames[0])
    last = frames[-1]
    scene.height = last.box.bottom + 4
    if not chart.sketch:
        _x_axis(scene, last, chart.x)
    listed = (item for panel in chart.panels for item in panel.series)
    order = [item.label for item in sorted(listed, key=lambda item: isinstance(item, Spot))]
    legend.write(scene, drawn, chart.keys, order, left=last.box.left if chart.sketch else 2.0)
    scene.height += 2
    if chart.symbols:
        scene.texts = [part for text in scene.texts for part in text_metrics.lowered(text, chart.symbols)]
    scene.marks = [mark for mark in scene.marks if len(mark.path)]
    return scene


def frames_of(chart: Chart) -> list[PanelFrame]:
    """Return each panel's place and scales."""
    y_scales = [_y_scale(chart, panel) for panel in chart.panels]
    left = _SKETCH_MARGIN if chart.sketch else _margin(chart, y_scales, on_right=False)
    width = chart.width * MM - (_DETAIL_WIDTH if chart.detail else 0.0)
    right_margin = _margin(chart, y_scales, on_right=True)
    x_scale = _x_scale(chart, width - left - right_margin)
    overhang = max((text_metrics.width(label, SIZE) / 2 + 1 for label in x_scale.labels[-1:]), default=0.0)
    right = width - (_SKETCH_MARGIN if chart.sketch else max(overhang, right_margin, 8.0))
    if chart.sketch:
        x_scale, *y_scales = (scales.bare(scale) for scale in (x_scale, *y_scales))
    frames: list[PanelFrame] = []
    for panel, y_scale in zip(chart.panels, y_scales, strict=True):
        top = frames[-1].box.bottom + _BETWEEN_PANELS if frames else _TOP
        box = frames[-1].box if panel.on_right else Box(left, top, right, top + panel.height * MM)
        frames.append(PanelFrame(box, x_scale, y_scale))
    return frames


def _x_scale(chart: Chart, room: float) -> AxisScale:
    """Return the scale of the x axis, with fewer ticks where their numbers are long."""
    extent = scales.x_extent(chart.x, [item for panel in chart.panels for item in panel.series])
    scale = scales.scale(chart.x, extent, max(int(room / _X_INTERVAL), 2), chart.language)
    needed = max((text_metrics.width(label, SIZE) for label in scale.labels), default=0.0) + 12
    if needed <= _X_INTERVAL:
        return scale
    return scales.scale(chart.x, extent, max(int(room / needed), 2), chart.language)


def _y_scale(chart: Chart, panel: Panel) -> AxisScale:
    intervals = max(int(panel.height * MM / _Y_INTERVAL), 6)
    return scales.scale(panel.y, scales.y_extent(panel.y, panel.series), intervals, chart.language)


def _margin(chart: Chart, y_scales: list[AxisScale], on_right: bool) -> float:
    """Return the room that the numbers and titles of the y axes take on one side."""
    side = [pair for pair in zip(chart.panels, y_scales, strict=True) if pair[0].on_right == on_right]
    if not side:
        return 0.0
    widths = (text_metrics.width(label, SIZE) for _, scale in side for label in scale.labels)
    numbers = max(widths, default=0.0)
    title = max(len(_title(panel)) for panel, _ in side) * SIZE * text_metrics.LEADING
    return title + 5 + max(numbers, 18.0) + GAP


def _title(panel: Panel) -> list[str]:
    return text_metrics.wrap(panel.y.label, SIZE, panel.height * MM + 6)


def _paint(scene: Scene, chart: Chart, panel: Panel, frame: PanelFrame) -> list[series.DrawnMark]:
    drawn = series.draw(panel.series, frame)
    if chart.sketch:
        scene.marks += axes.arrows(frame)
        scene.texts += axes.arrow_labels(frame, chart.x, panel.y)
    elif panel.on_right:
        scene.marks.append(axes.right_ticks(frame))
        title = _title(panel)
        for line in axes.y_title(frame.box, title, scene.width - len(title) * SIZE * text_metrics.LEADING):
            scene.texts += text_metrics.with_symbol(line, panel.y.symbol)
        scene.texts += axes.right_numbers(frame)
    else:
        scene.marks += axes.grid(frame) + axes.border(frame)
        for line in axes.y_title(frame.box, _title(panel)):
            scene.texts += text_metrics.with_symbol(line, panel.y.symbol)
        scene.texts += axes.y_numbers(frame)
    labels.write(scene, list(labels.place(frame, panel.series, drawn)))
    scene.marks += [item.mark for item in drawn]
    return drawn


def _paint_detail(scene: Scene, chart: Chart, detail: Detail, main: PanelFrame) -> list[series.DrawnMark]:
    """Outline the detail in the first panel, and draw it again to the right of that."""
    panel = chart.panels[0]
    x_scale = scales.scale(replace(chart.x, limits=detail.x), detail.x, 4, chart.language)
    y_scale = scales.scale(replace(panel.y, limits=detail.y), detail.y, 5, chart.language)
    numbers = max((text_metrics.width(label, SIZE) for label in y_scale.labels), default=0.0)
    left, top = scene.width - _DETAIL_WIDTH + 6 + numbers + GAP, main.box.top + SIZE + GAP
    frame = PanelFrame(Box(left, top, scene.width - 14, top + _DETAIL_HEIGHT), x_scale, y_scale)
    drawn = series.draw(panel.series, frame)
    outline = main.clipped(main.x(detail.x)[[0, 1, 1, 0, 0]], main.y(detail.y)[[0, 0, 1, 1, 0]])
    scene.marks += [PaintedPath(outline, GREY, 0.5), *axes.grid(frame), *axes.border(frame)]
    scene.marks += [item.mark for item in drawn]
    scene.texts += [
        SceneText(left, top - GAP, detail.title, SIZE),
        *axes.y_numbers(frame),
        *axes.x_numbers(frame),
    ]
    return drawn


def _x_axis(scene: Scene, frame: PanelFrame, axis: Axis) -> None:
    box, title = frame.box, text_metrics.clean(axis.label)
    baseline = box.bottom + GAP + 2.4 * SIZE
    start = (box.left + box.right - text_metrics.width(title, SIZE)) / 2
    scene.texts += axes.x_numbers(frame) + text_metrics.with_symbol(
        SceneText(start, baseline, title, SIZE), axis.symbol
    )
    scene.height = baseline + 3

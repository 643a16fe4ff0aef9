"""A trend as a diagram: one panel for each series, over the date."""

import datetime
import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from labreport.archive import trend_output
from labreport.archive.drift import Period
from labreport.archive.trend import TrendSeries
from labreport.charts import Chart, chart, to_png, to_svg
from labreport.charts.palette import nth_look
from labreport.charts.parts import axis, chart_key
from labreport.i18n.wording import Wording

SUFFIXES = (".png", ".svg", ".pdf")
_MOST_TICKS = 11
_MONTH_STEPS = (1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 12000)
_LEAST_SPAN = 0.1  # of the usual Δp
_MOST_QUOTED, _LONGEST_QUOTE = 6, 50  # entries of the logbook in the legend, and characters of each
_NOTE_LOOKS: dict[str, tuple[str, chart.Dash]] = {
    "repair": (chart.INK, "solid"),
    "calibration": (chart.GREY, "dashdot"),
    "other": (chart.GREY, "dotted"),
}


def file_stem(pump: str) -> str:
    return chart_key("trend", pump)


def plot(series: Sequence[TrendSeries], words: Wording, suffix: str, engine: str | None = None) -> bytes:
    """Return the diagram as a file of this kind."""
    drawn = trend_chart(series, words)
    if suffix == ".png":
        return to_png(drawn)
    return to_svg(drawn).encode() if suffix == ".svg" else _pdf(drawn, words, engine)


def trend_chart(series: Sequence[TrendSeries], words: Wording) -> Chart:
    days = [point.day for one in series for point in one.points]
    days += [note.day for one in series for note in one.notes]
    height = 78.0 if len(series) == 1 else 50.0
    panels = tuple(_panel(one, number, words, height) for number, one in enumerate(series))
    caption = words("archive.plot.caption", pump=series[0].pump)
    keys = chart.Keys(bars=words("archive.plot.bars"))
    x = _date_axis(min(days), max(days), words)
    return Chart(file_stem(series[0].pump), caption, "trend", (), panels, x, words.language, keys)


def _panel(series: TrendSeries, number: int, words: Wording, height: float) -> chart.Panel:
    look, scale = nth_look(number), trend_output.dp_scale(series, words)
    days, dp, expanded = np.array(
        [(point.day, point.dp, point.U_dp) for point in series.points], dtype=float
    ).T
    markers = chart.Markers(
        days, dp, trend_output.title(series, words), look.colour, look.shape, U_y=expanded
    )
    name = words("diagrams.axis.head" if trend_output.shows_head(series) else "diagrams.axis.dp")
    y = replace(axis(f"{name} {trend_output.symbol(series)}", scale), include=_least_span(dp))
    courses = (line for period in series.periods for line in _course(series, period, words, look.colour))
    return chart.Panel(y, (markers, *courses, *_guides(series, words)), height)


def _least_span(dp: np.ndarray) -> tuple[float, float]:
    """Return what the axis must show. It need not start at zero, but must not magnify mere scatter."""
    middle = float(np.median(dp))
    return middle * (1 - _LEAST_SPAN / 2), middle * (1 + _LEAST_SPAN / 2)


def _course(series: TrendSeries, period: Period, words: Wording, colour: str) -> Iterator[chart.Line]:
    """Draw a slope or a step only where it is real."""
    change, points = period.change, series.points[period.rows]
    if change is None:
        return
    ends = (points[0].day, points[-1].day)
    before, after = change.start, change.start + change.size
    if not change.is_drift:
        label = words("archive.plot.mean")
        yield chart.Line(ends, [(before + after) / 2] * 2, label, chart.GREY, "dashed", 0.9)
        return
    size = trend_output.dp_scale(series, words)(change.size, U=change.U_size)
    line = chart.Line(change.between, (before, after), words("archive.plot.drift", size=size), colour)
    steps = {"x": (ends[0], *change.between, ends[1]), "y": (before, before, after, after)}
    yield replace(line, x=steps["x"], y=steps["y"]) if change.is_step else line


def _guides(series: TrendSeries, words: Wording) -> Iterator[chart.Guide]:
    """Yield an upright line for each entry of the logbook, and for each repair that it seems to lack."""
    for note in series.notes:
        label = words(f"archive.logbook.kind.{note.kind}")
        if len(series.notes) <= _MOST_QUOTED:
            text = textwrap.shorten(note.text, _LONGEST_QUOTE, placeholder=" …")
            label = f"{label}, {words.date(datetime.date.fromisoformat(note.date))}: {text}"
        colour, dash = _NOTE_LOOKS[note.kind]
        yield chart.Guide(x=note.day, label=label, colour=colour, dash=dash)
    for rise in (period.rise for period in series.periods if period.rise):
        yield chart.Guide(
            x=sum(rise.between) / 2, label=words("archive.plot.rise"), colour=chart.INK, dash="long"
        )


def _date_axis(first: int, last: int, words: Wording) -> chart.Axis:
    """Tick the first days of years, or of months where the span is short."""
    margin = max((last - first) * 0.03, 20)
    start, stop = (_month(day) for day in (first - margin, last + margin))
    step = next(step for step in _MONTH_STEPS if (stop - start) / step < _MOST_TICKS - 3 * (step < 12))
    months = range(max(start // step * step, 12), min(stop, 9999 * 12) + 1, step)
    dates = [datetime.date(month // 12, month % 12 + 1, 1) for month in months]
    ticks = tuple((float(d.toordinal()), str(d.year) if step >= 12 else f"{d.month}/{d.year}") for d in dates)
    limits = (min(first - margin, ticks[0][0] if ticks and step <= 12 else first), last + margin)
    return chart.Axis(words("archive.plot.date"), include=(), limits=limits, ticks=ticks)


def _month(day: float) -> int:
    date = datetime.date.fromordinal(min(max(int(day), 1), datetime.date.max.toordinal()))
    return date.year * 12 + date.month - 1


def _pdf(drawn: Chart, words: Wording, engine: str | None) -> bytes:
    from labreport.report.blocks import Document, Heading, Picture
    from labreport.report.numbering import numbered
    from labreport.writers.pdf import to_pdf

    blocks = (Heading(drawn.caption), Picture(lambda: drawn, drawn.caption))
    return to_pdf(numbered(Document("review", drawn.caption, words, blocks)), engine=engine)[0]

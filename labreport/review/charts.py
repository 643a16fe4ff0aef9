"""A setting's curves in one diagram: all groups' for the instructor, and one group's against the class's."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from labreport.charts import chart
from labreport.charts.palette import COLOURS, nth_look
from labreport.charts.parts import axis
from labreport.i18n.wording import Wording
from labreport.review.differences import SetComparison
from labreport.review.matching import curve_at, title
from labreport.review.model import RunCurve, Submission

Member = tuple[Submission, RunCurve]

_PALE = "#9aa7b6"
_LONGEST_NAME = 24
_HALF_WIDTH = 78.0  # mm


def standing_apart(comparison: SetComparison) -> list[Member]:
    """Return the curves that differ from the class or from the plan."""
    members = comparison.curves.members
    return [
        (one, series) for one, series in members if comparison.verdicts.get(series) or series.off_reference
    ]


def class_chart(comparison: SetComparison, key: str, words: Wording) -> chart.Chart:
    """Return the chart of the class's curves for one comparison.

    In a large class, only the curves that stand apart get a colour and a name.
    """
    members = comparison.curves.members
    named = members if len(members) <= len(COLOURS) else standing_apart(comparison)[: len(COLOURS)]
    series = [
        *_other_curves(comparison, [member for member in members if member not in named], words),
        *_median_and_band(comparison, words),
        *_reference_curve(members, comparison, words),
    ]
    for place, (submission, curve) in enumerate(named):
        name = submission.name[:_LONGEST_NAME]
        label = name if curve.sound else words("review.slip", name=name)
        series += _curve_and_readings(curve, comparison, label, place)
    count = words("review.curves", count=len(members))
    caption = ", ".join(filter(None, (title(comparison.curves.settings, words), comparison.curves.rig)))
    return _chart(key, f"{caption} ({count})", members[0][0], series, words, 52.0)


def group_chart(
    comparison: SetComparison, member: Member, words: Wording, *, with_reference: bool
) -> chart.Chart:
    """Draw one curve against the class's median, or in a small class against the others, without names."""
    submission, own = member
    others = [it for it in comparison.curves.members if it[0] is not submission and not comparison.consensus]
    series = [
        *_other_curves(comparison, others, words),
        *_median_and_band(comparison, words),
        *_reference_curve([member] if with_reference else [], comparison, words),
        *_curve_and_readings(own, comparison, words("review.feedback.curve"), 0),
    ]
    caption = f"{words('common.measurement', id=own.id)} ({title(own.settings, words)})"
    return replace(
        _chart(f"own-{own.place + 1}", caption, submission, series, words, 36.0), width=_HALF_WIDTH
    )


def _chart(
    key: str, caption: str, units: Submission, series: Sequence[chart.Series], words: Wording, height: float
) -> chart.Chart:
    flow, dp = (replace(scale, language=words.language) for scale in units.scales)
    name = words("diagrams.axis.head") + " H" if units.shows_head else words("diagrams.axis.dp") + " Δp"
    panel = chart.Panel(axis(name, dp), tuple(series), height)
    return chart.Chart(
        key, caption, "class", (), (panel,), axis(words("diagrams.axis.flow") + " V̇", flow), words.language
    )


def _other_curves(
    comparison: SetComparison, members: Sequence[Member], words: Wording
) -> Iterator[chart.Series]:
    for _, series in members:
        curve = curve_at(series, comparison.curves.settings)
        yield chart.Line(curve[0], curve[1], words("review.others"), _PALE, width=0.6)


def _median_and_band(comparison: SetComparison, words: Wording) -> Iterator[chart.Series]:
    if usual := comparison.consensus:
        low, high = usual.median - usual.limit, usual.median + usual.limit
        yield chart.Band(comparison.flow, low, high, words("review.explained"), chart.GREY)
        yield chart.Line(comparison.flow, usual.median, words("review.median"), dash="dashed")


def _reference_curve(
    members: Sequence[Member], comparison: SetComparison, words: Wording
) -> Iterator[chart.Series]:
    for series in [series for _, series in members if series.reference is not None][:1]:
        assert series.reference is not None
        curve = curve_at(replace(series, curve=series.reference), comparison.curves.settings)
        yield chart.Line(curve[0], curve[1], words("review.reference"), dash="dotted")


def _curve_and_readings(
    series: RunCurve, comparison: SetComparison, label: str, place: int
) -> list[chart.Series]:
    look, settings = nth_look(place), comparison.curves.settings
    curve = curve_at(series, settings)
    read = curve_at(replace(series, curve=np.array([series.flow, series.dp, series.dp])), settings)
    return [
        chart.Line(curve[0], curve[1], label, look.colour),
        chart.Markers(read[0], read[1], label, look.colour, look.shape),
    ]

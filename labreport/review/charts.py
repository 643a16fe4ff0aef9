"""For each run on one rig, all groups' curves in one diagram."""

from collections.abc import Iterator
from dataclasses import replace

from labreport.charts import chart
from labreport.charts.palette import COLOURS, nth_look
from labreport.charts.parts import axis
from labreport.i18n.wording import Wording
from labreport.review.differences import FEWEST_GROUPS, Bundle, bundles
from labreport.review.model import Review

_MOST_CHARTS = 60
_MOST_NAMED = len(COLOURS)
_PALE = "#9aa7b6"
_LONGEST_NAME = 30


def class_charts(review: Review) -> Iterator[chart.Chart]:
    """A run that only one group made has nothing to be set beside, unless no run has."""
    found = bundles(review.submissions)
    shared = [bundle for bundle in found if len(bundle.members) > 1] or found
    for number, bundle in enumerate(shared[:_MOST_CHARTS], 1):
        yield _chart(review, bundle, f"class-{number}", Wording(review.language))


def _chart(review: Review, bundle: Bundle, key: str, words: Wording) -> chart.Chart:
    first, run = bundle.members[0]
    flow, dp = (replace(scale, language=words.language) for scale in first.scales)
    name = words("diagrams.axis.head") + " H" if first.shows_head else words("diagrams.axis.dp") + " Δp"
    panel = chart.Panel(axis(name, dp), tuple(_lines(review, bundle, words)), 52.0)
    caption = (
        ", ".join(filter(None, (run.title, first.rig)))
        + f" ({words('review.curves', count=len(bundle.members))})"
    )
    return chart.Chart(
        key, caption, "class", (), (panel,), axis(words("diagrams.axis.flow") + " V̇", flow), words.language
    )


def _lines(review: Review, bundle: Bundle, words: Wording) -> Iterator[chart.Series]:
    """In a large class only the curves that stand apart or hold a slip get a colour and a name."""
    apart = {series for finding in review.findings for series in finding.series}
    numbers = {one.file: number for number, one in enumerate(review.submissions, 1)}
    few = len(bundle.members) <= _MOST_NAMED
    named = [member for member in bundle.members if few or member[1] in apart or not member[1].sound][
        :_MOST_NAMED
    ]
    for submission, series in bundle.members:
        if (submission, series) not in named:
            yield chart.Line(series.curve[0], series.curve[1], words("review.others"), _PALE, width=0.6)
    if len(bundle.members) >= FEWEST_GROUPS:
        yield chart.Line(bundle.flow, bundle.median, words("review.median"), dash="dashed")
    for place, (submission, series) in enumerate(named):
        tag, look = words("review.number", number=numbers[submission.file]), nth_look(place)
        label = f"{tag}: {submission.group[:_LONGEST_NAME]}".removesuffix(": ")
        label = label if series.sound else words("review.slip", name=label)
        yield chart.Line(
            series.curve[0], series.curve[1], label, look.colour, tag=tag if series in apart else ""
        )
        yield chart.Markers(series.flow, series.dp, label, look.colour, look.shape)

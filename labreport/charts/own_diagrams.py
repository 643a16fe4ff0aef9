"""The authors' own diagrams. Their series are in the units of their axes, which may have another zero."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from labreport.charts import parts
from labreport.charts.chart import Axis, Band, Chart, Line, Markers, Panel, Series
from labreport.charts.palette import SHAPES, Look, nth_look
from labreport.charts.settings import with_axes
from labreport.charts.simplify import without_parts
from labreport.core.units import Unit
from labreport.evaluation.results.own_diagrams import OwnDiagram, OwnSeries, SeriesFit
from labreport.evaluation.results.run import Results
from labreport.i18n import numbers
from labreport.i18n.columns import column_label, column_symbol
from labreport.i18n.scale import Scale
from labreport.i18n.wording import Wording
from labreport.protocol.display import Display

KIND = "own"
_TALLEST, _ALL_PANELS = 62.0, 114.0  # mm, of one panel and of all together
_MOST_PANELS = 6  # in one chart; further ones make another
_ALIKE = 20.0  # pure numbers share a panel if their sizes differ by less than this factor
_SUBSCRIPTS = dict(zip("0123456789aehijklmnoprstuvx", "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", strict=True))
_POWERS = {1.0: "", 2.0: "²", 3.0: "³"}


def own_charts(results: Results, show: Display) -> Iterator[Chart]:
    for diagram in results.diagrams:
        if "all" in diagram.source.hide:
            continue
        groups = _by_panel(diagram.series)
        for number, start in enumerate(range(0, len(groups), _MOST_PANELS), 1):
            chart = _chart(diagram, groups[start : start + _MOST_PANELS], show)
            yield chart if number == 1 else replace(chart, key=f"{chart.key}-{number}")


def _by_panel(series: Sequence[OwnSeries]) -> list[list[OwnSeries]]:
    """Group the series into panels: one for each unit, and for pure numbers of a similar size."""
    sizes: dict[str, float] = {}
    for one in series:
        sizes[one.name] = max(sizes.get(one.name, 0.0), float(one.points["y"].abs().max()))

    def alike(first: OwnSeries, second: OwnSeries) -> bool:
        small, large = sorted((sizes[first.name], sizes[second.name]))
        return first.unit.symbol == second.unit.symbol and bool(first.unit.symbol or large <= _ALIKE * small)

    groups: list[list[OwnSeries]] = []
    for one in series:
        if group := next((group for group in groups if alike(group[0], one)), None):
            group.append(one)
        else:
            groups.append([one])
    return groups


def _chart(diagram: OwnDiagram, groups: Sequence[Sequence[OwnSeries]], show: Display) -> Chart:
    source, height = diagram.source, min(_TALLEST, max(_ALL_PANELS / len(groups), 28.0))
    shared = any(len({series.name for series in group}) > 1 for group in groups)
    panels = tuple(
        Panel(
            _axis(group, show),
            tuple(item for series in group for item in _series(diagram, series, shared, show)),
            height,
        )
        for group in groups
    )
    ids = tuple(dict.fromkeys(series.measurement for series in diagram.series if series.measurement))
    x = _named_axis(
        _title(diagram.x, show.words), diagram.x_unit, [one.points["x"] for one in diagram.series], show
    )
    caption = source.caption or _caption(diagram, ids, show)
    chart = Chart(source.key, caption, KIND, ids, panels, x, show.language, parts.legend_keys(show))
    chart = with_axes(chart, source, diagram.x_unit, [group[0].unit for group in groups])
    return without_parts(chart, source.hide)


def _axis(group: Sequence[OwnSeries], show: Display) -> Axis:
    names = list(dict.fromkeys(series.name for series in group))
    title = (
        _title(names[0], show.words) if len(names) == 1 else ", ".join(symbol(n, show.words) for n in names)
    )
    axis = _named_axis(title, group[0].unit, [series.points["y"] for series in group], show)
    return axis if len(names) == 1 else replace(axis, symbol="")


def _named_axis(title: str, unit: Unit, values: Sequence[object], show: Display) -> Axis:
    """Return an axis that includes zero, unless the values would then fill less than a quarter of it."""
    axis = parts.axis(title, Scale(show.speed_symbol(unit.symbol), 1.0, show.language))
    sizes = np.abs(np.concatenate([_shown(part, unit) for part in values]))
    return replace(axis, include=()) if sizes.min() > 0.75 * sizes.max() else axis


def _shown(values: object, unit: Unit) -> np.ndarray:
    return np.asarray((np.asarray(values, dtype=float) - unit.offset) / unit.factor)


def _series(diagram: OwnDiagram, series: OwnSeries, shared: bool, show: Display) -> Iterator[Series]:
    """Yield the markers of one series, and its fit with the band.

    `shared` says that some panel holds several quantities, so that each needs a name and a look.
    """
    words, points, fit = show.words, series.points, series.fit
    look = _look(diagram, series, shared)
    run = words("diagrams.runs", count=1, ids=series.measurement) if _has_several_runs(diagram) else ""
    name = _title(series.name, words) if shared else ""
    if fit:
        text = equation(fit, symbol(diagram.x, words), symbol(series.name, words), show.language)
        is_named = name not in ("", symbol(series.name, words))
        name = f"{column_label(series.name, words)}: {text}" if is_named else text
    label = f"{name} ({run})" if name and run else name or run
    yield Markers(
        _shown(points["x"], diagram.x_unit),
        _shown(points["y"], series.unit),
        words("diagrams.readings") if fit and not (shared or run) else label,
        look.colour,
        look.shape,
        points["U_x"].to_numpy(float) / diagram.x_unit.factor,
        points["U_y"].to_numpy(float) / series.unit.factor,
        points["excluded"].to_numpy(bool),
        doubted=points["doubted"].to_numpy(bool),
    )
    if fit:
        x, y, spread = (fit.points[name].to_numpy(float) for name in ("x", "y", "U_y"))
        yield Band(x, y - spread, y + spread, colour=look.colour, role="band")
        yield Line(x, y, label, look.colour, width=1.1)


def _has_several_runs(diagram: OwnDiagram) -> bool:
    return len({series.measurement for series in diagram.series}) > 1


def _look(diagram: OwnDiagram, series: OwnSeries, shared: bool) -> Look:
    """Return a series' look. Its colour stands for the measurement, or with only one for the quantity."""
    runs = list(dict.fromkeys(one.measurement for one in diagram.series))
    quantity = list(dict.fromkeys(one.name for one in diagram.series)).index(series.name)
    look = nth_look(runs.index(series.measurement))
    if not shared:
        return look
    return replace(look, shape=SHAPES[quantity % len(SHAPES)]) if len(runs) > 1 else nth_look(quantity)


def _title(name: str, words: Wording) -> str:
    """Return `Head H` for a known quantity, and the symbol alone for one of the authors' own."""
    label, sign = column_label(name, words), symbol(name, words)
    if label in (name, sign):
        return sign
    return label if len(sign) > 6 or "_" in sign else f"{label} {sign}"


def symbol(name: str, words: Wording) -> str:
    """Return a column's symbol as plain text.

    >>> [symbol(name, Wording("en")) for name in ("M1", "p_in", "rho_Hg")]
    ['M₁', 'pᵢₙ', 'ρ_Hg']
    """

    is_known = column_label(name, words) != name  # Unicode has subscripts only of some small letters

    def lowered(match: re.Match[str]) -> str:
        index = match[1].lower() if is_known and len(match[1]) == 1 else match[1]
        return "".join(_SUBSCRIPTS[c] for c in index) if set(index) <= set(_SUBSCRIPTS) else f"_{index}"

    return re.sub(r"~([^~]+)~", lowered, column_symbol(name, words).replace("*", ""))


def equation(fit: SeriesFit, x: str, y: str, language: str) -> str:
    """Return a fit as plain text, such as `q = 0,12 + 0,499 · n`."""
    terms = []
    for factor, power in [term for term in fit.terms if term[0]] or [(0.0, 0.0)]:
        exponent = _POWERS.get(round(power, fit.digits - 1), f"^{numbers.plain(power, language, fit.digits)}")
        number = numbers.plain_or_power(factor, language, fit.digits)
        terms.append(number + (f" · {x}{exponent}" if power else ""))
    return f"{y} = " + " + ".join(terms).replace("+ −", "− ")


def _caption(diagram: OwnDiagram, ids: Sequence[str], show: Display) -> str:
    words = show.words

    def noun(name: str) -> str:
        label = column_label(name, words)
        if label == name:
            return symbol(name, words)
        return label if words.locale.capitalizes_nouns or label.isupper() else label[:1].lower() + label[1:]

    names = list(dict.fromkeys(series.name for series in diagram.series))
    caption = words("own_diagrams.caption", y=words.join(map(noun, names)), x=noun(diagram.x))
    if column_label(names[0], words) != names[0]:  # a symbol keeps its case
        caption = parts.capital(caption)
    return f"{caption} ({words('diagrams.runs', count=len(ids), ids=words.join(ids))})" if ids else caption

"""The authors' own diagrams. Their series are in the units of their axes, which may have another zero."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from labreport.charts import parts
from labreport.charts.chart import INK, Axis, Band, Chart, Dash, Line, Markers, Panel, Series
from labreport.charts.palette import SHAPES, Look, nth_look
from labreport.charts.settings import with_axes
from labreport.charts.simplify import without_parts
from labreport.core.units import Unit
from labreport.evaluation.results.own_diagrams import Origin, OwnDiagram, OwnSeries, SeriesFit
from labreport.evaluation.results.run import Results
from labreport.i18n import numbers
from labreport.i18n.columns import column_label, plain_symbol
from labreport.i18n.scale import Scale
from labreport.i18n.wording import Wording
from labreport.protocol.display import Display

KIND = "own"
_TALLEST, _ALL_PANELS = 62.0, 114.0  # mm, of one panel and of all together
_MOST_PANELS = 6  # in one chart; further ones make another
_ALIKE = 20.0  # pure numbers share a panel if their sizes differ by less than this factor
_MOST_EQUATIONS = 6  # in a legend; more stand only in the table of coefficients
_LINE_REACH = 0.5  # how far a theory line may widen its axis, as a share of the readings' size
_THEORY_DASHES: tuple[Dash, ...] = ("long", "dashdot", "dotted", "dashed")
_POWERS = {1.0: "", 2.0: "²", 3.0: "³"}


def own_charts(results: Results, show: Display) -> Iterator[Chart]:
    for diagram in results.diagrams:
        if "all" in diagram.source.hide:
            continue
        groups = _by_panel([series for series in diagram.series if not series.on_right])
        second = _by_panel([series for series in diagram.series if series.on_right])
        has_right_axis = bool(groups and second)
        groups = [*groups[:1], *second[:1], *groups[1:], *second[1:]]
        for number, start in enumerate(range(0, len(groups), _MOST_PANELS), 1):
            chart = _chart(diagram, groups[start : start + _MOST_PANELS], has_right_axis and not start, show)
            yield chart if number == 1 else replace(chart, key=f"{chart.key}-{number}")


def symbols_with_underscore(results: Results, show: Display) -> tuple[str, ...]:
    """Return the own symbols and those of the own diagrams whose subscript Unicode cannot write."""
    names = [name for one in results.diagrams for name in (one.x, *(series.name for series in one.series))]
    names += [table.group_by for table in results.protocol.tables.values() if table.groups]
    symbols = {plain_symbol(name, show.words) for name in (*names, *show.words.symbols)}
    return tuple(sorted(symbol for symbol in symbols if "_" in symbol))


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


def _chart(
    diagram: OwnDiagram, groups: Sequence[Sequence[OwnSeries]], has_right_axis: bool, show: Display
) -> Chart:
    """Return a chart with a panel for each group of series. The second may share the frame of the first."""
    source, frames = diagram.source, len(groups) - has_right_axis
    height = min(_TALLEST, max(_ALL_PANELS / frames, 28.0))
    shared = has_right_axis or any(len({series.name for series in group}) > 1 for group in groups)
    panels = []
    for place, group in enumerate(groups):
        on_right = has_right_axis and place == 1
        items = [item for series in group for item in _series(diagram, series, shared, on_right, show)]
        lines = list(_theory_lines(diagram, group, shared, on_right, show))
        axis = _with_room_for(lines, _axis(group, show), group, "y" in source.log)
        panels.append(Panel(axis, (*items, *lines), height, on_right))
    ids = tuple(dict.fromkeys(series.measurement for series in diagram.series if series.measurement))
    x = _named_axis(
        _title(diagram.x, show), diagram.x_unit, [one.points["x"] for one in diagram.series], show
    )
    caption = source.caption or _caption(diagram, ids, show)
    if source.corrected and not source.caption:
        caption = show.words("power.chart.caption.corrected", caption=caption)
    chart = Chart(source.key, caption, KIND, ids, tuple(panels), x, show.language, parts.legend_keys(show))
    chart = with_axes(chart, source, diagram.x_unit, [group[0].unit for group in groups])
    return without_parts(chart, source.hide)


def _axis(group: Sequence[OwnSeries], show: Display) -> Axis:
    names = list(dict.fromkeys(series.name for series in group))
    title = (
        _title(names[0], show) if len(names) == 1 else ", ".join(plain_symbol(n, show.words) for n in names)
    )
    axis = _named_axis(title, group[0].unit, [series.points["y"] for series in group], show)
    return axis if len(names) == 1 else replace(axis, symbol="")


def _named_axis(title: str, unit: Unit, values: Sequence[object], show: Display) -> Axis:
    """Return an axis that includes zero, unless the values would then fill less than a quarter of it."""
    axis = parts.axis(title, Scale(show.unit_symbol(unit.symbol), 1.0, show.language))
    sizes = np.abs(np.concatenate([_shown(part, unit) for part in values]))
    return replace(axis, include=()) if sizes.min() > 0.75 * sizes.max() else axis


def _shown(values: object, unit: Unit) -> np.ndarray:
    return np.asarray((np.asarray(values, dtype=float) - unit.offset) / unit.factor)


def _series(
    diagram: OwnDiagram, series: OwnSeries, shared: bool, on_right: bool, show: Display
) -> Iterator[Series]:
    """Yield the markers of one series, and its fit with the band.

    `shared` says that some frame holds several quantities, so that each needs a name and a look.
    """
    words, points, fit = show.words, series.points, series.fit
    look, origin = _look(diagram, series, shared), origin_name(diagram, series.origin, show)
    name = _title(series.name, show) if shared else ""
    if fit and sum(one.fit is not None for one in diagram.series) <= _MOST_EQUATIONS:
        text = equation(fit, plain_symbol(diagram.x, words), plain_symbol(series.name, words), show.language)
        noun = _noun(series.name, show)
        name = (
            f"{noun}: {text}"
            if shared and noun not in (series.name, plain_symbol(series.name, words))
            else text
        )
    label = _label(name, origin, on_right, words)
    yield Markers(
        _shown(points["x"], diagram.x_unit),
        _shown(points["y"], series.unit),
        words("diagrams.readings") if (fit or diagram.lines) and not (shared or origin) else label,
        look.colour,
        look.shape,
        points["U_x"].to_numpy(float) / diagram.x_unit.factor,
        points["U_y"].to_numpy(float) / series.unit.factor,
        points["excluded"].to_numpy(bool),
        hollow=on_right,
        doubted=points["doubted"].to_numpy(bool),
    )
    if fit:
        x, y, spread = (fit.points[name].to_numpy(float) for name in ("x", "y", "U_y"))
        yield Band(x, y - spread, y + spread, colour=look.colour, role="band")
        yield Line(x, y, label, look.colour, "dashed" if on_right else "solid", width=1.1)


def _label(name: str, origin: str, on_right: bool, words: Wording) -> str:
    remark = ", ".join(filter(None, (origin, words("own_diagrams.right_axis") if on_right else "")))
    return f"{name} ({remark})" if name and remark else name or remark


def origin_name(diagram: OwnDiagram, origin: Origin, show: Display) -> str:
    """Return as much of a title, caption and group as tells an origin from the diagram's others."""
    holders = {(one.measurement, one.table) for one in diagram.origins}
    if origin.table:
        table = show.protocol.tables[origin.table]
        captions = [show.protocol.tables[name].caption for _, name in holders if name]
        caption = table.caption if captions.count(table.caption) == 1 else ""
        names = [caption or table.name.replace("_", " ")] if len(holders) > 1 else []
        if origin.group is not None:
            is_number = table.readings and table.readings.column(table.group_by)
            prefix = f"{plain_symbol(table.group_by, show.words)} = " if is_number else ""
            names.append(prefix + show.group(table, origin.group))
        return ", ".join(names)
    if len(holders) == 1:
        return ""
    title = next(run.title for run in show.protocol.measurements if run.id == origin.measurement)
    name = show.words("diagrams.runs", count=1, ids=origin.measurement)
    return f"{name}: {title}" if title else name


def _theory_lines(
    diagram: OwnDiagram, group: Sequence[OwnSeries], shared: bool, on_right: bool, show: Display
) -> Iterator[Line]:
    """Yield a panel's theory lines. A common one is black, and any other has its series' colour."""
    names = list(dict.fromkeys(line.name for line in diagram.lines))
    for line in diagram.lines:
        own = [one for one in group if one.name == line.y and line.origin in (None, one.origin)]
        if not own:
            continue
        origin = origin_name(diagram, line.origin, show) if line.origin else ""
        yield Line(
            _shown(line.points["x"], diagram.x_unit),
            _shown(line.points["y"], own[0].unit),
            _label(line.name, origin, on_right, show.words),
            _look(diagram, own[0], shared).colour if line.origin else INK,
            _THEORY_DASHES[names.index(line.name) % len(_THEORY_DASHES)],
            width=1.0,
            frames="none",
        )


def _with_room_for(lines: Sequence[Line], axis: Axis, group: Sequence[OwnSeries], is_log: bool) -> Axis:
    """Widen an axis for the theory lines as far as they stay near the readings, and so that each is seen."""
    read = np.concatenate([_shown(series.points["y"], series.unit) for series in group])
    low, high = float(read.min()), float(read.max())
    reach = _LINE_REACH * max(high - low, abs(low), abs(high))
    low, high = (low * _LINE_REACH, high + reach) if is_log else (low - reach, high + reach)
    include = list(axis.include)
    for line in lines:
        values = np.asarray(line.y)
        values = values[np.isfinite(values) & ((values > 0) | (not is_log))]
        near = values[(values >= low) & (values <= high)]
        if len(near):
            include += [float(near.min()), float(near.max())]
        elif len(values):
            include.append(float(np.median(values)))
    return replace(axis, include=tuple(include))


def _look(diagram: OwnDiagram, series: OwnSeries, shared: bool) -> Look:
    """Return a series' look. Its colour stands for its origin, or with only one for the quantity."""
    quantity = list(dict.fromkeys(one.name for one in diagram.series)).index(series.name)
    look = nth_look(diagram.origins.index(series.origin))
    if not shared:
        return look
    if len(diagram.origins) > 1:
        return replace(look, shape=SHAPES[quantity % len(SHAPES)])
    return nth_look(quantity)


def _noun(name: str, show: Display) -> str:
    """Return a column's label, or else its name. Without a pump, `dp` is no pressure rise."""
    if name in ("dp", "head") and not show.protocol.measurements:
        return name
    return column_label(name, show.words)


def _title(name: str, show: Display) -> str:
    """Return `Head H` for a known quantity, and the symbol alone for one of the authors' own."""
    label, sign = _noun(name, show), plain_symbol(name, show.words)
    if label in (name, sign):
        return sign
    is_unwieldy = name not in show.words.symbols and (len(sign) > 6 or "_" in sign)
    return label if is_unwieldy else f"{label} {sign}"


def equation(fit: SeriesFit, x: str, y: str, language: str) -> str:
    """Return a fit as plain text, such as `q = 0,12 + 0,499 · n`."""
    if fit.model in ("exponential", "logarithmic"):
        a, b = (numbers.plain_or_power(value, language, fit.digits) for value in fit.coefficients)
        law = f"{a} · exp({b} · {x})" if fit.model == "exponential" else f"{a} + {b} · ln {x}"
        return f"{y} = {law}".replace("+ −", "− ")
    terms = []
    for factor, power in [term for term in fit.terms if term[0]] or [(0.0, 0.0)]:
        exponent = _POWERS.get(round(power, fit.digits - 1), f"^{numbers.plain(power, language, fit.digits)}")
        number = numbers.plain_or_power(factor, language, fit.digits)
        terms.append(number + (f" · {x}{exponent}" if power else ""))
    return f"{y} = " + " + ".join(terms).replace("+ −", "− ")


def _caption(diagram: OwnDiagram, ids: Sequence[str], show: Display) -> str:
    words = show.words

    def noun(name: str) -> str:
        label = _noun(name, show)
        if label == name:
            return plain_symbol(name, words)
        return label if words.locale.capitalizes_nouns or label.isupper() else label[:1].lower() + label[1:]

    names = list(dict.fromkeys(series.name for series in diagram.series))
    caption = words("own_diagrams.caption", y=words.join(map(noun, names)), x=noun(diagram.x))
    if _noun(names[0], show) != names[0]:  # a symbol keeps its case
        caption = parts.capital(caption)
    return f"{caption} ({words('diagrams.runs', count=len(ids), ids=words.join(ids))})" if ids else caption

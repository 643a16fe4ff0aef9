"""Says what an own diagram cannot show as it was asked for."""

from collections.abc import Iterable, Iterator

from labreport.core.findings import Finding
from labreport.evaluation.results.own_diagrams import Origin, OwnDiagram, OwnSeries
from labreport.evaluation.results.run import Results
from labreport.i18n.columns import column_label
from labreport.numerics.trend_line import LOG_Y, PARAMETERS
from labreport.protocol.display import Display
from labreport.protocol.model import Diagram
from labreport.protocol.tables.spans import spans


def incomplete_diagrams(results: Results, show: Display) -> Iterator[Finding]:
    for diagram in results.diagrams:
        source = diagram.source
        for key, reason, values in _shortcomings(results, diagram, show):
            text = show.words(f"own_diagrams.finding.{reason}", key=source.key, **values)
            yield Finding("no-fit", text, source.keys.get(key, source.location))
    drawn = {diagram.source.key for diagram in results.diagrams}
    for source in results.protocol.diagrams.values():
        if source.x and source.key not in drawn and _has_readings(results, source):
            x, y = _labels([source.x], show), _labels(source.y, show)
            text = show.words("own_diagrams.finding.empty", key=source.key, x=x, y=y)
            yield Finding("no-fit", text, source.location)


def _labels(names: Iterable[str], show: Display) -> str:
    return show.words.join(column_label(name, show.words) for name in names)


def _has_readings(results: Results, source: Diagram) -> bool:
    if source.tables:
        return any(results.protocol.tables[name].readings for name in source.tables)
    return any(run.readings for run in results.measurements if run.id in (source.measurements or (run.id,)))


def _distinct_x(series: OwnSeries) -> int:
    points = series.points.drop(index=list(series.not_positive))
    return int(points["x"][~points["excluded"]].nunique())


def _shortcomings(
    results: Results, diagram: OwnDiagram, show: Display
) -> Iterator[tuple[str, str, dict[str, object]]]:
    """Yield the key that is at fault, the wording's entry, and its values."""
    source, words = diagram.source, show.words

    def place(origin: Origin) -> str:
        if origin.measurement:
            return words("common.measurements", count=1, ids=origin.measurement)
        return ", ".join(filter(None, (origin.table, origin.group)))

    left_out: dict[Origin, set[int]] = {}
    for series in diagram.series:
        left_out.setdefault(series.origin._replace(group=None), set()).update(series.not_positive)
    places = [
        words("own_diagrams.finding.rows", count=len(rows), rows=spans(sorted(rows)), place=place(origin))
        for origin, rows in left_out.items()
        if rows
    ]
    if places:
        key, reason = (
            ("log", "log") if source.log else ("fit", "power" if source.fit == "power" else "fit_log")
        )
        yield key, reason, {"rows": "; ".join(places)}
    unfitted: dict[str, list[str]] = {}
    for one in diagram.series:
        if source.fit and one.fit is None:
            reason = "overflow" if source.fit in LOG_Y and _distinct_x(one) > 1 else "too_few"
            unfitted.setdefault(reason, []).append(f"{_labels([one.name], show)} ({place(one.origin)})")
    for reason, names in unfitted.items():
        assert source.fit
        needed, x = PARAMETERS[source.fit], _labels([diagram.x], show)
        yield "fit", reason, {"names": words.join(names), "needed": needed, "x": x}
    shown = {series.measurement for series in diagram.series}
    lacking = [id for id in source.measurements if id not in shown and results.run(id).readings]
    if lacking:
        runs = words("common.measurements", count=len(lacking), ids=words.join(lacking))
        yield "measurements", "lacking", {"runs": runs}
    drawn = {series.table for series in diagram.series}
    tables = [name for name in source.tables if name not in drawn and results.protocol.tables[name].readings]
    if tables:
        yield "table", "lacking", {"runs": words.join(tables)}
    lines = {line.name for line in diagram.lines}
    if undrawn := [name for name in source.lines if name not in lines]:
        yield "lines", "absent", {"names": words.join(undrawn)}
    quantities = (*source.y, *source.y2)
    if absent := [name for name in quantities if all(series.name != name for series in diagram.series)]:
        yield "y", "absent", {"names": _labels(absent, show)}
    axes = {"x_range": [diagram.x_unit], "y_range": [series.unit for series in diagram.series]}
    for (key, units), given in zip(axes.items(), (source.x_range, source.y_range), strict=True):
        if given and given.unit and all(unit.dimension != given.unit.dimension for unit in units):
            name = words(f"own_diagrams.finding.range_{key[0]}")
            yield key, "range", {"name": name, "unit": given.unit.symbol}


CAMPAIGN_CHECKS = (incomplete_diagrams,)

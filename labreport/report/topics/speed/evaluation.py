"""The evaluation of speed: the affinity laws' test, the map, the coefficients and the predictions."""

from collections.abc import Iterator, Sequence
from typing import get_args

from labreport.evaluation.doubts import AFFINITY_RANGE, scaled_too_far
from labreport.evaluation.results.agreement import Verdict
from labreport.evaluation.results.power import ELECTRICAL, PumpMap, Scaled
from labreport.evaluation.results.run import Run
from labreport.i18n.scale import NO_BREAK
from labreport.report.blocks import Block, Figure, Paragraph, Section
from labreport.report.context import Context, sentences
from labreport.report.figure_references import figure_references
from labreport.report.markup import ref
from labreport.report.optional_parts import optional
from labreport.report.topics.power.notation import features, implausible, predictions, stated, table_range
from labreport.report.topics.speed import tables
from labreport.report.verdicts import limit_rule


def sections(report: Context) -> Iterator[Section]:
    yield Section("corrected", report.say("power.title.corrected"), list(_corrected(report)))
    for pump_map in report.results.maps:
        measurement = report.results.run(pump_map.reference).measurement
        named = measurement.pumps_named
        title = report.say("power.title.map" if named else "power.title.map_unnamed", pump=pump_map.pump)
        title = report.show.with_impeller(title, measurement.changed_impeller)
        blocks = [*_comparison(report, pump_map), *_map(report, pump_map)]
        yield Section(f"map-{pump_map.reference}", title, blocks)
    coefficients = optional("coefficients", *_coefficients(report))
    yield Section("coefficients", report.say("power.title.coefficients"), coefficients)
    yield Section("predicted-speeds", report.say("power.title.predicted"), list(_predicted(report)))


def tasks(report: Context) -> Iterator[str]:
    if report.results.maps:
        yield report.say("power.task.map")
    if "coefficients" in features(report) & report.asked:
        yield report.say("power.task.coefficients")
    if found := predictions(report):
        speeds = dict.fromkeys(target_name(report, scaled) for _, scaled in found)
        yield report.say("power.task.predict", speeds=report.words.join(speeds))


def summary(report: Context) -> Paragraph:
    verdicts = [text for pump_map in report.results.maps for text in _verdicts(report, pump_map, "summary")]
    points = predicted_points(report, predictions(report))
    if len(points) > 2:
        points = [report.say("power.predicted.summary", table=ref("table", "predicted-points"))]
    return sentences(*verdicts, *points)


def predicted_points(report: Context, found: Sequence[tuple[Run, Scaled]]) -> list[str]:
    """Return a sentence on each predicted operating point."""
    return [
        report.say(
            "power.predicted.point", speed=target_name(report, scaled), run=run, point=scaled.operating.point
        )
        for run, scaled in found
        if scaled.operating and not implausible(report, run)
    ]


def target_name(report: Context, scaled: Scaled) -> str:
    """Return `2000 min⁻¹`, or `D = 180 mm`."""
    if scaled.impeller and scaled.impeller_from:
        return f"D{NO_BREAK}={NO_BREAK}{report.show.diameter(scaled.impeller)}"
    return report.show.speed(scaled.speed or 0.0, scaled.speed_unit)


def _corrected(report: Context) -> Iterator[Block]:
    found = [tables.corrected_readings(report, run) for run in report.runs if run.corrected is not None]
    if found:
        named = table_range(report, [table.key for table in found])
        yield report.paragraph("power.corrected", formula=ref("formula", "affinity"), tables=named["tables"])
        yield from found


def _named(report: Context, figures: Sequence[Figure]) -> dict[str, object]:
    return {"count": len(figures), "figures": figure_references(report, figures)}


def _comparison(report: Context, pump_map: PumpMap) -> Iterator[Block]:
    figures = report.figures("affinity", run=report.results.run(pump_map.reference))
    speed = report.show.speed(pump_map.runs[pump_map.reference], pump_map.speed_unit)
    values = {"id": pump_map.reference, "speed": speed, "formula": ref("formula", "affinity")}
    yield report.paragraph("power.comparison.shows", **values, **_named(report, figures))
    yield from figures
    yield sentences(
        limit_rule(report),
        *_verdicts(report, pump_map, "comparison"),
        report.say("power.comparison.causes")
        if any(item.agrees is False for item in pump_map.comparisons)
        else "",
        *_power_verdicts(report, pump_map),
    )
    yield tables.comparison(report, pump_map)


def _verdicts(report: Context, pump_map: PumpMap, part: str) -> Iterator[str]:
    verdicts = {
        item.run: item.agreement.verdict if item.agreement else "apart" for item in pump_map.comparisons
    }
    for key in (*get_args(Verdict), "apart"):
        runs = [report.results.run(id) for id, verdict in verdicts.items() if verdict == key]
        if runs and f"power.{part}.{key}" in report.words:
            yield report.say(f"power.{part}.{key}", within=report.within(*runs), id=pump_map.reference)


def _power_verdicts(report: Context, pump_map: PumpMap) -> Iterator[str]:
    for key, sign in (("more_power", 1), ("less_power", -1)):
        if runs := [report.results.run(item.run) for item in pump_map.comparisons if item.power_sign == sign]:
            yield report.say(f"power.comparison.{key}", within=report.within(*runs))


def _map(report: Context, pump_map: PumpMap) -> Iterator[Block]:
    for figure in report.figures("map", run=report.results.run(pump_map.reference)):
        speeds = [report.show.speed(speed, pump_map.speed_unit) for speed in pump_map.runs.values()]
        text = [report.say("power.map.shows", figure=figure, low=speeds[0], high=speeds[-1])]
        if levels := list(pump_map.efficiency_lines):
            kind = report.words("power.kind.overall" if pump_map.power == ELECTRICAL else "power.kind.pump")
            text.append(
                report.say("power.map.lines", kind=kind, highest=report.show.percent.given(max(levels)))
            )
        yield sentences(*text)
        yield figure


def _coefficients(report: Context) -> Iterator[Block]:
    figures = report.figures("coefficients")
    runs = [run for run in report.runs if run.coefficients is not None]
    if not runs:
        return
    found = [(run, run.power.peak_row) for run in runs if run.power and run.power.peak_row]
    yield sentences(
        report.say(
            "power.coefficients.shows", formula=ref("formula", "coefficients"), **_named(report, figures)
        ),
        report.say("impellers.coefficients") if len({run.measurement.impeller for run in runs}) > 1 else "",
    )
    yield from figures
    if found:
        yield tables.coefficients(report, found)


def _predicted(report: Context) -> Iterator[Block]:
    found = predictions(report)
    if not found:
        return
    figures = report.figures("scaled")
    yield sentences(
        report.say("power.predicted.method", formula=ref("formula", "affinity"), **_named(report, figures)),
        report.say("power.predicted.power", formula=ref("formula", "affinity-power"))
        if _has_power(found)
        else "",
    )
    yield from figures
    yield from prediction_results(report, found, "predicted-points")


def prediction_results(report: Context, found: Sequence[tuple[Run, Scaled]], key: str) -> Iterator[Block]:
    """Yield the operating points in a table with this key, what is to be said of each, and the rows."""
    with_system = [(run, scaled) for run, scaled in found if run.system and scaled.points is not None]
    static = any(run.system and run.system.static for run, _ in with_system)
    yield sentences(
        report.say("power.predicted.table", table=ref("table", key)) if with_system else "",
        report.say("power.predicted.static") if static else "",
        *(text for run, scaled in found for text in _remarks(report, run, scaled)),
    )
    if with_system:
        yield tables.predicted_points(report, with_system, key)
    converted = {(run.id, scaled.name): (run, scaled) for run, scaled in found if scaled.readings is not None}
    for run, scaled in converted.values():
        yield tables.scaled_readings(report, run, scaled, target_name(report, scaled))


def _has_power(found: Sequence[tuple[Run, Scaled]]) -> bool:
    return any(run.power and run.power.inputs for run, _ in found)


def _remarks(report: Context, run: Run, scaled: Scaled) -> Iterator[str]:
    show, values = report.show, {"speed": target_name(report, scaled), "run": run}
    if scaled.measured:
        within = report.within(*map(report.results.run, scaled.measured))
        yield report.say("power.predicted.measured", within=within, **values)
    if run.system and scaled.points is not None and not scaled.operating:
        yield report.say("power.predicted.no_point", **values)
    if scaled.origin and scaled.speed and scaled_too_far(scaled.origin, scaled.speed):
        yield report.say("power.predicted.far", limit=show.percent.given(AFFINITY_RANGE), **values)
    rated = run.power.motor.rated_power if run.power and run.power.motor else None
    needed = scaled.required_power
    if rated and needed and needed.value > rated and not implausible(report, run):
        required = stated(show.power, needed)
        yield report.say("power.predicted.motor", required=required, rated=show.power.given(rated), **values)

"""Single pumps, each with its system curve and operating point."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from labreport.charts import curves, parts
from labreport.charts.chart import Chart, Line, Panel, Series
from labreport.charts.palette import SHAPES, Look, run_look
from labreport.evaluation.results.run import Results, Run
from labreport.evaluation.results.system import SystemCurve
from labreport.protocol.display import Display

MOST_RUNS = 4  # in one chart
_MOST_WRITTEN_POINTS = 2  # the values of more operating points go into the legend


def build_charts(results: Results, show: Display) -> Iterator[Chart]:
    runs = [run for run in results.measurements if is_single(run) and has_content(run)]
    runs = [run for run in runs if run.measurement.control != "speed"]  # they have a chart of their own
    for number, group in enumerate(_groups(runs), start=1):
        yield single_chart(results, group, show, "single" if number == 1 else f"single-{number}")


def single_chart(results: Results, runs: Sequence[Run], show: Display, key: str) -> Chart:
    series = [
        item
        for run, look in zip(runs, _looks(results, runs), strict=True)
        for item in _run_series(run, look, runs, show)
    ]
    panel = Panel(parts.dp_axis(show), tuple(series), 70.0)
    return parts.flow_chart(show, key, "single", _caption(runs, show), runs, panel)


def is_single(run: Run) -> bool:
    return len(run.measurement.pumps) <= 1


def has_content(run: Run) -> bool:
    return any((run.readings, run.system, run.expected, run.theory))


def _groups(runs: list[Run]) -> list[list[Run]]:
    """Divide the runs evenly among charts, keeping those of one pump together where they fit."""
    by_pump: dict[tuple[str, ...], list[Run]] = {}
    for run in runs:
        by_pump.setdefault(tuple(run.measurement.pumps), []).append(run)
    groups: list[list[Run]] = []
    for own in by_pump.values():
        if groups and len(groups[-1]) + len(own) <= MOST_RUNS:
            groups[-1] += own
        else:
            groups += parts.split_evenly(own, MOST_RUNS)
    return [sorted(group, key=runs.index) for group in groups]


def _looks(results: Results, runs: Sequence[Run]) -> Iterator[Look]:
    """Yield each run's look. Further runs of a pump keep its colour, and take a marker that is still free."""
    looks = [run_look(results, run) for run in runs]
    free = [shape for shape in SHAPES if all(shape != look.shape for look in looks)]
    for index, look in enumerate(looks):
        yield replace(look, shape=free.pop(0)) if look in looks[:index] and free else look


def _run_series(run: Run, look: Look, runs: Sequence[Run], show: Display) -> Iterator[Series]:
    shared = len(runs) > 1
    tag = _tag(run, runs, show) if shared else ""
    if shared:
        label = parts.run_label(run, show) if run.measurement.pumps_named else _title(run, show)
        yield from curves.measured_series(run, curves.readings_name(run, label, show), look, tag)
    else:
        yield from _only_run_series(run, look, show)
    yield from curves.suspect_spots(run, show)
    if run.expected:
        line = curves.reference_line(
            run.expected, curves.reference_name(run.expected, run, show), look.colour, tag
        )
        yield replace(line, dash="dashed", width=1.3, role="predicted")
    yield from _system(run, look, runs, show)
    if found := curves.labelled_operating_point(run, show):
        point, label = found
        text = parts.point_text(point, show)
        if sum(other.system is not None for other in runs) > _MOST_WRITTEN_POINTS:
            name = show.words("diagrams.point_name", id=run.id if run.id.isdigit() else f" {run.id}")
            text, label = name, f"{label} {name}: {text}"
        spot = parts.operating_spot(point, label, text, look.colour)
        yield spot if run.curve else replace(spot, role="predicted")


def _system(run: Run, look: Look, runs: Sequence[Run], show: Display) -> Iterator[Series]:
    """Yield a run's system curve. Runs that have the same system share one line, in black."""
    alike = [other for other in runs if run.system and other.system and _same(run.system, other.system)]
    if run.system and run is alike[0]:
        key = "diagrams.system" if len(alike) == len(runs) else "diagrams.system_of"
        label = show.words(key, runs=parts.run_names(alike, show))
        alone = not any(other.curve or other.expected for other in alike)
        yield from curves.system_series(run.system, label, look if len(alike) == 1 else Look(), alone=alone)


def _same(one: SystemCurve, other: SystemCurve) -> bool:
    first, second = (
        (system.line.value.flow, system.line.value.dp, system.pairs.filter(["flow", "dp"]).to_numpy(float))
        for system in (one, other)
    )
    return all(map(np.array_equal, first, second))


def _only_run_series(run: Run, look: Look, show: Display) -> Iterator[Series]:
    """Yield the series of a chart's only run, with separate legend entries for readings and fit."""
    named = run.measurement.pumps_named
    readings = show.words(
        "diagrams.readings_of" if named else "diagrams.readings", pump=parts.pump_names(run, show)
    )
    for item in reversed(list(curves.measured_series(run, curves.readings_name(run, readings, show), look))):
        yield replace(item, label=show.words("diagrams.fit")) if isinstance(item, Line) else item


def _title(run: Run, show: Display) -> str:
    name = parts.capital(parts.run_name(run, show))
    speed = next(iter(run.measurement.pumps.values()), None)
    return name if speed is None else f"{name} ({show.speed(speed, run.measurement.speed_unit)})"


def _tag(run: Run, runs: Sequence[Run], show: Display) -> str:
    """Return the shortest name that tells this run from the others."""
    own = run.measurement
    same_pump = [other.measurement for other in runs if other.measurement.pumps.keys() == own.pumps.keys()]
    pump, speed = next(iter(own.pumps.items()), ("", None))
    if len(same_pump) == 1 and own.pumps_named:
        return pump
    if own.impeller and sum(other.impeller == own.impeller for other in same_pump) == 1 < len(same_pump):
        return show.diameter(own.impeller)
    if speed is None or sum(other.pumps == own.pumps for other in same_pump) > 1:
        return parts.run_name(run, show)
    speed_text = show.speed(speed, own.speed_unit)
    return speed_text if len(same_pump) == len(runs) else f"{pump}, {speed_text}"


def _caption(runs: Sequence[Run], show: Display) -> str:
    pumps = sum(bool(run.readings or run.expected) for run in runs)
    found = [run.system for run in runs if run.system]
    systems = sum(
        not any(_same(system, other) for other in found[:index]) for index, system in enumerate(found)
    )
    points = sum(curves.labelled_operating_point(run, show) is not None for run in runs)
    counts = {"pump_curve": pumps or int(not systems), "system_curve": systems, "point": points}
    shown = show.words.join(
        show.words(f"diagrams.caption.{name}", count=count) for name, count in counts.items() if count
    )
    names = dict.fromkeys(
        pump for run in runs if run.measurement.pumps_named for pump in run.measurement.pumps
    )
    subject = parts.pump_names(runs[0], show) if len(runs) == 1 and names else show.words.join(names)
    key = "diagrams.caption.single" if names else "diagrams.caption.unnamed"
    caption = show.words(key, shown=shown, pumps=subject, runs=parts.run_names(runs, show))
    return parts.capital(caption)

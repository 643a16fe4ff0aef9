"""Single, series, parallel and mixed curves in one diagram."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from labreport.charts import curves, parts
from labreport.charts.chart import INK, Band, Chart, Panel, Series
from labreport.charts.palette import COLOURS, SHAPES, Look, pump_look
from labreport.evaluation.results.combination import ReferenceCurve
from labreport.evaluation.results.run import Results, Run
from labreport.protocol.display import Display

KIND = "arrangements"
_MOST_RUNS = 4  # combinations in one diagram, beside their single curves
_HEIGHT = 72.0  # mm


def build_charts(results: Results, show: Display) -> Iterator[Chart]:
    for number, runs in enumerate(_groups(results), start=1):
        key = parts.chart_key(KIND, runs[0].id) if number > 1 else KIND
        caption = show.words("circuits.together.caption", runs=parts.run_names(runs, show))
        panel = Panel(parts.dp_axis(show), tuple(_series(results, runs, show)), _HEIGHT)
        yield parts.flow_chart(show, key, KIND, caption, runs, panel)


def _groups(results: Results) -> list[list[Run]]:
    """Return the runs that connect the same pumps in different ways; failing that, any pumps."""
    runs = [run for run in results.measurements if run.nesting and (run.curve or run.theory)]
    by_pumps: dict[object, list[Run]] = {}
    for run in runs:
        by_pumps.setdefault(frozenset(run.measurement.pumps.items()), []).append(run)
    groups = [group for group in by_pumps.values() if _differ(group)]
    if _differ(runs) and (not groups or (len(groups) == 1 and len(runs) <= _MOST_RUNS)):
        groups = [runs]
    return [some for group in groups for some in parts.split_evenly(group, _MOST_RUNS)]


def _differ(runs: Sequence[Run]) -> bool:
    return len({run._connection for run in runs}) > 1


def _series(results: Results, runs: Sequence[Run], show: Display) -> Iterator[Series]:
    singles: dict[object, dict[str, ReferenceCurve]] = {}
    for basis in (basis for run in runs for basis in run._bases):
        singles.setdefault((basis.measurement, basis.measured_pump, basis.speed, basis.impeller), {})[
            basis.pump
        ] = basis
    taken = []
    for alike in singles.values():
        basis = next(iter(alike.values()))
        look = pump_look(results, basis.pump)
        taken.append(look)
        label = curves.reference_name(basis, runs[0], show, show.words.join(alike, "or"))
        if basis.measurement is None or basis.is_converted:
            yield curves.reference_line(basis, label, look.colour, ", ".join(alike))
        else:
            yield from _measured(results.run(basis.measurement), label, look, ", ".join(alike))
    for run, look in zip(runs, _free_looks(taken), strict=False):
        label, tag = f"{parts.capital(parts.arrangement_name(run, show))}: ", str(run.nesting)
        if run.curve:
            yield from _measured(run, label + parts.run_label(run, show), look, tag)
        elif run.theory:
            label += show.words("circuits.together.predicted", name=parts.run_label(run, show))
            line = parts.curve_line(run.theory.predicted, label, look.colour)
            yield replace(line, dash="dashed", tag=tag, frames="all", role="predicted")


def _measured(run: Run, label: str, look: Look, tag: str) -> Iterator[Series]:
    """Yield readings and curve. The band is left to the run's own diagram."""
    return (item for item in curves.measured_series(run, label, look, tag) if not isinstance(item, Band))


def _free_looks(taken: Sequence[Look]) -> list[Look]:
    """Return looks for the combinations, those that no single pump has first."""
    colours = sorted((INK, *reversed(COLOURS)), key=[look.colour for look in taken].__contains__)
    shapes = sorted(SHAPES, key=[look.shape for look in taken].__contains__)
    return [Look(colour, shape) for colour, shape in zip(colours, shapes, strict=False)]

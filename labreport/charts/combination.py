"""Pumps in series or in parallel: single curves, theory, readings, system curve and operating point."""

from collections.abc import Iterator
from dataclasses import replace

from labreport.charts import curves, parts
from labreport.charts.chart import Chart, Panel, Series, Spot
from labreport.charts.palette import IDEAL, PREDICTED, Look, pump_look
from labreport.charts.single import has_content, is_single
from labreport.evaluation.results.combination import ReferenceCurve, Theory
from labreport.evaluation.results.run import Results, Run
from labreport.protocol.display import Display


def build_charts(results: Results, show: Display) -> Iterator[Chart]:
    runs = (run for run in results.measurements if not is_single(run) and has_content(run))
    return (combination_chart(results, run, show) for run in runs)


def combination_chart(results: Results, run: Run, show: Display) -> Chart:
    caption = show.words(
        "diagrams.caption.combination" if run.readings or not run.theory else "diagrams.caption.prediction",
        arrangement=parts.arrangement_name(run, show),
        pumps=parts.pump_names(run, show),
        runs=parts.run_name(run, show),
    )
    panel = Panel(parts.dp_axis(show), tuple(_series(results, run, show)))
    key = parts.chart_key("combination", run.id)
    return parts.flow_chart(show, key, "combination", parts.capital(caption), [run], panel)


def combined_series(run: Run, show: Display) -> Iterator[Series]:
    label = parts.capital(show.words("diagrams.measured", arrangement=parts.arrangement_name(run, show)))
    return curves.measured_series(run, curves.readings_name(run, label, show), Look())


def theory_series(theory: Theory, run: Run, show: Display, *, ideal: bool = True) -> Iterator[Series]:
    label = show.words("diagrams.predicted" if theory.differs_from_ideal else "diagrams.theory")
    predicted = replace(parts.curve_line(theory.predicted, label, PREDICTED), dash="dashed", width=1.0)
    if run.curve:
        yield predicted
    else:
        yield parts.curve_band(theory.predicted, PREDICTED)
        yield replace(predicted, width=1.3, frames="known" if theory.operating_point else "all")
    if ideal and theory.differs_from_ideal:
        line = parts.curve_line(theory.ideal, show.words("diagrams.ideal"), IDEAL)
        yield replace(line, dash="long", width=3.0)  # broad, so that it shows beneath the curves it follows


def _series(results: Results, run: Run, show: Display) -> Iterator[Series]:
    yield from combined_series(run, show)
    yield from curves.suspect_spots(run, Look(), show)
    if run.theory:
        yield from theory_series(run.theory, run, show)
        yield from _single_curves(results, run.theory, run, show)
    if run.system:
        label, look = show.words("diagrams.system"), Look(shape="diamond")
        yield from curves.system_series(run.system, label, look, alone=not (run.curve or run.theory))
    if found := curves.best_point(run, show):
        point, label = found
        yield parts.operating_spot(point, label, parts.point_text(point, show))
    if run.curve and (predicted := run.predicted_point):
        yield Spot(
            predicted.flow, predicted.dp, "", show.words("diagrams.predicted_point"), PREDICTED, "plus"
        )


def _single_curves(results: Results, theory: Theory, run: Run, show: Display) -> Iterator[Series]:
    """Pumps that share one curve share one line."""
    alike: dict[object, list[ReferenceCurve]] = {}
    for basis in theory.basis:
        alike.setdefault((basis.measurement, basis.measured_pump, basis.speed), []).append(basis)
    for group in alike.values():
        names = [basis.pump for basis in group]
        label = curves.basis_name(group[0], run, show, show.words.join(names, "or"))
        yield curves.basis_line(group[0], label, pump_look(results, names[0]).colour, ", ".join(names))

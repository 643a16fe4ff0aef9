"""Pumps that run together: single curves, theory, readings, system curve and operating point."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from labreport.charts import curves, parts
from labreport.charts.chart import Band, Chart, Line, Panel, Series, Spot
from labreport.charts.palette import PREDICTED, Look, pump_look
from labreport.charts.single import has_content, is_single
from labreport.evaluation.results.combination import ReferenceCurve, Theory
from labreport.evaluation.results.run import Results, Run
from labreport.hydraulics.combine import LOSS_ALLOWANCE
from labreport.hydraulics.reverse_flow import K_RANGE, reverse_dp
from labreport.i18n import numbers
from labreport.protocol.display import Display

HEIGHT = 62.0  # mm
_IDEAL = "#c2185b"
_COVERED = 0.002  # of the highest Δp: lines closer than this lie on each other


def build_charts(results: Results, show: Display) -> Iterator[Chart]:
    runs = (run for run in results.measurements if not is_single(run) and has_content(run))
    return (combination_chart(results, run, show) for run in runs)


def combination_chart(results: Results, run: Run, show: Display) -> Chart:
    caption = show.words(
        "diagrams.caption.combination" if run.readings or not run.theory else "diagrams.caption.prediction",
        arrangement=parts.arrangement_name(run, show),
        pumps=str(run.nesting) if run.arrangement == "mixed" else parts.pump_names(run, show),
        runs=parts.run_name(run, show),
    )
    panel = Panel(parts.dp_axis(show), tuple(_series(results, run, show)), HEIGHT)
    key = parts.chart_key("combination", run.id)
    return parts.flow_chart(show, key, "combination", parts.capital(caption), [run], panel)


def combined_series(run: Run, show: Display) -> Iterator[Series]:
    label = parts.capital(show.words("diagrams.measured", arrangement=parts.arrangement_name(run, show)))
    series = curves.measured_series(run, curves.readings_name(run, label, show), Look())
    # Beside a prediction, the error bars say how well the readings are known.
    return (item for item in series if not (run.theory and isinstance(item, Band)))


def theory_series(theory: Theory, run: Run, show: Display) -> Iterator[Series]:
    """Yield the prediction, with its band where it is an estimate, or else with its uncertainty."""
    label = show.words("diagrams.predicted")
    predicted = replace(parts.curve_line(theory.predicted, label, PREDICTED), dash="dashed", role="predicted")
    if theory.banded:
        flow, low, high = (theory.predicted[name].to_numpy(float) for name in ("flow", "dp_low", "dp_high"))
        # Only the stretch where it has a width: a band that is mostly a hairline is not drawn.
        wide = np.flatnonzero(high - low >= 0.03 * (high - low).max())
        rows = slice(max(wide[0] - 1, 0), wide[-1] + 2)
        yield Band(
            flow[rows], low[rows], high[rows], _band_label(theory, run, show), PREDICTED, role="predicted"
        )
    elif not run.curve:
        yield replace(parts.curve_band(theory.predicted, PREDICTED), role="predicted")
    if run.curve:
        yield replace(predicted, width=1.0)
    else:
        yield replace(predicted, frames="known" if theory.operating_point else "all")


def _band_label(theory: Theory, run: Run, show: Display) -> str:
    if not theory.differs_from_ideal or run.arrangement == "mixed":
        return show.words("combinations.chart.band.plain")
    low, high = (numbers.plain(k, show.language) for k in K_RANGE)
    share = show.percent.given(LOSS_ALLOWANCE)
    return show.words(f"combinations.chart.band.{run.arrangement}", low=low, high=high, share=share)


def _series(results: Results, run: Run, show: Display) -> Iterator[Series]:
    yield from combined_series(run, show)
    yield from curves.suspect_spots(run, show)
    if run.theory:
        yield from theory_series(run.theory, run, show)
        yield from _single_and_ideal_curves(results, run.theory, run, show)
    if run.system:
        label, look = show.words("diagrams.system"), Look(shape="diamond")
        yield from curves.system_series(run.system, label, look, alone=not (run.curve or run.theory))
    if found := curves.labelled_operating_point(run, show):
        point, label = found
        yield parts.operating_spot(point, label, parts.point_text(point, show))
    if run.curve and (predicted := run.predicted_point):
        label = show.words("diagrams.predicted_point")
        yield Spot(predicted.flow, predicted.dp, "", label, PREDICTED, "plus", role="predicted")
    if run.theory and run.theory.operating_point and run.system and run._shows_shares:
        yield from _share_spots(results, run.theory, show)


def _share_spots(results: Results, theory: Theory, show: Display) -> Iterator[Series]:
    """Yield the point at which each pump works, and the curve of an overrun pump as far as that."""
    for share, basis in zip(theory.shares, theory.basis, strict=True):
        own, colour = basis.line.value, pump_look(results, share.pump).colour
        if share.state in ("backflow", "resistance"):
            flow = np.linspace(0.0 if share.state == "backflow" else own.runout, share.flow, 20)
            dp = reverse_dp(own, flow) if share.state == "backflow" else own.at(flow)
            yield Line(flow, dp, "", colour, "dashed", curves.THIN, role="predicted")
        label = show.words("circuits.shares.chart", pump=share.pump)
        yield Spot(share.flow, share.dp, "", label, colour, "diamond", role="predicted")


def _single_and_ideal_curves(results: Results, theory: Theory, run: Run, show: Display) -> Iterator[Series]:
    """Yield the single curves and the ideal curve.

    Pumps that share one curve share one line. It is left out where the ideal curve runs along it.
    """
    alike: dict[object, list[ReferenceCurve]] = {}
    for basis in theory.basis:
        alike.setdefault((basis.measurement, basis.measured_pump, basis.speed, basis.impeller), []).append(
            basis
        )
    ideal_label = show.words("diagrams.ideal")
    hidden = "ideal" in _hidden(results, run)
    for group in alike.values():
        names = [basis.pump for basis in group]
        label = curves.reference_name(group[0], run, show, show.words.join(names, "or"))
        line = curves.reference_line(group[0], label, pump_look(results, names[0]).colour, ", ".join(names))
        flow, dp = np.asarray(line.x), np.asarray(line.y)
        covered = np.abs(theory.ideal_line.value.at(flow) - dp) < _COVERED * theory.line.value.peak[1]
        if theory.differs_from_ideal and not hidden and covered.sum() > 2:
            ideal_label = show.words("combinations.chart.ideal_as", pump=names[0])
            line = replace(line, y=np.where(covered, np.nan, dp))
        yield line
    if theory.differs_from_ideal:
        flow, dp = (theory.ideal[name].to_numpy(float) for name in ("flow", "dp"))
        tag = show.words("combinations.chart.ideal")
        yield Line(flow, dp, ideal_label, _IDEAL, "long", 1.5, frames="all", tag=tag, role="ideal")


def _hidden(results: Results, run: Run) -> set[str]:
    """Return what the protocol hides in this run's diagram."""
    settings = (
        results.protocol.diagrams.get(key) for key in ("combination", parts.chart_key("combination", run.id))
    )
    return {part for diagram in settings if diagram for part in diagram.hide}

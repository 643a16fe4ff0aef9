"""What one run's curve shows, in words and numbers."""

from collections.abc import Iterator

from labreport.evaluation.results.base import result
from labreport.evaluation.results.combination import ReferenceCurve
from labreport.evaluation.results.points import Point
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.single import PumpCurve, Readings
from labreport.evaluation.results.table import result_rows
from labreport.hydraulics.equation import Equation
from labreport.i18n import numbers
from labreport.i18n.scale import Scale
from labreport.report.blocks import Block, Formula, Paragraph, Section, Table
from labreport.report.cells import cell, with_digits
from labreport.report.context import Context, pointer_or, sentences
from labreport.report.markup import joined, ref
from labreport.report.rows import readings_table, used
from labreport.report.tex import tex
from labreport.report.topic import Topic
from labreport.report.topics import single_tables

_MOST_REASONS, _MOST_SUSPECTS = 5, 20


class SinglePumps(Topic):
    def evaluation(self) -> Iterator[Block]:
        yield from single_tables.overview(self.report)
        yield _singles(self.report)


def _singles(report: Context) -> Section:
    """Return the section on single pumps: each diagram, followed by the text on its measurements."""
    throttled = (run for run in report.runs if run.measurement.control != "speed")
    waiting = {run.id: run for run in throttled if len(run.measurement.pumps) == 1}
    several, blocks = len(waiting) > 1, list[Block]()
    shown = [chart.runs for chart in report.charts if chart.kind == "single"]
    for figure, ids in zip(report.figures("single"), shown, strict=True):
        runs = [waiting.pop(id) for id in ids if id in waiting]
        blocks += [figure, *(block for run in runs for block in _single(report, run, several))]
    blocks += [block for run in waiting.values() for block in _single(report, run, several)]
    return Section("single", report.say("evaluation.single"), blocks)


def _single(report: Context, run: Run, titled: bool) -> Iterator[Block]:
    blocks = [*describe(report, run), *_expected(report, run)]
    if not any(blocks):
        return
    if titled:
        yield Paragraph(_label(report, run), leads=True, strong=True)
    yield from blocks


def _label(report: Context, run: Run) -> str:
    return joined((report.name(run), run.measurement.title or report.pumps(run)), ": ")


def _expected(report: Context, run: Run) -> Iterator[Block]:
    if not run.expected:
        return
    source = report.say("evaluation.expected", origin=origin(report, run, run.expected))
    yield sentences(source, *predicted(report, run))


def describe(report: Context, run: Run) -> Iterator[Block]:
    """Yield the fit, the ends of the curve and the operating point, unless a table of all runs has them."""
    if any(f.measurement == run.id and f.severity == "error" for f in report.results.findings):
        yield report.paragraph("curves.in_doubt", section=ref("section", "findings"))
    if not run.readings:
        yield sentences(
            report.say("curves.system_only") if run.system and not (run.theory or run.expected) else ""
        )
        return
    curve, rows = run.curve, joined(_excluded_and_suspect(report, run, run.readings))
    if not curve:
        yield sentences(rows, report.say("curves.none") if run.measurement.control != "speed" else "")
    elif single_tables.tabulated(report):
        if single_tables.fits_in_cell(curve.equation):
            yield sentences(rows, *_unusual(report, run, curve))
        else:
            yield from _with_equation(report, run, curve, rows)
            yield sentences(*_unusual(report, run, curve))
    else:
        start = joined((*_range(report, run, run.readings), rows, _fit(report, curve)))
        yield from _with_equation(report, run, curve, start)
        yield sentences(*_results(report, run, curve), *_unusual(report, run, curve))
    if curve and not curve.equation and curve.support is not None:
        points = curve.support[["flow", "dp"]].to_numpy()
        cells = [[cell(report.show.flow, flow), cell(report.show.dp, dp)] for flow, dp in points]
        caption = report.say("curves.support_caption", run=run)
        yield Table(f"spline-{run.id}", caption, [report.flow_header(), report.dp_header()], cells)


def _with_equation(report: Context, run: Run, curve: PumpCurve, start: str) -> Iterator[Block]:
    if not curve.equation:
        yield sentences(start, report.say("curves.support", table=ref("table", f"spline-{run.id}")))
        return
    low, high = (report.show.flow(end) if end else "0" for end in curve.equation.valid)
    units = {"flow_unit": report.show.flow.symbol, "dp_unit": report.show.dp.symbol}
    yield sentences(start, report.say("curves.equation", low=low, high=high, **units), leads=True)
    yield Formula(list(_equation(report, curve.equation)))


def _range(report: Context, run: Run, readings: Readings) -> Iterator[str]:
    flows = used(readings.table)["flow"]
    low, high = report.show.flow(flows.min()), report.show.flow(flows.max())
    table = ref("table", f"{'comparison' if run.theory else 'values'}-{run.id}")
    span = report.say("curves.range", number=len(flows), low=low, high=high, table=table)
    yield pointer_or(report.say("curves.readings_in", table=table), span)
    if readings.corrected:
        yield report.say("curves.corrected", formula=ref("formula", "affinity"))


def _excluded_and_suspect(report: Context, run: Run, readings: Readings) -> Iterator[str]:
    """Name the excluded rows and the outliers."""
    excluded = {row: why for row, why in run.measurement.exclude.items() if row in readings.table.index}
    if len(excluded) > _MOST_REASONS:
        yield report.say("curves.excluded_many", number=len(excluded))
    elif excluded:
        rows = report.words.join(f"{row} ({why})" if why else row for row, why in sorted(excluded.items()))
        yield report.say("curves.excluded", count=len(excluded), rows=rows)
    if left_out := int(readings.excluded.sum()) - len(excluded):
        yield report.say("curves.left_out", count=left_out, section=ref("section", "findings"))
    if suspects := [suspect.row for suspect in readings.suspects][:_MOST_SUSPECTS]:
        rows = report.words.join(suspects)
        yield report.say(
            "curves.suspects", count=len(suspects), rows=rows, section=ref("section", "findings")
        )


def _fit(report: Context, curve: PumpCurve) -> str:
    model = report.say(f"curves.model.{curve.model}")
    if curve.scatter is None:
        return report.say("curves.unchecked", model=model)
    if single_tables.is_exact(curve):
        return report.say("curves.exact", model=model)
    return report.say("curves.fit", model=model, rms=with_digits(report.show.dp, curve.rms)(curve.rms))


def _equation(report: Context, equation: Equation) -> Iterator[str]:
    text = report.dp_tex + "="
    for sign, number, power in single_tables.printed_terms(report, equation):
        exponent = "" if power == 1 else f"^{{{tex(numbers.plain(power, report.words.language, 15))}}}"
        if len(text) > 110:
            yield text
            text = ""
        text += sign.replace("−", "-") + tex(number) + (rf"\cdot\dot{{V}}{exponent}" if power else "")
    yield text


def _results(report: Context, run: Run, curve: PumpCurve) -> Iterator[str]:
    """Give the run-out of the only curve, and its shut-off and operating point unless the summary does."""
    show, shutoff, runout = report.show, curve.shutoff, curve.runout
    if shutoff and single_tables.goes_on_straight(curve):
        yield report.say("curves.straight")
    stated = list(operating(report, run, run.operating_point)) if run.operating_point else []
    if shutoff:
        dp = _marked(report, show(shutoff.dp), shutoff.extrapolated)
        stated.insert(0, report.say("curves.shutoff", dp=dp))
    if stated:
        key = "both" if shutoff and run.operating_point else "shutoff" if shutoff else "operating"
        yield pointer_or(report.say(f"curves.stated_in.{key}", table=ref("table", "key-results")), *stated)
    if shutoff and runout:
        yield report.say("curves.runout", flow=_marked(report, show(runout.flow), runout.extrapolated))


def _unusual(report: Context, run: Run, curve: PumpCurve) -> Iterator[str]:
    if not curve.falls:
        yield report.say("curves.not_falling")
        return
    if not curve.shutoff:
        yield report.say("curves.no_shutoff")
    if hump := curve.hump:
        yield report.say("curves.hump", flow=report.show.flow(hump.flow), dp=hump.dp)
    if not run.operating_point:
        yield from operating(report, run, None)


def _marked(report: Context, value: str, extrapolated: bool) -> str:
    return report.say("curves.extrapolated", value=value) if extrapolated else value


def operating(report: Context, run: Run, point: Point | None, key: str = "operating") -> Iterator[str]:
    """Say where the system curve meets the measured (`operating`) or the `predicted` curve."""
    if not run.system:
        return
    if point is None:
        yield report.say(f"curves.{key}.none")
        return
    yield report.say(f"curves.{key}.point", point=point)
    if point.extrapolated:
        yield report.say("curves.beyond")


def predicted(report: Context, run: Run) -> Iterator[str]:
    """Give the ends of a predicted curve and its operating point, for a run that has no measured one."""
    if not run.curve and (points := run._pump_points) is not None:
        first, last = result_rows(points.iloc[[0, -1]])
        dp = _marked(report, report.show(first["dp"]), first["extrapolated"])
        flow = _marked(
            report, report.show.flow(result(last["flow"], "flow", last["dp"])), last["extrapolated"]
        )
        if abs(last["dp"]) < 1e-3 * first["dp"]:  # a very flat curve is cut off before its run-out
            yield report.say("curves.predicted.ends", dp=dp, flow=flow)
        yield from operating(report, run, run.predicted_point, "predicted")


def origin(report: Context, run: Run, basis: ReferenceCurve) -> str:
    """Say where a pump's curve comes from."""
    unit = run.measurement.speed_unit
    pump = report.at_speed(basis.pump if run.measurement.pumps_named else "", basis.speed, unit)
    source = "sheet" if basis.measurement is None else "run"
    twin = "_twin" if basis.measured_pump != basis.pump else ""
    key = f"curves.origin.{source}{twin}"
    text = report.say(key, pump=pump or basis.pump, id=basis.measurement, twin=basis.measured_pump)
    parts = [text]
    if basis.scaled_from is not None:
        speed = report.show.speed(basis.scaled_from, unit)
        parts.append(report.say("curves.origin.scaled", speed=speed, formula=ref("formula", "affinity")))
    if basis.impeller_from:
        parts.append(impeller_conversion(report, "impellers.origin", basis))
    return joined(parts, ", ")


def impeller_conversion(report: Context, key: str, basis: ReferenceCurve) -> str:
    """Fill wording with the two diameters of a converted curve, and with the formula of its law."""
    before, after = (report.show.diameter(size or 0.0) for size in (basis.impeller_from, basis.impeller))
    law = report.protocol.rig.pumps[basis.pump].law
    return report.say(key, before=before, after=after, formula=ref("formula", f"impeller-{law}"))


def values_table(report: Context, run: Run, readings: Readings) -> Table:
    """Return the readings in the report's units, with their uncertainty and as head."""
    show = report.show
    scales: list[tuple[str, Scale]] = [("flow", show.flow), ("dp", show.dp)]
    headers = [report.flow_header(), report.dp_header()]
    if not show.shows_head:
        scales.append(("head", with_digits(show.head, readings.table["head"].abs().max(), 3)))
        headers.append(report.header("*H*", show.head))
    caption = report.say("curves.values", run=run)
    return readings_table(
        report, f"values-{run.id}", caption, readings.table, headers,
        lambda row: [cell(scale, row[name]) for name, scale in scales],
    )  # fmt: skip

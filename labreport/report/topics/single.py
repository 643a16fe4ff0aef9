"""What one run's curve shows, in words and numbers."""

from collections.abc import Iterator
from decimal import Decimal

from labreport.evaluation.results.combination import ReferenceCurve
from labreport.evaluation.results.points import Point
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.single import PumpCurve, Readings
from labreport.hydraulics.equation import Equation
from labreport.i18n import numbers
from labreport.i18n.scale import Scale
from labreport.report import content_queries
from labreport.report.blocks import Block, Figure, Formula, Paragraph, Section, Table
from labreport.report.cells import cell, finer, measured
from labreport.report.context import Context, sentences
from labreport.report.markup import joined, ref
from labreport.report.rows import readings_table, used
from labreport.report.tex import tex
from labreport.report.topic import Topic

_MOST_REASONS, _MOST_SUSPECTS = 5, 20


class SinglePumps(Topic):
    def evaluation(self) -> Iterator[Block]:
        yield _singles(self.report)


TOPIC = SinglePumps


def _singles(report: Context) -> Section:
    """Each diagram is followed by the runs that it shows."""
    waiting = {run.id: run for run in report.runs if len(run.measurement.pumps) == 1}
    several, blocks = len(waiting) > 1, list[Block]()
    shown = [chart.runs for chart in report.charts if chart.kind == "single"]
    for figure, ids in zip(report.figures("single"), shown, strict=True):
        runs = [waiting.pop(id) for id in ids if id in waiting]
        blocks += [
            *_shows(report, figure, runs),
            *(block for run in runs for block in _single(report, run, several)),
        ]
    blocks += [block for run in waiting.values() for block in _single(report, run, several)]
    return Section("single", report.say("evaluation.single"), blocks)


def _shows(report: Context, figure: Figure, runs: list[Run]) -> list[Block]:
    key = "evaluation.shows_one" if len(runs) == 1 else "evaluation.shows_single"
    return [report.lead(key, figure=ref("figure", figure.key), run=report.name(*runs)), figure]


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
    """Yield the fit with its equation, the ends of the curve and the operating point."""
    if any(f.measurement == run.id and f.severity == "error" for f in report.results.findings):
        yield report.paragraph("curves.in_doubt", section=ref("section", "findings"))
    if not run.readings:
        yield sentences(
            report.say("curves.system_only") if run.system and not (run.theory or run.expected) else ""
        )
        return
    start, curve = joined(_readings(report, run, run.readings)), run.curve
    if not curve:
        yield sentences(start, report.say("curves.none"))
        return
    fit = _fit(report, curve)
    if curve.equation:
        low, high = (report.show.flow(end) if end else "0" for end in curve.equation.valid)
        units = {"flow_unit": report.show.flow.symbol, "dp_unit": report.show.dp.symbol}
        yield sentences(start, fit, report.say("curves.equation", low=low, high=high, **units), leads=True)
        yield Formula(list(_equation(report, curve.equation)))
    else:
        yield sentences(start, fit, report.say("curves.support", table=ref("table", f"spline-{run.id}")))
    yield sentences(
        *_ends(report, curve), *(operating(report, run, run.operating_point) if curve.falls else ())
    )
    if not curve.equation and curve.support is not None:
        rows = [
            [cell(report.show.flow, f), cell(report.show.dp, p)]
            for f, p in curve.support[["flow", "dp"]].to_numpy()
        ]
        caption = report.say("curves.support_caption", run=report.name(run))
        yield Table(f"spline-{run.id}", caption, [report.flow_header(), report.dp_header()], rows)


def _readings(report: Context, run: Run, readings: Readings) -> Iterator[str]:
    flows = used(readings.table)["flow"]
    if flows.nunique() > 1:
        low, high = report.show.flow(flows.min()), report.show.flow(flows.max())
        table = ref("table", f"{'comparison' if run.theory else 'values'}-{run.id}")
        yield report.say("curves.range", number=len(flows), low=low, high=high, table=table)
    excluded = {row: why for row, why in run.measurement.exclude.items() if row in readings.table.index}
    if len(excluded) > _MOST_REASONS:
        yield report.say("curves.excluded_many", number=len(excluded))
    elif excluded:
        rows = report.words.join(f"{row} ({why})" if why else row for row, why in sorted(excluded.items()))
        yield report.say("curves.excluded", count=len(excluded), rows=rows)
    if suspects := [suspect.row for suspect in readings.suspects][:_MOST_SUSPECTS]:
        rows = report.words.join(suspects)
        yield report.say(
            "curves.suspects", count=len(suspects), rows=rows, section=ref("section", "findings")
        )
    if readings.corrected:
        yield report.say("curves.corrected", formula=ref("formula", "affinity"))


def _fit(report: Context, curve: PumpCurve) -> str:
    model = report.say(f"curves.model.{curve.model}")
    if curve.scatter is None:
        return report.say("curves.unchecked", model=model)
    if curve.rms < 1e-6 * curve.points["dp"].abs().max() or not curve.rms:
        return report.say("curves.exact", model=model)
    return report.say("curves.fit", model=model, rms=finer(report.show.dp, curve.rms)(curve.rms))


def _equation(report: Context, equation: Equation) -> Iterator[str]:
    language, text = report.words.language, report.dp_tex + "="
    for place, (factor, power) in enumerate(equation.printed(report.show.flow.factor, report.show.dp.factor)):
        digits = len(Decimal(repr(factor)).normalize().as_tuple().digits)
        size = abs(factor)
        number = (
            numbers.plain(size, language, digits)
            if size >= 1e-4
            else numbers.significant(size, language, digits)
        )
        exponent = "" if power == 1 else f"^{{{tex(numbers.plain(power, language, 15))}}}"
        sign = "-" if factor < 0 else "+" if place else ""
        term = sign + tex(number) + (rf"\cdot\dot{{V}}{exponent}" if power else "")
        if len(text) > 110:
            yield text
            text = ""
        text += term
    yield text


def _ends(report: Context, curve: PumpCurve) -> Iterator[str]:
    if not curve.shutoff:
        yield report.say("curves.not_falling")
        return
    show = report.show
    if curve.equation and _goes_on_straight(curve, curve.equation):
        yield report.say("curves.straight")
    shutoff, runout = curve.shutoff, curve.runout
    both = bool(runout and runout.extrapolated and shutoff.extrapolated)
    yield report.say(
        "curves.shutoff",
        dp=_marked(report, show.dp(shutoff.dp, shutoff.u_dp), shutoff.extrapolated and not both),
    )
    if runout:
        yield report.say(
            "curves.runout",
            flow=_marked(report, show.flow(runout.flow, runout.u_flow), runout.extrapolated and not both),
        )
    if both:
        yield report.say("curves.both_extrapolated")
    if curve.hump:
        yield report.say(
            "curves.hump", flow=show.flow(curve.hump.flow), dp=show.dp(curve.hump.dp, curve.hump.u_dp)
        )


def _goes_on_straight(curve: PumpCurve, equation: Equation) -> bool:
    return equation.valid[0] > 0 or equation.valid[1] < 0.999 * curve.points["flow"].max()


def _marked(report: Context, value: str, extrapolated: bool) -> str:
    return report.words("curves.extrapolated", value=value) if extrapolated else value


def operating(report: Context, run: Run, point: Point | None, key: str = "operating") -> Iterator[str]:
    """Say where the system curve meets the measured (`operating`) or the `predicted` curve."""
    if not run.system:
        return
    if point is None:
        yield report.say(f"curves.{key}.none")
        return
    yield report.say(f"curves.{key}.point", point=report.point(point))
    if point.extrapolated:
        yield report.say("curves.beyond")


def predicted(report: Context, run: Run) -> Iterator[str]:
    """Give the ends of a predicted curve and its operating point, for a run that has no measured one."""
    if (points := content_queries.predicted_curve(run)) is not None:
        first, last = points.iloc[[0, -1]].to_dict("records")
        dp = _marked(report, report.show.dp(first["dp"]), first["extrapolated"])
        flow = _marked(report, report.show.flow(last["flow"]), last["extrapolated"])
        if abs(last["dp"]) < 1e-3 * first["dp"]:  # a very flat curve is cut off before its run-out
            yield report.say("curves.predicted.ends", dp=dp, flow=flow)
        yield from operating(report, run, run.predicted_point, "predicted")


def origin(report: Context, run: Run, basis: ReferenceCurve) -> str:
    """Say where a pump's curve comes from."""
    unit = run.measurement.speed_unit
    pump = report.at_speed(basis.pump if run.measurement.pumps_named else "", basis.speed, unit)
    source = "sheet" if basis.measurement is None else "run"
    twin = "_twin" if basis.measured_pump != basis.pump else ""
    text = report.say(
        f"curves.origin.{source}{twin}",
        pump=pump or basis.pump,
        id=basis.measurement,
        twin=basis.measured_pump,
    )
    if basis.scaled_from is None:
        return text
    speed = report.show.speed(basis.scaled_from, unit)
    return joined(
        (text, report.say("curves.origin.scaled", speed=speed, formula=ref("formula", "affinity"))), ", "
    )


def values_table(report: Context, run: Run, readings: Readings) -> Table:
    """Return the readings in the report's units, with their uncertainty and as head."""
    show = report.show
    scales: list[tuple[str, Scale]] = [("flow", show.flow), ("dp", show.dp)]
    headers = [report.flow_header(), report.dp_header()]
    if not show.shows_head:
        scales.append(("head", finer(show.head, readings.table["head"].abs().max(), 3)))
        headers.append(report.header("*H*", show.head))
    caption = report.say("curves.values", run=report.name(run))
    return readings_table(
        report, f"values-{run.id}", caption, readings.table, headers,
        lambda row: [measured(scale, row, name) for name, scale in scales],
    )  # fmt: skip

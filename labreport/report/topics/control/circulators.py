"""Controlled circulators: each mode's knee, operating point and power."""

from collections.abc import Iterator

from labreport.charts.control import mode_name, runs_by_pump
from labreport.evaluation.results.control import Control
from labreport.evaluation.results.power import ELECTRICAL, SHAFT
from labreport.evaluation.results.run import Run
from labreport.i18n import numbers
from labreport.report import content_queries
from labreport.report.blocks import Block, Formula, Section, Table
from labreport.report.cells import EXTRAPOLATED
from labreport.report.context import Context, sentences
from labreport.report.markup import joined
from labreport.report.notation import FLOW
from labreport.report.tex import factor, tex
from labreport.report.topic import Symbol, Topic
from labreport.report.topics.control.tables import result_cell
from labreport.report.topics.power.notation import PowerNotation


class Circulators(Topic):
    def symbols(self) -> Iterator[Symbol]:
        report, show = self.report, self.report.show
        if controlled := _controlled(report):
            yield Symbol(report.rich("{V}~K~"), report.say("control.symbol.knee"), show.flow.symbol)
        if any(control.mode == "proportional_dp" for _, control in controlled):
            yield Symbol("*m*", report.say("control.symbol.slope"), _slope_unit(report))

    def tasks(self) -> Iterator[str]:
        if _controlled(self.report):
            yield self.report.say("control.task.modes")

    def evaluation(self) -> Iterator[Section]:
        report = self.report
        if not (controlled := _controlled(report)):
            return
        runs = [run for group in runs_by_pump(report.runs) for run in group]
        text = sentences(*(_described(report, run, control) for run, control in controlled))
        blocks: list[Block] = [text, *report.figures("control-modes")]
        if len(runs) > 1:
            table = _table(report, runs)
            blocks += [report.paragraph("control.modes.table", table=table), table]
        yield Section("control", report.say("control.title.modes"), blocks)

    def calculations(self) -> Iterator[Section]:
        report = self.report
        by_slope = sorted(_controlled(report), key=lambda pair: pair[1].mode == "constant_dp")
        for run, control in by_slope[:1]:
            blocks = list(_sample(report, run, control))
            yield Section("calculation-control", report.say("control.title.modes"), blocks)

    def theory(self) -> Iterator[Section]:
        report = self.report
        if controlled := _controlled(report):
            is_sloped = any(control.mode == "proportional_dp" for _, control in controlled)
            blocks: list[Block] = [
                report.lead("control.theory.both" if is_sloped else "control.theory.constant"),
                Formula([_line(report, is_sloped) + rf",\qquad {FLOW}\leq {FLOW}_\text{{K}}"], "control"),
                report.paragraph("control.theory.limit"),
            ]
            yield Section("theory-control", report.say("control.title.modes"), blocks)


def _controlled(report: Context) -> list[tuple[Run, Control]]:
    return [(run, run.curve.control) for run in report.runs if run.curve and run.curve.control]


def _line(report: Context, is_sloped: bool) -> str:
    return f"{report.dp_tex}={report.dp_tex}_0" + (rf"+m\cdot{FLOW}" if is_sloped else "")


def _slope_unit(report: Context) -> str:
    return f"{report.show.dp.symbol}/({report.show.flow.symbol})"


def _described(report: Context, run: Run, control: Control) -> str:
    assert run.curve and run.curve.shutoff
    line = report.say(f"control.modes.{control.mode}", run=run, dp=run.curve.shutoff.dp)
    if control.knee_flow is None:
        return joined((line, report.say("control.modes.no_knee")))
    return joined((line, report.say("control.modes.knee", flow=control.knee_flow, dp=control.knee_dp)))


def _table(report: Context, runs: list[Run]) -> Table:
    show, notation = report.show, PowerNotation(report)
    index, rows = content_queries.indices(report)["operating"], []
    for run in runs:
        control, point = run.curve.control if run.curve else None, run.operating_point
        duty = run.power.operating if run.power else None
        powers = (SHAFT, ELECTRICAL)
        rows.append([
            (report.say("report.column.run"), run.id),
            (report.say("control.column.mode"), mode_name(run, show)),
            (report.flow_header("K"), result_cell(show.flow, control.knee_flow if control else None)),
            (report.flow_header(index), result_cell(show.flow, point.flow if point else None)),
            (report.dp_header(index), result_cell(show.dp, point.dp if point else None)),
            *zip(map(notation.header, powers), notation.cells(duty, powers), strict=True),
        ])  # fmt: skip
    note = report.say("control.modes.note", index=index) if any(run.operating_point for run in runs) else ""
    marks = report.marks({EXTRAPOLATED: "report.note.extrapolated"})
    caption = report.say("control.modes.caption")
    return Table.of(
        "control-modes", caption, rows, note=note, marks=marks, brief=True
    ).without_empty_columns()


def _sample(report: Context, run: Run, control: Control) -> Iterator[Block]:
    """Put the flow at the end of the control line into its equation."""
    assert run.curve and run.curve.equation
    show, equation = report.show, run.curve.equation
    flow, shutoff = equation.valid[1], equation.terms[0][0]
    is_sloped = control.mode == "proportional_dp"
    filled = ""
    if is_sloped:
        slope = numbers.plain(equation.terms[1][0] * show.flow.factor / show.dp.factor, show.language, 4)
        product = rf"{factor(f'{slope} {_slope_unit(report)}')}\cdot{tex(show.flow.rounded(flow, 4))}"
        filled = f"={tex(show.dp.rounded(shutoff, 4))}+{product}"
    key = "last" if control.knee_flow is None else "knee"
    yield report.lead_citing(f"control.calculation.{key}", "control", run=run, flow=show.flow(flow))
    yield Formula([_line(report, is_sloped), filled + "=" + tex(show.dp(run.curve.line.value.at(flow)))])

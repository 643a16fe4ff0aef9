"""The fitted curves of several runs in two tables: their results, and their equations."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal

from labreport.evaluation.results.points import Point
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.single import PumpCurve
from labreport.hydraulics.equation import Equation
from labreport.i18n import numbers
from labreport.i18n.scale import NO_BREAK, Scale
from labreport.report import content_queries
from labreport.report.blocks import Block, Table
from labreport.report.cells import ABSENT, EXTRAPOLATED, cell, integer_cell, with_digits
from labreport.report.context import Context, sentences
from labreport.report.markup import joined, ref
from labreport.report.rows import used

_POWERS: dict[float, str] = {0: "", 1: "·{V}", 2: "·{V}²", 3: "·{V}³"}
_Curves = Sequence[tuple[Run, PumpCurve]]


def tabulated(report: Context) -> _Curves:
    """Return the runs whose curves stand in the tables. A single curve is described in sentences."""
    curves = [(run, run.curve) for run in report.runs if run.curve]
    return curves if len(curves) > 1 else []


def overview(report: Context) -> Iterator[Block]:
    if not (curves := tabulated(report)):
        return
    corrected = [run for run, _ in curves if run.readings and run.readings.corrected]
    affinity = ref("formula", "affinity")
    yield sentences(
        _models(report, curves),
        report.say("curves.corrected_in", within=report.within(*corrected), formula=affinity)
        if corrected
        else "",
        report.say("curves.values_in", section=ref("section", "calculation-values")),
    )
    yield _equations(report, curves)
    if falling := [(run, curve) for run, curve in curves if curve.falls]:
        yield _results(report, falling)


def _models(report: Context, curves: _Curves) -> str:
    runs: dict[str, list[Run]] = defaultdict(list)
    for run, curve in curves:
        runs[report.say(f"curves.model.{curve.model}")].append(run)
    table = ref("table", "curve-equations")
    if len(runs) == 1:
        return report.say("curves.same_model", model=next(iter(runs)), table=table)
    models = (
        report.say("curves.model_in", model=name, within=report.within(*each)) for name, each in runs.items()
    )
    return report.say("curves.models", models=report.listed(models), table=table)


def _results(report: Context, curves: _Curves) -> Table:
    show, index = report.show, content_queries.indices(report)["operating"]
    rows = [
        [
            (report.say("report.column.run"), run.id),
            (report.dp_header("0"), _cell(show.dp, curve.shutoff, "dp")),
            (report.flow_header("max"), _cell(show.flow, curve.runout, "flow")),
            (report.flow_header(index), _cell(show.flow, run.operating_point, "flow")),
            (report.dp_header(index), _cell(show.dp, run.operating_point, "dp")),
        ]
        for run, curve in curves
    ]
    unchecked = [run for run, curve in curves if curve.scatter is None]
    operates = any(run.operating_point for run, _ in curves)
    notes = (
        report.say("summary.note.shutoff"),
        report.say("curves.note.runout") if any(curve.runout for _, curve in curves) else "",
        report.say("summary.note.operating", index=index) if operates else "",
        report.say("curves.note.no_uncertainty", within=report.within(*unchecked)) if unchecked else "",
    )
    marks = report.marks({EXTRAPOLATED: "report.note.extrapolated"})
    caption = report.say("curves.results_caption" if operates else "curves.ends_caption")
    return Table.of("curves", caption, rows, note=joined(notes), marks=marks).without_empty_columns()


def _cell(scale: Scale, point: Point | None, name: str) -> str:
    if point is None:
        return ABSENT
    return cell(scale, getattr(point, name), EXTRAPOLATED * point.extrapolated)


def _equations(report: Context, curves: _Curves) -> Table:
    show = report.show
    sizes = [curve.rms for _, curve in curves if not is_exact(curve)]
    fine = with_digits(show.dp, min(max(sizes), 10 * min(sizes))) if sizes else show.dp
    rows = []
    for run, curve in curves:
        assert run.readings is not None
        flows, equation = used(run.readings.table)["flow"], curve.equation
        read = _span(report, flows.min(), flows.max())
        valid = _span(report, *equation.valid) if equation else ABSENT
        row = [
            (report.say("report.column.run"), run.id),
            (report.say("curves.column.count"), integer_cell(len(flows))),
            (report.header(report.say("curves.column.range"), show.flow), read),
            (report.say("curves.column.equation"), _equation(report, equation)),
            (report.header(report.say("curves.column.valid"), show.flow), valid),
            (report.header(report.say("curves.column.rms"), show.dp), cell(fine, curve.rms)),
        ]
        rows.append(row)
    notes = (
        report.say("curves.note.units", flow_unit=show.flow.symbol, dp_unit=show.dp.symbol),
        report.say("curves.note.straight") if any(goes_on_straight(curve) for _, curve in curves) else "",
    )
    caption = report.say("curves.equations_caption")
    return Table.of("curve-equations", caption, rows, note=joined(notes), brief=True).without_empty_columns()


def _span(report: Context, low: float, high: float) -> str:
    first, last = (report.show.flow.number(end) if end else "0" for end in (low, high))
    return report.words("curves.span", first=first, last=last).replace(" ", NO_BREAK)


def _equation(report: Context, equation: Equation | None) -> str:
    """Return the equation as text that may break before each sign."""
    if not (equation and fits_in_cell(equation)):
        return report.say("curves.below")
    terms = (
        report.rich("{number}" + _POWERS[power], number=f"{sign}{NO_BREAK}{number}".strip())
        for sign, number, power in printed_terms(report, equation)
    )
    return joined((report.rich("{Δp}\u00a0="), *terms))


def fits_in_cell(equation: Equation | None) -> bool:
    """Whether an equation can be set as plain text. Any other is printed with its run."""
    return equation is not None and all(power in _POWERS for _, power in equation.terms)


def printed_terms(report: Context, equation: Equation) -> Iterator[tuple[str, str, float]]:
    """Yield the sign, the coefficient and the exponent of each term, in the report's units."""
    language = report.words.language
    for place, (factor, power) in enumerate(equation.printed(report.show.flow.factor, report.show.dp.factor)):
        digits = len(Decimal(repr(factor)).normalize().as_tuple().digits)
        size = abs(factor)
        number = (numbers.plain if size >= 1e-4 else numbers.significant)(size, language, digits)
        yield "−" if factor < 0 else "+" if place else "", number, power


def is_exact(curve: PumpCurve) -> bool:
    """Whether all readings lie on the curve."""
    return bool(curve.rms <= 1e-5 * curve.points["dp"].abs().max())


def goes_on_straight(curve: PumpCurve) -> bool:
    """Whether the curve leaves its equation before shut-off or run-out."""
    if not (curve.equation and curve.falls) or curve.model in ("linear", "controlled"):
        return False
    first, last = curve.equation.valid
    return bool(first > 0 or last < 0.999 * curve.points["flow"].max())

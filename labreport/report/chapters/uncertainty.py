"""The uncertainty: method, budget, the dominant source, and which conclusions it supports."""

from collections import defaultdict
from collections.abc import Iterator

from labreport.evaluation.results.run import Run
from labreport.evaluation.results.system import Budget
from labreport.i18n.numbers import fixed
from labreport.i18n.scale import NO_BREAK
from labreport.report import content_queries
from labreport.report.blocks import Block, Items, Section, Table
from labreport.report.cells import Cell, cell, with_digits
from labreport.report.context import Context, sentences
from labreport.report.markup import joined, ref
from labreport.report.quantity_names import NO_INSTRUMENT, column_name, quantity_name, source_name


def section(report: Context) -> Section:
    found = budgets(report)
    method, *instruments = [*_method(report, found), ""]
    blocks: list[Block] = [
        sentences(method),
        sentences(*instruments, *_scatter(report)),
        sentences(*_dominant(report, found)),
    ]
    if found:
        blocks += [_table(report, found)]
    if conclusions := list(_conclusions(report)):
        key = "conclusions" if content_queries.has_accuracies(report) else "conclusions_scatter"
        blocks += [report.lead(f"uncertainty.{key}"), Items(conclusions)]
    blocks += [block for topic in report.topics for block in topic.uncertainty()]
    return Section("uncertainty", report.say("uncertainty.title"), blocks)


def budgets(report: Context) -> list[tuple[Run, Budget]]:
    """Return the budgets of the results that have an expanded uncertainty."""
    return [(run, budget) for run in report.runs for budget in run.budgets if budget.U]


def factor(report: Context, budget: Budget) -> Cell:
    """Return the coverage factor that was applied."""
    k = (budget.U or 0.0) / budget.u
    return Cell(fixed(k, 2, report.words.language), k)


def _method(report: Context, found: list[tuple[Run, Budget]]) -> Iterator[str]:
    if not report.runs:
        return
    points = (run._point for run in report.runs)
    if not (
        found or content_queries.has_accuracies(report) or any(point and point.U_flow for point in points)
    ):
        yield report.say("uncertainty.unknown") if any(run.readings for run in report.runs) else ""
        return
    yield report.say("uncertainty.method")
    if not content_queries.has_accuracies(report):
        yield report.say("uncertainty.scatter_alone")
        return
    yield report.say("uncertainty.instruments", formula=ref("formula", "limit"))
    if missing := _without_accuracy(report):
        yield report.say("uncertainty.missing", quantities=report.words.join(missing))


def _scatter(report: Context) -> Iterator[str]:
    """Say where the scatter was pooled, and where the readings cannot show it."""
    scatters = [
        (run, run.curve.reading_scatter) for run in report.runs if run.curve and run.curve.reading_scatter
    ]
    if runs := [run for run, scatter in scatters if scatter.pooled_with]:
        yield report.say("uncertainty.pooled", within=report.within(*runs))
    runs = [run for run, scatter in scatters if scatter.dof == 0]
    if runs and (len(runs) < len(scatters) or content_queries.has_accuracies(report)):
        yield report.say("uncertainty.too_few", within=report.within(*runs))


def _without_accuracy(report: Context) -> list[str]:
    names = {"flow": quantity_name(report, "flow"), "dp": str(report.symbols["pressure"])}
    return [report.noun(name) for key, name in names.items() if not content_queries.has_accuracy(report, key)]


def _dominant(report: Context, budgets: list[tuple[Run, Budget]]) -> Iterator[str]:
    if budgets:
        yield report.say("uncertainty.budget", table=ref("table", "budget"))
    for quantity, symbol in (("flow", "V"), ("dp", "Δp")):
        leaders: dict[str, list[Run]] = defaultdict(list)
        for run, budget in budgets:
            if budget.quantity == quantity:
                leaders[next(iter(budget.parts))].append(run)
        parts = [
            joined((source_name(report, name), f"({report.name(*runs)})" if len(leaders) > 1 else ""))
            for name, runs in leaders.items()
        ]
        if parts and content_queries.has_accuracies(report):
            yield report.say(
                "uncertainty.dominant", symbol=report.symbols[symbol], sources=joined(parts, ", ")
            )


def _table(report: Context, budgets: list[tuple[Run, Budget]]) -> Table:
    order = {name: place for place, name in enumerate(NO_INSTRUMENT)}
    names = sorted(
        {name for _, budget in budgets for name in budget.parts}, key=lambda n: (order.get(n, -1), n)
    )
    sources = [
        report.words(f"uncertainty.column.{n}") if n in NO_INSTRUMENT else column_name(report, n)
        for n in names
    ]
    first = map(report.say, ("report.column.run", "uncertainty.column.result", "uncertainty.column.value"))
    headers = [*first, *sources, *map(report.rich, ("*u*", "*k*", "*U*"))]
    groups = [("", 3), (report.say("uncertainty.column.parts"), len(names)), ("", 3)]
    flow_first = sorted(budgets, key=lambda pair: pair[1].quantity != "flow")
    rows = [_row(report, run, budget, names) for run, budget in flow_first]
    middle = any(not run.operating_point for run, _ in budgets)
    note = joined((report.say("uncertainty.note"), report.say("uncertainty.middle") if middle else ""))
    return Table("budget", report.say("uncertainty.caption"), headers, rows, note, groups)


def _row(report: Context, run: Run, budget: Budget, names: list[str]) -> list[str]:
    scale = with_digits(getattr(report.show, budget.quantity), budget.U or 0.0)
    fine = with_digits(scale, budget.u)
    symbol = report.symbols["V" if budget.quantity == "flow" else "Δp"]
    index = content_queries.indices(report)["operating"] if run.operating_point else ""
    unit = f"{NO_BREAK}{report.words.locale.before_unit}{NO_BREAK}{scale.symbol}"
    result = report.rich("{symbol}~{index}~{unit}", symbol=symbol, index=index, unit=unit)
    parts = (cell(fine, budget.parts.get(name)) for name in names)
    totals = cell(fine, budget.u), factor(report, budget), cell(scale, budget.U)
    return [run.id, result, cell(scale, budget.value, bare=True), *parts, *totals]


def _conclusions(report: Context) -> Iterator[str]:
    if not content_queries.has_uncertainties(report):
        return
    yield from (item for topic in report.topics for item in topic.conclusions())
    means = [(run, run.system.mean) for run in report.runs if run.system and run.system.mean]
    if runs := [run for run, mean in means if mean.lower is not None and mean.upper is None]:
        yield report.say(
            "uncertainty.lower_bound", within=report.within(*runs), table=ref("table", "system-constants")
        )
    points = [(run, run.operating_point) for run in report.runs if run.operating_point]
    if runs := [run for run, point in points if point.U_dp and point.U_dp > point.dp / 2]:
        yield report.say("uncertainty.coarse_point", within=report.within(*runs))

"""The uncertainty: method, budget, the dominant source, and which conclusions it supports."""

from collections import defaultdict
from collections.abc import Iterator

from labreport.evaluation.results.run import Run
from labreport.evaluation.results.system import Budget
from labreport.i18n.scale import COVERAGE
from labreport.report import content_queries
from labreport.report.blocks import Block, Items, Section, Table
from labreport.report.cells import cell, finer
from labreport.report.content_queries import quantity_name
from labreport.report.context import Context, sentences
from labreport.report.markup import joined, ref

_NO_INSTRUMENT = ("scatter", "rounding", "model")


def section(report: Context) -> Section:
    blocks: list[Block] = [sentences(*_method(report))]
    if budgets := [
        (run, budget) for run in report.runs for budget in run.budgets if budget.parts and budget.u
    ]:
        blocks += [
            sentences(
                report.say("uncertainty.budget", table=ref("table", "budget")), *_dominant(report, budgets)
            )
        ]
        blocks += [_table(report, budgets)]
    if conclusions := list(_conclusions(report)):
        key = "conclusions" if content_queries.accuracies(report) else "conclusions_scatter"
        blocks += [report.lead(f"uncertainty.{key}"), Items(conclusions)]
    blocks += [block for topic in report.topics for block in topic.uncertainty()]
    return Section("uncertainty", report.say("uncertainty.title"), blocks)


def _method(report: Context) -> Iterator[str]:
    if not content_queries.uncertainties(report):
        yield report.say("uncertainty.unknown") if any(run.readings for run in report.runs) else ""
        return
    yield report.say("uncertainty.method", k=COVERAGE)
    if not content_queries.accuracies(report):
        yield report.say("uncertainty.scatter_alone")
        return
    yield report.say("uncertainty.instruments", formula=ref("formula", "limit"))
    if missing := _without_accuracy(report):
        yield report.say("uncertainty.missing", quantities=report.words.join(missing))


def _without_accuracy(report: Context) -> list[str]:
    names = {"flow": quantity_name(report, "flow"), "dp": str(report.symbols["pressure"])}
    return [report.noun(name) for key, name in names.items() if not content_queries.specified(report, key)]


def _source(report: Context, name: str) -> str:
    key = f"uncertainty.{name}" if name in _NO_INSTRUMENT else f"common.instrument.{name}"
    return report.words(key) if key in report.words else quantity_name(report, name)


def _dominant(report: Context, budgets: list[tuple[Run, Budget]]) -> Iterator[str]:
    for quantity, symbol in (("flow", "V"), ("dp", "Δp")):
        leaders: dict[str, list[Run]] = defaultdict(list)
        for run, budget in budgets:
            if budget.quantity == quantity:
                leaders[next(iter(budget.parts))].append(run)
        parts = [
            report.noun(_source(report, name)) + (f" ({report.name(*runs)})" if len(leaders) > 1 else "")
            for name, runs in leaders.items()
        ]
        if parts and content_queries.accuracies(report):
            yield report.say(
                "uncertainty.dominant", symbol=report.symbols[symbol], sources=joined(parts, ", ")
            )


def _table(report: Context, budgets: list[tuple[Run, Budget]]) -> Table:
    names = sorted(
        {name for _, budget in budgets for name in budget.parts}, key=lambda name: (name == "scatter", name)
    )
    sources = [
        report.words(f"uncertainty.column.{n}") if n in _NO_INSTRUMENT else quantity_name(report, n)
        for n in names
    ]
    first = [
        report.say("report.column.run"),
        *(report.say(f"uncertainty.column.{n}") for n in ("result", "value")),
    ]
    headers = [*first, *sources, report.rich("*u*"), report.rich("*U*")]
    groups = [("", 3), (report.say("uncertainty.column.parts"), len(names)), ("", 2)]
    rows = [_row(report, run, budget, names) for run, budget in budgets]
    middle = any(not run.operating_point for run, _ in budgets)
    note = joined((report.say("uncertainty.note"), report.say("uncertainty.middle") if middle else ""))
    return Table("budget", report.say("uncertainty.caption"), headers, rows, note, groups)


def _row(report: Context, run: Run, budget: Budget, names: list[str]) -> list[str]:
    scale = finer(getattr(report.show, budget.quantity), COVERAGE * budget.u)
    fine = finer(scale, budget.u)
    symbol = report.symbols["V" if budget.quantity == "flow" else "Δp"]
    index = content_queries.indices(report)["operating"] if run.operating_point else ""
    result = report.rich("{symbol}~{index}~ in\u00a0{unit}", symbol=symbol, index=index, unit=scale.symbol)
    parts = (cell(fine, budget.parts.get(name)) for name in names)
    return [
        run.id,
        result,
        cell(scale, budget.value),
        *parts,
        cell(fine, budget.u),
        cell(scale, COVERAGE * budget.u),
    ]


def _conclusions(report: Context) -> Iterator[str]:
    if not content_queries.uncertainties(report):
        return
    yield from (item for topic in report.topics for item in topic.conclusions())
    means = [(run, run.system.mean) for run in report.runs if run.system and run.system.mean]
    if runs := [run for run, mean in means if mean.lower is not None and mean.upper is None]:
        yield report.say(
            "uncertainty.lower_bound", within=report.within(*runs), table=ref("table", "system-constants")
        )
    points = [(run, run.operating_point) for run in report.runs if run.operating_point]
    if runs := [run for run, point in points if point.u_dp and COVERAGE * point.u_dp > point.dp / 2]:
        yield report.say("uncertainty.coarse_point", within=report.within(*runs))

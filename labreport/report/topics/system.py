"""The calculation of the system curves: x of every pair, the table of flows, and one sample of each step."""

from collections.abc import Iterator
from dataclasses import replace

from labreport.evaluation.results.run import Run
from labreport.evaluation.results.system import SystemConstant, SystemCurve
from labreport.i18n.numbers import plain
from labreport.report.blocks import Block, Formula, Section, Table
from labreport.report.cells import ABSENT, cell, input_cell, with_digits
from labreport.report.context import Context, sentences
from labreport.report.markup import ref
from labreport.report.notation import FLOW, Notation
from labreport.report.optional_parts import optional
from labreport.report.rows import extract
from labreport.report.tex import factor, fraction_tex, tex

_MOST_COLUMNS = 12
_MOST_PAIRS = 4  # beyond this, only their mean gets a column
_SUM_DIGITS = 7  # the fit takes differences of large sums

Paired = tuple[Run, SystemCurve]


def section(report: Context) -> Section:
    systems = [(run, run.system) for run in report.runs if run.system and run.system.constants]
    blocks: list[Block] = []
    if systems:
        flows = list(_flow_tables(report, systems))
        averaged = [pair for pair in systems if not pair[1].static_fitted]
        fitted = [pair for pair in systems if pair[1].static_fitted]
        several = [pair for pair in averaged if len(pair[1].constants) > 1]
        for run, system in (several or averaged)[:1]:
            blocks += [*_samples(report, run, system), *_check(report, run, system)]
        for run, system in fitted[:1]:
            blocks += [*_fit_sample(report, run, system), *_check(report, run, system)]
        constants = _constants(report, systems)
        listed = report.listed(ref("table", table.key) for table in flows)
        where = sentences(
            report.say("calculations.system.tables", constants=ref("table", "system-constants"))
            if len(constants.rows) > 1
            else "",
            report.say("calculations.system.flow_tables", flows=listed) if flows else "",
        )
        blocks += [where, constants, *optional("system_table", *flows)]
    return Section("calculation-system", report.say("calculations.system.title"), blocks)


def _samples(report: Context, run: Run, system: SystemCurve) -> Iterator[Block]:
    show, notation, count = report.show, Notation(report), len(system.constants)
    static = f"-{factor(show.dp.rounded(system.static, 4))}" if system.static else ""
    flow, dp = (system.pairs[name].iloc[0] for name in ("flow", "dp"))
    yield report.lead_citing("calculations.system.constant", "system-constant", run=run)
    filled = rf"=\dfrac{{({tex(show.flow.rounded(flow, 4))})^2}}{{{tex(show.dp.rounded(dp, 4))}{static}}}"
    general = notation.constant(bool(static), "_1" if count > 1 else "")
    yield Formula([general + filled, "=" + tex(show.x(system.constants[0].x))])
    if len(system.table):
        yield from optional("system_table", *_flow_samples(report, system, static))
    if len(system.table) and 1 < count <= _MOST_PAIRS and system.mean:
        yield from _mean_samples(report, system, system.mean)


def _flow_samples(report: Context, system: SystemCurve, static: str) -> Iterator[Block]:
    show, notation, count = report.show, Notation(report), len(system.constants)
    row = system.table.iloc[len(system.table) // 2]
    loss = f"({tex(show.dp.given(row['dp']))}{static})" if static else tex(show.dp.given(row["dp"]))
    yield report.lead_citing("calculations.system.flow", "system-flow", dp=show.dp.given(row["dp"]))
    filled = rf"=\sqrt{{{tex(show.x(system.constants[0].x))}\cdot {loss}}}"
    general = notation.system_flow(bool(static), "1" if count > 1 else "")
    yield Formula([general, filled, "=" + tex(show.flow(row.get("flow_1", row["flow"])))])


def _mean_samples(report: Context, system: SystemCurve, mean: SystemConstant) -> Iterator[Block]:
    show, count = report.show, len(system.constants)
    row = system.table.iloc[len(system.table) // 2]
    flows = "+".join(tex(show.flow.number(row[f"flow_{number}"])) for number in range(1, count + 1))
    roots = "+".join(rf"\sqrt{{{tex(show.x.number(constant.x))}}}" for constant in system.constants)
    key = "mean" if "system_table" in report.asked else "mean_constant"
    yield report.lead_citing(f"calculations.system.{key}", "system-mean")
    mean_flow = rf"{FLOW}_\text{{m}}={fraction_tex(flows, str(count))}\;{tex(show.flow.symbol)}"
    yield from optional("system_table", Formula([mean_flow, "=" + tex(show.flow(row["flow"]))]))
    mean_x = rf"x_\text{{m}}=\left({fraction_tex(roots, str(count))}\right)^2\;{tex(show.x.symbol)}"
    yield Formula([mean_x, "=" + tex(show.x(mean.x))])


def _fit_sample(report: Context, run: Run, system: SystemCurve) -> Iterator[Block]:
    """Fit the static part and x with the sums put in, in the printed units."""
    assert system.mean
    show, notation, count = report.show, Notation(report), len(system.pairs)
    flow = show.flow.convert(system.pairs["flow"].to_numpy())
    dp = show.dp.convert(system.pairs["dp"].to_numpy())
    sums = (flow**2, flow**4, dp, flow**2 * dp)
    squares, fourths, dps, products = (factor(plain(part.sum(), show.language, _SUM_DIGITS)) for part in sums)
    x = tex(plain(show.x.convert(float(system.mean.x)), show.language, _SUM_DIGITS))
    yield report.lead_citing(
        "calculations.system.fit",
        "system-fit",
        run=run,
        pairs=count,
        flow_unit=show.flow.symbol,
        dp_unit=show.dp.symbol,
    )
    filled = fraction_tex(
        rf"{count}\cdot {fourths}-{squares}^2", rf"{count}\cdot {products}-{squares}\cdot {dps}"
    )
    yield Formula([rf"x_\text{{m}}={filled}\;{tex(show.x.symbol)}", "=" + tex(show.x(system.mean.x))])
    yield report.lead_citing("calculations.system.static", "system-static")
    filled = rf"\dfrac{{1}}{{{count}}}\cdot\left({dps}-{fraction_tex(squares, x)}\right)"
    yield Formula(
        [rf"{notation.static}={filled}\;{tex(show.dp.symbol)}", "=" + tex(show.dp.stated(system.static))]
    )


def _check(report: Context, run: Run, system: SystemCurve) -> Iterator[Block]:
    """Show that the operating point lies on the system curve."""
    point, show, notation = run._point, report.show, Notation(report)
    if not point or not system.mean:
        return
    index, mean = notation.index["operating"], r"_\text{m}" if len(system.constants) > 1 else ""
    symbol, static = (
        (f"{notation.static}+", f"{tex(show.dp.rounded(system.static, 4))}+") if system.static else ("", "")
    )
    yield report.lead("calculations.system.operating", dp=show.dp(point.dp))
    yield Formula([
        rf"{notation.dp}{index}={symbol}\dfrac{{{FLOW}{index}^{{\,2}}}}{{x{mean}}}",
        rf"={static}\dfrac{{({tex(show.flow(point.flow))})^2}}{{{tex(show.x(system.mean.x))}}}",
        "=" + tex(show.dp(system.line.value.at(point.flow))),
    ])  # fmt: skip


def _constants(report: Context, systems: list[Paired]) -> Table:
    show, rows = report.show, []
    for run, system in systems:
        static = input_cell(report.show.dp, system.static) if system.static else ABSENT
        if system.static_fitted:
            static = cell(show.dp, system.static)
        pairs = extract(system.pairs.assign(place=range(len(system.pairs))))
        if not system.static_fitted:  # or else no pair has a constant of its own
            for flow, dp, place in zip(pairs["flow"], pairs["dp"], pairs["place"], strict=True):
                name = report.rich("*x*~{index}~" if len(pairs) > 1 else "*x*", index=place + 1)
                read = [input_cell(show.flow, flow), input_cell(show.dp, dp), static]
                rows.append([run.id, *read, name, *_bounded(report, system.constants[place])])
        if len(pairs) > 1 and system.mean:
            rows.append(
                [run.id, ABSENT, ABSENT, static, report.rich("*x*~m~"), *_bounded(report, system.mean)]
            )
    headers = [
        report.say("report.column.run"), report.flow_header("1"), report.dp_header("1"),
        report.dp_header("stat"), report.say("calculations.system.column.constant"),
        *(report.say(f"calculations.system.column.{name}") for name in ("value", "lower", "upper")),
    ]  # fmt: skip
    bounded = any(row[-2] != ABSENT for row in rows)
    note = report.say("calculations.system.bounds") if bounded else ""
    caption = report.say("calculations.system.constants", unit=show.x.symbol)
    return Table("system-constants", caption, headers, rows, note).without_empty_columns()


def _bounded(report: Context, constant: SystemConstant) -> list[str]:
    """Return x and its bounds. A bound has two digits, or as many as tell it from x."""
    scale = report.show.x
    cells: list[str] = [cell(scale, constant.x)]
    for bound in (constant.lower, constant.upper):
        if bound is None:
            cells.append(ABSENT)
            continue
        last_digit = min(bound / 10, abs(bound - constant.x))
        cells.append(cell(with_digits(scale, last_digit, 1), bound))
    return cells


def _flow_tables(report: Context, systems: list[Paired]) -> Iterator[Table]:
    """Yield the tables of flows. Measurements with the same steps of Δp stand side by side, if they fit."""
    batches: list[list[Paired]] = []
    for run, system in systems:
        if not len(system.table):
            continue
        last = batches[-1] if batches else []
        width = sum(len(_columns(other)) for _, other in last) + len(_columns(system))
        if last and width <= _MOST_COLUMNS and last[0][1].table["dp"].equals(system.table["dp"]):
            last.append((run, system))
        else:
            batches.append([(run, system)])
    for number, batch in enumerate(batches, 1):
        yield _flow_table(report, "system-table" if number == 1 else f"system-table-{number}", batch)


def _columns(system: SystemCurve) -> dict[str, str]:
    """Return the table's columns, with their subscripts."""
    count = len(system.constants)
    singles = (
        {f"flow_{number}": f"2,{number}" for number in range(1, count + 1)}
        if 1 < count <= _MOST_PAIRS and not system.static_fitted
        else {}
    )
    return {**singles, "flow": "m" if count > 1 else "2"}


def _flow_table(report: Context, key: str, batch: list[Paired]) -> Table:
    columns = [(system.table[name], index) for _, system in batch for name, index in _columns(system).items()]
    steps = [input_cell(report.show.dp, dp) for dp in batch[0][1].table["dp"]]
    scale = report.show.flow
    if scale.decimals is None:
        scale = replace(scale, decimals=max(with_digits(scale, columns[-1][0].max(), 4).decimals or 0, 0))
    rows = list(zip(steps, *([cell(scale, flow) for flow in flows] for flows, _ in columns), strict=True))
    headers = [report.dp_header("2"), *(report.rich("{V}~{index}~", index=index) for _, index in columns)]
    groups = [("", 1)]
    for run, system in batch:
        groups.append((report.words("calculations.system.column.run", id=run.id), len(_columns(system))))
    caption = report.say(
        "calculations.system.flows", unit=scale.symbol, runs=report.name(*(run for run, _ in batch))
    )
    return Table(key, caption, headers, rows, groups=groups)

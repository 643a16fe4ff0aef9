"""The suction side in the evaluation: what NPSH rests on, the margin, and each suction test."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import pandas as pd

from labreport.charts.suction import npsh3_over_flow
from labreport.evaluation.checks.suction import pressure_scale, reads_absolute
from labreport.evaluation.results.formulas import columns_table
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.suction import Suction, SuctionTest
from labreport.i18n.scale import Scale
from labreport.report.blocks import Block, Table
from labreport.report.cells import EXTRAPOLATED, cell, with_digits
from labreport.report.context import Context, sentences
from labreport.report.figure_references import figure_references
from labreport.report.markup import joined, ref
from labreport.report.rows import Values, largest, readings_table
from labreport.report.topics.own_diagrams import own_column
from labreport.report.topics.suction.notation import SuctionNotation


def conditions(
    report: Context, read: Sequence[tuple[Run, Suction]], tests: Sequence[tuple[Run, SuctionTest]]
) -> Iterator[str]:
    """Say which air pressure, vapour pressure and inlet the figures rest on, and what was assumed."""
    protocol, symbols = report.protocol, SuctionNotation(report).symbols
    rows = pd.concat([suction.table for _, suction in read] + [test.points for _, test in tests])
    typed = [run.measurement.readings for run, _ in read] + [run.measurement.suction_test for run, _ in tests]
    air_pressure = report.show.air_pressure
    yield report.say("suction.conditions.lead", formula=ref("formula", "npsh"))
    if protocol.test.barometer or not all(table and reads_absolute(table) for table in typed):
        key = "suction.conditions.barometer" if protocol.test.barometer else "suction.conditions.assumed"
        yield report.say(key, value=air_pressure.given(protocol.test.p_atm), **symbols)
    vapour, temperature = (
        _span(report, rows[name], scale)
        for name, scale in (("p_vapour", air_pressure), ("temperature", report.show.scale("temperature")))
    )
    key = "water" if protocol.fluid.vapour_pressure is None else "vapour"
    yield report.say(f"suction.conditions.{key}", value=vapour, temperature=temperature, **symbols)
    if not rows["v_in"].any():
        yield report.say("suction.conditions.no_velocity")
    if protocol.rig.taps.inlet_height is None:
        yield report.say("suction.conditions.no_height")


def _span(report: Context, values: "pd.Series[float]", scale: Scale) -> str:
    low, high = scale.rounded(values.min(), 4), scale.rounded(values.max(), 4)
    return low if low == high else report.words("suction.span", low=low, high=high)


def available(report: Context, read: Sequence[tuple[Run, Suction]]) -> Iterator[Block]:
    yield from report.figures("npsh")
    for run, suction in read:
        table = _readings_table(report, run, suction)
        yield sentences(*_margin(report, run, suction, ref("table", table.key)))
        yield table


def _margin(report: Context, run: Run, suction: Suction, table: str) -> Iterator[str]:
    show, counted = report.show, suction.table[~suction.table["excluded"]]
    if counted.empty:
        return
    row = largest(counted, -counted["npsh"])
    npsh = show(row["npsh"])
    yield report.say("suction.lowest", run=run, npsh=npsh, flow=show.flow(row["flow"]), table=table)
    if suction.required is None:
        return
    if suction.speeds:
        before, after = (show.speed(speed, run.measurement.speed_unit) for speed in suction.speeds)
        yield report.say("suction.scaled", before=before, after=after)
    compared = suction.compared
    if len(short := suction.short):
        row = largest(short, -short["margin"])
        values = {"flow": show.flow(row["flow"]), "margin": show(-row["margin"])}
        yield report.say("suction.short", count=len(short))
        yield report.say("suction.shortfall_beyond" if row["beyond_sheet"] else "suction.shortfall", **values)
    elif len(compared):
        row = largest(compared, -compared["margin"])
        margin = show(row["margin"])
        yield report.say("suction.enough", margin=margin, flow=show.flow(row["flow"]))
        if (compared["margin"] < compared["U_npsh"]).any():
            yield report.say("suction.marginal")
    if unjudged := len(counted) - len(compared):
        yield report.say("suction.unjudged", count=unjudged)


def _readings_table(report: Context, run: Run, suction: Suction) -> Table:
    show, notation = report.show, SuctionNotation(report)
    absolute, metres = _absolute(report, suction.table), _metres(report, suction.table)
    p_atm, compared = report.protocol.test.p_atm, suction.table["margin"].notna().any()

    def cells(row: Values) -> list[str]:
        own = [
            cell(show.flow, row["flow"], bare=True),
            cell(absolute, row["p_in"] + p_atm),
            cell(metres, row["npsh"]),
        ]
        mark = EXTRAPOLATED if row["beyond_sheet"] else ""
        margin = cell(metres, row["margin"])
        return [*own, cell(metres, row["required"], mark=mark), margin] if compared else own

    headers = [report.flow_header(), _absolute_header(report, absolute), report.header("NPSH", metres)]
    if compared:
        titles = (notation.symbols["NPSHr"], report.say("suction.column.margin"))
        headers += [report.header(title, metres) for title in titles]
    marks = report.marks({EXTRAPOLATED: "suction.note.beyond"})
    caption = report.say("suction.caption", run=run)
    frame = suction.table.assign(dp=suction.table["npsh"])  # an extract keeps the extremes of `dp`
    return readings_table(report, f"npsh-{run.id}", caption, frame, headers, cells, marks=marks)


def _absolute(report: Context, rows: pd.DataFrame) -> Scale:
    scale = with_digits(
        pressure_scale(report.show), float(rows["p_in"].min() + report.protocol.test.p_atm), 3
    )
    return replace(scale, decimals=max(scale.decimals or 0, 0))


def _absolute_header(report: Context, scale: Scale) -> str:
    return report.header(report.rich("{p_in} + {p_atm}", **SuctionNotation(report).symbols), scale)


def _metres(report: Context, rows: pd.DataFrame) -> Scale:
    """Give a column of heads one number of decimals: centimetres, or as near as the unit comes."""
    return with_digits(report.show.head, 0.01 if rows["npsh"].abs().max() < 100 else 0.1, 1)


def test_result(report: Context, run: Run, test: SuctionTest, part: str) -> str:
    """Return a sentence on a test's result, for the `summary` or for the `test` itself."""
    key = f"suction.{part}.npsh3" if test.between else f"suction.{part}.no_drop"
    if not (test.between or test.flow_held or test.against_curve):
        key = "suction.no_result"
    flow, lowest = report.show.flow(test.flow), report.show.head(test.lowest_npsh)
    return report.say(key, run=run, flow=flow, npsh3="" if test.npsh3 is None else test.npsh3, lowest=lowest)


def suction_test(report: Context, run: Run, test: SuctionTest) -> Iterator[Block]:
    show, symbols = report.show, SuctionNotation(report).symbols
    table = _test_table(report, run, test)
    head = _metres(report, test.points).stated(test.reference_head)
    values = {"run": run, "flow": show.flow(test.flow), "table": table}
    if test.flow_held:
        said = [report.say("suction.test.reference", head=head, **values, **symbols)]
    else:
        first, last = map(show.flow, test.counted["flow"].iloc[[0, -1]])
        said = [report.say("suction.test.falling", run=run, first=first, last=last, table=table)]
    if test.against_curve:
        said.append(report.say("suction.test.curve", **symbols))
    said.append(test_result(report, run, test, "test"))
    if test.against_curve and test.between:
        said.append(report.say("suction.test.there", head=head, **values, **symbols))
    if test.thoma_number is not None:
        said.append(report.say("suction.test.thoma", value=test.thoma_number))
    if test.required is not None:
        said.append(report.say("suction.test.required", required=show.head(test.required)))
    yield from report.figures("suction-test", run=run)
    yield sentences(*said)
    yield table


def over_flow(report: Context) -> Iterator[Block]:
    """Yield NPSH3 of several tests, beside the NPSH that is available at their flows."""
    show, metres = report.show, with_digits(report.show.head, 0.01, 1)
    tests = [(run, run.suction_test) for run in npsh3_over_flow(report.runs) if run.suction_test]
    if not tests:
        return
    rows = [
        [
            (report.say("report.column.run"), run.id),
            (report.flow_header(), cell(show.flow, test.flow, bare=True)),
            (report.header("NPSH3", metres), cell(metres, test.npsh3)),
            (report.header(report.say("suction.column.available"), metres), cell(metres, test.available)),
            (report.rich("*σ*"), cell(show.unitless, test.thoma_number)),
        ]
        for run, test in tests
    ]
    table = Table.of("npsh3", report.say("suction.over_flow.caption"), rows).without_empty_columns()
    charts = {figure.key: figure for run, _ in tests for figure in report.figures("npsh", run=run)[:1]}
    said = [
        report.say(
            "suction.over_flow.shows", table=table, figures=figure_references(report, [*charts.values()])
        )
    ]
    margins = [(test.available - test.npsh3, test.flow) for _, test in tests if test.available and test.npsh3]
    if margins:
        margin, flow = min(margins)
        key = "suction.over_flow.enough" if margin >= 0 else "suction.over_flow.short"
        said += [
            report.say(key, margin=metres(abs(margin)), flow=show.flow(flow)),
            show.doubt(*(test.npsh3 for _, test in tests)),
        ]
    yield sentences(*said)
    yield replace(table, brief=True)


def _test_table(report: Context, run: Run, test: SuctionTest) -> Table:
    show, points = report.show, test.points.sort_index()
    absolute, metres = _absolute(report, points), _metres(report, points)
    percent, p_atm = replace(show.percent, decimals=1), report.protocol.test.p_atm
    named = columns_table(test.columns, points)
    own = [own_column(report, name, column.unit, named) for name, column in test.columns.items()]

    def cells(row: Values) -> list[str]:
        read = [cell(show.flow, row["flow"], bare=True), cell(absolute, row["p_in"] + p_atm)]
        return [
            *read,
            cell(metres, row["npsh"]),
            cell(metres, row["head"]),
            *([cell(metres, row["reference_head"], bare=True)] if test.against_curve else []),
            cell(percent, row["drop"], bare=True),
            *(make(row["row"]) for _, make in own),
        ]

    headers = [
        report.flow_header(),
        _absolute_header(report, absolute),
        report.header("NPSH", metres),
        report.header("*H*", metres),
        *([report.header(SuctionNotation(report).symbols["H_ref"], metres)] if test.against_curve else []),
        report.header(report.say("suction.column.drop"), percent),
        *(header for header, _ in own),
    ]
    corrected = report.say("suction.note.corrected") if test.speed_corrected else ""
    key = "suction.note.curve" if test.against_curve else "suction.note.drop"
    note = joined((report.say(key, row=test.reference_row, **SuctionNotation(report).symbols), corrected))
    caption = report.say("suction.test.caption", run=run)
    frame = points.assign(dp=points["head"])
    table = readings_table(report, f"suction-test-{run.id}", caption, frame, headers, cells, note)
    return replace(table, brief=True)

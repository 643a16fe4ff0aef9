"""Data-sheet curves: their points, and the measured curve against them."""

import math
from collections.abc import Iterator
from dataclasses import replace

from labreport.evaluation.results.datasheet import SheetComparison
from labreport.evaluation.results.power import EFFICIENCY_OF, QUANTITIES
from labreport.evaluation.results.run import Run
from labreport.evaluation.sheet_curves import sheet_bases, sheet_efficiencies
from labreport.i18n import numbers
from labreport.i18n.scale import Scale
from labreport.protocol.model import DataSheet, Pump
from labreport.report import content_queries
from labreport.report.blocks import Block, Section, Table
from labreport.report.cells import ABSENT, EXTRAPOLATED, cell
from labreport.report.context import Context, sentences
from labreport.report.figure_references import figure_references
from labreport.report.markup import ref
from labreport.report.rows import Values, extract, readings_table
from labreport.report.topic import Topic
from labreport.report.topics.power.notation import PowerNotation
from labreport.report.topics.single import impeller_conversion
from labreport.report.verdicts import BEYOND, gap_words, limit_cell, limit_rule

_MOST_ACROSS = 10  # points that fit side by side


class DataSheets(Topic):
    def summary(self) -> Iterator[Block]:
        report, by_side = self.report, dict[str, list[Run]]()
        for run in report.runs:
            if run.sheet and run.sheet.side:
                by_side.setdefault(run.sheet.side, []).append(run)
        for run in report.runs:
            if any(basis.measurement is None for basis in run._bases):
                by_side.setdefault("predicted", []).append(run)
        yield sentences(
            *(
                report.say(f"datasheet.summary.{side}", within=report.within(*runs))
                for side, runs in by_side.items()
            )
        )

    def tasks(self) -> Iterator[str]:
        if pumps := dict.fromkeys(run.sheet.basis.pump for run in self.report.runs if run.sheet):
            yield self.report.say("datasheet.task", pumps=self.report.words.join(pumps))

    def setup(self) -> Iterator[Block]:
        """Yield the tables of the data sheets' points. Pumps with the same sheet share one table."""
        report, sharing = self.report, dict[object, list[Pump]]()
        for pump in report.protocol.rig.pumps.values():
            if pump.curve and len(pump.curve.points.frame):
                sharing.setdefault((pump.curve.speed, pump.curve.points.location), []).append(pump)
        tables = [_points(report, pumps, pumps[0].curve) for pumps in sharing.values() if pumps[0].curve]
        if tables:
            shown = report.listed(ref("table", table.key) for table in tables)
            yield report.paragraph("datasheet.setup.see", count=len(tables), tables=shown)
            yield from tables

    def evaluation(self) -> Iterator[Section]:
        report, blocks = self.report, list[Block]()
        if compared := [(run, run.sheet) for run in report.runs if run.sheet]:
            figures = report.figures("data-sheet")
            shows = report.say("datasheet.shows", figure=figure_references(report, figures))
            blocks += [sentences(shows, report.say("datasheet.note"), limit_rule(report)), *figures]
            for run, sheet in compared:
                table = _table(report, run, sheet)
                blocks += [sentences(*_sentences(report, run, sheet, table)), table]
        yield Section("data-sheet", report.say("datasheet.title"), blocks)
        predicted = [sentences(*_predicted_duty(report, run)) for run in report.runs if sheet_bases(run)]
        yield Section("data-sheet-power", report.say("datasheet.duty.title"), predicted)

    def uncertainty(self) -> Iterator[Block]:
        if any(basis.measurement is None for _, basis in content_queries.reference_curves(self.report)):
            yield self.report.paragraph("datasheet.uncertainty")


def _alike(scale: Scale, values: list[float]) -> list[str]:
    """Return given values with the fewest decimals that show them all, to four digits of the largest."""
    shown = [scale.convert(value) for value in values if not math.isnan(value)]
    most = max(numbers.decimals_for(max(map(abs, shown)), 4), 0)
    decimals = next(n for n in range(most + 1) if all(round(x, n) == round(x, most) for x in shown))
    return [cell(replace(scale, decimals=decimals), value) for value in values]


def _points(report: Context, pumps: list[Pump], sheet: DataSheet) -> Table:
    show, notation = report.show, PowerNotation(report)
    efficiencies = {EFFICIENCY_OF[name]: listed for name, listed in sheet_efficiencies(sheet).items()}
    frame = extract(sheet.points.frame.assign(**efficiencies).sort_values("flow"))
    possible = [
        (report.symbols["V"], show.flow, "flow"),
        (report.symbols["Δp"], show.dp, "dp"),
        *((report.rich(notation.symbols[name]), notation.scale(name), name) for name in QUANTITIES[1:]),
        ("NPSH", show.head, "npsh"),
    ]
    columns = [
        (symbol, scale, name) for symbol, scale, name in possible if name in frame and frame[name].count()
    ]
    cells = [_alike(scale, frame[name].tolist()) for _, scale, name in columns]
    names = report.at_speed(report.words.join(pump.name for pump in pumps), sheet.speed, pumps[0].speed_unit)
    key, caption = f"data-sheet-points-{pumps[0].name}", report.say("datasheet.setup.caption", pumps=names)
    if len(frame) > _MOST_ACROSS:
        count = len(sheet.points.frame)
        note = report.say("report.note.extract", shown=len(frame), all=count) if len(frame) < count else ""
        headers = [report.header(symbol, scale) for symbol, scale, _ in columns]
        return Table(key, caption, headers, list(zip(*cells, strict=True)), note)
    first, *rows = (
        [report.say("own_diagrams.in_unit", symbol=symbol, unit=scale.symbol), *row]
        for (symbol, scale, _), row in zip(columns, cells, strict=True)
    )
    return Table(key, caption, first, rows)


def _predicted_duty(report: Context, run: Run) -> Iterator[str]:
    """State the power, efficiency and NPSH that the data sheets give at a predicted operating point."""
    power, within = run.power, report.within(run)
    if not (power and power.operating):
        return
    duty = power.operating
    if values := PowerNotation(report).stated(duty, QUANTITIES[1:]):
        yield report.say("datasheet.duty.power", within=within, values=values)
        yield report.say("datasheet.duty.beyond") if duty.extrapolated else ""
    if power.required_npsh is not None:
        yield report.say("datasheet.duty.npsh", within=within, npsh=report.show.head(power.required_npsh))


def _sentences(report: Context, run: Run, sheet: SheetComparison, table: Table) -> Iterator[str]:
    show, basis = report.show, sheet.basis
    yield report.say("datasheet.table", table=table, run=run)
    if basis.scaled_from and basis.speed:
        before, after = (
            show.speed(speed, run.measurement.speed_unit) for speed in (basis.scaled_from, basis.speed)
        )
        yield report.say("datasheet.scaled", before=before, after=after, formula=ref("formula", "affinity"))
    if basis.impeller_from:
        yield impeller_conversion(report, "impellers.sheet", basis)
    if not (sheet.mean and sheet.largest):
        yield report.say("datasheet.no_overlap")
        return
    mean, largest = sheet.mean, sheet.largest
    limit, flow = gap_words(report, mean)["limit"], show.flow(largest.flow)
    yield report.say("datasheet.deviations", mean=mean.dp, limit=limit, largest=largest.dp, flow=flow)
    key = "all_beyond" if sheet.beyond == sheet.counted else "beyond" if sheet.beyond else "within"
    yield report.say(
        f"datasheet.{key}", count=sheet.beyond, all=sheet.counted, limit=report.say("datasheet.limit")
    )
    if sheet.side in ("above", "below"):
        yield report.say(f"datasheet.cause.{sheet.side}")
    if run.curve:
        yield report.show.doubt(run.curve.line)


def _table(report: Context, run: Run, sheet: SheetComparison) -> Table:
    show = report.show

    def cells(row: Values) -> list[str]:
        mark = EXTRAPOLATED if row["extrapolated"] else ""
        limit = ABSENT if row["extrapolated"] else limit_cell(report, row)
        read = [cell(show.flow, row["flow"]), cell(show.dp, row["dp"])]
        return [*read, cell(show.dp, row["sheet"], mark=mark), cell(show.dp, row["deviation"]), limit]

    titles = (report.say(f"datasheet.column.{name}") for name in ("measured", "sheet", "deviation"))
    headers = [
        report.flow_header(),
        *(report.header(title, show.dp) for title in (*titles, report.say("combinations.column.limit"))),
    ]
    caption = report.say("datasheet.caption", run=run)
    marks = report.marks({EXTRAPOLATED: "datasheet.outside", BEYOND: "combinations.exceeded"})
    return readings_table(report, f"data-sheet-{run.id}", caption, sheet.table, headers, cells, marks=marks)

"""Systems with a static head and with pipes: what each part loses, and measured against calculated."""

from collections.abc import Iterator
from functools import cached_property

from labreport.evaluation.pipework import HIGH_VELOCITY
from labreport.evaluation.results.pipework import LOSS_MARGIN, PartLoss, Pipework
from labreport.evaluation.results.run import Run
from labreport.hydraulics.pipes import LAMINAR_BELOW, TURBULENT_FROM, Conduit
from labreport.i18n import numbers
from labreport.i18n.scale import Scale
from labreport.report.blocks import Block, Section, Table
from labreport.report.cells import Cell, cell, integer_cell, with_digits
from labreport.report.context import Context, sentences
from labreport.report.figure_references import figure_references
from labreport.report.markup import ref
from labreport.report.rows import Values, readings_table, rounded_by_column
from labreport.report.topic import Symbol, Topic
from labreport.report.topics.pipework import calculations, setup, theory


class Pipes(Topic):
    @cached_property
    def systems(self) -> list[setup.SharedSystem]:
        return setup.shared_systems(self.report)

    @cached_property
    def worked(self) -> list[tuple[Run, Pipework]]:
        return [(run, run.pipework) for run in self.report.runs if run.pipework]

    def symbols(self) -> Iterator[Symbol]:
        return theory.symbols(self.report, self.systems)

    def summary(self) -> Iterator[Block]:
        report, percent = self.report, self.report.show.percent
        ratios = [
            (run, pipework.loss_ratio) for run, pipework in self.worked if pipework.loss_ratio is not None
        ]
        fast = [run for run, pipework in self.worked if any(found.wider for found in pipework.parts)]
        relying = [run for run, pipework in self.worked if pipework.loss_ratio is None]
        high = report.show.scale("velocity").rounded(HIGH_VELOCITY, 2)
        compared = [
            report.say("pipework.summary.ratio", within=report.within(run), ratio=percent.stated(ratio))
            for run, ratio in ratios[:3]
        ]
        yield sentences(
            *compared,
            report.say("pipework.summary.calculated", within=report.within(*relying)) if relying else "",
            report.say("pipework.summary.fast", within=report.within(*fast), limit=high) if fast else "",
        )

    def tasks(self) -> Iterator[str]:
        if self.worked:
            both = any(pipework.loss_ratio is not None for _, pipework in self.worked)
            yield self.report.say("pipework.task.both" if both else "pipework.task.alone")

    def setup(self) -> Iterator[Block]:
        for shared in self.systems:
            yield from setup.describe(self.report, shared)

    def evaluation(self) -> Iterator[Section]:
        report = self.report
        level = [run for run in report.runs if run.system and not (run.system.mean or run.pipework)]
        blocks: list[Block] = (
            [report.paragraph("pipework.level", within=report.within(*level))] if level else []
        )
        blocks += [block for run, pipework in self.worked for block in _run(report, run, pipework)]
        yield Section(
            "pipes", report.say("pipework.title" if self.worked else "pipework.level_title"), blocks
        )

    def uncertainty(self) -> Iterator[Block]:
        report = self.report
        relying = [(run, pipework) for run, pipework in self.worked if run.system and not run.system.mean]
        ranges = [
            report.say("pipework.uncertainty.range", low=low, high=high, within=report.within(run))
            for run, pipework in relying
            if pipework.flow_range
            for low, high in [map(report.show.flow, pipework.flow_range)]
        ]
        share = report.show.percent.given(LOSS_MARGIN)
        if self.worked:
            effect = report.say("pipework.uncertainty.effect", share=share, ranges=report.listed(ranges))
            yield sentences(report.say("pipework.uncertainty.unstated"), effect if ranges else "")

    def calculations(self) -> Iterator[Section]:
        blocks = list(calculations.blocks(self.report, self.systems))
        yield Section("calculation-pipes", self.report.say("pipework.calculation.title"), blocks)

    def theory(self) -> Iterator[Section]:
        blocks = list(theory.blocks(self.report, self.systems))
        yield Section("theory-pipes", self.report.say("pipework.theory.title"), blocks)


def _run(report: Context, run: Run, pipework: Pipework) -> Iterator[Block]:
    table, flow = _losses(report, run, pipework), report.show.flow(pipework.at.flow)
    named = list(zip(setup.part_names(report, pipework), pipework.parts, strict=True))
    name, largest = max(named, key=lambda pair: pair[1].share)
    share = report.show.percent.rounded(largest.share, 2)
    needed = report.say("pipework.needed", needed=report.show.dp(pipework.at.dp))
    yield sentences(
        report.say(f"pipework.at.{pipework.at_kind}", run=run, flow=flow, table=table),
        needed if run.system and run.system.static else "",
        report.say("pipework.largest", name=name, share=share)
        if len(named) > 1 and pipework.loss > 0
        else "",
        *(text for name, found in named for text in _remarks(report, pipework, name, found)),
    )
    yield table
    if len(pipework.comparison):
        yield from _against_measured(report, run, pipework)


def _loss_scale(report: Context, pipework: Pipework) -> Scale:
    """Return a scale of Δp with enough decimals for the losses, which may be small beside the pump's Δp."""
    scale = with_digits(report.show.dp, max(found.loss for found in pipework.parts), 3)
    return scale if (scale.decimals or 0) >= 0 else report.show.dp


def _remarks(report: Context, pipework: Pipework, name: str, found: PartLoss) -> Iterator[str]:
    velocity = report.show.scale("velocity")
    if found.reynolds is not None and found.reynolds < TURBULENT_FROM:
        yield report.say(
            "pipework.laminar" if found.reynolds < LAMINAR_BELOW else "pipework.transitional", name=name
        )
        if found.reynolds < LAMINAR_BELOW and isinstance(found.part, Conduit) and found.part.fitting_length:
            yield report.say("pipework.laminar_fittings")
    if not (wider := found.wider) or found.velocity is None:
        return
    loss = _loss_scale(report, pipework)
    yield report.say(
        "pipework.wider_us" if report.show.is_us else "pipework.wider",
        name=name,
        velocity=velocity(found.velocity),
        limit=velocity.rounded(HIGH_VELOCITY, 2),
        dn=wider.dn,
        bore=report.show.scale("diameter").rounded(wider.dn / 1000, 2),
        new_velocity=velocity(wider.velocity),
        new_loss=loss(wider.loss),
        loss=loss(found.loss),
    )
    if point := wider.operating_point:
        key = "pipework.wider_point_beyond" if point.extrapolated else "pipework.wider_point"
        yield report.say(key, flow=report.show.flow(point.flow), dp=report.show.dp(point.dp))


def _losses(report: Context, run: Run, pipework: Pipework) -> Table:
    show, language = report.show, report.words.language
    velocity, loss = show.scale("velocity"), _loss_scale(report, pipework)
    rows = [
        [
            name,
            cell(velocity, found.velocity),
            ""
            if found.reynolds is None
            else Cell(calculations.reynolds(found.reynolds, language), found.reynolds),
            cell(show.unitless, found.friction_factor),
            cell(loss, found.loss),
            Cell(numbers.fixed(100 * found.share, 0, language), 100 * found.share),
        ]
        for name, found in zip(setup.part_names(report, pipework), pipework.parts, strict=True)
    ]
    if len(rows) > 1:
        rows.append([report.say("pipework.sum"), "", "", "", cell(loss, pipework.loss), integer_cell(100)])
    headers = [
        report.say("pipework.column.part"),
        report.header("*v*", velocity),
        report.rich("*Re*"),
        report.rich("*λ*"),
        report.header(report.say("pipework.symbol.loss"), loss),
        report.header(report.say("pipework.column.share"), show.percent),
    ]
    caption = report.say("pipework.caption", flow=show.flow(pipework.at.flow), run=run)
    first = next((other for other in report.runs if other.pipework and other.pipework.loss.U), None)
    note = report.say("pipework.note") if run is first else ""
    rows = rounded_by_column(rows, language)
    return Table(f"losses-{run.id}", caption, headers, rows, note).without_empty_columns()


def _against_measured(report: Context, run: Run, pipework: Pipework) -> Iterator[Block]:
    show = report.show

    def cells(row: Values) -> list[str]:
        read = [cell(show.flow, row["flow"]), cell(show.dp, row["dp"]), cell(show.dp, row["calculated"])]
        return [*read, cell(show.dp, row["deviation"])]

    titles = (report.say(f"pipework.column.{name}") for name in ("measured", "calculated", "deviation"))
    headers = [report.flow_header(), *(report.header(title, show.dp) for title in titles)]
    caption = report.say("pipework.compared.caption", run=run)
    table = readings_table(report, f"pairs-calculated-{run.id}", caption, pipework.comparison, headers, cells)
    figures = report.figures("pipes", run=run)
    shown = {"figure": figure_references(report, figures), "table": ref("table", table.key)}
    yield sentences(report.say("pipework.compared.shows", **shown), *_verdict(report, pipework))
    yield from figures
    yield table


def _verdict(report: Context, pipework: Pipework) -> Iterator[str]:
    if pipework.loss_ratio is not None:
        flow, ratio = report.show.flow(pipework.at.flow), report.show.percent.stated(pipework.loss_ratio)
        yield report.say("pipework.compared.ratio", flow=flow, ratio=ratio)
        limit = report.show.percent.rounded(pipework.limit)
        if pipework.verdict in ("higher", "lower"):
            yield report.say("pipework.compared.beyond", limit=limit)
        yield report.say(f"pipework.compared.{pipework.verdict}", limit=limit)
    if point := pipework.operating_point:
        yield report.say(
            "pipework.compared.point", flow=report.show.flow(point.flow), dp=report.show.dp(point.dp)
        )

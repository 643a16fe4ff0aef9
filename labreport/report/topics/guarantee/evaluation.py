"""The guarantee point: tolerance cross, efficiency and verdict."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from labreport.core.doubts import doubts_of
from labreport.evaluation.checks.guarantee import allowed, found_parts, found_value
from labreport.evaluation.guarantee import guaranteed_speed
from labreport.evaluation.results.base import result
from labreport.evaluation.results.guarantee import Acceptance, Criterion
from labreport.evaluation.results.run import Run
from labreport.i18n.scale import Scale
from labreport.protocol.model import Guarantee, Pump, Tolerance
from labreport.report.blocks import Block, Section, Table
from labreport.report.cells import ABSENT, EXTRAPOLATED, Cell, cell, input_cell, with_digits
from labreport.report.context import Context, sentences
from labreport.report.figure_references import figure_references
from labreport.report.markup import ref
from labreport.report.topic import Symbol, Topic
from labreport.report.topics.guarantee import formulas
from labreport.report.topics.power.notation import left_out

_MARGINAL = "§"


class Guarantees(Topic):
    @cached_property
    def checked(self) -> list[tuple[Run, Acceptance]]:
        return [(run, run.acceptance) for run in self.report.runs if run.acceptance and run.acceptance.counts]

    def symbols(self) -> Iterator[Symbol]:
        return formulas.symbols(self.report, [found for _, found in self.checked])

    def summary(self) -> Iterator[Block]:
        """Yield the verdicts. Measurements with the same verdict share a sentence."""
        report, alike = self.report, dict[tuple[str, str, bool], list[Run]]()
        for run, found in self.checked:
            alike.setdefault((found.pump, found.verdict, bool(found.doubts)), []).append(run)
        texts = []
        for (pump, outcome, doubtful), runs in alike.items():
            texts.append(report.say(f"guarantee.summary.{outcome}", pump=pump, within=report.within(*runs)))
            if doubtful:
                texts.append(report.say("guarantee.summary.doubtful", section=ref("section", "guarantee")))
        yield sentences(
            *texts, report.show.doubt([(found.bars, found.efficiency) for _, found in self.checked])
        )

    def tasks(self) -> Iterator[str]:
        if pumps := dict.fromkeys(found.pump for _, found in self.checked):
            yield self.report.say("guarantee.task", pumps=self.report.words.join(pumps))

    def setup(self) -> Iterator[Block]:
        report, checked = self.report, {found.pump for _, found in self.checked}
        for pump in report.protocol.rig.pumps.values():
            if pump.guarantee and (pump.name in checked or not pump.same_as):
                unchecked = "" if pump.name in checked else report.say("guarantee.setup.unchecked")
                yield sentences(*_stated(report, pump, pump.guarantee), unchecked)

    def evaluation(self) -> Iterator[Section]:
        report = self.report
        blocks = [block for run, found in self.checked for block in _run(report, run, found)]
        far = [run for run in report.runs if run.acceptance and not run.acceptance.counts]
        if blocks:
            left_out = report.say("guarantee.far", within=report.within(*far)) if far else ""
            blocks.append(sentences(left_out, report.say("guarantee.no_certificate")))
        yield Section("guarantee", report.say("guarantee.title"), blocks)

    def calculations(self) -> Iterator[Section]:
        for run, found in self.checked[:1]:
            blocks = list(formulas.sample(self.report, run, found))
            yield Section("calculation-guarantee", self.report.say("guarantee.title"), blocks)

    def theory(self) -> Iterator[Section]:
        blocks = list(formulas.theory(self.report, [found for _, found in self.checked]))
        yield Section("theory-guarantee", self.report.say("guarantee.theory.title"), blocks)


def _stated(report: Context, pump: Pump, guarantee: Guarantee) -> Iterator[str]:
    show = report.show

    def tolerance(sides: Tolerance) -> str:
        if sides.below == sides.above:
            return f" (±{show.percent.given(sides.above)})" if sides.above else ""
        high = "+" * bool(sides.above) + show.percent.given(sides.above)
        return f" ({report.words('guarantee.between', low=show.percent.given(-sides.below), high=high)})"

    yield report.say(
        "guarantee.setup.point",
        pump=report.at_speed(pump.name, guaranteed_speed(pump), pump.speed_unit),
        flow=show.flow.rounded(guarantee.flow, 4) + tolerance(guarantee.flow_sides),
        dp=show.dp.rounded(guarantee.dp, 4) + tolerance(guarantee.head_sides),
    )
    if guarantee.efficiency is not None:
        key = "efficiency_tolerance" if guarantee.efficiency_tolerance else "efficiency"
        value, share = map(show.percent.given, (guarantee.efficiency, guarantee.efficiency_tolerance))
        yield report.say(f"guarantee.setup.{key}", value=value, tolerance=share)


def _run(report: Context, run: Run, found: Acceptance) -> Iterator[Block]:
    table = _table(report, run, found)
    unchecked = found.guarantee.efficiency is not None and not found.efficiency
    figures = report.figures("guarantee", run=run)
    values = {"figure": figure_references(report, figures), "pump": found.pump, "run": run}
    yield sentences(report.say("guarantee.shows", **values), *_speed(report, run, found))
    yield from figures
    yield sentences(
        *_bars(report, found),
        *_efficiency(report, found),
        report.say(f"guarantee.verdict.{found.verdict}", table=table),
        *(report.say(f"guarantee.doubt.{doubt}") for doubt in found.doubts),
        report.show.doubt(found.bars, found.efficiency),
        left_out(report, found.efficiency),
        report.say("guarantee.efficiency.unchecked") if unchecked else "",
    )
    yield table


def _speed(report: Context, run: Run, found: Acceptance) -> Iterator[str]:
    if found.conversion:
        before, after = (report.show.speed(speed, found.speed_unit) for speed in found.conversion)
        yield report.say(
            "guarantee.converted", before=before, after=after, formula=ref("formula", "guarantee-speed")
        )
    elif found.speed and not run.measurement.pumps[found.pump]:
        yield report.say("guarantee.assumed")


def _bars(report: Context, found: Acceptance) -> Iterator[str]:
    if all(bar.high is None for bar in found.bars):
        yield report.say(f"guarantee.minimum.{'met' if found.cross_met else 'missed'}")
        return
    for name, bar in (("flow", found.flow), ("dp", found.dp)):
        yield report.say(f"guarantee.bar.{name}.{'none' if bar is None else 'met' if bar.met else 'missed'}")
    if found.cross_met and not all(bar.met for bar in found.bars):
        yield report.say("guarantee.one_bar")


def _efficiency(report: Context, found: Acceptance) -> Iterator[str]:
    efficiency = found.efficiency
    if efficiency and efficiency.value is not None and found.ray:
        value, flow = found_value(efficiency, report.show.percent), report.show.flow(found.ray.flow)
        key = f"guarantee.efficiency.{'met' if efficiency.met else 'missed'}"
        yield report.say(key, flow=flow, value=value, low=report.show.percent.rounded(efficiency.low, 4))


def _table(report: Context, run: Run, found: Acceptance) -> Table:
    show = report.show
    criteria = (
        ("flow", found.flow, show.flow),
        ("dp", found.dp, show.dp),
        ("efficiency", found.efficiency, show.percent),
    )
    rows = [_row(report, name, criterion, scale) for name, criterion, scale in criteria if criterion]
    names = ("quantity", "guaranteed", "allowed", "found", "deviation", "result")
    headers = [report.say(f"guarantee.column.{name}") for name in names]
    marks = report.marks({EXTRAPOLATED: "report.note.extrapolated", _MARGINAL: "guarantee.marginal"})
    caption = report.say("guarantee.caption", pump=found.pump, run=run)
    return Table(f"guarantee-{run.id}", caption, headers, rows, marks=marks, brief=True)


def _row(report: Context, name: str, criterion: Criterion, scale: Scale) -> list[str]:
    result = report.words("guarantee.result.met" if criterion.met else "guarantee.result.missed")
    bare = replace(scale, symbol="")
    return [
        report.say(f"guarantee.row.{name}", unit=scale.symbol),
        input_cell(scale, criterion.guaranteed),
        allowed(criterion, bare, report.show),
        _found(criterion, scale),
        _deviation(criterion, report.show.percent),
        Cell(result, mark=_MARGINAL * criterion.marginal),
    ]


def _found(criterion: Criterion, scale: Scale) -> str:
    if criterion.value is None:
        return ABSENT
    (value, spread), mark = found_parts(criterion, scale), EXTRAPOLATED * criterion.extrapolated
    U = criterion.U and criterion.U / scale.factor
    return Cell(value, scale.convert(criterion.value), spread, U, mark, doubts=doubts_of(criterion))


def _deviation(criterion: Criterion, percent: Scale) -> str:
    """Show one decimal, or as many as tell a miss from the tolerance."""
    scale = replace(percent, decimals=1)
    if criterion.value is not None and not criterion.met:
        nearest = criterion.high if criterion.high and criterion.value > criterion.high else criterion.low
        miss = with_digits(percent, (criterion.value - nearest) / criterion.guaranteed, 1)
        scale = replace(percent, decimals=max(miss.decimals or 0, 1))
    return cell(scale, criterion.deviation and result(criterion.deviation, "fraction", criterion))

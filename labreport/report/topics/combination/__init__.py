"""What pumps that run together add to the report."""

from collections.abc import Iterator

from labreport.report.blocks import Block, Section
from labreport.report.topic import Symbol, Topic
from labreport.report.topics.combination import calculations, evaluation, shares, summary
from labreport.report.topics.combination.tables import comparison_table

__all__ = ["TOPIC", "comparison_table"]


class Combinations(Topic):
    def symbols(self) -> Iterator[Symbol]:
        report = self.report
        if any(run.theory and run.theory.reverse_flow for run in report.runs):
            yield Symbol("{V}~max~", report.say("combinations.symbol.runout"), report.show.flow.symbol)
            yield Symbol("*k*~R~", report.say("combinations.symbol.k"), "1")
        if any(shares.branch_losses(report, run) for run in report.runs):
            index = report.words("circuits.index")
            yield Symbol(f"{{Δp}}~{index}~", report.say("circuits.symbol.loss"), report.show.dp.symbol)
            yield Symbol(f"{{V}}~{index}~", report.say("circuits.symbol.flow"), report.show.flow.symbol)

    def evaluation(self) -> Iterator[Block]:
        report = self.report
        yield evaluation.overview(report)
        yield from (evaluation.section(report, run) for run in report.runs if len(run.measurement.pumps) > 1)
        yield evaluation.compared(report)

    def summary(self) -> Iterator[Block]:
        return summary.paragraphs(self.report)

    def conclusions(self) -> Iterator[str]:
        return summary.conclusions(self.report)

    def calculations(self) -> Iterator[Section]:
        yield calculations.section(self.report)

    def theory(self) -> Iterator[Section]:
        yield shares.theory_section(self.report)


TOPIC = Combinations

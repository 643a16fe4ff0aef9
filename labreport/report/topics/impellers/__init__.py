"""What other impellers add to the report: measured against scaled, and predictions."""

from collections.abc import Iterator

from labreport.report.blocks import Block, Section
from labreport.report.context import sentences
from labreport.report.markup import ref
from labreport.report.topic import Symbol, Topic, used_symbols
from labreport.report.topics.impellers import evaluation, formulas
from labreport.report.topics.power.notation import features, predictions
from labreport.report.topics.speed.evaluation import predicted_points, target_name


class Impellers(Topic):
    def symbols(self) -> Iterator[Symbol]:
        report = self.report
        is_new = formulas.laws_used(report) and "coefficients" not in features(report)
        unit = report.show.scale("diameter").symbol
        return used_symbols(report, "power.symbol.{}", [("impeller", "*D*", unit, is_new)])

    def summary(self) -> Iterator[Block]:
        report = self.report
        points = predicted_points(report, predictions(report, impellers=True))
        if len(points) > 2:
            points = [report.say("impellers.summary", table=ref("table", "predicted-impellers"))]
        yield sentences(*evaluation.verdicts(report, evaluation.compared(report)), *points)

    def tasks(self) -> Iterator[str]:
        report = self.report
        if evaluation.compared(report):
            yield report.say("impellers.task")
        if found := predictions(report, impellers=True):
            targets = dict.fromkeys(target_name(report, scaled) for _, scaled in found)
            yield report.say("power.task.predict", speeds=report.words.join(targets))

    def evaluation(self) -> Iterator[Section]:
        report = self.report
        yield Section("impellers", report.say("impellers.title.compared"), [*evaluation.comparisons(report)])
        yield Section(
            "predicted-impellers", report.say("impellers.title.predicted"), [*evaluation.predicted(report)]
        )

    def uncertainty(self) -> Iterator[Block]:
        if formulas.laws_used(self.report):
            yield self.report.paragraph("impellers.uncertainty")

    def calculations(self) -> Iterator[Section]:
        report = self.report
        yield Section("calculation-impellers", report.say("impellers.title.laws"), [*formulas.sample(report)])

    def theory(self) -> Iterator[Section]:
        report = self.report
        yield Section("theory-impellers", report.say("impellers.title.laws"), [*formulas.theory(report)])

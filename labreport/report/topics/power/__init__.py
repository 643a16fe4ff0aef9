"""What power and efficiency add to the report."""

from collections.abc import Iterable

from labreport.report.blocks import Block, Section
from labreport.report.topic import Symbol, Topic
from labreport.report.topics.power import calculations, evaluation, theory


class PowerAndEfficiency(Topic):
    def symbols(self) -> Iterable[Symbol]:
        return theory.symbols(self.report)

    def summary(self) -> Iterable[Block]:
        return [evaluation.summary(self.report)]

    def tasks(self) -> Iterable[str]:
        return evaluation.tasks(self.report)

    def evaluation(self) -> Iterable[Section]:
        return [evaluation.section(self.report)]

    def uncertainty(self) -> Iterable[Block]:
        return evaluation.uncertainty(self.report)

    def calculations(self) -> Iterable[Section]:
        return [calculations.section(self.report)]

    def theory(self) -> Iterable[Section]:
        return theory.sections(self.report)

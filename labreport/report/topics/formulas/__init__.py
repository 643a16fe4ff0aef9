"""The protocol's own formulas: typeset with constants and a sample calculation, and their columns."""

from collections.abc import Iterator
from functools import cached_property

from labreport.report.blocks import Block, Section
from labreport.report.context import sentences
from labreport.report.topic import Topic
from labreport.report.topics.formulas import equations, tables
from labreport.report.topics.formulas.uses import Use, has_bound, uses_of


class Formulas(Topic):
    @cached_property
    def uses(self) -> list[Use]:
        return uses_of(self.report)

    def setup(self) -> Iterator[Block]:
        report = self.report
        if self.uses:
            blocks = [*equations.definitions(report, self.uses), *tables.constants(report, self.uses)]
            yield Section("formulas", report.say("formulas.title"), [report.lead("formulas.lead"), *blocks])

    def evaluation(self) -> Iterator[Section]:
        blocks = [table for run in self.report.runs for table in tables.own_columns(self.report, run)]
        yield Section("own-columns", self.report.say("formulas.columns.title"), blocks)

    def uncertainty(self) -> Iterator[Block]:
        if self.uses:
            bound = self.report.say("formulas.bound") if has_bound(self.uses) else ""
            yield sentences(self.report.say("formulas.uncertainty"), bound)

    def calculations(self) -> Iterator[Section]:
        blocks = [block for use in self.uses for block in equations.sample_calculation(self.report, use)]
        yield Section("calculation-formulas", self.report.say("formulas.calculation.title"), blocks)

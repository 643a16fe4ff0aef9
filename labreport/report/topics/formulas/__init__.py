"""The protocol's own formulas: typeset with constants and a sample calculation, and their columns."""

from collections.abc import Iterator
from functools import cached_property

from labreport.protocol.formulas.model import RESULT, NamedResult
from labreport.report.blocks import Block, Section
from labreport.report.context import sentences
from labreport.report.topic import Topic
from labreport.report.topics.formulas import aggregates, equations, tables
from labreport.report.topics.formulas.uses import Use, bound_results, constants_of, has_bound, uses_of

_WITH_SCATTER = {"mean", "std", "slope", "intercept", "slope0"}


class Formulas(Topic):
    @cached_property
    def uses(self) -> list[Use]:
        return uses_of(self.report)

    @cached_property
    def results(self) -> dict[str, NamedResult]:
        return bound_results(self.report)

    @cached_property
    def functions(self) -> set[str]:
        """The aggregates that the formulas call."""
        return aggregates.functions_in(
            [*(use.formula for use in self.uses), *(r.formula for r in self.results.values())]
        )

    def setup(self) -> Iterator[Block]:
        report = self.report
        constants = [constant for use in self.uses for constant in use.constants()]
        blocks: list[Block] = [report.lead("formulas.lead")] if self.uses else []
        blocks += equations.definitions(report, self.uses)
        for key, result in self.results.items():
            assert result.calculation
            constants += constants_of(result.calculation, RESULT)
            blocks += equations.result_definition(report, key, result)
        yield Section(
            "formulas", report.say("formulas.title"), [*blocks, *tables.constants(report, constants)]
        )

    def theory(self) -> Iterator[Section]:
        blocks = list(aggregates.definitions(self.report, self.functions))
        yield Section("theory-aggregates", self.report.say("results.function.title"), blocks)

    def evaluation(self) -> Iterator[Section]:
        blocks = [table for run in self.report.runs for table in tables.own_columns(self.report, run)]
        yield Section("own-columns", self.report.say("formulas.columns.title"), blocks)

    def uncertainty(self) -> Iterator[Block]:
        if self.uses:
            bound = self.report.say("formulas.bound") if has_bound(self.uses) else ""
            yield sentences(self.report.say("formulas.uncertainty"), bound)
        yield sentences(
            self.report.say("results.uncertainty.scatter") if self.functions & _WITH_SCATTER else "",
            self.report.say("results.uncertainty.rows") if self.functions - _WITH_SCATTER - {"count"} else "",
        )

    def calculations(self) -> Iterator[Section]:
        blocks = [block for use in self.uses for block in equations.sample_calculation(self.report, use)]
        for key, result in self.results.items():
            blocks += equations.result_calculation(self.report, key, result)
        yield Section("calculation-formulas", self.report.say("formulas.calculation.title"), blocks)

"""The suction side: NPSH at the readings, and suction tests."""

from collections.abc import Iterator

from labreport.evaluation.checks.suction import pressure_scale
from labreport.report.blocks import Block, Formula, Paragraph, Section
from labreport.report.context import Context, sentences
from labreport.report.topic import Symbol, Topic, used_symbols
from labreport.report.topics.suction import calculations, evaluation
from labreport.report.topics.suction.notation import SuctionNotation


class SuctionSide(Topic):
    def __init__(self, report: Context) -> None:
        super().__init__(report)
        self.read = [(run, run.suction) for run in report.runs if run.suction and run.suction.reported]
        self.tests = [(run, run.suction_test) for run in report.runs if run.suction_test]
        self.compared = [(run, suction) for run, suction in self.read if len(suction.compared)]
        self.is_held = all(test.flow_held for _, test in self.tests)
        self.has_curve = any(test.against_curve for _, test in self.tests)

    def symbols(self) -> Iterator[Symbol]:
        if not (self.read or self.tests):
            return
        report, notation = self.report, SuctionNotation(self.report)
        metres, pressure = report.show.head.symbol, pressure_scale(report.show).symbol
        entries = [
            ("npsh", "NPSH", metres, True),
            ("required", notation.marked("NPSH", "required"), metres, bool(self.compared)),
            ("npsh3", "NPSH3", metres, bool(self.tests)),
            (
                "curve" if self.has_curve else "reference",
                notation.marked("*H*", "reference"),
                metres,
                self.tests,
            ),
            ("drop", "*δ*", "1", self.has_curve),
            ("thoma", "*σ*", "1", any(test.npsh3 for _, test in self.tests)),
            ("p_atm", notation.marked("*p*", "atm"), pressure, True),
            ("p_vapour", notation.marked("*p*", "vapour"), pressure, True),
            ("inlet_height", notation.marked("*z*", "in"), self.report.show.head.symbol, notation.has_height),
        ]
        yield from used_symbols(report, "suction.symbol.{}", entries)

    def summary(self) -> Iterator[Block]:
        report = self.report
        said = []
        for run, test in self.tests:
            said.append(evaluation.test_result(report, run, test, "summary"))
        if short := [run for run, suction in self.compared if len(suction.short)]:
            said.append(report.say("suction.summary.short", within=report.within(*short)))
        if enough := [(run, suction) for run, suction in self.compared if run not in short]:
            margin = report.show.head(min(float(suction.compared["margin"].min()) for _, suction in enough))
            within = report.within(*(run for run, _ in enough))
            said.append(report.say("suction.summary.enough", within=within, margin=margin))
        yield sentences(*said)

    def tasks(self) -> Iterator[str]:
        if self.read:
            yield self.report.say("suction.task.margin" if self.compared else "suction.task.npsh")
        if any(run.measurement.suction_test for run in self.report.runs):
            yield self.report.say("suction.task.test" if self.is_held else "suction.task.test_falling")

    def evaluation(self) -> Iterator[Section]:
        report = self.report
        if not (self.read or self.tests):
            return
        blocks: list[Block] = [sentences(*evaluation.conditions(report, self.read, self.tests))]
        blocks += evaluation.available(report, self.read)
        for run, test in self.tests:
            blocks += evaluation.suction_test(report, run, test)
        blocks += evaluation.over_flow(report)
        yield Section("suction", report.say("suction.title"), blocks)

    def uncertainty(self) -> Iterator[Block]:
        report = self.report
        tables = [suction.table for _, suction in self.read] + [test.points for _, test in self.tests]
        yield sentences(
            report.say("suction.uncertainty.npsh") if any(t["U_npsh"].notna().any() for t in tables) else "",
            report.say("suction.uncertainty.npsh3") if any(test.between for _, test in self.tests) else "",
            report.say("suction.uncertainty.curve") if self.has_curve else "",
        )

    def calculations(self) -> Iterator[Section]:
        report, blocks = self.report, list[Block]()
        for run, suction in (self.compared or self.read)[:1]:
            blocks += calculations.at_reading(report, run, suction)
        for run, test in sorted(self.tests, key=lambda pair: pair[1].between is None)[:1]:
            blocks += calculations.suction_test(report, run, test, with_npsh=not self.read)
        yield Section("calculation-suction", report.say("suction.title"), blocks)

    def theory(self) -> Iterator[Section]:
        if not (self.read or self.tests):
            return
        report, notation = self.report, SuctionNotation(self.report)
        blocks: list[Block] = [report.lead("suction.theory.npsh"), Formula([notation.npsh], "npsh")]
        terms = report.say("suction.theory.terms", **notation.symbols)
        height = report.say("suction.theory.height", **notation.symbols) if notation.has_height else ""
        water = report.say("suction.theory.water") if report.protocol.fluid.vapour_pressure is None else ""
        blocks.append(sentences(terms, height, water))
        if self.compared:
            blocks.append(Paragraph(report.say("suction.theory.margin", **notation.symbols)))
        if self.has_curve:
            blocks += [
                report.lead("suction.theory.curve", **notation.symbols),
                Formula([notation.drop + r",\qquad ", notation.npsh3_by_drop], "npsh3-curve"),
            ]
        if any(not test.against_curve for _, test in self.tests):
            blocks += [
                report.lead("suction.theory.test", **notation.symbols),
                Formula([notation.npsh3], "npsh3"),
            ]
        if any(test.npsh3 for _, test in self.tests):
            blocks += [report.lead("suction.theory.thoma"), Formula([notation.thoma], "thoma")]
        yield Section("theory-suction", report.say("suction.theory.title"), blocks)

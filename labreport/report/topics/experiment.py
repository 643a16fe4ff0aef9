"""What a report without measurements says in place of the pump's standard text. Its subject is the tables."""

from collections import defaultdict
from collections.abc import Iterator

from labreport.evaluation.formula_errors import instrument_of
from labreport.i18n.columns import column_label, column_symbol
from labreport.protocol.model import OwnTable
from labreport.report import content_queries
from labreport.report.blocks import Block
from labreport.report.context import Context, sentences
from labreport.report.markup import ref
from labreport.report.quantity_names import column_noun, has_plain_label, own_symbol
from labreport.report.topic import Symbol, Topic

_OF_THE_FLUID = {
    "density": ("rho", "kg/m³"),
    "@g": ("g", "m/s²"),
    "@nu": ("nu", "m²/s"),
    "@mu": ("mu", "Pa·s"),
}


class Experiment(Topic):
    @property
    def tables(self) -> list[OwnTable]:
        return [] if self.report.runs else list(self.report.protocol.tables.values())

    def symbols(self) -> Iterator[Symbol]:
        """Yield the symbols in use. Those with the same meaning and unit share a line."""
        alike: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
        for entry in self._symbols():
            alike[entry.meaning, entry.unit][entry.symbol] = None
        for (meaning, unit), symbols in alike.items():
            yield Symbol(", ".join(symbols), meaning, unit)

    def _symbols(self) -> Iterator[Symbol]:
        report = self.report
        for table in self.tables:
            variables = table.readings.calculation.variables if table.readings else {}
            for name in table.readings.frame.columns if table.readings else ():
                kind = "read" if table.readings and table.readings.column(name) else "calculated"
                yield _symbol(report, name, kind, variables[name].unit.symbol)
        if report.runs:
            return
        for calculation in content_queries.own_calculations(report):
            for constant in calculation.constants.values():
                yield _symbol(report, constant.name, "constant", constant.unit.symbol)
        for name, result in report.results.results.items():
            yield _symbol(report, name, "result", result.unit.symbol)
        used = content_queries.own_inputs(report)
        for key, (name, unit) in _OF_THE_FLUID.items():
            if key in used:
                yield Symbol(
                    column_symbol(name, report.words),
                    report.say(f"results.symbol.{name}"),
                    report.show.coherent(unit).symbol,
                )

    def summary(self) -> Iterator[Block]:
        report = self.report
        measured = [table for table in self.tables if table.readings]
        planned = [table.caption or table.name for table in self.tables if not table.readings]
        rows = sum(len(table.readings.frame) for table in measured if table.readings)
        shown = report.listed(ref("table", table.name) for table in measured)
        yield sentences(
            report.say("results.summary.scope", count=rows, tables=shown) if measured else "",
            report.say("results.summary.planned", names=report.words.join(planned)) if planned else "",
        )

    def tasks(self) -> Iterator[str]:
        report = self.report
        for table in self.tables:
            names = [column_noun(report, name) for name in table.formulas]
            key = "calculated" if names else "read"
            yield report.say(
                f"results.task_{key}", names=report.listed(names), table=table.caption or table.name
            )
        for diagram in report.protocol.diagrams.values() if self.tables else ():
            if diagram.x:
                y = report.listed(column_noun(report, name) for name in (*diagram.y, *diagram.y2))
                yield report.say("results.task_diagram", y=y, x=column_noun(report, diagram.x))

    def uncertainty(self) -> Iterator[Block]:
        report = self.report
        if report.runs or not content_queries.has_uncertainties(report):
            return
        used = content_queries.own_inputs(report)
        typed = [column for table in self.tables if table.readings for column in table.readings.columns]
        unrated = [
            column.name for column in typed if column.name in used and not _is_rated(report, column.name)
        ]
        names = report.listed(own_symbol(report, name) for name in dict.fromkeys(unrated))
        has_accuracies = content_queries.has_accuracies(report)
        yield sentences(
            report.say("results.uncertainty.method"),
            report.say("results.uncertainty.instruments", formula=ref("formula", "limit"))
            if has_accuracies
            else "",
            report.say("uncertainty.missing", quantities=names) if unrated else "",
        )


def procedure(report: Context) -> Iterator[str]:
    """Yield a sentence on what each table records."""
    for table in report.protocol.tables.values():
        if readings := table.readings:
            names = [
                column_noun(report, column.name)
                for column in readings.columns
                if column.name != table.group_by
            ]
            yield report.say(
                "results.procedure.read",
                count=len(readings.frame),
                table=ref("table", table.name),
                names=report.listed(names),
            )
        if len(table.groups) > 1:
            groups = report.words.join(report.show.group(table, name) for name in table.groups)
            yield report.say("results.procedure.groups", groups=groups)


def _is_rated(report: Context, name: str) -> bool:
    instrument = instrument_of(report.protocol, name)
    return bool(instrument and instrument.accuracy)


def _symbol(report: Context, name: str, kind: str, unit: str) -> Symbol:
    meaning = (
        column_label(name, report.words)
        if has_plain_label(name, report)
        else report.say(f"results.symbol.{kind}")
    )
    return Symbol(column_symbol(name, report.words), meaning, report.show.unit_symbol(unit) or "1")

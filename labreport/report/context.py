"""`Context`, which every chapter and topic gets: the results, the wording, and helpers for sentences."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from labreport.core.errors import Problem
from labreport.core.result_value import ResultValue
from labreport.evaluation.results.points import Point
from labreport.evaluation.results.run import Results, Run
from labreport.evaluation.results.serialize import dumps_portable
from labreport.i18n.scale import NO_BREAK, Scale
from labreport.i18n.symbols import SymbolMarkup, renamed_markup
from labreport.i18n.wording import Wording
from labreport.protocol import bundle
from labreport.protocol.display import Display
from labreport.report.blocks import Figure, Paragraph, Table
from labreport.report.cells import HeaderCell
from labreport.report.markup import Droppable, Text, joined, ref, rich, spans
from labreport.report.optional_parts import asked_parts
from labreport.report.references import fill_with_optional_refs

if TYPE_CHECKING:
    from labreport.charts import Chart
    from labreport.report.topic import Topic


class Context:
    """Holds the results of one report, and formats names, values and sentences in its language."""

    def __init__(self, results: Results, words: Wording | None = None, whole_tables: bool = False) -> None:
        self.whole_tables = whole_tables  # or else an extract of a long one
        self.results = results
        self.protocol = results.protocol
        self.is_short = self.protocol.report.length == "short"
        self.is_for_student = results._shown != "everything"  # the report on an exercise
        self.is_withheld = results._shown == "readings"
        self.asked = asked_parts(results)  # the optional parts to print
        self.runs = results.measurements
        self.show = Display(self.protocol, words)
        self.words = self.show.words
        self.notices: list[str] = []  # for the user, not for the report
        self.text_problems: list[Problem] = []  # the mistakes in the authors' text
        head = self.show.shows_head
        self.dp_tex = "H" if head else r"\Delta p"
        self._dp_markup = "*H*" if head else "Δ*p*"
        self.symbols: dict[str, str] = {
            "V": rich(self._with_symbols("*V̇*")),
            "Δp": rich(self._with_symbols(self._dp_markup)),
            "pressure": self.words("report.quantity.head" if head else "report.quantity.dp"),
        }
        self.symbols["pressure_within"] = self.noun(self.symbols["pressure"])

    def say(self, key: str, /, **values: object) -> str:
        """Return wording with its markup. `{V}`, `{Δp}` (or H) and `{pressure}` fill themselves.

        A `ResultValue` is printed with its unit, its uncertainty and its mark, a `Run` by its name, a `Point`
        by its flow and Δp, and a `Table` or a `Figure` as a reference.
        """
        pattern = self._with_symbols(self.words.typed_pattern(key, values.get("count")))
        shipped = self._with_symbols(Wording(self.words.language).pattern(key, values.get("count")))
        return fill_with_optional_refs(pattern, shipped, self._printed(values))

    def rich(self, pattern: str, /, **values: object) -> str:
        return rich(self._with_symbols(pattern), **self._printed(values))

    def _with_symbols(self, pattern: str) -> str:
        """Put the protocol's own symbols in the place of the usual ones."""
        if not self.words.renamed or isinstance(pattern, SymbolMarkup):
            return pattern
        pattern = pattern.replace("{V}", "*V̇*").replace("{Δp}", self._dp_markup)
        return renamed_markup(pattern, self.words.renamed)

    def _printed(self, values: Mapping[str, object]) -> dict[str, object]:
        return {**self.symbols, **{name: self._in_words(value) for name, value in values.items()}}

    def _in_words(self, value: object) -> object:
        match value:
            case ResultValue():
                return self.show(value)
            case Run():
                return self.name(value)
            case Point():
                return self.point(value)
            case Table() | Figure():
                return ref("table" if isinstance(value, Table) else "figure", value.key)
        return value

    def noun(self, name: str) -> str:
        """Return a quantity's name as it stands in the middle of a sentence."""
        return name if self.words.locale.capitalizes_nouns else name[:1].lower() + name[1:]

    def paragraph(self, key: str, /, **values: object) -> Paragraph:
        return Paragraph(self.say(key, **values))

    def lead(self, key: str, /, **values: object) -> Paragraph:
        """Return a paragraph that stays with the formula or list after it."""
        return Paragraph(self.say(key, **values), leads=True)

    def lead_citing(self, key: str, formula: str, /, **values: object) -> Paragraph:
        """Return the lead of a sample calculation. Its `{formula}` refers to the formula with that key."""
        return self.lead(key, formula=ref("formula", formula), **values)

    def header(self, symbol: str, unit: Scale | str) -> str:
        """Return a column's header after DIN 461, such as `*P*~2~` over "in W"."""
        name = symbol if isinstance(symbol, Text) else self.rich(symbol)
        return HeaderCell.of(
            name, unit if isinstance(unit, str) else unit.symbol, self.words.locale.before_unit
        )

    def marks(self, keys: Mapping[str, str]) -> dict[str, str]:
        """Return a table's `marks`, given the wording's key for each. Only those that occur are printed."""
        return {mark: self.say(key, mark=mark) for mark, key in keys.items()}

    def flow_header(self, index: str = "") -> str:
        return self.header(self.rich("{V}~{index}~" if index else "{V}", index=index), self.show.flow)

    def dp_header(self, index: str = "") -> str:
        return self.header(self.rich("{Δp}~{index}~" if index else "{Δp}", index=index), self.show.dp)

    def listed(self, items: Iterable[str]) -> str:
        """Return `a, b and c`."""
        *first, last = list(items) or [""]
        return joined((joined(first, ", "), last), f" {self.words('common.and')} ")

    def name(self, *runs: Run) -> str:
        """Return `Measurement 3`, or `Measurements 3 and 4`."""
        return self._with_ids("report.runs", runs)

    def within(self, *runs: Run) -> str:
        """Return `in measurement 3`, for the middle of a sentence."""
        return self._with_ids("report.within", runs)

    def _with_ids(self, key: str, runs: Sequence[Run]) -> str:
        """Fill wording with the runs' ids, so that no line breaks before the first of them."""
        text = self.words(key, count=len(runs), ids="{ids}")
        ids = self.listed_ids([run.id for run in runs])
        return text.replace(" {ids}", NO_BREAK + "{ids}").replace("{ids}", ids)

    def listed_ids(self, ids: list[str]) -> str:
        """Return `1, 2 and 5`, or `1 to 4`."""
        first = int(ids[0]) if ids and re.fullmatch("[0-9]{1,6}", ids[0]) else 0
        if len(ids) > 3 and ids == [str(number) for number in range(first, first + len(ids))]:
            return self.words("report.span", first=ids[0], last=ids[-1])
        return self.words.join(ids)

    def pumps(self, run: Run) -> str:
        """Return `P1 at 2400 min⁻¹ and P3 at 2200 min⁻¹`; nothing where neither name nor speed is known."""
        measurement = run.measurement
        by_speed: dict[float | None, list[str]] = {}
        for name, speed in measurement.pumps.items():
            by_speed.setdefault(speed, []).append(name if measurement.pumps_named else "")
        named = self.words.join(
            self.at_speed(self.words.join(names), speed, measurement.speed_unit)
            for speed, names in by_speed.items()
        )
        diameter = measurement.changed_impeller
        if diameter:
            named = self.show.with_impeller(named or self.words("report.pump"), diameter)
        control = self.words(f"control.mode.{measurement.control}") if measurement.control else ""
        return ", ".join(filter(None, (named, control)))

    def at_speed(self, pumps: str, speed: float | None, unit: str) -> str:
        if speed is None:
            return pumps
        return self.words(
            "report.at_speed", pumps=pumps or self.words("report.pump"), speed=self.show.speed(speed, unit)
        )

    def arrangement(self, run: Run) -> str:
        key = f"common.arrangement.{run.arrangement}" if run.arrangement else "report.other_circuit"
        name = f"{self.words(key)} {run.nesting}" if run.arrangement == "mixed" else self.words(key)
        return name[:1].upper() + name[1:]

    def describe(self, run: Run) -> str:
        """Return `Series connection, P1 and P2 at 2000 min⁻¹`."""
        return ", ".join(filter(None, (self.arrangement(run), self.pumps(run))))

    def point(self, point: Point) -> str:
        """Return `V̇ = (77,2 ± 1,3) l/min and Δp = …`."""
        return self.say("report.point", flow=point.flow, dp=point.dp)

    def figures(self, *kinds: str, run: Run | None = None) -> list[Figure]:
        """Return the diagrams of these kinds; with `run`, those that show it."""
        return [
            Figure.of(chart)
            for chart in self.charts
            if chart.kind in kinds and (run is None or run.id in chart.runs)
        ]

    @cached_property
    def charts(self) -> list[Chart]:
        from labreport.charts import charts

        return list(charts(self.results, self.show))

    @cached_property
    def topics(self) -> list[Topic]:
        from labreport.report.topics.catalogue import TOPICS  # late, since each of them imports this module

        return [topic(self) for topic in TOPICS]

    @cached_property
    def attachments(self) -> tuple[bundle.Attachment, ...]:
        return bundle.attachments(self.protocol, dumps_portable(self.results))


def pointer_or(pointer: str, *full: str) -> Text:
    """Return a sentence that points to a table, or else, if that is not printed, the `full` sentences."""
    return Text(Droppable(Text(*spans(pointer)), instead=joined(full)))


def sentences(*texts: str, leads: bool = False) -> Paragraph:
    return Paragraph(joined(texts), leads)

"""Results by name, for placeholders such as `{{ 5.backflow.onset.flow }}` in the authors' text.

A name is a path in the JSON document, and only ever a key of one flat dictionary.
"""

import math
import re
from collections import ChainMap
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property, partial
from typing import Any, Literal

from labreport.core.errors import Location, Problem
from labreport.core.units import Unit
from labreport.evaluation.formulas import table_columns
from labreport.evaluation.results.formulas import NamedColumn
from labreport.evaluation.results.run import Results, Run
from labreport.evaluation.results.serialize import run_parts, to_json, to_jsonable
from labreport.i18n.scale import Scale
from labreport.i18n.wording import Wording
from labreport.numerics.uncertainty import expanded_uncertainty
from labreport.protocol.display import Display
from labreport.protocol.input_error import closest, shortened
from labreport.protocol.model import Prose

PLACEHOLDER = re.compile(r"\{\{([^{}\n]*)\}\}")
# The first word of a reference, and the kind of block that it means.
REFERENCES: dict[str, Literal["figure", "table", "section", "formula"]] = {
    "figure": "figure", "table": "table", "section": "section", "equation": "formula",
}  # fmt: skip

_CODE_OR_PLACEHOLDER = re.compile(rf"(?s:(?<!`)(`+)[^`].*?\1)|\\.|(?s:\$[^$]*\$)|{PLACEHOLDER.pattern}")
_WITHOUT_UNCERTAINTY = ".value"
_MOST_GUESSED = 3000
_QUANTITIES = {
    name: quantity
    for quantity, names in {
        "flow": "flow flows runout_flow fit_flow",
        "dp": "dp fit_dp shutoff_dp rms static ideal predicted deviation sheet loss",
        "head": "head npsh npsh3 reference_head lowest_npsh least_margin",
        "power": "hydraulic_power shaft_power electrical_power max_shaft_power required_power rated_power",
        "fraction": "efficiency pump_efficiency overall_efficiency drop",
        "x": "x x_mean",
        "setting": "speed scaled_from pumps",
        "speed": "specific_speed",
        "density": "density",
        "viscosity": "viscosity",
        "velocity": "velocity tip_speed",
        "length": "total_length",
        "number": "reynolds friction_factor loss_ratio flow_coefficient head_coefficient power_coefficient"
        " thoma_number",
        "text": "pump",
    }.items()
    for name in names.split()
}
_CURVES = ("points", "ideal", "predicted", "calculated")  # unless their points are rows of a table
_LIMITS = ("value", "guaranteed", "low", "high")  # of a guarantee: they are what their parent is


@dataclass(frozen=True)
class _Quote:
    quantity: str
    value: Any
    U: float | None
    speed_unit: str
    unit: Unit | None = None  # of an own column


class Placeholders:
    def __init__(self, results: Results, show: Display) -> None:
        self._results, self._show, runs = results, show, results.measurements
        self._of_fluid = dict(_flattened("fluid", to_json(Results(results.protocol, ()))["fluid"], "", ""))
        self._parts = {run.id: cache(partial(run_parts, run, results.protocol.fluid)) for run in runs}
        self._of_part: dict[tuple[str, str], dict[str, _Quote | None]] = {}

    def names(self) -> list[str]:
        return [name for part in reversed(self._quotes(None).maps) for name, quote in part.items() if quote]

    def text(self, name: str) -> str | None:
        """Return a value with its unit and uncertainty; None if there is none of this name."""
        known = self._quotes(name)
        whole = known.get(name)
        if not (quote := whole or known.get(name.removesuffix(_WITHOUT_UNCERTAINTY))):
            return None
        if quote.quantity == "text":
            return str(quote.value)
        if quote.quantity == "setting":
            return self._show.speed(quote.value, quote.speed_unit)
        scale = self._show.scale_of(quote.unit) if quote.unit else self._scale(quote.quantity)
        return scale(quote.value, U=quote.U if whole else None)

    def is_absent(self, name: str) -> bool:
        """Whether the name leads into a result that this protocol does not give."""
        parts, known = name.split("."), self._quotes(name)
        return any(known.get(".".join(parts[:end]), True) is None for end in range(1, len(parts) + 1))

    def refusal(self, name: str, prose: Prose, line: int) -> Problem:
        words, typed = self._show.words, "{{ " + name + " }}"
        if self.is_absent(name):
            return prose_problem(words, prose, line, "absent", typed)
        guess = closest(name, self.names()[:_MOST_GUESSED])
        return prose_problem(words, prose, line, "placeholder", typed, guess and "{{ " + guess + " }}")

    def unknown(self) -> Iterator[Problem]:
        """Yield the text's misspelt names. Those of figures and tables are known only to the report."""
        for prose in self._results.protocol.text.values():
            for match in _CODE_OR_PLACEHOLDER.finditer(prose.markdown):
                name = (match[2] or "").strip()
                if match[2] is None or name.partition(".")[0] in REFERENCES:
                    continue
                if self.text(name) is None and not self.is_absent(name):
                    yield self.refusal(name, prose, prose.markdown.count("\n", 0, match.start()))

    def _scale(self, quantity: str) -> Scale:
        show = self._show
        own = {"flow": show.flow, "dp": show.dp, "x": show.x, "number": Scale("", 1, show.language)}
        own["speed"] = Scale(show.speed_symbol("1/min"), 1, show.language)
        return own.get(quantity) or show.scale(quantity)

    def _quotes(self, name: str | None) -> ChainMap[str, _Quote | None]:
        """Return the quotes that could have this name, or all."""
        of_runs = [
            self._part(run, field)
            for run in self._results.measurements
            if name is None or name.startswith(f"{run.id}.")
            for field in self._parts[run.id]()
            if name is None or name.startswith(f"{run.id}.{field}")
        ]
        tables = self._of_tables if name is None or name.startswith("tables.") else {}
        return ChainMap(tables, *reversed(of_runs), self._of_fluid)

    def _part(self, run: Run, field: str) -> dict[str, _Quote | None]:
        """Return the quotes under one field of a run's JSON. They are gathered when first asked for."""
        if (run.id, field) not in self._of_part:
            document = to_jsonable({field: self._parts[run.id]()[field]}, brief=True)
            quotes = dict(_flattened(run.id, document, "", run.measurement.speed_unit))
            if field == "readings" and run.readings and run.columns:
                quotes |= _named(f"{run.id}.readings.{{}}.columns", run.columns, run.readings.table.index)
            self._of_part[run.id, field] = quotes
        return self._of_part[run.id, field]

    @cached_property
    def _of_tables(self) -> dict[str, _Quote | None]:
        quotes: dict[str, _Quote | None] = {}
        for name, own in self._results.protocol.tables.items():
            if own.readings:
                columns = table_columns(self._results.protocol, name)
                quotes |= _named(f"tables.{name}.readings.{{}}", columns, own.readings.frame.index)
        return quotes


def _named(pattern: str, columns: Mapping[str, NamedColumn], rows: Iterable[int]) -> dict[str, _Quote | None]:
    """Return the cells of columns that bring their own unit. `pattern` has `{}` for the row."""
    quotes: dict[str, _Quote | None] = {}
    before, _, after = pattern.rpartition("{}")
    for name, column in columns.items():
        cells = zip(
            rows, column.values.value.tolist(), expanded_uncertainty(column.values).tolist(), strict=True
        )
        for row, value, U in cells:
            quote = _Quote("own", value, None if math.isnan(U) else U, "", column.unit)
            quotes[f"{before}{row}{after}.{name}"] = None if math.isnan(value) else quote
    return quotes


def prose_problem(
    words: Wording,
    prose: Prose,
    line: int,
    reason: str,
    typed: str,
    guess: str | None = None,
    **values: object,
) -> Problem:
    """Return the error `prose.<reason>`, so many lines into a section's text."""
    lines = prose.markdown.split("\n")
    line = next(
        (n for n in range(line, len(lines)) if typed.strip("{}$ ") in lines[n]), min(line, len(lines) - 1)
    )
    message, fix = (
        words(f"prose.{reason}.{part}", typed=shortened(typed), list=words("prose.list"), **values)
        for part in ("message", "fix")
    )
    at = Location(prose.location.file, (prose.location.line or 1) + line, 1)
    guessed = f"{words('errors.guess', guess=guess)} " if guess else ""
    return Problem(
        at, message, guessed + fix, shortened(lines[line].strip()), f"prose_{reason}", guessed.strip()
    )


def _flattened(name: str, node: Any, key: str, unit: str) -> Iterator[tuple[str, _Quote | None]]:
    """Yield each value below a JSON node with its dotted name.

    `key` is the field that holds `node`. An absent result is yielded as None.
    """
    if node is None or node == []:
        yield name, None
    elif isinstance(node, list):
        if key not in _CURVES or "row" in node[0]:
            for place, item in enumerate(node, 1):
                label = (
                    item.get("speed" if key == "scaled" else "row", place)
                    if isinstance(item, dict)
                    else place
                )
                yield from _flattened(f"{name}.{label:g}", item, key, unit)
    elif isinstance(node, dict):
        for field, child in node.items():
            if field == "columns":
                continue
            kind = key if key == "pumps" or field in _LIMITS else field
            if isinstance(child, float | int | str):
                yield from _leaf(f"{name}.{field}", child, kind, node.get(f"U_{field}"), unit)
            else:
                yield from _flattened(f"{name}.{field}", child, kind, unit)
    else:
        yield from _leaf(name, node, key, None, unit)


def _leaf(name: str, value: Any, key: str, U: float | None, unit: str) -> Iterator[tuple[str, _Quote]]:
    if key in _QUANTITIES and isinstance(value, str) == (_QUANTITIES[key] == "text"):
        yield name, _Quote(_QUANTITIES[key], value, U, unit)

"""Placeholders such as `{{ 5.backflow.onset.flow }}` in the authors' text, and mistakes in them."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import Literal

from labreport.core.errors import Location, Problem
from labreport.core.result_value import ResultValue
from labreport.evaluation.results.run import Results
from labreport.evaluation.value_names import NamedValue, ValueNames
from labreport.i18n.wording import Wording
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


class Placeholders:
    def __init__(self, results: Results, show: Display) -> None:
        self._results, self._show, self._values = results, show, ValueNames(results)

    def names(self) -> list[str]:
        return [named.name for named in self._values]

    def listed(self) -> Iterator[tuple[str, str]]:
        """Yield each name with its text. Of a table's rows, the first stands for all."""
        return ((named.name, self._printed(named)) for named in self._values.listed(all_rows=False))

    def text(self, name: str) -> str | None:
        """Return a value with its unit and uncertainty; None if there is none of this name."""
        if named := self._values.find(name):
            return self._printed(named)
        named = self._values.find(name.removesuffix(_WITHOUT_UNCERTAINTY))
        if named:
            return self._printed(named, with_uncertainty=False)
        is_value = name.partition(".")[0] not in REFERENCES and "." in name
        return (
            self._show.words("exercise.withheld") if is_value and self._results._shown == "readings" else None
        )

    def _printed(self, named: NamedValue, with_uncertainty: bool = True) -> str:
        if not isinstance(value := named.value, ResultValue):
            return str(value)
        return self._show(value, with_uncertainty)

    def is_absent(self, name: str) -> bool:
        """Whether the name leads into a result that this protocol does not give."""
        return self._values.is_absent(name)

    def guess(self, name: str) -> str | None:
        """Return the name that was probably meant."""
        return closest(name, [named.name for named in islice(self._values, _MOST_GUESSED)])

    def refusal(self, name: str, prose: Prose, line: int) -> Problem:
        words, typed = self._show.words, "{{ " + name + " }}"
        if self.is_absent(name):
            return prose_problem(words, prose, line, "absent", typed)
        guess = self.guess(name)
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
    excerpt, shown = shortened(lines[line].strip()), {"typed": shortened(typed)}
    return Problem(at, message, guessed + fix, excerpt, f"prose_{reason}", guessed.strip(), _values=shown)

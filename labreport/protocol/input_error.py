"""A mistake in the input, before it is put into words."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass

from labreport.core.errors import Location, Problem
from labreport.i18n.wording import Wording

_LONGEST = 160


@dataclass(frozen=True)
class Term:
    """A placeholder's value that is itself an entry of the wording."""

    key: str


class InputError(Exception):
    """`reason` names an entry of the wording area `errors`. A `guess` is offered ahead of the fix."""

    def __init__(
        self, location: Location, reason: str, /, guess: str | None = None, **values: object
    ) -> None:
        super().__init__(reason)
        self.location, self.reason, self.guess, self.values = location, reason, guess, values
        self.lines = ""

    def followed_by(self, lines: str) -> "InputError":
        """Add lines that are shown below the fix as they stand."""
        self.lines = "\n".join(shortened(line, 400) for line in lines.split("\n"))
        return self

    def to_problem(self, words: Wording, line: str = "") -> Problem:
        values = {name: _shown(value, words) for name, value in self.values.items()}
        fixes = [words("errors.guess", guess=self.guess)] if self.guess else []
        fixes.append(words(f"errors.{self.reason}.fix", **values))
        message = words(f"errors.{self.reason}.message", **values)
        excerpt = _excerpt(line, self.location.column or 1)
        fix = "\n".join(filter(None, (" ".join(fixes), self.lines)))
        guess = fixes[0] if self.guess else ""
        return Problem(self.location, message, fix, excerpt, self.reason, guess, self.lines, values)


class SkipSection(Exception):
    """Ends the reading of a part whose errors have been recorded."""


def closest(typed: str, known: Iterable[str]) -> str | None:
    """Return the known word that was most likely meant.

    >>> closest("Readngs", ["remarks", "readings"]), closest("colour", ["remarks", "readings"])
    ('readings', None)
    """
    by_lowercase = {word.lower(): word for word in known}
    matches = difflib.get_close_matches(typed[:60].lower(), by_lowercase, n=1, cutoff=0.6)
    return by_lowercase[matches[0]] if matches else None


def listed(items: Iterable[object], most: int = 20) -> list[str]:
    """Return the first items as text, and `…` for the rest."""
    texts = [shortened(str(item), 60) for item in items]
    return texts if len(texts) <= most else [*texts[:most], "…"]


def shortened(text: str, longest: int = _LONGEST) -> str:
    """Return one printable line, so that a file cannot send commands to the terminal."""
    cut = text if len(text) <= longest else text[:longest] + "…"
    return "".join(c if c.isprintable() or c in "\t\u00a0\u202f" else " " for c in cut)


def _shown(value: object, words: Wording) -> str:
    if isinstance(value, Term):
        return words(f"errors.{value.key}")
    if isinstance(value, list):
        return ", ".join(listed(value)) or "–"
    return shortened(str(value))


def _excerpt(line: str, column: int) -> str:
    start = column - _LONGEST // 2 if column > _LONGEST - 20 and len(line) > _LONGEST else 0
    return ("…" if start else "") + shortened(line[start : start + _LONGEST + 1].rstrip())

"""Numbers for sections, figures, tables and formulas, in the order in which they are printed."""

import re
from dataclasses import dataclass

from markupsafe import escape

from labreport.i18n.wording import Wording
from labreport.report.markup import REFERENCE, Target, anchor


@dataclass(frozen=True)
class Entry:
    target: Target
    anchor: str
    number: str
    label: str  # as a reference reads: "Table 3"
    title: str
    level: int


class Outline:
    """Templates call `add` for what they print; `resolve` then fills in the references."""

    def __init__(self, words: Wording) -> None:
        self.words = words
        self.entries: dict[str, Entry] = {}
        self.dangling: list[str] = []  # anchors that were referred to and never printed
        self._counts = dict.fromkeys(("figure", "table", "formula"), 0)
        self._path: list[int] = []
        self._prefix = ""

    def add(self, target: Target, key: str, title: str = "", level: int = 0) -> Entry:
        """Give the next number. A section has a `level` from 1."""
        if target == "section":
            self._path = [*self._path, 0][:level]
            self._path[-1] += 1
            number = self._prefix + ".".join(map(str, self._path))
        else:
            self._counts[target] += 1
            number = str(self._counts[target])
        name = anchor(target, key)
        while name in self.entries:
            name += "_"
        kind = "appendix" if target == "section" and self._prefix else target
        label = self.words(f"report.label.{kind}", number=number).replace(" ", "\u00a0")
        self.entries[name] = Entry(target, name, number, label, title, level)
        return self.entries[name]

    def begin_appendix(self) -> str:
        """Number the sections that follow A1, A2, …"""
        self._path, self._prefix = [], "A"
        return ""

    def of(self, target: Target) -> list[Entry]:
        return [entry for entry in self.entries.values() if entry.target == target]

    def resolve(self, html: str) -> str:
        return REFERENCE.sub(self._link, html)

    def _link(self, match: re.Match[str]) -> str:
        if entry := self.entries.get(match[1]):
            return f'<a href="#{entry.anchor}">{escape(entry.label)}</a>'
        self.dangling.append(match[1])
        return "??"

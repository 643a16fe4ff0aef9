"""Merges two trees by their structure, and lists what is new, the same and different.

What only the partner has is taken. Where both have something else, a choice decides. No key needs code here,
unless it is to be merged more finely than that.
"""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from labreport.protocol.values.quantities import ParseContext
from labreport.web.draft.form import TABLE, Path
from labreport.web.draft.joining import comparing
from labreport.web.draft.joining.comparing import is_filled, is_mapping, is_table

OWN, OTHER, BOTH = "own", "other", "both"

_COLLECTIONS = ("images", "valves", "accessories", "working", "report.authors", "sources")  # these are united
_SENTENCE = 6  # words; a shorter answer is a value, and two cannot stand side by side


@dataclass(frozen=True)
class Entry:
    """A line of the preview. `only_own` is rig data that will hold for the partner's readings too."""

    status: Literal["new", "same", "different", "refused", "only_own"]
    path: Path  # in the joined form
    own: Any = None
    other: Any = None
    id: str = ""  # of a difference
    options: tuple[str, ...] = ()
    choice: str = ""
    reason: str = ""  # why it is refused: an entry of the wording `web.join.reason`


def describes_rig(path: Path) -> bool:
    return path[0] == "pumps" or _protocol_key(path) == "rig"


def _protocol_key(path: Path) -> str:
    """Return the key at the top of the protocol that a path below `fields` or `more` stands for."""
    return str(path[1]).partition(".")[0] if path[1:] else ""


@dataclass
class Merge:
    scope: ParseContext  # of the draft's bare numbers
    rig_scope: ParseContext
    stages: Mapping[tuple[str, str], str]  # the speed that a pump's key and a stage's name stand for
    choices: Mapping[str, str]
    name: str  # of the partner's file
    refusal: Callable[[Path, bool], str]  # why the draft keeps a path, given whether it has a value there
    entries: list[Entry] = field(default_factory=list)

    def trial(self) -> "Merge":
        """Return a merge whose entries stay out of this one's."""
        return replace(self, entries=[])

    def ask(self, path: Path, own: Any, other: Any, options: tuple[str, ...], usual: str, key: object) -> str:
        """List a difference, and return what was chosen for it. `key` tells it from the file's others."""
        id = json.dumps([self.name, key], ensure_ascii=False)
        choice = self.choices[id] if self.choices.get(id) in options else usual
        self.entries.append(Entry("different", path, own, other, id, options, choice))
        return choice

    def merged(self, path: Path, own: Any, other: Any) -> Any:
        """Return the joined value. Neither argument is changed."""
        if is_mapping(other) and (is_mapping(own) or not is_filled(own)):
            return self._mapping(path, own, other)
        if not is_filled(other):
            if is_filled(own) and _affects_results(path):
                self.entries.append(Entry("only_own", path, own))
            return own
        if self._holds(path, own, other):
            self.entries.append(Entry("same", path))
            return own
        is_united = path[-1] in _COLLECTIONS and type(own) is type(other)
        is_different = is_filled(own) and not is_united
        is_too_long = any(table["locked"] for _, table in comparing.tables_in(other))
        if reason := self.refusal(path, is_different) or ("too_long" if is_too_long else ""):
            self.entries.append(Entry("refused", path, own, other, reason=reason))
            return own
        if is_different:
            return self._chosen(path, own, other)
        if is_united:
            return self._united(path, own, other)
        self.entries.append(Entry("new", path, other=other))
        return other

    def _mapping(self, path: Path, own: Any, other: dict[str, Any]) -> Any:
        joined = dict(own) if is_mapping(own) else {}
        for key in {**joined, **other}:
            value = self.merged((*path, key), joined.get(key), other.get(key))
            if value is not None:
                joined[key] = value
            elif path[-1] == "constants" and not self.refusal(path, False):
                joined[key] = ""  # or its formula would ask for a column of that name
        return joined or own

    def _scope_at(self, path: Path) -> ParseContext:
        return self.rig_scope if describes_rig(path) else self.scope

    def _holds(self, path: Path, own: Any, other: Any) -> bool:
        """Tell whether the draft has all that the partner's value says."""
        scope = self._scope_at(path)
        if is_table(own) and is_table(other):
            rows = (comparing.row_facts(table[TABLE], scope) for table in (own, other))
            return comparing.holds_rows(*rows)
        if path[-1] in _COLLECTIONS and type(own) is type(other):
            return not self._lacking(path, _items(own), _items(other))
        if _is_prose(path, own, other):
            return not _new_paragraphs(own, other)
        return comparing.meaning(own, scope) == comparing.meaning(other, scope)

    def _lacking(self, path: Path, own: list[Any], other: list[Any]) -> list[Any]:
        scope = self._scope_at(path)
        if path[-1] == "working" and own and other and _is_prose((*path, 0), own[0], other[0]):
            return _new_paragraphs(own[0], other[0]) + [photo for photo in other[1:] if photo not in own]
        known = [comparing.meaning(item, scope) for item in own]
        return [item for item in other if is_filled(item) and comparing.meaning(item, scope) not in known]

    def _united(self, path: Path, own: Any, other: Any) -> Any:
        if path[-1] == "working":  # a text, and then its photos
            text = self.merged((*path, 0), own[0] if own else "", other[0])
            photos = [photo for photo in other[1:] if photo not in own]
            if photos:
                self.entries.append(Entry("new", path, other=photos))
            return [text, *own[1:], *photos]
        added = self._lacking(path, _items(own), _items(other))
        self.entries.append(Entry("new", path, other=added))
        united = [*_items(own), *added]
        return "\n".join(united) if isinstance(own, str) else united

    def _chosen(self, path: Path, own: Any, other: Any) -> Any:
        values, usual = {OWN: own, OTHER: other}, OWN
        if _is_prose(path, own, other):
            values[BOTH], usual = "\n\n".join([own, *_new_paragraphs(own, other)]), BOTH
        if self._holds(path, other, own):  # theirs is a later version
            usual = OTHER
        return values[self.ask(path, own, other, tuple(values), usual, path)]


def _affects_results(path: Path) -> bool:
    is_label = path[-1] in ("rig.name", "images", "accessories", "make", "type", "number", "name")
    return not is_label and (describes_rig(path) or _protocol_key(path) in ("fluid", "evaluation"))


def lines_of(text: str) -> list[str]:
    return [line.strip() for line in text.split("\n") if line.strip()]


def _items(collection: Any) -> list[Any]:
    if isinstance(collection, str):
        return lines_of(collection)
    return collection if isinstance(collection, list) else [collection]


def _is_prose(path: Path, own: Any, other: Any) -> bool:
    """Tell whether both values are running text, so that one can follow the other."""
    if not (isinstance(own, str) and isinstance(other, str)):
        return False
    last = str(path[-1])
    if last.startswith("text.") or last.endswith("remarks") or path[-2:] == ("working", 0):
        return True
    return path[1] == "answers" and max(len(own.split()), len(other.split())) >= _SENTENCE


def _new_paragraphs(own: str, other: str) -> list[str]:
    paragraphs = filter(str.strip, other.split("\n\n"))
    return [paragraph for paragraph in paragraphs if not comparing.holds_text(own, paragraph)]

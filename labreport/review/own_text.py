"""A protocol's texts as words, and which of them a plan or a starter has supplied."""

import hashlib
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import islice

from labreport.core.resources import EXAMPLES, TEMPLATES
from labreport.i18n.wording import Wording
from labreport.protocol.model import Prose, Protocol

PHRASE = 5  # words; so many in a row are compared
_MOST_WORDS = 5000  # of one text
_LONGEST_QUOTE = 160  # characters
_NOT_WORDS = re.compile(r"!\[[^\]\n]{0,500}\]\([^)\n]{0,500}\)|\{\{[^}\n]{0,200}\}\}")
_WORD = re.compile(r"\\?[^\W\d_]+")  # numbers do not count: a copier puts in their own
_SOLUTIONS = ("summary", "discussion", "conclusion")  # of a hidden plan, which no student is given

Phrase = tuple[str, ...]


@dataclass(frozen=True)
class OwnText:
    """A section, or a task's answer or working."""

    kind: str  # section, answer or working
    name: str  # the section's title, or the task's id
    markdown: str
    pictures: tuple[str, ...] = ()  # the checksums of the photos of a working

    @cached_property
    def words(self) -> tuple[str, ...]:
        return words_of(self.markdown)

    def quote(self, first: int, count: int) -> str:
        """Return some words as they were typed, with the numbers and punctuation between them."""
        text = _NOT_WORDS.sub(" ", self.markdown)
        found = list(islice(_WORD.finditer(text), first, first + count))
        return " ".join(text[found[0].start() : found[-1].end()].split())[:_LONGEST_QUOTE]


def own_texts(protocol: Protocol) -> tuple[OwnText, ...]:
    words = Wording(protocol.language)
    found = [
        OwnText("section", section_title(key, protocol, words), prose.markdown)
        for key, prose in protocol.text.items()
    ]
    for task, answer in protocol.answers.items():
        found.append(OwnText("answer", task, answer.prose.markdown if answer.prose else ""))
        if working := answer.working:
            found.append(OwnText("working", task, working.markdown, _checksums(working)))
    return tuple(text for text in found if text.words or text.pictures)


def section_title(key: str, protocol: Protocol, words: Wording) -> str:
    entries = (f"closing.{key}_alone", f"closing.{key}", f"{key}.title")
    usual = next((words(entry) for entry in entries if entry in words), key)
    return protocol.report.titles.get(key, usual)


def words_of(markdown: str) -> tuple[str, ...]:
    """Return a text's words and TeX commands, without numbers, images and placeholders.

    >>> words_of("At 2400 1/min, {{ 1.shutoff.dp }} is reached ![a](a.png).")
    ('At', 'min', 'is', 'reached')
    """
    return tuple(_WORD.findall(_NOT_WORDS.sub(" ", markdown))[:_MOST_WORDS])


def phrases(words: Sequence[str]) -> list[Phrase]:
    """Return the phrase that begins at each word."""
    folded = [word.casefold() for word in words]
    return list(zip(*(folded[start:] for start in range(PHRASE)), strict=False))


def supplied_phrases(plan: Protocol | None) -> frozenset[Phrase]:
    """Return the phrases that students were given: by the starters, the examples and the plan."""
    texts = _texts_of_plan(plan) if plan else ()
    return _shipped_phrases().union(*(phrases(words_of(text)) for text in texts))


def own_word_count(markdown: str, supplied: frozenset[Phrase]) -> int:
    """Count a text's different words, without single letters and without what was supplied."""
    words = words_of(markdown)
    starts = (start for start, phrase in enumerate(phrases(words)) if phrase in supplied)
    given = {start + offset for start in starts for offset in range(PHRASE)}
    return len({word.casefold() for place, word in enumerate(words) if place not in given and len(word) > 1})


def _texts_of_plan(plan: Protocol) -> Iterator[str]:
    for key, prose in plan.text.items():
        if not (plan.reference_hidden and key in _SOLUTIONS):
            yield prose.markdown
    for task in plan.exercise.tasks.values() if plan.exercise else ():
        yield from (task.question, task.hint)


@cache
def _shipped_phrases() -> frozenset[Phrase]:
    files = [*(TEMPLATES / "starters").glob("*.yaml"), *EXAMPLES.rglob("*.yaml"), *EXAMPLES.glob("*.md")]
    return frozenset(phrase for file in files for phrase in phrases(words_of(file.read_text("utf-8"))))


def _checksums(prose: Prose) -> tuple[str, ...]:
    return tuple({hashlib.sha256(image.data).hexdigest() for image in prose.images.values()})

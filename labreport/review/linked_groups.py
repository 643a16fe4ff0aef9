"""The finding on groups that are linked by copies, in which each group's own pairs come first."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from labreport.i18n.wording import Wording
from labreport.review.model import ClassFinding, Submission

_MOST_PAIRS = 3  # that one message names


class LinkedPair(NamedTuple):
    first: Submission
    second: Submission
    describe: Callable[[], str]


def linked_finding(code: str, pairs: Sequence[LinkedPair], causes: str, words: Wording) -> ClassFinding:
    """Return one finding for all these pairs, with a message for each file that names only its own."""
    files = tuple(dict.fromkeys(one.file for pair in pairs for one in (pair.first, pair.second)))
    sentence = cache(lambda pair: pair.describe())

    def message(some: Sequence[LinkedPair]) -> str:
        sentences = [sentence(pair) for pair in some[:_MOST_PAIRS]]
        if len(sentences) < len(pairs):
            sentences.append(words("review.copied.more", count=len(files)))
        return " ".join((*sentences, causes))

    own_pairs: dict[str, list[LinkedPair]] = {file: [] for file in files}
    for pair in pairs:
        own_pairs[pair.first.file].append(pair)
        own_pairs[pair.second.file].append(pair)
    messages = {file: message(own) for file, own in own_pairs.items()}
    return ClassFinding(code, files, message(pairs), messages=messages)


def name_of(one: Submission, words: Wording) -> str:
    return words("review.copied.archived", name=one.name) if one.archived else one.name

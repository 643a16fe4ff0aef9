"""`copied-text`: groups whose sections, answers or working have the same wording."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

from labreport.i18n.wording import Wording
from labreport.numerics.graph import connected_components
from labreport.review.earlier_work import is_own_entry
from labreport.review.linked_groups import LinkedPair, linked_finding, name_of
from labreport.review.model import ClassFinding, Submission
from labreport.review.own_text import PHRASE, OwnText, Phrase, phrases

_SHORTEST = 12  # phrases, which are 16 words: a shorter text is anybody's
_LONG_PASSAGE = 40  # phrases, which count however long the text is
_MOST_OF_IT, _ALL_OF_IT = 0.6, 0.9  # of a text's phrases
_RARE = 0.2  # a phrase that more of the class has, and more than three groups, comes from the lecture
_HANDED_OUT = 0.5  # a whole text that more of the class has, and more than four groups, was given to it
_OF_SYMBOLS = 1 / 3  # the weight of a phrase without a word: there are few ways to write a formula
_QUOTED = 12  # words


@dataclass(frozen=True)
class _Match:
    own: int
    other: int
    text: OwnText


def find_copied_text(
    submissions: Sequence[Submission],
    archived: Sequence[Submission],
    supplied: frozenset[Phrase],
    words: Wording,
) -> Iterator[ClassFinding]:
    """Yield one finding for each set of groups that are linked by their texts."""
    campaigns = [*submissions, *archived]
    weights = [[_weights(text, supplied) for text in one.texts] for one in campaigns]
    holders: dict[Phrase, set[int]] = defaultdict(set)
    for index, of_campaign in enumerate(weights):
        for of_text in of_campaign:
            for phrase in of_text:
                holders[phrase].add(index)
    matches: dict[frozenset[int], _Match] = {}
    for own, submission in enumerate(submissions):
        for text, of_text in zip(submission.texts, weights[own], strict=True):
            for other in _sharing(of_text, holders, len(campaigns)):
                if other != own and not is_own_entry(submission, campaigns[other]):
                    matches.setdefault(frozenset((own, other)), _Match(own, other, text))
    sets = connected_components(len(campaigns), ((match.own, match.other) for match in matches.values()))
    linked = defaultdict(list)
    for match in matches.values():
        linked[sets[match.own]].append(match)
    return (_finding(found, campaigns, supplied, words) for found in linked.values())


def _weights(text: OwnText, supplied: frozenset[Phrase]) -> dict[Phrase, float]:
    found: dict[Phrase, float] = {(checksum,): _LONG_PASSAGE for checksum in text.pictures}
    for phrase in phrases(text.words):
        if phrase not in supplied:
            has_word = any(len(word) > 3 and word.isalpha() for word in phrase)
            found[phrase] = 1.0 if has_word else _OF_SYMBOLS
    return found


def _sharing(weights: Mapping[Phrase, float], holders: Mapping[Phrase, set[int]], count: int) -> list[int]:
    """Return the campaigns that have a text as a whole, or much of it in phrases that few others have."""
    total = sum(weights.values())
    if total < _SHORTEST:
        return []
    shared: dict[int, float] = defaultdict(float)
    rare: dict[int, float] = defaultdict(float)
    by_holders: dict[frozenset[int], float] = defaultdict(float)
    for phrase, weight in weights.items():
        by_holders[frozenset(holders[phrase])] += weight
    for campaigns, weight in by_holders.items():
        for campaign in campaigns:
            shared[campaign] += weight
            rare[campaign] += weight * (len(campaigns) <= max(3, _RARE * count))
    whole = {campaign for campaign, weight in shared.items() if weight >= _ALL_OF_IT * total}
    if len(whole) > max(4, _HANDED_OUT * count):
        return []
    enough = min(max(_MOST_OF_IT * total, _SHORTEST), _LONG_PASSAGE)
    return sorted(whole | {campaign for campaign, weight in rare.items() if weight >= enough})


def _finding(
    matches: Sequence[_Match], campaigns: Sequence[Submission], supplied: frozenset[Phrase], words: Wording
) -> ClassFinding:
    members = [campaigns[index] for index in sorted({at for it in matches for at in (it.own, it.other)})]
    pairs = [
        LinkedPair(campaigns[it.own], campaigns[it.other], partial(_describe, it, campaigns, supplied, words))
        for it in matches
    ]
    finding = linked_finding("copied-text", pairs, words("review.copied_text.causes"), words)
    feedback = {
        one.file: Wording(one.language or words.language)("review.copied_text.feedback") for one in members
    }
    return replace(finding, files=tuple(one.file for one in members), feedback=feedback)


def _describe(
    match: _Match, campaigns: Sequence[Submission], supplied: frozenset[Phrase], words: Wording
) -> str:
    text, other = match.text, campaigns[match.other]
    values = {
        "first": campaigns[match.own].name,
        "second": name_of(other, words),
        "place": words(f"review.copied_text.{text.kind}", name=text.name),
    }
    if any(set(text.pictures) & set(theirs.pictures) for theirs in other.texts):
        return words("review.copied_text.picture", **values)
    common = {phrase for theirs in other.texts for phrase in phrases(theirs.words)} - supplied
    starts = [start for start, phrase in enumerate(phrases(text.words)) if phrase in common]
    covered = {start + offset for start in starts for offset in range(PHRASE)}
    counts = {"same": len(covered), "all": len(text.words)}
    return words("review.copied_text.pair", **values, **counts, quote=text.quote(starts[0], _QUOTED))

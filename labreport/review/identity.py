"""Tells whether differently typed names mean the same group, person, rig or pump."""

import re
from collections.abc import Sequence
from functools import lru_cache

from labreport.core.names import normalize_name

_WORD = re.compile(r"\d+|[^\W\d_]+")
_WORDS_FOR_GROUP = ("gruppe", "group", "grupo", "team", "grp", "gr", "g", "nr", "no")
_PLACEHOLDER = re.compile(r"name\d*")  # the starter's authors


@lru_cache(maxsize=4096)
def name_words(name: str) -> tuple[str, ...]:
    """Split a name into words and numbers.

    >>> name_words("Prüfstand-Süd R012")
    ('pruefstand', 'sued', 'r', '12')
    """
    pieces = (normalize_name(piece) for piece in re.split(r"[\s_-]+", name[:200]))
    return tuple(word.lstrip("0") or "0" for piece in pieces for word in _WORD.findall(piece))


def group_key(name: str) -> str:
    """Return what the spellings of a group's name share.

    >>> group_key("Gruppe 03") == group_key("G3") == group_key("3") != group_key("Gruppe 3b")
    True
    """
    words = name_words(name)
    return " ".join([word for word in words if word not in _WORDS_FOR_GROUP] or words)


def abbreviates(short: str, long: str) -> bool:
    """Whether each word of `short` begins a word of `long`, in order. Numbers must be equal.

    >>> abbreviates("P1", "Pumpe 1"), abbreviates("Pumpentafel", "Pumpentafel Raum 120")
    (True, True)
    >>> abbreviates("P1", "Pumpe 12"), abbreviates("Rig A", "Rig B")
    (False, False)
    """
    remaining = iter(name_words(long))
    return normalize_name(short) == normalize_name(long) or all(
        any(_begins(word, other) for other in remaining) for word in name_words(short)
    )


def are_alike(one: str, other: str) -> bool:
    """Whether one name is the other, shortened. An empty name is like any."""
    return abbreviates(one, other) or abbreviates(other, one)


def named_authors(authors: Sequence[str]) -> list[str]:
    """Return the authors without the starter's placeholders."""
    return [author for author in authors if not _PLACEHOLDER.fullmatch(normalize_name(author))]


def share_an_author(first: Sequence[str], second: Sequence[str]) -> bool:
    """Whether a person is among both, perhaps with an initial or with the last name first.

    >>> share_an_author(["A. Beispiel", "B. Muster"], ["Beispiel, Anna"])
    True
    >>> share_an_author(["Name 1"], ["Name 1"]), share_an_author(["Anna Muster"], ["Bea Muster"])
    (False, False)
    """
    return any(_same_person(one, other) for one in named_authors(first) for other in named_authors(second))


def are_among(first: Sequence[str], second: Sequence[str]) -> bool:
    """Whether both name authors, and everyone of the shorter list is in the other.

    >>> are_among(["A. Beispiel"], ["Anna Beispiel", "Ben Probe"])
    True
    >>> are_among(["Ben Probe", "Cem Test"], ["Anna Beispiel", "Ben Probe"])
    False
    """
    few, many = sorted((named_authors(first), named_authors(second)), key=len)
    return bool(few) and all(share_an_author([one], many) for one in few)


def are_other_authors(first: Sequence[str], second: Sequence[str]) -> bool:
    """Whether both name their authors, and nobody is among both."""
    if not first or not second or bool(named_authors(first)) != bool(named_authors(second)):
        return False
    return not any(_same_person(one, other) for one in first for other in second)


def _same_person(one: str, other: str) -> bool:
    short, long = sorted((name_words(one), name_words(other)), key=len)
    if sorted(short) == sorted(long):
        return True
    only_short, only_long = set(short) - set(long), set(long) - set(short)
    has_last_name = any(len(word) > 1 and not word.isdecimal() for word in set(short) & set(long))
    return has_last_name and all(any(_is_initial(a, b) for b in only_long) for a in only_short)


def _is_initial(one: str, other: str) -> bool:
    return one[0] == other[0] and one[0].isalpha() and min(len(one), len(other)) == 1


def _begins(word: str, other: str) -> bool:
    return word == other if word.isdecimal() else other.startswith(word)

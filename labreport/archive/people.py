"""Finding a person among the authors, and people's names in a text."""

import itertools
import re
import unicodedata
from collections.abc import Collection, Iterable

from labreport.archive.entry import Entry
from labreport.core.names import normalize_name
from labreport.review.identity import name_words, share_an_author

_WORD = re.compile(r"[^\W\d_]+|\d+")
_MAIL_ADDRESS = re.compile(r"[\w.+-]+@[\w.-]*\w")
_STUDENT_NUMBER = re.compile(r"\d{5,}")
# Parts of names that are ordinary words too.
_PARTICLES = frozenset({"and", "de", "del", "den", "der", "la", "name", "und", "van", "von", "zu"})
# Letters that Unicode does not split into a plain letter and an accent.
_PLAIN_LETTERS = str.maketrans({"ı": "i", "ł": "l", "ø": "o", "đ": "d", "ð": "d", "æ": "ae", "œ": "oe"})
_SHORTEST_INNER = 4  # a shorter name is found in too many other words


def people_of(entry: Entry) -> list[str]:
    """Return the authors, or else the group, whose name may be made of theirs."""
    return entry.authors or [entry.group] * bool(entry.group)


def may_be(one: str, other: str) -> bool:
    """Whether two names may be one person's.

    >>> may_be("Muster", "Anna Muster"), may_be("Jose Probe", "Probe, J."), may_be("Jose", "José Probe")
    (True, True, True)
    >>> may_be("Anna Muster", "Bea Muster"), may_be("Ann", "Anna Muster"), may_be("Name 1", "Name 2")
    (False, False, False)
    """
    words = name_words(_folded(one))
    is_equal = bool(words) and sorted(words) == sorted(name_words(_folded(other)))
    return is_equal or share_an_author([_folded(one)], [_folded(other)])


def resembles(typed: str, name: str) -> bool:
    """Whether a search finds a name: as `may_be` does, without its accents, or by its student number.

    >>> resembles("Jorg Muller", "Müller, Jörg"), resembles("Lukasz", "Łukasz Probe")
    (True, True)
    >>> resembles("123456", "Anna Muster (123456)"), resembles("12345", "Anna Muster (123456)")
    (True, False)
    """
    has_number = typed.strip() in _STUDENT_NUMBER.findall(name)
    return has_number or may_be(typed, name) or may_be(_unaccented(typed), _unaccented(name))


def plain_forms(word: str) -> set[str]:
    """Return a word in lower case and without accents, with `ue` and with `u` for `ü`."""
    return {_folded(word), _unaccented(word)}


def spellings_of(wanted: str, names: Collection[str]) -> list[str] | None:
    """Return the names that stand for the wanted person and for no other; None if several people fit.

    >>> spellings_of("Anna Muster", ["Muster, Anna", "A. Muster", "Anna", "Anna Muster-Probe"])
    ['Muster, Anna', 'A. Muster']
    >>> spellings_of("Anna Muster", ["Anna Muster (123456)", "A. Muster", "Anton Muster"])
    ['Anna Muster (123456)']
    >>> spellings_of("Muster", ["Anna Muster", "Anton Muster"]) is None
    True
    """
    fitting = [name for name in names if may_be(wanted, name)]
    others = [name for name in names if name not in fitting]
    exact = [name for name in fitting if _words(name) == _words(wanted)]
    fuller = [name for name in fitting if any(len(word) > 1 for word in _words(name) - _words(wanted))]
    if not exact and not all(may_be(*pair) for pair in itertools.combinations(fuller, 2)):
        return None

    def is_certain(name: str) -> bool:
        if name in exact:
            return True
        if name in fuller:
            return not exact
        return len(_words(name)) > 1 and not any(may_be(name, other) for other in others)

    return list(filter(is_certain, fitting))


class PersonalWords:
    """The words of people's names, to be found however they are spelt, and the whole names of groups."""

    def __init__(self, people: Iterable[str], groups: Iterable[str] = ()) -> None:
        typed = (word for name in people for word in _WORD.findall(unicodedata.normalize("NFC", name)))
        words = {form for word in typed if _is_telling(word) for form in plain_forms(word)}
        self._words = words - _PARTICLES
        self._groups = {group for group in groups if len(group) >= _SHORTEST_INNER and not group.isdecimal()}

    def found_in(self, text: str) -> list[str]:
        """Return the words of a text that are names."""
        words = _WORD.findall(unicodedata.normalize("NFC", text))
        return list(dict.fromkeys(filter(self._is_name, words)))

    def is_part_of(self, symbol: str) -> bool:
        """Whether a symbol has a name in it, even without a gap.

        >>> [PersonalWords(["Jan Muster"]).is_part_of(it) for it in ("k_jan", "dpMuster2", "january")]
        [True, True, False]
        """
        long_words = (word for word in self._words if len(word) >= _SHORTEST_INNER)
        return bool(self.found_in(symbol)) or any(word in _folded(symbol) for word in long_words)

    def removed_from(self, text: str) -> str:
        """Return a text with an ellipsis for each name.

        >>> PersonalWords(["Anna Müller"], ["Group 3"]).removed_from("Annas wish (MUELLER, group 3), Art. 17")
        '… wish (…, …), Art. 17'
        >>> PersonalWords(["Anna Müller"]).removed_from("from amueller2@example.org to office@example.org")
        'from … to office@example.org'
        """
        composed = unicodedata.normalize("NFC", text)
        left = _MAIL_ADDRESS.sub(lambda found: "…" if self.is_part_of(found[0]) else found[0], composed)
        for group in sorted(self._groups, key=len, reverse=True):
            left = re.sub(rf"(?<!\w){re.escape(group)}(?!\w)", "…", left, flags=re.IGNORECASE)
        left = _WORD.sub(lambda word: "…" if self._is_name(word[0]) else word[0], left)
        return text if left == composed else re.sub(r"…(?:[ -]…)+", "…", left)

    def _is_name(self, word: str) -> bool:
        forms = plain_forms(word)
        return any(form in self._words or form.removesuffix("s") in self._words for form in forms)


def without_identifiers(text: str) -> str:
    """Return a text with an ellipsis for each mail address, and for what may be a student number.

    >>> without_identifiers("Art. 17, mail of 4.5.2026 from am7@example.org (1234567)")
    'Art. 17, mail of 4.5.2026 from … (…)'
    """
    return _STUDENT_NUMBER.sub("…", _MAIL_ADDRESS.sub("…", text))


def _is_telling(word: str) -> bool:
    return bool(_STUDENT_NUMBER.fullmatch(word)) if word.isdecimal() else len(word) > 1


def _words(name: str) -> set[str]:
    """Return a name's words, without a student number beside them."""
    return set(name_words(_folded(_STUDENT_NUMBER.sub("", name))) or name_words(name))


def _folded(text: str) -> str:
    """Return words in lower case and without accents, with `ue` for `ü`."""
    return _unaccented(" ".join(map(normalize_name, re.split(r"[\s_-]+", text))))


def _unaccented(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.casefold()).translate(_PLAIN_LETTERS)
    return "".join(it for it in letters if not unicodedata.combining(it))

"""Comparing the names of rigs, pumps and groups."""

import unicodedata


def folded(text: str) -> str:
    """Return a name without the differences that typing makes.

    >>> folded(" Gruppe  3") == folded("gruppe3")
    True
    """
    return "".join(unicodedata.normalize("NFKC", text).casefold().split())

"""Comparing the names of rigs, pumps and groups."""

import unicodedata


def normalize_name(text: str) -> str:
    """Return a name without the differences that typing makes.

    >>> normalize_name(" Gruppe  3") == normalize_name("gruppe3")
    True
    """
    return "".join(unicodedata.normalize("NFKC", text).casefold().split())

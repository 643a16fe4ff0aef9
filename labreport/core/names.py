"""Compares names: of keys, headers, pumps, valves, rigs and groups."""

import re
import unicodedata

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "∆": "δ"})


def normalize_name(name: str) -> str:
    """Return a name without what people vary: case, spaces, hyphens and the way to write umlauts.

    >>> normalize_name("KH 1") == normalize_name("kh-1"), normalize_name("Förderhöhe")
    (True, 'foerderhoehe')
    """
    return re.sub(r"[\s_-]+", "", unicodedata.normalize("NFKC", name).casefold().translate(_UMLAUTS))


def group_identity(name: str) -> str | float:
    """Return what the spellings of one group of rows share.

    >>> group_identity("Elbow"), group_identity("5.0") == group_identity("5")
    ('elbow', True)
    """
    is_number = name.removeprefix("-").replace(".", "", 1).isdecimal()
    return float(name) if is_number else name.casefold()

"""Names that are safe on any file system."""

import posixpath
import re
import unicodedata
from collections.abc import Sequence

_DEEPEST, _LONGEST = 8, 64  # folders above the protocol; bytes of a path, of which Windows allows 260
_UNPORTABLE = re.compile(r'[<>:"\\|?*%]|^ |[ .]$|^$|^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)', re.IGNORECASE)
_SPELLED = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def slug(text: str, length: int = 24) -> str:
    """Return lower-case ASCII words joined by hyphens.

    >>> slug("../Prüfstand Süd: 1")
    'pruefstand-sued-1'
    """
    spelled = unicodedata.normalize("NFC", text).casefold().translate(_SPELLED)
    letters = unicodedata.normalize("NFKD", spelled).encode("ascii", "ignore").decode()
    return "-".join(re.findall(r"[a-z0-9]+", letters))[:length].strip("-")


def short_slug(text: str, length: int = 12) -> str:
    """Return a slug of at most this length that keeps a number at the end.

    >>> short_slug("Praktikumsgruppe 12"), short_slug("Prüfstand Süd"), short_slug("Gruppe 1")
    ('praktikum-12', 'pruefstand', 'gruppe-1')
    """
    whole = slug(text, 200)
    number = found[0] if (found := re.search(r"-\d{1,4}[a-z]?$", whole)) else ""
    start = whole.removesuffix(number)[: length - len(number) + 1]
    if len(whole) > length:
        start = start.rpartition("-")[0] or start[:-1]
    return start + number


def places(paths: Sequence[str]) -> dict[str, str]:
    """Return where in a bag each source goes. The sources keep their places relative to each other.

    A name that some file system could not hold, or not tell from another, is replaced.

    >>> list(places(["protocol.yaml", "../rig.yaml", "Run 1?.csv"]).values())
    ['data/sources/campaign/protocol.yaml', 'data/sources/rig.yaml', 'data/renamed/3-run-1.csv']
    """
    climbs = (posixpath.normpath(path).split("/").count("..") for path in paths)
    home = "campaign/" * max((climb for climb in climbs if climb <= _DEEPEST), default=0)
    found: dict[str, str] = {}
    taken: dict[str, str] = {}  # a path as a file system may see it, to its spelling; folders end in "/"
    for number, path in enumerate(paths, 1):
        place = posixpath.normpath(posixpath.join(home, path))
        if is_portable(place) and _claim(place, taken):
            found[path] = f"data/sources/{place}"
        else:
            stem, suffix = posixpath.splitext(posixpath.basename(path))
            found[path] = f"data/renamed/{number}-{slug(stem, 40)}.{slug(suffix, 8)}".rstrip(".-")
    return found


def is_portable(path: str, longest: int = _LONGEST) -> bool:
    """Whether every common file system can hold this relative path."""
    plain = path.isprintable() and unicodedata.is_normalized("NFC", path) and len(path.encode()) <= longest
    return plain and not any(_UNPORTABLE.search(part) for part in path.split("/"))


def _claim(path: str, taken: dict[str, str]) -> bool:
    """Reserve a file's path and its folders, unless one of them is in use for something else."""
    folders = [path[: match.end()] for match in re.finditer("/", path)]
    wanted = {name.rstrip("/").casefold(): name for name in (*folders, path)}
    if path.casefold() in taken or any(taken.get(key, name) != name for key, name in wanted.items()):
        return False
    taken.update(wanted)
    return True

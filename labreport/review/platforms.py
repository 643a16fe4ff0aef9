"""Reads from the paths in a learning platform's download who handed in each file, and under which name."""

import contextlib
import csv
import datetime
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

Parts = tuple[str, ...]  # a path

FILE_LIST = "archive_filelist.csv"  # Stud.IP's: name, size, first name, last name, downloads, date, path

_MOODLE = re.compile(r"(.+?)(?:_(\d+))?_assignsubmission_[a-z]+(?:_(.*))?")  # the default group has no number
_CANVAS = re.compile(r"(.+?)(?:_late)?_(\d{3,})_(?:(\d{3,})_(.+)|(?:text|link)\.html)", re.IGNORECASE)
_CANVAS_ANONYMOUS = re.compile(r"(anon)(?:_late)?_([a-z0-9]{5})_(\d{3,})_(.+)", re.IGNORECASE)
_STUD_IP = re.compile(r"\[(\d+)\]_(.+)")
_ILIAS_FOLDERS = ("abgaben", "submissions")
_ILIAS_TEAM = re.compile(r"Team[ _]\d+")
_ILIAS_STUDENT = re.compile(r"([^_]+)_(.+)_[^_]+_(\d+)")
_ILIAS_LATE = re.compile(r"^(LATE|Verspätet)[ _]-[ _]", re.IGNORECASE)


@dataclass(frozen=True)
class Participant:
    """Somebody who gets a grade: a row of the roster, or without one a number in the platform's download."""

    id: str
    name: str
    team: str = ""


@dataclass(frozen=True)
class Origin:
    """Where a file comes from. A file that belongs to nobody has no `hand_in`."""

    hand_in: Parts = ()  # the same for all files of one student or team
    student: str = ""
    team: str = ""  # where the platform itself forms the teams
    platform: str = ""  # "" where only the folders tell whose file it is
    name: str = ""  # the file's own name, where the platform has changed it
    serial: int = 0  # rises with each upload
    uploaded: float | None = None
    id: str = ""  # the platform's number of the student; in newer Moodle's teams, of the team
    folder: str = ""  # how the platform writes name and number, which it wants back with the feedback


@lru_cache(maxsize=4096)
def moodle_name(name: str) -> str:
    """Return a name as Moodle writes it into a download, without the `amp;` that a team's `&` leaves there.

    >>> moodle_name("Gruppe_2 Mo/Di"), moodle_name("O'Drei")
    ('Gruppe 2 MoDi', 'ODrei')
    """
    cleaned = re.sub(r"""amp;|[&<>"`|':\\/]""", "", unicodedata.normalize("NFC", name))
    return " ".join(cleaned.replace("_", " ").split())


def platform_origins(paths: Sequence[Parts], read: Callable[[Parts], bytes]) -> dict[Parts, Origin]:
    """Return the origin of each path that Moodle, Canvas, Stud.IP or ILIAS has laid out.

    >>> path = ("class.zip", "doejo_LATE_3002_9060_rig.yaml")
    >>> origin = platform_origins([path], bytes)[path]
    >>> origin.student, origin.name
    ('doejo', 'rig.yaml')
    """
    canvas, listed = _canvas_folders(paths), dict(_stud_ip_list(paths, read))
    found = {}
    for path in paths:
        for depth in range(len(path)):
            folder, name = path[:depth], path[depth]
            origin = (
                _moodle(folder, name)
                or (_canvas(folder, name) if folder in canvas else None)
                or listed.get(path[: depth + 1])
                or _stud_ip(folder, name)
                or _ilias(folder, path[depth:])
            )
            if origin:
                is_renamed = origin.platform == "ilias" or depth == len(path) - 1
                found[path] = origin if is_renamed else replace(origin, name="")
                break
    return found


def _moodle(folder: Parts, name: str) -> Origin | None:
    found = _MOODLE.fullmatch(name)
    if not found:
        return None
    student, id, own = found.groups("")
    prefix = f"{student}_{id}" if id else student
    return Origin((*folder, prefix), student, platform="moodle", name=own, id=id, folder=prefix)


def _canvas_name(name: str) -> re.Match[str] | None:
    return _CANVAS_ANONYMOUS.fullmatch(name) or _CANVAS.fullmatch(name)


def _canvas(folder: Parts, name: str) -> Origin | None:
    found = _canvas_name(name)
    if not found:
        return None
    student, user, serial, own = found.groups("")
    prefix = f"{student}_{user}"
    return Origin(
        (*folder, prefix), student, "", "canvas", own, int(serial[:18] or 0), id=user, folder=prefix
    )


def _canvas_folders(paths: Sequence[Parts]) -> set[Parts]:
    """Return the folders where most names are Canvas's. Its file numbers are unique, unlike dates."""
    names = defaultdict(set)
    for path in paths:
        for depth, name in enumerate(path):
            names[path[:depth]].add(name)
    found = set()
    for folder, within in names.items():
        matches = list(filter(None, map(_canvas_name, within)))
        serials = {match[3] or match[0] for match in matches}
        if 2 * len(serials) >= len(within):
            found.add(folder)
    return found


def _stud_ip(folder: Parts, name: str) -> Origin | None:
    """Return who handed in a file of a Stud.IP download.

    Without the list of files, each is a hand-in of its own.
    """
    found = _STUD_IP.fullmatch(name)
    return found and Origin((*folder, name), "", "", "stud.ip", found[2], int(found[1][:18]))


def _stud_ip_list(paths: Sequence[Parts], read: Callable[[Parts], bytes]) -> Iterator[tuple[Parts, Origin]]:
    """Yield the files that a list names. It may give a name without the number, in the order of these."""
    for listing in (path for path in paths if path[-1] == FILE_LIST):
        home, by_name = listing[:-1], defaultdict(list)
        below = (path for path in paths if path[: len(home)] == home)
        for path in {file[:end] for file in below for end in range(len(home) + 1, len(file) + 1)}:
            origin = _stud_ip(path[:-1], path[-1]) or Origin(path, platform="stud.ip", name=path[-1])
            by_name[(*path[:-1], origin.name)].append((path, origin))
        taken = Counter[Parts]()
        for row in _csv_rows(read(listing))[1:]:
            *folders, name = row[6].strip("/").split("/")
            numbered = _STUD_IP.fullmatch(name) or _STUD_IP.fullmatch(row[0])
            key = (*home, *folders, numbered[2] if numbered else name)
            files = sorted(by_name[key], key=lambda pair: pair[1].serial)
            rest = [it for it in files if it[0][-1] == numbered[0]] if numbered else files[taken[key] :]
            taken[key] += 1
            if rest and (student := f"{row[2]} {row[3]}".strip()):
                path, origin = rest[0]
                yield (
                    path,
                    replace(origin, hand_in=(*path[:-1], student), student=student, uploaded=_time(row[5])),
                )


def _csv_rows(data: bytes) -> list[list[str]]:
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError:
        text = data.decode("cp1252", errors="replace")
    lines = text.splitlines() or [""]
    try:
        return [row for row in csv.reader(lines, delimiter=max(";,", key=lines[0].count)) if len(row) >= 7]
    except csv.Error:
        return []


def _time(text: str) -> float | None:
    with contextlib.suppress(ValueError, OverflowError, OSError):
        return datetime.datetime.strptime(text, "%d.%m.%Y %H:%M").timestamp()
    return None


def _ilias(folder: Parts, rest: Parts) -> Origin | None:
    """Read `Team 7001/Last_First_login_501/…`, or `Abgaben/Last_First_login_501/…`."""
    team = rest[0] if len(rest) > 1 and _ILIAS_TEAM.fullmatch(rest[0]) else ""
    member = _ILIAS_STUDENT.fullmatch(rest[bool(team)]) if len(rest) > 1 else None
    in_submissions = bool(folder) and folder[-1].casefold() in _ILIAS_FOLDERS
    if not ((team and member) or (in_submissions and (team or member))):
        return None
    student = f"{member[2].replace('_', ' ')} {member[1]}" if member else ""
    name = _ILIAS_LATE.sub("", rest[-1])
    origin = Origin((*folder, rest[0]), student, team, "ilias", name if name != rest[-1] else "")
    return replace(origin, id=member[3], folder=member[0]) if member else origin

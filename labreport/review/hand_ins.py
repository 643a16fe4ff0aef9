"""Sorts files into hand-ins, and tells whose each is: by the platform's numbers, or by the roster's names."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import PurePosixPath

from labreport.core.errors import Location, Problem, ProtocolError
from labreport.i18n.wording import Wording
from labreport.review.gathering import HandedFile
from labreport.review.identity import name_words
from labreport.review.platforms import Origin, Participant, moodle_name
from labreport.review.roster import Roster, problem

# Everyone's name in an anonymous download.
_ANONYMOUS = ("Participant", "Teilnehmerin", "Teilnehmer", "Participante", "anon")


@dataclass(frozen=True, eq=False)
class HandIn:
    """What one student, or one team of the platform, has handed in."""

    key: str  # the same in every later download, so that marks can be kept under it
    name: str
    files: tuple[HandedFile, ...]
    team: str = ""  # where the platform or the roster forms the teams
    participants: tuple[Participant, ...] = ()

    @property
    def origin(self) -> Origin:
        return self.files[0].origin

    @property
    def place(self) -> str:
        """Its folder or file, as the instructor knows it."""
        first, depth = self.files[0], len(self.origin.hand_in)
        below = len(first.parts) - depth if depth else 0
        return first.file.rsplit("/", max(below, 0))[0]


def sort_into_hand_ins(files: Iterable[HandedFile]) -> list[HandIn]:
    """Return a hand-in for each student or team, also across downloads, and for each file of nobody's."""
    by_owner = defaultdict(list)
    for file in files:
        by_owner[_long_key(file)].append(file)
    short_keys = Counter(_short_key(own[0]) for own in by_owner.values())
    hand_ins = []
    for long_key, own in by_owner.items():
        origin, short_key = own[0].origin, _short_key(own[0])
        members = {it.origin.id: _participant(it.origin) for it in own if it.origin.id}
        key = short_key if short_keys[short_key] == 1 else long_key
        name = origin.team or _participant(origin).name or own[0].name
        hand_ins.append(HandIn(key, name, tuple(own), origin.team, tuple(members.values())))
    return hand_ins


def _participant(origin: Origin) -> Participant:
    is_anonymous = origin.student in _ANONYMOUS
    return Participant(
        origin.id, f"{origin.student} {origin.id}" if is_anonymous else origin.student, origin.team
    )


def _short_key(file: HandedFile) -> str:
    """Return the platform's number, or else the path without the name of the download, which may change."""
    origin = file.origin
    if origin.id or origin.team:
        return f"{origin.platform}:{origin.team or origin.id}"
    parts = origin.hand_in or file.parts
    return "path:" + "/".join(parts[2:] or parts[1:])


def _long_key(file: HandedFile) -> str:
    """Return a key that tells two owners apart whose short keys are equal."""
    origin = file.origin
    if origin.id or origin.team:
        return f"{_short_key(file)}:{origin.team or origin.student}"
    return f"{_short_key(file)}:{file.source}"


def match_to_roster(hand_ins: Sequence[HandIn], roster: Roster, words: Wording) -> list[HandIn]:
    """Give each hand-in its rows. Raises `ProtocolError` with each numbered one that fits no row, or several.

    One without a platform's number may stay without a row here: it may yet belong to a group that has one.
    """
    by_id = {one.id: one for one in roster.rows}
    teams = defaultdict(list)
    for one in roster.rows:
        teams[one.team].append(one)
    teams.pop("", None)
    found = {hand_in: _rows_of(hand_in, roster, by_id, teams) for hand_in in hand_ins}
    misfits = {it: "misfit" for it, rows in found.items() if not rows and it.origin.id}
    if roster.kind == "moodle" and teams:
        misfits |= dict.fromkeys(_doubtful_teams(found), "misfit_team")
    if misfits:
        raise misfit_error(misfits, roster, {row for rows in found.values() for row in rows}, words)
    return _with_team_mates(found, teams)


def misfit_error(
    misfits: Mapping[HandIn, str], roster: Roster, served: set[Participant], words: Wording
) -> ProtocolError:
    """Return the refusal that names the hand-ins without a row, and then the rows without a hand-in."""
    problems = [
        Problem(Location(hand_in.place), words(f"marking.{reason}", name=_label(hand_in), roster=roster.file))
        for hand_in, reason in misfits.items()
    ]
    for one, row in roster.rows.items():
        if one not in served:
            message = words("marking.unserved_row", name=one.name, id=one.id)
            problems.append(Problem(Location(roster.file, row.line), message))
    return ProtocolError([*problems, problem(Location(roster.file), "roster_misfit", words)])


def _label(hand_in: HandIn) -> str:
    return f"{hand_in.name} ({hand_in.origin.id})" if hand_in.origin.id else hand_in.name


def _rows_of(
    hand_in: HandIn, roster: Roster, by_id: Mapping[str, Participant], teams: Mapping[str, list[Participant]]
) -> list[Participant]:
    origin = hand_in.origin
    if origin.platform == roster.kind == "moodle":
        return _moodle_rows(origin, by_id, teams)
    if origin.platform == roster.kind == "ilias" and teams:
        return teams.get(origin.team.replace("_", " "), [])
    if origin.platform == roster.kind and origin.student not in _ANONYMOUS:
        rows = [by_id.get(one.id) for one in hand_in.participants]
        return [row for row in rows if row] if all(rows) else []
    if origin.id and roster.kind != "plain":  # the download of another platform
        return []
    if origin.team:
        rows_of_members = [_rows_by_name(one.name, roster, {}) for one in hand_in.participants]
        return [row for rows in rows_of_members for row in rows] if all(rows_of_members) else []
    return _rows_by_name(origin.student or PurePosixPath(hand_in.name).stem, roster, teams)


def _moodle_rows(
    origin: Origin, by_id: Mapping[str, Participant], teams: Mapping[str, list[Participant]]
) -> list[Participant]:
    """Match a folder `Name_N`, `Team-Name_N`, or `Team_G`, whose number is not in the worksheet."""
    folder, row = moodle_name(origin.student), by_id.get(origin.id)
    named = [members for team, members in teams.items() if moodle_name(team) == folder]
    if named:
        return named[0] if len(named) == 1 else []
    if row is None:
        return []
    prefix = f"{moodle_name(row.team)}-" if row.team else ""
    name = folder.removeprefix(prefix)
    listed = (moodle_name(row.name), moodle_name(row.name.removesuffix(row.id)))  # "Participant 11" too
    is_own = folder.startswith(prefix) and (
        name in _ANONYMOUS or any(_is_same_name(name, it) for it in listed)
    )
    return [row] if is_own else []


def _doubtful_teams(found: Mapping[HandIn, list[Participant]]) -> list[HandIn]:
    """Return the folders of teams that share a name, or all if some numbers are teams' and some students'."""
    numbered = [it for it, rows in found.items() if rows and it.origin.platform == "moodle"]
    of_teams = [it for it in numbered if moodle_name(it.origin.student) == moodle_name(found[it][0].team)]
    if len(of_teams) not in (0, len(numbered)):
        return numbered
    counts = Counter(found[it][0].team for it in of_teams)
    return [it for it in of_teams if counts[found[it][0].team] > 1]


def _rows_by_name(name: str, roster: Roster, teams: Mapping[str, list[Participant]]) -> list[Participant]:
    """Return the one student or team of exactly this name or id, in any order of the words."""
    students = [[one] for one in roster.rows if _is_same_name(name, one.name) or name == one.id]
    named = students + [members for team, members in teams.items() if name_words(name) == name_words(team)]
    return named[0] if len(named) == 1 else []


def _is_same_name(one: str, other: str) -> bool:
    def letters(name: str) -> list[str]:
        return sorted(name_words(re.sub("['’`]", "", unicodedata.normalize("NFC", name))))

    return letters(one) == letters(other)


def _with_team_mates(
    found: Mapping[HandIn, list[Participant]], teams: Mapping[str, list[Participant]]
) -> list[HandIn]:
    """Name each hand-in as the roster does. Members without their own share their team's first."""
    served = {row for rows in found.values() for row in rows}
    named = []
    for hand_in, rows in found.items():
        team = rows[0].team if rows else ""
        is_of_team = hand_in.team or len(rows) != 1 or moodle_name(hand_in.name) == moodle_name(team)
        name = (team or hand_in.name) if is_of_team else rows[0].name
        mates = [one for one in teams.get(team, ()) if one not in served]
        served.update(mates)
        named.append(replace(hand_in, name=name, team=team or hand_in.team, participants=(*rows, *mates)))
    return named

"""Reads a class's list: Moodle's worksheet, Canvas's gradebook, ILIAS's status file, or a plain table."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from labreport.core.errors import Location, Problem, ProtocolError
from labreport.core.names import normalize_name
from labreport.i18n.wording import Wording
from labreport.review.platforms import Participant

RosterKind = Literal["moodle", "canvas", "ilias", "plain"]

_MOST_BYTES = 20_000_000  # a worksheet holds each student's online text
_NUMBER_AT_END = re.compile(r"(\D+?)\s*(\d+)")  # Moodle's "Participant 11"
_LINE_BREAK = re.compile(r"[\r\n]| {3}")  # newer Moodle writes three spaces for one
_CANVAS_ASSIGNMENT = re.compile(r"(.+) \((\d+)\)")

# The headers of each kind of list, by what the column means. The first kind with its required ones wins.
_HEADERS: Mapping[RosterKind, Mapping[str, tuple[str, ...]]] = {
    "moodle": {
        "id": ("Identifier", "ID", "Identificador"),
        "grade": ("Grade", "Bewertung", "Calificación"),
        "graded_at": (
            "Last modified (grade)",
            "Zuletzt geändert (Bewertung)",
            "Última modificación (calificación)",
        ),
        "name": ("Full name", "Vollständiger Name", "Nombre completo"),
        "team": ("Group", "Gruppe", "Grupo"),
        "status": ("Status", "Estado"),
        "maximum": ("Maximum grade", "Bestwertung", "Bestbewertung", "Calificación máxima"),
        "scale": ("Scale", "Skala", "Escala"),
        "unlocked": (
            "Grade can be changed",
            "Bewertung kann geändert werden",
            "La calificación puede ser cambiada",
            "La calificación puede cambiarse",
        ),
        "comment": ("Feedback comments", "Feedback als Kommentar", "Comentarios de retroalimentación"),
    },
    "ilias": {
        "id": ("usr_id", "team_id"),
        "update": ("update",),
        "grade": ("mark",),
        "team": ("team_id",),
        "name": ("logins",),
        "first": ("firstname",),
        "last": ("lastname",),
        "comment": ("comment",),
    },
    "canvas": {
        "name": ("Student", "LastName"),
        "first": ("FirstName",),
        "id": ("ID",),
        "section": ("Section",),
    },
    "plain": {
        "name": ("Name", "Full name", "Student", "Vollständiger Name", "Nombre"),
        "first": ("First name", "Vorname"),
        "last": ("Last name", "Surname", "Nachname", "Apellidos"),
        "id": ("ID", "Identifier", "Matrikelnummer"),
        "team": ("Group", "Team", "Gruppe", "Grupo"),
    },
}
_REQUIRED = {
    "moodle": ("id", "grade", "graded_at"), "ilias": ("id", "update", "grade"),
    "canvas": ("name", "id", "section"), "plain": (),
}  # fmt: skip
# How Moodle's status begins.
_SUBMITTED = ("submitted for grading", "zur bewertung abgegeben", "enviado para calificar")


@dataclass(frozen=True)
class Row:
    line: int
    cells: tuple[str, ...]


@dataclass(frozen=True)
class Roster:
    """A list as it was read, so that it can be filled in and given back."""

    file: str
    kind: RosterKind
    header: tuple[str, ...]
    columns: Mapping[str, int]  # by meaning: `id`, `name`, `team`, `grade`, …
    delimiter: str = ","
    rows: Mapping[Participant, Row] = field(default_factory=dict)
    preamble: tuple[Row, ...] = ()  # Canvas's rows that are no student's
    maximum: float | None = None
    scale: tuple[str, ...] = ()  # Moodle's named grades, which take the place of points

    def cell(self, row: Row, meaning: str) -> str:
        return row.cells[self.columns[meaning]].strip() if meaning in self.columns else ""

    def is_locked(self, participant: Participant) -> bool:
        """Whether Moodle would skip a new grade, or Canvas has excused the student."""
        row = self.rows[participant]
        is_excused = self.kind == "canvas" and self.cell(row, "grade").upper() == "EX"
        return is_excused or self.cell(row, "unlocked").casefold() in ("no", "nein")

    def says_submitted(self, participant: Participant) -> bool:
        return self.cell(self.rows[participant], "status").casefold().startswith(_SUBMITTED)


class _Unusable(Exception):
    """`reason` names an entry of the wording `marking.refused`."""

    def __init__(self, reason: str, line: int | None = None, **values: object) -> None:
        super().__init__(reason)
        self.reason, self.line, self.values = reason, line, values


def problem(place: Location, reason: str, words: Wording, **values: object) -> Problem:
    """Return the problem that the wording's `marking.refused.<reason>` describes."""
    message, fix = (words(f"marking.refused.{reason}.{part}", **values) for part in ("message", "fix"))
    return Problem(place, message, fix, reason=reason)


def read_roster(path: Path, language: str = "en", assignment: str = "") -> Roster:
    """Read a list. `assignment` is the title or id of a Canvas gradebook's column. Raises `ProtocolError`."""
    try:
        return _roster(path, assignment)
    except _Unusable as error:
        place = Location(str(path), error.line)
        raise ProtocolError([problem(place, error.reason, Wording(language), **error.values)]) from None


def is_roster(path: Path) -> bool:
    """Whether a file has the header of a class's list. `read_roster` may still refuse its rows."""
    try:
        (first, *_), _ = _read(path)
        _kind_and_columns(first.cells)
    except _Unusable:
        return False
    return True


def read_table(data: bytes) -> tuple[list[Row], str]:
    """Return the rows of a CSV file, also after a spreadsheet has saved it, and its delimiter.

    Raises `csv.Error`.
    """
    try:
        text = data.decode("utf-16" if data.startswith((b"\xff\xfe", b"\xfe\xff")) else "utf-8-sig")
    except UnicodeDecodeError:
        text = data.decode("cp1252", errors="replace")
    header = re.sub(r'"[^"]*"', "", text.lstrip().partition("\n")[0])
    delimiter = max(",;\t", key=header.count)
    reader, rows, line = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter), [], 1
    usual_limit = csv.field_size_limit(_MOST_BYTES)  # 128 kB, which a pasted picture exceeds
    try:
        for cells in reader:
            if any(cell.strip() for cell in cells):
                rows.append(Row(line, tuple(cells)))
            line = reader.line_num + 1
    finally:
        csv.field_size_limit(usual_limit)
    return rows, delimiter


def _roster(path: Path, assignment: str) -> Roster:
    (first, *rows), delimiter = _read(path)
    header = first.cells
    kind, columns = _kind_and_columns(header)
    if kind == "canvas":
        columns["grade"] = _assignment_column(header, assignment)
    rows = [_as_wide_as(row, len(header), kind) for row in rows]
    bare = Roster(str(path), kind, header, columns, delimiter)
    preamble = tuple(row for row in rows if kind == "canvas" and not bare.cell(row, "id"))
    students = dict(_participants(bare, [row for row in rows if row not in preamble]))
    if not students:
        raise _Unusable("roster_empty")
    top = next(iter(students.values()))
    scale = tuple(filter(None, map(str.strip, _LINE_BREAK.split(bare.cell(top, "scale")))))
    if kind == "canvas":
        stated = [bare.cell(row, "grade") for row in preamble if bare.cell(row, "name")]  # Points Possible
    else:
        stated = [bare.cell(top, "maximum")]
    maximum = _positive_number(stated[-1]) if stated else None
    if kind in ("moodle", "canvas") and not (maximum or scale):
        raise _Unusable("roster_maximum", top.line)
    return Roster(str(path), kind, header, columns, delimiter, students, preamble, maximum, scale)


def _read(path: Path) -> tuple[list[Row], str]:
    try:
        if not path.is_file() or path.stat().st_size > _MOST_BYTES:
            raise _Unusable("roster_unreadable")
        data = path.read_bytes()
        if data.startswith((b"PK\3\4", b"\xd0\xcf\x11\xe0", b"%PDF")):
            raise _Unusable("roster_unreadable")
        rows, delimiter = read_table(data)
    except (OSError, csv.Error):
        raise _Unusable("roster_unreadable") from None
    if not rows:
        raise _Unusable("roster_empty")
    return rows, delimiter


def _kind_and_columns(header: Sequence[str]) -> tuple[RosterKind, dict[str, int]]:
    places = {normalize_name(name): index for index, name in reversed(list(enumerate(header)))}
    for kind, meanings in _HEADERS.items():
        columns = {
            meaning: places[normalize_name(name)]
            for meaning, names in meanings.items()
            for name in reversed(names)
            if normalize_name(name) in places
        }
        if columns.keys() >= set(_REQUIRED[kind]) and columns.keys() & {"id", "name", "last"}:
            return kind, columns
    raise _Unusable("roster_unknown", 1)


def _assignment_column(header: Sequence[str], wanted: str) -> int:
    titles = {
        index: found for index, name in enumerate(header) if (found := _CANVAS_ASSIGNMENT.fullmatch(name))
    }
    chosen = [index for index, found in titles.items() if wanted in ("", found[0], found[1], found[2])]
    if len(chosen) != 1:
        raise _Unusable("roster_assignment", 1, names=", ".join(found[0] for found in titles.values()) or "–")
    return chosen[0]


def _as_wide_as(row: Row, width: int, kind: RosterKind) -> Row:
    """Return a row with a cell for each header. In a platform's list, another length means shifted cells."""
    is_ragged = len(row.cells) != width and kind in ("moodle", "ilias")
    if is_ragged or any(row.cells[width:]):
        raise _Unusable("roster_ragged", row.line, count=len(row.cells), width=width)
    return Row(row.line, (*row.cells, *[""] * width)[:width])


def _participants(roster: Roster, rows: Sequence[Row]) -> Iterator[tuple[Participant, Row]]:
    seen = Counter[str]()
    for row in rows:
        id, team = roster.cell(row, "id"), roster.cell(row, "team")
        first, other, last = (roster.cell(row, meaning) for meaning in ("first", "name", "last"))
        parts = (first or other, last) if last else (first, other)  # "Name" is the part without a column
        name = " ".join(" ".join(parts).split()) or id
        numbered = _NUMBER_AT_END.fullmatch(id)
        if roster.kind == "moodle":
            id = numbered[2] if numbered else ""
        if roster.kind == "ilias" and team:
            team = f"Team {team}"
        if roster.kind == "plain":
            id = id or name
        seen[id] += 1
        if not id or seen[id] > 1:
            raise _Unusable("roster_twice" if id else "roster_no_id", row.line, id=id)
        yield Participant(id, name, team), row


def _positive_number(text: str) -> float | None:
    """Read a maximum with either decimal mark.

    >>> [_positive_number(text) for text in ("100,00", "7.5", "1,000.00", "1.000,00", "0", "(read only)")]
    [100.0, 7.5, 1000.0, 1000.0, None, None]
    """
    plain = re.sub(r"[.,](?=\d{3}[.,])", "", text).replace(",", ".")
    return (float(plain) or None) if re.fullmatch(r"\d{1,6}(\.\d+)?", plain) else None

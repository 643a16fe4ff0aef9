"""Fills the grades into the roster, by the rules of the platform that wrote it."""

import csv
import html
import io
import re
from collections.abc import Iterable, Mapping, Sequence

from labreport.i18n.wording import Wording
from labreport.review.comment_texts import all_comments
from labreport.review.grades import Grade
from labreport.review.model import Review
from labreport.review.platforms import Participant
from labreport.review.roster import Roster, Row
from labreport.writers.csv import Cell, csv_bytes

Given = Mapping[Participant, Grade]

_MONTH_NAMES = (
    "januar jänner enero", "februar febrero", "märz marzo", "april abril", "mai mayo", "juni junio",
    "juli julio", "august agosto", "september septiembre", "oktober octubre", "november noviembre",
    "dezember diciembre",
)  # fmt: skip
_MONTHS = {name: number for number, names in enumerate(_MONTH_NAMES, 1) for name in names.split()}
_TIME = re.compile(rf"(\d\d?)(?:\.| de) ({'|'.join(_MONTHS)})(?: de)? (\d{{4}}),? (\d\d?):(\d\d)(?! ?[ap])")
_FORMULA = re.compile(r"\s*[=+@-](?![\d.,]*$)")  # a lone "-" and a number are none
_ESCAPING_BACKSLASHES = re.compile(r'\\+(?="|\Z)')  # PHP takes them to escape the quote that follows


def grades_csv(review: Review, grades: Sequence[Grade]) -> bytes:
    """Return the roster with its grades, or without one a plain table."""
    roster, words = review.roster, Wording(review.language)
    given = {grade.participant: grade for grade in grades if grade.text}
    if roster is None:
        return _without_roster(grades, words)
    fill = {"moodle": _moodle, "ilias": _ilias, "canvas": _canvas, "plain": _plain}[roster.kind]
    return fill(roster, given, words)


def _moodle(roster: Roster, given: Given, words: Wording) -> bytes:
    """Leave out the rows without a grade: uploading a row overwrites its comment, even with nothing."""
    rows = [list(roster.header)]
    for participant, row in roster.rows.items():
        if grade := given.get(participant):
            comments = all_comments(grade.score, words) or [html.unescape(roster.cell(row, "comment"))]
            time = iso_time(roster.cell(row, "graded_at"))
            rows.append(_filled(roster, row, grade=grade.text, comment=as_html(comments), graded_at=time))
    return _csv(rows, ",").encode("utf-8-sig", errors="replace")


def _ilias(roster: Roster, given: Given, words: Wording) -> bytes:
    """Leave the status as it is, since only the instructor knows what passes."""
    rows = [list(roster.header)]
    for participant, row in roster.rows.items():
        if grade := given.get(participant):
            comment = "\n".join(all_comments(grade.score, words)) or roster.cell(row, "comment")
            rows.append(_filled(roster, row, update="1", grade=grade.text, comment=_as_text(comment)))
        else:
            rows.append(_filled(roster, row, update="0"))
    return _csv(rows, roster.delimiter).encode(errors="replace")


def _canvas(roster: Roster, given: Given, words: Wording) -> bytes:
    """Leave out the other assignments and students, so that no stale cell overwrites a newer grade."""
    rows = [list(roster.header), *(list(row.cells) for row in roster.preamble)]
    rows += [_filled(roster, row, grade=given[one].text) for one, row in roster.rows.items() if one in given]
    kept = [*range(roster.columns["section"] + 1), roster.columns["grade"]]
    return _csv(([row[index] for index in kept] for row in rows), roster.delimiter).encode(errors="replace")


def _plain(roster: Roster, given: Given, words: Wording) -> bytes:
    rows: list[list[Cell]] = [[*roster.header, *_headers(words, "points", "of", "comment")]]
    rows += [[*row.cells, *_outcome(given.get(one), words)] for one, row in roster.rows.items()]
    return csv_bytes(rows, words.language)


def _without_roster(grades: Sequence[Grade], words: Wording) -> bytes:
    rows: list[list[Cell]] = [[*_headers(words, "number", "group", "id", "name", "points", "of", "comment")]]
    for grade in grades:
        group, participant = grade.group, grade.participant
        rows.append([group.number, group.name, participant.id, participant.name, *_outcome(grade, words)])
    return csv_bytes(rows, words.language)


def _headers(words: Wording, *names: str) -> list[str]:
    return [words(f"marking.column.{name}") for name in names]


def _outcome(grade: Grade | None, words: Wording) -> list[Cell]:
    if not (grade and grade.text):
        return [None, None, None]
    return [float(grade.text), grade.score.of, "\n".join(all_comments(grade.score, words))]


def _filled(roster: Roster, row: Row, **by_meaning: str) -> list[str]:
    """Return a row's cells, with those of these meanings replaced where the roster has them."""
    cells = list(map(_as_text, row.cells))
    for meaning, text in by_meaning.items():
        if meaning in roster.columns:
            cells[roster.columns[meaning]] = text
    return cells


def _as_text(cell: str) -> str:
    """Keep a spreadsheet from running a cell, and PHP from misreading its end."""
    safe = _ESCAPING_BACKSLASHES.sub("", cell)
    return f"'{safe}" if _FORMULA.match(safe) else safe


def _csv(rows: Iterable[Sequence[str]], delimiter: str) -> str:
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


def as_html(paragraphs: Iterable[str]) -> str:
    r"""Return plain paragraphs as Moodle stores a comment.

    >>> as_html(["=1 < 2\nC:\\", ""])
    '<p>=1 &lt; 2<br>C:&#92;</p>'
    """
    escaped = (html.escape(text.strip(), quote=False).replace("\\", "&#92;") for text in paragraphs)
    return "".join(f"<p>{'<br>'.join(text.splitlines())}</p>" for text in escaped if text)


def iso_time(cell: str) -> str:
    """Rewrite a German or Spanish date so that Moodle can read it, and still protects a newer grade.

    >>> iso_time("Dienstag, 6. Mai 2031, 9:05"), iso_time("Tuesday, 6 May 2031, 9:05 AM")
    ('2031-05-06 09:05', 'Tuesday, 6 May 2031, 9:05 AM')
    """
    found = _TIME.search(" ".join(cell.lower().split()))
    if not found:
        return _as_text(cell)
    day, month, year, hour, minute = found.groups()
    return f"{year}-{_MONTHS[month]:02}-{int(day):02} {int(hour):02}:{minute}"

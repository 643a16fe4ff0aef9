"""Tables in plain text: CSV, TSV, aligned columns, or pasted from a spreadsheet."""

import re
from collections.abc import Callable
from functools import partial

from labreport.protocol import limits
from labreport.protocol.refusal import Refusal
from labreport.protocol.tables.grid import Grid
from labreport.protocol.tables.layout import Block, Help, find_blocks, insight
from labreport.protocol.tables.splitting import Splitter, splitters
from labreport.text.problems import Location

_COMMENT = re.compile(r'\s*"?(?:#(?!N/?[AV]|[A-Z/0]+[!?])|//)')  # not #N/A or #DIV/0!
_TRAILING_COMMENT = re.compile(r"(?<=\d)[ \t]+#\s[^\t;]*$")
_SAMPLE_LINES = 300


def blocks_in_text(text: str, start: Location, help: Help, at: Location) -> list[Block]:
    """Try each way of splitting on the first lines, and take the first that shows a table."""
    _check_size(text, at)
    lines = text.split("\n")
    failures = []
    for hidden in (_without_comments, _without_comment_signs) if "#" in text else (_without_comments,):
        sample = _sample(hidden(lines[: _SAMPLE_LINES * 10]))
        for split in splitters(sample):
            try:
                if len(sample) < len(lines):
                    find_blocks(_grid(sample, split, start), Help((), help.columns), at)
                return find_blocks(_grid(hidden(lines), split, start), help, at)
            except Refusal as refusal:
                failures.append(refusal)
    raise max(failures, key=insight)


def _check_size(text: str, at: Location) -> None:
    most = limits.ROWS + limits.OTHER_ROWS
    if text.count("\n") > most and (text.count("\n") > 10 * most or len(re.findall(r"\n.*?\d", text)) > most):
        raise Refusal(at, "too_many_rows", limit=limits.ROWS)
    if max(text.count(separator) for separator in "\t;|,") > limits.CELLS:
        raise Refusal(at, "too_many_cells", limit=limits.CELLS)
    for line in re.findall(rf"^.{{{2 * limits.ROWS},}}", text, re.MULTILINE):
        if (
            max(line.count(";"), line.count("\t"), line.count(",") // 2, len(line.split(None, 2 * most)))
            > most
        ):
            raise Refusal(at, "too_many_rows", limit=limits.ROWS)


def _sample(lines: list[str]) -> list[str]:
    filled = [index for index, line in enumerate(lines) if line]
    return lines[: filled[_SAMPLE_LINES]] if len(filled) > _SAMPLE_LINES else lines


def _without_comments(lines: list[str]) -> list[str]:
    return [
        line
        if "#" not in line and "//" not in line
        else ""
        if _COMMENT.match(line)
        else _TRAILING_COMMENT.sub("", line)
        for line in lines
    ]


def _without_comment_signs(lines: list[str]) -> list[str]:
    """Some programs write the header as a comment, and some people head a column with `#`."""
    shown = _without_comments(lines)
    first = next((index for index, line in enumerate(shown) if line.strip()), len(lines))
    return [line.replace("#", " ", 1) for line in lines[:first]] + shown[first:]


def _grid(lines: list[str], split: Splitter, start: Location) -> Grid:
    rows, ragged = split(lines)
    place: Callable[[int, int], tuple[int, int]] = partial(_place, lines, rows, start, {})
    return Grid(start.file, rows, place, ragged)


def _place(
    lines: list[str],
    rows: list[list[str]],
    start: Location,
    known: dict[int, list[int]],
    row: int,
    column: int,
) -> tuple[int, int]:
    if row not in known:
        known[row], offset = [], 0
        for cell in rows[row]:
            offset = max(lines[row].find(cell, offset), offset)
            known[row].append(offset)
            offset += len(cell)
    offsets = known[row]
    return (start.line or 1) + row, (start.column or 1) + (offsets[column] if column < len(offsets) else 0)

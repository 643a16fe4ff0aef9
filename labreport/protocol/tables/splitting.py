"""Ways to split lines of text into cells."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from itertools import pairwise
from typing import NamedTuple

from labreport.protocol.tables.grid import Row
from labreport.protocol.tables.headers import bare_unit, is_phrase, read_header
from labreport.protocol.tables.heading import is_heading, names_columns
from labreport.protocol.values.numerals import is_blank, is_number
from labreport.protocol.values.spelling import unit_named


class Split(NamedTuple):
    rows: list[Row]  # one for each line
    ragged: set[int]  # those whose cells do not fit the columns
    separator: str = ""
    may_be_shifted: bool = False  # as `Grid` has it


Splitter = Callable[[list[str]], Split]
Span = tuple[int, int]

_DECLARED = re.compile(r'"?sep=(.)"?[;,\t ]*', re.IGNORECASE)
_PHRASE = re.compile(r"[^ \t]+(?: [^ \t]+)*")
_WORD = re.compile(r'"[^"]*"|[^ \t]+')
_SPACED_NUMBERS = re.compile(r"[-\d.,\s]*")


def splitters(lines: list[str]) -> Iterator[Splitter]:
    """Yield the ways that could fit these lines, the most certain first."""
    text = "\n".join(lines)
    if declared := _DECLARED.fullmatch(next(filter(None, lines), "")):
        yield partial(_delimited, declared[1])
    spaced = any(_SPACED_NUMBERS.fullmatch(line) and re.search(r"\d +-?\d", line) for line in lines)
    for separator in "\t;|" if spaced else "\t;|,":
        if separator in text:
            yield partial(_delimited, separator)
    yield partial(_aligned, _phrases)
    yield partial(_aligned, _words)


def _delimited(separator: str, lines: list[str]) -> Split:
    rows = list(_records(lines, separator))
    numeric = [index for index, cells in enumerate(rows) if any(map(is_number, cells))]
    headed = [cells for cells in rows[: numeric[-1] if numeric else 0][:300] if is_heading(cells)]
    named = [cells for cells in headed if names_columns(cells)] or headed
    if separator == "\t" and _is_padded([rows[index] for index in numeric], named):
        return Split([[cell for cell in cells if cell] for cells in rows], set(), separator)
    body = _rows_wider_than_header(rows, numeric, named)
    if body and _has_row_names(
        [lines[index] for index in body], [rows[index][0] for index in body], named[0]
    ):
        heading = [["", *cells] for cells in rows[: body[0]]]
        return Split(heading + rows[body[0] :], set(), separator)
    if separator != ",":
        first_cells = [rows[index][0] for index in body]
        if len(body) < 2 or not read_header(named[0][0]).name:
            return Split(rows, set(), separator)
        if first_cells == [str(number) for number in range(1, len(body) + 1)]:
            return Split(rows, set(body), separator)
        could_be_row_numbers = all(map(str.isdigit, first_cells)) and len(set(first_cells)) == len(body)
        return Split(rows, set(), separator, could_be_row_numbers and "0" not in first_cells)
    # A decimal comma would have split its number in two.
    counts = Counter(len(rows[index]) for index in numeric)
    width = max(map(len, named), default=0) or max(counts, key=counts.__getitem__, default=0)
    longer = (index for index in numeric if any(rows[index][width:]))
    return Split(rows, {index for index in longer if any(map(is_number, rows[index][width - 1 :]))}, ",")


def _rows_wider_than_header(rows: list[Row], numeric: list[int], named: list[Row]) -> list[int]:
    """Return the rows of numbers below the first header, if each has exactly one value more than that."""
    if not named:
        return []
    header, width = rows.index(named[0]), len(named[0])
    body = [index for index in numeric if index > header and len(rows[index]) >= width]
    if not all(len(rows[index]) == width + 1 for index in body):
        return []
    return body if any(is_number(rows[index][-1]) for index in body) else []


def _has_row_names(lines: list[str], first_cells: list[str], header: Row) -> bool:
    """Tell whether the rows begin with names that have no header, as R's write.table puts them."""
    if all(line.startswith('"') and not line.rstrip().endswith('"') for line in lines):
        return all(cell.isdigit() or not is_number(cell) for cell in first_cells)
    is_named = not any(is_number(cell) or is_blank(cell) for cell in first_cells)
    return is_named and read_header(header[0]).name is not None


def _records(lines: list[str], separator: str) -> Iterator[Row]:
    """Yield a row for each line. A quoted cell may go on over a few lines, which are then empty."""
    index = 0
    while index < len(lines):
        line, count = lines[index], 1
        if '"' in line:
            ahead = [text + "\n" for text in lines[index : index + 10]] if line.count('"') % 2 else [line]
            cells, count = _quoted(ahead, separator)
        else:
            cells = line.split(separator)
        yield [cell.strip() for cell in cells]
        yield from [[]] * (count - 1)
        index += count


def _quoted(lines: list[str], separator: str) -> tuple[Row, int]:
    for strict, source in ((True, lines), (False, lines[:1])):
        reader = csv.reader(source, delimiter=separator, skipinitialspace=separator != " ", strict=strict)
        try:
            return next(reader), reader.line_num
        except (csv.Error, ValueError):
            continue
    return lines[0].split(separator), 1


def _is_padded(numeric: list[Row], named: list[Row]) -> bool:
    """Tell whether extra tabs only line up a table that has no empty cells."""
    rows = [cells for cells in (*named, *numeric) if sum(map(is_number, cells)) > 1 or cells in named]
    patterns = {tuple(index for index, cell in enumerate(cells) if cell) for cells in rows}
    return len(patterns) > 1 and len(set(map(len, patterns))) == 1


def _aligned(tokenise: Callable[[str], list[Span]], lines: list[str]) -> Split:
    """Split at spaces. A row with too few cells shows by their positions which ones are empty."""
    lines = [line.expandtabs().replace("\u00a0\u00a0", "  ") for line in lines]
    spans = [tokenise(line) for line in lines]
    rows = [[line[a:b].strip('"\u00a0') for a, b in found] for line, found in zip(lines, spans, strict=True)]
    counted = [_without_comment(cells) for cells in rows]
    counts = Counter(len(cells) for cells in counted if sum(map(is_number, cells)) > 1)
    named = [len(cells) for cells in rows[:300] if is_heading(cells) and names_columns(cells)]
    width = max([*named, max(counts, key=lambda count: (counts[count], count), default=0)])
    full = [i for i, cells in enumerate(rows) if len(cells) == width and _is_tabular(cells)]
    ruler = _ruler([spans[index] for index in full])
    ragged = set()
    for index, cells in enumerate(rows):
        if cells and not len(counted[index]) <= width <= len(cells):
            placed = _placed(cells, spans[index], ruler)
            rows[index] = placed or cells
            ragged |= set() if placed else {index}
    if any(names_columns(rows[index]) or unit_named(bare_unit(rows[index][0]) or "") for index in ragged):
        ragged |= set(range(len(rows)))  # no number can be trusted to stand below its header
    return Split(rows, ragged)


def _is_tabular(cells: Row) -> bool:
    return sum(map(is_number, cells)) > 1 or names_columns(cells)


def _without_comment(cells: Row) -> Row:
    end = len(cells)
    while end and not is_number(cells[end - 1]) and not is_blank(cells[end - 1]):
        end -= 1
    return cells[:end] or cells


def _ruler(rows: list[list[Span]]) -> list[Span]:
    return [(min(a for a, _ in spans), max(b for _, b in spans)) for spans in zip(*rows, strict=True)]


def _placed(cells: Row, spans: list[Span], ruler: list[Span]) -> Row | None:
    """Put each cell in the one column that it overlaps, provided that the columns are set well apart."""
    if len(ruler) > 300 or any(left[1] + 1 >= right[0] for left, right in pairwise(ruler)):
        return None
    placed = [""] * len(ruler)
    for cell, (start, end) in zip(cells, spans, strict=True):
        hits = [column for column, (a, b) in enumerate(ruler) if start < b and a < end]
        if len(hits) != 1 or placed[hits[0]]:
            return None
        placed[hits[0]] = cell
    return placed


def _phrases(line: str) -> list[Span]:
    """Split at two spaces or more, and between numbers at one."""
    spans = []
    for found in _PHRASE.finditer(line):
        words = _words(found[0]) if " " in found[0] else []
        texts = [found[0][a:b] for a, b in words]
        numbers = len(texts) > 1 and all(is_number(text) or is_blank(text) for text in texts)
        if numbers and not (is_number(found[0]) and found[0] != line.strip()):
            spans += [(found.start() + a, found.start() + b) for a, b in words]
        else:
            spans.append(found.span())
    return spans


def _words(line: str) -> list[Span]:
    """Split at every space, but keep a header's words, and a number and its unit, together."""
    spans: list[Span] = []
    for found in _WORD.finditer(line):
        close = spans and found.start() == spans[-1][1] + 1 and found.end() - spans[-1][0] < 80
        if close and not is_number(found[0]) and _belongs(line[spans[-1][0] : spans[-1][1]], found[0]):
            spans[-1] = (spans[-1][0], found.end())
        else:
            spans.append(found.span())
    return spans


@lru_cache(maxsize=1024)
def _belongs(before: str, word: str) -> bool:
    if is_number(before):
        return unit_named(word) is not None
    if bare_unit(before) is not None or is_blank(before) or word.startswith('"'):
        return False
    if word in ("in", "/") or before.endswith((" in", " /")) or word[0] in "([" or unit_named(word):
        return not read_header(before).unit or before.endswith((" in", " /"))
    first, second, joined = read_header(before), read_header(word).name, read_header(f"{before} {word}").name
    if joined is None or first.unit:
        return False
    if first.name and not is_phrase(before + word):
        return second == first.name or (second is None and len(word) > 2)
    return True

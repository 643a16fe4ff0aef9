"""Writes an edited table in the layout that it was typed in, so that its comments stay where they are.

The edited cells are replaced where they stand, or else the edited columns. Either counts only if the table
then reads back as it was edited. Otherwise it is written row by row, each row with its comments.
"""

import posixpath
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from difflib import SequenceMatcher
from typing import cast

from labreport.protocol.fields import items
from labreport.protocol.folder import InMemoryFolder, joined
from labreport.protocol.input_error import InputError
from labreport.protocol.load_context import LoadContext
from labreport.protocol.tables.typed import TypedColumn
from labreport.protocol.tables.workbook import is_workbook
from labreport.protocol.values.numerals import is_number, numeral
from labreport.protocol.values.quantities import ParseContext
from labreport.protocol.yaml import Node, Pairs, Scalar, compose
from labreport.protocol.yaml.writer import InlineList, Value
from labreport.protocol.yaml_patch import Entries, KeyChanges, Retyped, Rows, pairs_of, spliced
from labreport.web.draft import tables
from labreport.web.draft.source import DraftSource, child

Cells = list[dict[str, str]]  # for each row, its texts by their headers

_KEY = "table"  # under which a table's text is read on its own
_COMMENT = re.compile(r"(?:^\s*|\s)(#(?!N/?[AV]|[A-Z/0]+[!?]).*)")
_REMARK = re.compile(r"\s*[^\W\d_]")  # a line that begins with a word
_MOST_COMMENTS = 300


def keep_layouts(changes: KeyChanges, source: DraftSource) -> dict[str, bytes]:
    """Refine the changes that replace a table, and return the table files in which cells were edited."""
    files: dict[str, bytes] = {}
    for holder, key, node, scope in list(_replaced_tables(changes, source.root, source.scope, source)):
        new = cast(Cells, holder.changes[key])
        path = _file_of(node)
        if path and (path not in source.files or is_workbook(source.files[path])):
            continue
        table = _TypedTable(node, path, scope, source)
        if not table.rows:
            continue
        text = next((text for text, cells in table.edited_texts(new) if table.read(text) == cells), None)
        if text is None:
            holder.changes[key] = table.as_rows(new)
        elif path:
            files[path] = _encoded_like(text, source.files[path])
            del holder.changes[key]
        else:
            holder.changes[key] = Retyped(cast(list[Value], new), text)
    return files


def _replaced_tables(
    changes: KeyChanges, node: Node, scope: ParseContext, source: DraftSource, in_own_table: bool = False
) -> Iterator[tuple[KeyChanges, str, Node, ParseContext]]:
    for key, change in changes.changes.items():
        inner = next((value for name, value in pairs_of(node) if name.text == key), None) or child(node, key)
        if inner is None:
            continue
        if isinstance(change, tables.TableRows):
            yield (
                changes,
                key,
                inner,
                replace(scope, in_own_table=in_own_table, one_flow=key == "suction_test"),
            )
        elif isinstance(change, KeyChanges):
            yield from _replaced_tables(change, inner, scope, source, in_own_table or key == "tables")
        elif isinstance(change, Entries):
            for place, run in enumerate(items(inner)):
                if keys := change.changes.get(place):
                    yield from _replaced_tables(keys, run, source.scope_of(run), source)


def _file_of(node: Node) -> str:
    """Return the path of the file that a table names, if it does."""
    name = (child(node, "file") or child(node, "datei")) if tables.has_file_key(node) else node
    if isinstance(name, Scalar) and name.style not in ("|", ">") and name.end[0] == name.line:
        with suppress(InputError):
            return joined("", name.text, name.location)
    return ""


def _encoded_like(text: str, original: bytes) -> bytes:
    """Keep a file's line ends and byte order mark, and the code page that Excel on Windows expects."""
    if b"\r\n" in original:
        text = text.replace("\n", "\r\n")
    try:
        original.decode()
    except UnicodeDecodeError:
        with suppress(UnicodeError):
            return text.encode("utf-16" if b"\0" in original else "cp1252")
    return text.encode("utf-8-sig" if original.startswith(b"\xef\xbb\xbf") else "utf-8")


def _cells_of(columns: list[TypedColumn] | None) -> Cells:
    value = tables.as_value(tables.grid(columns))
    return cast(Cells, value) if isinstance(value, list) else []


class _TypedTable:
    """A table as it stands in the protocol, or in the text file at `path`."""

    def __init__(self, node: Node, path: str, scope: ParseContext, source: DraftSource) -> None:
        self._node, self._path, self._scope, self._source = node, path, scope, source
        columns = tables.typed_columns(node, scope)
        self.rows = _cells_of(columns)
        shown = tables.grid(columns).columns
        self._columns = {one.header: typed for one, typed in zip(shown, columns or (), strict=False)}
        self._file = scope.reader.folder.shown(path) if path else node.file
        self._lines = scope.reader.lines.get(self._file, []) if path else source.text.split("\n")
        self._is_shared = bool(path) and self._times_named() > 1

    def _times_named(self) -> int:
        name = posixpath.basename(self._path).encode()
        rigs = (file.data for file in self._scope.reader.files.values() if file.role == "rig")
        return sum(data.count(name) for data in (self._source.text.encode(), *rigs))

    def edited_texts(self, new: Cells) -> Iterator[tuple[str, Cells]]:
        """Yield texts that may hold the edited table, the least changed first, each with its cells."""
        if self._is_shared or not self._has_only_numbers(new):
            return
        if self._has_same_rows(new):
            yield self._with_cells(new), new
            if self._path:  # its commas may separate
                pointed = self._with_decimal_points(new)
                yield self._with_cells(pointed), pointed
        if isinstance(self._node, Pairs) and not (self._path or self._node.inline):
            yield from self._with_columns(new)

    def _has_same_rows(self, new: Cells) -> bool:
        """Tell whether each row and column is still in its place."""
        if len(new) != len(self.rows) or new[0].keys() != self.rows[0].keys():
            return False
        edited = {place for place, _, _ in self._edits(new)}
        return len(edited) == 1 or all(before == after for before, after in _same_rows(self.rows, new))

    def _has_only_numbers(self, new: Cells) -> bool:
        """Tell whether the known columns hold no mistyped cell. That is found best in a row of its own."""
        known = [header for header, column in self._columns.items() if column.name]
        texts = {row.get(header, tables.NO_READING) for row in new for header in known}
        return all(text == tables.NO_READING or is_number(text) for text in texts)

    def _with_decimal_points(self, new: Cells) -> Cells:
        pointed = [dict(row) for row in new]
        for place, header, text in self._edits(new):
            if (found := numeral(text)) and not found.doubtful:
                pointed[place][header] = text.replace(",", ".")
        return pointed

    def _edits(self, new: Cells) -> Iterator[tuple[int, str, str]]:
        for place, (before, after) in enumerate(zip(self.rows, new, strict=True)):
            yield from ((place, header, text) for header, text in after.items() if text != before[header])

    def _with_cells(self, new: Cells) -> str:
        edits = {}
        for place, header, text in self._edits(new):
            cell = self._columns[header].cells[place]
            if cell.file == self._file:
                edits[cell.line, cell.column] = (cell.text, text)
        lines = list(self._lines)
        end_line, end_column = self._node.end
        for (number, column), (old, text) in sorted(edits.items(), reverse=True):
            line = lines[number - 1]
            start = line.find(old, column - 1)
            if start < 0:
                continue
            if not old and start and line[start : start + 1] in tuple(";,\t|"):
                start += 1  # an empty cell is located ahead of its separator
            lines[number - 1] = line[:start] + text + line[start + len(old) :]
            if number == end_line:
                end_column += len(text) - len(old)
        if self._path:
            return "\n".join(lines)
        return replace(self._node, end=(end_line, end_column)).typed(lines).rstrip()

    def _with_columns(self, new: Cells) -> Iterator[tuple[str, Cells]]:
        if len(new[0]) != len(self.rows[0]):
            return
        columns = KeyChanges()
        for old_header, header in zip(self.rows[0], new[0], strict=True):
            key, texts = self._columns[old_header].header.text, [row[header] for row in new]
            if texts != [row[old_header] for row in self.rows]:
                columns.changes[key] = InlineList(texts)
            if header != old_header:
                columns.renamed[key] = header
        alone = self._alone(self._node.typed(self._lines).rstrip())
        with suppress(InputError):
            text = spliced(alone, compose(alone, _KEY), KeyChanges({_KEY: columns}))
            yield text.partition("\n")[2].strip(), new

    def _alone(self, text: str) -> str:
        """Return a document that holds nothing but a value, in the column in which this table begins."""
        return f"{_KEY}:\n{' ' * (self._node.column - 1)}{text}"

    def read(self, text: str) -> Cells:
        """Return the cells that the table would have with this text."""
        files: Mapping[str, bytes] = {}
        if self._path:
            files = {self._path: _encoded_like(text, self._source.files[self._path])}
            text = self._node.typed(self._source.text.split("\n"))
        reader, alone = LoadContext(InMemoryFolder(files), "en"), self._alone(text)
        reader.lines[_KEY] = alone.split("\n")
        with suppress(InputError):
            if node := child(compose(alone, _KEY), _KEY):
                return _cells_of(tables.typed_columns(node, replace(self._scope, reader=reader)))
        return []

    def as_rows(self, new: Cells) -> Rows:
        """Return the edited table row by row, each row with the line on which it stood."""
        old_lines = self._row_lines()
        lines: list[int | None] = [None] * len(new)
        for old_place, place in _same_rows(self.rows, new) if old_lines else ():
            lines[place] = old_lines[old_place]
        removed = set(old_lines).difference(lines)
        return Rows(cast(list[Value], new), lines, removed, self._text_comments(), is_in_text=not self._path)

    def _row_lines(self) -> list[int]:
        """Return the line on which each row begins; none if the table is typed column by column."""
        if isinstance(self._node, Pairs) and not self._path:
            return []
        columns = [column.cells for column in self._columns.values() if len(column.cells) >= len(self.rows)]
        in_file = [cells for cells in columns if cells[0].file == self._file]
        lines = [min(cells[place].line for cells in in_file) for place in range(len(self.rows))]
        return lines if len(set(lines)) == len(lines) else []

    def _text_comments(self) -> list[tuple[int, str]]:
        """Return the comments and the lines of remarks in a pasted table, or in a file that is given up."""
        if self._is_shared or not (self._path or isinstance(self._node, Scalar)):
            return []
        cells = [cell for column in self._columns.values() for cell in (column.header, *column.cells)]
        used = {cell.line for cell in cells if cell.file == self._file}
        first, last = 1, len(self._lines)
        if not self._path:
            first, last = self._node.line + 1, self._node.end[0] - (self._node.end[1] == 1)
        comments = []
        for number, line in enumerate(self._lines[first - 1 : last], first):
            found = _COMMENT.search(line)
            if found and not any(found[1] in cell.text for cell in cells if cell.line == number):
                comments.append((number, found[1]))
            elif number not in used and _REMARK.match(line):
                comments.append((number, f"# {line.strip()}"))
        return [(number, text) for number, text in comments if text.expandtabs().isprintable()][
            :_MOST_COMMENTS
        ]


def _same_rows(old: Cells, new: Cells) -> Iterator[tuple[int, int]]:
    """Yield the old and the new place of each row that stays, edited or not."""
    shared = [header for header in old[0] if header in new[0]]
    before, after = ([tuple(row[header] for header in shared) for row in rows] for rows in (old, new))
    for _, start, end, new_start, new_end in SequenceMatcher(
        None, before, after, autojunk=False
    ).get_opcodes():
        if end - start == new_end - new_start:
            yield from zip(range(start, end), range(new_start, new_end), strict=True)
            continue
        for place in range(
            start, end
        ):  # rows were also added or removed here, so an edited one must look alike
            alike = (at for at in range(new_start, new_end) if _is_alike(before[place], after[at]))
            if (found := next(alike, None)) is not None:
                yield place, found
                new_start = found + 1


def _is_alike(first: tuple[str, ...], second: tuple[str, ...]) -> bool:
    return 2 * sum(one == other for one, other in zip(first, second, strict=True)) >= len(first)

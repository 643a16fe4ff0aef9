"""Spreadsheet files: XLSX, XLS and ODS."""

import io
import json
import re
import subprocess
import sys
import zipfile
import zlib
from pathlib import Path
from typing import Any, NamedTuple

from labreport.core.errors import Location
from labreport.protocol import limits
from labreport.protocol.input_error import InputError
from labreport.protocol.model import SourceFile
from labreport.protocol.tables.grid import HoursMinutes, Native, Row, native_in
from labreport.protocol.values.any_unit import any_unit


class Sheet(NamedTuple):
    rows: list[Row] | str  # or the limit that it exceeds
    hidden: bool
    # Why a cell, by row and column, has no reading: `error`, `no_value`, or for its whole row `hidden`.
    marks: dict[tuple[int, int], str] | None  # None where the file does not tell


_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_UNPACKER = Path(__file__).with_name("unpacker.py")
_SECONDS = 60


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLE))


def read_sheets(file: SourceFile, at: Location) -> dict[str, Sheet]:
    """Read in a process of its own: calamine ends the whole process when a sparse sheet exhausts memory."""
    if file.data.startswith(_ZIP):
        _check_archive(file, at)
    bounds = (limits.ROWS + limits.OTHER_ROWS, limits.CELLS, limits.SHEET_MEMORY, limits.FILE_BYTES)
    command = [sys.executable, "-P", str(_UNPACKER), *map(str, bounds)]
    try:
        done = subprocess.run(command, input=file.data, capture_output=True, timeout=_SECONDS, check=False)
    except subprocess.TimeoutExpired:
        raise InputError(at, "bad_workbook", path=file.path) from None
    if re.search(b"memory allocation|MemoryError|limit exceeded", done.stderr):
        raise InputError(at, "too_many_cells", limit=limits.CELLS)
    if b"ImportError" in done.stderr or b"ModuleNotFoundError" in done.stderr:
        raise ImportError(done.stderr.decode(errors="replace"))
    if done.returncode:
        raise InputError(at, "bad_workbook", path=file.path)
    sheets = json.loads(done.stdout, parse_float=_native, parse_int=Native)
    return {name: _sheet(unpacked) for name, unpacked in sheets.items()}


def _sheet(unpacked: dict[str, Any]) -> Sheet:
    rows, marks = unpacked["rows"], unpacked.get("marks", [])
    for kind, column, first, end in unpacked.get("formats", ()):
        _apply_format(kind, rows[int(first) : int(end)], int(column))
    by_cell = None if marks is None else {(int(row), int(column)): kind for kind, row, column in marks}
    return Sheet(rows, unpacked["hidden"], by_cell)


def _apply_format(kind: str, rows: list[Row], column: int) -> None:
    """Give cells the type that tells how the sheet shows them. Text behind a number must be a known unit."""
    unit = kind.removeprefix("unit ")
    if kind == "hours_minutes":
        for cells in (cells for cells in rows if not isinstance(cells[column], Native)):
            cells[column] = HoursMinutes(cells[column])
    elif (known := any_unit(unit)) and known.symbol:
        shown = native_in(unit)
        for cells in (cells for cells in rows if isinstance(cells[column], Native)):
            cells[column] = shown(cells[column])


def _native(number: str) -> Native:
    """Drop the noise of binary fractions, as the spreadsheet does."""
    return Native(f"{float(number):.15g}")


def _check_archive(file: SourceFile, at: Location) -> None:
    try:
        with zipfile.ZipFile(io.BytesIO(file.data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > limits.FILE_BYTES:
                limit = limits.FILE_BYTES // limits.MEGABYTE
                raise InputError(at, "too_large_unpacked", path=file.path, limit=limit)
            methods = {member.compress_type for member in archive.infolist()}
            # A member that is longer than it claims fails its checksum.
            if methods <= {zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED} and archive.testzip() is None:
                return
    except (zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError, ValueError):
        pass
    raise InputError(at, "bad_workbook", path=file.path)

"""A program that turns the spreadsheet on standard input into JSON, within limits on size and memory."""

import contextlib
import datetime
import io
import json
import math
import sys


def unpack(data: bytes, most_rows: int, most_cells: int, most_text: int) -> dict[str, object]:
    """Return each worksheet's rows from A1, or the name of the limit that it exceeds."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    sheets: dict[str, object] = {}
    for name in (sheet.name for sheet in workbook.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet):
        sheet = workbook.get_sheet_by_name(name)
        height, width = (index + 1 for index in sheet.end or (-1, -1))
        if height > most_rows or height * width > most_cells:
            sheets[name] = "rows" if height > most_rows else "cells"
            continue
        most_cells -= height * width
        sheets[name] = rows = [list(map(_plain, row)) for row in sheet.to_python(skip_empty_area=False)]
        most_text -= sum(len(cell) for row in rows for cell in row if isinstance(cell, str))
        if most_text < 0:
            raise MemoryError
    return sheets


def _plain(cell: object) -> str | float:
    if isinstance(cell, float | int) and not isinstance(cell, bool) and math.isfinite(cell):
        return cell
    return cell.isoformat() if isinstance(cell, datetime.date | datetime.time) else str(cell).strip()


def _limit_memory(size: int) -> None:
    with contextlib.suppress(ImportError, ValueError, OSError):  # not every system has such a limit
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (size, size))


if __name__ == "__main__":
    rows, cells, memory, text = map(int, sys.argv[1:])
    _limit_memory(memory)
    sys.stdout.write(json.dumps(unpack(sys.stdin.buffer.read(), rows, cells, text)))

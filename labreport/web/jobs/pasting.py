"""A table with headers from the clipboard, read as the loader reads a pasted one."""

from labreport.protocol.folder import Memory
from labreport.protocol.input_error import Refusal
from labreport.protocol.load_context import Reader
from labreport.protocol.values.quantities import Scope
from labreport.protocol.yaml import Scalar, decode
from labreport.web import limits
from labreport.web.draft import tables
from labreport.web.jobs.messages import Paste
from labreport.web.reply import Declined, Reply, as_json

_NAME = "clipboard.txt"


def table(request: Paste) -> Reply:
    data = request.text.encode(errors="replace")
    scope = Scope(Reader(Memory({_NAME: data}), request.language))
    try:
        decode(data, _NAME)  # so that nothing is taken for a spreadsheet file
    except Refusal:
        raise Declined(422, "paste") from None
    scope.reader.lines[""] = [_NAME]  # as if a protocol of one line named the file
    columns = tables.typed_columns(Scalar("", 1, 1, (1, 1), _NAME), scope)
    if columns is None:
        raise Declined(422, "paste")
    grid = tables.grid(columns)
    if grid.locked:
        raise Declined(413, "rows", rows=limits.ROWS)
    return as_json(grid.model_dump())

"""A table with headers from the clipboard, read as the loader reads a pasted one."""

from labreport.protocol.folder import InMemoryFolder
from labreport.protocol.input_error import InputError
from labreport.protocol.load_context import LoadContext
from labreport.protocol.values.quantities import ParseContext
from labreport.protocol.yaml import Scalar, decode
from labreport.web import limits
from labreport.web.draft import tables
from labreport.web.jobs.messages import Paste
from labreport.web.reply import Reply, RequestError, as_json

_NAME = "clipboard.txt"


def table(request: Paste) -> Reply:
    data = request.text.encode(errors="replace")
    scope = ParseContext(LoadContext(InMemoryFolder({_NAME: data}), request.language))
    try:
        decode(data, _NAME)  # so that nothing is taken for a spreadsheet file
    except InputError:
        raise RequestError(422, "paste") from None
    scope.reader.lines[""] = [_NAME]  # as if a protocol of one line named the file
    columns = tables.typed_columns(Scalar("", 1, 1, (1, 1), _NAME), scope)
    if columns is None:
        raise RequestError(422, "paste")
    grid = tables.grid(columns)
    if grid.locked:
        raise RequestError(413, "rows", rows=limits.ROWS)
    return as_json(grid.model_dump())

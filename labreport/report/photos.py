"""The authors' images as figures."""

import posixpath
from functools import partial

from labreport.protocol.model import SourceFile
from labreport.protocol.pictures import for_print
from labreport.report.blocks import Figure
from labreport.report.context import Context


def photo(report: Context, file: SourceFile, caption: str, credit: str) -> Figure:
    """Return an image as a figure, with the credit in its caption and the file's stem as its key."""
    key = posixpath.splitext(posixpath.basename(file.path))[0]
    title = report.say("prose.credited", caption=caption, source=credit) if credit else caption
    return Figure(key, title, partial(for_print, file.data), photo=True)

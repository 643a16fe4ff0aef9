"""Tells the authors what a PDF lacks of their pictures, by the file's name."""

from collections.abc import Iterator

from labreport.protocol.drawings import lost_labels
from labreport.protocol.input_error import shortened
from labreport.protocol.pictures import for_print, is_drawing
from labreport.report.blocks import Cover, Document, Figure, walk


def label_notices(document: Document) -> Iterator[str]:
    """Yield a notice for each drawing with text that neither engine can print."""
    for picture in dict.fromkeys(_own_pictures(document)):
        if isinstance(picture, bytes) and is_drawing(picture) and (labels := lost_labels(picture)):
            file = file_name(document, picture)
            yield document.words.notice("engines.labels", file=file, label=shortened(labels[0]))


def file_name(document: Document, picture: bytes) -> str:
    """Return the path of the file that a printed picture was made from."""
    files = document.report.protocol.files if document.report else ()
    return next((f.path for f in files if f.role == "image" and for_print(f.data) == picture), "?")


def _own_pictures(document: Document) -> Iterator[object]:
    for block in walk(document.sections):
        if isinstance(block, Figure) and block.photo:
            yield block.draw()
        elif isinstance(block, Cover) and block.logo:
            yield block.logo.draw()

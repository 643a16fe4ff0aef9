"""Photos and logos."""

from dataclasses import replace

from labreport.protocol import limits
from labreport.protocol.fields import Fields
from labreport.protocol.input_error import InputError
from labreport.protocol.model import Image, SourceFile
from labreport.protocol.pictures import is_drawing, open_photo, strict_decoding
from labreport.protocol.schema import definition
from labreport.protocol.values.quantities import ParseContext, scalar
from labreport.protocol.yaml.nodes import Node, Scalar


def read_image(node: Node, scope: ParseContext) -> Image:
    """Read a path, or a mapping of `file`, `caption` and `source`."""
    if isinstance(node, Scalar):
        return Image(open_image(node, scope, scope.base), node.location)
    fields = Fields(node, definition.IMAGE, scope)
    fields.require("file")
    image = read_image(scalar(fields.values["file"]), scope)
    return replace(image, caption=fields.text("caption"), credit=fields.text("source"))


def open_image(path: Scalar, scope: ParseContext, base: str) -> SourceFile:
    known = len(scope.reader.files)
    file = scope.reader.open(path, "image", base)
    checked = len(scope.reader.files) == known and file.role == "image"
    if not checked and not _is_svg(file.data):
        _check_pixels(file, path)
    return file


def _is_svg(data: bytes) -> bool:
    if not is_drawing(data) or b"<!ENTITY" in data:
        return False
    from xml.etree import ElementTree

    try:
        return ElementTree.fromstring(data.strip()).tag.rpartition("}")[2] == "svg"
    except (ElementTree.ParseError, ValueError, LookupError):
        return False


def _check_pixels(file: SourceFile, path: Scalar) -> None:
    """Decode the image, so that one that is cut off is refused here and not while the PDF is written."""
    import PIL.Image

    too_large = InputError(path.location, "too_many_pixels", path=file.path, limit=limits.PIXELS // 10**6)
    try:
        with strict_decoding():
            image = open_photo(file.data)
            image.draft(None, (1, 1))
            image.load()
    except PIL.Image.DecompressionBombError:
        raise too_large from None
    except Exception:  # the decoders raise errors of many kinds
        raise InputError(path.location, "not_an_image", path=file.path) from None

"""The key `text`: the authors' own sections in Markdown, and the images that they show."""

import posixpath
import re
from collections.abc import Iterator
from urllib.parse import unquote

from labreport.core.errors import Location
from labreport.protocol import limits
from labreport.protocol.fields import Fields, read_text
from labreport.protocol.input_error import InputError
from labreport.protocol.model import Prose, SourceFile
from labreport.protocol.sections.images import open_image
from labreport.protocol.values.quantities import ParseContext
from labreport.protocol.yaml.nodes import Node, Scalar

TEXT_FILE = re.compile(r"[^\n]{1,200}\.(md|markdown)|\S{1,200}\.txt", re.IGNORECASE)
# Markdown wants <…> around a path with spaces, which nobody types.
_SPACED_TARGET = re.compile(
    r'(!\[[^\]\n]{0,500}\]\()\s?([^<>()"\n ]{1,200} [^<>()"\n]{0,200}?\.\w{3,4})(?= ?(?:"[^"\n]*")? ?\))'
)
_OTHER_DOCUMENT = re.compile(r"\S{1,200}\.(docx?|odt|rtf|pdf)", re.IGNORECASE)


def read_prose(fields: Fields) -> dict[str, Prose]:
    sections = {key: fields.read(key, lambda node: read_section(node, fields.scope)) for key in fields.keys}
    return {key: prose for key, prose in sections.items() if prose and prose.markdown.strip()}


def read_section(node: Node, scope: ParseContext) -> Prose:
    in_block = isinstance(node, Scalar) and node.style in ("|", ">")
    markdown, base = read_text(node, scope), ""
    location = Location(node.file, node.line + 1, 1) if in_block else node.location
    if isinstance(node, Scalar) and not in_block and TEXT_FILE.fullmatch(markdown):
        file = scope.reader.open(node, "text")
        markdown, base = scope.reader.text(file), posixpath.dirname(file.path)
        location = Location(scope.reader.folder.shown(file.path), 1, 1)
    elif _OTHER_DOCUMENT.fullmatch(markdown):
        raise InputError(node.location, "not_markdown", path=markdown)
    markdown = _SPACED_TARGET.sub(r"\1<\2>", markdown)
    images: dict[str, SourceFile] = {}
    for target, offset in _image_targets(markdown):
        path = Scalar(location.file, (location.line or 1) + offset, 1, text=unquote(target))
        with scope.reader.collecting():
            images[target] = images[path.text] = images.get(target) or open_image(path, scope, base)
    return Prose(markdown, location, images)


def _image_targets(markdown: str) -> Iterator[tuple[str, int]]:
    """Yield each image's target as markdown-it gives it, and how many lines down it stands."""
    if "![" not in markdown:
        return
    from labreport.protocol.markdown import TooLongError, basic_parser, parse_within

    try:
        blocks, _ = parse_within(basic_parser(), markdown, limits.PROSE_PARTS)
    except TooLongError:  # the report refuses it, and the readings can still be checked
        return
    for block in blocks:
        line = block.map[0] if block.map else 0
        for token in block.children or ():
            line += token.type in ("softbreak", "hardbreak")
            if token.type == "image":
                yield str(token.attrs["src"]), line

"""The authors' SVG drawings, which are made for browsers, in a form that both PDF engines can print."""

import base64
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any
from urllib.parse import unquote_to_bytes
from xml.dom import minidom
from xml.parsers.expat import ExpatError

import tinycss2

# Takes a photo. Returns it for print with its former size in pixels, or None if it cannot be read.
PhotoConverter = Callable[[bytes], tuple[bytes, tuple[int, int]] | None]

_UNREADABLE = (ExpatError, ValueError, LookupError, RecursionError)
_DRAWIO_HINT = "svg-export-text-problems"  # in the link behind "Text is not SVG - cannot display"
_MAY_CHANGE = re.compile(rb"light-dark\(|var\(|data:|" + _DRAWIO_HINT.encode(), re.IGNORECASE)
_BROWSER_CSS = re.compile(r"(light-dark|var)\(", re.IGNORECASE)
_DEFINITION = re.compile(r"(?<![\w-])(--[\w-]{1,100})\s*:([^;{}!]{1,200})")
_DARK_RULES = re.compile(r"prefers-color-scheme\s*:\s*dark[^{}]{0,200}\{(?:[^{}]*\{[^{}]*\})*")
_DATA_URL = re.compile(r"\s*data:[^,]{0,200}?(;base64)?,(.*)", re.DOTALL)
_COLOUR_ATTRIBUTES = ("style", "fill", "stroke", "color", "stop-color", "flood-color")
_UNPRINTED_TEXT = ("foreignObject", "flowRoot")  # HTML, and the flowed text of Inkscape before 1.0
_MOST_LOOKUPS = 4  # variables that are defined by variables, which may also form a loop
_LONGEST_VALUE = 1000  # characters that a variable may grow to


def plain_drawing(data: bytes, convert_photo: PhotoConverter) -> bytes:
    """Return a drawing in its light colours, with its photos converted; the same bytes if nothing changes."""
    if not _MAY_CHANGE.search(data) or b"<!ENTITY" in data:
        return data
    try:
        drawing = minidom.parseString(data.strip())
        before = drawing.toxml("utf-8")
        _resolve_colours(drawing)
        _remove_drawio_hint(drawing)
        for image in _elements(drawing, "image", "feImage"):
            _convert_image(image, convert_photo)
        after = drawing.toxml("utf-8")
    except _UNREADABLE:  # the engine names a drawing that it cannot print
        return data
    return data if after == before else after


def without_metadata(data: bytes) -> bytes:
    """Return a drawing without comments, metadata, and the source that draw.io keeps with all its pages."""
    try:
        drawing = minidom.parseString(data.strip())
        parents: list[minidom.Document | minidom.Element] = [drawing, *_elements(drawing, "*")]
        for parent in parents:
            for child in list(parent.childNodes):
                if isinstance(child, minidom.Comment) or child.localName == "metadata":
                    parent.removeChild(child)
        for root in _elements(drawing, "svg"):
            if root.hasAttribute("content"):
                root.removeAttribute("content")
        return drawing.toxml("utf-8")
    except _UNREADABLE:  # the engine names a drawing that it cannot print
        return data


def lost_labels(data: bytes) -> list[str]:
    """Return the texts of a drawing that only a browser shows in full."""
    if not any(name.encode() in data for name in _UNPRINTED_TEXT):
        return []
    try:
        boxes = _elements(minidom.parseString(data.strip()), *_UNPRINTED_TEXT)
        return [label for box in boxes if (label := _text_of(box)) and not _has_stand_in(box, label)]
    except _UNREADABLE:
        return []


def _has_stand_in(box: minidom.Element, label: str) -> bool:
    """Tell whether a `switch` offers the label as a picture or as plain text, which draw.io may shorten."""
    switch = box.parentNode
    if not isinstance(switch, minidom.Element) or switch.localName != "switch":
        return False
    plain = "".join(map(_text_of, _elements(switch, "text")))
    return bool(_elements(switch, "image")) or plain.replace(" ", "") == label.replace(" ", "")


def _elements(parent: minidom.Document | minidom.Element, *names: str) -> list[minidom.Element]:
    return [element for name in names for element in parent.getElementsByTagNameNS("*", name)]


def _text_nodes(element: minidom.Element) -> Iterator[minidom.Text]:
    for child in element.childNodes:
        if isinstance(child, minidom.Text):
            yield child
        elif isinstance(child, minidom.Element) and child.localName != "style":
            yield from _text_nodes(child)


def _text_of(element: minidom.Element) -> str:
    return " ".join(word for node in _text_nodes(element) for word in node.data.split())


def _remove_drawio_hint(drawing: minidom.Document) -> None:
    """Remove the line that draw.io has every program but a browser print across the drawing."""
    for link in _elements(drawing, "a"):
        if _DRAWIO_HINT in link.getAttribute("xlink:href") and link.parentNode:
            link.parentNode.removeChild(link)


def _resolve_colours(drawing: minidom.Document) -> None:
    """Replace `light-dark()` and `var()`, for which the engines print black or nothing."""
    sheets = [node for style in _elements(drawing, "style") for node in _text_nodes(style)]
    elements = _elements(drawing, "*")
    styles = [_DARK_RULES.sub("", sheet.data) for sheet in sheets]
    styles += [element.getAttribute("style") for element in elements]
    variables = dict(_DEFINITION.findall(";".join(styles)))
    for sheet in sheets:
        sheet.data = _resolved_css(sheet.data, variables)
    for element in elements:
        for name in filter(element.hasAttribute, _COLOUR_ATTRIBUTES):
            element.setAttribute(name, _resolved_css(element.getAttribute(name), variables))


def _resolved_css(css: str, variables: Mapping[str, str], lookups: int = 0) -> str:
    """Return CSS with each colour as it is on white paper.

    >>> _resolved_css("fill: light-dark(var(--a, red), rgb(0, 0, 0)); stroke: var(--b)", {"--b": "blue"})
    'fill: red; stroke: blue'
    """
    if not _BROWSER_CSS.search(css):
        return css
    return _resolved_tokens(tinycss2.parse_component_value_list(css), variables, lookups)


def _resolved_tokens(tokens: Sequence[Any], variables: Mapping[str, str], lookups: int) -> str:
    return "".join(_resolved_token(token, variables, lookups) for token in tokens if token.type != "error")


def _resolved_token(token: Any, variables: Mapping[str, str], lookups: int) -> str:
    if token.type == "{} block":
        return "{" + _resolved_tokens(token.content, variables, lookups) + "}"
    if token.type != "function":
        return str(token.serialize())
    arguments = token.arguments
    if token.lower_name not in ("light-dark", "var"):
        return f"{token.name}({_resolved_tokens(arguments, variables, lookups)})"
    comma = arguments.index(",") if "," in arguments else len(arguments)
    first = _resolved_tokens(arguments[:comma], variables, lookups).strip()
    if token.lower_name == "light-dark":
        return first
    if first in variables and lookups < _MOST_LOOKUPS:
        return _resolved_css(variables[first], variables, lookups + 1).strip()[:_LONGEST_VALUE]
    return _resolved_tokens(arguments[comma + 1 :], variables, lookups).strip() or "inherit"


def _convert_image(image: minidom.Element, convert_photo: PhotoConverter) -> None:
    """Convert the photo or the drawing that an element holds."""
    for link in list(image.attributes.values()):
        url = _DATA_URL.match(link.value) if link.localName == "href" else None
        if url is None:
            continue
        data = unquote_to_bytes(url[2])
        if url[1]:
            with suppress(ValueError):
                data = base64.b64decode(data + b"==")  # browsers do without the padding
        plain, size = convert_photo(data) or (plain_drawing(data, convert_photo), None)
        if plain == data:
            continue
        kind = "svg+xml" if size is None else "png" if plain.startswith(b"\x89PNG") else "jpeg"
        link.value = f"data:image/{kind};base64,{base64.b64encode(plain).decode()}"
        if size and not (image.hasAttribute("width") or image.hasAttribute("height")):
            image.setAttribute("width", str(size[0]))
            image.setAttribute("height", str(size[1]))

"""Values as YAML that the loader reads back as they are."""

import json
import re
from collections.abc import Sequence
from typing import Self, TypeAlias

from labreport.protocol.yaml.nodes import Items, Node, Scalar, is_empty

STEP = 2  # spaces for each level

_PLAIN = re.compile(r"[\w(](?:[\w .,;/()°%+>·–-]|(?<=\d):(?=\d))*(?<! )")
_PLAIN_IN_BRACKETS = re.compile(r"-|-?[0-9]+,[0-9]+|-?\w[\w ./()°%·-]*(?<! )")


class BlockText(str):
    """Text that stands below its key, where it is never taken for the name of a file."""


class CommentedKey(str):
    """A key with lines of comment above it."""

    comment: Sequence[str]

    def __new__(cls, key: str, comment: Sequence[str]) -> Self:
        commented = super().__new__(cls, key)
        commented.comment = comment
        return commented


class InlineList(list["Value"]):
    """A list in brackets."""


class InlineMap(dict[str, "Value"]):
    """A mapping in braces."""


Value: TypeAlias = "str | list[Value] | dict[str, Value]"


def value_of(node: Node) -> Value:
    if isinstance(node, Scalar):
        return "" if is_empty(node) else BlockText(node.text) if node.style in ("|", ">") else node.text
    if isinstance(node, Items):
        items = [value_of(item) for item in node.items]
        return InlineList(items) if node.inline else items
    pairs = {key.text: value_of(value) for key, value in node.pairs}
    return InlineMap(pairs) if node.inline else pairs


def entry(key: str, value: Value, indent: int) -> str:
    """Return a key and its value, for a key that stands `indent` spaces in.

    >>> print(entry("run", {"pumps": InlineMap(P1="2400"), "remarks": "Pumpe #3", "flow": ["17,5"]}, 0))
    run:
      pumps: {P1: 2400}
      remarks: "Pumpe #3"
      flow:
        - 17,5
    """
    comment = key.comment if isinstance(key, CommentedKey) else ()
    above = "".join(f"# {line}\n{' ' * indent}" for line in comment)
    return f"{above}{inline(key)}:{_after_colon(value, indent)}"


def item(value: Value, indent: int) -> str:
    """Return an item of a list whose dash stands `indent` spaces in."""
    if isinstance(value, dict) and not _fits_a_line(value):
        return "-" + _after_colon(value, indent)[indent + STEP :]
    return "-" + _after_colon(value, indent)


def inline(value: Value) -> str:
    if isinstance(value, str):
        return _scalar(value, _PLAIN_IN_BRACKETS)
    if isinstance(value, list):
        return "[" + ", ".join(map(inline, value)) + "]"
    return "{" + ", ".join(f"{inline(key)}: {inline(part)}" for key, part in value.items()) + "}"


def _after_colon(value: Value, indent: int) -> str:
    deeper = indent + STEP
    if isinstance(value, str):
        if not value.strip():
            return ""
        if not isinstance(value, BlockText) and "\n" not in value:
            return " " + _scalar(value, _PLAIN)
        return " |" + "".join(
            f"\n{' ' * deeper}{line}" if line else "\n" for line in value.rstrip().split("\n")
        )
    if _fits_a_line(value):
        return " " + inline(value)
    if isinstance(value, list):
        return "".join(f"\n{' ' * deeper}{item(part, deeper)}" for part in value)
    return "".join(f"\n{' ' * deeper}{entry(key, part, deeper)}" for key, part in value.items())


def _fits_a_line(value: Value) -> bool:
    return isinstance(value, InlineList | InlineMap) or not value


def _scalar(text: str, plain: re.Pattern[str]) -> str:
    return text if plain.fullmatch(text) and text != "null" else json.dumps(text, ensure_ascii=False)


def document(values: dict[str, Value]) -> str:
    """Return a whole file."""
    return "".join(f"{entry(key, value, 0)}\n" for key, value in values.items())

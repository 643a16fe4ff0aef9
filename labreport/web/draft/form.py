"""What the page edits. Every value is text as it was typed; only the loader reads numbers."""

import re
import unicodedata
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, Field

from labreport.protocol.schema import definition
from labreport.web import limits

_COVER = (
    "title",
    "institution",
    "course",
    "term",
    "exercise",
    "group",
    "authors",
    "supervisor",
    "place",
    "date",
)
_TEST = ("date", "start", "end", "place", "system_pressure", "remarks")
UNITS = ("units.flow", "units.dp", "units.head")
TEXTS = tuple(f"text.{key}" for key in definition.TEXT.keys)
LISTS = ("report.authors", "sources")  # one entry a line
# The keys that have a field of their own, with dots between the levels. So has every own text.
FIELDS = (
    "language",
    *(f"report.{key}" for key in _COVER),
    *(f"test.{key}" for key in _TEST),
    "fluid.temperature",
    *UNITS,
    "rig.name",
    *TEXTS,
    "sources",
)

_UNPRINTABLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ufdd0-\ufdef\ufffe\uffff]")
_LINE_BREAK = re.compile("\r\n|[\r\x0b\x0c\x85\u2028\u2029]")

TABLE = "_table"  # the one key of a mapping that stands for a table in a tree
_DEEPEST = 12

Path = tuple[str | int, ...]  # of a field in the form: ("runs", 0, "readings", row, column)


def _tidied(text: str) -> str:
    """Drop what a paste may bring along and no protocol may hold."""
    return unicodedata.normalize("NFC", _UNPRINTABLE.sub("", _LINE_BREAK.sub("\n", text))).strip()


Text = Annotated[str, Field(max_length=limits.TEXT_LENGTH), AfterValidator(_tidied)]
Name = Annotated[str, Field(max_length=500), AfterValidator(_tidied)]


class Column(BaseModel):
    header: Name  # as the protocol has it
    name: Name = ""  # what the loader takes it for; empty if it is ignored
    unit: Name = ""  # empty where the key `units` gives it


class Row(BaseModel):
    cells: list[Text] = Field(max_length=limits.COLUMNS)
    excluded: Text | None = None  # the reason, which may be empty


class Table(BaseModel):
    columns: list[Column] = Field(default=[], max_length=limits.COLUMNS)
    rows: list[Row] = Field(default=[], max_length=limits.ROWS + 1)
    locked: bool = False  # it stays as it is in the protocol, being too long to show
    kept: Name = ""  # where a locked one stands there, as `line:column`

    def filled(self) -> list[Row]:
        """Return the rows without the empty ones at the end, which only invite typing."""
        last = max((number for number, row in enumerate(self.rows, 1) if any(row.cells)), default=0)
        return self.rows[:last]


def _checked(tree: Any, depth: int = 0) -> Any:
    """Return a tree with its texts tidied. Raises `ValueError` for anything that is not one."""
    if isinstance(tree, str) and len(tree) <= limits.TEXT_LENGTH:
        return _tidied(tree)
    if isinstance(tree, list) and depth < _DEEPEST:
        return [_checked(item, depth + 1) for item in tree]
    if isinstance(tree, dict) and TABLE in tree and depth:
        return {TABLE: Table.model_validate(tree[TABLE]).model_dump()}
    if isinstance(tree, dict) and depth < _DEEPEST:
        return {_tidied(name): _checked(inner, depth + 1) for name, inner in tree.items()}
    raise ValueError("not a tree of texts")


Tree = Annotated[dict[str, Any], AfterValidator(_checked)]  # see `tree.py`


class Pump(BaseModel):
    key: Name  # its name when the draft was opened; runs refer to it by this
    name: Name
    make: Text = ""
    type: Text = ""
    same_as: Name = ""  # a key
    more: Tree = {}  # its other keys


class Run(BaseModel):
    origin: int | None = Field(default=None, ge=0)  # its place in the protocol as it was opened
    id: Name
    title: Text = ""
    time: Text = ""
    remarks: Text = ""
    pumps: dict[Name, Text] = Field(default={}, max_length=limits.PUMPS)  # a key to its speed
    arrangement: Text = ""  # single, parallel, series, or a formula
    open: list[Name] | None = None  # None: no valve positions are given
    static: Text | None = ""  # None: given in parts, which stay as they are
    readings: Table = Table()
    points: Table = Table()
    dropped: list[Name] = Field(default=[], max_length=20)  # keys without a field that the user has removed
    more: Tree = {}  # its other keys


class Form(BaseModel):
    fields: dict[str, Text] = {}
    pumps: list[Pump] = Field(default=[], max_length=limits.PUMPS)
    runs: list[Run] = Field(max_length=limits.RUNS)  # none in a protocol of own tables and results
    more: Tree = {}  # the protocol's other keys; empty in a draft of 1.0.0


def value_at(form: Form, path: Path) -> Any:
    """Return what a form holds at a path that leads to no cell."""
    value: Any = form
    for step in path:
        value = getattr(value, str(step)) if isinstance(value, BaseModel) else value[step]
    return value

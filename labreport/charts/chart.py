"""A diagram described as plain data, in SI: quick to build, to pickle and to compare."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass, fields, is_dataclass
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

INK = "#1a1a1a"
GREY = "#707070"
DOUBT = "#d7191c"  # marks a reading that is probably a slip
FULL_WIDTH = 160.0  # mm

Dash = Literal["solid", "dashed", "long", "dashdot", "dotted"]
Shape = Literal[
    "circle", "square", "triangle", "diamond", "down", "pentagon", "plus", "cross", "ring", "star"
]
# What a series stands for, so that a protocol's `hide` can leave it out. "": it is always drawn.
Role = Literal["", "band", "ideal", "predicted", "system"]


@dataclass(frozen=True)
class Axis:
    """Shows SI values divided by `factor`. It frames the data and `include`, unless `limits` fix it."""

    label: str
    factor: float = 1.0
    include: tuple[float, ...] = (0.0,)
    limits: tuple[float, float] | None = None  # NaN leaves that end to the data
    ticks: tuple[tuple[float, str], ...] | None = None  # position and text, in place of round numbers
    symbol: str = ""  # the word of the label that is a quantity's symbol, and so is set in italics
    log: bool = False
    unit: str = ""  # as the label has it


@dataclass(frozen=True, eq=False)
class Line:
    """A curve; NaN breaks it. Series that share a `label` share an entry of the legend, and "" has none."""

    x: ArrayLike
    y: ArrayLike
    label: str = ""
    colour: str = INK
    dash: Dash = "solid"
    width: float = 1.3  # pt
    extrapolated: ArrayLike | None = None  # true or false for each point
    frames: Literal["known", "all", "none"] = "known"  # which part the axes must show
    tag: str = ""  # a short name, written beside the line where there is room
    role: Role = ""


@dataclass(frozen=True, eq=False)
class Markers:
    """Readings. Their error bars reach the expanded uncertainties `U_x` and `U_y` to either side."""

    x: ArrayLike
    y: ArrayLike
    label: str = ""
    colour: str = INK
    shape: Shape = "circle"
    U_x: ArrayLike | None = None
    U_y: ArrayLike | None = None
    excluded: ArrayLike | None = None
    hollow: bool = False
    doubted: ArrayLike | None = None  # true for each reading that is probably a slip
    role: Role = ""


@dataclass(frozen=True, eq=False)
class Band:
    """A tinted area between two curves. It does not widen the axes unless it `frames`."""

    x: ArrayLike
    low: ArrayLike
    high: ArrayLike
    label: str = ""
    colour: str = INK
    frames: bool = False
    role: Role = ""  # set for a curve's uncertainty, and "" for a zone


@dataclass(frozen=True)
class Spot:
    """A point of note. Its `text` is written beside it, clear of the data."""

    x: float
    y: float
    text: str = ""
    label: str = ""
    colour: str = INK
    shape: Shape | None = "ring"  # None: the text alone
    drop: bool = False  # with thin lines to both axes
    role: Role = ""


@dataclass(frozen=True)
class Guide:
    """A thin line across the panel: upright at `x`, or level at `y`."""

    x: float | None = None
    y: float | None = None
    label: str = ""
    colour: str = GREY
    dash: Dash = "dashed"
    role: Role = ""


Series = Line | Markers | Band | Spot | Guide


@dataclass(frozen=True, eq=False)
class Panel:
    y: Axis
    series: tuple[Series, ...] = ()
    height: float = 78.0  # mm, of the framed area
    on_right: bool = False  # it shares the frame of the panel before it, with its own axis on the right


@dataclass(frozen=True)
class Keys:
    """Legend entries that explain the drawing itself. Each is shown only where it applies."""

    extrapolated: str = ""
    faded: str = ""  # in place of `extrapolated` where a broken line is extrapolated too
    excluded: str = ""
    bars: str = ""
    band: str = ""  # for bands with no label of their own
    doubted: str = ""


@dataclass(frozen=True)
class Detail:
    """A part of the first panel, which is shown again beside it, enlarged."""

    title: str
    x: tuple[float, float]
    y: tuple[float, float]


@dataclass(frozen=True, eq=False)
class Chart:
    """Panels, one below the other, that share the axis `x`, and one legend below them."""

    key: str  # unique in a report, and safe as a file name
    caption: str
    kind: str
    runs: tuple[str, ...]  # the ids of the measurements shown
    panels: tuple[Panel, ...]
    x: Axis
    language: str = "en"
    keys: Keys = Keys()
    width: float = FULL_WIDTH  # mm
    sketch: bool = False  # arrows for axes, with no grid and no numbers
    detail: Detail | None = None
    symbols: tuple[str, ...] = ()  # in its texts, such as "H_P"; what follows their `_` is set as a subscript

    @cached_property
    def digest(self) -> str:
        """A checksum of the content: charts with the same one are drawn alike."""
        return hashlib.sha256(b"\0".join(_content(self))).hexdigest()


def _content(item: object) -> Iterator[bytes]:
    if is_dataclass(item):
        yield type(item).__name__.encode()
        for field in fields(item):
            yield from _content(getattr(item, field.name))
    elif isinstance(item, tuple | list):
        yield b"[%d" % len(item)
        for part in item:
            yield from _content(part)
    elif hasattr(item, "__array__"):
        values = np.asarray(item, dtype=float)
        yield b"<%d" % values.size + values.tobytes()
    else:
        yield repr(item).encode()

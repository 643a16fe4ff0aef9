"""Collects pipes, symbols and text, and writes them as few SVG elements."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from html import escape
from itertools import pairwise
from typing import Literal

from labreport.schematic.symbols import Box, PipingSymbol, circle
from labreport.schematic.text_metrics import LEADING, SIZE, printable, width_of

Point = tuple[float, float]
PipeStyle = Literal["pipe", "wet", "dry", "thin"]  # `pipe` where it is not known whether water flows

HOP = 1.4  # the radius of the arc with which one pipe crosses another
_INK, _WATER, _GREY = "#111", "#0b5cad", "#8a8a8a"
_PENS: dict[PipeStyle, tuple[str, float]] = {
    "thin": (_INK, 0.22), "dry": (_GREY, 0.3), "pipe": (_INK, 0.5), "wet": (_WATER, 0.95),
}  # fmt: skip
_MARGIN = 1.5
_DESCENT = 0.25 * SIZE
_NUMBER_SIZE = 3.5


@dataclass
class Canvas:
    """Collects what is drawn. Coordinates are in mm, with y downwards."""

    segments: list[tuple[Point, Point, PipeStyle]] = field(default_factory=list)
    boxes: list[Box] = field(default_factory=list)  # of all symbols and labels
    dots: list[tuple[Point, PipeStyle]] = field(default_factory=list)
    hops: list[tuple[Point, PipeStyle]] = field(default_factory=list)
    _arrows: list[tuple[str, PipeStyle]] = field(default_factory=list)
    _outlines: list[str] = field(default_factory=list)
    _solids: list[str] = field(default_factory=list)
    _leaders: list[str] = field(default_factory=list)
    _elements: list[str] = field(default_factory=list)

    def line(self, style: PipeStyle, *points: Point) -> None:
        self.segments += [(a, b, style) for a, b in pairwise(points) if a != b]

    def run(
        self, style: PipeStyle, y: float, left: float, right: float, gaps: Iterable[tuple[float, float]]
    ) -> None:
        """Draw a horizontal line that leaves out the gaps."""
        cap = _PENS[style][1] / 2  # how far the ink reaches beyond a line's end
        for start, end in sorted(gaps):
            self.line(style, (left, y), (start - cap, y))
            left = end + cap
        self.line(style, (left, y), (right, y))

    def arrow(self, style: PipeStyle, at: Point, dx: int, dy: int) -> None:
        """Draw an arrowhead on a pipe, pointing along the unit vector."""
        tip = _move((at[0] + 2 * dx, at[1] + 2 * dy))
        back = f"l{-4 * dx - 1.5 * dy:g} {-4 * dy - 1.5 * dx:g}l{3 * dy:g} {3 * dx:g}z"
        self._arrows.append((tip + back, style))

    def symbol(self, symbol: PipingSymbol, at: Point) -> Box:
        box = self._occupy(symbol.box, at)
        self._outlines += _placed(symbol.outline, at)
        self._solids += _placed(symbol.solid, at)
        if symbol.letters:
            self._elements.append(_text(symbol.letters, (at[0], at[1] + 0.95), ' font-size="2.6"'))
        return box

    def part(
        self, symbol: PipingSymbol, at: Point, label: Sequence[str], data: Mapping[str, str], target: bool
    ) -> Box:
        """Draw a pump or valve, and its name as one group; with `target`, all its area takes clicks."""
        box = left, top, right, bottom = self._occupy(symbol.box, at)
        inner = [_shapes(_placed(symbol.outline, at), _placed(symbol.solid, at), symbol.active)]
        if label:
            half, base = width_of(*label) / 2, top - 1.5
            label_box = (-half, -LEADING * (len(label) - 1) - 0.95 * SIZE, half, _DESCENT)
            top = self._occupy(label_box, (at[0], base))[1]
            first = base - LEADING * (len(label) - 1)
            inner += [_text(line, (at[0], first + LEADING * down)) for down, line in enumerate(label)]
        if target:
            area = f"{_move((left - 2, top))}H{right + 2:.2f}V{bottom + 2:.2f}H{left - 2:.2f}z"
            inner.append(f'<path d="{area}" fill="none" pointer-events="all"/>')
        attributes = "".join(f' data-{key}="{escape(printable(value))}"' for key, value in data.items())
        self._elements.append(f"<g{attributes}>{''.join(inner)}</g>")
        return box

    def number(self, number: int, start: Point, dx: int, dy: int) -> None:
        """Draw an item number at the end of a slanting leader."""
        x, y = start[0] + 1.8 * dx, start[1] + 1.8 * dy
        self._leaders.append(f"{_move(start)}l{1.8 * dx:g} {1.8 * dy:g}")
        half = 0.32 * _NUMBER_SIZE * len(str(number))
        at = (x + dx * (half + 0.3), y + (2.4 if dy > 0 else 0.2))
        self._occupy((-half, -0.75 * _NUMBER_SIZE, half, 0), at)
        self._elements.append(_text(str(number), at, f' font-size="{_NUMBER_SIZE}"'))

    @property
    def bounds(self) -> Box:
        points = [point for a, b, _ in self.segments for point in (a, b)]
        xs, ys = zip(*points, *(box[:2] for box in self.boxes), *(box[2:] for box in self.boxes), strict=True)
        return min(xs) - _MARGIN, min(ys) - _MARGIN, max(xs) + _MARGIN, max(ys) + _MARGIN

    def svg(self, scale: float, title: str) -> str:
        left, top, right, bottom = self.bounds
        width, height = right - left, bottom - top
        leaders = _path(self._leaders, f'stroke="{_INK}" stroke-width="0.18"')
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{left:.2f} {top:.2f} {width:.2f} {height:.2f}"'
            f' width="{width * scale:.1f}mm" height="{height * scale:.1f}mm"'
            f' font-family="DejaVu Sans, sans-serif" font-size="{SIZE:g}" text-anchor="middle" fill="{_INK}">'
            f"<title>{escape(printable(title))}</title>{''.join(map(self._pipes, _PENS))}"
            f"{leaders}{_shapes(self._outlines, self._solids)}{''.join(self._elements)}</svg>"
        )

    def _pipes(self, style: PipeStyle) -> str:
        colour, width = _PENS[style]
        path, pen = "", None
        for a, b, _ in (segment for segment in self.segments if segment[2] == style):
            path += ("" if a == pen else _move(a)) + (f"H{b[0]:.2f}" if a[1] == b[1] else f"V{b[1]:.2f}")
            pen = b
        arc = f"m{-HOP} 0a{HOP} {HOP} 0 0 1 {2 * HOP} 0"
        path += "".join(_move(at) + arc for at, kind in self.hops if kind == style)
        marks = [_move(at) + circle(0.55 + width / 2) for at, kind in self.dots if kind == style]
        marks += [arrow for arrow, kind in self._arrows if kind == style]
        stroke = f'stroke="{colour}" stroke-width="{width}" stroke-linecap="square"'
        return _path([path], f'fill="none" {stroke}') + _path(marks, f'fill="{colour}"')

    def _occupy(self, box: Box, at: Point) -> Box:
        self.boxes.append((at[0] + box[0], at[1] + box[1], at[0] + box[2], at[1] + box[3]))
        return self.boxes[-1]


def _move(to: Point) -> str:
    return f"M{to[0]:.2f} {to[1]:.2f}"


def _placed(subpaths: Iterable[str], at: Point) -> list[str]:
    return [_move(at) + subpath for subpath in subpaths]


def _path(subpaths: Iterable[str], look: str) -> str:
    path = "".join(subpaths)
    return f'<path d="{path}" {look}/>' if path else ""


def _shapes(outlines: Iterable[str], solids: Iterable[str], active: bool = False) -> str:
    stroke = f'stroke="{_INK}" stroke-width="0.35" stroke-linejoin="round"'
    fill = f'fill="{_WATER}" ' if active else ""
    return _path(outlines, f'fill="none" {stroke}') + _path(solids, fill + stroke)


def _text(text: str, at: Point, look: str = "") -> str:
    return f'<text x="{at[0]:.2f}" y="{at[1]:.2f}"{look}>{escape(text)}</text>'

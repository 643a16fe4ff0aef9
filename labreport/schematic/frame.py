"""Draws what surrounds the test section: the gauges, and the return line with its equipment."""

from collections.abc import Collection
from dataclasses import dataclass, field

from labreport.schematic import symbols
from labreport.schematic.canvas import Canvas, Point
from labreport.schematic.section import SectionDrawing

# Along the return line, in the direction of flow.
ON_RETURN = (
    "flow_meter",
    "throttle",
    "measuring_vessel",
    "manometer",
    "expansion_vessel",
    "fill_drain",
    "tank",
    "open_tank",
)
_IN_LINE = {
    "flow_meter": (symbols.instrument("FI"), (2.69, 2.69)),  # with the point where its leader starts
    "throttle": (symbols.THROTTLE, (3.5, 2)),
    "measuring_vessel": (symbols.MEASURING_VESSEL, (3.5, 3)),
    "tank": (symbols.TANK, (5, 3)),
    "open_tank": (symbols.TANK, (5, 3)),
}
_RISES = {
    "manometer": 14.0,
    "expansion_vessel": 15.5,
    "measuring_vessel": 11.5,
    "tank": 7.0,
    "open_tank": 11.5,
}
_SLOT = 18.0  # for each item on the return line
_STEM = 3.5
_RIM = 2.69  # from the centre of an instrument's circle to its rim at 45°, in x and in y

Leader = tuple[Point, int, int]  # where it starts, and its direction


def least_width(equipment: Collection[str]) -> float:
    """Return how wide the test section must be for the return line to hold its equipment."""
    return _SLOT * (sum(kind in equipment for kind in ON_RETURN) - 0.5)


@dataclass
class FrameDrawing:
    canvas: Canvas
    section: SectionDrawing
    equipment: Collection[str]
    leaders: dict[str, Leader] = field(default_factory=dict)

    def draw(self) -> None:
        left, right = self._taps(-1, "inlet_gauge"), self._taps(1, "outlet_gauge")
        rise = max(_RISES.get(kind, 4.5) for kind in self.equipment)
        y, style = self.section.bottom + rise + 3, self.section.return_line
        self.canvas.line(style, (self.section.width, 0), (right, 0), (right, y))
        self.canvas.line(style, (left, y), (left, 0), (0, 0))
        self.canvas.arrow(style, (right, y / 2), 0, 1)
        self.canvas.arrow(style, (left, y / 2), 0, -1)
        self._return_line(left, right, y)
        if "dp_gauge" in self.equipment:
            self._differential_gauge()

    def _taps(self, side: int, gauge: str) -> float:
        """Draw what stands on the pipe to one side of the test section, and return where that pipe turns."""
        x = (self.section.width if side > 0 else 0) + (5 * side if "dp_gauge" in self.equipment else 0)
        if gauge in self.equipment:
            x += (10 if side > 0 and not self.section.small else 8) * side
            self._gauge(gauge, (x, 0), side)
            x += 0 if side < 0 or "vent" not in self.equipment else 5
        if side > 0 and "vent" in self.equipment:
            x += 7
            self._stem((x, 0), -_STEM)
            self.canvas.symbol(symbols.VENT, (x, -_STEM))
            self.leaders["vent"] = ((x + 1.8, -_STEM - 2.6), 1, -1)
        return x + 5 * side

    def _differential_gauge(self) -> None:
        left, right, y = -5.0, self.section.width + 5, self.section.top - 6
        middle = self.section.width / 2
        box = self.canvas.symbol(symbols.instrument("PDI"), (middle, y))
        for x, edge in ((left, box[0]), (right, box[2])):
            self._stem((x, 0), y)
            self.canvas.line("thin", (x, y), (edge, y))
        self.canvas.symbol(symbols.MINUS, (middle - 5.8, y + 1.9))
        self.canvas.symbol(symbols.PLUS, (middle + 5.8, y + 1.9))
        self.leaders["dp_gauge"] = ((middle + _RIM, y - _RIM), 1, -1)

    def _return_line(self, left: float, right: float, y: float) -> None:
        kinds = [kind for kind in ON_RETURN if kind in self.equipment]
        pitch = (right - left - 4) / len(kinds)
        gaps = []
        for index, kind in enumerate(kinds):
            x = right - 2 - pitch * (index + 0.5)
            if kind in _IN_LINE:
                symbol, (dx, dy) = _IN_LINE[kind]
                box = self.canvas.symbol(symbol, (x, y))
                is_open = kind in ("measuring_vessel", "open_tank")
                gaps.append((box[0], self._spout(x, y, box[2] + 4) if is_open else box[2]))
                self.leaders[kind] = ((x + dx, y + dy), 1, 1)
            else:
                self._accessory(kind, x, y)
        self.canvas.run(self.section.return_line, y, left, right, gaps)

    def _spout(self, x: float, y: float, riser: float) -> float:
        """Lead the pipe over a vessel's rim, to discharge freely, and return where it leaves the line."""
        top = y - _RISES["measuring_vessel"]
        self.canvas.line(self.section.return_line, (riser, y), (riser, top), (x, top), (x, top + 2.5))
        return riser

    def _accessory(self, kind: str, x: float, y: float) -> None:
        if kind == "manometer":
            self._gauge(kind, (x, y), 1)
        elif kind == "expansion_vessel":
            self._stem((x, y), -_STEM)
            self.canvas.symbol(symbols.EXPANSION_VESSEL, (x, y - _STEM))
            self.leaders[kind] = ((x + 3.2, y - _STEM - 7.4), 1, -1)
        else:
            self._stem((x, y), _STEM)
            self.canvas.symbol(symbols.drain(shut=self.section.circuit is not None), (x, y + _STEM))
            self.leaders[kind] = ((x + 1.6, y + _STEM), 1, 1)

    def _gauge(self, kind: str, tap: Point, side: int) -> None:
        x, y = tap[0], tap[1] - _STEM - 3.8
        self._stem(tap, -_STEM)
        self.canvas.symbol(symbols.instrument("PI"), (x, y))
        self.leaders[kind] = ((x + side * _RIM, y - _RIM), side, -1)

    def _stem(self, tap: Point, length: float) -> None:
        self.canvas.line("thin", tap, (tap[0], tap[1] + length))
        self.canvas.dots.append((tap, self.section.return_line))

"""Draws the test section: everything between `in` and `out`."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import accumulate, pairwise

from labreport.hydraulics.circuit import Circuit
from labreport.hydraulics.piping import INLET, OUTLET
from labreport.schematic import symbols
from labreport.schematic.canvas import HOP, Canvas, PipeStyle, Point
from labreport.schematic.grid import PipingGrid
from labreport.schematic.network import Branch, Part
from labreport.schematic.text_metrics import LEADING, lines_of, width_of

_CLEARANCE = 2.0  # between a header and the place of the nearest part
_NARROWEST_GAP = 7.0


@dataclass
class SectionDrawing:
    """Draws the test section. `in` lies at the origin, and `out` level with it at `width`."""

    canvas: Canvas
    grid: PipingGrid
    labels: Mapping[str, str]  # where a part is not to be labelled with its name
    circuit: Circuit | None
    small: bool
    least_width: float
    leaders: dict[str, Point] = field(default_factory=dict)  # for each kind of part, where to number it

    def __post_init__(self) -> None:
        self._gaps = self._widest_gaps()
        x = self._columns(self._gaps)
        self.width = max(x[OUTLET], self.least_width)
        self._stretch = self.width / x[OUTLET]
        self._x = {header: round(place * self._stretch, 2) for header, place in x.items()}
        heights = self._heights()
        below = 4.0 if self.small else 8.5
        self._y = list(accumulate((height + below + 1.5 for height in heights[1:]), initial=0.0))
        self.top, self.bottom = -heights[0], self._y[-1] + below

    def draw(self) -> None:
        for branch, row in self.grid.branches:
            self._branch(branch, row)
        for header in self.grid.headers:
            self._header(header)

    @property
    def return_line(self) -> PipeStyle:
        return "pipe" if self.circuit is None else "wet" if self.circuit.flowing else "dry"

    def _label(self, part: Part) -> tuple[str, ...]:
        return () if part.kind == "check_valve" else lines_of(self.labels.get(part.name, part.name))

    def _slot(self, part: Part) -> float:
        return max(12.0 if self.small else 16.0, width_of(*self._label(part)) + 2)

    def _heights(self) -> list[float]:
        """Return how far each row's symbols and names rise above it."""
        heights = [4.0] * (1 + max(row for _, row in self.grid.branches))
        for branch, row in self.grid.branches:
            for part in branch.parts:
                rise = (4 if part.kind == "pump" else 2) + 1 + LEADING * len(self._label(part))
                heights[row] = max(heights[row], rise)
        return heights

    def _widest_gaps(self) -> list[tuple[int, int]]:
        """Choose for each branch the two headers between which its parts stand."""
        options = [
            list(pairwise([branch.start, *self.grid.crossed_by(branch, row), branch.end]))
            for branch, row in self.grid.branches
        ]
        x = self._columns([(branch.start, branch.end) for branch, _ in self.grid.branches])
        return [max(gaps, key=lambda gap: x[gap[1]] - x[gap[0]]) for gaps in options]

    def _columns(self, gaps: list[tuple[int, int]]) -> dict[int, float]:
        """Put each header as far left as the parts and the headers beside it allow."""
        spans = self.grid.spans
        x: dict[int, float] = {}
        for header in self.grid.headers:
            top, bottom = spans[header]
            beside = [
                h
                for h in x
                if (spans[h][0] <= bottom and top <= spans[h][1]) or h == INLET or header == OUTLET
            ]
            limits = [x[other] + _NARROWEST_GAP for other in beside]
            for (branch, _), (left, right) in zip(self.grid.branches, gaps, strict=True):
                if right == header:
                    limits.append(x[left] + sum(map(self._slot, branch.parts)) + 2 * _CLEARANCE)
            x[header] = max(limits, default=0.0)
        return x

    def _centres(self, branch: Branch, row: int) -> list[float]:
        """Line parts up with those above and below: next to `in` or `out`, or else in the middle."""
        left, right = self._gaps[self.grid.branches.index((branch, row))]
        slots = [self._slot(part) * self._stretch for part in branch.parts]
        margin = _CLEARANCE * self._stretch
        spare = self._x[right] - self._x[left] - sum(slots) - 2 * margin
        share = 0.5 if (left == INLET) == (right == OUTLET) else 0 if left == INLET else 1
        edges = accumulate(slots, initial=self._x[left] + margin + share * spare)
        return [(a + b) / 2 for a, b in pairwise(edges)]

    def _style(self, branch: Branch) -> PipeStyle:
        if self.circuit is None:
            return "pipe"
        if not branch.parts:
            return "wet" if branch.pipe in self._wet else "dry"
        return "wet" if all(part.name in self._wet for part in branch.parts) else "dry"

    @property
    def _wet(self) -> frozenset[object]:
        circuit = self.circuit
        return circuit.wet_pumps | circuit.wet_valves | circuit.wet_pipes if circuit else frozenset()

    def _branch(self, branch: Branch, row: int) -> None:
        y, style = self._y[row], self._style(branch)
        centres = self._centres(branch, row)
        gaps = [self._part(part, (x, y)) for part, x in zip(branch.parts, centres, strict=True)]
        for header in self.grid.crossed_by(branch, row):
            self.canvas.hops.append(((self._x[header], y), style))
            gaps.append((self._x[header] - HOP, self._x[header] + HOP))
        self.canvas.run(style, y, self._x[branch.start], self._x[branch.end], gaps)

    def _part(self, part: Part, at: Point) -> tuple[float, float]:
        """Draw a part, and return from where to where it takes the pipe's place."""
        if part.kind == "check_valve":
            box = self.canvas.symbol(symbols.check_valve(part.forward), at)
        else:
            state = self._state(part)
            is_pump = part.kind == "pump"
            symbol = (
                symbols.pump(state == "running", part.forward) if is_pump else symbols.valve(state == "shut")
            )
            data = {part.kind: part.name} | ({"state": state} if state else {})
            box = self.canvas.part(symbol, at, self._label(part), data, target=not self.small)
        reach = (2.83, 2.83) if part.kind == "pump" else (box[2] - at[0], 2)
        self.leaders.setdefault(part.kind, (at[0] + reach[0], at[1] + reach[1]))
        return box[0], box[2]

    def _state(self, part: Part) -> str:
        if self.circuit is None:
            return ""
        if part.kind == "pump":
            return "running" if part.name in self.circuit.running else "idle"
        return "open" if part.name in self.circuit.open_valves else "shut"

    def _header(self, header: int) -> None:
        """Draw a header. Water flows in it between its highest and lowest branch that carry any."""
        joints = [(row, self._style(b)) for b, row in self.grid.branches if header in (b.start, b.end)]
        if header in (INLET, OUTLET):
            joints.append((0, self.return_line))
        x, rows = self._x[header], sorted({row for row, _ in joints})
        wet = [row for row, style in joints if style == "wet"]

        def style(top: int, bottom: int) -> PipeStyle:
            if self.circuit is None:
                return "pipe"
            return "wet" if wet and min(wet) <= top <= bottom <= max(wet) else "dry"

        for top, bottom in pairwise(rows):
            self.canvas.line(style(top, bottom), (x, self._y[top]), (x, self._y[bottom]))
        for row in rows:
            arms = sum(at == row for at, _ in joints) + (row > rows[0]) + (row < rows[-1])
            if arms > 2:
                self.canvas.dots.append(((x, self._y[row]), style(row, row)))
            elif arms == 1 and header > OUTLET:
                self.canvas.symbol(symbols.CAP, (x, self._y[row]))

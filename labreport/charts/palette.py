"""Colours and marker shapes. A pump keeps its own throughout a report."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import cycle

from labreport.charts.chart import INK, Shape
from labreport.evaluation.results.run import Results, Run

# After Okabe and Ito, "Color Universal Design", with none too pale for a thin line.
COLOURS = ("#0072b2", "#009e73", "#d55e00", "#b8860b", "#cc6699", "#3fa0d8", "#882255", "#556b2f")
PREDICTED = "#5e2ca5"
SHAPES: tuple[Shape, ...] = ("circle", "square", "triangle", "diamond", "down", "pentagon", "plus")


@dataclass(frozen=True)
class Look:
    colour: str = INK
    shape: Shape = "circle"


def nth_look(number: int) -> Look:
    """Return one of 56 different looks, counted from 0."""
    return Look(COLOURS[number % len(COLOURS)], SHAPES[number % len(SHAPES)])


def pump_look(results: Results, pump: str) -> Look:
    protocol = results.protocol
    running = (name for measurement in protocol.measurements for name in measurement.pumps)
    names = list(dict.fromkeys((*protocol.rig.pumps, *running, pump)))
    return nth_look(names.index(pump))


def run_look(results: Results, run: Run) -> Look:
    """Return a single pump's own look, and black for a combination."""
    pumps = list(run.measurement.pumps)
    return pump_look(results, pumps[0]) if len(pumps) == 1 else Look()


def speed_looks(results: Results, runs: Sequence[Run]) -> list[Look]:
    """Return a colour and a marker of its own for each run. A pump's first run has the pump's colour."""
    looks = [run_look(results, run) for run in runs]
    free = cycle([colour for colour in COLOURS if all(colour != look.colour for look in looks)] or COLOURS)
    found = []
    for place, look in enumerate(looks):
        shape = SHAPES[(SHAPES.index(looks[0].shape) + place) % len(SHAPES)]
        found.append(Look(next(free) if look in looks[:place] else look.colour, shape))
    return found

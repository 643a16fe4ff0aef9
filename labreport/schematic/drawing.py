"""From a protocol to a finished schematic."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count, pairwise

from labreport.evaluation.valves import circuit_of, is_manageable, piping_of
from labreport.hydraulics.circuit import Circuit
from labreport.hydraulics.nesting import Group, Nesting, renamed
from labreport.hydraulics.piping import Piping, connect
from labreport.i18n.wording import Wording
from labreport.protocol.model import Arrangement, Measurement, Protocol
from labreport.schematic.canvas import Canvas
from labreport.schematic.equipment import instruments_of
from labreport.schematic.frame import ON_RETURN, FrameDrawing, least_width
from labreport.schematic.grid import arrange
from labreport.schematic.network import branches_of
from labreport.schematic.section import SectionDrawing

# The legend's order: the test section, its gauges, and then along the return line.
_ITEMS = (
    "pump", "valve", "check_valve", "dp_gauge", "inlet_gauge", "outlet_gauge", "vent", *ON_RETURN,
)  # fmt: skip
_MOST_PUMPS = 12  # in a plain arrangement; more share one symbol
_TEXT_WIDTH = 160.0  # mm
_TALLEST, _TALLEST_SMALL = 190.0, 95.0
_SMALL_WIDTH = 92.0
_SMALL_SCALES = (0.72, 0.9)  # names of 6 to 7.7 pt


@dataclass(frozen=True)
class Schematic:
    svg: str  # standalone, sized in mm
    legend: tuple[tuple[int, str], ...]  # empty for a small one, which has no item numbers
    caption: str
    key: str = ""  # what the marks of a measurement mean
    description: str = ""  # for readers who cannot see it


@dataclass(frozen=True)
class Subject:
    """What is to be drawn."""

    piping: Piping
    circuit: Circuit | None = None
    labels: Mapping[str, str] = field(default_factory=dict)  # where a pump is not labelled with its name


def draw(
    protocol: Protocol,
    words: Wording,
    measurement: Measurement | None = None,
    arrangement: Arrangement | None = None,
    *,
    small: bool = False,
) -> Schematic:
    """Draw the rig, with a measurement's open path. Where that is unknown, draw its plain arrangement."""
    rig = protocol.rig
    circuit = circuit_of(rig, measurement) if measurement else None
    if circuit or (is_manageable(rig) and not measurement):
        key = words("schematic.key" if rig.valves else "schematic.key_plain") if circuit else ""
        return _schematic(
            protocol, words, Subject(piping_of(rig), circuit), words("schematic.rig"), key, small
        )
    runs = [measurement] if measurement else protocol.measurements[:1]
    arrangement = _arrangement(runs[0], arrangement) if runs else "single"
    subject = _plain(protocol, runs, arrangement, running=measurement is not None)
    key = words("schematic.key_plain") if measurement else ""
    return _schematic(protocol, words, subject, _name(arrangement, words), key, small)


def overviews(
    protocol: Protocol, words: Wording, arrangements: Mapping[str, Arrangement | None]
) -> tuple[Schematic, ...]:
    """Draw the rig; without piping, each arrangement that was measured. `arrangements` is keyed by id."""
    if is_manageable(protocol.rig):
        return (draw(protocol, words),)
    groups: dict[tuple[Arrangement | None, tuple[bool, ...], Group | None], list[Measurement]] = {}
    for run in protocol.measurements:
        kind = (
            _arrangement(run, arrangements.get(run.id)),
            tuple(_has_check_valve(protocol, pump) for pump in run.pumps),
            run.nesting if run.arrangement == "mixed" else None,
        )
        groups.setdefault(kind, []).append(run)
    drawn = []
    for (arrangement, *_), runs in groups.items():
        ids = words.join(run.id for run in runs)
        caption = words("schematic.runs", count=len(runs), name=_name(arrangement, words), ids=ids)
        drawn.append(_schematic(protocol, words, _plain(protocol, runs, arrangement, running=False), caption))
    return tuple(drawn)


def sketch(subject: Subject, equipment: set[str], small: bool) -> tuple[Canvas, list[str]]:
    """Draw everything, and return the kinds of items in the order of their numbers."""
    canvas = Canvas()
    width = max(least_width(equipment), 40.0 if small else 70.0)
    grid = arrange(branches_of(subject.piping))
    section = SectionDrawing(canvas, grid, subject.labels, subject.circuit, small, width)
    section.draw()
    frame = FrameDrawing(canvas, section, equipment)
    frame.draw()
    leaders = {kind: (start, 1, 1) for kind, start in section.leaders.items()} | frame.leaders
    items = [] if small else [kind for kind in _ITEMS if kind in leaders]
    for number, kind in enumerate(items, 1):
        canvas.number(number, *leaders[kind])
    return canvas, items


def _schematic(
    protocol: Protocol, words: Wording, subject: Subject, caption: str, key: str = "", small: bool = False
) -> Schematic:
    equipment = instruments_of(protocol) | {"throttle"}
    # The small copy keeps to what the fluid passes.
    equipment.update(kind for kind in protocol.rig.accessories if kind == "tank" or not small)
    is_pressurised = "expansion_vessel" in protocol.rig.accessories or protocol.test.system_pressure
    if "tank" in equipment and not is_pressurised:
        equipment ^= {"tank", "open_tank"}
    canvas, items = sketch(subject, equipment, small)
    legend = tuple(enumerate((_entry(kind, subject, words) for kind in items), 1))
    description = _described(subject, words, caption, [text for _, text in legend])
    return Schematic(canvas.svg(_scale(canvas, small), caption), legend, caption, key, description)


def _described(subject: Subject, words: Wording, caption: str, items: Sequence[str]) -> str:
    """Name the parts of a whole schematic, and what runs and is open in that of a measurement."""
    text = [
        words("schematic.description.parts", caption=caption, items="; ".join(items))
        if items
        else f"{caption}."
    ]
    if circuit := subject.circuit:
        for key, parts in (("running", circuit.running), ("open", sorted(circuit.open_valves))):
            if names := words.join(filter(None, (subject.labels.get(name, name) for name in parts))):
                text.append(words(f"schematic.description.{key}", names=names))
    return " ".join(text)


def _scale(canvas: Canvas, small: bool) -> float:
    left, top, right, bottom = canvas.bounds
    width, height = right - left, bottom - top
    wanted = min(max(_SMALL_WIDTH / width, _SMALL_SCALES[0]), _SMALL_SCALES[1]) if small else 1.1
    return min(wanted, _TEXT_WIDTH / width, (_TALLEST_SMALL if small else _TALLEST) / height)


def _entry(kind: str, subject: Subject, words: Wording) -> str:
    if kind in ("pump", "valve"):
        parts = subject.piping.pumps if kind == "pump" else subject.piping.valves
        names = ", ".join(filter(None, (subject.labels.get(name, name) for name in parts)))
        return words(f"schematic.items.{kind}", count=len(parts), names=names).removesuffix(": ")
    return words(f"schematic.items.{kind}")


def _plain(
    protocol: Protocol, runs: Sequence[Measurement], arrangement: Arrangement | None, running: bool
) -> Subject:
    """Connect the pumps of like runs by bare pipes. Pumps whose connection is unknown share one symbol."""
    nesting = runs[0].nesting if arrangement == "mixed" else None
    named = runs[:1] if nesting else runs  # runs with one formula have the same pumps
    places = list(zip(*(run.pumps for run in named if run.pumps_named), strict=True)) or [()]
    labels = [" / ".join(dict.fromkeys(names)) for names in places]
    checked = [bool(names) and _has_check_valve(protocol, names[0]) for names in places]
    if arrangement is None or (arrangement == "mixed" and not nesting):
        labels, checked = [", ".join(labels)], [False]
    # A pump may be called `in`, so the names in the chains are made unlike any junction's.
    names = [f"{label} " if label in ("in", "out") else label for label in labels]
    names = [name + " " * names[:index].count(name) for index, name in enumerate(names)]
    whole: Nesting = Group("parallel" if arrangement == "parallel" else "series", tuple(names))
    if nesting:
        whole = renamed(nesting, dict(zip(labels, names, strict=True)))
    chains = list(_chains(whole, "in", "out", count()))
    piping = connect(chains, names, (), (name for name, has in zip(names, checked, strict=True) if has))
    circuit = Circuit(piping, tuple(names), frozenset()) if running else None
    return Subject(piping, circuit, dict(zip(names, labels, strict=True)))


def _chains(nesting: Nesting, start: str, end: str, numbers: Iterator[int]) -> Iterator[tuple[str, ...]]:
    """Yield the piping that connects the pumps so between two junctions."""
    if isinstance(nesting, str):
        yield start, nesting, end
    elif nesting.kind == "parallel":
        for part in nesting.parts:
            yield from _chains(part, start, end, numbers)
    else:
        junctions = [start, *(f"\n{next(numbers)}" for _ in nesting.parts[1:]), end]  # unlike any pump's name
        for part, ends in zip(nesting.parts, pairwise(junctions), strict=True):
            yield from _chains(part, *ends, numbers)


def _arrangement(run: Measurement, given: Arrangement | None) -> Arrangement | None:
    if len(run.pumps) > _MOST_PUMPS:
        return None
    return "single" if len(run.pumps) < 2 else given or run.arrangement


def _has_check_valve(protocol: Protocol, pump: str) -> bool:
    return pump in protocol.rig.pumps and protocol.rig.pumps[pump].check_valve


def _name(arrangement: Arrangement | None, words: Wording) -> str:
    return words(f"schematic.plain.{arrangement or 'unknown'}")

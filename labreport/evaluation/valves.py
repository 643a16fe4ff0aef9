"""What the valve positions of a measurement mean, and which valves to turn where they are wrong."""

from collections.abc import Iterator
from dataclasses import replace

from labreport.core.findings import Finding
from labreport.evaluation.results.valves import CircuitAnalysis
from labreport.hydraulics.circuit import Circuit
from labreport.hydraulics.nesting import Group, are_alike, shape_of
from labreport.hydraulics.piping import Piping, connect
from labreport.hydraulics.switching import Goal, Turns, Ways, turned, ways_to
from labreport.i18n.wording import Wording
from labreport.protocol.model import Arrangement, Measurement, Protocol, Rig

_MOST_OPTIONS = 3
_MOST_NAMES = 400  # in all chains; the work grows faster than their number


def analyze_circuit(protocol: Protocol, measurement: Measurement, words: Wording) -> CircuitAnalysis:
    """Work out a measurement's circuit and compare it with what the protocol states."""
    arrangement = measurement.arrangement or ("single" if len(measurement.pumps) == 1 else None)
    circuit = circuit_of(protocol.rig, measurement)
    nesting = stated_nesting(measurement, arrangement)
    location = measurement.locate("open", "valves", "arrangement", "pumps")
    if circuit is None:
        if not _is_settled(protocol.rig, measurement):
            return CircuitAnalysis(arrangement, None, (), nesting)
        text, remedy = words("valves.unchecked"), words.remedy("valves.unchecked")
        note = Finding("valves-unchecked", text, location, measurement.id, remedy=remedy)
        return CircuitAnalysis(arrangement, None, (note,), nesting)
    wanted = Goal(arrangement, nesting=nesting if arrangement == "mixed" else None)
    findings = tuple(
        Finding(code, text, location, measurement.id, remedy=remedy)
        for code, text, remedy in _faults(circuit, wanted, words)
    )
    if arrangement is None and isinstance(circuit.nesting, Group):
        arrangement, nesting = shape_of(circuit.nesting), circuit.nesting
    return CircuitAnalysis(arrangement, circuit, findings, nesting)


def stated_nesting(measurement: Measurement, arrangement: Arrangement | None) -> Group | None:
    """Return the typed formula, or the one group that `parallel` or `series` makes of the pumps."""
    if measurement.nesting is None and arrangement in ("parallel", "series"):
        return Group(arrangement, tuple(measurement.pumps))
    return measurement.nesting


def piping_of(rig: Rig) -> Piping:
    checked = (name for name, pump in rig.pumps.items() if pump.check_valve)
    return connect(rig.piping, rig.pumps, rig.valves, checked)


def is_manageable(rig: Rig) -> bool:
    """Whether the rig has piping, and not too much of it to examine and draw."""
    return 0 < sum(map(len, rig.piping)) <= _MOST_NAMES


def circuit_of(rig: Rig, measurement: Measurement) -> Circuit | None:
    """Return the circuit where the protocol settles it and it can be traced."""
    if not is_manageable(rig) or not _is_settled(rig, measurement):
        return None
    piping = piping_of(rig)
    opened = frozenset(piping.valves).intersection(measurement.open_valves or ())
    circuit = Circuit(piping, tuple(measurement.pumps), opened)
    return circuit if circuit.traced else None


def _is_settled(rig: Rig, measurement: Measurement) -> bool:
    """Whether the running pumps are in the piping and the valves' positions known, if it has any valves."""
    names = {name for chain in rig.piping for name in chain}
    if not measurement.pumps or not measurement.pumps.keys() <= names & rig.pumps.keys():
        return False
    return measurement.open_valves is not None or names.isdisjoint(rig.valves)


def _faults(circuit: Circuit, wanted: Goal, words: Wording) -> Iterator[tuple[str, str, str]]:
    """Yield code, text and remedy. All name the same remedy, which mends the circuit as a whole."""
    seen = list(_observations(circuit, wanted, words))
    if not seen:
        return
    goal, ways = _best_ways(circuit, wanted)
    for code, observation in seen:
        yield code, observation, _remedy(code, circuit, goal, ways, words)


def _observations(circuit: Circuit, wanted: Goal, words: Wording) -> Iterator[tuple[str, str]]:
    def about(key: str, pumps: tuple[str, ...]) -> str:
        return words(f"valves.{key}", count=len(pumps), pumps=words.join(pumps)) if pumps else ""

    if circuit.cut_off:
        yield "no-flow-path", about("cut_off", circuit.cut_off)
    if circuit.shorted:
        yield "short-circuit", about("shorted", circuit.shorted)
    is_other_nesting = wanted.nesting and not are_alike(wanted.nesting, circuit.nesting)
    if circuit.shape and wanted.shape and (circuit.shape != wanted.shape or is_other_nesting):
        stated = str(wanted.nesting or words(f"common.arrangement.{wanted.shape}"))
        yield "valves-mismatch", words("valves.mismatch", stated=stated, actual=_shape_name(circuit, words))
    elif circuit.shape == "mixed" and circuit.nesting is None:
        yield "mixed-circuit", about("mixed", circuit.running)
    if circuit.leaking or circuit.obstructing:
        sentences = about("leaking", circuit.leaking), about("obstructing", circuit.obstructing)
        yield "idle-pump-open", " ".join(filter(None, sentences))


def _shape_name(circuit: Circuit, words: Wording) -> str:
    if circuit.shape == "mixed" and circuit.nesting:
        return words("circuits.formula", formula=str(circuit.nesting))
    return words(f"valves.shape.{circuit.shape}")


def _best_ways(circuit: Circuit, wanted: Goal) -> tuple[Goal | None, Ways]:
    """Return the best goal that the valves can reach, and the ways to it.

    Aim for a faultless circuit; on a rig that has none, settle for less.
    """
    if wanted.shape:
        best = [wanted]
    elif circuit.nesting:
        best = [Goal(circuit.shape, nesting=circuit.nesting)]
    else:
        best = [Goal("parallel"), Goal("series")]
    ladder = [
        best,
        [replace(goal, through_idle=True) for goal in best],
        [Goal()],
        [Goal(through_idle=True)],
    ]
    certain = True
    for goals in ladder:
        tried = [(goal, ways_to(goal, circuit)) for goal in goals]
        if reached := [(goal, ways) for goal, ways in tried if ways.options]:
            goal, ways = min(reached, key=lambda pair: len(pair[1].options[0]))
            return goal, Ways(ways.options, certain)
        certain &= all(ways.certain for _, ways in tried)
    return None, Ways((), certain)


def _remedy(code: str, circuit: Circuit, goal: Goal | None, ways: Ways, words: Wording) -> str:
    unmended = (
        goal is None
        or (code == "idle-pump-open" and goal.through_idle)
        or (code in ("valves-mismatch", "mixed-circuit") and goal.shape is None)
    )
    if goal is None or unmended:
        return words("valves.remedy.none" if ways.certain else "valves.remedy.not_found")
    # Name the circuit that results: where the stated one cannot be had, it is another.
    names = {option: _shape_name(turned(circuit, option), words) for option in ways.options}
    shape = names[ways.options[0]]
    options = tuple(option for option in ways.options if names[option] == shape)
    turns = _instruction(circuit, options[:_MOST_OPTIONS], words)
    if len(circuit.running) == 1:
        return words("valves.remedy.turn", turns=turns)
    return words("valves.remedy.turn_for", turns=turns, shape=shape)


def _instruction(circuit: Circuit, options: tuple[Turns, ...], words: Wording) -> str:
    """Return `open KH1 and close KH4`; where any one of several valves will do, `close KH3 or KH5`."""
    alternatives = len(options[0]) == 1
    chosen = frozenset().union(*options) if alternatives else options[0]
    conjunction = "or" if alternatives else "and"
    parts = []
    for action, is_open in (("open", False), ("close", True)):
        valves = [v for v in circuit.piping.valves if v in chosen and (v in circuit.open_valves) == is_open]
        if valves:
            parts.append(words(f"valves.{action}", valves=words.join(valves, conjunction)))
    return words.join(parts, conjunction)

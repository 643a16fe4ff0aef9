"""Simulated students: they work a task out from the typed readings, rightly or with one usual mistake.

They calculate on their own, with g = 9.81 m/s² and ρ = 1000 kg/m³, and round each answer to three digits.
"""

import math
from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np

import labreport
from benchmarks.calibration.rigs import Rate
from labreport.core.errors import Location
from labreport.evaluation.exercise.judging import with_exercise
from labreport.protocol.exercise import TOLERANCE, Answer, Exercise, Task

G, RHO = 9.81, 1000.0
_RIGS = 40  # that the students are spread over
_HERE = Location("simulated")
_UNITS = {
    "head": {"m": 1.0},
    "dp": {"bar": 1e5, "kPa": 1e3},
    "hydraulic_power": {"W": 1.0},
    "shaft_power": {"W": 1.0, "kW": 1e3},
    "pump_efficiency": {"%": 0.01},
    "x": {"(l/min)²/bar": (1e-3 / 60) ** 2 / 1e5},
}
# Each slip, with the mistake that it is. A number is a factor on the quantity that it names.
SLIPS: dict[str, dict[str, tuple[str, float] | None]] = {
    "unit": {
        "bar for Pa": ("dp", 1e-5), "kPa for Pa": ("dp", 1e-3), "minutes": ("flow", 60),
        "hours": ("flow", 3600), "litres": ("flow", 1000), "turns": ("shaft_power", 1 / (2 * math.pi)),
        "per minute": ("shaft_power", 60), "bar for metres": ("head", RHO * G / 1e5),
    },
    "sign": {"inlet": None, "gauges' order": ("dp", -1)},
    "omitted_term": {"velocity": None, "height": None, "static": None, "motor": None},
}  # fmt: skip


@dataclass(frozen=True)
class Rig:
    """Two measurements as they were typed, in SI units."""

    rows: tuple[dict[str, np.ndarray], ...]
    bores: tuple[float, float]
    height: float
    motor: float | None  # its efficiency; None where the torque is read
    static: float
    pair: tuple[float, float]
    temperature: int
    results: labreport.Results | None = None


def _rounded(values: np.ndarray, unit: float) -> np.ndarray:
    return np.array([float(f"{value / unit:.3g}") * unit for value in values])


@cache
def rig(seed: int) -> Rig:
    random = np.random.default_rng(seed)
    head, runout = 10 ** random.uniform(0.6, 1.6), 10 ** random.uniform(-3.2, -2)
    outlet = round(math.sqrt(runout / random.uniform(2.5, 6) * 4 / math.pi), 3)
    bores, height = (round(outlet * random.uniform(1.2, 1.7), 3), outlet), round(random.uniform(0.1, 0.6), 2)
    motor = round(random.uniform(0.6, 0.9), 2) if seed % 2 else None
    runs = []
    for ratio in (1.0, random.uniform(0.75, 0.9)):
        share = np.linspace(0, 0.85, random.integers(6, 10))
        flow, rise = share * runout * ratio, RHO * G * head * ratio**2 * (1 - share**2)
        inlet = -RHO * G * random.uniform(0.3, 1.5) * (0.5 + share**2)
        velocities = (flow / (math.pi / 4 * bores[1] ** 2)) ** 2 - (flow / (math.pi / 4 * bores[0] ** 2)) ** 2
        outlet_pressure = rise + inlet - RHO * G * height - RHO / 2 * velocities
        shaft = RHO * G * head * runout * ratio**3 * (0.35 + 0.55 * share)
        speed = round(2900 * ratio)
        drive = shaft / motor if motor else shaft / (2 * math.pi * speed / 60)
        typed = {
            "flow": (flow, 1e-3 / 60),
            "p_in": (inlet, 1e5),
            "p_out": (outlet_pressure, 1e5),
            "drive": (drive, 1),
        }
        runs.append({name: _rounded(*column) for name, column in typed.items()} | {"speed": np.array(speed)})
    static = RHO * G * round(head * random.uniform(0.1, 0.35), 1)
    pair = (
        float(runs[0]["flow"][-2]),
        float(f"{RHO * G * head * (1 - (runs[0]['flow'][-2] / runout) ** 2):.3g}"),
    )
    made = Rig(tuple(runs), bores, height, motor, static, pair, int(random.integers(12, 45)))
    return replace(made, results=labreport.evaluate(labreport.load(_protocol(made))))


def _protocol(made: Rig) -> dict[str, object]:
    def readings(run: dict[str, np.ndarray]) -> dict[str, list[str]]:
        columns = {
            "flow in l/min": run["flow"] * 60_000,
            "p_in in bar": run["p_in"] / 1e5,
            "p_out in bar": run["p_out"] / 1e5,
            "electrical_power in W" if made.motor else "torque in Nm": run["drive"],
        }
        return {name: [f"{value:.6g}" for value in values] for name, values in columns.items()}

    runs = [{"pumps": {"P": int(run["speed"])}, "readings": readings(run)} for run in made.rows]
    pair = {"flow in l/min": [f"{made.pair[0] * 60_000:.6g}"], "dp in kPa": [f"{made.pair[1] / 1e3:.6g}"]}
    runs[0]["system"] = {"static": f"{made.static / 1e3:.7g} kPa", "points": pair}
    taps = {"inlet_diameter": f"{made.bores[0] * 1e3:g} mm", "outlet_diameter": f"{made.bores[1] * 1e3:g} mm"}
    return {
        "fluid": {"temperature": made.temperature},
        "units": {"flow": "l/min", "dp": "bar"},
        "rig": {
            "taps": {**taps, "height": f"{made.height} m"},
            "pumps": {
                "P": {"motor_efficiency": f"{made.motor * 100:g} %"} if made.motor else {"make": "any"}
            },
        },
        "measurements": runs,
    }


def worked_out(
    made: Rig, run: int, row: int, slip: str = "", factor: tuple[str, float] | None = None
) -> dict[str, float]:
    """Return a student's values for one row in SI units, after this slip."""
    read = made.rows[run]

    def slipped(name: str, value: float) -> float:
        return value * factor[1] if factor and factor[0] == name else value

    flow = float(read["flow"][row])
    inlet, outlet = (flow / (math.pi / 4 * bore**2) for bore in made.bores)
    p_in = read["p_in"][row] * (-1 if slip == "inlet" else 1)
    velocity = 0.0 if slip == "velocity" else RHO / 2 * (outlet**2 - inlet**2)
    height = 0.0 if slip == "height" else RHO * G * made.height
    dp = slipped("dp", read["p_out"][row] - p_in + height + velocity)
    head = slipped("head", dp / (RHO * G))
    flow = slipped("flow", flow)
    to_shaft = made.motor or 2 * math.pi * float(read["speed"]) / 60
    shaft = slipped("shaft_power", read["drive"][row] * (1.0 if slip == "motor" and made.motor else to_shaft))
    hydraulic = RHO * G * head * flow
    x = made.pair[0] ** 2 / (made.pair[1] - (0.0 if slip == "static" else made.static))
    values = {"dp": dp, "head": head, "hydraulic_power": hydraulic, "shaft_power": shaft}
    return {**values, "pump_efficiency": hydraulic / shaft, "x": x}


def judged(
    made: Rig, row: int, answers: dict[str, float], random: np.random.Generator
) -> tuple[str, str | None]:
    """Return the status and the mistake of the last of these answers."""
    tasks, typed = {}, {}
    for name, value in answers.items():
        unit = random.choice(list(_UNITS[name]))
        asked = "1.system.x.1" if name == "x" else f"1.readings.{row + 1}.{name}"
        tasks[name] = Task(name, "value", _HERE, value=asked)
        typed[name] = Answer(f"{value / _UNITS[name][unit]:.3g} {unit}".replace(".", ","), _HERE)
    assert made.results
    results = replace(made.results, protocol=replace(made.results.protocol, answers=typed))
    exercise = with_exercise(results, Exercise(tasks)).exercise
    assert exercise
    return exercise.tasks[-1].status, exercise.tasks[-1].mistake


def _setting(random: np.random.Generator) -> tuple[Rig, int, str]:
    made = rig(int(random.integers(_RIGS)))
    row = int(random.integers(1, min(len(run["flow"]) for run in made.rows)))
    return (
        made,
        row,
        str(random.choice(["dp", "head", "hydraulic_power", "shaft_power", "pump_efficiency", "x"])),
    )


def right_answer_is_accepted(random: np.random.Generator) -> bool:
    made, row, name = _setting(random)
    return judged(made, row, {name: worked_out(made, 0, row)[name]}, random)[0] == "right"


def _mistaken(
    mistake: str, made: Rig, row: int, random: np.random.Generator
) -> tuple[dict[str, float], str | None]:
    """Return a student's values after a mistake, and the earlier answer that they follow from, if any."""
    if mistake == "other_row":
        run, other = [(0, row - 1), (0, (row + 1) % len(made.rows[0]["flow"])), (1, row)][random.integers(3)]
        return worked_out(made, run, other), None
    if mistake == "follow_through":  # any slip on the calculator, and the rest done rightly
        source = str(random.choice(["dp", "head", "shaft_power"]))
        return worked_out(made, 0, row, factor=(source, 10 ** random.uniform(-0.4, 0.4))), source
    slip = str(random.choice(list(SLIPS[mistake])))
    return worked_out(made, 0, row, slip, SLIPS[mistake][slip]), None


def mistake_is_named(mistake: str, random: np.random.Generator) -> bool:
    """Draw mistakes until one moves the value beyond the tolerance, and tell whether it is named."""
    while True:
        made, row, name = _setting(random)
        (own, source), true = _mistaken(mistake, made, row, random), worked_out(made, 0, row)
        if name == source or abs(own[name] / true[name] - 1) <= TOLERANCE:
            continue
        status, named = judged(
            made, row, ({source: own[source]} if source else {}) | {name: own[name]}, random
        )
        if status != "right":  # with ρ = 1000 a value just beyond the tolerance may still be within it
            return named == mistake


def guess_gets_a_cause(random: np.random.Generator) -> bool:
    """Whether a number that is merely wrong, by up to a factor of three, is put down to some mistake."""
    made, row, name = _setting(random)
    guess = worked_out(made, 0, row)[name] * 3 ** (random.choice([-1, 1]) * random.uniform(0.1, 1))
    return judged(made, row, {name: guess}, random)[1] is not None


RATES = [
    Rate("Exercise: a right answer is accepted", right_answer_is_accepted, at_least=0.99),
    *(
        Rate(f"Exercise: the mistake {mistake} is named", partial(mistake_is_named, mistake), at_least=0.9)
        for mistake in (*SLIPS, "other_row", "follow_through")
    ),
    Rate("Exercise: a mere guess is given a cause", guess_gets_a_cause),
]

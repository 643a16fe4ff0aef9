"""Writes a simulated class to a folder: `python -m tests.review.semester FOLDER [RIG] [GROUPS]`.

    written = write_class(folder, "gauges", groups=24, faults=["swapped pumps", "copied text"], exercise=True)
    labreport("review", written.submissions, "--plan", written.plan)

The class measures on two rig days, on which the pumps differ by 1 % and the tank's level by 15 cm.
Each group has its own water temperature, zero errors and scatter. Its texts are put together from phrases
that all groups know.
"""

import copy
import sys
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from labreport.core.units import UNITS
from labreport.hydraulics import water
from tests.review.simulation import as_yaml

G = 9.80665
PLAN_DATE, DAYS, LAST_YEAR = "2031-11-03", ("2031-11-12", "2031-11-26"), "2030-11-14"
RUNS = (
    ("single", {"A": 2900}),
    ("single", {"B": 2900}),
    ("single", {"A": 2300}),
    ("series", {"A": 2900, "B": 2900}),
)


@dataclass(frozen=True)
class Rig:
    pumps: dict  # shut-off head in m and run-out flow in m³/s, at 2900 1/min
    gauges: dict  # for each column its unit, its step and its scatter
    flows: str  # "prescribed" by the task, "round" by choice, or "free"
    wrong_unit: tuple  # the columns that a careless group types in another unit, and that unit
    inlet: tuple = (0.0, 0.0)  # the inlet's head in m at rest, and its loss at A's run-out


RIGS = {
    "panel": Rig(
        {"A": (5.1, 1.5e-3), "B": (3.4, 1.2e-3)}, {"flow": ("l/min", 1, 0), "dp": ("bar", 0.01, 0.006)},
        "prescribed", (("dp",), "mbar"),
    ),
    "gauges": Rig(
        {"A": (31, 1e-2), "B": (22, 8e-3)},
        {"flow": ("m³/h", 0.1, 0.08), "p_in": ("kPa", 1, 0.7), "p_out": ("kPa", 2, 2),
         "torque": ("N·m", 0.02, 0.04)},
        "free", (("p_in", "p_out"), "bar"), (0.4, 2.8),
    ),
    "digital": Rig(
        {"A": (12, 2e-3), "B": (17, 1.6e-3)},
        {"flow": ("l/s", 0.01, 0.005), "head": ("m", 0.01, 0.06), "electrical_power": ("W", 1, 3)},
        "free", (("flow",), "m³/h"),
    ),
    "suction": Rig(
        {"A": (48, 5e-3), "B": (30, 6e-3)},
        {"flow": ("l/min", 1, 1), "p_in": ("bar", 0.02, 0.008), "p_out": ("bar", 0.05, 0.03)},
        "round", (("p_out",), "MPa"), (-1.5, 4.0),
    ),
}  # fmt: skip
PHRASES = (
    ("In our measurements", "As the diagram shows,", "We were surprised that", "It is plain that",
     "As expected,", "The table tells us that", "On the rig we saw that", "We conclude that",
     "All in all,", "To our mind"),
    ("the head falls as the flow rises", "pump A delivers more than pump B", "the pumps became louder",
     "the curve lies below the data sheet", "the lower speed gives less head", "the pointer trembled a lot",
     "the scatter grows at high flows", "the water warmed up slightly", "the curve is flat near shut-off",
     "the affinity laws hold quite well", "the last point is the least certain",
     "the series connection adds the heads"),
    ("because the losses grow.", "which the lecture predicts.", "although we vented the lines.",
     "within the uncertainty.", "and we would check that again.", "since the valve was hard to set.",
     "as friction matters here.", "but only by a small amount.", "so we repeated one reading.",
     "probably from wear."),
)  # fmt: skip
PROMPT = (
    "Compare your curves with the data sheets, and explain in your own words where the two differ and why."
)
EXERCISE = {
    "tasks": {
        "head": {"value": "1.readings.3.head", "points": 2, "working": "yes"},
        "why": {"question": "Why does the head fall as the flow rises?", "points": 4, "words": 15},
        "text": {"section": "discussion", "points": 10, "words": 30},
    }
}


@dataclass(frozen=True)
class SimulatedClass:
    plan: Path
    submissions: Path  # with `Group 1/protocol.yaml` and so on
    faults: dict  # by the group's name
    copied_from: dict  # the name of the group that each copier has copied


def write_class(
    folder, rig="gauges", groups=24, faults=(), seed=1, *, exercise=False, reference=True, language="en"
):
    """Write a plan and the hand-ins. The first groups get the `faults`, and copy from the last ones.

    `faults` are keys of `FAULTS`. Without `reference`, the plan has no readings.
    """
    random, rig, folder = np.random.default_rng(seed), RIGS[rig], Path(folder)
    days = {date: (random.normal(1, 0.01), random.normal(0, 0.15)) for date in (PLAN_DATE, *DAYS)}
    plan = _protocol(rig, random, PLAN_DATE, days, language)
    plan |= {"reference": "hidden", "requires": {"text": ["discussion"]}, "text": {"task": PROMPT}}
    plan |= {"exercise": EXERCISE} if exercise else {}
    for run in () if reference else plan["measurements"]:
        run["readings"] = {name: [] for name in run["readings"]}
    works = [_work(rig, random, number, days, language, exercise) for number in range(1, groups + 1)]
    planted, copied_from = {}, {}
    for index, fault in enumerate(faults):
        work, other = works[index], works[-1 - len(copied_from)]
        FAULTS[fault](work, copy.deepcopy(other), rig)
        planted[work["report"]["group"]] = fault
        if fault.startswith("copied"):
            copied_from[work["report"]["group"]] = other["report"]["group"]
    files = {f"submissions/{work['report']['group']}/protocol.yaml": work for work in works}
    for name, document in (files | {"plan.yaml": plan}).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(as_yaml(document), "utf-8")
    return SimulatedClass(folder / "plan.yaml", folder / "submissions", planted, copied_from)


def _work(rig, random, number, days, language, exercise):
    work = _protocol(rig, random, DAYS[number % 2], days, language)
    work["report"] = {"group": f"Group {number}", "authors": [f"Student {number}a", f"Student {number}b"]}
    work["text"] = {"task": PROMPT, "discussion": _sentences(random, 6)}
    if exercise:
        flow = work["measurements"][0]["readings"]["flow"][2] * UNITS[rig.gauges["flow"][0]].factor
        head = f"{_head(rig, RUNS[0][1], flow):.3g}"
        working = rf"$H = \Delta p / (\rho g) = {head}$ m. {_sentences(random, 3)}"
        answers = {"head": {"value": f"{head} m", "working": working}, "why": _sentences(random, 3)}
        work |= {"exercise": EXERCISE, "answers": answers}
    return work


def _sentences(random, count):
    parts = (random.choice(phrases, count, replace=False) for phrases in PHRASES)
    return " ".join(" ".join(sentence) for sentence in zip(*parts, strict=True))


def _protocol(rig, random, date, days, language):
    temperature = round(random.uniform(14, 28), 1)
    zeros = {name: random.normal(0, scatter) for name, (_, _, scatter) in rig.gauges.items()} | {"flow": 0}
    runs = []
    for arrangement, pumps in RUNS:
        true = _true_values(rig, pumps, _flows(rig, pumps, random), water.density(temperature), *days[date])
        readings = {}
        for name, (unit, step, scatter) in rig.gauges.items():
            read = true[name] / UNITS[unit].factor + zeros[name]
            if name != "flow" or rig.flows == "free":
                read = read + random.normal(0, scatter, len(read)) * (true[name] != 0)
            readings[name] = (np.round(read / step) * step).round(6).tolist()
        runs.append({"arrangement": arrangement, "pumps": dict(pumps), "readings": readings})
    units = {name: unit for name, (unit, _, _) in rig.gauges.items()}
    head = {
        "language": language,
        "test": {"date": date},
        "fluid": {"temperature": temperature},
        "units": units,
    }
    return head | {"rig": _rig_section(rig), "measurements": runs}


def _rig_section(rig):
    pumps = {}
    for name, (_, runout) in rig.pumps.items():
        flows = np.linspace(0, 0.75 * runout, 6)
        points = {"flow in l/s": (1000 * flows).round(3).tolist()}
        points["head in m"] = _head(rig, {name: 2900}, flows).round(2).tolist()
        pumps[name] = {"speeds": [2900, 2300], "curve": {"speed": 2900, "points": points}}
    limits = {
        name: f"{3 * max(step, scatter):g} {unit}" for name, (unit, step, scatter) in rig.gauges.items()
    }
    return {"pumps": pumps, "instruments": {name: {"accuracy": limit} for name, limit in limits.items()}}


def _flows(rig, pumps, random):
    most = 0.7 * min(rig.pumps[name][1] * speed / 2900 for name, speed in pumps.items())
    if rig.flows == "prescribed":
        return most * np.array([0, 0.17, 0.3, 0.42, 0.55, 0.65, 0.75, 0.85, 0.93, 1])
    if rig.flows == "round":
        return np.arange(0, most, random.choice([20, 25]) * UNITS[rig.gauges["flow"][0]].factor)
    count = random.integers(8, 12)
    return most * (np.linspace(0, 1, count) + np.pad(random.normal(0, 0.015, count - 2), 1))


def _head(rig, pumps, flow):
    """Return the head of pumps in series, each a parabola that follows the affinity laws."""
    curves = ((*rig.pumps[name], speed / 2900) for name, speed in pumps.items())
    return sum(shutoff * (ratio**2 - (flow / runout) ** 2) for shutoff, runout, ratio in curves)


def _true_values(rig, pumps, flow, density, strength, level):
    head = strength * _head(rig, pumps, flow)
    p_in = density * G * (rig.inlet[0] + level - rig.inlet[1] * (flow / rig.pumps["A"][1]) ** 2)
    shaft = 0.0
    for name, speed in pumps.items():
        (shutoff, runout), ratio = rig.pumps[name], speed / 2900
        shaft += density * G * shutoff * runout * ratio**2 * (0.3 * ratio + 0.55 * flow / runout)
    return {
        "flow": flow, "head": head, "dp": density * G * head, "p_in": p_in,
        "p_out": p_in + density * G * head,
        "torque": shaft / (2 * np.pi * max(pumps.values()) / 60), "electrical_power": shaft / 0.7,
    }  # fmt: skip


def _changing(change):
    """Return a fault that passes some columns of every measurement through `change`."""

    def plant(work, _, rig):
        for run in work["measurements"]:
            for name, values in run["readings"].items():
                run["readings"][name] = np.round(change(name, np.array(values), rig), 6).tolist()

    return plant


def _in_wrong_unit(name, values, rig):
    names, unit = rig.wrong_unit
    return values * UNITS[rig.gauges[name][0]].factor / UNITS[unit].factor if name in names else values


def _low(name, values, rig):
    step = rig.gauges[name][1]
    return np.round(0.8 * values / step) * step if name in ("dp", "head", "p_out") else values


def _swap_pumps(work, *_):
    for run in work["measurements"]:
        run["pumps"] = {{"A": "B", "B": "A"}[name]: speed for name, speed in run["pumps"].items()}


def _swap_speeds(work, *_):
    fast, _, slow, _ = work["measurements"]
    fast["pumps"], slow["pumps"] = slow["pumps"], fast["pumps"]


# Each takes the group's protocol, another group's, and the rig.
FAULTS = {
    "copied measurement": lambda work, other, _: work["measurements"][3].update(other["measurements"][3]),
    "copied readings": lambda work, other, _: work.update(measurements=other["measurements"]),
    "copied text": lambda work, other, _: work.update(text=other["text"]),
    "copied working": lambda work, other, _: work["answers"]["head"].update(
        working=other["answers"]["head"]["working"]
    ),  # needs `exercise`
    "last year's file": lambda work, *_: work["test"].update(date=LAST_YEAR),
    "swapped pumps": _swap_pumps,
    "swapped speeds": _swap_speeds,
    "wrong unit": _changing(_in_wrong_unit),
    "dropped minus": _changing(lambda name, values, _: np.abs(values)),  # needs an inlet gauge
    "low curves": _changing(_low),
    "changed rig": lambda work, *_: work["rig"]["instruments"]["flow"].update(accuracy="10 %"),
    "no discussion": lambda work, *_: work["text"].update(discussion="x"),
}


def possible_faults(rig):
    return [fault for fault in FAULTS if fault != "dropped minus" or "p_in" in RIGS[rig].gauges]


if __name__ == "__main__":
    target, name, size = [*sys.argv[1:], *("", "gauges", "24")[len(sys.argv) - 1 :]]
    write_class(target, name, int(size), possible_faults(name)[: int(size) // 2], exercise=True)

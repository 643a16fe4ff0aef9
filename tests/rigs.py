"""Made-up rigs for the tests of circuits and schematics. Pumps begin with P, valves with V or K."""

import random
from itertools import combinations, pairwise

from labreport.core.errors import Location
from labreport.evaluation.valves import piping_of
from labreport.hydraulics.circuit import Circuit
from labreport.protocol.model import Fluid, Measurement, Protocol, Pump, Rig

HERE = Location("protocol.yaml", 1)
REFERENCE = "in>P1>a>KH1>out; a>KH4>b; in>KH5>b; b>P2>KH2>out; b>P3>KH3>out"
TWO_PUMPS = "in>P1>a>V1>out; a>V2>b; in>V3>b>P2>out"


def rig(piping, checked="", **more):
    chains = tuple(tuple(chain.strip().split(">")) for chain in piping.split(";"))
    names = sorted({name for chain in chains for name in chain})
    pumps = {name: Pump(name, HERE, check_valve=name in checked.split()) for name in names if name[0] == "P"}
    return Rig(pumps=pumps, valves=tuple(name for name in names if name[0] in "VK"), piping=chains, **more)


def run(pumps, opened=None, arrangement=None, id="1", **more):
    valves = None if opened is None else frozenset(opened.split())
    speeds = dict.fromkeys(pumps.split())
    return Measurement(id, HERE, speeds, arrangement=arrangement, open_valves=valves, **more)


def protocol(rig, *runs):
    return Protocol("protocol.yaml", "en", Fluid(998.2, 1e-3), runs, {}, (), rig=rig)


def circuit(piping, pumps, opened="", checked=""):
    return Circuit(piping_of(rig(piping, checked)), tuple(pumps.split()), frozenset(opened.split()))


def ladder(count):
    """Pumps with a suction (Vs) and a discharge valve (Vd), and a valve (Vx) on to the next pump."""
    chains = [f"in>Vs{n}>s{n}>P{n}>d{n}>Vd{n}>out" for n in range(1, count + 1)]
    return "; ".join(chains + [f"d{n}>Vx{n}>s{n + 1}" for n in range(1, count)])


def pump_mesh(count):
    """P0 feeds junctions with a pump between every two: more ways through than anyone could follow."""
    return "in>P0>n0; in>V1>out; " + "; ".join(
        f"n{a}>P{a}_{b}>n{b}" for a, b in combinations(range(count), 2)
    )


def random_piping(seed, most=7):
    """One line from `in` to `out`, and chains of up to three elements between any places."""
    chance = random.Random(seed)
    places = ["in", *"abcd"[: chance.randint(0, 4)], "out"]
    spans = list(pairwise(places))
    for _ in range(chance.randint(0, max(most - len(spans), 0))):
        spans.append(sorted(chance.sample(places, 2), key=places.index, reverse=chance.random() < 0.2))
    kinds = iter("P" + "".join(chance.choices("PVV", k=3 * len(spans))))
    numbers = iter(range(1, 1000))
    chains = [
        [start, *(f"{next(kinds)}{next(numbers)}" for _ in range(chance.choice([1, 1, 1, 2, 3]))), end]
        for start, end in spans
    ]
    return "; ".join(">".join(chain) for chain in chains)


def random_circuit(seed, most=7, check_valves=False):
    chance = random.Random(-seed)
    piping = random_piping(seed, most)
    made = rig(piping)
    running = chance.sample(list(made.pumps), chance.randint(1, min(len(made.pumps), 3)))
    opened = [valve for valve in made.valves if chance.random() < 0.65]
    checked = [pump for pump in made.pumps if check_valves and chance.random() < 0.4]
    return circuit(piping, " ".join(running), " ".join(opened), " ".join(checked))

"""Whatever the piping: nothing overlaps, and the drawn pipes connect what the piping connects."""

import re
from collections import Counter, defaultdict
from itertools import combinations
from xml.etree import ElementTree

import pytest
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path

from labreport.hydraulics.piping import INLET, OUTLET
from labreport.schematic.drawing import Subject, sketch
from labreport.schematic.frame import ON_RETURN
from labreport.schematic.text_metrics import SIZE, width_of
from tests.rigs import REFERENCE, TWO_PUMPS, circuit, ladder, random_circuit

USUAL = {"throttle", "flow_meter", "dp_gauge"}
EVERYTHING = {*ON_RETURN, "dp_gauge", "inlet_gauge", "outlet_gauge", "vent"}
LONG = "in>Pumpe groß links (Typ 25/1-6)>a>Kugelhahn WWWWWWWWWWWWWW>out; a>V 2>b; in>Ventil Süd>b>P2>out"
CROSSED = "; ".join(f"{a}>V{a}{b}>{b}" for a, b in combinations(["in", "a", "b", "c", "out"], 2)) + "; a>P1>c"
NAMED = [
    circuit(REFERENCE, "P1 P2", "KH2 KH4"),
    circuit(TWO_PUMPS, "P1 P2", "V1 V3"),
    circuit("in>P1>out", "P1"),
    circuit(LONG, "P2"),
    circuit(ladder(4), "P1", "Vs1 Vd1"),
    circuit(CROSSED, "P1", "Vina Vcout"),
    circuit("in>P1>a>out; a>V1; in>out", "P1"),  # a bare bypass and a dead end
    circuit("in>P1>out; a>V1>b>P2>a", "P1"),  # a loop that is not connected
    circuit("in>P1>a>V1>a>out; out>P2>in", "P1"),  # a valve from a junction to itself, a pump backwards
]


def drawings(check_valves):
    for made in NAMED:
        for small in (False, True):
            yield from ((made, kit, small) for kit in (USUAL, EVERYTHING))
    for seed in range(60):
        yield random_circuit(seed, 8, check_valves), EVERYTHING if seed % 3 else USUAL, bool(seed % 2)


def overlap(a, b, slack=0.02):
    return all(min(a[k + 2], b[k + 2]) - max(a[k], b[k]) > slack for k in (0, 1))


def pipes_of(svg):
    """Read the pipes back from the SVG, as (start, end, pen width, whether it hops over another)."""
    for path in ElementTree.fromstring(svg).iterfind("{*}path[@stroke-linecap]"):
        pen = float(path.get("stroke-width"))
        for command, text in re.findall(r"([MHVma])([^MHVma]+)", path.get("d")):
            values = [float(number) for number in text.split()]
            if command == "M":
                x, y = values
            elif command == "m":
                x += values[0]
            else:
                end = {"H": (values[0], y), "V": (x, values[0])}.get(command) or (x + values[-2], y)
                yield (x, y), end, pen, command == "a"
                x, y = end


def extent(a, b, margin):
    xs, ys = sorted((a[0], b[0])), sorted((a[1], b[1]))
    return xs[0] - margin, ys[0] - margin, xs[1] + margin, ys[1] + margin


def test_no_pipe_runs_through_a_symbol_or_label_and_these_do_not_overlap():
    for made, kit, small in drawings(check_valves=True):
        canvas, _ = sketch(Subject(made.piping, made), kit, small)
        assert not [pair for pair in combinations(canvas.boxes, 2) if overlap(*pair)], made
        pipes = list(pipes_of(canvas.svg(1, "")))
        assert len(pipes) > 5
        for a, b, pen, _ in pipes:
            # A pipe may reach into a symbol's outline, which is 0.35 mm wide.
            assert not [box for box in canvas.boxes if overlap(extent(a, b, pen / 2), box, 0.175)], made


def nets_of(pipes):
    """Group the pipes that touch. One that hops touches only with its ends."""
    nets = []
    for a, b, _, hops in pipes:
        areas = [extent(a, a, 0.3), extent(b, b, 0.3)] if hops else [extent(a, b, 0.3)]
        touched = [net for net in nets if any(overlap(area, other) for area in areas for other in net)]
        nets = [net for net in nets if net not in touched] + [areas + [a for net in touched for a in net]]
    return nets


def ports_of(svg):
    """Yield what lies at each end of a pump or valve, and where."""
    yield "in", (-1, 0)
    for group in ElementTree.fromstring(svg).iterfind("{*}g"):
        outline = "".join(path.get("d") for path in group.iterfind("{*}path"))
        x, y = map(float, re.match(r"M(\S+) ([-\d.]+)", outline).groups())
        if valve := group.get("data-valve"):
            yield from ((valve, (x + side, y)) for side in (-4, 4))
        else:
            side = 4.5 if "m0 -4l4 4" in outline else -4.5
            yield (group.get("data-pump") + " suction", (x - side, y))
            yield (group.get("data-pump") + " discharge", (x + side, y))


def test_the_drawn_pipes_connect_exactly_what_the_piping_connects():
    hops = 0
    for made, kit, small in drawings(check_valves=False):
        svg = sketch(Subject(made.piping, made), kit, small)[0].svg(1, "")
        pipes = list(pipes_of(svg))
        hops += sum(pipe[3] for pipe in pipes)
        nets, drawn = nets_of(pipes), defaultdict(list)
        outlet = (max(b[0] for _, b, _, _ in pipes), 0)
        for name, at in [*ports_of(svg), ("out", outlet)]:
            (index,) = (i for i, net in enumerate(nets) if any(overlap(extent(at, at, 0.1), a) for a in net))
            drawn[index].append(name)
        node, typed = made.piping.joined(()), defaultdict(list)
        ends = [("in", INLET), ("out", OUTLET)]
        ends += [(valve, end) for valve, pair in made.piping.valves.items() for end in pair]
        for pump, (suction, discharge) in made.piping.pumps.items():
            ends += [(f"{pump} suction", suction), (f"{pump} discharge", discharge)]
        for name, end in ends:
            typed[node[end]].append(name)
        assert sorted(map(sorted, drawn.values())) == sorted(map(sorted, typed.values())), made
    assert hops


def test_the_thick_line_reaches_the_parts_that_carry_water_and_no_others():
    seen = Counter()
    for made, kit, small in drawings(check_valves=False):
        svg = sketch(Subject(made.piping, made), kit, small)[0].svg(1, "")
        thick = [extent(a, b, 0.3) for a, b, pen, _ in pipes_of(svg) if pen > 0.9]
        wet = made.wet_pumps | made.wet_valves | ({"in"} if made.flowing else set())
        for name, at in ports_of(svg):
            is_wet = re.sub(" (suction|discharge)$", "", name) in wet
            assert any(overlap(extent(at, at, 0.1), area) for area in thick) == is_wet, (name, made)
            seen[is_wet] += 1
    assert min(seen[True], seen[False]) > 100


@pytest.mark.parametrize("name", ["KH1", "Kugelhahn Süd", "WWMM@%", "Öl/Größe (alt)", "mmww", "Насос", "QOG"])
def test_a_label_is_given_at_least_the_width_that_its_font_needs(name):
    font = FontProperties(family="DejaVu Sans", size=SIZE * 100)
    assert text_to_path.get_text_width_height_descent(name, font, ismath=False)[0] / 100 <= width_of(name)

"""Circuits without reverse flow, against EPANET 2.2 as the package wntr ships it."""

from itertools import count, pairwise

import numpy as np
import pytest
import wntr
from pytest import approx

from labreport.hydraulics import GRAVITY
from tests.evaluation.exact import campaign, parabola, single
from tests.support import BAR, LPM

WEIGHT = 1000 * GRAVITY
# Shut-off in bar and run-out in l/min of Δp = shut-off · (1 − (V̇/run-out)²).
PUMPS = {"A": (2.0, 300), "B": (1.8, 240), "C": (2.4, 520), "D": (1.9, 330), "E": (4.1, 280), "F": (2.2, 450)}
LOSSES = {"A": (200, 0.3), "C": (300, 0.2), "E": (150, 0.4)}  # l/min and bar
# A tuple is in series, a list in parallel. Then the system's static part in bar, and its flow at 1 bar more.
CIRCUITS = {
    "A || B": (["A", "B"], 0.3, 320),
    "A + B": (("A", "B"), 0.5, 110),
    "A || B || D": (["A", "B", "D"], 0.0, 480),
    "(A || B) + C": ((["A", "B"], "C"), 0.8, 240),
    "C + (A || D)": (("C", ["A", "D"]), 0.0, 200),
    "(A + B) || E": ([("A", "B"), "E"], 1.0, 270),
    "(A + B) || (C + D)": ([("A", "B"), ("C", "D")], 0.5, 280),
    "(A || B) + (C || D)": ((["A", "B"], ["C", "D"]), 0.6, 300),
    "((A || B) + C) || E": ([(["A", "B"], "C"), "E"], 1.2, 420),
    "((A + B) || E) + C": (([("A", "B"), "E"], "C"), 1.5, 210),
    "(A || B || D) + C + F": ((["A", "B", "D"], "C", "F"), 1.0, 220),
    "(((A || B) + C) || E) + (D || F)": (([(["A", "B"], "C"), "E"], ["D", "F"]), 1.0, 270),
}


def names_in(layout):
    return [layout] if isinstance(layout, str) else [name for part in layout for name in names_in(part)]


def by_epanet(layout, static, system_flow, losses, folder):
    """Return the total flow, and each pump's flow and Δp, in SI units."""
    network, numbers = wntr.network.WaterNetworkModel(), count()
    network.options.hydraulic.accuracy = 1e-6

    def junction():
        network.add_junction(name := f"J{next(numbers)}")
        return name

    def add_loss(name, start, end, flow, loss):
        """Add a pipe of no length to speak of, whose fittings lose so much."""
        zeta = loss * BAR / WEIGHT * 2 * GRAVITY / (flow * LPM / (np.pi / 4 * 0.1**2)) ** 2
        network.add_pipe(name, start, end, length=0.001, diameter=0.1, roughness=150, minor_loss=zeta)

    def add(part, start, end):
        if isinstance(part, list):
            for inner in part:
                add(inner, start, end)
        elif isinstance(part, tuple):
            nodes = [start, *(junction() for _ in part[1:]), end]
            for inner, ends in zip(part, pairwise(nodes), strict=True):
                add(inner, *ends)
        else:
            shutoff, runout = PUMPS[part]
            points = [(x * runout * LPM, shutoff * (1 - x**2) * BAR / WEIGHT) for x in (0, 0.5, 0.9)]
            network.add_curve(part, "HEAD", points)
            outlet = junction() if part in losses else end
            network.add_pump(part, start, outlet, "HEAD", part)
            if part in losses:
                add_loss(f"branch{part}", outlet, end, *losses[part])

    network.add_reservoir("low", base_head=0.0)
    network.add_reservoir("high", base_head=static * BAR / WEIGHT)
    add(layout, "low", top := junction())
    add_loss("system", top, "high", system_flow, 1.0)
    solved = wntr.sim.EpanetSimulator(network).run_sim(file_prefix=str(folder / "circuit"))
    flows, heads = solved.link["flowrate"].iloc[0], solved.node["head"].iloc[0]
    pumps = {
        name: (flows[name], (heads[pump.end_node_name] - heads[pump.start_node_name]) * WEIGHT)
        for name, pump in network.pumps()
    }
    return flows["system"], pumps


@pytest.mark.parametrize("losses", [{}, LOSSES], ids=["bare", "branch losses"])
@pytest.mark.parametrize("formula", CIRCUITS)
def test_operating_point_and_shares_agree_with_epanet(formula, losses, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)  # EPANET writes scratch files
    layout, static, system_flow = CIRCUITS[formula]
    names = names_in(layout)
    rig = {name: {"type": name} for name in names}
    for name in losses.keys() & rig.keys():
        rig[name]["branch_loss"] = dict(zip(("flow", "loss"), losses[name], strict=True))
    singles = []
    for name in names:
        shutoff, runout = PUMPS[name]
        flows = [runout * tenths / 10 for tenths in (0, 2, 4, 6, 8, 9)]
        singles.append(single(name, readings=parabola(shutoff, shutoff / runout**2, flows)))
    system = {"static": f"{static} bar", "points": {"flow": [system_flow], "dp": [static + 1]}}
    together = {"pumps": dict.fromkeys(names, 2400), "arrangement": formula, "system": system}
    theory = campaign(*singles, together, rig={"pumps": rig}).measurements[-1].theory

    total, pumps = by_epanet(layout, static, system_flow, losses, tmp_path)
    assert theory.operating_point.flow == approx(total, rel=0.005)
    assert [share.pump for share in theory.shares] == names
    for share in theory.shares:
        assert share.state == "delivers"
        assert (share.flow, share.dp) == approx(pumps[share.pump], rel=0.005)

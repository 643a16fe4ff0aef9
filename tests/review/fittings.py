"""A plan without a pump, and simulated classes that follow it: the loss coefficients of two fittings."""

import math

import numpy as np

FLOWS = (8, 10, 12, 14, 16, 18)  # l/min
ZETA = {"elbow": 1.13, "bend": 0.41}

HEAD = """\
language: en
fluid: {temperature: 15}
tables:
  fittings:
    caption: Losses
    constants: {d: 17 mm}
    group_by: fitting
    formulas:
      hv in mm: (flow / (pi / 4 * d^2))^2 / (2 * g)
      K: dh / hv
    readings:
"""
RESULTS = """\
results:
  K_mean: mean(fittings.K)
  loss in mm: 100 mm * {{ results.K_mean.groups.elbow }}
"""
TASKS = """\
exercise:
  tasks:
    hv: {value: tables.fittings.readings.2.hv}
    K: {value: tables.fittings.readings.2.K}
    elbow: {value: results.K_mean.groups.elbow}
    loss: {value: results.loss}
"""


def velocity_head(flow):
    """Return v²/2g in mm for a flow in l/min."""
    return 1000 * (flow / 60000 / (math.pi / 4 * 0.017**2)) ** 2 / (2 * 9.80665)


def honest(random, factor=1.0):
    """Return each row's loss in mm, with a gain error of 2 % and a scatter of 2 %."""
    true = np.array([zeta * velocity_head(flow) for zeta in ZETA.values() for flow in FLOWS])
    return (true * factor * random.normal(1, 0.02) * random.normal(1, 0.02, len(true))).round(1)


def protocol(losses, group="", rest=""):
    columns = {
        "fitting": [name for name in ZETA for _ in FLOWS],
        "flow in l/min": FLOWS * len(ZETA),
        "dh in mm": [f"{loss:.1f}" for loss in losses],
    }
    rows = "".join(
        f"      {name}: [{', '.join(map(str, cells[: len(losses)]))}]\n" for name, cells in columns.items()
    )
    cover = (
        f"report: {{group: {group}, authors: [Name {group}]}}\ntest: {{date: 2031-05-06}}\n" if group else ""
    )
    return cover + HEAD + rows + RESULTS + rest

"""Simulated campaigns on a pump with Δp = 0.5 − 0.00005·Q² at 2400 min⁻¹, in l/min and bar."""

import numpy as np

FLOWS = np.array([10, 20, 30, 40, 50, 60, 70.0])


def true_dp(flow, health=1.0, speed=2400):
    return health * (0.5 * (speed / 2400) ** 2 - 0.00005 * flow**2)


def campaign(
    date="2020-05-04", *, group="Group 1", rig="Rig A", pump="P1", speed=2400, health=1.0, zero=0.0,
    scatter=0.0, accuracy="0.02 bar", flows=FLOWS, seed=0, number="1", more="",
):  # fmt: skip
    """Return a protocol's text. `zero` is the gauge's error; with scatter, readings have two decimals."""
    dp = true_dp(flows, health, speed) + zero + np.random.default_rng(seed).normal(0, scatter, len(flows))
    gauge = f"instruments: {{dp: {{accuracy: {accuracy}}}}}" if accuracy else ""
    return f"""\
report: {{title: Pump curve{f', group: "{group}"' if group else ""}}}
{f"test: {{date: {date}}}" if date else ""}
units: {{flow: l/min, dp: bar}}
rig:
  name: {rig}
  pumps: {{{pump}: {{number: {number}}}}}
  {gauge}
{more}
measurements:
  - pumps: {{{pump}: {speed}}}
    readings:
      flow: {flows.tolist()}
      dp: {dp.round(2 if scatter else 6).tolist()}
"""


def decade(wear, seed=0, groups=1, **options):
    """Yield ten years of protocols, with a new zero error of 0.012 bar each year."""
    random = np.random.default_rng(seed)
    for year in range(10):
        zero = random.normal(0, 0.012)
        for group in range(groups):
            yield campaign(
                f"{2015 + year}-05-{4 + 7 * group:02}", group=f"Group {group + 1}", health=1 - wear * year,
                zero=zero, scatter=0.007, seed=random.integers(2**32), **options,
            )  # fmt: skip

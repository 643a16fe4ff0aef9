"""What ten formulas add to the time for a logger's table of 100,000 rows."""

from collections.abc import Iterator

import numpy as np

from benchmarks.timing import Bench, Ratio, labreport

ROWS = 100_000
_PLAIN = "measurements:\n  - pumps: {P1: 2900}\n    readings: logger.csv\n"
_RIG = """rig:
  constants: {D: 40 ± 0.1 mm, d: 24 ± 0.05 mm, Cd: 0.98 ± 0.01}
  instruments: {venturi: {accuracy: 0.5 %}, U: {accuracy: 0.5 %}, I: {accuracy: 1 %}}
  formulas:
    electrical_power: U * I
    q: orifice(venturi, D, d, Cd)
    v: 4 * q / (pi * D^2)
    Re: v * D / nu
    loss in m: 0.5 * v^2 / (2 * g)
    friction: 0.3164 / Re^0.25
    ratio in %: q / flow
    R: U / I
    heat in W: electrical_power - hydraulic_power
    nq: speed[1/min] * sqrt(flow[m³/s]) / head[m]^0.75
"""


def ten_formulas(bench: Bench) -> Iterator[Ratio]:
    random = np.random.default_rng(1)
    flow = random.uniform(1, 18, ROWS)
    exact = [flow, 2.56 - 0.0036 * flow**2, 1.7 * flow**2, np.full(ROWS, 220.0), 3.3 + 0.19 * flow]
    table = np.transpose(exact) * random.normal(1, 0.003, (ROWS, len(exact)))
    header = "flow in m3/h,dp in bar,venturi in mbar,U in V,I in A"
    np.savetxt(bench.folder / "logger.csv", table, "%.4f", ",", header=header, comments="")
    (bench.folder / "plain.yaml").write_text(_PLAIN, encoding="utf-8")
    (bench.folder / "formulas.yaml").write_text(_RIG + _PLAIN, encoding="utf-8")
    for flags in ((), ("--json",)):
        ratios = bench.ratios(*(labreport("check", name, *flags) for name in ("formulas.yaml", "plain.yaml")))
        yield Ratio(f"`{' '.join(('check', *flags))}`, 100,000 rows with ten formulas / without", ratios, 2)

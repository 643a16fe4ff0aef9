"""What ten formulas, or aggregates, add to the time for a logger's table of 100,000 rows."""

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
_TABLE = """rig:
  instruments: {Q: {accuracy: 1 %}, dp: {accuracy: 0.5 %}}
tables:
  log:
    readings: log.csv
    formulas:
      kv in m³/h: Q * sqrt(1 bar / dp)
"""
_AGGREGATES = """      share: kv / max(kv)
    group_by: valve
results:
  kv_mean: mean(log.kv)
  kv_std: std(log.kv)
  kv_fit: slope0(log.Q, sqrt(log.dp / 1 bar))
  drift: slope(log.kv, log.t)
  E in kWh: integral(log.Q * log.dp, log.t)
  V: sum(log.Q * 1 s)
  t_peak: at_max(log.t, log.dp)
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


def aggregates(bench: Bench) -> Iterator[Ratio]:
    random = np.random.default_rng(1)
    valve, flow = np.arange(ROWS) * 10 // ROWS + 1, random.uniform(1, 18, ROWS)
    loss = (flow / (10 + valve)) ** 2 * random.normal(1, 0.01, ROWS)
    table, formats = np.transpose([np.arange(ROWS), valve, flow, loss]), ("%d", "%d", "%.3f", "%.5f")
    np.savetxt(
        bench.folder / "log.csv", table, formats, ",", header="t in s,valve,Q in m3/h,dp in bar", comments=""
    )
    (bench.folder / "plain.yaml").write_text(_TABLE, encoding="utf-8")
    (bench.folder / "aggregates.yaml").write_text(_TABLE + _AGGREGATES, encoding="utf-8")
    ratios = bench.ratios(labreport("check", "aggregates.yaml"), labreport("check", "plain.yaml"))
    yield Ratio("`check`, 100,000 rows in ten groups with eight aggregates / without", ratios, 2)

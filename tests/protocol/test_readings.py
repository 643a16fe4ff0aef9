"""From raw readings to flow and pressure rise."""

import math

import pint
import pytest

from labreport.core.units import UNITS
from labreport.protocol.values.spelling import unit_named
from tests.protocol.support import only_problem, pairs, protocol, run, top
from tests.support import loaded

G = 9.80665
WATER = "fluid: {density: 1000 kg/m³}\n"
GAUGES = "readings: {flow in l/s: [0, 1], p_out: [1.2, 1], vacuum in mbar: [0, 100]}"


def test_repeated_timings_are_averaged_and_zero_is_shut_off():
    table = run(
        "readings:\n  volume: 10 l\n  time1 in s: [0, 29, 15]\n  time2 in s: [0, 31, -]\n  dp: [3, 2, 1]"
    ).readings
    assert pairs(table) == [(0, 3), (20, 2), (40, 1)]


def test_stopwatch_times_may_have_minutes():
    assert (
        pairs(run("readings: {volume in l: [25, 10], time: [1:15, 0:30,0], dp: [2, 2]}").readings)
        == [(20, 2)] * 2
    )


def test_two_gauges_alone_are_noted():
    read = loaded(protocol(GAUGES))
    assert pairs(read.measurements[0].readings) == [(0, 1.2), (60, 1.1)]
    assert [note.code for note in read.notes] == ["gauges-only"]


def test_taps_add_height_and_velocity_head():
    read = loaded(
        protocol(GAUGES, WATER + "rig: {taps: {inlet_diameter: 40 mm, outlet_diameter: 2 cm, height: 0,3 m}}")
    )
    v_in, v_out = (0.001 / (math.pi * radius**2) for radius in (0.02, 0.01))
    expected = [120_000 + 300 * G, 110_000 + 300 * G + 500 * (v_out**2 - v_in**2)]
    assert list(read.measurements[0].readings.frame.dp) == pytest.approx(expected)
    assert not read.notes


def test_a_typed_rise_is_taken_as_it_is():
    read = loaded(
        protocol("readings: {flow: [1], dp: [1], p_in: [0], p_out: [2]}", "rig: {taps: {height: 1 m}}")
    )
    assert pairs(read.measurements[0].readings) == [(1, 1)]
    assert "column “p_out” is" in read.notes[0].message  # p_in still gives the NPSH


def test_metres_are_head_of_the_fluid_and_water_columns_are_pressures():
    table = run("readings: {flow: [1, 2], head: [10 m, 10 mWS]}", "fluid: {density: 0,8 kg/dm³}").readings
    assert list(table.frame.dp) == pytest.approx([8000 * G, 10_000 * G])


@pytest.mark.parametrize(("typed", "density", "viscosity"), [  # IAPWS-95 and IAPWS 2008, at 0.1 MPa
    ("20", 998.21, 1.0016e-3), ("140 °F", 983.20, 0.4660e-3), ("283,15 K", 999.70, 1.3059e-3),
])  # fmt: skip
def test_water_follows_its_temperature(typed, density, viscosity):
    fluid = top(f"fluid: {{temperature: {typed}}}").fluid
    assert (fluid.density, fluid.viscosity) == (
        pytest.approx(density, abs=0.02),
        pytest.approx(viscosity, rel=1e-3),
    )
    table = run(f"readings: {{flow: [1], head: [1 m], temperature: {typed}}}").readings
    assert table.frame.dp[1] == pytest.approx(density * G, abs=0.2)


def test_a_kinematic_viscosity_is_told_by_its_unit():
    assert top("fluid: {density: 900 kg/m3, viscosity: 50 mm²/s}").fluid.viscosity == pytest.approx(0.045)


def test_another_fluid_without_a_density_is_noted():
    assert [note.code for note in top("fluid: {name: Wasser-Glykol}").notes] == ["assumed-water"]
    assert not top("fluid: {name: Leitungswasser}").notes


@pytest.mark.parametrize(
    "fluid", ["temperature: 293", "density: 0,998 kg/m³", "viscosity: 1", "density: 0 kg/m³"]
)
def test_impossible_fluids(fluid):
    assert only_problem(top, f"fluid: {{{fluid}}}").location.line == 4


def with_speeds(speeds, flows=(0, 10, 20, 30)):
    return run(f"readings: {{flow: {list(flows)}, dp: [4, 3, 2, 1], speed: {speeds}}}")


def test_a_speed_may_drift_or_sink_under_load():
    assert with_speeds([2410, 2390, 2400, 2380]).pumps == {"P1": 2395}
    assert with_speeds([2400, 2250, 2100, 1960]).pumps == {"P1": 2175}


def test_distinct_speeds_give_the_rows_of_each():
    assert "2400 → 1, 3; 2000 → 2, 4" in only_problem(with_speeds, [2400, 2000, 2400, 2000]).message
    assert "2400 → 1-2; 2000 → 3-4" in only_problem(with_speeds, [2400, 2400, 2000, 2000]).message


SPELLINGS = {
    "l/min": "l/ min|lpm|L/Min|Liter/min|l min-1|l·min⁻¹", "l/s": "lps|Ls-1|L/sec",
    "m³/h": "m3/h|m^3/h|M3/H|cbm/h", "m³/s": "m3s-1", "gpm": "GPM", "psi": "psig", "kp/cm²": "kgf/cm²|kp/cm2",
    "mH₂O": "mH2O|m H2O", "mWS": "m WS", "mmH₂O": "mmH2O", "1/min": "U/min|min-1|RPM|rev.min-1|min^-1",
    "N·m": "Nm|N m|N*m", "mPa·s": "mPas|cP", "°C": "ºC|degC|℃", "kPa": "KPA|kpa", "MPa": "Mpa", "kW": "KW",
}  # fmt: skip


@pytest.mark.parametrize("symbol", SPELLINGS)
def test_spellings(symbol):
    assert {unit_named(spelling) for spelling in SPELLINGS[symbol].split("|")} == {UNITS[symbol]}


def test_every_unit_agrees_with_pint():
    registry = pint.UnitRegistry()
    names = {
        "gpm": "gallon/min", "kp/cm²": "kgf/cm²", "PS": "metric_horsepower", "°C": "degC", "°F": "degF",
        "inH₂O": "inch*g_0*kg/l", "ftH₂O": "ft*g_0*kg/l", "°": "degree", "turns": "dimensionless",
        **{f"{prefix}m{water}": f"{prefix}m*g_0*kg/l" for prefix in ("", "c", "m")
           for water in ("WS", "H₂O")},
    }  # fmt: skip
    targets = {"speed": "1/min", "temperature": "degC"}
    for symbol, unit in UNITS.items():
        quantity = registry.Quantity(7, names.get(symbol, symbol))
        expected = quantity.to(targets[unit.kind]) if unit.kind in targets else quantity.to_base_units()
        assert 7 * unit.factor + unit.offset == pytest.approx(expected.magnitude, rel=1e-9), symbol
        assert unit_named(symbol) is unit or not symbol

"""Air as a fluid, against CoolProp's equations of state."""

import pytest
from CoolProp.CoolProp import HAPropsSI, PropsSI
from hypothesis import given
from hypothesis import strategies as st

from labreport import ProtocolError
from labreport.evaluation.value_names import ValueNames
from labreport.hydraulics import air
from tests.support import codes, evaluated

TABLE = "tables: {t: {readings: {a: [1, 2]}, formulas: {density_used: a / a * rho, nu_used: a / a * nu}}}\n"
PUMP = "measurements: [{readings: {flow in l/min: [0, 20], dp in bar: [0.5, 0.4]}}]\n"


@given(st.floats(0.1, 50), st.floats(60e3, 110e3), st.floats(0, 1))
def test_the_density_of_ambient_air(temperature, pressure, humidity):
    expected = 1 / HAPropsSI("Vha", "T", temperature + 273.15, "P", pressure, "R", humidity)
    assert air.density(temperature, pressure, humidity) == pytest.approx(expected, rel=1.2e-3)


@given(st.floats(*air.TEMPERATURES))
def test_dry_air_over_its_whole_range(temperature):
    density, viscosity = (PropsSI(name, "T", temperature + 273.15, "P", 101_325, "Air") for name in "DV")
    assert air.density(temperature, 101_325) == pytest.approx(density, rel=1.5e-3)
    assert air.viscosity(temperature) == pytest.approx(viscosity, rel=0.015)


@pytest.mark.parametrize("name", ["air", "Luft", "aire", "Raumluft"])
def test_formulas_get_the_properties_of_air(name):
    results = evaluated(
        f"test: {{barometer: 950 hPa}}\nfluid: {{name: {name}, temperature: 30, humidity: 80 %}}\n{TABLE}"
    )
    row, state = results.tables[0].rows.iloc[0], ("T", 303.15, "P", 95e3, "R", 0.8)
    assert row["density_used"] == pytest.approx(1 / HAPropsSI("Vha", *state), rel=1e-3)
    assert row["nu_used"] == pytest.approx(HAPropsSI("mu", *state) * HAPropsSI("Vha", *state), rel=0.015)
    assert not {"assumed-water", "assumed-barometer"} & set(codes(results))


def test_air_follows_each_rows_temperature_and_says_what_it_assumes():
    results = evaluated(
        "fluid: {name: air}\n" + TABLE.replace("a: [1, 2]", "a: [1, 2], temperature: [-10, 170]")
    )
    expected = [PropsSI("D", "T", kelvin, "P", 101_325, "Air") for kelvin in (263.15, 443.15)]
    assert list(results.tables[0].rows["density_used"]) == pytest.approx(expected, rel=1e-3)
    assert "assumed-barometer" in codes(results)


@pytest.mark.parametrize(("fluid", "rest", "reason"), [
    ("name: Luft, humidity: 50 %", PUMP, "gas_in_pump"),
    ("name: nitrogen, density: 1.16 kg/m³", PUMP, "gas_in_pump"),
    ("name: Druckluft", TABLE, "unknown_gas"),
    ("name: air, temperature: 293", TABLE, "air_temperature"),
    ("name: air, humidity: 120 %", TABLE, "odd_humidity"),
    ("humidity: 50 %", TABLE, "humidity_without_air"),
    ("name: air", "tables: {t: {readings: {dp in mm: [10, 20]}}}", "head_of_gas"),
])  # fmt: skip
def test_what_would_give_wrong_numbers_is_refused(fluid, rest, reason):
    with pytest.raises(ProtocolError) as raised:
        evaluated(f"fluid: {{{fluid}}}\n{rest}")
    assert [problem.reason for problem in raised.value.errors] == [reason]
    assert ("--experiment fan" in str(raised.value)) == (reason == "gas_in_pump")


@pytest.mark.parametrize("name", ["water with air", "Wasser, luftfrei", "agua con aire", "Flüssiggas"])
def test_a_liquid_is_not_taken_for_a_gas(name):
    assert not evaluated(f'fluid: {{name: "{name}"}}\n{PUMP}').protocol.fluid.is_gas


@pytest.mark.parametrize(("fluid", "density"), [
    ("name: air", 998.2),
    ("name: 'Ethanol, gas-free'", 998.2),
    ("name: Luft, density: '1,204 kg/m³'", 1204),
    ("name: air, density: 1.204 kg/m³", 1204),
])  # fmt: skip
def test_a_gas_that_an_earlier_release_took_for_a_liquid_still_opens_and_is_doubted(fluid, density):
    results = evaluated(f"fluid: {{{fluid}}}\n{PUMP}")
    assert results.protocol.fluid.density == pytest.approx(density, rel=1e-4)
    assert "gas-as-liquid" in codes(results, "warning")
    assert "gas-as-liquid" in ValueNames(results).find("1.readings.1.head").value.warnings

"""Random formulas against numpy, pint and a Monte Carlo simulation, and random text against the limits."""

import math

import numpy as np
import pint
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from labreport.numerics.uncertainty import expanded_uncertainty, standard_uncertainty
from labreport.protocol import ProtocolError
from tests.support import evaluated, loaded

REGISTRY = pint.UnitRegistry()
UNITS = {"a": "mm", "b": "ft", "p": "bar", "U": "V", "I": "mA", "F": "N", "t": "min", "k": "kg/m³"}
ROWS = 3
SEEDED = settings(derandomize=True, deadline=None, database=None)


def random_formula(random, depth):
    """Return a formula's text, and the same formula as a function of pint quantities."""
    if depth == 0:
        name = str(random.choice(list(UNITS)))
        return name, lambda values: values[name]
    (left, f), (right, g) = (random_formula(random, int(random.integers(depth))) for _ in range(2))
    return [
        (f"({left}) · ({right})", lambda v: f(v) * g(v)),
        (f"({left}) / ({right})", lambda v: f(v) / g(v)),
        (f"({left}) + ({right})", lambda v: f(v) + g(v)),
        (f"({left}) * (2,5 + a / b)", lambda v: f(v) * (2.5 + v["a"] / v["b"])),
        (f"({left}) * (3 - sin(a / b))", lambda v: f(v) * (3 - np.sin((v["a"] / v["b"]).to("")))),
        (f"sqrt({left})", lambda v: f(v) ** 0.5),
        (f"({left})^-1.5", lambda v: f(v) ** -1.5),
        (f"({left}) * ln(2 + p[psi])", lambda v: f(v) * np.log(2 + v["p"].m_as("psi"))),
        (f"mean({left}; 3 * ({left}))", lambda v: 2 * f(v)),
    ][random.integers(9)]  # fmt: skip


@pytest.mark.parametrize("seed", range(60))
def test_a_random_formula_has_the_value_unit_and_uncertainty_of_pint_and_a_simulation(seed):
    random = np.random.default_rng(seed)
    formula, function = random_formula(random, 3)
    typed = {name: random.uniform(20, 90, ROWS).round(1) for name in UNITS}
    typed["k"] = np.full(ROWS, typed["k"][0])
    columns = "".join(f", {name} in {UNITS[name]}: {typed[name].tolist()}" for name in UNITS if name != "k")
    protocol = f"""
        rig:
          constants: {{k: {typed["k"][0]} ± 0.5 kg/m³}}
          formulas:
            x: {formula}
            all: a * b * p * U * I * F * t
          instruments: {{a: {{accuracy: 1 %}}, p: {{accuracy: 0.4 bar}}, U: {{resolution: 0.5 V}}}}
        measurements:
          - readings: {{flow in l/s: [1, 2, 3], dp in bar: [3, 2, 1]{columns}}}
    """

    def with_units(values):
        return function({name: REGISTRY.Quantity(value, UNITS[name]) for name, value in values.items()})

    try:
        expected = with_units(typed).to_base_units()
    except pint.DimensionalityError:
        with pytest.raises(ProtocolError, match="the units do not match"):
            loaded(protocol)
        return
    column = evaluated(protocol).measurements[0].columns["x"]
    np.testing.assert_allclose(column.values.value, expected.magnitude, rtol=1e-9)
    bases = ("[mass]", "[length]", "[time]", "[current]", "[temperature]")
    assert column.unit.dimension.exponents == pytest.approx([expected.dimensionality[base] for base in bases])

    def uniform(limit):
        return random.uniform(-1, 1, (20_000, 1)) * limit

    drawn = {name: value + uniform({"U": 0.25, "k": 0.5}.get(name, 0.05)) for name, value in typed.items()}
    drawn |= {"a": drawn["a"] + uniform(0.01 * typed["a"]), "p": drawn["p"] + uniform(0.4)}
    simulated = with_units(drawn).to_base_units().magnitude.std(axis=0)
    scale = 1e-7 * np.abs(expected.magnitude).max()
    np.testing.assert_allclose(standard_uncertainty(column.values), simulated, rtol=0.03, atol=scale)


def test_the_flow_of_a_venturi_is_covered_also_at_zero():
    readings = evaluated("""
        fluid: {density: 1000 kg/m³}
        rig:
          constants: {D: 27.2 mm, d: 18.5 mm, Cd: 0.97 ± 0.01}
          formulas: {flow: "orifice(venturi, D, d, Cd)"}
          instruments: {venturi: {resolution: 0.01 bar}}
        measurements:
          - readings: {venturi in bar: [0, 0.01, 0.03, 0.06], dp in bar: [1.09, 0.82, 0.66, 0.33]}
    """).measurements[0].readings  # fmt: skip
    random = np.random.default_rng(1)
    true_dp = np.clip(np.array([0, 1000, 3000, 6000]) + random.uniform(-500, 500, (50_000, 1)), 0, None)
    coefficient = 0.97 + random.uniform(-0.01, 0.01, (50_000, 1))
    true = coefficient * math.pi / 4 * 0.0185**2 * np.sqrt(2 * true_dp / 1000 / (1 - (18.5 / 27.2) ** 4))
    errors, U = np.abs(true - readings.flow.value), expanded_uncertainty(readings.flow)
    assert ((errors <= U).mean(axis=0) >= 0.95).all()
    assert (1.3 * np.quantile(errors, 0.95, axis=0) >= U).all()


PIECES = [
    *"+-*/^()[],;.·²=%°", " ", " ", "0", "1", "2,5", "1e308", "1e-99", "999", "99", "flow", "dp", "head", "x",
    "y", "h", "z", "rho", "speed", "npsh", "pump_efficiency", "cm", "bar", "°C", "m/s", "sqrt(", "exp(",
    "ln(", "tan(", "mean(", "orifice(", "v_notch(", "u_tube(", "lookup(", "c.a", "c.b", "__class__", "'",
    "\\", "\u202e", "𝑥", "٣", "½",
]  # fmt: skip
ATOMS = st.sampled_from(["0", "-1", "2.5", "99", "1e99", "h", "z", "flow", "dp", "y", "h[cm]", "z[1]", "90°"])
SHAPES = [
    "({}) + ({})", "({}) - ({})", "({}) * ({})", "({}) / ({})", "({})^({})", "sqrt({}) * {}",
    "exp({}) / ln({})", "min({}; {})", "v_notch({}, {}, 0.6)", "orifice(dp, {}, {}, 1)",
    "lookup({}, c.a, c.b) * {}",
]  # fmt: skip
WELL_FORMED = st.recursive(
    ATOMS, lambda part: st.builds(str.format, st.sampled_from(SHAPES), part, part), max_leaves=6
)


@settings(SEEDED, max_examples=200)
@given(
    st.one_of(st.lists(st.sampled_from(PIECES), min_size=1, max_size=12).map("".join), WELL_FORMED),
    st.sampled_from(["x", "x in %", "torque in Nm", "flow in l/s", "speed in 1/min", "temperature in °C"]),
)
@example("9^9^9^9", "x")
@example("h^99^99", "x")
@example("-" * 999 + "1", "x")
def test_any_text_gives_a_value_or_a_located_error(formula, key):
    quoted = formula.replace("'", "''")
    flow = "" if key.startswith("flow") else "flow in l/s: [0, 1, 2], "
    try:
        results = evaluated(f"""
            rig:
              constants: {{y: 2 ± 1}}
              formulas:
                {key}: '{quoted}'
            tables: {{c: {{readings: {{a: [0, 9], b: [1, 2]}}}}}}
            measurements:
              - readings: {{{flow}dp in bar: [3, 2, 1], h in cm: [0, 1, 2], z: [-1, 0, 5]}}
        """)
    except ProtocolError as error:
        assert all(problem.location.line and problem.message and problem.fix for problem in error.errors)
    else:
        assert not any(
            np.isinf(column.values.value).any() for column in results.measurements[0].columns.values()
        )

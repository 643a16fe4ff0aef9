import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from labreport.hydraulics import GRAVITY
from labreport.hydraulics.pipes import (
    FITTINGS,
    MATERIALS,
    TABLE_SIZES,
    Conduit,
    Liquid,
    Resistance,
    equivalent_length,
    friction_factor,
    loss_at,
    pipe_curve,
)

WATER = Liquid(998.2, 1.002e-3)
OIL = Liquid(900.0, 0.2)

conduits = st.builds(
    Conduit,
    length=st.floats(0.5, 2000),
    diameter=st.floats(0.008, 0.8),
    roughness=st.floats(0, 3e-4),
    material_factor=st.sampled_from(sorted(MATERIALS.values())),
    fittings=st.lists(st.tuples(st.sampled_from(sorted(FITTINGS)), st.integers(0, 5)), max_size=3).map(tuple),
    zeta=st.floats(0, 20),
)


def head_lost(pipe, flow):
    return loss_at(pipe, flow, WATER) / (WATER.density * GRAVITY)


def test_edur_worksheet():
    """25 m³/h in galvanised DN 80: 3.0 m per 100 m, and 1.78 m in 50 m with fittings. It reads a chart."""
    pipe = Conduit(50, 0.08, fittings=(("bend_90", 4), ("gate_valve", 2)))
    assert pipe.total_length == pytest.approx(59.2)
    assert head_lost(Conduit(100, 0.08), 25 / 3600) == pytest.approx(3.0, abs=0.05)
    assert head_lost(pipe, 25 / 3600) == pytest.approx(1.78, abs=0.02)


@given(st.floats(2300, 1e8), st.floats(0, 0.05))
def test_the_friction_factor_solves_colebrooks_equation(reynolds, roughness):
    root = math.sqrt(friction_factor(reynolds, roughness))
    assert 1 / root == pytest.approx(-2 * math.log10(2.51 / (reynolds * root) + roughness / 3.7), rel=1e-9)


def test_flow_is_laminar_below_2300():
    assert friction_factor(2299, 0.01) == 64 / 2299
    assert friction_factor(2300, 0.0) > 1.5 * 64 / 2300


@pytest.mark.parametrize("factor", MATERIALS.values())
def test_laminar_loss_is_that_of_hagen_and_poiseuille_in_any_material(factor):
    pipe, flow = Conduit(10, 0.02, material_factor=factor), 1e-4
    assert loss_at(pipe, flow, OIL) == pytest.approx(128 * OIL.viscosity * 10 * flow / (math.pi * 0.02**4))


@pytest.mark.parametrize("name", FITTINGS)
def test_equivalent_lengths_grow_with_the_size_and_meet_the_table(name):
    assert [equivalent_length(name, size) for size in TABLE_SIZES] == pytest.approx(FITTINGS[name])
    assert (np.diff([equivalent_length(name, size) for size in range(6, 600)]) > 0).all()
    assert equivalent_length(name, 10) == pytest.approx(FITTINGS[name][0] / 2)


def test_a_narrowed_bore_keeps_the_fittings_of_its_nominal_size():
    pipe = Conduit(10, 0.06, fittings=(("bend_90", 1),), dn=80)
    assert pipe.fitting_length == pytest.approx(1.7)
    assert pipe.widened().dn == 100


@given(st.lists(conduits, min_size=1, max_size=4), st.floats(-1e5, 1e6), st.sampled_from([WATER, OIL]))
def test_the_curve_rises_from_the_static_pressure(parts, static, liquid):
    curve = pipe_curve(parts, static, liquid)
    assert curve.shutoff == static
    assert (np.diff(curve.flow) > 0).all()
    assert (np.diff(curve.dp) >= 0).all()


@given(conduits, st.floats(0.02, 10))
def test_the_curve_is_the_sum_of_its_parts_at_any_flow(pipe, velocity):
    flow = velocity * pipe.area
    curve = pipe_curve([pipe, Resistance(2 * flow, 400.0)], 0.0, WATER)
    assert curve.at(flow) == pytest.approx(loss_at(pipe, flow, WATER) + 100.0, rel=1e-4)


@given(conduits, st.floats(1, 8))
def test_a_wider_pipe_loses_less(pipe, velocity):
    flow = velocity * pipe.area
    assert loss_at(pipe.widened(), flow, WATER) < loss_at(pipe, flow, WATER)

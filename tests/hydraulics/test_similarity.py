import numpy as np
import pytest

from labreport.hydraulics.affinity import parabola
from labreport.hydraulics.similarity import SIMILAR, TRIMMED, Setting, Similarity
from labreport.hydraulics.system import system_flow


def factors(similarity):
    return [convert(1.0) for convert in (similarity.flow, similarity.dp, similarity.power, similarity.npsh)]


@pytest.mark.parametrize(("new", "law", "expected"), [
    (Setting(3000, impeller=0.1), TRIMMED, [3, 9, 27, 9]),
    (Setting(1000, impeller=0.09), TRIMMED, [0.9, 0.81, 0.729, 1]),
    (Setting(1000, impeller=0.2), SIMILAR, [8, 4, 32, 4]),
    (Setting(500, impeller=0.2), SIMILAR, [4, 1, 4, 1]),  # the same tip speed
    (Setting(None), SIMILAR, [1, 1, 1, 1]),
])  # fmt: skip
def test_the_laws_and_their_reverse(new, law, expected):
    similarity = Similarity.between(Setting(1000, impeller=0.1), new, law)
    assert factors(similarity) == pytest.approx(expected)
    assert factors(similarity.reversed()) == pytest.approx(1 / np.array(expected))


def test_each_row_may_have_its_own_speed():
    assert list(Similarity(np.array([1.0, 2.0])).dp(np.array([3.0, 3.0]))) == [3, 12]


def test_speeds_in_different_units_have_no_ratio():
    with pytest.raises(ValueError, match="Hz"):
        Similarity.between(Setting(50, "Hz"), Setting(2900))


def test_torque_is_power_over_speed():
    similarity = Similarity(3.0, 2.0, SIMILAR)
    assert similarity.torque(1.0) == pytest.approx(3**3 * 2**5 / 3)


@pytest.mark.parametrize(("reach", "end"), [((), (2, 12)), ((1.5,), (3, 27))])
def test_corresponding_points_lie_on_a_parabola_from_the_origin(reach, end):
    """Δp = 3 V̇² passes through (2, 12)."""
    flow, dp = parabola(2.0, 12.0, *reach)
    assert dp == pytest.approx(3 * flow**2)
    assert (flow[0], flow[-1], dp[-1]) == pytest.approx((0, *end))


def test_a_system_takes_twice_the_flow_at_four_times_the_loss():
    """6 units of flow at a loss of 4 give x = 9."""
    assert system_flow(9.0, np.array([0.0, 4.0, 16.0])) == pytest.approx([0, 6, 12])

import numpy as np
import pytest

from labreport.hydraulics.similarity import SIMILAR, TRIMMED, Setting, Similarity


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

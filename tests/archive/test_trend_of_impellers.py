import numpy as np
import pytest

from tests.archive.simulation import campaign
from tests.archive.support import codes
from tests.support import BAR


def test_a_trimmed_impeller_has_a_series_of_its_own_and_an_unstated_one_is_the_rig_s(archive, add):
    add(campaign("2020-05-04"))
    add(campaign("2021-05-04", health=0.81) + "    impeller: 90 mm\n")
    for year in (2022, 2023):
        add(campaign(f"{year}-05-04").replace("number: 1", "number: 1, impeller: 100 mm"))
    done = archive("trend", "P1")
    assert [(one["impeller"], len(one["points"])) for one in done.json["series"]] == [(0.1, 3), (0.09, 1)]
    assert codes(done) == []


@pytest.mark.parametrize("is_stated", [False, True])
def test_readings_under_speed_control_are_no_point_of_the_trend(archive, add, is_stated):
    # With Δp = 0.0002·Q², the pump delivers √2000 l/min at 2400 min⁻¹, and less in proportion to its speed.
    speeds = np.arange(900, 2401, 300)
    flows = 2000**0.5 * speeds / 2400
    readings = {"flow": flows.round(2).tolist(), "dp": (0.0002 * flows**2).round(4).tolist()}
    slowed = {"pumps": {"P1": 2400}, "readings": readings}
    if is_stated:
        slowed |= {"control": "speed", "readings": readings | {"speed": speeds.tolist()}}
    for year in range(2020, 2025):
        add(campaign(f"{year}-05-04") + f"  - {slowed}\n" * (year > 2021))
    done = archive("trend", "P1", "--flow", "40")
    (series,) = done.json["series"]
    assert [point["dp"] / BAR for point in series["points"]] == pytest.approx([0.42] * 5, rel=1e-3)
    assert "drift" not in codes(done)

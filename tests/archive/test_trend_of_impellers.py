from tests.archive.simulation import campaign
from tests.archive.support import codes


def test_a_trimmed_impeller_has_a_series_of_its_own_and_an_unstated_one_is_the_rig_s(archive, add):
    add(campaign("2020-05-04"))
    add(campaign("2021-05-04", health=0.81) + "    impeller: 90 mm\n")
    for year in (2022, 2023):
        add(campaign(f"{year}-05-04").replace("number: 1", "number: 1, impeller: 100 mm"))
    done = archive("trend", "P1")
    assert [(one["impeller"], len(one["points"])) for one in done.json["series"]] == [(0.1, 3), (0.09, 1)]
    assert codes(done) == []

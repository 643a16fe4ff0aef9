import re
from pathlib import Path

import numpy as np
import pytest

from tests.archive.simulation import FLOWS, campaign, decade, true_dp
from tests.archive.support import codes, write
from tests.support import BAR, LPM


def values(series):
    return [point["dp"] / BAR for point in series["points"]]


def test_ten_years_of_a_worn_and_of_a_sound_pump(labreport, archive):
    texts = [*decade(0.025), *decade(0, seed=1, rig="Rig B")]
    write({f"in/{number}.yaml": text for number, text in enumerate(texts)})
    assert archive("add", "in").code == 0
    done = archive("trend", "p1")
    worn, sound = done.json["series"]
    assert (worn["rig"], worn["pump"], worn["speed"]) == ("Rig A", "P1", 2400)
    assert worn["flow"] == pytest.approx(40 * LPM)
    assert values(worn) == pytest.approx(0.42 * (1 - 0.025 * np.arange(10)), abs=0.04)
    assert abs(worn["change"]["dp"] + 9 * 0.025 * 0.42 * BAR) < 2 * worn["change"]["u_dp"]
    assert (done.code, codes(done), len(sound["points"])) == (0, ["drift"], 10)
    assert "Rig A" in done.json["findings"][0]["message"] and not Path("output").exists()
    assert codes(archive("trend", "P1", "--rig", "Rig B")) == []
    assert "Warnung drift" in labreport("archive", "trend", "P1", "--lang", "de").out
    assert Path("output/trend-P1.png").read_bytes().startswith(b"\x89PNG")
    archive("trend", "P1", "-o", "t.svg")
    assert ">2020<" in Path("t.svg").read_text(encoding="utf-8")
    archive("trend", "P1", "-o", "t.pdf")
    assert Path("t.pdf").read_bytes().startswith(b"%PDF")


def test_a_point_is_the_curve_at_that_flow_with_the_gauge_s_uncertainty(archive, add):
    add(campaign())
    for typed in ("25", "25,0 l/min", "1.5 m3/h"):
        (point,) = archive("trend", "P1", "--flow", typed).json["series"][0]["points"]
        assert point["dp"] == pytest.approx(true_dp(25) * BAR, rel=1e-4)
        assert point["u_dp"] == pytest.approx(0.02 / 3**0.5 * BAR, rel=1e-3)


def test_near_speeds_are_one_series_by_affinity_and_others_their_own(archive, add):
    for year, speed in enumerate((2380, 2400, 2430, 2000)):
        add(campaign(f"{2020 + year}-05-04", speed=speed))
    fast, slow = archive("trend", "P1").json["series"]
    assert (fast["speed"], slow["speed"]) == (2400, 2000)
    assert values(fast) == pytest.approx([0.42] * 3, rel=1e-4)
    assert archive("trend", "P1", "--speed", "2.000 U/min").json["series"] == [slow]


def test_another_density_is_no_drift(archive, add):
    for year, density in enumerate((1000, 1000, 1200)):
        add(
            campaign(
                f"{2020 + year}-05-04", health=density / 1000, more=f"fluid: {{density: {density} kg/m3}}"
            )
        )
    assert values(archive("trend", "P1").json["series"][0]) == pytest.approx([0.42] * 3, rel=1e-4)


def test_a_corrected_campaign_counts_once(archive, add):
    add(campaign("2019-05-04"))
    add(campaign(health=0.5))
    corrected = add(campaign())
    done = archive("trend", "P1")
    assert [point["id"] for point in done.json["series"][0]["points"]][1:] == [corrected["id"]]
    assert codes(done) == []


def test_what_cannot_be_used_is_left_out_and_named(archive, add):
    good = [add(campaign(f"{year}-05-04"))["id"] for year in (2018, 2019)]
    narrow, undated = add(campaign(flows=FLOWS / 4 + 70)), add(campaign(""))
    rising, damaged = add(campaign("2021-05-04", health=-1, zero=0.6)), add(campaign("2022-05-04"))
    results = Path(damaged["path"], "data/results.json")
    results.write_bytes(results.read_bytes().replace(b"42000", b"12000"))
    done = archive("trend", "P1")
    assert [point["id"] for point in done.json["series"][0]["points"]] == good
    assert codes(done) == ["archive-damaged", "left-out", "left-out", "left-out"]
    assert all(row["id"] in done.out for row in (narrow, undated, rising, damaged))


def test_a_campaign_in_metres_with_no_speed_and_no_accuracy_is_plotted(labreport, add):
    add(campaign(accuracy="").replace("dp", "head").replace("bar", "m").replace("{P1: 2400}", "[P1]"))
    done = labreport("archive", "trend", "P1", "-o", "t.svg")
    assert "H in m" in done.out and re.search(r"0\.4(199|20)", done.out) and "Too few" in done.out


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["P9"], "has: P1"),
        (["P1", "--rig", "Rig C"], "usable curve"),
        (["P1", "--speed", "1500"], "2400 1/min"),
        (["P1", "--flow", "5 bar"], "no flow"),
        (["P1", "--flow", "90"], "does not extrapolate"),
        (["P1", "-o", "protocol.yaml"], ".png, .svg or .pdf"),
        (["P1", "-o", "archive/t.png"], "inside the archive"),
    ],
)
def test_a_wrong_call_says_what_would_do(archive, add, arguments, said):
    add(campaign())
    done = archive("trend", *arguments)
    assert done.code == 2 and said in done.err

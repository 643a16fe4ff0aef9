import logging
from dataclasses import replace
from io import BytesIO
from xml.etree import ElementTree

import pytest

from labreport.i18n.wording import Wording
from labreport.protocol.model import Instrument, Pump, Rig
from labreport.schematic import draw, overviews
from tests.rigs import HERE, REFERENCE, TWO_PUMPS, ladder, protocol, pump_mesh, rig, run

WORDS = Wording("en")
ACCESSORIES = ("expansion_vessel", "vent", "fill_drain", "manometer", "tank")


def texts(schematic):
    return [text.text for text in ElementTree.fromstring(schematic.svg).iterfind(".//{*}text")]


def states(schematic, kind):
    groups = ElementTree.fromstring(schematic.svg).iterfind(f"{{*}}g[@data-{kind}]")
    return {group.get(f"data-{kind}"): group.get("data-state") for group in groups}


def entries(schematic):
    return [entry for _, entry in schematic.legend]


def instruments(*columns):
    return {column: Instrument(column, HERE) for column in columns}


@pytest.mark.parametrize("language", ["de", "en"])
def test_each_number_of_the_legend_stands_once_in_the_drawing(language):
    kit = instruments("flow", "volume", "dp", "p_in", "p_out")
    drawn = draw(protocol(rig(TWO_PUMPS, "P2", accessories=ACCESSORIES, instruments=kit)), Wording(language))
    # Pumps, valves, check valve, throttle, five instruments and five accessories.
    assert [number for number, _ in drawn.legend] == list(range(1, 15))
    assert sorted(int(text) for text in texts(drawn) if text.isdigit()) == list(range(1, 15))
    assert len(set(entries(drawn))) == 14


def test_the_legend_names_the_parts_and_explains_the_letters():
    drawn = draw(protocol(rig(TWO_PUMPS)), WORDS)
    assert entries(drawn) == [
        "Pumps: P1, P2",
        "Shut-off valves: V1, V2, V3",
        "Differential pressure gauge (PDI)",
        "Flow meter (FI)",
        "Throttle valve",
    ]


def test_two_gauges_and_a_vessel_replace_the_differential_gauge_and_the_flow_meter():
    drawn = draw(protocol(rig("in>P1>out", instruments=instruments("vacuum", "p_out", "volume"))), WORDS)
    assert [text for text in texts(drawn) if text.isalpha()] == ["PI", "PI"]
    assert "Measuring vessel" in entries(drawn)


@pytest.mark.parametrize("small", [False, True])
def test_pumps_and_valves_carry_their_names_and_states(small):
    measurement = run("P2", "V3")
    drawn = draw(protocol(rig(TWO_PUMPS), measurement), WORDS, measurement, small=small)
    assert states(drawn, "pump") == {"P1": "idle", "P2": "running"}
    assert states(drawn, "valve") == {"V1": "shut", "V2": "shut", "V3": "open"}
    assert bool(drawn.legend) != small
    assert "Filled valve" in drawn.key


@pytest.mark.parametrize("arrangement", ["series", "parallel"])
@pytest.mark.parametrize("count", [1, 2, 3, 4])
def test_without_piping_the_plain_arrangement_is_drawn(count, arrangement):
    names = [f"P{number + 1}" for number in range(count)]
    measurement = run(" ".join(names))
    drawn = draw(protocol(Rig(), measurement), WORDS, measurement, arrangement, small=True)
    labels = ElementTree.fromstring(drawn.svg).findall("{*}g/{*}text")
    assert [label.text for label in labels] == names
    along, across = ("x", "y") if arrangement == "series" else ("y", "x")
    assert len({label.get(along) for label in labels}) == count
    assert len({label.get(across) for label in labels}) == 1
    assert (arrangement if count > 1 else "single") in drawn.caption


def test_without_piping_like_runs_share_an_overview():
    runs = run("P1", id="1"), run("P2", id="2"), run("P1 P2", id="3")
    single, series = overviews(protocol(Rig(), *runs), WORDS, {"3": "series"})
    assert single.caption == "Basic circuit for single operation (Measurements 1 and 2)"
    assert "P1 / P2" in texts(single)
    assert series.caption == "Basic circuit for pumps in series (Measurement 3)"


def test_a_pump_that_the_protocol_does_not_name_gets_no_name():
    (drawn,) = overviews(protocol(Rig(), run("P", pumps_named=False)), WORDS, {})
    assert "P" not in texts(drawn)
    assert entries(drawn)[0] == "Pump"


@pytest.mark.parametrize("name", ["<script>", 'a"b&c', "{{ 7*7 }} $x$", "]]><!--", "in"])
def test_names_stay_text(name):
    measurement = replace(run(""), pumps={name: None})
    piped = Rig(pumps={name: Pump(name, HERE)}, piping=(("in", name, "out"),))
    for made in [Rig()] if name == "in" else [Rig(), piped]:
        drawn = draw(protocol(made, measurement), WORDS, measurement)
        assert name in texts(drawn)
        assert [pump.strip() for pump in states(drawn, "pump")] == [name]


def test_control_characters_do_not_break_the_svg():
    measurement = replace(run(""), pumps={"P\x001": None})
    assert "P 1" in texts(draw(protocol(Rig(), measurement), WORDS, measurement))


@pytest.mark.parametrize(
    ("made", "measurement"),
    [
        (rig(ladder(10)), run("P1", "Vs1 Vd1")),
        (rig(pump_mesh(13)), run("P0", "")),
        (rig("in>P0>" + ">".join(f"V{n}" for n in range(5000)) + ">out"), run("P0", "")),
        (Rig(), run(" ".join(f"P{n}" for n in range(2000)), arrangement="series")),
    ],
)
def test_any_rig_fits_the_page(made, measurement):
    root = ElementTree.fromstring(draw(protocol(made, measurement), WORDS, measurement).svg)
    assert float(root.get("width").removesuffix("mm")) <= 160
    assert float(root.get("height").removesuffix("mm")) <= 190


def test_weasyprint_draws_it_without_complaint_and_the_names_stay_searchable(caplog):
    from pypdf import PdfReader
    from weasyprint import HTML

    measurement = run("P1 P2", "KH2 KH4")
    campaign = protocol(rig(REFERENCE, accessories=ACCESSORIES), measurement)
    large, small = draw(campaign, WORDS), draw(campaign, WORDS, measurement, small=True)
    assert len(list(ElementTree.fromstring(small.svg).iter())) < 45  # WeasyPrint's time goes by elements
    with caplog.at_level(logging.WARNING, "weasyprint"):
        pdf = HTML(string=large.svg + small.svg).write_pdf()
    assert not [record for record in caplog.records if record.name == "weasyprint"]
    assert PdfReader(BytesIO(pdf)).pages[0].extract_text().count("KH4") == 2

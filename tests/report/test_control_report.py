import pytest

from labreport.protocol.default_columns import planned_columns
from labreport.report.context import Context
from labreport.report.topics.control.circulators import Circulators
from labreport.report.topics.control.energy import SpeedAndEnergy
from tests.evaluation.test_control import circulator
from tests.evaluation.test_energy import duty, slowed
from tests.pumps import LIFT, campaign, run


def keys(results, topic):
    sections = topic(Context(results)).evaluation()
    return [block.key for section in sections for block in section.blocks if hasattr(block, "key")]


@pytest.mark.parametrize("language", ["de", "en", "es"])
def test_each_way_of_control_gets_its_diagram_and_tables(language):
    results = campaign(run(), slowed(), circulator(), evaluation=duty(40, price=0.3), language=language)
    assert keys(results, Circulators) == ["control-modes-1", "control-modes"]
    assert keys(results, SpeedAndEnergy) == ["energy-1", "speed-control-2", "energy-1"]
    for topic in (Circulators, SpeedAndEnergy):
        (sample,), (theory,) = topic(Context(results)).calculations(), topic(Context(results)).theory()
        assert sample.blocks and theory.blocks


def test_a_profile_out_of_reach_adds_nothing():
    assert keys(campaign(run(system=LIFT), evaluation=duty(90)), SpeedAndEnergy) == []


def test_the_sheet_of_a_planned_speed_series_has_the_speed():
    protocol = campaign(run(), {"pumps": "P1", "control": "speed"}).protocol
    columns = planned_columns(protocol, protocol.measurements[1], "readings")
    assert list(columns) == ["speed", "flow", "dp", "shaft_power"]

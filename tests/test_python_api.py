import dataclasses
import doctest
import json
import shutil
from pathlib import Path

import pytest

import labreport
from labreport.cli.app import run
from tests.support import BAR, BERLIN, LPM, ROOT, evaluated

EXAMPLES = sorted((ROOT / "protocols").glob("*.yaml"))


def test_the_examples_in_the_docs_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page = str(ROOT / "docs/reference/python.md")
    outcome = doctest.testfile(page, False, optionflags=doctest.NORMALIZE_WHITESPACE, encoding="utf-8")
    assert outcome.attempted > 10
    assert outcome.failed == 0


def test_dir_lists_the_interface_and_every_name_can_be_imported():
    assert {"load", "evaluate", "render", "summary", "table", "plot", "as_dict"} <= set(dir(labreport))
    assert [name for name in dir(labreport) if not hasattr(labreport, name)] == []


def test_as_dict_is_what_check_prints(berlin, capsys):
    run(["check", str(BERLIN), "--json"])
    assert labreport.as_dict(berlin) == json.loads(capsys.readouterr().out)


def test_the_summary_is_in_the_units_of_the_report(berlin):
    summary = labreport.summary(berlin)
    assert list(summary.index) == [run.id for run in berlin.measurements]
    row, point = summary.loc["1"], berlin.run("1").operating_point
    assert row["operating_flow in l/min"] == pytest.approx(point.flow / LPM)
    assert row["U_operating_dp in bar"] == pytest.approx(point.U_dp / BAR)
    assert "backflow" in summary.loc["5", "findings"]


def test_the_summary_gives_head_and_efficiency():
    """H = 20 − 0.15 V̇² and a constant 400 W put the best point at V̇ = √(20/0.45) m³/h and H = 40/3 m."""
    results = evaluated("""
        fluid: {density: 1000 kg/m³}
        measurements:
          - readings:
              flow in m³/h: [0, 2, 4, 6, 8, 10]
              head in m: [20.0, 19.4, 17.6, 14.6, 10.4, 5.0]
              shaft_power in W: [400, 400, 400, 400, 400, 400]
    """)
    row, flow = labreport.summary(results).iloc[0], (20 / 0.45) ** 0.5
    assert row["shutoff_head in m"] == pytest.approx(20, abs=0.01)
    assert row["best_efficiency in %"] == pytest.approx(100 * 9806.65 * flow / 3600 * 40 / 3 / 400, abs=0.5)
    assert row["U_best_efficiency in %"] > 0


def test_an_unknown_table_lists_the_known_ones_and_each_of_them_is_a_frame(berlin):
    with pytest.raises(KeyError, match="key-results") as refusal:
        labreport.table(berlin, "nothing")
    assert "readings-1" in str(refusal.value)
    frame = labreport.table(berlin, "key-results")
    flows = next(name for name, unit in frame.attrs["units"].items() if unit == "l/min")
    assert list(frame[flows]) == pytest.approx(
        [run.operating_point.flow / LPM for run in berlin.measurements]
    )


def parts_of(value, seen):
    """Yield every dataclass that can be reached from a value."""
    if id(value) in seen:
        return
    seen[id(value)] = value
    if dataclasses.is_dataclass(value):
        yield value
        value = [getattr(value, field.name) for field in dataclasses.fields(value)]
    for item in (
        value.values() if isinstance(value, dict) else value if isinstance(value, list | tuple) else ()
    ):
        yield from parts_of(item, seen)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_every_repr_is_short_wherever_the_file_lies(path, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    folder = Path("folder" * 20)
    folder.mkdir()
    parts = parts_of(labreport.evaluate(labreport.load(shutil.copy(path, folder))), {})
    assert {type(part).__name__ for part in parts if len(repr(part)) > 1200} == set()

import json
import subprocess
import sys
from pathlib import Path

import pytest

from labreport import __version__
from tests.evaluation.exact import single, text_of
from tests.support import BERLIN


def modules_after(*arguments):
    script = f"import sys; from labreport.cli.app import run; run({list(arguments)}); print(*sys.modules)"
    return subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout.split()


def test_version(labreport):
    assert labreport("--version").out == f"labreport {__version__}\n"


def test_warnings_fail_only_with_strict(labreport):
    assert (labreport("check", BERLIN).code, labreport("check", BERLIN, "--strict").code) == (0, 1)


def test_an_error_finding_fails(labreport):
    Path("p.yaml").write_text(BERLIN.read_text("utf-8").replace("[KH2, KH4]", "[KH1, KH2, KH5]"), "utf-8")
    done = labreport("check", "p.yaml")
    assert done.code == 1
    assert "valves-mismatch" in done.out


def test_the_table_is_in_the_language_asked_for_and_echoes_the_columns(labreport):
    assert "Betriebspunkt" in labreport("check", BERLIN).out
    english = labreport("check", BERLIN, "--lang", "en").out
    assert "Operating point" in english
    assert "flow in l/min, dp in bar" in english


def test_json_is_one_document_without_nan(labreport):
    document = json.loads(labreport("check", BERLIN, "--json").out, parse_constant=pytest.fail)
    assert [run["id"] for run in document["measurements"]] == list("123456")


@pytest.mark.parametrize("arguments", [["missing.yaml"], ["bad.yaml"], [], ["bad.yaml", "--lang", "fr"]])
def test_unusable_input_is_json_too(labreport, arguments):
    Path("bad.yaml").write_text("measurements: 3\n")
    done = labreport("check", *arguments, "--json")
    assert done.code == 2
    assert {"file", "line", "column", "message"} <= set(json.loads(done.out)["errors"][0])


def test_a_strangers_text_cannot_steer_the_terminal(labreport):
    Path("p.yaml").write_text(text_of(single(id="a\x1b]0;b\x07")))
    done = labreport("check", "p.yaml")
    assert "\x07" not in done.out + done.err


def test_a_fault_of_ours_is_told_without_a_traceback(labreport, monkeypatch):
    monkeypatch.delenv("LABREPORT_DEBUG")
    monkeypatch.setattr("labreport.evaluation.evaluate", lambda protocol: 1 / 0)
    done = labreport("check", BERLIN)
    assert done.code == 70
    assert "ZeroDivisionError" in done.err
    assert "Traceback" not in done.err


def test_check_loads_neither_matplotlib_nor_weasyprint_and_help_not_even_pandas():
    assert {"matplotlib", "weasyprint", "pandas"} & set(modules_after("check", str(BERLIN))) == {"pandas"}
    assert {"numpy", "yaml", "click"} & set(modules_after("--help")) == {"click"}


def test_the_echo_quotes_only_headers_that_name_a_column_otherwise(labreport):
    Path("p.yaml").write_text(
        "language: en\nmeasurements:\n"
        "  - readings: {flow in l/min: [0, 30, 60], Förderhöhe in m: [5, 4.5, 3]}\n"
        "    system: {points: {flow in l/s: [1], dp in bar: [0.3]}}\n",
        "utf-8",
    )
    assert labreport("check", "p.yaml").out.splitlines()[:2] == [
        "Read in measurement 1: flow in l/min, “Förderhöhe in m” as head in m",
        "Read for the system curve in measurement 1: flow in l/s, dp in bar",
    ]


def test_each_columns_range_is_printed_with_its_unit(labreport):
    Path("p.yaml").write_text(
        "fluid: {density: 1,05 kg/dm³}\nmeasurements:\n"
        "  - readings: {flow in l/h: [0, 600, 1.200], head in m: [5, 4,5, 3,25], speed: 900}\n"
        "    system: {points: {flow in l/s: [0.3], dp in bar: [0.25]}}\n",
        "utf-8",
    )
    lines = labreport("check", "p.yaml").out.splitlines()
    assert lines[lines.index("Ranges as read:") + 1 :][:3] == [
        "  Measurement 1: flow 0 … 1200 l/h; head 3.25 … 5 m; speed 900 1/min",
        "  Measurement 1, system curve: flow 0.3 l/s; dp 0.25 bar",
        "  Density: 1050 kg/m³",
    ]

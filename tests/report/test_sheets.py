"""The measurement sheets, the blank sheets, and the marks in the summary."""

import re
from dataclasses import replace

import pytest

from labreport import evaluate
from labreport.protocol import load_files
from labreport.protocol.model import UnusedColumn
from labreport.report.blank_sheets import blank_sheets
from labreport.report.blocks import BlankTable, Figure, Picture, walk
from labreport.report.chapters import sheets, summary
from labreport.report.context import Context
from labreport.report.document import all_sections, compose
from labreport.writers.pdf import to_pdf
from tests.archive.support import picture
from tests.report.campaigns import html_of, printed, results_of, text_of
from tests.support import BERLIN, evaluated, pdf_text

# The pump has Δp = 4 − 0.2·V̇², and meets the system's Δp = 0.2·V̇² at V̇ = √10.
PUMP = """
units: {flow: l/s, dp: bar}
measurements:
- pumps: {P1: 2000}
  system: {points: {flow: [3], dp: [1.8]}}
  readings: {flow: [0, 1, 2, 3, 4], dp: [4, 3.8, 3.2, 2.2, 0.8]}
"""


def test_an_excluded_row_without_a_reason_gets_a_sentence_and_a_request():
    html, notices = html_of(results_of(PUMP + '  exclude: {3: ""}'))
    assert "Row 3 is excluded, with no reason given." in text_of(html)
    assert any("why row 3 is excluded" in notice for notice in notices)


def test_oil_is_not_called_water():
    assert "water" not in printed(PUMP + "fluid: {name: Oil, density: 860 kg/m³, viscosity: 46 mm²/s}")


def test_columns_that_nothing_uses_are_printed_as_typed():
    report = Context(results_of(PUMP))
    unused = (UnusedColumn("Noise *dB*", {1: "61,5", 2: "loud", 3: "007"}),)
    table = sheets.as_typed(report, "key", "", replace(report.runs[0].measurement.readings, unused=unused))
    assert [row[-1] for row in table.plain_rows()] == ["Noise *dB*", "61.5", "loud", "007", "–", "–"]


def test_a_result_that_rests_on_a_doubted_cell_is_marked_in_the_summary():
    results = results_of("""
measurements:
  - readings: {flow in l/min: [0, 20, 40, 60, 80], dp in bar: [0.50, 0.48, 0.42, 0.32, 0.18]}
    system: {points: {flow in l/min: [60], dp in bar: [3.2]}}
""")
    section = all_sections(Context(results))[0]
    table = section.blocks[0]
    assert [cell.mark for cell in table.rows[0][-3:]] == ["", "‡", "‡"]
    assert table.footnotes() == ["‡ Rests on a doubtful reading (Measurement 1, system point 1)."]


def test_blank_sheets_show_nothing_of_a_hidden_reference():
    def grids(plan):
        blocks = list(walk(blank_sheets(Context(results_of(plan))).sections))
        assert any(isinstance(block, BlankTable) for block in blocks)
        charts = (block.draw() for block in blocks if isinstance(block, Picture))
        return [
            series for chart in charts for panel in getattr(chart, "panels", ()) for series in panel.series
        ]

    plan = PUMP + "- pumps: {P1: 1800}\n"
    assert grids(plan)  # what the first measurement predicts for the second
    assert not grids(plan + "reference: hidden")


def test_figures_have_alternative_text_beyond_their_caption(berlin):
    blocks = list(walk(compose(Context(berlin)).sections))
    figures = {block.key: block for block in blocks if isinstance(block, Figure)}
    assert all(figure.alt not in ("", figure.caption) for figure in figures.values())
    assert "Pumpen: P1, P2, P3" in figures["schematic"].alt
    first = next(block for block in blocks if isinstance(block, Picture))
    assert first.alt.endswith("In Betrieb: P1. Geöffnet: KH1.")


RAW = """
rig:
  formulas: {flow in l/s: "2 * sqrt(venturi[bar])", electrical_power: U * I}
measurements:
- readings:
    venturi in bar: [0, 0.25, 1, 2.25, 4]
    dp in bar: [4, 3.8, 3.2, 2.2, 0.8]
    U in V: 400
    I in A: [2, 2.5, 3, 3.5, 4]
- suction_test: {venturi in bar: [1, 1, 1], p_in in bar: [-0.1, -0.5, -0.8], p_out in bar: [3.1, 2.7, 2]}
"""


def test_sheets_print_the_raw_columns():
    first, second = (
        next(sheets.typed_tables(Context(results_of(RAW)), run)) for run in results_of(RAW).measurements
    )
    assert first.plain_rows()[2] == ["2", "0.25", "3.8", "400", "2.5"]
    assert second.plain_rows()[3] == ["3", "1", "−0.8", "2"]


@pytest.mark.parametrize("plan", [RAW, RAW + "reference: hidden"], ids=["open", "hidden"])
def test_blank_sheets_ask_for_the_raw_columns_and_the_suction_test(plan):
    blocks = walk(blank_sheets(Context(results_of(plan))).sections)
    asked = [[header.name for header in b.headers[1:]] for b in blocks if isinstance(b, BlankTable)]
    assert asked == [["venturi", "Δp"], ["venturi", "Δp", "U", "I"], ["venturi", "p_in", "p_out"]]


def test_a_row_with_power_and_no_pressure_keeps_its_place():
    text = PUMP.replace("3.2,", "null,").replace(
        "0.8]}", "0.8], shaft_power in W: [500, 700, 850, 950, 1000]}"
    )
    report = Context(results_of(text))
    assert list(sheets.typed_tables(report, report.runs[0]))[1].plain_rows()[3] == ["3", "2", "–", "850"]


def test_a_photo_may_have_a_space_in_its_name():
    files = {
        "p.yaml": (PUMP + "text: {discussion: '![Rig](my photo.png)'}").encode(),
        "my photo.png": picture(20),
    }
    blocks = walk(compose(Context(evaluate(load_files(files, "p.yaml")))).sections)
    assert [block.caption for block in blocks if isinstance(block, Figure) and block.photo] == ["Rig"]


def test_the_summary_gives_the_operating_point_in_its_table_alone():
    assert printed(PUMP).partition("2 Set-up")[0].count("3.16") == 1


def test_a_suction_test_has_no_row_among_the_key_results():
    (table,) = summary.key_results(Context(results_of(RAW)))
    assert [row[0] for row in table.rows] == ["1"]


def test_the_summary_says_that_a_pump_cannot_start():
    """Shut-off is 4 bar and the hump 4.8 bar, so the system's static 4.4 bar is met only with flow."""
    text = PUMP.replace("3.8, 3.2, 2.2, 0.8", "4.6, 4.8, 4.6, 4").replace(
        "dp: [1.8]}", "dp: [4.6]}, static: 4.4 bar"
    )
    assert "From rest, no flow can start" in printed(text)
    assert "From rest" not in printed(PUMP)


def test_a_finding_names_its_row_once():
    readings = "{flow: [0, 1, 2, 3, 4, 5, 6], dp: [4, 3.9, 3.6, 31, 2.4, 1.5, 0.4]}"
    text = printed("units: {flow: l/s, dp: bar}\nmeasurements:\n- readings: " + readings)
    assert re.search(r"(Warning|Error), Measurement 1: Row 4:", text)


@pytest.mark.parametrize(("further_column", "pages"), [("", 6), ("      speed: 2400\n", 7)])
def test_a_blank_sheet_takes_one_page_and_a_second_only_for_the_grid_of_a_wide_table(further_column, pages):
    text = BERLIN.read_text(encoding="utf-8").replace(
        "    readings:\n", "    readings:\n" + further_column, 1
    )
    document = blank_sheets(Context(evaluated(text, language="en")))
    assert f"Page 1 of {pages}" in pdf_text(to_pdf(document, engine="typst")[0])

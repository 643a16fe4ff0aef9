"""Tables as spreadsheets, rigs and people write them."""

import datetime

import pytest

from labreport.evaluation.results.serialize import to_json
from labreport.protocol.tables.headers import read_header
from tests.protocol.support import UNITS, from_file, only_problem, pairs, protocol, run, workbook
from tests.support import evaluated, loaded

EXPECTED = [(15, 0.46), (17.5, 0.45), (20, 0.4)]
BODY = "15;0,46\n17,5;0,45\n20;0,4\n"
FORMS = {
    "semicolons": "flow;dp\n" + BODY,
    "points": "flow;dp\n15;0.46\n17.5;0.45\n20;0.4",
    "commas": "flow, dp\n15, 0.46\n17.5, 0.45\n20, 0.4",
    "quoted": '"Q, l/min","dp, bar"\n15,"0,46"\n"17,5","0,45"\n20,"0,4"',
    "two-line header cell": '"Volumenstrom\n[l/min]";"Differenzdruck\n[bar]"\n' + BODY,
    "tabs": "flow\tdp\n" + BODY.replace(";", "\t"),
    "padding tabs": "Volumenstrom\tdp\n15\t\t0,46\n17,5\t0,45\n20\t\t0,4",
    "aligned": "  Q in l/min   Δp in bar\n          15        0,46\n        17,5        0,45\n20    0,4",
    "single spaces": "Flow rate (l/min) dp [bar]\n" + BODY.replace(";", " "),
    "single spaces and symbols": "Q dp n\n15 0,46 2400\n17,5 0,45 2400\n20 0,4 2400",
    "units in cells": "Q  dp\n15 l/min  460 mbar\n17,5 l/min  0,45 bar\n20 l/min  40 kPa",
    "declared separator": "sep=;\nflow;dp\n" + BODY,
    "comments": "# rig 1; 5; 6\nflow;dp\n15;0,46 # first\n# 16;9\n17,5;0,45\n20;0,4",
    "header as a comment": "# flow dp\n" + BODY.replace(";", " "),
    "numbered": "#;flow;dp\n1;15;0,46\n2;17,5;0,45\n3;20;0,4",
    "blank rows": "\nflow;dp\n\n15;0,46\n;\n17,5;0,45\n\n\n20;0,4\n;\n",
    "trailing separators": "flow;dp;\n" + BODY.replace("\n", ";\n"),
    "title": "Pumpe 1, Gruppe 3\nDrehzahl;2400\nRaum;120;Platz;2\n\nflow;dp\n" + BODY,
    "unit row": "Volumenstrom;Differenzdruck\nm³/h;[mbar]\n0,9;460\n1,05;450\n1,2;400",
    "name, symbol and unit": "Volumenstrom;Differenzdruck\nQ;Δp\nin l/min;in bar\n" + BODY,
    "label row": "flow;dp\n(l/min);(bar)\nData Series 1;\n" + BODY,
    "from B3": ";;\n;;\n;flow;dp\n;15;0,46\n;17,5;0,45\n;20;0,4",
    "notes below": "flow;dp\n" + BODY + "\nNullpunkt nachgestellt\nGemessen von;Name 1\nTemperatur;20",
    "sum below": "Nr;flow;dp\n1;15;0,46\n2;17,5;0,45\n3;20;0,4\nSum;52,5;1,31",
    "mean below": "Nr;flow;dp\n1;15;0,46\n2;17,5;0,45\n3;20;0,4\nMittelwert;17,5;0,44",
    "note beside": "flow;dp;;n;2400\n15;0,46;;laut\n17,5;0,45\n20;0,4",
    "markdown": "| flow | dp |\n|---|---:|\n| 15 | 0.46 |\n| 17.5 | 0.45 |\n| 20 | 0.4 |",
    "sideways": "Volumenstrom in l/min   15    17,5  20\nDifferenzdruck in bar   0,46  0,45  0,4",
    "sideways, single spaces": "Volumenstrom in l/min 15 17,5 20\nDifferenzdruck in bar 0,46 0,45 0,4",
    "sideways with units": "Messung 1\n\t\t1\t2\t3\nQ\tl/min\t15\t17,5\t20\nΔp\tbar\t0,46\t0,45\t0,4",
    "leading tab": "\tflow\tdp\nA\t15\t0,46\nB\t17,5\t0,45\nC\t20\t0,4",
    "remarks": "flow  dp    Bemerkung\n15    0,46\n17,5  0,45  sehr laut\n20    0,4",
}


def readings(read):
    return read.measurements[0].readings


def pasted(text, sign="|"):
    return loaded(protocol(f"readings: {sign}\n" + "".join(f"  {line}\n" for line in text.split("\n"))))


@pytest.mark.parametrize("form", FORMS)
def test_every_form_in_a_file_or_pasted(form):
    for read in (from_file(FORMS[form].encode()), pasted(FORMS[form])):
        assert pairs(readings(read)) == EXPECTED
        assert list(readings(read).frame.index) == [1, 2, 3]


@pytest.mark.parametrize("sign", ["", ">", "|-"])
def test_a_pasted_table_does_without_its_bar(sign):
    assert pairs(readings(pasted(FORMS["tabs"], sign))) == EXPECTED


@pytest.mark.parametrize("first", ["", "      "])
@pytest.mark.parametrize("form", ["tabs", "leading tab", "semicolons", "sideways"])
def test_a_table_may_be_pasted_at_the_margin(form, first):
    text = f"measurements:\n  - readings: |\n{first}{FORMS[form]}\n    id: A\n  - id: B\n{UNITS}"
    runs = loaded(text).measurements
    assert (pairs(runs[0].readings), [run.id for run in runs]) == (EXPECTED, ["A", "B"])


def test_a_key_without_its_colon_is_not_swallowed_by_the_table_above():
    assert "fit: linear" in only_problem(run, "readings: |\n  flow dp\n  1 2\nfit linear").fix


def test_descending_flows_give_the_same_curve():
    rows = ["0;0,5", "20;0,45", "40;0,36", "60;0,22"]
    up, down = (
        to_json(evaluated(protocol("readings: t"), {"t": "\n".join(["Q;dp", *order]).encode()}))
        for order in (rows, rows[::-1])
    )
    assert up["measurements"][0]["curve"]["equation"] == down["measurements"][0]["curve"]["equation"]


def test_rows_as_lists_below_their_headers():
    assert (
        pairs(run("readings:\n- [flow, dp]\n- [15, 0,46]\n- [17.5, 0.45]\n- [20, 0,4]").readings) == EXPECTED
    )


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_spreadsheets(kind):
    rows = [
        ["Pumpe 1"],
        [],
        [None, "Q", "Δp"],
        [None, "l/min", "bar"],
        [None, 15, 0.46],
        [None, "17,5", 0.45],
    ]
    data = workbook(kind, {"Info": [["Gruppe", 3]], "Daten": [*rows, [None, 20, 0.1 + 0.3], [], ["Ende"]]})
    table = readings(from_file(data, name=f"t.{kind}"))
    assert pairs(table) == EXPECTED
    assert str(table.rows[2]) == f"t.{kind}[Daten]:6:3"


def test_one_of_several_sheets_must_be_chosen():
    data = workbook("xlsx", {"Pump 1": [["flow", "dp"], [1, 2]], "Pump 2": [["flow", "dp"], [3, 4]]})
    assert "Pump 1, Pump 2" in only_problem(from_file, data).message
    assert "“Pump 2”?" in only_problem(from_file, data, "sheet: Pumpe 2").fix
    assert (
        pairs(readings(from_file(data, "sheet: pump 2")))
        == pairs(readings(from_file(data, "sheet: 2")))
        == [(3, 4)]
    )


def test_a_number_that_the_spreadsheet_made_a_date():
    data = workbook("xlsx", {"A": [["flow", "dp"], [1, 2], [2, datetime.date(2005, 5, 1)], [3, 1]]})
    problem = only_problem(from_file, data)
    assert ("date" in problem.message, problem.location.line) == (True, 3)


EXPORT = """
    Time;Drive 1;;Drive 2;;Results;;
    Time;Torque;Speed;Torque;Speed;Overall Flow Rate;Overall Flow Rate;Overall Total Head
    (s);(Nm);(rev.min-1);(Nm);(rev.min-1);(m3s-1);(Ls-1);(kPa)
    Data Series 1;;;;;;;
    0;0.3;2510;0;0;0;0;100
    9;0.4;2490;0;0;0.0005;0.5;80
    20;0.2;2010;0;0;0;0;64
    31;0.3;1990;0;0;0.0004;0.4;50
"""


@pytest.mark.parametrize("columns", ["flow: G, dp: H, speed: C", "flow: 7, head: Total Head, speed: c"])
def test_an_export_that_needs_help(columns):
    read = from_file(EXPORT, f"rows: 5-6, columns: {{{columns}}}")
    assert pairs(readings(read)) == [(0, 1), (30, 0.8)]
    assert read.measurements[0].pumps == {"P1": 2500}
    assert [note.code for note in read.notes] == ["ignored-column"]


def test_an_unused_column_is_told_from_a_used_one_of_its_name():
    (note,) = from_file(EXPORT, "rows: 5-6, columns: {flow: G, dp: H, torque: B}").notes
    assert "“Torque (D)”" in note.message


def test_what_an_export_lacks_is_named():
    assert "“Torque (B)” and “Torque (D)”" in only_problem(from_file, EXPORT).message
    assert (
        "2500 → 5-6; 2000 → 7-8"
        in only_problem(from_file, EXPORT, "columns: {flow: G, dp: H, speed: C}").message
    )
    assert "no column “Z”" in only_problem(from_file, EXPORT, "columns: {flow: G, dp: Z}").message
    assert "The last is 8" in only_problem(from_file, EXPORT, "rows: 20-30").fix


@pytest.mark.parametrize("text", [BODY, BODY.replace(";", " "), "15,0.46\n17.5,0.45\n20,0.4", "a;b\n" + BODY])
def test_columns_without_usable_headers(text):
    assert pairs(readings(from_file(text, "columns: {flow: A, dp: 2}"))) == EXPECTED
    assert "columns" in only_problem(from_file, text).fix


def test_help_may_be_partial_and_overrides_units():
    read = from_file("Menge [l/s];dp\n" + BODY, "columns: {flow: Menge}, units: {flow: l/min}")
    assert pairs(readings(read)) == EXPECTED


@pytest.mark.parametrize("between", ["\nflow;dp\n", "Pumpe 2\n\n", "Drehzahl;2000\nflow;dp\n"])
def test_two_tables_give_their_rows(between):
    text = f"flow;dp\n1;2\n3;1\n{between}{BODY}"
    assert "rows 2-3, 6-8" in only_problem(from_file, text).message
    assert pairs(readings(from_file(text, "rows: 6-8"))) == EXPECTED


def test_rows_take_the_header_above_them():
    text = "flow;dp\n1;2\n\ndp [mbar];flow\n460;15\n"
    assert (
        pairs(readings(from_file(text, "rows: 4-5")))
        == pairs(readings(from_file(text, "rows: 5")))
        == EXPECTED[:1]
    )


@pytest.mark.parametrize("text", [
    "flow;dp\n15;0,46\n17;\n20;0,4", "flow,dp\n15,0.46\n17,#N/A\n20,0.4", "flow;dp\n15;0,46\n-;-\n20;0,4",
    "flow   dp\n15     0,46\n       0,45\n20     0,4", "flow   15     17     20\ndp     0,46          0,4",
    "flow\tdp\tn\n15\t0,46\t900\n17\t\t900\n20\t0,4\t900",
])  # fmt: skip
def test_an_empty_cell_leaves_its_row_out(text):
    read = from_file(text)
    assert (pairs(readings(read)), list(readings(read).rows)) == (EXPECTED[::2], [1, 3])
    assert [(note.code, note.row) for note in read.notes] == [("skipped-row", 2)]


@pytest.mark.parametrize("text", [
    "flow,dp\n15,0,46\n20,0,4", "flow,dp,n\n15,0.46,900\n17,5,0.45,900",
    "flow dp n\n15 0,46 900\n0,45 900\n20 0,4 900", "flow 15 17 20\ndp 0,46 0,4",
    "flow,dp,remarks\n15,0,46\n20,0,4,loud",
])  # fmt: skip
def test_cells_that_could_be_in_the_wrong_column_are_refused(text):
    assert "do not match" in only_problem(from_file, text).message


@pytest.mark.parametrize("row", ["17;O,45", "zu;0,45", "l7;0,45", "17;#DIV/0!"])
def test_a_bad_cell_is_located_in_its_file(row):
    problem = only_problem(from_file, f"flow;dp\n15;0,46\n{row}\n20;0,4")
    assert (problem.location.file, problem.location.line, problem.text) == ("t.csv", 3, row)


def test_a_bad_cell_in_a_pasted_table_is_located_in_the_protocol():
    assert str(only_problem(pasted, "flow  dp\n15    0,46\n17    x").location) == "protocol.yaml:6:13"


@pytest.mark.parametrize(("header", "name"), [
    ("Q", "flow"), ("V̇", "flow"), ("V [l/min]", "flow"), ("V in l", "volume"), ("Förderstrom", "flow"),
    ("Flow Rate Q [l/s]", "flow"), ("q_lps", "flow"), ("flow_m3_h", "flow"), ("Q/(m³/h)", "flow"),
    ("Flow (Q)", "flow"), ("∆p", "dp"), ("delta p / bar", "dp"), ("H", "head"),
    ("Foerderhoehe H in m", "head"), ("Total Head", "head"), ("Elevation Head He [m]", "height"),
    ("Inlet Pressure Pin [kPa]", "p_in"), ("p_in", "p_in"), ("p in in bar", "p_in"),
    ("Discharge pressure", "p_out"), ("Unterdruck", "vacuum"), ("Drehzahl n", "speed"), ("RPM", "speed"),
    ("t [s]", "time"), ("t2", "time2"), ("T [°C]", "temperature"), ("T [Nm]", "torque"),
    ("P1 [W]", "electrical_power"), ("Head loss", None), ("Suction head", None), ("Velocity head", None),
    ("P1 [bar]", None), ("Power [W]", None), ("Efficiency", None), ("m [kg]", None), ("v [m/s]", None),
    ("Nr", None), ("N", "speed"), ("Pressure", None),
])  # fmt: skip
def test_headers(header, name):
    assert read_header(header).name == name


@pytest.mark.parametrize("header", ["Q [l/mni]", "Q in l/mni", "flow (bar)", "Volumenstrom l/mni"])
def test_a_header_with_a_wrong_unit_never_falls_back_on_units(header):
    assert header in only_problem(from_file, f"{header};dp\n{BODY}").text

"""Values with two readings are settled by their file, refused, or named with both."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from labreport.evaluation.formulas import table_columns
from labreport.protocol import ProtocolError
from labreport.protocol.tables.headers import read_header
from labreport.protocol.values.any_unit import any_unit
from tests.protocol.support import from_file, only_problem, pairs, protocol, run, top
from tests.support import evaluated, loaded

POINTS, COMMAS, WHOLE = "[0.5, 0.4]", "[0,5, 0,4]", "[2, 1]"


def warnings(read):
    return [note for note in read.notes if note.code == "ambiguous-number"]


def first_column(read):
    return [float(digits) for digits in read.measurements[0].readings.columns[0].cells.values()]


@pytest.mark.parametrize(("language", "fluid", "dp", "density", "is_warned"), [
    ("de", "density: 1.050 kg/m³", COMMAS, 1050, False),
    ("en", "density: 1,050 kg/m³", POINTS, 1050, False),
    ("en", "name: brine, density: 1.050 kg/m³", POINTS, 1050, True),
    ("de", "density: 1.050 kg/m³", WHOLE, 1050, True),
    ("en", "density: 1.050 kg/dm³", WHOLE, 1050, False),
])  # fmt: skip
def test_the_fluids_density(language, fluid, dp, density, is_warned):
    read = loaded(
        protocol(f"readings: {{flow: [0, 20], dp: {dp}}}", f"language: {language}\nfluid: {{{fluid}}}")
    )
    assert (read.fluid.density, len(warnings(read))) == (pytest.approx(density), is_warned)


@pytest.mark.parametrize(("language", "fluid", "dp", "density"), [
    ("en", "name: air, density: 1.204 kg/m³", WHOLE, 1.204),
    ("de", "name: Luft, density: 1,163 kg/m³", POINTS, 1.163),
    ("es", "name: aire, density: 1.2 kg/m³", POINTS, 1.2),
])  # fmt: skip
def test_a_gas_has_no_thousands(language, fluid, dp, density):
    read = loaded(f"language: {language}\nfluid: {{{fluid}}}\ntables: {{t: {{readings: {{a: {dp}}}}}}}")
    assert (read.fluid.density, warnings(read)) == (pytest.approx(density), [])


@pytest.mark.parametrize("typed", ["1.013 hPa", "101.300 kPa", "1,013 bar", "101.300 Pa"])
def test_a_barometer_has_one_reading(typed):
    read = loaded(protocol(f"readings: {{flow: [0, 20], dp: {WHOLE}}}", f"test: {{barometer: {typed}}}"))
    assert (read.test.barometer, warnings(read)) == (pytest.approx(101_300), [])


def test_a_liquid_in_the_wrong_unit_is_still_refused():
    assert only_problem(top, "fluid: {name: glycol, density: 1.05 kg/m³}").reason == "odd_density"


def test_a_constant_is_read_as_it_is_written_and_both_readings_are_named():
    read = top("rig: {constants: {rho_air: 1.204 kg/m³}}")
    (note,) = warnings(read)
    assert read.rig.constants["rho_air"].value == 1.204
    assert (note.values["value"], note.values["other"]) == (1.204, 1204)


@pytest.mark.parametrize(("dp", "is_warned"), [(POINTS, False), (COMMAS, True), (WHOLE, True)])
def test_a_single_value_is_settled_by_its_files_decimal_marks(dp, is_warned):
    text = protocol(f"readings: {{flow: [0, 20], dp: {dp}}}", "rig: {constants: {d: 27.125 mm}}  # 2.5")
    read = loaded(text)
    assert (read.rig.constants["d"].value, len(warnings(read))) == (pytest.approx(0.027125), is_warned)


@pytest.mark.parametrize(("table", "flows", "is_warned"), [
    ('Q (gpm),H (ft)\n"1,200",152\n"1,800",143', [1200, 1800], True),
    ("Q (gpm)\tH (ft)\n0\t160\n1,200\t152", [0, 1200], True),
    ('Q (gpm),H (ft)\n500,160\n"1,200",152', [500, 1200], False),
    ("Q (m³/h);H (m)\n400;60\n800;55\n1.200;45", [400, 800, 1200], False),
    ("Q (m³/h);H (m)\n1.200;52\n1.800;43", [1.2, 1.8], True),
    ("Q (l/min);H (m)\n1,200;52\n1,800;43", [1.2, 1.8], False),
    ("Q (l/s),H (m)\n1.200,52\n1.800,43", [1.2, 1.8], False),
    ("Q (l/s)\tH (m)\n1.200\t5.2\n1.800\t4.3", [1.2, 1.8], False),
    ("Q (l/min)\tH (m)\n1.250\t5.2\n50\t4.3\n120\t3", [1250, 50, 120], True),
])  # fmt: skip
def test_a_column_of_possible_thousands(table, flows, is_warned):
    read = from_file(table)
    assert (first_column(read), len(warnings(read))) == (flows, is_warned)


def test_the_finding_names_its_measurement_and_cells():
    results = evaluated(protocol("readings: {flow in l/h: [0, 1.200, 1.800], dp in mbar: [450, 400, 300]}"))
    (finding,) = [found for found in results.findings if found.code == "ambiguous-number"]
    assert (finding.severity, finding.measurement, finding.cells) == (
        "warning",
        "1",
        ((2, "flow"), (3, "flow")),
    )
    assert "1.2\u00a0l/h or 1200\u00a0l/h" in finding.text
    assert finding.values["other"] == pytest.approx(1.2 / 3600)


@settings(max_examples=150)
@given(
    st.lists(st.integers(1001, 9999), min_size=2, max_size=4),
    st.sampled_from(".,"),
    st.booleans(),
    st.sampled_from(["l/h", "gpm", "m³/h", "l/s"]),
    st.booleans(),
    st.sampled_from([";", "\t"]),
)
def test_a_file_in_one_notation_is_never_misread_in_silence(
    numbers, decimal, are_whole, unit, halves, separator
):
    if separator == ";" and decimal == "." and are_whole and not halves:
        return  # semicolons beside 1,200 are how a spreadsheet writes decimal commas
    mark = {".": ",", ",": "."}[decimal] if are_whole else decimal
    head = f"12{decimal}5" if halves else "12"
    rows = [f"{number // 1000}{mark}{number % 1000:03}{separator}{head}" for number in numbers]
    try:
        read = from_file("\n".join([f"Q in {unit}{separator}H in m", *rows]))
    except ProtocolError as error:
        assert f"{numbers[0]}\u00a0{unit}" in error.errors[0].message
    else:
        assert warnings(read) or first_column(read) == [n if are_whole else n / 1000 for n in numbers]


@pytest.mark.parametrize("separator", ["\t", ";", ","])
def test_quoted_row_names_have_no_header(separator):
    table = '"flow";"dp"\n"1";40;0.3\n"2";20;0.4\n"5";0;0.5'.replace(";", separator)
    assert pairs(from_file(table).measurements[0].readings) == [(40, 0.3), (20, 0.4), (0, 0.5)]


def test_rows_with_one_value_more_than_their_header():
    assert only_problem(from_file, "flow;dp\n1;40;0.3\n2;20;0.4").reason == "ragged_row"
    (note,) = warnings(from_file("flow;dp\n3;40;0.3\n7;20;0.4"))
    assert "is 3 if" in note.message and "and 40 if" in note.message
    assert not from_file("flow;dp;\n1;0.4;7\n2;0.3;9").notes


@pytest.mark.parametrize("formula", [
    "omega", "omega / (2 * pi)", "omega / 6.283", "2 * half", "angle / t", "omega[rad/s] * 9.549 / 1 min",
])  # fmt: skip
def test_a_speed_from_radians(formula):
    table = "readings: {flow: [0], dp: [1], omega in rad/s: [300], angle in rad: [600], t in s: [2]}"
    speed = run(table, f"rig: {{formulas: {{half: omega / 2, speed: '{formula}'}}}}").readings.frame.speed[1]
    assert speed == pytest.approx(300 * 60 / (2 * math.pi), rel=1e-3)


def with_power(formulas):
    table = "readings: {flow: [0], dp: [1], speed: [2865], torque in N·m: [0.1]}"
    return loaded(protocol(table, f"rig: {{formulas: {{{formulas}}}}}"))


@pytest.mark.parametrize(
    "omega", ["omega in rad/s: speed", "omega in rad/s: 2 * pi * speed", "omega: 2 * pi * speed"]
)
def test_an_angular_velocity_from_the_speed(omega):
    read = with_power(f"{omega}, shaft_power: torque * omega")
    assert read.measurements[0].readings.frame.shaft_power[1] == pytest.approx(30, rel=1e-3)
    assert not warnings(read)


@pytest.mark.parametrize(("language", "cells", "number", "other"), [
    ("de", COMMAS, "3.600", 3600), ("de", WHOLE, "(3.600)", 3600), ("en", POINTS, "1,000", 1000),
    ("en", WHOLE, "2.400 1/min", 2400), ("de", POINTS, "9.807", None), ("de", WHOLE, "9,807", None),
    ("en", WHOLE, "9.807", None), ("de", COMMAS, "1.013 bar", None), ("de", COMMAS, "0.316", None),
])  # fmt: skip
def test_a_number_in_a_formula_has_no_thousands_in_silence(language, cells, number, other):
    table = f"readings: {{a: {cells}}}, formulas: {{b: 'a * {number}'}}"
    found = warnings(loaded(f"language: {language}\ntables: {{t: {{{table}}}}}"))
    expected = [pytest.approx((other / 1000, other))] if other else []
    assert [(note.values["value"], note.values["other"]) for note in found] == expected


def test_revolutions_are_not_taken_for_radians_in_silence():
    (note,) = warnings(with_power("shaft_power: torque * speed"))
    assert "2π" in note.message
    assert only_problem(with_power, "w: 'speed[rad/s]'").reason == "formula_turns"


def test_a_time_of_zero_is_no_flow_in_any_formula():
    read = top("""
        tables:
          bucket:
            readings: {volume: 20 l, t1 in s: [0, 59.5], t2 in s: [0, 60.5]}
            formulas: {q in l/min: "volume / mean(t1, t2)"}
    """)
    flow = table_columns(read, "bucket")["q"].values
    assert flow.value * 60_000 == pytest.approx([0, 20])
    assert all(variant[0] == 0 for variant in flow.variants.values())


def test_two_equal_clock_readings_are_no_shutoff():
    table = "readings: {start in s: [10], end in s: [10], dp: [1]}"
    assert (
        only_problem(run, table, "rig: {formulas: {flow: 10 l / (end - start)}}").reason
        == "formula_fault_in_row"
    )


def test_an_efficiency_of_zero_gives_no_power_only_at_shutoff():
    rig = "rig: {formulas: {shaft_power: hydraulic_power / eta}}"
    power = run("readings: {flow: [0, 60], dp: [2, 1], eta in %: [0, 50]}", rig).readings.frame.shaft_power
    assert math.isnan(power[1]) and power[2] == pytest.approx(200)
    assert only_problem(run, "readings: {flow: [0, 60], dp: [2, 1], eta in %: [0, 0]}", rig)


@pytest.mark.parametrize(("header", "name"), [
    ("P in W", None), ("Pin [kW]", None), ("P_out in W", None), ("p in Pa", None), ("p in in Pa", "p_in"),
    ("Htotal (m)", "head"), ("Qges", "flow"), ("Required NPSH", "npsh"),
    ("aufgenommene Leistung", "electrical_power"),
])  # fmt: skip
def test_headers(header, name):
    assert read_header(header).name == name


def test_a_power_that_does_not_say_which_is_asked_for():
    (note,) = loaded(protocol("readings: {flow: [0], dp: [1], P in W: [50]}")).notes
    assert "`shaft_power` or `electrical_power`" in note.remedy


@pytest.mark.parametrize(("typed", "symbol"), [
    ("in-lb", "lbf·in"), ("ft-lbs", "lbf·ft"), ("N-m", "N·m"), ("amperes", "A"), ("pies", "ft"),
    ("litros por segundo", "l/s"), ("gallons per minute", "gpm"),
])  # fmt: skip
def test_spelled_out_units(typed, symbol):
    assert any_unit(typed).symbol == symbol


@pytest.mark.parametrize("opened", ['["V;1"]', '"V;1"'])
def test_a_quoted_name_is_one(opened):
    rig = 'rig: {pumps: [P1], valves: ["V;1"], piping: ["in > P1 > V;1 > out"]}'
    assert run(f"open: {opened}", rig).open_valves == {"V;1"}


def test_too_many_diagrams_are_called_diagrams():
    diagrams = ", ".join(f"d{number}: {{x: flow, y: dp}}" for number in range(101))
    assert "100 diagrams" in only_problem(top, f"diagrams: {{{diagrams}}}").message


def test_a_labview_log_brings_its_units():
    log = "Writer_Version\t2\nOperator\tlab\nSamples\t1\t1\nY_Unit_Label\tl/s\tmbar\nDelta_X\t1\t1\n"
    log += "***End_of_Header***\nX_Value\tMenge\tAnzeige\tComment\n0\t0\t500\n20\t1\t400\n"
    read = from_file(log, "columns: {flow: Menge, dp: Anzeige}")
    assert pairs(read.measurements[0].readings) == [(0, 0.5), (60, 0.4)]


def test_a_block_of_a_network_file():
    block = "[PUMPS]\nPU-1 R-1 J-1 HEAD CV-1\n\n[CURVES]\nCV-1 0 2\nCV-1 80 1\n\n[END]\n"
    assert pairs(from_file(block, "rows: 5-6, columns: {flow: 2, dp: 3}").measurements[0].readings) == [
        (0, 2),
        (80, 1),
    ]


def test_a_table_on_its_side_may_number_its_lines():
    table = "11;Menge;l/min;0;40\n12;Note;-;7;8\n13;Anzeige;bar;2;1\n"
    read = from_file(table, "columns: {flow: Menge, dp: Anzeige}")
    assert pairs(read.measurements[0].readings) == [(0, 2), (40, 1)]


def test_an_unused_column_keeps_its_unit():
    table = from_file("Q;H;I;U in V\n[l/s];[m];[A];\n0;12;2.4;230\n1;10;2.7;230").measurements[0].readings
    assert [column.header for column in table.unused] == ["I [A]", "U in V"]

"""Tables that could be read wrongly without a word, and cells that show more than they store."""

import datetime
import io
import re

import openpyxl
import pytest
from odf import opendocument, table, text

from labreport.protocol import ProtocolError
from tests.protocol.support import from_file, only_problem, pairs, protocol, run, top
from tests.support import loaded

HEADED = [["flow in l/min", "dp in bar", "speed in %"], [0, 0.5, 0.8], [20, 0.45, 0.8], [40, 0.36, 0.8]]


def readings(data, help="", name="t.csv"):
    return from_file(data, help, name).measurements[0].readings


def xlsx(rows, change):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    change(book.active)
    book.save(stream)
    return from_file(stream.getvalue(), name="t.xlsx")


def as_percent(sheet):
    for (cell,) in sheet["C2:C4"]:
        cell.number_format = "0.0%"


def test_a_percentage_is_read_as_it_is_shown():
    assert xlsx(HEADED, as_percent).measurements[0].pumps == {"P1": 80}
    (note,) = xlsx(HEADED, lambda sheet: None).notes
    assert note.code == "unknown-speed" and "percentage" in note.message


def test_hidden_rows_errors_and_formulas_without_a_value_are_named():
    def change(sheet):
        sheet.row_dimensions[3].hidden = True
        sheet.append([60, "=0.2+0.02"])
        sheet.append([70, "#DIV/0!"])

    read = xlsx([row[:2] for row in HEADED], change)
    assert pairs(read.measurements[0].readings) == [(0, 0.5), (40, 0.36)]
    causes = {note.row: re.search("hidden|not stored|error", note.message)[0] for note in read.notes}
    assert causes == {2: "hidden", 4: "not stored", 5: "error"}


def test_a_hidden_sheet_yields_to_the_visible_one():
    def change(sheet):
        old = sheet.parent.copy_worksheet(sheet)
        old["B2"], old.sheet_state = 9, "hidden"

    assert pairs(xlsx([row[:2] for row in HEADED], change).measurements[0].readings)[0] == (0, 0.5)


def test_a_merged_volume_and_a_duration():
    def change(sheet):
        sheet.merge_cells("A2:A3")
        sheet["B2"].number_format = sheet["B3"].number_format = "[mm]:ss"

    times = [datetime.timedelta(seconds=seconds) for seconds in (75, 30)]
    rows = [["V in l", "t in s", "dp in bar"], [10, times[0], 0.5], [None, times[1], 0.4]]
    assert pairs(xlsx(rows, change).measurements[0].readings) == [(8, 0.5), (20, 0.4)]


def test_an_ods_file_is_read_as_it_is_shown():
    book, stream = opendocument.OpenDocumentSpreadsheet(), io.BytesIO()
    sheet = table.Table(name="A", parent=book.spreadsheet)
    for number, row in enumerate(HEADED):
        line = table.TableRow(parent=sheet, **({"visibility": "collapse"} if number == 2 else {}))
        for cell, kind in zip(row, ("float", "float", "percentage"), strict=True):
            if number:
                table.TableCell(parent=line, valuetype=kind, value=cell)
            else:
                text.P(text=cell, parent=table.TableCell(valuetype="string", parent=line))
    book.save(stream)
    (measurement,) = from_file(stream.getvalue(), name="t.ods").measurements
    assert (pairs(measurement.readings), measurement.pumps) == ([(0, 0.5), (40, 0.36)], {"P1": 80})


@pytest.mark.parametrize("second", ["Q (gpm);Pressure (psi)", "Menge;Anzeige"])
def test_headers_are_never_taken_from_another_table(second):
    data = f"Q (l/s);Head (m)\n0;24\n1;23\n;\nCatalogue;\n{second}\n0;35\n15;34\n"
    problem = only_problem(readings, data, "rows: 7-8")
    assert (problem.location.line, problem.reason[:3]) == (6, "no_")


def test_the_offered_rows_leave_out_the_next_tables_title():
    part = "Pump;{};X;Y\nNo;Remark;Q (l/min);dp (bar)\n1;;0;0,5\n2;;20;0,4\n"
    data = part.format(1) + ";;;\n" + part.format(2)
    offered = re.search("“(rows: .*)”", only_problem(readings, data).fix)[1]
    assert pairs(readings(data, offered)) == [(0, 0.5), (20, 0.4)]


def test_lines_outside_the_rows_do_not_change_how_these_are_split():
    data = """
        Part A
         Hz  Q_lpm  Gauge_one_bar  Gauge_two_bar  No
         50     12          -0.1            1.7   1
         50     54          -0.2            1.5   2

        Part B
         Q_lps    P_diff_kPa  No
          0.30    0.1   1
          0.80    1.2   2
          1.40    3.9   3
    """
    help = "rows: 3-4, columns: {flow: Q_lpm, p_in: Gauge_one_bar, p_out: Gauge_two_bar}"
    assert pairs(readings(data, help)) == [(12, 1.8), (54, 1.7)]


def test_a_file_without_headers_gets_the_line_that_reads_it():
    data = "0.12, 1.8\n6.03, 1.6\n"
    assert "columns: {flow: 1, head: 2}" in only_problem(readings, data).fix
    assert pairs(readings(data, "columns: {flow: 1, dp: 2}")) == [(0.12, 1.8), (6.03, 1.6)]


def test_unknown_headers_are_listed_as_they_stand():
    data = "序号,流量,H / m,N / kW\n" + "".join(f"{n},0.{n},19.{n},240.{n}\n" for n in range(9))
    assert only_problem(readings, data).message.endswith("序号, 流量, H / m, N / kW.")


def test_a_column_may_be_headed_by_its_unit_alone():
    assert pairs(readings("bar;lpm\n0,5;0\n0,4;20\n", "columns: {dp: bar, flow: lpm}")) == [
        (0, 0.5),
        (20, 0.4),
    ]


def test_one_volume_may_stand_beside_the_file():
    assert pairs(readings("dp,t1 (s),t2 (s)\n0.5,29,31\n", "volume: 10 l")) == [(20, 0.5)]


def test_a_signed_vacuum_is_the_inlet_pressure_but_a_flooded_inlet_is_a_negative_vacuum():
    typed = "readings:\n  flow: [0, 20, 40]\n  p_out: [1, 0.9, 0.7]\n  vacuum: "
    assert pairs(run(typed + "[-0.04, -0.1, -0.2]").readings) == [(0, 1.04), (20, 1.0), (40, 0.9)]
    assert pairs(run(typed + "[-0.2, -0.18, -0.1]").readings) == [(0, 0.8), (20, 0.72), (40, 0.6)]


def test_a_signed_vacuum_is_named_in_a_warning():
    def codes(vacuum):
        table = f"flow,p_out,vacuum\n0,1,{vacuum[0]}\n20,0.9,{vacuum[1]}\n40,0.7,{vacuum[2]}\n"
        return {note.code for note in from_file(table.encode()).notes}

    assert "vacuum-sign" in codes([-0.04, -0.1, -0.2])
    assert "vacuum-sign" not in codes([0.04, 0.1, 0.2])


def test_rows_with_a_power_and_no_pressure_are_kept_apart():
    measurement = run("readings: {flow: [0, 20, 10], dp: [0.5, 0.4, -], shaft_power in W: [20, -, 25]}")
    assert list(measurement.readings.rows) == [1, 2]
    assert measurement.power_readings.frame.shaft_power.to_dict() == {3: 25}


def test_a_loggers_nan_and_commas_of_thousands():
    read = from_file('Caudal (l/min),dp (mbar)\n0,"1,520.5"\n10,"1,200"\n20,NaN\n')
    assert pairs(read.measurements[0].readings) == [(0, 1.5205), (10, 1.2)]
    assert [(note.code, note.row) for note in read.notes] == [("skipped-row", 3)]


@pytest.mark.parametrize(("unit", "bar"), [("mca", 0.0980665), ("mCE", 0.0980665), ("mm of Hg", 1.33322e-3)])
def test_other_countries_units(unit, bar):
    assert pairs(run(f"readings: {{flow: [0], dp in {unit}: [1]}}").readings) == [
        (0, pytest.approx(bar, 1e-5))
    ]


def test_no_unit_of_another_meaning_is_suggested():
    assert not only_problem(run, "readings: {flow: [0], dp in kbar: [1]}").guess
    assert only_problem(run, "readings: {flow: [0], dp: [0.4x3]}").reason == "not_a_number"


@pytest.mark.parametrize("line", [3, 4, 5, 6])
@pytest.mark.parametrize("spaces", [2, 4])
def test_the_line_offered_for_a_tab_ends_the_error(line, spaces):
    lines = protocol("id: 1\nreadings:\n  flow: [0, 20]\n  dp: [0.5, 0.4]").split("\n")
    sound = lines[line - 1]
    if not sound.startswith(" " * spaces):
        spaces = 2
    lines[line - 1] = "\t" + sound[spaces:]
    assert only_problem(loaded, "\n".join(lines)).fix == f"Write: {sound}"


def test_a_photos_path_may_have_spaces():
    drawing = b'<svg xmlns="http://www.w3.org/2000/svg"/>'
    prose = top("text:\n  setup: |\n    ![Rig](my photo.svg)", {"my photo.svg": drawing}).text["setup"]
    assert {image.path for image in prose.images.values()} == {"my photo.svg"}


@pytest.mark.parametrize("odd", ["0,5", "", "-0,25", "1.200", "7", "0,123456789012", "450 mbar", "x"])
def test_a_long_column_is_read_as_a_short_one_is(odd):
    def read(repeats):
        data = "Q in l/h;H in m\n" + f"10;0,45\n20,5;{odd}\n" * repeats
        try:
            found = readings(data)
        except ProtocolError as error:
            return error.errors[0]
        return found.frame.loc[:2].to_dict(), [(c.unit, c.step, c.cells.get(2)) for c in found.columns]

    assert read(400) == read(1)


@pytest.mark.parametrize(
    "heading", ["Q in l/s,H in m,U IN V,m in kg", "Q,H,U,m\nl/s,m,V,g", "Q/gpm,H/m,U,m\n-,-,V,"]
)
def test_raw_columns_find_their_unit(heading):
    text = "rig: {formulas: {x: U * m}}\nmeasurements: [{readings: t.csv}]"
    found = loaded(text, {"t.csv": f"{heading}\n1,2,3,4\n2,1,3,4".encode()}).measurements[0].readings
    assert found.column("U").unit.symbol == "V"

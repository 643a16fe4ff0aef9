"""Tables and photos, as they come."""

import io
import zipfile

import openpyxl
import pytest
from PIL import Image
from playwright.sync_api import expect

from labreport import load
from tests.support import BAR, LPM
from tests.web.browser import (
    ROWS,
    cell,
    downloaded,
    drop,
    field,
    paste,
    pick,
    previewed,
    rows_of,
    start,
    type_rows,
)

THREE = [["15", "0,46"], ["17,5", "0,45"], ["20", "0,4"]]


@pytest.mark.parametrize(("text", "has_preview"), [
    ("15\t0,46\r\n17,5\t0,45\r\n20\t0,4\r\n", False), ("15;0,46\n17,5;0,45\n20;0,4", False),
    ("15 0,46\n17,5  0,45\n20, 0,4", False), ("15,0.46\n17.5,0.45\n20,0.4", False),
    ("15\t17,5\t20\n0,46\t0,45\t0,4", True), ("Q in l/min\tΔp in bar\n15\t0,46\n17,5\t0,45\n20\t0,4", True),
    ("Flow (l/min)\tPressure (bar)\n15\t0,46\n17,5\t0,45\n20\t0,4", True),
])  # fmt: skip
def test_a_table_is_pasted(page, text, has_preview):
    paste(cell(page, 0, 0), text)
    if has_preview:
        page.click("#import-take")
    assert [[text.replace(".", ",") for text in row] for row in rows_of(page)] == THREE


def test_numbered_rows_are_not_turned_on_their_side(page):
    paste(cell(page, 0, 0), "1\t0\t0,5\n2\t20\t0,45")
    expect(page.get_by_label("Spalte 1", exact=True)).to_have_value("")
    page.click("#import-take")
    assert rows_of(page) == [["0", "0,5"], ["20", "0,45"]]


def test_a_paste_overwrites_typed_rows_only_when_told_to_and_not_for_good(page):
    type_rows(page, ROWS)
    text = "\n".join("\t".join(row) for row in THREE)
    paste(cell(page, 1, 0), text)
    page.click("#import-take")
    assert rows_of(page) == ROWS + THREE
    page.click("#undo")
    paste(cell(page, 1, 0), text)
    page.select_option("#import-mode", "overwrite")
    page.click("#import-take")
    assert rows_of(page) == [ROWS[0], *THREE, ROWS[4]]
    page.locator("#status").get_by_role("button", name="Rückgängig").click()
    assert rows_of(page) == ROWS


def test_columns_and_units_are_assigned_and_rows_in_another_unit_keep_theirs(page, tmp_path):
    type_rows(page, ROWS[:2])
    paste(cell(page, 0, 0), "Kanal A;Kanal B;Notiz\n420;2,4;leise\n320;3,6;laut")
    expect(page.locator("#import-take")).to_be_disabled()
    for header, name, unit in (("Kanal A", "dp", "mbar"), ("Kanal B", "flow", "m³/h")):
        page.get_by_label(header, exact=True).select_option(name)
        page.get_by_label(f"Einheit: {header}").select_option(unit)
    page.click("#import-take")
    frame = load(downloaded(page, "protocol", tmp_path)).measurements[0].readings.frame
    assert list(frame["flow"] / LPM) == pytest.approx([0, 20, 40, 60])
    assert list(frame["dp"] / BAR) == pytest.approx([0.5, 0.48, 0.42, 0.32])


def test_a_csv_is_dropped_and_a_spreadsheet_is_picked(page, tmp_path):
    text = "Prüfstand 2\nNr;Volumenstrom;Differenzdruck\n;l/min;bar\n1;15;0,46\n2;17,5;0,45\n3;20;0,4\n"
    drop(page.locator(".result"), "Messung.csv", text.encode("cp1252"))
    page.click("#import-take")
    assert rows_of(page) == THREE

    book, stream = openpyxl.Workbook(), io.BytesIO()
    for row in (("Flow (l/s)", "Pressure (Pa)"), (0, 512.125), (1, 401.5), (2, 150)):
        book.active.append(row)
    book.save(stream)
    page.click("#tab-files")
    pick(page, "open", "logger.xlsx", stream.getvalue())
    page.select_option("#import-mode", "replace")
    page.click("#import-take")
    frame = load(downloaded(page, "protocol", tmp_path)).measurements[0].readings.frame
    assert (list(frame["flow"]), list(frame["dp"])) == ([0, 0.001, 0.002], [512.125, 401.5, 150])


def test_a_photo_is_scaled_turned_upright_and_printed(page, tmp_path):
    stream, exif = io.BytesIO(), Image.Exif()
    exif[0x0112] = 6  # the camera was held upright
    Image.new("RGB", (4000, 1000), "blue").save(stream, "JPEG", exif=exif)
    start(page, "empty")
    type_rows(page, ROWS)
    page.click("#tab-files")
    pick(page, "open", "IMG_1.JPG", stream.getvalue(), "image/jpeg")
    expect(field(page, "more/rig/images/0/file:camera")).to_have_attribute("capture", "environment")
    page.get_by_label("Beschriftung").fill("Der Aufbau")
    page.reload()
    (image,) = load(downloaded(page, "protocol", tmp_path)).rig.images
    assert (image.caption, Image.open(io.BytesIO(image.source.data)).size) == ("Der Aufbau", (500, 2000))
    page.click("#tab-text")
    expect(previewed(page)).to_contain_text("Der Aufbau")
    page.click("#undo")
    page.click("#undo")
    assert not zipfile.is_zipfile(downloaded(page, "protocol", tmp_path))

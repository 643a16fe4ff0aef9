"""Drawings that were made for browsers are printed as they look there, or a notice says what is lost."""

import base64
import io
import re
import subprocess

import pytest
from PIL import Image

from labreport import pdf_bytes
from labreport.protocol.drawings import lost_labels
from labreport.protocol.pictures import for_print
from labreport.report.blocks import Figure
from tests.report.campaigns import SMALLEST
from tests.support import evaluated, pdf_text
from tests.writers.support import both_engines, photo_url, printed

LABEL = '<foreignObject><p xmlns="http://www.w3.org/1999/xhtml">Pump <b>P1</b></p></foreignObject>'
DRAWIO_HINT = (
    '<switch><g requiredFeatures="http://www.w3.org/TR/SVG11/feature#Extensibility"/>'
    '<a xlink:href="https://www.drawio.com/doc/faq/svg-export-text-problems">'
    '<text y="40">Text is not SVG - cannot display</text></a></switch>'
)


def drawing(inside):
    names = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
    return f'<svg {names} width="300" height="50">{inside}</svg>'.encode()


def embedded(svg):
    return base64.b64decode(re.search(rb'base64,([^"]*)', svg)[1])


@both_engines
def test_colours_are_those_on_white_paper(engine):
    sheet = """<style>svg { --line: #00aa00; --fill: var(--line) } .a { fill: light-dark(#0000aa, #111) }
        @media (prefers-color-scheme: dark) { svg { --line: #111 } }</style>"""
    fills = [
        'style="fill: light-dark(rgb(170, 0, 0), rgb(9, 9, 9));"',
        'fill="var(--fill)"',
        'class="a"',
        'style="fill: var(--absent, LIGHT-DARK(#aaaa00, var(--dark, #111)))"',
    ]
    boxes = "".join(f'<rect x="{n * 60}" width="50" height="50" {fill}/>' for n, fill in enumerate(fills))
    svg = for_print(drawing(sheet + boxes))
    data, notices = printed(engine, Figure("a", "The rig", lambda: svg))
    page = subprocess.run(["pdftoppm", "-r", "30", "-"], input=data, capture_output=True, check=True).stdout
    colours = {colour for count, colour in Image.open(io.BytesIO(page)).getcolors(10**6) if count > 100}
    assert {colour for colour in colours if min(colour) < 200} == {
        (170, 0, 0),
        (0, 170, 0),
        (0, 0, 170),
        (170, 170, 0),
    }
    assert notices == ()
    assert for_print(svg) == svg


def test_variables_that_form_a_loop_come_to_an_end():
    svg = for_print(drawing('<g style="--a: var(--b); --b: var(--a); fill: var(--a)"/>'))
    assert b"fill: inherit" in svg


def test_text_that_looks_like_css_is_left_as_it_is():
    svg = drawing("<text>var(x) light-dark(a, b) data:</text>")
    assert for_print(svg) == svg


@pytest.mark.parametrize(("inside", "lost"), [
    (LABEL, ["Pump P1"]),
    ("<flowRoot><flowPara>Pump P1</flowPara></flowRoot>", ["Pump P1"]),
    (f"<switch>{LABEL}<text>Pum...</text></switch>", ["Pump P1"]),
    (f"<switch>{LABEL}<text>Pump P1</text></switch>", []),
    (f"<switch>{LABEL}<image/></switch>", []),
    ("<foreignObject> </foreignObject>", []),
])  # fmt: skip
def test_a_label_is_lost_unless_it_has_a_stand_in(inside, lost):
    assert lost_labels(drawing(inside)) == lost


@both_engines
def test_a_notice_names_the_file_whose_label_is_lost(engine):
    files = {
        "mermaid.svg": drawing(LABEL),
        "logo.svg": drawing(f"<g>{LABEL}</g>"),
        "drawio.svg": drawing(f'<switch>{LABEL}<text y="20">Pump P1</text></switch>{DRAWIO_HINT}'),
    }
    text = SMALLEST + "report: {logo: logo.svg}\ntext: {discussion: '![a](mermaid.svg) ![b](drawio.svg)'}"
    data, notices = pdf_bytes(evaluated(text, files), engine=engine, length="short")
    assert [notice.partition(":")[0] for notice in notices] == ["logo.svg", "mermaid.svg"]
    assert all("Pump P1" in notice and "PNG" in notice for notice in notices)
    assert "Pump P1" in pdf_text(data) and "not SVG" not in pdf_text(data)


def test_a_notice_names_the_drawing_that_typst_leaves_out():
    files = {"linked.svg": drawing('<image href="absent.png" width="9" height="9"/>')}
    results = evaluated(SMALLEST + "text: {discussion: '![a](linked.svg)'}", files)
    (notice,) = pdf_bytes(results, engine="typst", length="short")[1]
    assert notice.startswith("linked.svg: ")


@pytest.mark.parametrize("nested", [False, True])
def test_a_photo_in_a_drawing_is_converted_like_any_other(nested):
    exif = Image.Exif()
    exif.update({0x0112: 6, 0x010F: "A phone"})
    svg = drawing(f'<image xlink:href="{photo_url("CMYK", "JPEG", (2000, 100), exif=exif)}"/>')
    if nested:
        svg = drawing(f'<image href="data:image/svg+xml;base64,{base64.b64encode(svg).decode()}"/>')
    once = for_print(svg)
    inner = embedded(once) if nested else once
    photo = Image.open(io.BytesIO(embedded(inner)))
    assert (photo.mode, photo.size, dict(photo.getexif())) == ("RGB", (80, 1600), {})
    assert b'width="100" height="2000"' in inner
    assert for_print(once) == once


def test_a_large_overlay_stays_transparent():
    svg = for_print(drawing(f'<image href="{photo_url("RGBA", "PNG", (700, 700), dpi=(9, 9))}"/>'))
    assert Image.open(io.BytesIO(embedded(svg))).mode == "RGBA"
    assert len(embedded(svg)) > 400_000


def test_a_broken_photo_does_not_stop_the_rest():
    svg = for_print(drawing('<image href="data:image/png;base64,A"/><g fill="light-dark(red, blue)"/>'))
    assert b'fill="red"' in svg

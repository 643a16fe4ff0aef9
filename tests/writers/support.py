"""What the tests of both PDF engines share."""

import base64
import io
import re
import subprocess

import numpy as np
import pytest
from PIL import Image

from labreport.core.engines import ENGINES
from labreport.i18n.wording import Wording
from labreport.report.blocks import Document
from labreport.report.numbering import numbered
from labreport.writers.pdf import to_pdf

both_engines = pytest.mark.parametrize("engine", ENGINES)


def printed(engine, *blocks, **fields):
    """Return the PDF of a few blocks, and its notices."""
    return to_pdf(numbered(Document("report", "Title", Wording("en"), blocks, **fields)), engine=engine)


def pages_of_words(data):
    """Return for each page its words with their left, top, right and bottom, in pt."""
    done = subprocess.run(["pdftotext", "-bbox", "-", "-"], input=data, capture_output=True, check=True)
    pages = (
        re.findall(r"<word (.*?)>(.*?)</word>", page) for page in done.stdout.decode().split("<page ")[1:]
    )
    return [[(word, *map(float, re.findall(r"-?[\d.]+", box))) for box, word in page] for page in pages]


def word_boxes(data):
    return [word for page in pages_of_words(data) for word in page]


def picture(kind, channels=3):
    stream = io.BytesIO()
    pixels = np.random.default_rng(1).integers(0, 255, (60, 90, channels), dtype=np.uint8)
    Image.fromarray(pixels).save(stream, kind)
    return stream.getvalue()


def photo_url(mode, kind, size=(30, 20), **options):
    stream = io.BytesIO()
    Image.effect_noise(size, 60).convert(mode).save(stream, kind, **options)
    return f"data:image/{kind.lower()};base64,{base64.b64encode(stream.getvalue()).decode()}"


def font_with(character, path):
    """Write a TrueType font whose one letter is a triangle."""
    from fontTools.fontBuilder import FontBuilder
    from fontTools.pens.ttGlyphPen import TTGlyphPen

    pen = TTGlyphPen(None)
    pen.moveTo((100, 0))
    pen.lineTo((500, 700))
    pen.lineTo((900, 0))
    pen.closePath()
    font = FontBuilder(1000)
    font.setupGlyphOrder([".notdef", "space", "letter"])
    font.setupCharacterMap({32: "space", ord(character): "letter"})
    font.setupGlyf({**dict.fromkeys((".notdef", "space"), TTGlyphPen(None).glyph()), "letter": pen.glyph()})
    font.setupHorizontalMetrics({".notdef": (1000, 0), "space": (300, 0), "letter": (1000, 100)})
    font.setupHorizontalHeader(ascent=800, descent=-200)
    font.setupNameTable({"familyName": "Triangle", "styleName": "Regular", "psName": "Triangle"})
    font.setupOS2(fsType=0, sTypoAscender=800, usWinAscent=800, usWinDescent=200)
    font.setupPost()
    font.save(path)
    return path

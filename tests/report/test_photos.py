import io
import struct
import zlib

import numpy as np
import pytest
from PIL import Image
from pypdf import PdfReader

from labreport import evaluate
from labreport.protocol import load_files
from labreport.protocol.pictures import for_print
from labreport.report import pdf_bytes
from tests.report.campaigns import SMALLEST
from tests.support import evaluated, pdf_text


def saved(image, kind, **options):
    stream = io.BytesIO()
    image.save(stream, kind, **options)
    return stream.getvalue()


@pytest.fixture(scope="module")
def phone_photo():
    """12 megapixels, stored on its side: the red edge belongs on top."""
    pixels = np.random.default_rng(1).integers(70, 190, (3000, 4000, 3), dtype=np.uint8)
    pixels[:, :400] = (255, 0, 0)
    exif = Image.Exif()
    exif.update({0x0112: 6, 0x010F: "A phone"})
    return saved(Image.fromarray(pixels), "JPEG", quality=92, exif=exif)


def test_a_phone_photo_comes_out_upright_small_and_without_metadata(phone_photo):
    image = Image.open(io.BytesIO(for_print(phone_photo)))
    assert image.size == (1200, 1600)
    assert image.getpixel((600, 20))[0] > 240 > image.getpixel((20, 800))[0]
    assert not image.getexif()


def test_photo_and_logo_are_printed_and_the_pdf_rebuilds_from_itself(phone_photo):
    logo = b'<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><text y="20">School</text></svg>'
    text = (
        SMALLEST
        + "report: {logo: l.svg, include: lists}\n"
        + "rig: {images: [{file: p.jpg, caption: The rig, source: own photo}]}"
    )
    data, _ = pdf_bytes(evaluated(text, {"p.jpg": phone_photo, "l.svg": logo}))
    assert len(data) < 1_500_000 < len(phone_photo) / 4
    assert "School" in pdf_text(data)
    assert pdf_text(data).count("The rig (source: own photo)") == 2  # in the list of figures too
    assert any(page.images for page in PdfReader(io.BytesIO(data)).pages)
    assert pdf_bytes(evaluate(load_files({"r.pdf": data}, "r.pdf")))[0] == data


@pytest.mark.parametrize(("mode", "kind"), [
    ("RGB", "JPEG"), ("CMYK", "JPEG"), ("RGBA", "PNG"), ("LA", "PNG"), ("P", "GIF"), ("1", "BMP"),
    ("I;16", "PNG"), ("RGB", "WEBP"), ("F", "TIFF"),
])  # fmt: skip
@pytest.mark.parametrize("size", [(30, 20), (1700, 500), (4000, 1)])
def test_any_image_is_scaled_once(mode, kind, size):
    once = for_print(saved(Image.effect_noise(size, 60).convert(mode), kind))
    image = Image.open(io.BytesIO(once))
    assert image.format in ("JPEG", "PNG")
    assert image.width == min(size[0], 1600)
    assert for_print(once) == once


def with_late_chunk(png, name, content):
    chunk = struct.pack(">I", len(content)) + name + content + struct.pack(">I", zlib.crc32(name + content))
    return png[:-12] + chunk + png[-12:]


def test_exif_behind_the_pixels_is_applied_and_removed():
    exif = Image.Exif()
    exif.update({0x0112: 6, 0x010F: "A phone"})
    png = with_late_chunk(saved(Image.new("RGB", (30, 20)), "PNG"), b"eXIf", exif.tobytes()[6:])
    assert Image.open(io.BytesIO(for_print(png))).size == (20, 30)
    assert b"A phone" not in for_print(png)


@pytest.mark.parametrize(("kind", "hide"), [
    ("PNG", lambda data: with_late_chunk(data, b"tEXt", b"Comment\0the place")),
    ("PNG", lambda data: with_late_chunk(data, b"caBX", b"the place")),
    ("PNG", lambda data: data + b"the place"),
    ("JPEG", lambda data: data[:20] + b"\xff\xeb\0\x0bthe place" + data[20:]),
    ("JPEG", lambda data: data[:-2] + b"\xff\xfe\0\x0bthe place" + data[-2:]),
    ("JPEG", lambda data: data + b"the place" + data),
])  # fmt: skip
def test_metadata_is_removed_wherever_it_stands(kind, hide):
    assert b"the place" not in for_print(hide(saved(Image.effect_noise((30, 20), 60), kind)))


def colour_profile(space, tag, content):
    """Return an ICC profile of version 2 with one tag beside its white point."""
    white = struct.pack(">3i", 63190, 65536, 54061)  # D50
    tags = struct.pack(">I4sII4sII", 2, b"wtpt", 156, 20, tag, 176, len(content))
    connection = b"Lab " if space == b"CMYK" else b"XYZ "
    head = struct.pack(
        ">I4xI4s4s4s12x4s28x", 176 + len(content), 2 << 24, b"prtr", space, connection, b"acsp"
    )
    return (head + white).ljust(128, b"\0") + tags + b"XYZ \0\0\0\0" + white + content


# A press whose coloured inks are all a grey of L* = 50.2, which is 119 in sRGB. The table has L*, a* and b*
# for each of the 16 mixtures of whole inks, and every second one has black in it.
WHITE, GREY, BLACK = b"\xff\x80\x80", b"\x80\x80\x80", b"\0\x80\x80"
RAMP, UNIT_MATRIX = bytes(range(256)), struct.pack(">9i", 65536, 0, 0, 0, 65536, 0, 0, 0, 65536)
GREY_PRESS = b"mft1\0\0\0\0\4\3\2\0" + UNIT_MATRIX + RAMP * 4 + WHITE + BLACK + (GREY + BLACK) * 7 + RAMP * 3
LINEAR_GREY = b"curv\0\0\0\0\0\0\0\1\1\0\0\0"  # gamma 1, so that 128 is 188 in sRGB


@pytest.mark.parametrize(("mode", "kind", "colour", "profile", "expected"), [
    ("CMYK", "JPEG", (255, 0, 0, 0), colour_profile(b"CMYK", b"A2B0", GREY_PRESS), (119, 119, 119, 255)),
    ("CMYK", "TIFF", (255, 0, 0, 0), colour_profile(b"CMYK", b"A2B0", GREY_PRESS), (119, 119, 119, 255)),
    ("LA", "PNG", (128, 70), colour_profile(b"GRAY", b"kTRC", LINEAR_GREY), (188, 188, 188, 70)),
    ("CMYK", "JPEG", (255, 0, 0, 0), b"broken", (0, 255, 255, 255)),
    ("RGB", "PNG", (9, 99, 199), colour_profile(b"GRAY", b"kTRC", LINEAR_GREY), (9, 99, 199, 255)),
], ids=["cmyk-jpeg", "cmyk-tiff", "grey", "broken", "of-other-inks"])  # fmt: skip
def test_a_colour_profile_is_applied(mode, kind, colour, profile, expected):
    once = for_print(saved(Image.new(mode, (30, 20), colour), kind, icc_profile=profile))
    assert Image.open(io.BytesIO(once)).convert("RGBA").getpixel((9, 9)) == pytest.approx(expected, abs=3)
    assert for_print(once) == once

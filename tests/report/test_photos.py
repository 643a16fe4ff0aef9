import io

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
        + "report: {logo: l.svg}\nrig: {images: [{file: p.jpg, caption: The rig, source: own photo}]}"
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

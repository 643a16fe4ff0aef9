"""Images as they are printed and embedded: upright, in sRGB, no larger than print needs, without metadata."""

import io
import re
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache
from typing import TYPE_CHECKING

from labreport.protocol import limits

if TYPE_CHECKING:
    from PIL.Image import Image

LONGEST_SIDE = 1600  # pixels: 254 dpi across the text
_FORMATS = ("PNG", "JPEG", "GIF", "WEBP", "BMP", "TIFF")
_MOST_PNG_BYTES = 400_000  # a drawing stays below this, a photo does not
_QUALITY = 82
_PLAIN_MODES = {"JPEG": ("L", "RGB"), "PNG": ("L", "LA", "RGB", "RGBA")}
_PNG_END = b"\0\0\0\0IEND\xaeB`\x82"
_JFIF_START = b"\xff\xd8\xff\xe0\0\x10JFIF\0"  # of a header that is too short to hold a thumbnail
_JPEG_METADATA_OR_END = re.compile(rb"\xff[\xe0-\xef\xfe\xd9]")  # the markers APP0 to APP15, COM and EOI
_PILLOW_SETTING = threading.Lock()


def is_drawing(data: bytes) -> bool:
    """Tell an SVG from the other images that the loader has let in."""
    return data.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<")


def open_photo(data: bytes) -> "Image":
    """Open an image of pixels. Raises `DecompressionBombError` if it has too many."""
    from PIL import Image

    image = Image.open(io.BytesIO(data), formats=_FORMATS)
    if image.width * image.height > limits.PIXELS:
        raise Image.DecompressionBombError
    return image


@contextmanager
def strict_decoding() -> Iterator[None]:
    """Make Pillow refuse an image that is cut off, and then give the host its own setting back."""
    from PIL import ImageFile

    with _PILLOW_SETTING, warnings.catch_warnings(action="ignore"):
        before, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
        try:
            yield
        finally:
            ImageFile.LOAD_TRUNCATED_IMAGES = before


@lru_cache(maxsize=8)
def for_print(data: bytes) -> bytes:
    """Return a JPEG, PNG or SVG. Its own result comes back unchanged, so a PDF rebuilds to the same bytes."""
    if is_drawing(data):
        from labreport.protocol.drawings import plain_drawing

        return plain_drawing(data, _photo_in_drawing)
    return _plain_photo(data, on_paper=True)


def _photo_in_drawing(data: bytes) -> tuple[bytes, tuple[int, int]] | None:
    """Return a photo for print, with the size that it had when upright; None if it cannot be read."""
    try:
        with warnings.catch_warnings(action="ignore"):
            return _plain_photo(data, on_paper=False), _upright(open_photo(data)).size
    except Exception:  # the decoders raise errors of many kinds, and the engine names what it cannot print
        return None


def _plain_photo(data: bytes, on_paper: bool) -> bytes:
    """Return a JPEG or PNG. Unless it lies `on_paper`, what is behind it must still show through."""
    with warnings.catch_warnings(action="ignore"):
        image = open_photo(data)
        stays_clear = image.has_transparency_data and not on_paper
        most_png_bytes = limits.FILE_BYTES if stays_clear else _MOST_PNG_BYTES
        if _is_ready(image, data, most_png_bytes):
            return data
        is_jpeg = image.format in ("JPEG", "MPO")
        plain = _scaled(image)
    if not is_jpeg and len(png := _saved(plain, "PNG")) <= most_png_bytes:
        return png
    return _saved(_on_white(plain), "JPEG")


def _is_ready(image: "Image", data: bytes, most_png_bytes: int) -> bool:
    if image.mode not in _PLAIN_MODES.get(image.format or "", ()) or max(image.size) > LONGEST_SIDE:
        return False
    if image.format == "PNG":
        return len(data) <= most_png_bytes and _is_bare_png(data)
    return len(data) <= LONGEST_SIDE**2 and _is_bare_jpeg(data)


def _is_bare_png(data: bytes) -> bool:
    """Tell whether the file holds only pixels. Pillow's `info` lacks late and unknown chunks."""
    position = 8  # past the signature
    while data[position + 4 : position + 8] in (b"IHDR", b"IDAT"):
        position += 12 + int.from_bytes(data[position : position + 4])  # length, name and checksum take 12
    return data[position:] == _PNG_END


def _is_bare_jpeg(data: bytes) -> bool:
    """Tell whether the file holds only pixels. Phones also write behind the picture's end."""
    marker = _JPEG_METADATA_OR_END.search(data, len(_JFIF_START))
    return data.startswith(_JFIF_START) and marker is not None and marker.end() == len(data)


def _scaled(image: "Image") -> "Image":
    from PIL import Image

    share = min(LONGEST_SIDE / max(image.size), 1)
    image.draft(None, (max(int(image.width * share), 1), max(int(image.height * share), 1)))
    upright = _upright(image)
    if upright.mode.startswith("I;16"):
        upright = upright.convert("I").point(lambda level: level / 257).convert("L")
    inks = "L" if upright.mode in ("1", "L", "LA") else "CMYK" if upright.mode == "CMYK" else "RGB"
    small = upright.convert(inks + ("A" if upright.has_transparency_data else ""))
    small.thumbnail((LONGEST_SIDE, LONGEST_SIDE), Image.Resampling.LANCZOS)
    plain = _in_srgb(small.convert(inks), image.info.get("icc_profile"))
    if small.has_transparency_data:
        plain.putalpha(small.getchannel("A"))
    plain.info = {}
    return plain


def _upright(image: "Image") -> "Image":
    from PIL import ImageOps

    try:
        return ImageOps.exif_transpose(image)
    except Exception:  # broken metadata raises errors of many kinds, and the pixels are still good
        return image


def _in_srgb(image: "Image", profile: bytes | None) -> "Image":
    """Apply an image's colour profile, which WeasyPrint would ignore. A broken one is passed over."""
    from PIL import ImageCms

    mode = "L" if image.mode == "L" else "RGB"
    if profile:
        with suppress(ImageCms.PyCMSError, OSError):
            own = ImageCms.ImageCmsProfile(io.BytesIO(profile))
            srgb = ImageCms.createProfile("sRGB")
            image = ImageCms.profileToProfile(image, own, srgb, outputMode="RGB") or image
    return image.convert(mode)


def _on_white(image: "Image") -> "Image":
    from PIL import Image

    if not image.mode.endswith("A"):
        return image
    return Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA")).convert("RGB")


def _saved(image: "Image", kind: str) -> bytes:
    stream = io.BytesIO()
    image.save(stream, kind, quality=_QUALITY)
    return stream.getvalue()

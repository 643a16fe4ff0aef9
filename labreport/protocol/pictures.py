"""Images as they are printed and embedded: upright, no larger than print needs, and without metadata."""

import io
import warnings
from functools import lru_cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from PIL.Image import Image

LONGEST_SIDE = 1600  # pixels: 254 dpi across the text
_MOST_PNG_BYTES = 400_000  # a drawing stays below this, a photo does not
_QUALITY = 82
_PLAIN_MODES = {"JPEG": ("L", "RGB"), "PNG": ("L", "LA", "RGB", "RGBA")}
_PLAIN_INFO = {"jfif", "jfif_version", "jfif_unit", "jfif_density", "icc_profile"}


def is_drawing(data: bytes) -> bool:
    """Tell an SVG from the other images that the loader has let in."""
    return data.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<")


@lru_cache(maxsize=8)
def for_print(data: bytes) -> bytes:
    """Return a JPEG, PNG or SVG. Its own result comes back unchanged, so a PDF rebuilds to the same bytes."""
    if is_drawing(data):
        return data
    from PIL import Image

    with warnings.catch_warnings(action="ignore"):
        image = Image.open(io.BytesIO(data))
        if _is_ready(image, len(data)):
            return data
        photo, profile = image.format in ("JPEG", "MPO"), _profile(image)
        upright = _scaled(image)
    if not photo and len(png := _saved(upright, "PNG", profile)) <= _MOST_PNG_BYTES:
        return png
    return _saved(_on_white(upright), "JPEG", profile)


def _is_ready(image: "Image", size: int) -> bool:
    plain = image.mode in _PLAIN_MODES.get(image.format or "", ()) and image.info.keys() <= _PLAIN_INFO
    most = _MOST_PNG_BYTES if image.format == "PNG" else LONGEST_SIDE**2
    return plain and max(image.size) <= LONGEST_SIDE and size <= most


def _profile(image: "Image") -> bytes | None:
    """Return an image's colour profile. Phones save in a wider colour space than sRGB, and name it."""
    profile = image.info.get("icc_profile") if image.mode in ("RGB", "RGBA") else None
    return profile if profile and len(profile) < 10_000 else None


def _scaled(image: "Image") -> "Image":
    from PIL import Image, ImageOps

    share = min(LONGEST_SIDE / max(image.size), 1)
    image.draft(None, (max(int(image.width * share), 1), max(int(image.height * share), 1)))
    try:
        upright = ImageOps.exif_transpose(image)
    except Exception:  # broken metadata raises errors of many kinds, and the pixels are still good
        upright = image
    if upright.mode.startswith("I;16"):
        upright = upright.convert("I").point(lambda level: level / 257).convert("L")
    grey = upright.mode in ("1", "L", "LA")
    plain = upright.convert(("L" if grey else "RGB") + ("A" if upright.has_transparency_data else ""))
    plain.thumbnail((LONGEST_SIDE, LONGEST_SIDE), Image.Resampling.LANCZOS)
    plain.info = {}
    return plain


def _on_white(image: "Image") -> "Image":
    from PIL import Image

    if not image.mode.endswith("A"):
        return image
    return Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA")).convert("RGB")


def _saved(image: "Image", kind: str, profile: bytes | None) -> bytes:
    stream = io.BytesIO()
    image.save(stream, kind, quality=_QUALITY, icc_profile=profile)
    return stream.getvalue()

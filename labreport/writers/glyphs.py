"""Characters that the report's typeface lacks. PDF/A allows none that has no glyph.

Such a character comes from a font of the system where one has it. Otherwise a substitute is printed.
"""

import re
import sys
import unicodedata
from functools import cache, lru_cache
from typing import Any, NamedTuple

from labreport.core import fonts
from labreport.i18n.wording import Wording

SUBSTITUTE = "□"
_KEPT = frozenset("\t\n\r\u00ad\u200b\u200c\u200d\u2060" + "".join(map(chr, range(0x20, 0x7F))))
_NEVER_PRINTED = ("Cc", "Cf")  # Unicode's categories of control and format characters
_NO_MEANING = ("Cn", "Co", "Cs")  # unassigned, for private use, half of a pair
_VARIANT = re.compile("[\ufe00-\ufe0f\U000e0100-\U000e01ef]")
_XML_REFERENCE = re.compile(r"&#(?:x([0-9a-fA-F]{3,6})|([0-9]{3,7}));")
_EMBEDDING_FORBIDDEN = (0x0002, 0x0200)  # values of a font's `fsType`: restricted, and bitmaps only


class SystemFont(NamedTuple):
    family: str
    path: str


class Glyphs:
    """Makes the text of one document printable, and notes which fonts that takes and what was replaced."""

    def __init__(self) -> None:
        self.fonts: list[SystemFont] = []
        self.missing: list[str] = []
        self._seen = set(_KEPT)
        self._replaced: dict[int, str] = {}

    @property
    def families(self) -> list[str]:
        return [font.family for font in self.fonts]

    def printable(self, text: str) -> str:
        """Return the text with a substitute for each character that no font has."""
        if not self._seen.issuperset(text):
            for character in sorted(set(text) - self._seen):
                self._seen.add(character)
                if (other := self._replacement(character)) != character:
                    self._replaced[ord(character)] = other
        return text.translate(self._replaced) if self._replaced else text

    def printable_markup(self, markup: str) -> str:
        """Like `printable`, for HTML or XML, in which `&#x6cf5;` is a character too."""
        return self.printable(_XML_REFERENCE.sub(_referred, markup))

    def printable_svg(self, svg: bytes) -> bytes:
        """Return an SVG image with printable text. An image that is not in UTF-8 is left as it is."""
        try:
            return self.printable_markup(svg.decode("utf-8-sig")).strip().encode()
        except UnicodeError:
            return svg

    def notices(self, words: Wording) -> tuple[str, ...]:
        names = (f"{c} U+{ord(c):04X}" if c.isprintable() else f"U+{ord(c):04X}" for c in self.missing)
        return (words.notice("engines.glyphs", characters=", ".join(names)),) if self.missing else ()

    def _replacement(self, character: str) -> str:
        category = unicodedata.category(character)
        if category in _NEVER_PRINTED or _VARIANT.match(character):
            return " " if character.isspace() else ""
        if category not in _NO_MEANING and (fonts.has_glyph(character) or self._find_font(character)):
            return character
        self.missing.append(character)
        similar = unicodedata.normalize("NFKC", character)  # such as a letter of full width
        is_safe = similar != character and similar.isalnum() and all(map(fonts.has_glyph, similar))
        return similar if is_safe else SUBSTITUTE

    def _find_font(self, character: str) -> bool:
        """Look for a font that has the character.

        A font that is in use already goes first, so that one name is set in one font.
        """
        for font in (*self.fonts, *system_fonts()):
            if (face := _embeddable(font.path)) and face.get_char_index(ord(character)):
                self.fonts += [font] if font not in self.fonts else []
                return True
        return False


@cache
def system_fonts() -> tuple[SystemFont, ...]:
    """Return the machine's upright fonts, those first that are most like ours."""
    import typst

    found = typst.Fonts(include_system_fonts=True, include_embedded_fonts=False).fonts()
    upright = [f for f in found if f.path and f.index == 0 and f.style == "normal"]
    upright.sort(key=lambda f: (abs(f.weight - 400), "Sans" not in f.family, f.family, f.path))
    placeholders = re.compile("last ?resort|blank", re.IGNORECASE)  # these claim every character
    return tuple(SystemFont(f.family, str(f.path)) for f in upright if not placeholders.search(f.family))


@lru_cache(maxsize=64)
def _embeddable(path: str) -> Any:
    """Return the opened font, or None if it is broken, in colour, or its licence forbids embedding it."""
    from matplotlib.ft2font import FaceFlags, FT2Font

    try:
        face = FT2Font(path)
        licence = (face.get_sfnt_table("OS/2") or {"fsType": 0})["fsType"]
    except (OSError, RuntimeError, ValueError):
        return None
    is_plain = FaceFlags.SCALABLE in face.face_flags and FaceFlags.COLOR not in face.face_flags
    is_free = not any(licence & bit for bit in _EMBEDDING_FORBIDDEN)
    return face if is_plain and is_free and face.get_char_index(ord(" ")) else None  # Pango takes its spaces


def _referred(match: re.Match[str]) -> str:
    code = int(match[1], 16) if match[1] else int(match[2])
    return chr(code) if 0x7F < code <= sys.maxunicode else match[0]

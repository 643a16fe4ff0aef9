"""Breaks and draws each distinct line of text once, also from one build to the next.

Two functions of WeasyPrint are wrapped while it prints, so this is for the versions that were tried. The PDF
is the same with and without, byte for byte.
"""

import copy
import re
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

import weasyprint.draw
import weasyprint.layout.inline

from labreport.core.cache import BoundedCache

# All that the breaking and shaping of a line depends on, besides its text and room.
PROPERTIES = (
    "direction", "font_family", "font_feature_settings", "font_kerning", "font_language_override",
    "font_size", "font_stretch", "font_style", "font_variant_alternates", "font_variant_caps",
    "font_variant_east_asian", "font_variant_ligatures", "font_variant_numeric", "font_variant_position",
    "font_variation_settings", "font_weight", "hyphenate_character", "hyphenate_limit_chars",
    "hyphenate_limit_zone", "hyphens", "lang", "letter_spacing", "line_height", "overflow_wrap", "tab_size",
    "text_decoration_line", "visibility", "white_space", "word_break", "word_spacing",
)  # fmt: skip
_GLYPHS = re.compile(rb"<([0-9a-f]*)>")


class _Shown(NamedTuple):
    font: Hashable  # its key among the document's fonts
    size: float
    glyphs: frozenset[int]
    operator: bytes


_BROKEN: BoundedCache[tuple[Any, ...]] = BoundedCache(20_000)
_SHOWN: BoundedCache[_Shown] = BoundedCache(20_000)


@contextmanager
def lines_reused() -> Iterator[None]:
    """For documents with the shipped fonts alone, and one at a time."""
    inline, draw = weasyprint.layout.inline, weasyprint.draw
    lines = _Lines(inline.split_first_line, draw.draw_text)
    inline.split_first_line, draw.draw_text = lines.split, lines.draw
    try:
        yield
    finally:
        inline.split_first_line, draw.draw_text = lines.split_anew, lines.draw_anew


class _Lines:
    def __init__(self, split: Callable[..., tuple[Any, ...]], draw: Callable[..., None]) -> None:
        self.split_anew, self.draw_anew = split, draw
        self._looks: dict[int, tuple[Any, str]] = {}  # holds each style, so that its id stays its own

    def split(self, text: str, style: Any, context: Any, *room: Any, **options: Any) -> tuple[Any, ...]:
        key = (text, self._look(style), *room, *options.items())
        found = _BROKEN.get(key) or _BROKEN.put(key, self.split_anew(text, style, context, *room, **options))
        return copy.copy(found[0]), *found[1:]

    def draw(self, stream: Any, box: Any, offset: float, overflow: str, ellipsis: Any = "none") -> None:
        """A line is drawn anew if it has a glyph that the document lacks so far, since that embeds it."""
        line, style = box.pango_layout, box.style
        if (overflow, ellipsis, style["text_decoration_line"]) != ("clip", "none", "none"):
            self.draw_anew(stream, box, offset, overflow, ellipsis)
            return
        key = (line.text, self._look(style), line.justification_spacing)
        shown = _SHOWN.get(key)
        font = shown and stream._fonts.get(shown.font)
        if shown and font and shown.glyphs <= font.to_unicode.keys():
            stream.set_color(style["color"])
            stream.begin_text()
            stream.set_text_matrix(1, 0, 0, -1, box.position_x, box.position_y + box.baseline)
            stream.set_font_size(font.hash, shown.size)
            stream.stream.append(shown.operator)
            stream.end_text()
        else:
            before = len(stream.stream)
            self.draw_anew(stream, box, offset, overflow, ellipsis)
            if shown := _last_shown(stream, stream.stream[before - 1 :]):
                _SHOWN.put(key, shown)

    def _look(self, style: Any) -> str:
        if id(style) not in self._looks:
            self._looks[id(style)] = style, repr([style[name] for name in PROPERTIES])
        return self._looks[id(style)][1]


def _last_shown(stream: Any, operators: list[Any]) -> _Shown | None:
    """Return what was just drawn, if it is one run of glyphs that one font has."""
    runs = [operator for operator in operators if isinstance(operator, bytes) and operator.endswith(b" TJ")]
    if len(runs) != 1 or operators[-2] is not runs[0]:
        return None
    name, size = stream._old_font
    keys = [key for key, font in stream._fonts.items() if font.hash == name]
    digits = b"".join(_GLYPHS.findall(runs[0]))
    glyphs = frozenset(int(digits[start : start + 4], 16) for start in range(0, len(digits), 4))
    is_plain = len(keys) == 1 and max(glyphs, default=0) < stream._fonts[keys[0]].glyph_count
    return _Shown(keys[0], size, glyphs, runs[0]) if is_plain else None

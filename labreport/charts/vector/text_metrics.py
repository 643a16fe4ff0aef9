"""Widths and outlines of text in matplotlib's DejaVu Sans, without kerning, as WeasyPrint sets SVG."""

import re
import threading
import unicodedata
from collections.abc import Collection
from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path as File

import matplotlib
import numpy as np
from matplotlib.ft2font import FT2Font, LoadFlags
from matplotlib.path import Path

from labreport.charts.vector.scene import SceneText, joined

FAMILY = "DejaVu Sans"
CAP_HEIGHT = 0.73  # of the font's size
LEADING = 1.3
_DOT_ABOVE = "\u0307"
_SLANT = 0.194  # 11°, as in DejaVu Sans Oblique
_SYMBOL = re.compile("Δ?([^\\W\\d]\u0307?)[₀-ₜᵢ-ᵥⱼ]*")  # Δ and an index stay upright (ISO 80000-2)
_SUBSCRIPT, _DROP = 0.72, 0.2  # its size, and how far it is lowered, as shares of the font's size
_LOADED_SIZE = 100
_MOST_LINES = 3
_FONT_IN_USE = threading.Lock()  # FreeType holds one loaded glyph for each font


def clean(text: str) -> str:
    """Return text as one line, without the control characters that XML forbids."""
    if text.isprintable():
        return " ".join(unicodedata.normalize("NFC", text).split())
    kept = (
        " " if unicodedata.category(letter) in ("Cc", "Cs", "Cn", "Zl", "Zp") else letter
        for letter in unicodedata.normalize("NFC", text)
    )
    return " ".join(filter(None, "".join(kept).split(" ")))


def width(text: str, size: float) -> float:
    return size * sum(_glyph(letter)[0] for letter in text)


def wrap(text: str, size: float, room: float) -> list[str]:
    """Break text into at most three lines that fit; what is left over becomes an ellipsis."""
    lines: list[str] = []
    rest = clean(text)
    while rest and len(lines) < _MOST_LINES:
        line = _fitting(rest, size, room)
        if line != rest and len(lines) == _MOST_LINES - 1:
            line = rest = _fitting(rest, size, room - size) + "…"
        elif line != rest and rest[len(line)] != " " and " " in line:
            line = line.rpartition(" ")[0]
        lines.append(line.rstrip(" "))
        rest = rest[len(line) :].lstrip(" ")
    return lines


def outline(text: SceneText) -> Path:
    """Return the letters' shapes where the text stands."""
    shapes, pen = [], 0.0
    for previous, letter in zip(" " + text.text, text.text, strict=False):
        advance, shape = _glyph(letter)
        shift = (pen, 0.0)
        if letter == _DOT_ABOVE:
            middle = np.asarray(shape.vertices)[:4, 0].mean()  # of the dot's four corners
            shift = (pen - _glyph(previous)[0] / 2 - middle, 0.19)
        shapes.append(Path(np.add(shape.vertices, shift), shape.codes))
        pen += advance
    whole = joined(shapes)
    along, up = text.size * np.asarray(whole.vertices).T
    along = along + _SLANT * text.italic * (up - 0.36 * text.size)
    x, y = (-up, -along) if text.upright else (along, -up)
    return Path(np.column_stack((text.x + x, text.y + y)), whole.codes)


def with_symbol(text: SceneText, symbol: str) -> list[SceneText]:
    """Split text so that a quantity's symbol among its words is set in italics."""
    start = f" {text.text} ".find(f" {symbol} ")
    if start < 0 or not (letter := _SYMBOL.fullmatch(symbol)):
        return [text]
    first, last = start + letter.start(1), start + letter.end(1)
    parts = (
        _piece(text, 0, first),
        replace(_piece(text, first, last), italic=True),
        _piece(text, last, len(text.text)),
    )
    return [part for part in parts if part.text]


def lowered(text: SceneText, symbols: Collection[str]) -> list[SceneText]:
    """Split text so that each of these symbols has a subscript in place of its `_`."""
    spelt = "|".join(map(re.escape, sorted(symbols, key=len, reverse=True)))
    found = re.search(rf"(?<!\w)(?:{spelt})(?!\w)", text.text)
    if not found:
        return [text]
    main, _, index = found[0].partition("_")
    end_of_main = found.start() + len(main)
    before = _piece(text, 0, end_of_main)
    subscript = replace(_piece(text, end_of_main, found.end()), text=index, size=_SUBSCRIPT * text.size)
    saved = width(f"_{index}", text.size) - width(index, subscript.size)
    rest = _shifted(_piece(text, found.end(), len(text.text)), -saved, 0.0)
    parts = [*with_symbol(before, main), _shifted(subscript, 0.0, _DROP * text.size), *lowered(rest, symbols)]
    return [part for part in parts if part.text]


def _shifted(text: SceneText, along: float, down: float) -> SceneText:
    if text.upright:
        return replace(text, x=text.x + down, y=text.y - along)
    return replace(text, x=text.x + along, y=text.y + down)


def pieces(text: SceneText) -> list[tuple[SceneText, bool]]:
    """Split text, and say of each piece whether it must be an outline: SVG text misplaces the dot of V̇."""
    if _DOT_ABOVE not in text.text and text.text == text.text.strip():
        return [(text, False)] if text.text else []
    found, start = [], 0
    while (dot := text.text.find(_DOT_ABOVE, start + 1)) >= 0:
        found += [(_piece(text, start, dot - 1), False), (_piece(text, dot - 1, dot + 1), True)]
        start = dot + 1
    found.append((_piece(text, start, len(text.text)), False))
    return [(piece, drawn) for piece, drawn in found if piece.text]


def _piece(text: SceneText, start: int, stop: int) -> SceneText:
    letters = text.text[start:stop].lstrip()
    skipped = width(text.text[: stop - len(letters)], text.size)
    x, y = (text.x, text.y - skipped) if text.upright else (text.x + skipped, text.y)
    return replace(text, x=x, y=y, text=letters.rstrip())


def _fitting(text: str, size: float, room: float) -> str:
    used = 0.0
    for count, letter in enumerate(text):
        used += size * _glyph(letter)[0]
        if used > room + 1e-6:
            return text[: max(count, 1)]
    return text


@cache
def _font() -> FT2Font:
    font = FT2Font(str(File(matplotlib.get_data_path()) / "fonts" / "ttf" / "DejaVuSans.ttf"))
    font.set_size(_LOADED_SIZE, 72)
    return font


@lru_cache(maxsize=2048)
def _glyph(letter: str) -> tuple[float, Path]:
    """Return a letter's advance and shape at size 1. One that the font lacks is a box, 1 wide."""
    with _FONT_IN_USE:
        font = _font()
        index = font.get_char_index(ord(letter))
        advance = font.load_glyph(index, LoadFlags.NO_HINTING).linearHoriAdvance / 65536 / _LOADED_SIZE
        vertices, codes = font.get_path()
    return advance if index else 1.0, Path(vertices.reshape(-1, 2) / _LOADED_SIZE, codes)

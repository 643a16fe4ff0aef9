"""Decides whether `1.200` or `1,200` has decimals or thousands, and whether the file leaves doubt of it."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from labreport.core.units import Unit
from labreport.protocol.load_context import LoadContext
from labreport.protocol.model import Note
from labreport.protocol.values.numerals import Numeral, numeral
from labreport.protocol.yaml.nodes import Scalar

# In these units only one reading is possible: no pump turns at 2.4 1/min, and none delivers 1200 bar.
_ALWAYS_THOUSANDS = ("1/min",)
_NEVER_THOUSANDS = (
    "bar", "MPa", "atm", "kp/cm²", "inHg", "m³/s", "m³/min", "1/s", "m/s", "ft/s", "kg/dm³", "Pa·s", "m²/s",
    "°C", "°F", "%", "°", "turns",
)  # fmt: skip
# In these a reading may well run into the thousands, and seldom has three decimals.
_SMALL_UNITS = (
    "l/h",
    "l/min",
    "ml/s",
    "ml/min",
    "gpm",
    "mbar",
    "hPa",
    "mmHg",
    "mmWS",
    "mmH₂O",
    "mm",
    "W",
    "ml",
)
_LARGEST_STEP = 4  # the factor from a column's whole numbers to its thousands, as from 500 to 1.200
_LEAST_GAP = 50  # the factor by which its decimal reading must lie below all those whole numbers
_LEAST_SHARE = 0.2  # of a file's decimal marks; a rarer one is a time such as 13.45, or a section's number
_COMMENT = re.compile(r"(?:^|\s)#.*")
_WITH_MARK = re.compile(r"(?<![\w.,])\d+[.,]\d+(?![.,]?\d)")


class Decision(NamedTuple):
    has_thousands: bool
    is_settled: bool  # False: the other reading is possible too, and the author must be told

    def apply(self, found: Numeral) -> Numeral:
        return found.as_thousands() if self.has_thousands else found


@dataclass(frozen=True)
class Notation:
    """How the numbers around a doubtful one are written."""

    decimal_marks: Collection[str]  # beyond doubt, in its column, or else its table, or else its file
    language_mark: str  # the decimal mark of the protocol's language
    whole_numbers: Sequence[float] = ()  # the sizes of those in its column, without 0
    commas_may_group: bool = False  # it stands in a file whose program may have written 1,200 for 1200


def decide(mark: str, sizes: Sequence[float], unit: Unit, notation: Notation) -> Decision:
    """Decide for numbers with this mark, whose `sizes` are those of their decimal readings.

    Where the file does not settle it, the reading is the one that stored protocols have always had, unless
    the way of writing speaks against it. What a quantity usually amounts to plays no part.
    """
    symbol = unit.symbol.removesuffix(" abs")
    if symbol in _ALWAYS_THOUSANDS or symbol in _NEVER_THOUSANDS:
        return Decision(symbol in _ALWAYS_THOUSANDS, True)
    is_decimal_nearby = mark in notation.decimal_marks
    only_other_is_decimal = bool(notation.decimal_marks) and not is_decimal_nearby
    has_hundreds = max(notation.whole_numbers, default=0) >= 100 > max(sizes)
    if _continues_whole_numbers(sizes, notation.whole_numbers) and (has_hundreds or symbol == "Pa"):
        return Decision(True, True)
    if symbol == "kg/m³":
        has_thousands = mark != notation.language_mark or (mark == "." and "," in notation.decimal_marks)
        return Decision(has_thousands, has_thousands and only_other_is_decimal)
    if symbol == "Pa" or (has_hundreds and is_small(unit)):
        return Decision(True, only_other_is_decimal)
    if is_decimal_nearby:
        return Decision(False, not has_hundreds)
    is_english_group = mark == "," != notation.language_mark and notation.commas_may_group
    return Decision(is_english_group and is_small(unit), False)


def _continues_whole_numbers(sizes: Sequence[float], whole_numbers: Sequence[float]) -> bool:
    """Tell whether only the reading with thousands fits the column's other numbers, as in 600, 900, 1.200."""
    if not whole_numbers:
        return False
    follows_on = 1000 * min(sizes) <= _LARGEST_STEP * max(whole_numbers)
    return follows_on and min(whole_numbers) >= _LEAST_GAP * min(sizes)


def is_small(unit: Unit) -> bool:
    return unit.symbol.removesuffix(" abs") in _SMALL_UNITS


def marks_in_file(file: str, reader: LoadContext) -> frozenset[str]:
    """Return the decimal marks that a protocol or a rig file uses beyond doubt, outside its comments."""
    if file not in reader.decimal_marks:
        lines = (_COMMENT.sub("", line) for line in reader.lines.get(file, ()))
        numerals = (numeral(text) for line in lines for text in _WITH_MARK.findall(line))
        counts = Counter(str(found.mark) for found in numerals if found and not found.doubtful)
        least = _LEAST_SHARE * counts.total()
        reader.decimal_marks[file] = frozenset(mark for mark, count in counts.items() if count >= least)
    return reader.decimal_marks[file]


def settle_value(found: Numeral, unit: Unit, cell: Scalar, reader: LoadContext, name: str = "") -> Numeral:
    """Return a single value as it is read, and warn where it could be meant otherwise."""
    if not found.doubtful:
        return found
    notation = Notation(marks_in_file(cell.file, reader), reader.words.locale.decimal_mark)
    decision = decide(str(found.mark), [abs(found.value)], unit, notation)
    if not decision.is_settled:
        warn_of_value(found, decision, unit, cell, reader, name)
    return decision.apply(found)


def warn_of_formula_number(cell: Scalar, unit: Unit, reader: LoadContext, name: str) -> None:
    """Warn where the `3.600` of a formula, which always has decimals, may well be meant as 3600."""
    found = numeral(cell.text)
    if not (found and found.doubtful):
        return
    notation = Notation(marks_in_file(cell.file, reader), reader.words.locale.decimal_mark)
    elsewhere = decide(str(found.mark), [found.value], unit, notation)
    is_decimal = elsewhere.is_settled or found.mark == notation.language_mark
    if elsewhere.has_thousands or not is_decimal:
        warn_of_value(found, Decision(False, False), unit, cell, reader, name)


def warn_of_value(
    found: Numeral, decision: Decision, unit: Unit, cell: Scalar, reader: LoadContext, name: str
) -> None:
    read, other = both_readings(found, decision)
    texts = {"read": spelled(read, unit, reader), "other": spelled(other, unit, reader)}
    words = reader.words
    note = Note(
        "ambiguous-number",
        words("notes.ambiguous_value", typed=cell.text, **texts),
        cell.location,
        reader.measurement,
        remedy=words.remedy("notes.ambiguous_value", **texts),
        values={"name": name, **in_si(read, other, unit)},
    )
    reader.notes.append(note)


def both_readings(found: Numeral, decision: Decision) -> tuple[Numeral, Numeral]:
    """Return the reading that was chosen, and the other."""
    return (found.as_thousands(), found) if decision.has_thousands else (found, found.as_thousands())


def in_si(read: Numeral, other: Numeral, unit: Unit) -> dict[str, float]:
    """Return both readings for a finding's `values`."""
    return {"value": read.value * unit.factor + unit.offset, "other": other.value * unit.factor + unit.offset}


def spelled(found: Numeral, unit: Unit, reader: LoadContext) -> str:
    """Write a reading so that it has no other: 1200, 1.2, or 1.2040 with a fourth decimal."""
    digits = found.digits
    if "." in digits:
        digits = digits.rstrip("0").rstrip(".") if digits.endswith("0") else digits + "0"
    return f"{digits.replace('.', reader.words.locale.decimal_mark)}\u00a0{unit.symbol}".strip()
